import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { Events } from '../../contract/src/index.js'
import { registerSearchable } from '../../core/src/index.js'
import { external, insertMany, openDatabase, QUIET, range } from '../../core/test/support/setup.js'
import { modelOf } from '../../mapping/src/index.js'
import { databaseOf, RowReader } from '../../sql/src/index.js'
import { drain } from '../src/drain/drain.js'
import { storedIndexOf } from '../src/outbox/stored-index.js'

const BOOKS = 1200
const CLEAN = { missing: [], stale: [], orphaned: [] }
const columns = { id: { type: 'int', primary: true }, name: { type: 'varchar' } } as const

async function library(kind) {
  const searchable = { fields: ['name', 'writer.name'] }
  const Writer = new EntitySchema({ name: 'Writer', columns })
  const Book = new EntitySchema({
    name: 'Book',
    columns,
    relations: { writer: { type: 'many-to-one', target: 'Writer' } },
  })
  registerSearchable(Book, searchable)
  const { manager, dataSource, start } = await openDatabase(kind, [Writer, Book])
  await manager.insert(Writer, { id: 1, name: 'ada' })
  await insertMany(
    manager,
    Book,
    range(1, BOOKS).map((id) => ({ id, name: 'walnut', writer: { id: 1 } })),
  )
  const { engine, options } = external()
  const scout = await start({ ...QUIET, ...options, queue: true })
  await scout.import(Book)

  const model = await modelOf(dataSource.getMetadata(Book), searchable, '')
  /** As a new process would have it. */
  const open = () =>
    storedIndexOf(
      { db: databaseOf(dataSource), model, rows: new RowReader(dataSource, model), engine, events: new Events() },
      'memory',
      { tablePrefix: 'scout_', leaseDuration: 30_000 },
    )
  /** Drains until its first write, and gives how many documents that had. */
  const drainOneBatch = async () => {
    const [index, stop] = [open(), new AbortController()]
    let written = 0
    index.events.on('indexed', ({ keys }) => {
      written += keys.length
      stop.abort()
    })
    await drain(index, { retry: 'none', signal: stop.signal })
    return written
  }
  const drainInBatches = async () => {
    const batches = []
    while ((await scout.status())[0].backlog > 0 && batches.length < 10) batches.push(await drainOneBatch())
    return batches.filter(Boolean)
  }
  return { manager, scout, engine, Writer, Book, open, drainOneBatch, drainInBatches }
}

describe.each(databaseKinds())('a drain that is stopped, on %s', (kind) => {
  it("leaves the rest of one entry's dependents to the next", async () => {
    const { manager, scout, Writer, Book, drainInBatches } = await library(kind)
    await manager.update(Writer, 1, { name: 'grace' })
    expect(await drainInBatches()).toEqual([500, 500, 200])
    expect(await scout.verify(Book)).toMatchObject(CLEAN)
  })

  it('leaves the rest of a comparison to the next', async () => {
    const { scout, engine, Book, open, drainInBatches } = await library(kind)
    const { db, outbox, live } = open()
    engine.documents(live).clear()
    await db.write(outbox.addComparison())
    expect(await drainInBatches()).toEqual([500, 500, 200])
    expect(await scout.verify(Book)).toMatchObject(CLEAN)
  })

  it('loses no change that comes before the next', async () => {
    const { manager, scout, Writer, Book, drainOneBatch } = await library(kind)
    await manager.update(Writer, 1, { name: 'grace' })
    await drainOneBatch()
    await manager.update(Writer, 1, { name: 'edith' })
    await manager.delete(Book, 500)
    await scout.sync()
    expect(await scout.search(Book, 'edith').count()).toBe(BOOKS - 1)
    await manager.update(Writer, 1, { name: 'joan' })
    await scout.sync()
    expect(await scout.search(Book, 'joan').count()).toBe(BOOKS - 1)
  })
})
