import { readFileSync, writeFileSync } from 'node:fs'
import { databaseKinds, hasPgvector } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { openDatabase, QUIET } from '../../core/test/support/setup.js'
import { dump, ENTITIES, Item, Maker, populate } from './storage-format/format-1.js'
import { NOTES, Note, optionsOf, tablesOn } from './storage-format/format-1-vectors.js'

const fixture = (kind, part = '') => new URL(`storage-format/format-1${part}.${kind}.json`, import.meta.url)
const WITH_VECTORS = databaseKinds().filter((kind) => kind !== 'postgres' || hasPgvector())

// The fixtures stand for what users have stored. Record one only for a format that has not been released.
if (process.env.SCOUT_RECORD_FORMAT === '1') {
  it.each(databaseKinds())('records format 1 on %s', async (kind) => {
    const { dataSource, start } = await openDatabase(kind, ENTITIES)
    await populate(dataSource.manager, await start({ queue: true }))
    writeFileSync(fixture(kind), `${JSON.stringify(await dump(dataSource), null, 2)}\n`)
  })

  it.each(WITH_VECTORS)('records the vectors of format 1 on %s', async (kind) => {
    const { dataSource, start } = await openDatabase(kind, [Note])
    await dataSource.manager.insert(Note, NOTES)
    await (await start(optionsOf())).import(Note)
    writeFileSync(
      fixture(kind, '-vectors'),
      `${JSON.stringify(await dump(dataSource, tablesOn(kind), optionsOf()), null, 2)}\n`,
    )
  })
}

describe.each(databaseKinds())('a format-1 database on %s', (kind) => {
  it('opens whole, with its index, its waiting changes, its failures and its triggers', async () => {
    const { manager, start, warnings, expectErrors } = await openDatabase(kind, ENTITIES)
    const errors = expectErrors()
    for (const statement of JSON.parse(readFileSync(fixture(kind), 'utf8'))) await manager.query(statement)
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
  const runner = dataSource.createQueryRunner()
  for (const statement of JSON.parse(readFileSync(fixture(kind, '-vectors'), 'utf8'))) await runner.query(statement)
  await runner.release()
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
