import { randomBytes } from 'node:crypto'
import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it, onTestFinished } from 'vitest'
import { registerSearchable } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { QUIET, setup } from '../../core/test/support/setup.js'

const PATIENT = { timeout: 20_000 }
const LOOK_REFUSED = 'ER_SUBQUERY_NO_1_ROW'
const WITHDRAWN = 'ER_QUERY_INTERRUPTED'

/** Two watched tables, of which `notes` has lost two triggers, and an account of its own that is to restore them with a pool of one. */
async function damaged({ rights = 'ALL', mayLook = true } = {}) {
  const Note = noteSchema()
  const Memo = new EntitySchema({
    name: 'memos',
    columns: { id: { type: Number, primary: true }, text: { type: String } },
  })
  registerSearchable(Memo, { fields: ['text'] })
  const entities = [Note, Memo]
  const { scout, database, dataSource, manager, start } = await setup('mysql', entities, QUIET)
  await scout.close()
  const triggers = async () =>
    (await manager.query("SHOW TRIGGERS LIKE 'notes'"))
      .map((row) => row.Trigger)
      .filter((name) => name.startsWith('scout_'))
  for (const name of (await triggers()).slice(1)) await manager.query(`DROP TRIGGER ${name}`)

  const user = `u${randomBytes(6).toString('hex')}`
  await manager.query(`CREATE USER ${user}`)
  await manager.query(`GRANT SUPER ON *.* TO ${user}`)
  await manager.query(`GRANT ${rights} ON ${dataSource.driver.database}.* TO ${user}`)
  if (mayLook) await manager.query(`GRANT SELECT ON performance_schema.* TO ${user}`)
  const url = Object.assign(new URL(database.options.url), { username: user }).href
  const own = await database.open({ entities, synchronize: false, url, poolSize: 1 })
  const count = async (sql, name) => Number((await manager.query(sql, [user, name]))[0]?.n ?? 0)
  return {
    manager,
    own,
    triggers,
    restore: () => start({ ...QUIET, dataSource: own }),
    errors: (name) =>
      count(
        'SELECT SUM_ERROR_RAISED AS n FROM performance_schema.events_errors_summary_by_user_by_error WHERE USER = ? AND ERROR_NAME = ?',
        name,
      ),
    locksTaken: () =>
      count(
        'SELECT COUNT_STAR - SUM_ERRORS AS n FROM performance_schema.events_statements_summary_by_user_by_event_name WHERE USER = ? AND EVENT_NAME = ?',
        'statement/sql/lock_tables',
      ),
    async transaction(first) {
      const runner = dataSource.createQueryRunner()
      onTestFinished(async () => {
        if (runner.isTransactionActive) await runner.rollbackTransaction()
        await runner.release()
      })
      await runner.startTransaction()
      await runner.query(first)
      return runner
    },
  }
}

describe.runIf(databaseKinds().includes('mysql'))("changing a table's triggers on mysql", () => {
  it('takes one lock for all of them, and leaves a pool of one unlocked', async () => {
    const { restore, triggers, locksTaken, own } = await damaged()
    await restore()
    await own.query("INSERT INTO memos VALUES (1, 'memo')")
    expect(await triggers()).toHaveLength(3)
    await expect.poll(locksTaken, PATIENT).toBe(1)
  })

  it('works without the LOCK TABLES privilege', async () => {
    const { restore, triggers, locksTaken } = await damaged({ rights: 'SELECT, INSERT, UPDATE, DELETE, TRIGGER' })
    await restore()
    expect([(await triggers()).length, await locksTaken()]).toEqual([3, 0])
  })

  it('does not deadlock a transaction that has written another watched table, and then writes this one', async () => {
    const { restore, transaction, errors, triggers } = await damaged()
    const open = await transaction("INSERT INTO memos VALUES (1, 'memo')")
    const restoring = restore()
    await expect.poll(() => errors(LOOK_REFUSED), PATIENT).toBeGreaterThan(0)
    await open.query("INSERT INTO notes (id, text) VALUES (1, 'note')")
    await open.commitTransaction()
    const scout = await restoring
    await scout.sync()
    expect([(await triggers()).length, await scout.search('Note', 'note').keys()]).toEqual([3, [1]])
  })

  it('goes on without the lock if another watched table is never free', async () => {
    const { restore, transaction, triggers, locksTaken } = await damaged()
    await transaction("INSERT INTO memos VALUES (1, 'memo')")
    await restore()
    expect([(await triggers()).length, await locksTaken()]).toEqual([3, 0])
  })

  it('withdraws a request that waits for a transaction which the look did not find', async () => {
    const { manager, restore, transaction, errors, triggers } = await damaged()
    await manager.query('CREATE TABLE audit (id int)')
    await manager.query('CREATE TRIGGER audited AFTER INSERT ON notes FOR EACH ROW INSERT INTO audit VALUES (NEW.id)')
    await transaction('INSERT INTO audit VALUES (0)')
    await restore()
    expect(await triggers()).toHaveLength(3)
    expect(await errors(WITHDRAWN)).toBeGreaterThan(0)
  })

  it('withdraws a request that waits, if it may not look', async () => {
    const { restore, transaction, errors, triggers } = await damaged({ mayLook: false })
    const open = await transaction('SELECT * FROM notes')
    const restoring = restore()
    await expect.poll(() => errors(WITHDRAWN), PATIENT).toBeGreaterThan(0)
    await open.commitTransaction()
    await restoring
    expect(await triggers()).toHaveLength(3)
  })
})
