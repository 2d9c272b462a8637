import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it, vi } from 'vitest'
import { registerSearchable } from '../../core/src/index.js'
import { external, insertMany, openDatabase, QUIET, range, stopAt } from '../../core/test/support/setup.js'

const BOOKS = 60
const CLEAN = { missing: [], stale: [], orphaned: [] }
const id = { type: 'int', primary: true } as const
const text = { type: 'varchar', default: '' } as const
const int = { type: 'int', default: 0 } as const

function watch(scout) {
  const written = []
  for (const name of ['indexed', 'removed']) scout.on(name, ({ keys }) => written.push(...keys))
  return async () => {
    await scout.sync()
    return written.splice(0).sort((a, b) => a - b)
  }
}

/** Books by one writer, imported, of which the last is hidden. With a hook, no trigger can tell which columns matter. */
async function library(kind, searchable = {}, options = {}) {
  const Writer = new EntitySchema({ name: 'Writer', tableName: 'writers', columns: { id, name: text, logins: int } })
  const Book = new EntitySchema({
    name: 'Book',
    tableName: 'books',
    columns: { id, title: text, slug: text, views: int, stock: int, sold: int },
    relations: { writer: { type: 'many-to-one', target: 'Writer' } },
  })
  registerSearchable(Book, {
    fields: ['title', 'writer.name'],
    filterable: ['stock', 'sold'],
    shouldBeSearchable: ({ title }) => title !== 'hidden',
    ...searchable,
  })
  const context = await openDatabase(kind, [Writer, Book])
  await context.manager.insert(Writer, { id: 1, name: 'ada' })
  const books = range(1, BOOKS).map((n) => ({ id: n, title: n === BOOKS ? 'hidden' : 'walnut', writer: { id: 1 } }))
  await insertMany(context.manager, Book, books)
  // In queue mode nothing is drained until a test says so, and by the process that it names.
  const settings = { ...QUIET, queue: true, ...options }
  const scout = await context.start(settings)
  await scout.import(Book)
  const another = async () => context.start({ ...settings, dataSource: await context.connect() })
  return { ...context, Writer, Book, scout, written: watch(scout), another }
}

describe.each(databaseKinds())('a document that has not changed, on %s', (kind) => {
  it.each([
    ['the index driver', () => ({})],
    ['a server', () => external().options],
    ['subscribers', () => ({ capture: 'subscriber' })],
  ])('is not written again, with %s', async (_, options) => {
    const { manager, Writer, Book, scout, written } = await library(kind, {}, options())
    await manager.save(Writer, { id: 1, logins: 1 })
    await manager.save(Book, { id: 1, views: 1 })
    expect(await written()).toEqual([])
    await manager.save(Book, { id: 2, title: 'pecan' })
    expect(await written()).toEqual([2])
    await manager.save(Writer, { id: 1, name: 'grace' })
    expect(await written()).toEqual(range(1, BOOKS - 1))
    expect(await scout.verify(Book)).toMatchObject(CLEAN)
  })

  it('is known to another process where the index can vouch for it', async () => {
    const { manager, Writer, another } = await library(kind, {
      shouldBeSearchable: undefined,
      searchIndexShouldBeUpdated: () => true,
    })
    const written = watch(await another())
    await manager.update(Writer, 1, { logins: 1 })
    expect(await written()).toEqual([])
    await manager.update(Writer, 1, { name: 'adb' })
    expect(await written()).toEqual(range(1, BOOKS))
  })

  it.each([
    ['texts', { fields: ['title', 'slug'] }, (a, b) => ({ title: `chapter ${a}`, slug: `chapter-${b}` })],
    ['values', { fields: ['title'] }, (stock, sold) => ({ title: 'walnut', stock, sold })],
  ])('is told from one whose %s give the same checksum', async (_, searchable, columns) => {
    const { manager, Book, scout, written, another } = await library(kind, searchable)
    const change = (a, b) => manager.createQueryBuilder().update(Book).set(columns(a, b)).execute()
    await change(0, 0)
    await written()
    // Of these, one always cancels out: each hash moves by one step, up or down.
    const other = watch(await another())
    for (const [drained, a, b] of [
      [written, 1, 1],
      [other, 0, 1],
      [written, 1, 0],
      [other, 0, 1],
      [written, 0, 0],
      [other, 1, 1],
      [written, 0, 0],
    ]) {
      await change(a, b)
      expect(await drained()).toEqual(range(1, BOOKS))
    }
    expect(await scout.verify(Book)).toMatchObject(CLEAN)
  })

  it('is written when it is forced, or has left the index', async () => {
    const { manager, Book, scout, written } = await library(kind)
    const touch = async () => {
      await manager.increment(Book, { id: 1 }, 'views', 1)
      return written()
    }
    await scout.searchable(Book, [1])
    expect(await written()).toEqual([1])
    await scout.unsearchable(Book, [1])
    expect([await written(), await touch(), await touch()]).toEqual([[1], [1], []])
    await scout.flush(Book)
    expect([await touch(), await scout.search(Book).keys()]).toEqual([[1], [1]])
  })

  it('is written during an import, and after one that was given up', async () => {
    const { manager, Book, scout, written } = await library(kind)
    await scout.flush(Book)
    await scout.import(Book, { fresh: true, chunkSize: 4, ...stopAt(4) }).catch(() => {})
    await written()
    await manager.increment(Book, { id: 1 }, 'views', 1)
    expect(await written()).toEqual([1])
    await scout.import(Book, { restart: true, chunkSize: 1, ...stopAt(1) }).catch(() => {})
    await written()
    await manager.increment(Book, { id: 2 }, 'views', 1)
    expect([await written(), await scout.search(Book).keys()]).toEqual([[2], [1, 2]])
  })

  it('is written after a write that failed may have reached the engine', async () => {
    const { engine, options } = external()
    const { manager, Book, scout } = await library(kind, {}, options)
    const upsert = engine.upsert.bind(engine)
    vi.spyOn(engine, 'upsert').mockImplementationOnce(async (...args) => {
      await upsert(...args)
      throw new Error('timed out')
    })
    await manager.update(Book, 1, { title: 'pecan' })
    await expect(scout.sync()).rejects.toMatchObject({ code: 'SYNC_FAILED' })
    await manager.update(Book, 1, { title: 'walnut' })
    await scout.sync()
    expect(await scout.verify(Book)).toMatchObject(CLEAN)
  })

  it('is written after a process died between its write and its commit', async () => {
    const { engine, options } = external()
    const { manager, Book, scout } = await library(kind, {}, options)
    await manager.update(Book, 1, { title: 'pecan' })
    const documents = engine.documents({ name: 'books' })
    documents.set('1', { ...documents.get('1'), text: { title: ['pecan'], 'writer.name': ['ada'] } })
    await manager.query("UPDATE scout_indexes SET lease_owner = 'dead', lease_until = 0")
    await manager.update(Book, 1, { title: 'walnut' })
    await scout.sync()
    expect(await scout.search(Book, 'pecan').keys()).toEqual([])
  })
})
