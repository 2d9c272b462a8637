import type { DataSource, EntityMetadata, QueryRunner } from 'typeorm'
import type { Row } from '../entity/options.js'
import { OWN_QUERY } from '../entity/rows.js'
import type { Column } from '../sql/key-columns.js'
import type { Dialect } from './dialects/dialect.js'

export const ALWAYS = '1 = 1'
export const NEVER = '1 = 0'

function joined(conditions: readonly string[], operator: string, neutral: string, deciding: string): string {
  const parts = conditions.filter((condition) => condition !== neutral)
  if (parts.includes(deciding)) return deciding
  if (parts.length < 2) return parts[0] ?? neutral
  // SQLite limits the depth of an expression, and a chain is as deep as it is long.
  const half = parts.length >> 1
  const halves = parts.length > 50 ? [parts.slice(0, half), parts.slice(half)] : undefined
  return `(${(halves?.map((each) => joined(each, operator, neutral, deciding)) ?? parts).join(` ${operator} `)})`
}

export function allOf(conditions: readonly string[]): string {
  return joined(conditions, 'AND', ALWAYS, NEVER)
}

export function anyOf(conditions: readonly string[]): string {
  return joined(conditions, 'OR', NEVER, ALWAYS)
}

/** For a condition that is never null. */
export function negated(condition: string): string {
  return condition === ALWAYS ? NEVER : condition === NEVER ? ALWAYS : `NOT (${condition})`
}

/** A number as SQL. No text gets through. */
export function numeral(value: number | bigint): string {
  return String(typeof value === 'bigint' ? value : Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)))
}

/** Hands out the aliases and parameters of some SQL. */
export class Statement {
  readonly dataSource: DataSource
  readonly dialect: Dialect
  readonly parameters: Row = {}
  readonly #prefix: string
  readonly #texts = new Map<string, string>()
  #count = 0

  constructor(dataSource: DataSource, dialect: Dialect, prefix = 's') {
    this.dataSource = dataSource
    this.dialect = dialect
    this.#prefix = prefix
  }

  readonly bind = (value: unknown): string => {
    const name = `${this.#prefix}${this.#count++}`
    // PostgreSQL takes no NUL in a text, and so has none to find.
    const isNul = typeof value === 'string' && this.dialect.name === 'postgres'
    this.parameters[name] = isNul ? value.replaceAll('\0', '\uffff') : value
    return `:${name}`
  }

  /** Binds a value that is only ever used as text, and so can be bound once. */
  text(value: string): string {
    const known = this.#texts.get(value) ?? this.bind(value)
    this.#texts.set(value, known)
    return known
  }

  alias(): string {
    return `${this.#prefix}t${this.#count++}`
  }

  quote(name: string): string {
    return this.dataSource.driver.escape(name)
  }

  table({ tablePath }: EntityMetadata): string {
    return tablePath
      .split('.')
      .map((part) => part && this.quote(part))
      .join('.')
  }

  column(alias: string, column: Column): string {
    return column.isVirtualProperty && column.query
      ? `(${column.query(alias)})`
      : `${alias}.${this.quote(column.databaseName)}`
  }

  /** Runs on the primary, unless a runner is given. */
  run(sql: string, runner?: QueryRunner): Promise<Row[]> {
    const { dataSource } = this
    // TypeORM 0.3 wants a third argument.
    const [text, values] = Reflect.apply(dataSource.driver.escapeQueryWithParameters, dataSource.driver, [
      sql,
      this.parameters,
      {},
    ])
    return dataSource.query(`/* ${OWN_QUERY} */ ${text}`, values, runner)
  }
}
