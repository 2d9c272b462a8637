import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it, vi } from 'vitest'
import { RejectedDocumentsError } from '../../contract/src/index.js'
import { registerSearchable } from '../../core/src/index.js'
import { Author, BLOG, Post, Tag } from '../../core/test/support/blog.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { external, insertMany, openDatabase, QUIET, range, stopAt } from '../../core/test/support/setup.js'
import { indexEngine } from '../../engine-index/src/index.js'

const CLEAN = { missing: [], stale: [], orphaned: [] }

/** A table that had its rows before Scout came. */
async function existing(kind, count, options = {}, Note = noteSchema(), id = (n) => n) {
  const context = await openDatabase(kind, [Note])
  await insertMany(
    context.manager,
    Note,
    range(1, count).map((n) => ({ id: id(n), text: 'old', stars: n })),
  )
  return { ...context, Note, scout: await context.start({ ...QUIET, ...options }) }
}

describe.each(databaseKinds())('import on %s', (kind) => {
  it('is asked for at the first search, and reads chunks by key', async () => {
    const { scout, Note, warnings, dataSource } = await existing(kind, 25)
    expect([await scout.search(Note).count(), warnings]).toMatchObject([0, [{ code: 'IMPORT_NEEDED' }]])
    const logged = vi.spyOn(dataSource.logger, 'logQuery')
    const progress = []
    expect(await scout.import(Note, { chunkSize: 10, onProgress: (state) => progress.push(state) })).toEqual({
      rows: 25,
      resumed: false,
    })
    expect(progress).toEqual([0, 10, 20, 25].map((done) => ({ done, total: 25 })))
    expect(logged.mock.calls.filter(([sql]) => /LIMIT 10$/.test(sql) && !/OFFSET/.test(sql))).toHaveLength(3)
    expect((await scout.status())[0]).toMatchObject({ state: 'ready', documents: 25 })
  })

  it('cuts no document short where a chunk has to-many relations', async () => {
    const { manager, start } = await openDatabase(kind, BLOG)
    const tags = await manager.save(
      Tag,
      ['a', 'b', 'c'].map((name) => ({ name })),
    )
    await manager.save(
      Post,
      range(1, 5).map((n) => ({ title: 'x', tags, status: n === 2 ? 'draft' : 'published' })),
    )
    const scout = await start()
    await scout.import(Post, { chunkSize: 2 })
    expect(await scout.search(Post, 'a b c').keys()).toEqual([1, 3, 4, 5])
  })

  it('resumes after three chunks, with UUID keys, in another process', async () => {
    const Note = noteSchema(undefined, { id: { type: 'uuid', primary: true } })
    const uuid = (n) =>
      `${(Math.imul(n, 0x9e3779b1) >>> 0).toString(16).padStart(8, '0')}-0000-4000-8000-${String(n % 7).padStart(12, '0')}`
    const { scout, start, connect } = await existing(kind, 55, {}, Note, uuid)
    await expect(scout.import(Note, { fresh: true, chunkSize: 10, ...stopAt(30) })).rejects.toMatchObject({
      name: 'AbortError',
    })
    expect((await scout.status())[0]).toMatchObject({ state: 'importing', documents: 0 })
    const second = await start({ dataSource: await connect() })
    const indexed = []
    second.on('indexed', ({ keys }) => indexed.push(...keys))
    expect(await second.import(Note, { fresh: true })).toEqual({ rows: 55, resumed: true })
    expect([indexed.length, await second.verify(Note)]).toMatchObject([25, CLEAN])
  })

  it('starts again when told to', async () => {
    const { scout, Note } = await existing(kind, 30)
    await scout.import(Note, { chunkSize: 10, ...stopAt(10) }).catch(() => {})
    expect(await scout.import(Note, { restart: true })).toEqual({ rows: 30, resumed: false })
  })

  it('catches up on a rename, a delete and an insert during a rebuild, and answers throughout', async () => {
    const { scout, Note, start, connect } = await existing(kind, 40)
    await scout.import(Note)
    await scout.import(Note, { fresh: true, chunkSize: 10, ...stopAt(20) }).catch(() => {})
    // These rows are behind the import's position, and another process indexes them.
    const dataSource = await connect()
    const other = await start({ dataSource })
    await dataSource.manager.update(Note, 1, { text: 'renamed' })
    await dataSource.manager.delete(Note, 2)
    await dataSource.manager.insert(Note, { id: 0, text: 'inserted' })
    const look = async () => [
      await other.search(Note).count(),
      await other.search(Note, 'renamed inserted').matchAny().orderBy('id').keys(),
    ]
    expect(await look()).toEqual([40, [0, 1]])

    let done = false
    const importing = scout.import(Note, { chunkSize: 2 }).finally(() => {
      done = true
    })
    while (!done) {
      expect(await look()).toEqual([40, [0, 1]])
      await new Promise(setImmediate)
    }
    expect(await importing).toMatchObject({ resumed: true })
    expect([await look(), await scout.verify(Note)]).toMatchObject([[40, [0, 1]], CLEAN])
  })

  it('notices a changed definition, serves what it can, and rebuilds at the next import', async () => {
    const { scout, Note, start, connect, warnings } = await existing(kind, 5)
    await scout.import(Note)
    await scout.close()
    const reweighted = noteSchema({ fields: { text: 7 } })
    expect((await (await start({ dataSource: await connect([reweighted]) })).status())[0].state).toBe('ready')

    const Next = noteSchema({ fields: ['text'], filterable: ['stars'] })
    const next = await start({ dataSource: await connect([Next]) })
    expect(await next.search(Next, 'old').count()).toBe(5)
    expect(warnings).toMatchObject([
      { code: 'IMPORT_NEEDED', message: expect.stringContaining('another @Searchable definition') },
    ])
    await expect(next.search(Next).where('stars', 3).keys()).rejects.toMatchObject({
      code: 'INDEX_OUTDATED',
      message: expect.stringContaining('"stars"'),
    })
    await next.import(Next)
    expect(await next.search(Next).where('stars', 3).keys()).toEqual([3])
  })

  it('stays right while processes with the old definition go on writing', async () => {
    const { scout: old, Note, manager, start, connect } = await existing(kind, 20)
    await old.import(Note)
    const Next = noteSchema({ fields: ['text'], filterable: ['stars'] })
    const next = await start({ dataSource: await connect([Next]), queue: true })
    await next.import(Next, { chunkSize: 10, ...stopAt(10) }).catch(() => {})
    await manager.update(Note, 1, { stars: 100 })
    await old.sync()
    await next.import(Next)
    await manager.update(Note, 2, { stars: 100, text: 'after' })
    expect(await old.search(Note, 'after').keys()).toEqual([2])
    await next.sync()
    expect(await next.search(Next).where('stars', 100).keys()).toEqual([1, 2])
  })

  it("stops at a row that the engine rejects, with the engine's reason, and keeps the live index", async () => {
    const { engine, options } = external()
    const { scout, Note } = await existing(kind, 30, options)
    await scout.import(Note)
    const upsert = engine.upsert.bind(engine)
    const spy = vi.spyOn(engine, 'upsert').mockImplementation(async (index, documents) => {
      await upsert(
        index,
        documents.filter(({ key }) => key !== '15'),
      )
      if (documents.some(({ key }) => key === '15'))
        throw new RejectedDocumentsError('Note', [{ key: '15', reason: 'bad field' }])
    })
    await expect(scout.import(Note, { fresh: true, chunkSize: 10 })).rejects.toThrow('Cannot index Note 15: bad field')
    expect(await scout.search(Note).count()).toBe(30)
    spy.mockRestore()
    expect([await scout.import(Note), await scout.verify(Note)]).toMatchObject([{ resumed: true }, CLEAN])
  })

  it('never swaps in an empty index after dying in the swap', async () => {
    const { engine, options } = external()
    const { scout, Note } = await existing(kind, 10, options)
    const replace = engine.replaceIndex.bind(engine)
    vi.spyOn(engine, 'replaceIndex').mockImplementationOnce((...args) =>
      replace(...args).then(() => Promise.reject(new Error('died'))),
    )
    await expect(scout.import(Note, { fresh: true })).rejects.toThrow('died')
    expect(await scout.import(Note, { fresh: true })).toEqual({ rows: 10, resumed: false })
    expect(await scout.search(Note).count()).toBe(10)
  })

  it('shares a queued import among workers, while rows change', async () => {
    const { scout, Note, manager, start, connect } = await existing(kind, 500, { queue: true })
    expect(await scout.queueImport(Note, { fresh: true, chunkSize: 20 })).toBe(26)
    const stop = new AbortController()
    const workers = [
      await start({ dataSource: await connect(), queue: true, pollInterval: 5 }),
      await start({ dataSource: await connect(), queue: true, pollInterval: 5 }),
    ]
    const working = workers.map((worker) => worker.work({ signal: stop.signal }))
    for (const id of range(1, 40)) {
      await manager.update(Note, id * 12, { text: 'new' })
      await new Promise(setImmediate)
    }
    await expect
      .poll(async () => (await scout.status())[0], { timeout: 60_000 })
      .toMatchObject({ state: 'ready', backlog: 0, documents: 500 })
    stop.abort()
    await Promise.all(working)
    expect([await scout.search(Note, 'new').count(), await scout.verify(Note)]).toMatchObject([40, CLEAN])
  })

  it('ends well if another process swaps in the new index while it is being optimised', async () => {
    const { scout, Note, start, connect } = await existing(kind, 30, { queue: true })
    const late = async (context) => {
      const engine = await indexEngine()(context)
      engine.optimize = async (index) => {
        await scout.import(Note, { fresh: true })
        // As a merge does, it reads the index that is gone by now.
        await engine.spaceOf(index)
      }
      return engine
    }
    const other = await start({ dataSource: await connect(), queue: true, drivers: { index: late } })
    await other.import(Note, { fresh: true })
    expect(await scout.verify(Note)).toMatchObject(CLEAN)
  })

  it('drops the triggers of a relation that the definition no longer has, once it is imported', async () => {
    const { manager, start, connect, dataSource } = await openDatabase(kind, BLOG)
    await manager.save(Post, { title: 'x' })
    const before = await start()
    await before.import(Post)
    await before.close()
    const Plain = new EntitySchema({
      name: 'Post',
      tableName: 'posts',
      columns: { id: { type: Number, primary: true }, title: { type: String } },
    })
    registerSearchable(Plain)
    const scout = await start({ dataSource: await connect([Plain]), queue: true })
    const backlogAfterRelatedWrite = async () => {
      await dataSource.manager.insert(Author, { name: 'Ada' })
      return (await scout.status())[0].backlog
    }
    expect(await backlogAfterRelatedWrite()).toBe(1)
    await scout.import(Plain)
    // Where a trigger cannot be replaced in one statement, a comparison covers the gap.
    await scout.sync()
    expect(await backlogAfterRelatedWrite()).toBe(0)
  })
})
