import { SyncError } from '@typeorm-scout/contract'
import { compile, type LockedTable, quoteWith, type Sql, type SqlValue } from './database.js'
import { poolsOf } from './driver-pools.js'
import { transactionsAtRisk } from './mysql-locks.js'
import { LOCK_CONFLICTS, TableChange } from './mysql-table-change.js'
import { patiently } from './patience.js'
import { type Execute, PooledDatabase } from './pooled.js'

type Reply = unknown[] | { affectedRows: number }

interface Connection {
  query(text: string, values: SqlValue[], done: (error: Error | null, reply: Reply) => void): void
}

// Lock names are shared by the whole server, and hold 64 characters.
const LOCK = "CONCAT('scout:', LEFT(DATABASE(), 58))"
const LOCK_SECONDS = 120

export class MysqlDatabase extends PooledDatabase<Connection> {
  readonly dialect = 'mysql'
  readonly now = "(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', UTC_TIMESTAMP(3)) DIV 1000)"

  quote(identifier: string): string {
    return quoteWith('`', identifier)
  }

  table(name: string): string {
    return this.quote(name)
  }

  migrate(statements: readonly string[], patienceMs?: number, table?: LockedTable): Promise<void> {
    return this.connected(async (execute, nested) => {
      const [lock] = (await execute(`SELECT GET_LOCK(${LOCK}, ${LOCK_SECONDS}) AS held`)).rows as { held: unknown }[]
      if (Number(lock?.held) !== 1) {
        throw new SyncError(
          'SYNC_FAILED',
          `Another process has been changing Scout's tables for ${LOCK_SECONDS} seconds. Try again when it is done.`,
        )
      }
      try {
        if (patienceMs === undefined) for (const statement of statements) await execute(statement)
        else await this.#giveWay(execute, nested, statements, patienceMs, table)
      } finally {
        await execute(`SELECT RELEASE_LOCK(${LOCK})`)
      }
    })
  }

  #giveWay(
    execute: Execute,
    nested: boolean,
    statements: readonly string[],
    patienceMs: number,
    table: LockedTable | undefined,
  ): Promise<void> {
    return withShortestWait(execute, async (mustWait) => {
      const watched = mustWait ? table : undefined
      // A second connection would wait for the transaction that this one is in.
      if (watched && !nested && (await this.#changeTable(execute, statements, patienceMs, watched))) return
      const isBusy = async (): Promise<boolean> => watched !== undefined && isBeingRead(execute, watched)
      for (const statement of statements)
        await patiently(() => execute(statement), { patienceMs, pauseMs: 10, busyCodes: LOCK_CONFLICTS, isBusy })
    })
  }

  /** On a connection outside the pool, so that none goes back to it locked. False if the server refuses one more. */
  async #changeTable(
    watcher: Execute,
    statements: readonly string[],
    patienceMs: number,
    table: LockedTable,
  ): Promise<boolean> {
    const pool = poolsOf(this.dataSource.driver)?.copy(1, { multipleStatements: true })
    try {
      const change = await pool?.driver
        .obtainMasterConnection()
        .then((connection: Connection) => TableChange.open(table, (sql) => this.execute(connection, sql), watcher))
        .catch(() => undefined)
      await change?.run(statements, patienceMs)
      return change !== undefined
    } finally {
      await pool?.end()
    }
  }

  protected execute(connection: Connection, sql: Sql): ReturnType<Execute> {
    return new Promise((resolve, reject) => {
      connection.query(...compile(sql, () => '?'), (error, reply) => {
        if (error) reject(error)
        else resolve(Array.isArray(reply) ? { rows: reply, changes: 0 } : { rows: [], changes: reply.affectedRows })
      })
    })
  }
}

/** While DDL waits for a table, a transaction that has read it and then writes it is ended as a deadlock. So it waits as little as it can. */
async function withShortestWait(execute: Execute, work: (mustWait: boolean) => Promise<void>): Promise<void> {
  await execute('SET @scout_wait = @@SESSION.lock_wait_timeout')
  await execute('SET SESSION lock_wait_timeout = 0')
  try {
    // MySQL, unlike MariaDB, reads a timeout of 0 as one second.
    const [timeout] = (await execute('SELECT @@SESSION.lock_wait_timeout AS seconds')).rows as { seconds: unknown }[]
    await work(Number(timeout?.seconds) > 0)
  } finally {
    await execute('SET SESSION lock_wait_timeout = @scout_wait')
  }
}

/** False if this user may not look. */
function isBeingRead(execute: Execute, table: LockedTable): Promise<boolean> {
  return execute(transactionsAtRisk(table)).then(
    ({ rows }) => rows.length > 0,
    () => false,
  )
}
