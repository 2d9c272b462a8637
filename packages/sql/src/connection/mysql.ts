import { SyncError } from '@typeorm-scout/contract'
import { compile, quoteWith, type Sql, type SqlValue } from './database.js'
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

  migrate(statements: readonly string[], patienceMs?: number, table?: string): Promise<void> {
    return this.connected(async (execute) => {
      const [lock] = (await execute(`SELECT GET_LOCK(${LOCK}, ${LOCK_SECONDS}) AS held`)).rows as { held: unknown }[]
      if (Number(lock?.held) !== 1) {
        throw new SyncError(
          'SYNC_FAILED',
          `Another process has been changing Scout's tables for ${LOCK_SECONDS} seconds. Try again when it is done.`,
        )
      }
      try {
        if (patienceMs !== undefined) await withoutWaiting(execute, statements, patienceMs, table)
        else for (const statement of statements) await execute(statement)
      } finally {
        await execute(`SELECT RELEASE_LOCK(${LOCK})`)
      }
    })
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

/**
 * While DDL waits for a table, a transaction that has read it and then writes it is ended as a deadlock. So each attempt
 * takes the table only if it is free. MySQL, unlike MariaDB, reads a timeout of 0 as one second, so there it looks first.
 */
async function withoutWaiting(
  execute: Execute,
  statements: readonly string[],
  patienceMs: number,
  table: string | undefined,
): Promise<void> {
  await execute('SET @scout_wait = @@SESSION.lock_wait_timeout')
  await execute('SET SESSION lock_wait_timeout = 0')
  try {
    const [timeout] = (await execute('SELECT @@SESSION.lock_wait_timeout AS seconds')).rows as { seconds: unknown }[]
    const waitMs = 1000 * Number(timeout?.seconds)
    const busyCodes = ['ER_LOCK_WAIT_TIMEOUT', 'ER_LOCK_DEADLOCK']
    const isBusy = async (): Promise<boolean> => waitMs > 0 && table !== undefined && isBeingRead(execute, table)
    for (const statement of statements)
      await patiently(() => execute(statement), { patienceMs, pauseMs: 10 + waitMs, busyCodes, isBusy })
  } finally {
    await execute('SET SESSION lock_wait_timeout = @scout_wait')
  }
}

/** Whether an open transaction has read the table and not written it. False if this user may not look. */
function isBeingRead(execute: Execute, table: string): Promise<boolean> {
  return execute(
    (bind) => `SELECT 1 FROM performance_schema.metadata_locks l
      JOIN performance_schema.events_transactions_current t ON t.THREAD_ID = l.OWNER_THREAD_ID
      WHERE l.OBJECT_TYPE = 'TABLE' AND l.OBJECT_SCHEMA = DATABASE() AND l.OBJECT_NAME = ${bind(table)}
        AND t.STATE = 'ACTIVE' AND t.AUTOCOMMIT = 'NO'
      GROUP BY l.OWNER_THREAD_ID HAVING SUM(l.LOCK_TYPE = 'SHARED_WRITE') = 0`,
  ).then(
    ({ rows }) => rows.length > 0,
    () => false,
  )
}
