import type { DataSource } from 'typeorm'
import { asGuard, type Database, type DialectName, type Guard, type Sql } from './database.js'
import { withRunner } from './runners.js'
import { TransactionGate } from './transaction-gate.js'

export type Execute = (sql: Sql) => Promise<{ readonly rows: unknown[]; readonly changes: number }>

const TRANSACTION = ['BEGIN', 'COMMIT', 'ROLLBACK'] as const
// Some test tools make a DataSource hand out one runner, in a transaction that must never commit.
const SAVEPOINT = ['SAVEPOINT scout', 'RELEASE SAVEPOINT scout', 'ROLLBACK TO SAVEPOINT scout'] as const

// Deadlocks, and the conflicts of a database whose default isolation is stricter than usual.
const LOST_RACE = ['ER_LOCK_DEADLOCK', 'ER_CHECKREAD', '40001', '40P01']
const MOST_ATTEMPTS = 5

async function transact(
  execute: Execute,
  statements: readonly (Sql | Guard)[],
  [begin, commit, rollback]: readonly [string, string, string],
): Promise<boolean> {
  const runAll = async (): Promise<boolean> => {
    for (const { sql, changes } of statements.map(asGuard)) {
      const result = await execute(sql)
      if (changes !== undefined && result.changes !== changes) return false
    }
    return true
  }
  if (statements.length === 1) return runAll()
  await execute(begin)
  try {
    const held = await runAll()
    await execute(held ? commit : rollback)
    return held
  } catch (error) {
    // If the connection is gone, so is the transaction, and the first error is the one to tell.
    await execute(rollback).catch(() => undefined)
    throw error
  }
}

/** What PostgreSQL and MySQL share: each call borrows a connection to the primary from TypeORM's pool, or its reserve. */
export abstract class PooledDatabase<Connection> implements Database {
  abstract readonly dialect: DialectName
  abstract readonly now: string
  readonly gate = new TransactionGate(() => false)
  protected readonly dataSource: DataSource

  constructor(dataSource: DataSource) {
    this.dataSource = dataSource
  }

  abstract quote(identifier: string): string
  abstract table(name: string): string
  abstract migrate(statements: readonly string[]): Promise<void>
  protected abstract execute(connection: Connection, sql: Sql): ReturnType<Execute>

  query<Row>(sql: Sql): Promise<Row[]> {
    return this.connected(async (execute) => (await execute(sql)).rows as Row[])
  }

  write(statements: readonly (Sql | Guard)[]): Promise<boolean> {
    return this.connected(async (execute, nested) => {
      for (let attempt = 1; ; attempt++) {
        try {
          return await transact(execute, statements, nested ? SAVEPOINT : TRANSACTION)
        } catch (error) {
          const lostRace = error instanceof Error && 'code' in error && LOST_RACE.includes(String(error.code))
          if (!lostRace || nested || attempt === MOST_ATTEMPTS) throw error
        }
      }
    })
  }

  protected connected<T>(work: (execute: Execute, nested: boolean) => Promise<T>): Promise<T> {
    return withRunner(this.dataSource, async (runner) => {
      const connection = (await runner.connect()) as Connection
      return work((sql) => this.execute(connection, sql), runner.isTransactionActive)
    })
  }
}
