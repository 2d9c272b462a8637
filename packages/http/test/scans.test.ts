import { afterEach, expect, it, vi } from 'vitest'
import { Pace } from '../../contract/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, QUIET, range, setup } from '../../core/test/support/setup.js'
import { searchHandler } from '../src/index.js'

afterEach(() => vi.restoreAllMocks())

async function notes(driver: string, limits = {}) {
  const Note = noteSchema({ fields: ['text'], filterable: ['stars'] })
  const { scout, manager } = await setup('sqlite', [Note], { ...QUIET, driver })
  // Keys have gaps, and the first is below zero.
  const rows = range(1, 3000).map((n) => ({ id: 7 * n - 100, text: `note n${n}x`, stars: n % 5 }))
  await insertMany(manager, Note, rows)
  if (driver === 'index') await scout.import(Note)
  const handler = searchHandler(scout, { limits }).expose('notes', Note, { fields: ['id', 'text'], filters: ['stars'] })
  const send = async (path: string, init = {}) => (await handler(new Request(`http://notes.test/${path}`, init))).json()
  const post = (count: number, params: object) =>
    send('instantsearch', {
      method: 'POST',
      body: JSON.stringify({ requests: Array(count).fill({ indexName: 'notes', params }) }),
    })
  return { manager, send, post }
}

it('tests patterns on a stretch of a SQLite table at a time, and misses no row', async () => {
  const { manager, send } = await notes('index')
  const query = vi.spyOn(manager.connection.createQueryRunner(), 'query')
  const where = range(0, 9)
    .flatMap((digit) => [`*:*${digit}x*`, `*:*none${digit}*`])
    .join(' OR ')
  expect((await send(`notes?where=${where}`)).total).toBe(3000)
  expect(query.mock.calls.filter(([sql]) => /DISTINCT.*_rowid_/s.test(sql))).toHaveLength(8)
  expect((await send('notes?where=stars:0 *:*00x*')).total).toBe(30)
})

it.each(['index', 'collection'])('counts the searches that words under "not" need, on %s', async (driver) => {
  const { post } = await notes(driver, { work: 200 })
  const params = { filters: 'NOT n1x AND NOT n2x AND NOT n3x' }
  expect((await post(2, params)).results.map(({ nbHits }) => nbHits)).toEqual([2997, 2997])
  expect((await post(6, params)).error.message).toContain('more than 200 units of work')
})

it('counts the rows that the collection driver reads, and gives way among them', async () => {
  const { post } = await notes('collection', { work: 115 })
  expect((await post(11, {})).error.code).toBe('LIMIT_EXCEEDED')
  vi.spyOn(Pace.prototype, 'due', 'get').mockReturnValue(true)
  const rest = vi.spyOn(Pace.prototype, 'rest')
  expect((await post(1, { query: 'note' })).results[0].nbHits).toBe(3000)
  expect(rest.mock.calls.length).toBeGreaterThan(100)
})
