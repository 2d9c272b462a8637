import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { EngineError } from '../../contract/src/index.js'
import { registerSearchable } from '../../core/src/index.js'
import { Author, BLOG, Post } from '../../core/test/support/blog.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { external, insertMany, openDatabase, QUIET, range, setup } from '../../core/test/support/setup.js'
import { databaseOf } from '../../sql/src/index.js'

const PATIENT = { timeout: 60_000 }
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Replaces the time for which a search waits. */
function limitWaitsTo(milliseconds) {
  const { setTimeout: real } = globalThis
  const timers = vi
    .spyOn(globalThis, 'setTimeout')
    .mockImplementation((work, ms, ...rest) => real(work, rest[0] === false ? milliseconds : ms, ...rest))
  onTestFinished(() => timers.mockRestore())
}

describe.each(databaseKinds())('a backlog on %s', (kind) => {
  const ROWS = 12_000

  /** Rows that are not in the index, so that its size tells how much has been drained. */
  async function unindexed() {
    const Note = noteSchema()
    const { engine, options } = external()
    const opened = await openDatabase(kind, [Note])
    const notes = range(1, ROWS).map((id) => ({ id, text: 'old' }))
    await insertMany(opened.manager, Note, notes)
    const scout = await opened.start({ ...options, ...QUIET })
    await scout.sync()
    return { ...opened, Note, engine, options, scout, other: await opened.connect() }
  }

  it("shows the process's own writes between another's bulk updates, and indexes the rest later", async () => {
    const { Note, engine, manager, scout, other } = await unindexed()
    const [upsert, search] = [vi.spyOn(engine, 'upsert'), vi.spyOn(engine, 'search')]
    await other.query("UPDATE notes SET text = 'bulk' WHERE id <= 6000")
    await sleep(2)
    await manager.insert(
      Note,
      range(20_001, 20_020).map((id) => ({ id, text: 'mine' })),
    )
    await sleep(2)
    await other.query("UPDATE notes SET text = 'bulk' WHERE id > 6000 AND id < 20000")
    await manager.insert(Note, { id: 30_000, text: 'mine' })
    expect(await scout.search(Note, 'mine').count()).toBe(21)
    const asked = search.mock.invocationCallOrder.at(-1)
    const before = upsert.mock.calls.filter((_, call) => upsert.mock.invocationCallOrder[call] < asked)
    expect(before.flatMap(([, documents]) => documents).length).toBeLessThan(ROWS)
    await expect.poll(async () => (await scout.status())[0].backlog, PATIENT).toBe(0)
    expect(await scout.search(Note, 'bulk').count()).toBe(ROWS)
  })

  it('waits for its own write of some thousand rows, and only a while for its own bulk write', async () => {
    const { Note, engine, manager, scout } = await unindexed()
    await manager.transaction((inside) => inside.query("UPDATE notes SET text = 'some' WHERE id <= 2500"))
    expect(await scout.search(Note, 'some').count()).toBe(2500)
    const upsert = engine.upsert.bind(engine)
    let isSlow = true
    engine.upsert = (...args) => sleep(isSlow ? 500 : 0).then(() => upsert(...args))
    await manager.transaction((inside) => inside.query("UPDATE notes SET text = 'bulk'"))
    limitWaitsTo(1000)
    expect(await scout.search(Note, 'bulk').count()).toBeLessThan(ROWS)
    isSlow = false
    await scout.sync()
    expect(await scout.search(Note, 'bulk').count()).toBe(ROWS)
  })

  it('gets a turn while another process drains its backlog', async () => {
    const { Note, engine, options, manager, scout, other, start } = await unindexed()
    const worker = await start({ ...options, dataSource: other, queue: true })
    await other.query("UPDATE notes SET text = 'bulk'")
    const upsert = engine.upsert.bind(engine)
    let isSlow = true
    const spy = vi.spyOn(engine, 'upsert').mockImplementation(async (...args) => {
      if (isSlow) await sleep(200)
      return upsert(...args)
    })
    const draining = worker.sync()
    await expect.poll(() => spy.mock.calls.length, PATIENT).toBeGreaterThan(0)
    await manager.insert(Note, { id: 30_000, text: 'mine' })
    expect(await scout.search(Note, 'mine').keys()).toEqual([30_000])
    expect(spy.mock.calls.length).toBeLessThan(12)
    isSlow = false
    await draining
    await scout.sync()
    expect(await manager.query('SELECT id FROM scout_outbox')).toEqual([])
  })
})

describe.each(databaseKinds())('a change of a row that thousands embed, on %s', (kind) => {
  const POSTS = 6000

  async function prolific() {
    const { engine, options } = external()
    const opened = await openDatabase(kind, BLOG)
    const { manager } = opened
    await manager.insert(Author, [{ name: 'Ada' }, { name: 'Grace' }])
    await insertMany(
      manager,
      Post,
      range(0, POSTS).map((n) => ({ title: 'old', author: { id: n === 0 ? 2 : 1 } })),
    )
    const scout = await opened.start({ ...options, ...QUIET })
    await scout.sync()
    return { ...opened, engine, options, scout }
  }

  it.each(['this', 'another'])('lets own writes go first while %s process indexes it', async (which) => {
    const { engine, options, manager, scout, connect, start } = await prolific()
    const other = await connect()
    const drainer = which === 'this' ? scout : await start({ ...options, dataSource: other, queue: true })
    const upsert = engine.upsert.bind(engine)
    let isSlow = true
    let batches = 0
    engine.upsert = async (index, documents) => {
      if (documents.length > 100) batches++
      if (documents.length > 100 && isSlow) await sleep(400)
      return upsert(index, documents)
    }
    await other.manager.update(Author, 1, { name: 'Lovelace' })
    await other.manager.update(Post, 1, { title: 'foreign' })
    const draining = drainer.sync()
    await expect.poll(() => batches, PATIENT).toBeGreaterThan(0)
    await manager.update(Post, 1, { title: 'mine' })
    expect(await scout.search(Post, 'mine').keys()).toEqual([1])
    expect(batches).toBeLessThan(POSTS / 500)

    // On SQLite this entry has the id of one that the long turn holds.
    isSlow = false
    await other.manager.update(Post, 1, { title: 'last' })
    await draining
    await scout.sync()
    expect(await scout.search(Post, 'last').keys()).toEqual([1])
    expect(await scout.search(Post, 'lovelace').count()).toBe(POSTS)
  })

  it('is waited for by the process that made it', async () => {
    const { manager, scout } = await prolific()
    await manager.update(Author, 1, { name: 'Lovelace' })
    await manager.update(Author, 2, { name: 'Hopper' })
    // The wait has a limit in time, which a loaded machine must not reach.
    limitWaitsTo(100_000)
    expect(await scout.search(Post, 'lovelace').count()).toBe(POSTS)
    expect(await scout.search(Post, 'hopper').keys()).toEqual([1])
  })
})

describe.each(databaseKinds())('an idle Scout on %s', (kind) => {
  it.each(['inline', 'as a worker'])('sends one statement a poll for 30 entities, %s', async (mode) => {
    const entities = range(1, 30).map((n) => {
      const columns = { id: { type: Number, primary: true }, text: { type: String } }
      const schema = new EntitySchema({ name: `thing${n}`, columns })
      registerSearchable(schema, { fields: ['text'] })
      return schema
    })
    const warned = vi.spyOn(process, 'emitWarning')
    onTestFinished(() => warned.mockRestore())
    const options = { ...external().options, pollInterval: 20, queue: mode !== 'inline' }
    const { dataSource, scout, connect } = await setup(kind, entities, options)
    await scout.sync()
    const other = await connect()
    const queries = vi.spyOn(databaseOf(dataSource), 'query')
    if (options.queue) void scout.work()
    await expect.poll(() => queries.mock.calls.length, PATIENT).toBeGreaterThan(5)
    const texts = new Set(queries.mock.calls.map(([sql]) => sql((value) => value)))
    expect([...texts]).toEqual([expect.stringMatching(/thing1 .*thing30 /s)])

    const indexed = []
    scout.on('indexed', ({ entity }) => indexed.push(entity))
    await other.query("INSERT INTO thing30 VALUES (1, 'walnut')")
    await expect.poll(() => indexed, PATIENT).toEqual(['thing30'])
    await scout.searchAcross('walnut').signal(new AbortController().signal).get()
    expect(warned).not.toHaveBeenCalled()
  })
})

describe.each(databaseKinds())('a bad day on %s', (kind) => {
  it('searches a read-only database with one error, and indexes again when it takes writes', async () => {
    const Note = noteSchema()
    const { dataSource, manager, scout, connect, expectErrors } = await setup(kind, [Note], QUIET, { poolSize: 1 })
    const errors = expectErrors()
    await manager.insert(Note, { id: 1, text: 'walnut' })
    await scout.sync()
    const other = await connect()
    const readOnly = (on) =>
      ({
        sqlite: `PRAGMA query_only = ${on}`,
        postgres: `SET default_transaction_read_only = ${on}`,
      })[kind] ?? `SET SESSION TRANSACTION READ ${on ? 'ONLY' : 'WRITE'}`
    await dataSource.query(readOnly(true))
    await other.manager.insert(Note, { id: 2, text: 'walnut' })
    await dataSource.query('SELECT 1')
    const writes = vi.spyOn(databaseOf(dataSource), 'write')
    for (const _ of range(1, 100)) expect(await scout.search(Note, 'walnut').keys()).toEqual([1])
    expect(errors).toMatchObject([{ code: 'SYNC_FAILED', message: expect.stringContaining('queue: true') }])
    expect(writes.mock.calls.length).toBeLessThan(15)

    await dataSource.query(readOnly(false))
    await manager.insert(Note, { id: 3, text: 'walnut' })
    expect(await scout.search(Note, 'walnut').keys()).toEqual([1, 2, 3])
  })

  it.each([false, true])('finds its tables straight after synchronize(true), with queue: %s', async (queue) => {
    const Note = noteSchema()
    const { dataSource, scout, expectErrors } = await setup(kind, [Note], { pollInterval: 2, queue })
    expectErrors()
    for (const id of range(1, 8)) {
      await dataSource.synchronize(true)
      expect(await scout.search(Note).keys()).toEqual([])
      await dataSource.manager.insert(Note, { id, text: 'walnut' })
    }
  })

  it('does not take the failure of a drain that began before a write for its own', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    const { manager, scout, expectErrors } = await setup(kind, [Note], { ...options, ...QUIET })
    expectErrors()
    let fail: (error: Error) => void
    vi.spyOn(engine, 'upsert').mockImplementationOnce(() => new Promise((_, reject) => (fail = reject)))
    await manager.insert(Note, { id: 1, text: 'walnut' })
    await expect.poll(() => fail, PATIENT).toBeDefined()
    await manager.insert(Note, { id: 2, text: 'walnut' })
    const keys = scout.search(Note).keys()
    await sleep(20)
    fail(new Error('gone'))
    expect(await keys).toEqual([1, 2])
  })
})

describe('an engine that is down', () => {
  it.each([
    ['fallbackDriver', { fallbackDriver: 'index' }, (search) => search],
    ['fallback()', {}, (search) => search.fallback({ driver: 'collection' })],
  ])('is left alone by searches with %s, until a probe finds it back', async (_, settings, withFallback) => {
    const Note = noteSchema()
    const { engine, options } = external()
    const { manager, scout, expectErrors } = await setup('sqlite', [Note], { ...options, ...QUIET, ...settings })
    expectErrors()
    const [searches, upserts] = ['search', 'upsert'].map((method) =>
      vi.spyOn(engine, method).mockRejectedValue(new EngineError('down')),
    )
    const page = () => withFallback(scout.search(Note, 'walnut')).paginate()
    for (const id of range(1, 30)) {
      await manager.insert(Note, { id, text: 'walnut' })
      expect((await page()).total).toBe(id)
    }
    expect(searches.mock.calls.filter(([, request]) => request.text)).toHaveLength(3)
    expect(upserts.mock.calls.length).toBeLessThan(3)

    for (const spy of [searches, upserts]) spy.mockRestore()
    await expect.poll(async () => (await page()).answeredBy.driver, PATIENT).toBe('memory')
    expect((await page()).total).toBe(30)
  })

  it('holds up one search with a write that hangs, and no more', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    const { manager, scout } = await setup('sqlite', [Note], { ...options, ...QUIET })
    const upsert = engine.upsert.bind(engine)
    let answer: () => void
    const hanging = new Promise<void>((resolve) => (answer = resolve))
    engine.upsert = (...args) => hanging.then(() => upsert(...args))
    await manager.insert(Note, { id: 1, text: 'walnut' })
    expect(await scout.search(Note).keys()).toEqual([])
    vi.useFakeTimers({ toFake: ['setTimeout'] })
    expect(await scout.search(Note).keys().finally(vi.useRealTimers)).toEqual([])
    answer()
    await scout.sync()
    expect(await scout.search(Note).keys()).toEqual([1])
  })
})
