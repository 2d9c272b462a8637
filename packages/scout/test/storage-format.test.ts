import { databaseKinds, hasPgvector } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { openDatabase, QUIET } from '../../core/test/support/setup.js'
import { restore } from './storage-format/dump.js'
import { readFixture } from './storage-format/fixtures.js'
import { ENTITIES, Item, Maker } from './storage-format/format-1.js'
import { Note, optionsOf } from './storage-format/format-1-vectors.js'

// The release that wrote these did not start on the MySQL that the tests have.
const KINDS = databaseKinds().filter((kind) => kind !== 'mysql')
const WITH_VECTORS = KINDS.filter((kind) => kind !== 'postgres' || hasPgvector())

describe.each(KINDS)('a format-1 database on %s', (kind) => {
  it('opens whole, with its index, its waiting changes, its failures and its triggers', async () => {
    const { dataSource, manager, start, warnings, expectErrors } = await openDatabase(kind, ENTITIES)
    const errors = expectErrors()
    await restore(dataSource, readFixture(`format-1.${kind}.json`))
    const scout = await start({ ...QUIET, queue: true })
    const keys = (text, narrow = (search) => search) => narrow(scout.search(Item, text)).keys()

    expect((await scout.status())[0]).toMatchObject({
      state: 'ready',
      rows: 8,
      documents: 7,
      backlog: 2,
      failures: [{ key: 9, reason: 'unlucky' }],
    })
    expect([await keys('lanterns'), await keys('zurihc'), await keys('acme lam'), await keys('obsolete')]).toEqual([
      [2, 1],
      [3],
      [1],
      [],
    ])
    expect(await keys('brass lantern', (search) => search.matchPhrase())).toEqual([1])
    expect(
      await keys('', (search) =>
        search
          .where('labels', 'sale')
          .where('stocked', true)
          .where('serial', '>', 5)
          .where('madeAt', '<', '2021-01-01'),
      ),
    ).toEqual([1])
    expect(await keys('', (search) => search.whereNear('place', { lat: 47.4, lng: 8.5 }, 10_000))).toEqual([3])
    expect(await keys('', (search) => search.whereNotNull('price').orderByDesc('price'))).toEqual([2, 1])

    await manager.update(Item, 9, { name: 'lucky' })
    await manager.update(Maker, 2, { name: 'Initech' })
    await scout.sync()
    expect([await keys('waiting'), await keys('globex'), await keys('initech'), await keys('lucky')]).toEqual([
      [6],
      [1],
      [2],
      [9],
    ])
    expect(await scout.verify(Item)).toEqual({ rows: 8, missing: [], stale: [], orphaned: [] })
    expect([warnings, errors]).toEqual([[], []])
  })
})

it.each(WITH_VECTORS)('opens the vectors, the embeddings and the full-text index of format 1 on %s', async (kind) => {
  const { dataSource, start, warnings } = await openDatabase(kind, [Note])
  await restore(dataSource, readFixture(`format-1-vectors.${kind}.json`))
  const embedded = []
  const scout = await start({ ...optionsOf(embedded), migrate: false })
  const near = (text) => scout.search(Note, text).semantic()
  expect([
    await near('ooo').keys(),
    await near('aaa').where('stars', 2).take(1).keys(),
    await scout.search(Note, 'zurich').keys(),
  ]).toEqual([[2, 3, 1], [3], [3]])
  expect(await scout.verify(Note)).toEqual({ rows: 3, missing: [], stale: [], orphaned: [] })
  await scout.import(Note, { fresh: true })
  expect([embedded, warnings]).toEqual([[], []])
})
