import type { Database } from '@typeorm-scout/sql'
import type { EntitySubscriberInterface, QueryRunner } from 'typeorm'
import { bareName, mayWrite } from '../capture/write-watcher.js'

interface QueryEvent {
  readonly query: string
  readonly queryRunner: QueryRunner
  readonly success?: boolean
  readonly rawResults?: unknown
}

const WRITE = /^\s*(?:INSERT|UPDATE|DELETE|REPLACE)(?:\s+(?:OR\s+\w+|IGNORE|INTO|FROM|ONLY))*\s+([^\s(]+)/i
const RECENT_MS = 60_000

/** Counts the rows that a DataSource changes. That tells how much of the outbox may be its own. */
export class RowCounter implements EntitySubscriberInterface {
  rows = 0
  readonly #db: Database
  readonly #uncommitted = new WeakMap<QueryRunner, number>()
  readonly #writtenAt: Map<string, number>

  constructor(db: Database, tables: readonly string[]) {
    this.#db = db
    this.#writtenAt = new Map(tables.map((table) => [table.toLowerCase(), -RECENT_MS]))
  }

  /** Whether a statement has lately named this table as the one that it writes. */
  hasWritten(table: string): boolean {
    return performance.now() - (this.#writtenAt.get(table.toLowerCase()) ?? -RECENT_MS) < RECENT_MS
  }

  afterQuery({ query, queryRunner, success, rawResults }: QueryEvent): Promise<void> | undefined {
    if (!success || !mayWrite(query)) return
    const table = WRITE.exec(query)?.[1]
    const name = bareName(table ?? '').toLowerCase()
    if (this.#writtenAt.has(name)) this.#writtenAt.set(name, performance.now())
    if (query === 'COMMIT' || query === 'ROLLBACK') {
      // A transaction's rows count again at its end: on a shared connection they show at once, and elsewhere only then.
      if (query === 'COMMIT') this.rows += this.#uncommitted.get(queryRunner) ?? 0
      this.#uncommitted.delete(queryRunner)
    } else if (Array.isArray(rawResults)) {
      // With RETURNING, better-sqlite3 and mysql2 give only the rows.
      if (table) this.#changed(queryRunner, rawResults.length)
    } else if (this.#db.dialect !== 'sqlite') {
      const { command, rowCount, affectedRows }: Record<string, unknown> = Object(rawResults)
      if (command !== 'SELECT') this.#changed(queryRunner, Number(rowCount ?? affectedRows ?? 0))
    } else if (table || query.startsWith('WITH')) {
      return this.#db.query<{ count: unknown }>('SELECT changes() AS count').then(
        ([row]) => this.#changed(queryRunner, Number(row?.count)),
        // The application's statement has succeeded, and must not fail for this.
        () => undefined,
      )
    }
    return undefined
  }

  #changed(runner: QueryRunner, rows: number): void {
    this.rows += rows
    if (runner.isTransactionActive) this.#uncommitted.set(runner, (this.#uncommitted.get(runner) ?? 0) + rows)
  }
}
