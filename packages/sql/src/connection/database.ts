import { chunksOf } from '@typeorm-scout/contract'
import type { TransactionGate } from './transaction-gate.js'

export type DialectName = 'sqlite' | 'postgres' | 'mysql'
export type SqlValue = string | number | Buffer | null

/** Gives the placeholder for a value. */
export type Bind = (value: SqlValue) => string

/** SQL text, or a function that writes it and binds its values in reading order. */
export type Sql = string | ((bind: Bind) => string)

/** A statement that must change exactly `changes` rows, or its whole batch is undone. */
export interface Guard {
  readonly sql: Sql
  readonly changes: number
}

/** One of the application's tables. Without `database`, it is in the connection's own. */
export interface LockedTable {
  readonly name: string
  readonly database: string | undefined
}

/**
 * Scout's own access to the application's database. It goes to the driver directly, so that its
 * polling and its blobs stay out of TypeORM's logs and subscribers.
 */
export interface Database {
  readonly dialect: DialectName
  readonly gate: TransactionGate
  /** An expression for the database's clock, in milliseconds. */
  readonly now: string
  quote(identifier: string): string
  /** The quoted name of one of Scout's tables, with its schema. */
  table(name: string): string
  query<Row>(sql: Sql): Promise<Row[]>
  /** Runs all the statements or none. False if a guard failed. */
  write(statements: readonly (Sql | Guard)[]): Promise<boolean>
  /**
   * Runs DDL under a lock that all processes share. With `patienceMs`, it gives way to the application's transactions, tries again for
   * that long, and then throws `TRANSACTION_OPEN`. The statements must then be safe to repeat, and lock none of its tables but `table`.
   */
  migrate(statements: readonly string[], patienceMs?: number, table?: LockedTable): Promise<void>
}

export function compile(sql: Sql, placeholder: (position: number) => string): [text: string, values: SqlValue[]] {
  const values: SqlValue[] = []
  return [typeof sql === 'string' ? sql : sql((value) => placeholder(values.push(value))), values]
}

export function asGuard(statement: Sql | Guard): { readonly sql: Sql; readonly changes?: number } {
  return typeof statement === 'object' ? statement : { sql: statement }
}

export function quoteWith(mark: string, identifier: string): string {
  return `${mark}${identifier.replaceAll(mark, mark + mark)}${mark}`
}

/** A text literal for DDL, which takes no parameters. */
export function literal(dialect: DialectName, text: string): string {
  return quoteWith("'", dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text)
}

/** Statements that delete rows of one of Scout's tables, and lock no others. */
export function deleteByIds({ dialect }: Database, table: string, ids: readonly number[]): Sql[] {
  return chunksOf(ids, 500).map((chunk) => (bind) => {
    if (dialect !== 'mysql') return `DELETE FROM ${table} WHERE id IN (${chunk.map((id) => bind(id)).join(', ')})`
    // For IN, InnoDB also locks rows beside the listed ones, and so waits for open transactions. A join looks up each alone.
    const listed = `JSON_TABLE(${bind(JSON.stringify(chunk))}, '$[*]' COLUMNS (id BIGINT PATH '$')) listed`
    return `DELETE doomed FROM ${listed} STRAIGHT_JOIN ${table} doomed FORCE INDEX (PRIMARY) ON doomed.id = listed.id`
  })
}

/** Starts the SQL of Scout's own reads, which tells them from the application's. */
export const OWN_QUERY = 'typeorm-scout'

/** Table options that make MySQL transactional, and compare text as the others do. */
export function tableOptions({ dialect }: Database): string {
  return dialect === 'mysql' ? ' ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_bin' : ''
}

/** An INSERT that does nothing if the row's key is there. */
export function insertIfNew({ dialect }: Database, into: string): string {
  return dialect === 'mysql' ? `INSERT IGNORE INTO ${into}` : `INSERT INTO ${into} ON CONFLICT DO NOTHING`
}
