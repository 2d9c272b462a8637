import { afterEach, expect, it, vi } from 'vitest'
import { Pace } from '../../contract/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, QUIET, range, setup } from '../../core/test/support/setup.js'

afterEach(() => vi.restoreAllMocks())

const WORDS = ['stone', 'river', 'store', 'mill', 'old']
const textOf = (id: number) => Array.from(id.toString(5), (digit) => WORDS[Number(digit)]).join(' ')

async function notes() {
  const Note = noteSchema({ fields: ['text'], filterable: ['stars', 'id'], sortable: ['stars'] })
  const { scout, manager } = await setup('sqlite', [Note], QUIET)
  await insertMany(
    manager,
    Note,
    range(1, 5000).map((id) => ({ id, text: textOf(id), stars: id % 50 })),
  )
  await scout.import(Note, { fresh: true })
  return (text: string) => scout.search(Note, text)
}

const pauseAtEveryStep = () => vi.spyOn(Pace.prototype, 'due', 'get').mockReturnValue(true)

it('searches that pause at every step, among others that abort, give what they give alone', async () => {
  const search = await notes()
  const searches = [
    search('stone river mil'),
    search('stome old').matchAny(),
    search('old old mill').matchPhrase(),
    search('+sto* -"old mill" river').inBooleanMode(),
    search('river store').proximityBoost(),
    search('mill').facets(['stars', 'id']).where('stars', '>', 9),
    search('').orderByDesc('stars'),
  ].map((each) => each.take(3000))
  const alone = []
  for (const each of searches) alone.push(await each.raw())
  expect(alone.every(({ hits }) => hits.length > 50)).toBe(true)

  pauseAtEveryStep()
  const aborted = range(1, 30).map(async (turns) => {
    const controller = new AbortController()
    const result = search('stone river mill old')
      .signal(controller.signal)
      .raw()
      .catch(() => {})
    for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate)
    controller.abort()
    return result
  })
  expect(await Promise.all(searches.map((each) => each.raw()))).toEqual(alone)
  await Promise.all(aborted)
  expect(await Promise.all(searches.map((each) => each.raw()))).toEqual(alone)
})

it('finds a phrase that repeats its words, and a long list of values', async () => {
  const search = await notes()
  const ids = async (builder) =>
    (await builder.take(5000).raw()).hits.map(({ key }) => Number(key)).sort((a, b) => a - b)
  for (const phrase of [
    'old old',
    'old mill old',
    'mill old old mill',
    'river river river river',
    'old '.repeat(500).trim(),
  ])
    expect(await ids(search(phrase).matchPhrase())).toEqual(range(1, 5000).filter((id) => textOf(id).includes(phrase)))
  expect(await ids(search('').whereIn('id', range(4000, 9000)))).toEqual(range(4000, 5000))
})

it('takes no further step once it is aborted', async () => {
  const search = await notes()
  pauseAtEveryStep()
  const rest = vi.spyOn(Pace.prototype, 'rest')
  const builder = search('old mill').matchPhrase().take(3000)
  await builder.signal(new AbortController().signal).raw()
  expect(rest.mock.calls.length).toBeGreaterThan(10)

  rest.mockClear()
  const controller = new AbortController()
  const result = builder.signal(controller.signal).raw()
  while (rest.mock.calls.length < 6) await new Promise(setImmediate)
  controller.abort(new Error('Gone'))
  const before = rest.mock.calls.length
  await expect(result).rejects.toThrow('Gone')
  for (let turn = 0; turn < 20; turn++) await new Promise(setImmediate)
  expect(rest).toHaveBeenCalledTimes(before)
})
