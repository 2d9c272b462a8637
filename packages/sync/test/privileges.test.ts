import { randomBytes } from 'node:crypto'
import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { dropTriggers, QUIET, setup } from '../../core/test/support/setup.js'

const SERVERS = databaseKinds().filter((kind) => kind !== 'sqlite')

/** A new account with some rights on the test's database, and a DataSource that uses it. */
async function account({ database, manager, dataSource }, rights: string, entities) {
  const name = `u${randomBytes(6).toString('hex')}`
  const all = database.kind === 'postgres' ? 'ALL TABLES IN SCHEMA public' : `${dataSource.driver.database}.*`
  await manager.query(`CREATE USER ${name}`)
  await manager.query(`GRANT ${rights} ON ${all} TO ${name}`)
  const url = Object.assign(new URL(database.options.url), { username: name }).href
  return { name, dataSource: await database.open({ entities, synchronize: false, url }) }
}

describe.each(SERVERS)('a user who may only read on %s', (kind) => {
  it('starts, searches and is told that it cannot index', async () => {
    const Note = noteSchema()
    const opened = await setup(kind, [Note], QUIET)
    await opened.manager.insert(Note, { id: 1, text: 'walnut' })
    await opened.scout.sync()
    expect((await opened.scout.status())[0]).not.toHaveProperty('hazards')
    await opened.scout.close()
    const { dataSource } = await account(opened, 'SELECT', [Note])
    for (const migrate of [false, true]) {
      const reader = await opened.start({ ...QUIET, dataSource, migrate })
      expect(await reader.search(Note, 'walnut').keys()).toEqual([1])
      expect((await reader.status())[0].hazards).toEqual([expect.stringContaining('cannot index')])
      await reader.close()
    }
    await dropTriggers(opened.dataSource)
    await expect(opened.start({ dataSource, migrate: false })).rejects.toMatchObject({ code: 'MIGRATION_NEEDED' })
  })
})

describe.each(SERVERS.filter(speaksMysql))('triggers on %s', (kind) => {
  const byDeployer = async () => {
    const Note = noteSchema()
    const opened = await setup(kind, [Note], { ...QUIET, queue: true })
    await dropTriggers(await opened.connect())
    return { ...opened, Note, deployer: await account(opened, 'ALL', [Note]) }
  }

  it.runIf(kind === 'mariadb')('whose definer is dropped are reported, and replaced at the next start', async () => {
    const { scout, start, manager, deployer, Note, connect } = await byDeployer()
    await (await start({ ...QUIET, dataSource: deployer.dataSource })).close()
    await (await connect()).query(`DROP USER ${deployer.name}`)
    expect((await scout.status())[0].hazards).toEqual([expect.stringContaining(`run as ${deployer.name}@%`)])
    const again = await start(QUIET)
    await manager.insert(Note, { id: 1, text: 'written' })
    await again.sync()
    expect(await again.search(Note).keys()).toEqual([1])
  })

  it.runIf(kind === 'mysql')('need more than TRIGGER with binary logging on, and the error says so', async () => {
    const { start, deployer } = await byDeployer()
    await expect(start({ dataSource: deployer.dataSource })).rejects.toThrow('log_bin_trust_function_creators')
  })
})

describe.runIf(SERVERS.includes('postgres'))('row-level security', () => {
  async function secured() {
    const id = { type: Number, primary: true } as const
    const Owner = new EntitySchema({ name: 'Owner', tableName: 'owners', columns: { id, name: { type: String } } })
    const Memo = new EntitySchema({
      name: 'Memo',
      tableName: 'memos',
      columns: { id, text: { type: String } },
      relations: { owner: { type: 'many-to-one', target: 'Owner' } },
    })
    registerSearchable(Memo, { fields: ['text', 'owner.name'] })
    const opened = await setup('postgres', [Owner, Memo], { ...QUIET, queue: true })
    await opened.manager.save(Owner, { id: 1, name: 'ada' })
    await opened.manager.save(
      Memo,
      [1, 2].map((id) => ({ id, text: 'merger', owner: { id: 1 } })),
    )
    await opened.scout.sync()
    const tenant = await account(opened, 'ALL', [Owner, Memo])
    const other = await opened.connect()
    const secure = (table, policy) =>
      other.query(`ALTER TABLE ${table} ENABLE ROW LEVEL SECURITY; CREATE POLICY own ON ${table} USING (${policy})`)
    const asTenant = (options = {}) => opened.start({ ...QUIET, dataSource: tenant.dataSource, ...options })
    return { ...opened, Memo, tenant, other, secure, asTenant }
  }

  it.each(['memos', 'owners'])('on %s is refused at the start, in both capture modes', async (table) => {
    const { secure, asTenant } = await secured()
    await secure(table, 'id = 1')
    for (const capture of ['triggers', 'subscriber'])
      await expect(asTenant({ capture })).rejects.toThrow(`Row-level security hides rows of "${table}"`)
  })

  it('holds on the database engine', async () => {
    const { secure, asTenant, Memo } = await secured()
    await secure('memos', 'id = 1')
    const scout = await asTenant({ driver: 'database', migrate: false })
    expect(await scout.search(Memo, 'merger').paginate()).toMatchObject({ total: 1, items: [{ id: 1 }] })
  })

  it('that hides nothing is accepted, and the owner is told who can read the index', async () => {
    const { secure, asTenant, Memo, scout, tenant } = await secured()
    await secure('memos', 'true')
    expect(await (await asTenant()).search(Memo, 'merger').count()).toBe(2)
    expect((await scout.status())[0].hazards).toEqual([expect.stringContaining(`${tenant.name} can read Scout's`)])
  })

  it('that begins later stops searches and indexing, until it is gone', async () => {
    const { secure, asTenant, Memo, other, expectErrors } = await secured()
    expectErrors()
    const scout = await asTenant()
    await secure('owners', 'false')
    await expect(scout.import(Memo)).rejects.toThrow('Row-level security')
    await other.query("UPDATE memos SET text = 'plan'")
    await expect(scout.sync()).rejects.toThrow('Row-level security')
    await expect(scout.search(Memo, 'merger').count()).rejects.toThrow('Row-level security')
    await other.query('ALTER TABLE owners DISABLE ROW LEVEL SECURITY')
    await scout.verify(Memo)
    expect(await scout.search(Memo, 'plan ada').count()).toBe(2)
  })
})
