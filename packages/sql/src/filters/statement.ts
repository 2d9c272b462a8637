import type { Column, Row } from '@typeorm-scout/mapping'
import type { DataSource, EntityMetadata, QueryRunner } from 'typeorm'
import { OWN_QUERY } from '../connection/database.js'
import { withRunner } from '../connection/runners.js'
import type { Dialect, Names } from '../dialects/dialect.js'

/** Hands out the aliases and parameters of some SQL. */
export class Statement implements Names {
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
    const through = (lent: QueryRunner): Promise<Row[]> => dataSource.query(`/* ${OWN_QUERY} */ ${text}`, values, lent)
    // In an ambient transaction, the manager has that one's runner.
    const given = runner ?? dataSource.manager.queryRunner
    return given ? through(given) : withRunner(dataSource, through)
  }
}
