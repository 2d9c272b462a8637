import type { DataSource } from 'typeorm'
import { asGuard, compile, type Database, type Guard, quoteWith, type Sql, type SqlValue } from './database.js'
import { TransactionGate } from './transaction-gate.js'

interface Prepared {
  all(values: SqlValue[]): unknown[]
  run(values: SqlValue[]): { changes: number }
}

/** The part of a better-sqlite3 connection that Scout uses. */
interface Connection {
  readonly open: boolean
  readonly inTransaction: boolean
  prepare(sql: string): Prepared
}

const KEPT_STATEMENTS = 200

export class SqliteDatabase implements Database {
  readonly dialect = 'sqlite'
  readonly now = "CAST(unixepoch('subsec') * 1000 AS INTEGER)"
  readonly gate = new TransactionGate(() => this.#connection.open && this.#connection.inTransaction)
  readonly #dataSource: DataSource
  readonly #prepared = new WeakMap<Connection, Map<string, Prepared>>()

  constructor(dataSource: DataSource) {
    this.#dataSource = dataSource
  }

  // Read each time: initialising the DataSource again opens a new connection.
  get #connection(): Connection {
    return Reflect.get(this.#dataSource.driver, 'databaseConnection') as Connection
  }

  quote(identifier: string): string {
    return quoteWith('"', identifier)
  }

  table(name: string): string {
    return this.quote(name)
  }

  async query<Row>(sql: Sql): Promise<Row[]> {
    const [text, values] = compile(sql, () => '?')
    return this.#prepare(text).all(values) as Row[]
  }

  write(statements: readonly (Sql | Guard)[]): Promise<boolean> {
    return this.gate.pass(() => this.#transact(statements))
  }

  async migrate(statements: readonly string[]): Promise<void> {
    await this.write(statements)
  }

  #transact(statements: readonly (Sql | Guard)[]): boolean {
    const nested = this.#connection.inTransaction
    this.#run(nested ? 'SAVEPOINT scout' : 'BEGIN IMMEDIATE')
    let committed = false
    try {
      for (const { sql, changes } of statements.map(asGuard)) {
        const changed = this.#run(sql)
        if (changes !== undefined && changed !== changes) return false
      }
      this.#run(nested ? 'RELEASE scout' : 'COMMIT')
      committed = true
      return true
    } finally {
      // A full disk, for one, has rolled back already.
      if (!committed && this.#connection.inTransaction) {
        for (const undo of nested ? ['ROLLBACK TO scout', 'RELEASE scout'] : ['ROLLBACK']) this.#run(undo)
      }
    }
  }

  #run(sql: Sql): number {
    const [text, values] = compile(sql, () => '?')
    return this.#prepare(text).run(values).changes
  }

  #prepare(text: string): Prepared {
    const connection = this.#connection
    const kept = this.#prepared.get(connection) ?? new Map<string, Prepared>()
    const found = kept.get(text)
    if (found) return found
    if (kept.size >= KEPT_STATEMENTS) kept.clear()
    const prepared = connection.prepare(text)
    this.#prepared.set(connection, kept.set(text, prepared))
    return prepared
  }
}
