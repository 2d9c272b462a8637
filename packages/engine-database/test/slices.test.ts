import { Pace } from '@typeorm-scout/contract'
import { TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { databaseEngine } from '../src/index.js'
import { Slices } from '../src/slices.js'
import { crowd, people } from './support.js'

// With no shortlist, every ranked search is left to SQL.
vi.mock('../src/text/shortlist.js', async (original) => ({ ...(await original()), shortlistOf: () => undefined }))

describe('with slices of three rows', () => {
  const databases = []
  beforeAll(() => {
    vi.spyOn(Slices, 'size').mockReturnValue(3)
  })
  afterAll(async () => {
    vi.restoreAllMocks()
    await Promise.all(databases.map((database) => database.drop()))
  })

  describeEngine('database on sqlite', {
    driver: databaseEngine(),
    async dataSource(entities) {
      databases.push(await TestDatabase.create('sqlite'))
      return databases.at(-1).open({ entities })
    },
    runner: { describe, it, afterAll },
  })
})

it('ranks many rows of SQLite a slice at a time, and stops when it is aborted', async () => {
  const { search, sql } = await people('sqlite', [...crowd(6000), 'person'])
  const slices = () => sql.filter(([text]) => text.includes('_rowid_ IN')).length
  const page = await search('person').paginate({ perPage: 2 })
  expect([page.total, page.items.map(({ id }) => id)]).toEqual([6001, [6001, 1]])
  // Seven for the hits, and seven for the total.
  expect(slices()).toBe(14)

  const abort = new AbortController()
  sql.length = 0
  vi.spyOn(sql, 'push').mockImplementation((query) => {
    Array.prototype.push.call(sql, query)
    if (slices() === 2) abort.abort()
  })
  await expect(search('person').signal(abort.signal).orderBy('id').get()).rejects.toThrow(/abort/i)
  await new Promise((resolve) => setTimeout(resolve, 100))
  expect(slices()).toBe(2)
})

it('charges a budget for every pass over the slices, before it begins', async () => {
  const { search, sql } = await people('sqlite', crowd(6000))
  const { signal } = new AbortController()
  const charges = []
  Pace.of(signal).budget = (units) => {
    if (charges.push(units) === 2) throw new Error('spent')
  }
  await expect(search('person').signal(signal).paginate()).rejects.toThrow('spent')
  expect([charges, sql.filter(([text]) => text.includes('_rowid_ IN')).length]).toEqual([[6, 6], 6])
})

it.each([
  ['a repeated word once', (search) => search('ann ann ann').matchPhrase(), ['"ann" OR 0irregular0'], [3]],
  [
    'few short prefixes',
    (search) => search('+a* +b* +col*').inBooleanMode(),
    ['("col"* AND "a"*) OR 0irregular0'],
    [1],
  ],
  ['nothing of many short alternatives', (search) => search('d* e* f*').inBooleanMode(), [], [2]],
])('asks FTS5 for %s', async (_, ask, asked, keys) => {
  const { search, sql } = await people('sqlite', ['ann bea cole', 'ann dee cole', 'ann ann ann'])
  expect(await ask(search).keys()).toEqual(keys)
  const values = sql.flatMap(([, parameters = []]) => parameters)
  expect([...new Set(values.filter((value) => String(value).endsWith('OR 0irregular0')))]).toEqual(asked)
})
