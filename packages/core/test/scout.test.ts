import { databaseKinds } from '@typeorm-scout/test-servers'
import { DataSource } from 'typeorm'
import { describe, expect, it, vi } from 'vitest'
import { BLOG, Post, Tag } from './support/blog.js'
import { noteSchema } from './support/notes.js'
import { createScout, external, openDatabase, QUIET, scoutObjects, setup } from './support/setup.js'

describe.each(databaseKinds())('installation on %s', (kind) => {
  it('lets several processes start at once, and changes nothing at the next start', async () => {
    const { start, connect, dataSource, manager } = await openDatabase(kind, BLOG)
    const dataSources = await Promise.all([connect(), connect(), connect()])
    const [first] = await Promise.all(dataSources.map((each) => start({ dataSource: each })))
    const objects = await scoutObjects(dataSource)
    await start({ migrate: false })
    expect(await scoutObjects(dataSource)).toEqual(objects)
    await manager.save(Post, { title: 'shared' })
    await first.sync()
    expect(await first.search(Post, 'shared').count()).toBe(1)
  })

  it('only checks with migrate: false', async () => {
    const { start, dataSource } = await openDatabase(kind, BLOG)
    await expect(start({ migrate: false })).rejects.toMatchObject({
      code: 'MIGRATION_NEEDED',
      message: expect.stringContaining('scout make-migration'),
    })
    expect(await scoutObjects(dataSource)).toEqual([])
  })

  it('says so when the table of an entity is missing', async () => {
    const { start } = await openDatabase(kind, [noteSchema()], { synchronize: false })
    await expect(start()).rejects.toThrow("The entities' own tables must exist first")
  })

  it('refuses tables from a later release', async () => {
    const { start, manager, scout } = await setup(kind, [noteSchema()])
    await scout.close()
    await manager.query("UPDATE scout_meta SET value = '2' WHERE name = 'format'")
    await expect(start()).rejects.toMatchObject({ code: 'STORAGE_TOO_NEW' })
  })

  it('keeps its tables through synchronize, and out of generated migrations', async () => {
    const Note = noteSchema()
    const { scout, dataSource, manager } = await setup(kind, [Note], { tablePrefix: 'find_' })
    await manager.insert(Note, { id: 1, text: 'kept' })
    await dataSource.synchronize()
    expect((await dataSource.driver.createSchemaBuilder().log()).upQueries).toEqual([])
    expect([await scout.search(Note, 'kept').count(), await scoutObjects(dataSource)]).toEqual([1, []])
    expect(await manager.query("SELECT value FROM find_meta WHERE name = 'format'")).toEqual([{ value: '1' }])
  })

  it('makes no table or trigger for engines that read the rows', async () => {
    const Note = noteSchema()
    const { start, manager, dataSource } = await openDatabase(kind, [Note])
    await manager.insert(Note, { id: 1, text: 'there' })
    const [collection, nothing] = [await start({ driver: 'collection' }), await start({ driver: 'null' })]
    expect(await nothing.import(Note)).toEqual({ rows: 0, resumed: false })
    expect([await collection.search(Note, 'there').count(), await nothing.search(Note, 'there').get()]).toEqual([1, []])
    expect(await nothing.search(Note).facets('id').paginate()).toMatchObject({ total: 0, facets: { id: [] } })
    expect(await scoutObjects(dataSource)).toEqual([])
  })
})

describe('createScout', () => {
  const driverOf = async (options, Note = noteSchema()) =>
    (await (await setup('sqlite', [Note], options)).scout.status())[0]

  it('takes the driver from the entity, the option, SCOUT_DRIVER or the default, in that order', async () => {
    const env = { SCOUT_DRIVER: ' Collection\r', SCOUT_PREFIX: 'dev_ ' }
    expect(await driverOf({ env: { SCOUT_DRIVER: '' } })).toMatchObject({ driver: 'index', index: 'notes' })
    expect(await driverOf({ env })).toMatchObject({ driver: 'collection', index: 'dev_notes' })
    expect(await driverOf({ env, driver: 'NULL', prefix: '' })).toMatchObject({ driver: 'null', index: 'notes' })
    expect(await driverOf({ env, driver: 'null' }, noteSchema({ driver: 'Index' }))).toMatchObject({ driver: 'index' })
  })

  it('reads process.env unless it is given another', async () => {
    vi.stubEnv('SCOUT_DRIVER', 'null')
    const status = await driverOf({ env: undefined }).finally(() => vi.unstubAllEnvs())
    expect(status.driver).toBe('null')
  })

  it.each([
    [{ env: { SCOUT_DRIVER: 'colection' } }, 'UNKNOWN_DRIVER', 'Did you mean "collection"?'],
    [{ env: { SCOUT_QUEUE: 'sometimes' } }, 'INVALID_CONFIGURATION', 'SCOUT_QUEUE is "sometimes". Give true or false.'],
    [{ dirver: 'index' }, 'INVALID_CONFIGURATION', 'Did you mean "driver"?'],
    [{ tablePrefix: 'a"b' }, 'INVALID_CONFIGURATION', 'tablePrefix is'],
    [{ capture: 'events' }, 'INVALID_CONFIGURATION', '"triggers" or "subscriber"'],
    [{ pollInterval: 0 }, 'INVALID_CONFIGURATION', 'pollInterval is 0'],
    [{ driver: 'mine', drivers: { mine: () => ({}) } }, 'INVALID_CONFIGURATION', 'did not return an engine'],
    [{ dataSource: undefined }, 'INVALID_CONFIGURATION', 'createScout({ dataSource })'],
  ])('refuses %j', async (options, code, message) => {
    await expect(driverOf(options)).rejects.toMatchObject({ code, message: expect.stringContaining(message) })
  })

  it('needs an initialised DataSource', async () => {
    await expect(
      createScout({ dataSource: new DataSource({ type: 'better-sqlite3', database: ':memory:' }) }),
    ).rejects.toThrow('dataSource.initialize()')
  })
})

describe('a Scout', () => {
  it('tells an entity that is not searchable from one that is not mapped', async () => {
    const { scout } = await setup('sqlite', BLOG)
    expect(() => scout.search(Tag)).toThrow('Tag is not searchable. Put @Searchable() on it')
    expect(() => scout.search(class Stray {})).toThrow('It is not among the entities of the DataSource')
    await expect(scout.searchable({ id: 1 })).rejects.toThrow('searchable(Post, rows)')
    await expect(scout.searchable(new Post())).rejects.toThrow('Pass a saved entity')
  })

  it('indexes its last writes as it closes, and then refuses work', async () => {
    const Note = noteSchema()
    const { engine, options } = external()
    engine.close = vi.fn()
    const { scout, manager, dataSource } = await setup('sqlite', [Note], { ...options, ...QUIET })
    await manager.insert(Note, { id: 1, text: 'last' })
    await Promise.all([scout.close(), scout.close()])
    expect([
      [...engine.documents({ name: 'notes' }).keys()],
      dataSource.subscribers,
      engine.close.mock.calls.length,
    ]).toEqual([['1'], [], 1])
    for (const call of [() => scout.search(Note).get(), () => scout.import(Note), () => scout.sync()]) {
      await expect(call()).rejects.toMatchObject({ code: 'CLOSED' })
    }
  })

  it('is not disturbed by a listener that throws, and lets listeners go', async () => {
    const Note = noteSchema()
    const { scout, manager } = await setup('sqlite', [Note])
    const printed = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const listener = vi.fn(() => {
      throw new Error('oops')
    })
    const stop = scout.on('indexed', listener)
    await manager.insert(Note, { id: 1, text: 'a' })
    await scout.sync()
    stop()
    await manager.insert(Note, { id: 2, text: 'a' })
    expect([await scout.search(Note).count(), listener.mock.calls.length]).toEqual([2, 1])
    expect(printed).toHaveBeenCalledWith('A listener for "indexed" failed: oops', 'ScoutWarning')
    printed.mockRestore()
    expect(() => scout.on('indexd', listener)).toThrow('Did you mean "indexed"?')
  })

  it('warns of an index that nothing has drained for a day', async () => {
    const Note = noteSchema()
    const { scout, manager, start, warnings } = await setup('sqlite', [Note], { prefix: 'old_' })
    await scout.close()
    await manager.insert(Note, { id: 1, text: 'a' })
    await manager.query('UPDATE scout_outbox SET created_at = created_at - 90000000')
    await start()
    await expect
      .poll(() => warnings)
      .toMatchObject([{ code: 'UNUSED_INDEX', message: expect.stringContaining('scout delete-index index:old_notes') }])
  })
})
