import { ConfigurationError, type EngineContext, processWide, reasonOf } from '@typeorm-scout/contract'
import type { Column } from '@typeorm-scout/mapping'
import type { Functions, Statement } from '@typeorm-scout/sql'
import { databaseOf, dialectOf } from '@typeorm-scout/sql'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { FullText, IndexQuery, Inspection, TableIndex } from './fulltext.js'
import { MysqlFullText } from './mysql.js'
import { PostgresFullText } from './postgres.js'
import { SqliteFullText } from './sqlite.js'

/** Another process may make or drop an index. */
const RECHECK_MS = 60_000

export interface UsableIndex {
  readonly canFind: FullText['canFind']
  condition(s: Statement, alias: string, query: IndexQuery): string
}

/** What a database had when it was last looked at. */
export interface IndexView {
  readonly functions: Functions | undefined
  /** The table's index, if it has all of these columns. */
  covering(metadata: EntityMetadata, columns: readonly Column[]): UsableIndex | undefined
}

const open = processWide('full-text indexes', () => new WeakMap<DataSource, Indexes>())

/** Those of the Scout that has this DataSource on the database driver, if there is one. */
export function indexesOf(dataSource: DataSource): Indexes | undefined {
  return open.get(dataSource)
}

function fullTextOf({ dataSource, tablePrefix }: EngineContext): FullText | undefined {
  const dialect = dialectOf(dataSource)
  if (dialect === 'sqlite') return new SqliteFullText(dataSource, tablePrefix)
  if (dialect === 'postgres') return new PostgresFullText(dataSource, tablePrefix)
  return dialect && new MysqlFullText(dataSource)
}

/** The full-text indexes of one DataSource: one for each table, on the columns that its searchable entities search. */
export class Indexes {
  readonly #context: EngineContext
  readonly #fullText: FullText
  readonly #wanted = new Map<string, TableIndex>()
  readonly #advised = new Set<TableIndex>()
  #seen: { readonly inspection: Inspection; readonly at: number; readonly stamp: number | undefined } | undefined
  #looking: Promise<void> | undefined

  private constructor(context: EngineContext, fullText: FullText) {
    this.#context = context
    this.#fullText = fullText
  }

  /** Undefined for a database whose full-text search Scout does not know. */
  static async open(context: EngineContext, searched: readonly TableIndex[]): Promise<Indexes | undefined> {
    const fullText = fullTextOf(context)
    if (!fullText) return undefined
    const indexes = new Indexes(context, fullText)
    for (const { metadata, columns } of searched.filter((each) => each.metadata.tableType !== 'view')) {
      const own = columns.filter((column) => !column.isVirtualProperty && fullText.canIndex(column))
      const all = [...(indexes.#wanted.get(metadata.tablePath)?.columns ?? []), ...own]
      const distinct = [...new Map(all.map((column) => [column.databaseName, column])).values()]
      distinct.sort((a, b) => (a.databaseName < b.databaseName ? -1 : 1))
      if (distinct.length > 0) indexes.#wanted.set(metadata.tablePath, { metadata, columns: distinct })
    }
    await indexes.#inspect()
    open.set(context.dataSource, indexes)
    return indexes
  }

  close(): void {
    if (open.get(this.#context.dataSource) === this) open.delete(this.#context.dataSource)
  }

  /** Looks again if it is time to, and mends an index that has missed writes. */
  async current(inTransaction = false): Promise<IndexView> {
    const seen = this.#seen
    const isFresh = seen && seen.stamp === this.#fullText.stamp?.() && Date.now() - seen.at < RECHECK_MS
    const canMend = this.#context.migrate && !databaseOf(this.#context.dataSource).gate.inTransaction
    if (!isFresh || (canMend && seen.inspection.stale.length > 0)) {
      this.#looking ??= (async () => {
        for (const index of (await this.#inspect()).stale)
          if (canMend) await this.#apply(index, await this.#fullText.creating(index))
      })().finally(() => {
        this.#looking = undefined
      })
      await this.#looking
    }
    return this.known(inTransaction)
  }

  /** Without a query. It has no index unless it is sure of it. */
  known(inTransaction: boolean): IndexView {
    const fullText = this.#fullText
    const inspection = this.#seen?.stamp === fullText.stamp?.() ? this.#seen?.inspection : undefined
    // InnoDB indexes a row's words when it is committed.
    const isBlind = inTransaction && dialectOf(this.#context.dataSource) === 'mysql'
    return {
      functions: inspection?.functions,
      covering: (metadata, columns) => {
        const index = this.#wanted.get(metadata.tablePath)
        const isIndexed = ({ databaseName }: Column): boolean =>
          Boolean(index?.columns.some((column) => column.databaseName === databaseName))
        if (!index || !inspection || isBlind || columns.length === 0 || !columns.every(isIndexed)) return undefined
        if (!inspection.sound.includes(index)) return this.#advise(index)
        return { canFind: fullText.canFind, condition: (s, alias, query) => fullText.condition(s, alias, index, query) }
      },
    }
  }

  /** After a statement has failed: true if the database has changed under it. */
  async haveChanged(): Promise<boolean> {
    const describe = (inspection: Inspection | undefined): string =>
      `${inspection?.functions !== undefined} ${inspection?.sound.map(({ metadata }) => metadata.tablePath)}`
    const before = describe(this.#seen?.inspection)
    return describe(await this.#inspect()) !== before
  }

  async create({ tablePath }: EntityMetadata): Promise<void> {
    const index = this.#wanted.get(tablePath)
    if (index && !(await this.#inspect()).sound.includes(index))
      await this.#apply(index, await this.#fullText.creating(index))
  }

  async drop(metadata: EntityMetadata): Promise<void> {
    const index = this.#wanted.get(metadata.tablePath) ?? { metadata, columns: [] }
    if (metadata.tableType !== 'view') await this.#apply(index, await this.#fullText.dropping(index))
  }

  async migration(): Promise<{ up: string[]; down: string[] }> {
    const { sound } = await this.#inspect()
    const migration = { up: [] as string[], down: [] as string[] }
    for (const index of this.#wanted.values()) {
      migration.up.push(...(await this.#fullText.creating(index)))
      if (!sound.includes(index)) migration.down.push(...(await this.#fullText.dropping(index)))
    }
    return migration
  }

  #advise(index: TableIndex): undefined {
    if (this.#advised.has(index)) return
    this.#advised.add(index)
    const { name } = index.metadata
    this.#context.advise(
      `${name} has no full-text index, so a search reads every row. Run "scout index ${name}", or call scout.import(${name}).${this.#fullText.caveat ?? ''}`,
    )
  }

  async #inspect(): Promise<Inspection> {
    const stamp = this.#fullText.stamp?.()
    const inspection = await this.#fullText.inspect([...this.#wanted.values()])
    this.#seen = { inspection, stamp, at: Date.now() }
    return inspection
  }

  async #apply({ metadata }: TableIndex, statements: readonly string[]): Promise<void> {
    const db = databaseOf(this.#context.dataSource)
    try {
      await db.gate.joining(() => db.migrate(statements))
    } catch (cause) {
      throw new ConfigurationError(
        'MIGRATION_NEEDED',
        `Scout could not change the full-text index of ${metadata.name}: ${reasonOf(cause)}. If this user may not, run "scout make-migration".`,
        { cause },
      )
    }
    await this.#inspect()
  }
}
