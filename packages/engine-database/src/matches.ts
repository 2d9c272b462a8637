import { InvalidQueryError, Pace, type SearchRequest, type SqlCondition, splitKey, WORK } from '@typeorm-scout/contract'
import { keyColumn, type Row } from '@typeorm-scout/mapping'
import { and } from '@typeorm-scout/query'
import {
  ALWAYS,
  allOf,
  compileFilter,
  dialectFor,
  hasRowid,
  KeySql,
  NEVER,
  ofClass,
  Statement,
} from '@typeorm-scout/sql'
import type { DataSource, QueryRunner } from 'typeorm'
import type { IndexView } from './fulltext/indexes.js'
import type { SearchedEntity } from './searched-entity.js'
import { type FilterWeight, Slices, weighFilter } from './slices.js'
import { type TextQuery, TextSearch } from './text/text-search.js'

/** Under SQLite's limit on a statement's parameters. */
const MOST_KEY_PARAMETERS = 30_000

export interface Session {
  readonly dataSource: DataSource
  readonly indexes: IndexView | undefined
  readonly runner: QueryRunner | undefined
  readonly condition: SqlCondition | undefined
  readonly signal: AbortSignal | undefined
}

/** Makes a statement from the condition that picks its rows. */
type SqlFor = (condition: string) => string

/** The rows that a request matches, to be read by one statement or, on SQLite, a slice at a time. */
export class Matches {
  readonly s: Statement
  readonly root: string
  readonly text: TextSearch | undefined
  readonly pace: Pace
  readonly #entity: SearchedEntity
  readonly #runner: QueryRunner | undefined
  /** The conditions that do not come from the filter. */
  readonly #bounds: readonly string[]
  readonly #filter: string
  /** Unset where the rows cannot be sliced. */
  readonly #weight: FilterWeight | undefined
  #textCondition: string | undefined
  #slices: Promise<string[]> | undefined

  constructor(entity: SearchedEntity, { keys, filter }: SearchRequest, session: Session, query: TextQuery | undefined) {
    const s = new Statement(session.dataSource, dialectFor(session.dataSource, session.indexes?.functions))
    this.s = s
    this.root = s.alias()
    this.text = query && new TextSearch(s, this.root, query)
    this.pace = Pace.of(session.signal)
    this.#entity = entity
    this.#runner = session.runner
    const restriction = session.condition?.(this.root)
    Object.assign(s.parameters, restriction?.parameters)
    this.#bounds = [
      ...(restriction ? [`(${restriction.sql})`] : []),
      ...ofClass(s, entity.metadata, this.root),
      ...(keys ? [this.#among(keys)] : []),
    ]
    this.#filter = filter ? compileFilter(s, this.root, entity.valueField, filter) : ALWAYS
    this.#weight = hasRowid(s.dialect, entity.metadata) ? weighFilter(entity, filter) : undefined
  }

  /** Whether the filter alone could hold the event loop. */
  get hasSlowFilter(): boolean {
    return this.#weight?.isQuick === false
  }

  /** The values are named `c0`, `c1` and so on. */
  select(values: readonly string[], conditions: readonly string[], from: readonly string[] = []): string {
    const { s } = this
    const selected = values.map((value, place) => `${value} AS ${s.quote(`c${place}`)}`)
    const tables = [`${s.table(this.#entity.metadata)} ${this.root}`, ...from]
    return `SELECT ${selected.join(', ')} FROM ${tables.join(', ')} WHERE ${allOf([...this.#bounds, this.#filter, ...conditions])}`
  }

  async run(sql: string): Promise<Row[]> {
    if (this.pace.due) await this.pace.rest()
    return this.s.run(sql, this.#runner)
  }

  whole(sqlFor: SqlFor): Promise<Row[]> {
    this.#textCondition ??= this.text?.condition() ?? ALWAYS
    return this.run(sqlFor(this.#textCondition))
  }

  /** Whether one statement over all the rows would take too long. */
  async areMany(): Promise<boolean> {
    return (await this.#sliced()).length > 1
  }

  /** The rows of a statement for each slice. */
  async *inSlices(sqlFor: SqlFor): AsyncGenerator<Row[]> {
    const { s } = this
    const list = s.bind('')
    const sql = sqlFor(
      allOf([`${this.root}._rowid_ IN (SELECT value FROM json_each(${list}))`, this.text?.condition(ALWAYS) ?? ALWAYS]),
    )
    const slices = await this.#sliced()
    this.pace.budget?.(slices.length * WORK.slice)
    for (const rowids of slices) {
      s.parameters[list.slice(1)] = rowids
      yield this.run(sql)
    }
  }

  #sliced(): Promise<string[]> {
    this.#slices ??= this.#weight ? this.#slice(this.#weight) : Promise.resolve([])
    return this.#slices
  }

  async #slice({ quick, cost }: FilterWeight): Promise<string[]> {
    const { s, root } = this
    const { metadata, valueField } = this.#entity
    const where = allOf([
      ...this.#bounds,
      compileFilter(s, root, valueField, and(quick)),
      this.text?.narrowing() ?? ALWAYS,
    ])
    const [row] = await this.run(
      `SELECT group_concat(${root}._rowid_) AS ids FROM ${s.table(metadata)} ${root} WHERE ${where}`,
    )
    return Slices.of(String(row?.ids ?? ''), cost + (this.text?.cost ?? 0))
  }

  #among(keys: readonly string[]): string {
    const s = this.s
    const { metadata, valueField, index } = this.#entity
    const columns = metadata.primaryColumns.map(keyColumn)
    const [only, other] = columns
    if (keys.length === 0) return NEVER
    if (!other && (only?.kind === 'text' || only?.kind === 'uuid'))
      return valueField(only.column.propertyPath).value(s, this.root).among(keys)
    const bound = columns.filter(({ kind }) => kind !== 'integer' && kind !== 'bigint').length
    if (bound * keys.length > MOST_KEY_PARAMETERS) {
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `whereSearchable() admits more than ${Math.floor(MOST_KEY_PARAMETERS / bound)} rows of ${index.entity}, the most for its kind of key. Narrow it, or use applySearch().`,
      )
    }
    const sql = new KeySql(s.dialect.name, columns, (column) => s.column(this.root, column))
    return sql.among(
      keys.map((key) => splitKey(key, columns.length)),
      s.bind,
    )
  }
}
