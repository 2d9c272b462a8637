import type { Column, KeyColumn } from '@typeorm-scout/mapping'
import type { Bind, DialectName } from '../connection/database.js'

/** SQL that gives a key column's value as text. */
export function asText(dialect: DialectName | undefined, { kind }: KeyColumn, expression: string): string {
  switch (dialect) {
    case 'sqlite':
      return kind === 'binary' ? `lower(hex(${expression}))` : `CAST(${expression} AS TEXT)`
    case 'postgres':
      if (kind === 'date') return `to_char(${expression}, 'YYYY-MM-DD')`
      return kind === 'binary' ? `encode(${expression}, 'hex')` : `CAST(${expression} AS text)`
    case 'mysql':
      if (kind === 'binary') return `LOWER(HEX(${expression}))`
      // Adding zero drops the padding of ZEROFILL.
      return `CAST(${expression}${kind === 'integer' || kind === 'bigint' ? ' + 0' : ''} AS CHAR CHARACTER SET utf8mb4)`
    case undefined:
      return expression
  }
}

function valueSql({ kind }: KeyColumn, text: string, bind: Bind): string {
  // MySQL would compare a bound text with a bigint as two doubles. BigInt() lets only digits through.
  if (kind === 'integer' || kind === 'bigint') return BigInt(text).toString()
  return bind(kind === 'binary' ? Buffer.from(text, 'hex') : text)
}

/** Some key columns of one table, as a statement names them. */
export class KeySql {
  readonly columns: readonly KeyColumn[]
  readonly names: readonly string[]
  readonly #dialect: DialectName | undefined

  constructor(dialect: DialectName | undefined, columns: readonly KeyColumn[], name: (column: Column) => string) {
    this.#dialect = dialect
    this.columns = columns
    this.names = columns.map(({ column }) => name(column))
  }

  get texts(): string[] {
    return this.columns.map((column, i) => asText(this.#dialect, column, this.names[i] ?? ''))
  }

  /** What to order by for `after`. MySQL sorts an enum by its place in the list, but compares it as text. */
  get order(): string[] {
    return this.names.map((name, i) =>
      this.#dialect === 'mysql' && this.columns[i]?.column.enum ? `CONCAT(${name})` : name,
    )
  }

  /** The condition that the columns hold one of these tuples. */
  among(tuples: readonly (readonly string[])[], bind: Bind): string {
    if (tuples.length === 0) return '1 = 0'
    const rows = tuples.map((tuple) => this.columns.map((column, i) => valueSql(column, tuple[i] ?? '', bind)))
    if (this.columns.length === 1) return `${this.names[0]} IN (${rows.join(', ')})`
    if (!this.#dialect) {
      return `(${rows.map((row) => `(${row.map((value, i) => `${this.names[i]} = ${value}`).join(' AND ')})`).join(' OR ')})`
    }
    const list = rows.map((row) => `(${row.join(', ')})`).join(', ')
    // SQLite scans the table for a bare VALUES list, and uses the key's index for a SELECT.
    return `(${this.names.join(', ')}) IN (${this.#dialect === 'sqlite' ? `SELECT * FROM (VALUES ${list})` : list})`
  }

  /** The condition that the columns come after this tuple. */
  after(tuple: readonly string[], bind: Bind): string {
    return this.#beyond('>', '>', tuple, bind)
  }

  /** The condition that the columns hold this tuple or come before it. */
  upTo(tuple: readonly string[], bind: Bind): string {
    return this.#beyond('<', '<=', tuple, bind)
  }

  // Spelled out, because MySQL uses no index for a comparison of rows.
  #beyond(way: '<' | '>', last: string, tuple: readonly string[], bind: Bind, from = 0): string {
    const column = this.columns[from]
    if (!column) return '1 = 0'
    const compared = (operator: string): string =>
      `${this.order[from]} ${operator} ${valueSql(column, tuple[from] ?? '', bind)}`
    if (from === this.columns.length - 1) return compared(last)
    return `(${compared(`${way}=`)} AND (${compared(way)} OR ${this.#beyond(way, last, tuple, bind, from + 1)}))`
  }
}
