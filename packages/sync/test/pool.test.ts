import { AsyncLocalStorage } from 'node:async_hooks'
import { databaseKinds } from '@typeorm-scout/test-servers'
import { describe, expect, it, vi } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { external, openDatabase, QUIET, range, setup } from '../../core/test/support/setup.js'

/** As many transactions as there are connections each write a row, wait for the others, and do some work. */
function holdingThePool(dataSource, Note, size, work) {
  let begun = 0
  let allBegun: () => void
  const together = new Promise<void>((resolve) => {
    allBegun = resolve
  })
  const request = (id) =>
    dataSource.transaction(async (manager) => {
      await manager.insert(Note, { id, text: 'walnut uncommitted' })
      if (++begun === size) allBegun()
      await together
      const result = await work(manager)
      // Nobody commits before all have answered.
      begun--
      await expect.poll(() => begun, { timeout: 60_000 }).toBe(0)
      return result
    })
  return Promise.all(range(101, 100 + size).map(request))
}

async function connections(dataSource) {
  const [{ count }] = await dataSource.query(
    dataSource.options.type === 'postgres'
      ? "SELECT COUNT(*) AS count FROM pg_stat_activity WHERE datname = current_database() AND backend_type = 'client backend'"
      : 'SELECT COUNT(*) AS count FROM information_schema.processlist WHERE db = DATABASE()',
  )
  return Number(count)
}

const idsOf = (notes) => notes.map(({ id }) => id)

describe.each(databaseKinds().filter((kind) => kind !== 'sqlite'))('the pool on %s', (kind) => {
  const DRIVERS = ['index', 'database', 'collection', 'memory']

  it.each(DRIVERS.flatMap((driver) => [1, 4].map((size) => [driver, size])))(
    'lets %s answer in %i transactions that hold every connection, with committed rows alone',
    async (driver, poolSize) => {
      const Note = noteSchema()
      const options = { ...external().options, ...QUIET, driver }
      const { dataSource, manager, scout } = await setup(kind, [Note], options, { poolSize })
      await manager.insert(Note, { id: 1, text: 'walnut' })
      const search = () => scout.search(Note, 'walnut').whereSearchable((query) => query.where('1 = 1'))
      const found = await holdingThePool(dataSource, Note, poolSize, async () => idsOf(await search().get()))
      expect(found).toEqual(Array(poolSize).fill([1]))
      expect(await search().count()).toBe(1 + poolSize)
    },
  )

  it('answers with replication, and with a pool that is sized in extra and refuses to wait', async () => {
    const Note = noteSchema()
    const { database, start } = await openDatabase(kind, [Note])
    const { type, ...server } = database.options
    const extra = kind === 'postgres' ? { max: 2 } : { connectionLimit: 2, waitForConnections: false }
    for (const options of [{ replication: { master: server, slaves: [server] }, poolSize: 2 }, { extra }]) {
      const dataSource = await database.open({ entities: [Note], synchronize: false, ...options })
      await dataSource.query('DELETE FROM notes')
      await dataSource.manager.insert(Note, { id: 1, text: 'walnut' })
      const scout = await start({ dataSource, queue: true })
      await scout.import(Note)
      const found = await holdingThePool(dataSource, Note, 2, async () => idsOf(await scout.search(Note).get()))
      expect(found).toEqual([[1], [1]])
      await scout.close()
    }
  })

  it.each(['Scout', 'DataSource'])('closes its own connections with the %s', async (closed) => {
    const Note = noteSchema()
    const { dataSource, scout, connect } = await setup(kind, [Note], { queue: true }, { poolSize: 1 })
    const other = await connect()
    const before = await connections(other)
    // So that they do not close for being idle.
    const { setTimeout: real } = globalThis
    const timers = vi
      .spyOn(globalThis, 'setTimeout')
      .mockImplementation((work, ms, ...rest) => real(work, ms === 2000 ? 2 ** 30 : ms, ...rest))
    await holdingThePool(dataSource, Note, 1, () => scout.search(Note).get()).finally(() => timers.mockRestore())
    expect(await connections(other)).toBeOneOf([before + 1, before + 2])
    await (closed === 'Scout' ? scout.close() : dataSource.destroy())
    await expect.poll(() => connections(other), { timeout: 20_000 }).toBe(closed === 'Scout' ? before : before - 1)
  })

  it('loads hits in an ambient transaction, and indexes outside it', async () => {
    const ambient = new AsyncLocalStorage()
    const hookSaw = []
    const toSearchableArray = (note) => {
      hookSaw.push(ambient.getStore())
      return note
    }
    const Note = noteSchema({ fields: ['text'], toSearchableArray })
    const { dataSource, scout, connect } = await setup(kind, [Note], QUIET, { poolSize: 2 })
    // What typeorm-transactional does.
    const create = dataSource.createQueryBuilder.bind(dataSource)
    dataSource.createQueryBuilder = (target, alias, runner) => create(target, alias, runner ?? ambient.getStore())
    await scout.sync()
    const other = await connect()
    const found = await holdingThePool(dataSource, Note, 1, async (manager) => {
      await other.manager.insert(Note, { id: 1, text: 'walnut' })
      return ambient.run(manager.queryRunner, async () => {
        await manager.update(Note, 1, { stars: 5 })
        return scout.search(Note, 'walnut').get()
      })
    })
    expect(found).toEqual([[{ id: 1, text: 'walnut', stars: 5 }]])
    expect(new Set(hookSaw)).toEqual(new Set([undefined]))
  })

  it('keeps to the one runner that a test tool hands out', async () => {
    const Note = noteSchema()
    const { dataSource, manager, scout } = await setup(kind, [Note], QUIET, { poolSize: 1 })
    await scout.sync()
    const runner = dataSource.createQueryRunner()
    await runner.startTransaction()
    const spies = [
      vi.spyOn(runner, 'release').mockResolvedValue(),
      vi.spyOn(dataSource, 'createQueryRunner').mockReturnValue(runner),
    ]
    await manager.insert(Note, { id: 1, text: 'walnut' })
    expect(idsOf(await scout.search(Note, 'walnut').get())).toEqual([1])
    await scout.sync()
    await runner.rollbackTransaction()
    for (const spy of spies) spy.mockRestore()
    await runner.release()
    expect(await scout.search(Note, 'walnut').count()).toBe(0)
  })
})
