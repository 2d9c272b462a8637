import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { dropTriggers, openDatabase, QUIET, setup } from '../../core/test/support/setup.js'
import { dump } from '../../scout/test/storage-format/dump.js'

const SERVERS = databaseKinds().filter((kind) => kind !== 'sqlite')
const CLEAN = { missing: [], stale: [], orphaned: [] }

/** One connection throughout, as one of a pool that stays open. */
async function connection(dataSource) {
  const runner = dataSource.createQueryRunner()
  await runner.connect()
  return runner
}

describe.each(SERVERS)('a write on %s', (kind) => {
  const retype = (type) =>
    kind === 'postgres' ? `ALTER TABLE notes ALTER id TYPE ${type}` : `ALTER TABLE notes MODIFY id ${type}`

  it('is recorded row by row after its key is widened', async () => {
    const Note = noteSchema()
    const { scout, connect, manager } = await setup(kind, [Note], { ...QUIET, queue: true })
    const pooled = await connection(await connect())
    const write = async (id) => {
      await pooled.query(`INSERT INTO notes (id, text) VALUES (${id}, 'a'), (${id + 1}, 'a')`)
      await pooled.query(`UPDATE notes SET text = 'b', id = ${id + 2} WHERE id = ${id}`)
      await pooled.query(`DELETE FROM notes WHERE id = ${id + 1}`)
    }
    await write(1)
    await scout.sync()
    await pooled.query(retype('bigint'))
    await write(11)
    await pooled.release()
    const entries = await manager.query('SELECT source, row_key FROM scout_outbox')
    expect(entries.map(({ source, row_key }) => source + row_key).sort()).toEqual(['11', '11', '12', '12', '13'])
  })

  it('succeeds after its key has become text', async () => {
    const { scout, manager, start, connect } = await setup(kind, [noteSchema()], QUIET)
    await scout.close()
    await manager.query(retype('varchar(20)'))
    await manager.query("INSERT INTO notes (id, text) VALUES ('n-1', 'lettered')")
    const Lettered = noteSchema(undefined, { id: { type: String, primary: true } })
    const again = await start({ ...QUIET, dataSource: await connect([Lettered]) })
    await again.import(Lettered)
    expect(await again.search(Lettered, 'lettered').keys()).toEqual(['n-1'])
  })

  it('succeeds without the outbox, and is found by comparison at the next start', async () => {
    const Note = noteSchema()
    const { scout, manager, start } = await setup(kind, [Note], QUIET)
    await manager.insert(Note, { id: 1, text: 'old' })
    await scout.close()
    await manager.query('DROP TABLE scout_outbox')
    await manager.query('TRUNCATE notes')
    await manager.insert(Note, [
      { id: 2, text: 'new' },
      { id: 3, text: 'new' },
    ])
    await manager.update(Note, 2, { text: 'newer' })
    await manager.delete(Note, 3)
    const again = await start(QUIET)
    await again.sync()
    expect(await again.search(Note).keys()).toEqual([2])
  })

  it('goes on while triggers wait for an open transaction, which is not deadlocked', async () => {
    const Note = noteSchema()
    const { manager, dataSource, start } = await openDatabase(kind, [Note])
    await manager.insert(Note, [
      { id: 1, text: 'a' },
      { id: 2, text: 'b' },
    ])
    const open = await connection(dataSource)
    await open.startTransaction()
    await open.query(kind === 'postgres' ? "UPDATE notes SET text = 'held' WHERE id = 1" : 'SELECT * FROM notes')
    let isStarted = false
    const starting = start(QUIET).then(() => (isStarted = true))
    await expect
      .poll(() => manager.query('SELECT * FROM scout_outbox').catch(() => null), { timeout: 20_000 })
      .toEqual([])
    // Behind DDL that waited without a limit, these would never end.
    for (let stars = 1; stars <= 20; stars++) await manager.update(Note, 2, { stars })
    // A deadlock needs DDL that is waiting at the moment of this write, so DDL gets time to begin.
    await new Promise((resolve) => setTimeout(resolve, 300))
    await open.query("UPDATE notes SET text = 'later' WHERE id = 1")
    expect(isStarted).toBe(false)
    await open.commitTransaction()
    await open.release()
    await starting
  })

  it('keeps the lock timeout of its connection, on which triggers were installed', async () => {
    const { manager, start } = await openDatabase(kind, [noteSchema()], { poolSize: 1 })
    const [set, show] = speaksMysql(kind)
      ? ['SET SESSION lock_wait_timeout = 7', "SELECT CONCAT(@@SESSION.lock_wait_timeout, 's') AS lock_timeout"]
      : ["SET lock_timeout = '7s'", 'SHOW lock_timeout']
    await manager.query(set)
    await start(QUIET)
    expect(await manager.query(show)).toEqual([{ lock_timeout: '7s' }])
  })
})

describe.each(databaseKinds())('triggers on %s that were missing', (kind) => {
  it('lead to a comparison even if something else brings them back', async () => {
    const Note = noteSchema()
    const { scout, manager, dataSource, start } = await setup(kind, [Note], QUIET)
    await scout.close()
    const triggers = (await dump(dataSource)).filter((sql) => /^CREATE (OR REPLACE FUNCTION|TRIGGER)/.test(sql))
    await dropTriggers(dataSource)
    await manager.insert(Note, { id: 1, text: 'unseen' })
    await expect(start({ migrate: false })).rejects.toMatchObject({ code: 'MIGRATION_NEEDED' })
    for (const sql of triggers) await manager.query(sql)
    const again = await start({ ...QUIET, migrate: false })
    await again.sync()
    expect(await again.search(Note).keys()).toEqual([1])
  })
})

describe.runIf(SERVERS.includes('postgres'))('DDL on postgres', () => {
  async function partitioned(options = {}) {
    const Note = noteSchema()
    const opened = await openDatabase('postgres', [Note], { synchronize: false })
    await opened.manager.query(`CREATE TABLE notes (id int PRIMARY KEY, text text, stars int DEFAULT 0) PARTITION BY RANGE (id);
      CREATE TABLE early PARTITION OF notes FOR VALUES FROM (1) TO (3); CREATE TABLE late PARTITION OF notes FOR VALUES FROM (3) TO (5);
      CREATE TABLE loaded (LIKE notes); INSERT INTO loaded VALUES (5, 'oak', 0); INSERT INTO notes VALUES (1, 'oak'), (3, 'oak')`)
    const scout = await opened.start({ ...QUIET, ...options })
    await scout.import(Note)
    return { ...opened, scout, Note }
  }
  const CHANGES = [
    ['ALTER TABLE notes ATTACH PARTITION loaded FOR VALUES FROM (5) TO (7)', [1, 3, 5]],
    ['ALTER TABLE notes DETACH PARTITION early', [3]],
    ['DROP TABLE early', [3]],
    ['TRUNCATE loaded, late', [1]],
    ["ALTER TABLE notes ALTER text TYPE text USING replace(text, 'oak', 'elm')", []],
  ]

  it.each(CHANGES)('is followed at once through the DataSource: %s', async (sql, keys) => {
    const { manager, scout, Note } = await partitioned({ capture: 'subscriber' })
    await manager.query(sql)
    await scout.sync()
    expect(await scout.search(Note, 'oak').keys()).toEqual(keys)
  })

  it.each(CHANGES)('is found at the next start from elsewhere: %s', async (sql, keys) => {
    const { manager, scout, start, Note } = await partitioned()
    await scout.close()
    await manager.query(sql)
    const again = await start(QUIET)
    await again.sync()
    expect(await again.search(Note, 'oak').keys()).toEqual(keys)
  })

  it('starts no comparison if it changes no row of a document', async () => {
    const { manager, scout, start } = await partitioned()
    await scout.close()
    await manager.query('ALTER TABLE notes ADD extra int DEFAULT 1, DROP stars; CREATE INDEX ON notes (text); ANALYZE')
    await start({ ...QUIET, queue: true })
    expect(await manager.query('SELECT source FROM scout_outbox')).toEqual([])
  })

  it('loses no write while the schema has another name', async () => {
    const Note = noteSchema()
    const { scout, connect } = await setup('postgres', [Note], QUIET)
    const other = await connect()
    await other.query(
      "ALTER SCHEMA public RENAME TO store; INSERT INTO store.notes VALUES (1, 'moved'); ALTER SCHEMA store RENAME TO public",
    )
    await scout.sync()
    expect(await scout.search(Note).keys()).toEqual([1])
  })
})

describe.each(SERVERS.filter(speaksMysql))('partition DDL on %s', (kind) => {
  it.each(['TRUNCATE PARTITION early', 'DROP PARTITION early', 'EXCHANGE PARTITION early WITH TABLE loaded'])(
    'is followed: %s',
    async (change) => {
      const Note = noteSchema()
      const { manager, start } = await openDatabase(kind, [Note])
      await manager.query('CREATE TABLE loaded LIKE notes')
      await manager.query(
        'ALTER TABLE notes PARTITION BY RANGE (id) (PARTITION early VALUES LESS THAN (3), PARTITION late VALUES LESS THAN MAXVALUE)',
      )
      const scout = await start(QUIET)
      await manager.insert(Note, [
        { id: 1, text: 'oak' },
        { id: 3, text: 'oak' },
      ])
      await scout.sync()
      await manager.query(`ALTER TABLE notes ${change}`)
      await scout.sync()
      expect(await scout.search(Note).keys()).toEqual([3])
      expect(await scout.verify(Note)).toMatchObject(CLEAN)
    },
  )
})
