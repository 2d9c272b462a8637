import type { TransactionGate } from './transaction-gate.js'

export type Dialect = 'sqlite' | 'postgres' | 'mysql'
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

/**
 * Scout's own access to the application's database. It goes to the driver directly, so that its
 * polling and its blobs stay out of TypeORM's logs and subscribers.
 */
export interface Database {
  readonly dialect: Dialect
  readonly gate: TransactionGate
  /** An expression for the database's clock, in milliseconds. */
  readonly now: string
  quote(identifier: string): string
  /** The quoted name of one of Scout's tables, with its schema. */
  table(name: string): string
  query<Row>(sql: Sql): Promise<Row[]>
  /** Runs all the statements or none. False if a guard failed. */
  write(statements: readonly (Sql | Guard)[]): Promise<boolean>
  /** Runs DDL under a lock that all processes share. */
  migrate(statements: readonly string[]): Promise<void>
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
export function literal(dialect: Dialect, text: string): string {
  return quoteWith("'", dialect === 'mysql' ? text.replaceAll('\\', '\\\\') : text)
}

export function chunksOf<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) => items.slice(i * size, (i + 1) * size))
}

/** Statements that delete rows of one of Scout's tables, and lock no others. */
export function deleteByIds({ dialect }: Database, table: string, ids: readonly number[]): Sql[] {
  // MySQL may scan a small table, and would then wait on the rows of every open transaction.
  const target = dialect === 'mysql' ? `doomed FROM ${table} doomed FORCE INDEX (PRIMARY)` : `FROM ${table}`
  return chunksOf(ids, 500).map(
    (chunk) => (bind) => `DELETE ${target} WHERE id IN (${chunk.map((id) => bind(id)).join(', ')})`,
  )
}
