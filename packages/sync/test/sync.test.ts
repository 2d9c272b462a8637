import { databaseKinds } from '@typeorm-scout/test-servers'
import { describe, expect, it, vi } from 'vitest'
import { RejectedDocumentsError } from '../../contract/src/index.js'
import { BLOG, Post } from '../../core/test/support/blog.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { dropTriggers, external, insertMany, QUIET, range, setup } from '../../core/test/support/setup.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

describe.each(databaseKinds())('the drain on %s', (kind) => {
  it('indexes a write in the background, without a search', async () => {
    const Note = noteSchema()
    const { manager, scout } = await setup(kind, [Note], QUIET)
    const events = []
    scout.on('indexed', (event) => events.push(event))
    await manager.insert(Note, { id: 1, text: 'a' })
    await expect.poll(() => events, { timeout: 20_000 }).toEqual([{ entity: 'Note', index: 'notes', keys: [1] }])
  })

  it('leaves a queue to the worker, which sees only the last state of a row', async () => {
    const { manager, scout, start, connect } = await setup(kind, BLOG, {
      env: { SCOUT_QUEUE: ' True ' },
      pollInterval: 5,
    })
    await manager.save(Post, [{ title: 'stays' }, { title: 'goes' }])
    await manager.update(Post, 2, { status: 'draft' })
    await sleep(100)
    expect(await scout.search(Post).count()).toBe(0)
    expect((await scout.status())[0]).toMatchObject({
      rows: 2,
      documents: 0,
      backlog: 3,
      lagMs: expect.toSatisfy((lag) => lag >= 90 && lag < 60_000),
    })

    const worker = await start({ dataSource: await connect(), queue: true, pollInterval: 5 })
    const indexed = []
    worker.on('indexed', ({ keys }) => indexed.push(...keys))
    const stop = new AbortController()
    const working = worker.work({ signal: stop.signal })
    await expect.poll(async () => (await scout.status())[0].backlog, { timeout: 20_000 }).toBe(0)
    stop.abort()
    await working
    expect([await scout.search(Post).keys(), indexed]).toEqual([[1], [1]])
  })

  it('never fails a write for the engine, reports the failure, and retries', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    const { manager, scout, expectErrors } = await setup(kind, [Note], { ...options, pollInterval: 10 })
    const errors = expectErrors()
    const broken = ['upsert', 'search'].map((method) =>
      vi.spyOn(engine, method).mockRejectedValue(new Error('connection refused')),
    )
    await manager.save(Note, { id: 1, text: 'patient' })
    await expect(scout.sync()).rejects.toMatchObject({
      code: 'SYNC_FAILED',
      message: expect.stringContaining('connection refused'),
    })
    await expect.poll(() => errors.length, { timeout: 20_000 }).toBeGreaterThan(1)
    expect((await scout.status())[0]).toMatchObject({
      state: 'unreachable',
      backlog: 1,
      failed: 0,
      error: 'connection refused',
    })
    for (const spy of broken) spy.mockRestore()
    await expect
      .poll(async () => (await scout.status())[0], { timeout: 40_000 })
      .toMatchObject({ state: 'ready', documents: 1, backlog: 0, error: null })
  })

  it('sets aside a row whose hook throws, blocks nothing, and replays it', async () => {
    let broken = true
    const toSearchableArray = (note) => (broken && note.text === 'poison' ? JSON.parse('{') : note)
    const Note = noteSchema({ fields: ['text'], toSearchableArray })
    const { manager, scout, expectErrors } = await setup(kind, [Note], QUIET)
    const errors = expectErrors()
    await manager.insert(Note, [
      { id: 1, text: 'fine' },
      { id: 2, text: 'poison' },
      { id: 3, text: 'fine' },
    ])
    expect(await scout.search(Note).keys()).toEqual([1, 3])
    expect(errors).toMatchObject([
      { code: 'DOCUMENTS_REJECTED', message: expect.stringMatching(/^Cannot index Note 2: .*JSON/) },
    ])
    await expect(scout.sync()).rejects.toBeInstanceOf(RejectedDocumentsError)
    expect((await scout.status())[0]).toMatchObject({
      backlog: 0,
      failed: 1,
      failures: [{ key: 2, attempts: 2, reason: expect.stringContaining('JSON') }],
    })
    broken = false
    await scout.sync()
    expect([await scout.search(Note).keys(), (await scout.status())[0].failed]).toEqual([[1, 2, 3], 0])
  })

  it('retries a row that was set aside by itself, and forgets the failure when the row is mended', async () => {
    const Note = noteSchema({ fields: ['text'], filterable: ['text'], types: { text: 'number' } })
    const { manager, scout, expectErrors } = await setup(kind, [Note], { pollInterval: 20 })
    expectErrors()
    await manager.insert(Note, { id: 1, text: 'many' })
    await expect
      .poll(async () => (await scout.status())[0].failures[0], { timeout: 20_000 })
      .toMatchObject({ attempts: 2, reason: expect.stringContaining('must be a number') })
    await manager.update(Note, 1, { text: '12' })
    expect([await scout.search(Note).where('text', 12).keys(), (await scout.status())[0].failed]).toEqual([[1], 0])
  })

  it('finds the one document that makes an engine fail its whole batch', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    const { manager, scout } = await setup(kind, [Note], { ...options, queue: true })
    const upsert = engine.upsert.bind(engine)
    engine.upsert = (index, documents) =>
      documents.some(({ key }) => key === '37') ? Promise.reject(new Error('too large')) : upsert(index, documents)
    await insertMany(
      manager,
      Note,
      range(1, 100).map((id) => ({ id, text: 'x' })),
    )
    for (const code of ['SYNC_FAILED', 'SYNC_FAILED', 'DOCUMENTS_REJECTED'])
      await expect(scout.sync()).rejects.toMatchObject({ code })
    expect((await scout.status())[0]).toMatchObject({
      documents: 99,
      backlog: 0,
      failures: [{ key: 37, reason: 'too large' }],
    })
  })

  it('mends an older document that a stalled process writes over a newer one', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    const { manager, scout: stalled, start, connect } = await setup(kind, [Note], { ...options, queue: true })
    const other = await start({ ...options, queue: true, dataSource: await connect() })
    await manager.insert(Note, { id: 1, text: 'older' })
    const upsert = engine.upsert.bind(engine)
    vi.spyOn(engine, 'upsert').mockImplementationOnce(async (index, documents) => {
      await manager.query('UPDATE scout_indexes SET lease_until = 0')
      await manager.update(Note, 1, { text: 'newer' })
      await other.sync()
      await upsert(index, documents)
    })
    await stalled.sync()
    await other.sync()
    expect([await other.search(Note, 'newer').count(), await other.search(Note, 'older').count()]).toEqual([1, 0])
  })

  it('lets one process write at a time, and keeps its lease through a slow engine call', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    const settings = { ...options, queue: true, leaseDuration: 900 }
    const { manager, scout, start, connect } = await setup(kind, [Note], settings)
    const other = await start({ ...settings, dataSource: await connect() })
    await manager.insert(Note, { id: 1, text: 'once' })
    const upsert = engine.upsert.bind(engine)
    const spy = vi.spyOn(engine, 'upsert').mockImplementation((...args) => sleep(2000).then(() => upsert(...args)))
    await Promise.all(
      [scout, other].map((each) => each.sync().then(async () => expect(await each.search(Note).count()).toBe(1))),
    )
    expect(spy).toHaveBeenCalledTimes(1)
  })

  it('makes an index again that was dropped under it, and says that it needs an import', async () => {
    const Note = noteSchema()
    const { manager, scout, connect, warnings } = await setup(kind, [Note], { queue: true })
    await manager.insert(Note, { id: 1, text: 'lost' })
    await scout.sync()
    await (await connect()).query('DELETE FROM scout_index_manifests')
    await expect(scout.search(Note).keys()).rejects.toMatchObject({ code: 'INDEX_MISSING' })
    await manager.insert(Note, { id: 2, text: 'new' })
    await scout.sync()
    expect(warnings).toMatchObject([{ code: 'IMPORT_NEEDED', message: expect.stringContaining('scout import Note') }])
    expect((await scout.status())[0]).toMatchObject({ state: 'import needed', documents: 1 })
  })

  it('skips, reports and repairs a key whose row is gone', async () => {
    const Note = noteSchema()
    const { manager, scout, connect, warnings } = await setup(kind, [Note], QUIET)
    await manager.insert(
      Note,
      range(1, 3).map((id) => ({ id, text: 'x' })),
    )
    await scout.sync()
    const other = await connect()
    await dropTriggers(other)
    await other.query('DELETE FROM notes WHERE id = 1')
    expect(await scout.search(Note).paginate({ perPage: 2 })).toMatchObject({ items: [{ id: 2 }, { id: 3 }], total: 2 })
    expect([await scout.search(Note).keys(), warnings.map(({ code }) => code)]).toEqual([[2, 3], ['ROWS_GONE']])
  })

  it('verifies and repairs missing, stale and orphaned documents', async () => {
    const Note = noteSchema({ fields: ['text'], filterable: ['stars'], shouldBeSearchable: (note) => note.stars >= 0 })
    const { manager, scout } = await setup(kind, [Note], { queue: true })
    await insertMany(
      manager,
      Note,
      range(1, 1200).map((id) => ({ id, text: 'x' })),
    )
    await scout.sync()
    await manager.update(Note, 600, { text: 'y' })
    await manager.update(Note, 601, { stars: 3 })
    await manager.update(Note, 2, { stars: -1 })
    await manager.delete(Note, 1100)
    await manager.insert(Note, { id: 5000, text: 'z' })
    await manager.query('DELETE FROM scout_outbox')
    const differences = { rows: 1200, missing: [5000], stale: [600, 601], orphaned: [2, 1100] }
    expect(await scout.verify(Note)).toEqual(differences)
    expect(await scout.verify(Note, { repair: true })).toEqual(differences)
    expect(await scout.verify(Note)).toEqual({ rows: 1200, missing: [], stale: [], orphaned: [] })
  })
})

describe.each(databaseKinds())('withoutSyncing on %s', (kind) => {
  it('holds the drain back inside its own call only, and loses nothing', async () => {
    const Note = noteSchema()
    const { manager, scout } = await setup(kind, [Note], { pollInterval: 50 })
    await scout.sync()
    const held = deferred()
    const release = deferred()
    const bulk = scout.withoutSyncing(async () => {
      // A poll that began before the hold is let finish.
      await sleep(300)
      await manager.insert(Note, { id: 1, text: 'bulk' })
      await sleep(200)
      held.resolve(await scout.search(Note).count())
      await release.promise
      await manager.insert(Note, { id: 3, text: 'bulk' })
      throw new Error('stop')
    })
    expect(await held.promise).toBe(0)
    await manager.insert(Note, { id: 2, text: 'outside' })
    expect(await scout.search(Note, 'outside').keys()).toEqual([2])
    release.resolve()
    await expect(bulk).rejects.toThrow('stop')
    expect(await scout.search(Note, 'bulk').keys()).toEqual([1, 3])
  })
})

function deferred() {
  const parts = {}
  parts.promise = new Promise((resolve) => Object.assign(parts, { resolve }))
  return parts
}
