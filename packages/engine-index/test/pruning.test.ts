import { describe, expect, it, vi } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, QUIET, range, setup } from '../../core/test/support/setup.js'
import { editDistance } from '../../text/src/index.js'
import { Sieve } from '../src/format/sieve.js'
import { StringTable } from '../src/format/string-table.js'
import { indexEngine } from '../src/index.js'
import { sortedPlaces } from '../src/write/sort-terms.js'

function seeded(seed: number) {
  let state = seed
  return (limit: number) => {
    state = (state * 48_271) % 2_147_483_647
    return state % limit
  }
}

const WORDS = ['stone', 'river', 'stones', 'store', 'rivet', 'stonework', 'mill', 'miller', 'old', 'rover', 'stove']

describe.each([undefined, 'en'])('in the language %s', (language) => {
  it('a search that stops early gives the hits of one that counts everything', async () => {
    const below = seeded(3)
    // Each word is about half as common as the one before it.
    const word = () => WORDS[Math.min(WORDS.length - 1, 11 - Math.floor(Math.log2(2 + below(4094))))]
    const words = (most) =>
      range(1, 1 + below(most))
        .map(word)
        .join(' ')
    const options = { fields: { text: 3, body: 1 }, filterable: ['stars'], sortable: ['stars'], language }
    const Note = noteSchema(options, { body: { type: String } })
    const drivers = { index: vi.fn(indexEngine()) }
    const { scout, manager } = await setup('sqlite', [Note], { ...QUIET, drivers })
    const row = (id) => ({ id, text: words(2), body: words(below(200) === 0 ? 90 : 2), stars: below(50) })
    await insertMany(manager, Note, range(1, 6000).map(row))
    await scout.import(Note, { fresh: true })
    const shapes = [
      (search) => search,
      (search) => search.matchAny(),
      (search) => search.matchPhrase(),
      (search) => search.where('stars', 7),
      (search) => search.searchIn('body'),
      (search) => search.orderByScore().orderByDesc('stars'),
      (search) => search.skip(40),
      (search) => search.orderBy('stars'),
      (search) => search.orderByDesc('stars').orderByScore().skip(5),
      (search) => search.where('stars', '>', 44).orderByDesc('id'),
      (search) => search.where('stars', '<', 3).matchAny(),
    ]
    const compare = async () => {
      for (let round = 0; round < 165; round++) {
        const whole = range(0, below(5) >> 1)
          .map(() => WORDS[below(WORDS.length)])
          .join(' ')
        const text = [whole, whole.slice(0, -2), `${whole.slice(0, -1)}x`][below(3)]
        const search = shapes[round % shapes.length](scout.search(Note, text)).take([1, 10, 300][below(3)])
        const counted = (await search.raw()).hits.map(({ key, score }) => [Number(key), score])
        expect(
          (await search.hits()).map(({ key, score }) => [key, score]),
          `${text}, round ${round}`,
        ).toEqual(counted)
      }
    }
    await compare()
    // Several segments, dead documents, and keys that are out of order.
    for (const step of [11, 13, 17]) {
      await manager.query(`UPDATE notes SET stars = stars + 1 WHERE id % ${step} = 0`)
      await scout.sync()
    }
    await compare()
    await insertMany(manager, Note, range(-900, -1).map(row))
    await scout.sync()
    await drivers.index.mock.results[0].value.optimize({ name: 'notes' })
    await compare()

    // Skips are not only in the searches that stop early, so these are checked against the table.
    const rows = await manager.find(Note, { order: { id: 'ASC' } })
    for (const text of ['stone river', 'river stone stone', 'miller stone', 'stone old', 'stone stone']) {
      const search = scout.search(Note, text).orderBy('id').take(7000)
      const holding = rows.filter((each) => [each.text, each.body].some((value) => ` ${value} `.includes(` ${text} `)))
      expect(await search.matchPhrase().keys(), text).toEqual(holding.map(({ id }) => id))
    }
    const both = rows.filter(({ text, body }) => /\bold\b/.test(`${text} ${body}`) && /\briver/.test(`${text} ${body}`))
    expect(both.length).toBeGreaterThan(0)
    expect(await scout.search(Note, 'old river').typoTolerance(0).count()).toBe(both.length)
  })
})

it('terms are sorted by code unit, whatever their first letters', () => {
  const below = seeded(7)
  const letters = ['a', 'b', '7', '~', '\x7f', 'é', 'д', '東', '😀', '\uffee']
  const term = () =>
    range(0, below(6))
      .map(() => letters[below(letters.length)])
      .join('')
  const terms = [...new Set(range(1, 5000).map(term))]
  expect(Array.from(sortedPlaces(terms), (place) => terms[place])).toEqual(terms.toSorted())
})

it('the sieve finds exactly the terms within some edits', () => {
  const below = seeded(5)
  const text = (alphabet) =>
    range(0, below(7))
      .map(() => alphabet[below(alphabet.length)])
      .join('')
  const terms = [...new Set(range(1, 3000).map(() => text('aabcgд7')))].sort()
  const sieve = new Sieve(new StringTable(...StringTable.encode(terms)))
  for (const round of range(1, 150)) {
    const [word, limit, found] = [text('aabcgд'), 1 + (round % 3), {}]
    sieve.near(word, limit, (term, edits) => Object.assign(found, { [terms[term]]: edits }))
    const near = terms.map((term) => [term, editDistance(word, term, limit)]).filter(([, edits]) => edits <= limit)
    expect(found, word).toEqual(Object.fromEntries(near))
  }
})
