import {
  chunksOf,
  joinKey,
  messageOf,
  type RejectedDocument,
  RejectedDocumentsError,
  type SearchDocument,
  UnsupportedError,
} from '@typeorm-scout/contract'
import {
  type EntityModel,
  isToMany,
  type KeyColumn,
  type LoadedRow,
  type Row,
  relationPath,
} from '@typeorm-scout/mapping'
import type { DataSource, QueryRunner, SelectQueryBuilder } from 'typeorm'
import { OWN_QUERY } from '../connection/database.js'
import { binder, keySqlOf } from './ranked-query.js'

/** Under the parameter limit of every database, with room for the application's own. */
const KEY_PARAMETERS = 20_000

export interface Documents {
  readonly documents: SearchDocument[]
  readonly rejected: RejectedDocument[]
}

/** Reads an entity's rows through TypeORM. */
export class RowReader {
  readonly #dataSource: DataSource
  readonly #model: EntityModel
  readonly #runner: QueryRunner | undefined

  /** With a runner, rows are read as its transaction sees them. */
  constructor(dataSource: DataSource, model: EntityModel, runner?: QueryRunner) {
    this.#runner = runner
    this.#dataSource = dataSource
    this.#model = model
  }

  count(): Promise<number> {
    return this.#onPrimary((builder) => builder.withDeleted().getCount())
  }

  /** The rows with these keys that exist, with all that their documents need. */
  load(keys: readonly string[]): Promise<LoadedRow[]> {
    return this.#onPrimary((builder) => this.among(this.#forDocuments(builder), keys, this.#model.textColumns))
  }

  /** The next rows in key order, and the key to go on from unless they are the last. */
  async page(after: string | undefined, limit: number): Promise<{ rows: LoadedRow[]; last: string | undefined }> {
    const lastOf = (keys: readonly string[]): string | undefined => (keys.length < limit ? undefined : keys.at(-1))
    if (this.#model.relations.flat().some(isToMany)) {
      const keys = await this.keysAfter(after, limit)
      return { rows: await this.load(keys), last: lastOf(keys) }
    }
    const rows = await this.#onPrimary((builder) =>
      this.#read(this.#paged(this.#forDocuments(builder), after, limit), this.#model.textColumns),
    )
    return { rows, last: lastOf(rows.map((row) => row.key)) }
  }

  /** The rows with keys above one, up to and including another. */
  between(after: string | undefined, upTo: string | undefined): Promise<LoadedRow[]> {
    const { key, textColumns } = this.#model
    return this.#onPrimary((builder) => {
      const sql = keySqlOf(this.#dataSource, builder, key.columns)
      if (after !== undefined) builder.andWhere(sql.after(key.split(after), binder(builder)))
      if (upTo !== undefined) builder.andWhere(sql.upTo(key.split(upTo), binder(builder)))
      return this.#read(this.#forDocuments(builder), textColumns)
    })
  }

  async *pages(size: number): AsyncGenerator<LoadedRow[]> {
    let after: string | undefined
    do {
      const { rows, last } = await this.page(after, size)
      yield rows
      after = last
    } while (after !== undefined)
  }

  keysAfter(after: string | undefined, limit: number): Promise<string[]> {
    return this.#onPrimary((builder) => this.keysOf(this.#paged(builder.withDeleted(), after, limit)))
  }

  /** Those of these keys that have a row. */
  existing(keys: readonly string[]): Promise<string[]> {
    return this.#onPrimary((builder) => this.keysOf(this.#withKeys(builder.withDeleted(), keys)))
  }

  /** The keys of the rows that a query selects. */
  async keysOf(builder: SelectQueryBuilder<Row>): Promise<string[]> {
    const { columns } = this.#model.key
    const rows = await this.#selectTexts(builder.select([]), columns).getRawMany<Row>()
    return rows.map((raw) => this.#keyOf(raw))
  }

  /** Runs a query for the rows with these keys: one statement, unless there are very many. */
  async among(
    builder: SelectQueryBuilder<Row>,
    keys: readonly string[],
    extra: readonly KeyColumn[] = [],
  ): Promise<LoadedRow[]> {
    const found: LoadedRow[][] = []
    for (const chunk of chunksOf(keys, Math.floor(KEY_PARAMETERS / this.#model.key.columns.length))) {
      const query = keys.length > chunk.length ? builder.clone() : builder
      found.push(await this.#read(this.#withKeys(query, chunk), extra))
    }
    return found.flat()
  }

  /** A row whose hook throws, or whose value has the wrong type, does not hold up the others. */
  async documents(rows: readonly LoadedRow[]): Promise<Documents> {
    const result: Documents = { documents: [], rejected: [] }
    for (const row of rows) {
      try {
        const made = this.#model.document(row)
        const document = made instanceof Promise ? await made : made
        if (document) result.documents.push(document)
      } catch (error) {
        result.rejected.push({ key: row.key, reason: messageOf(error) })
      }
    }
    return result
  }

  /** Every searchable row, for an engine that keeps no copy. */
  async *allDocuments(): AsyncGenerator<SearchDocument[]> {
    for await (const rows of this.pages(1000)) {
      const { documents, rejected } = await this.documents(rows)
      if (rejected.length > 0) throw new RejectedDocumentsError(this.#model.metadata.name, rejected)
      yield documents
    }
  }

  // A replica may not have the change that the outbox tells of, and a cached result certainly has not.
  async #onPrimary<T>(work: (builder: SelectQueryBuilder<Row>) => Promise<T>): Promise<T> {
    const runner = this.#runner ?? this.#dataSource.createQueryRunner('master')
    try {
      const builder = this.#dataSource.createQueryBuilder<Row>(this.#model.metadata.target, 'e', runner)
      return await work(builder.cache(false).comment(OWN_QUERY))
    } finally {
      // SQLite's one runner is the application's too, and releasing it would clear its state.
      if (!this.#runner && runner !== Reflect.get(this.#dataSource.driver, 'queryRunner')) await runner.release()
    }
  }

  #forDocuments(builder: SelectQueryBuilder<Row>): SelectQueryBuilder<Row> {
    const aliases = new Map([['', builder.alias]])
    for (const chain of this.#model.relations) {
      const alias = `r${aliases.size}`
      builder.leftJoinAndSelect(`${aliases.get(relationPath(chain.slice(0, -1)))}.${chain.at(-1)?.propertyPath}`, alias)
      aliases.set(relationPath(chain), alias)
    }
    const hidden = this.#model.paths.flatMap(({ column, relations }) =>
      column?.isSelect === false ? [`${aliases.get(relationPath(relations))}.${column.propertyPath}`] : [],
    )
    // After the joins, so that they still leave out soft-deleted related rows.
    return builder.addSelect([...new Set(hidden)]).withDeleted()
  }

  #withKeys(builder: SelectQueryBuilder<Row>, keys: readonly string[]): SelectQueryBuilder<Row> {
    const { key } = this.#model
    const tuples = keys.map((each) => key.split(each))
    return builder.andWhere(keySqlOf(this.#dataSource, builder, key.columns).among(tuples, binder(builder)))
  }

  #paged(builder: SelectQueryBuilder<Row>, after: string | undefined, limit: number): SelectQueryBuilder<Row> {
    const { key } = this.#model
    const sql = keySqlOf(this.#dataSource, builder, key.columns)
    if (after !== undefined) builder.where(sql.after(key.split(after), binder(builder)))
    return builder.orderBy(Object.fromEntries(sql.order.map((column) => [column, 'ASC' as const]))).limit(limit)
  }

  #selectTexts(builder: SelectQueryBuilder<Row>, columns: readonly KeyColumn[]): SelectQueryBuilder<Row> {
    const { texts } = keySqlOf(this.#dataSource, builder, columns)
    return texts.reduce((query, text, i) => query.addSelect(text, textAlias(i)), builder)
  }

  #keyOf(raw: Row): string {
    return joinKey(this.#model.key.columns.map((_, i) => String(raw[textAlias(i)])))
  }

  async #read(builder: SelectQueryBuilder<Row>, extra: readonly KeyColumn[]): Promise<LoadedRow[]> {
    const columns = [...this.#model.key.columns, ...extra]
    const aliases = new Map(columns.map(({ column }, i) => [column, textAlias(i)]))
    const { raw, entities } = await this.#selectTexts(builder, columns).getRawAndEntities<Row>()
    // TypeORM makes one entity for each key, in the order in which the keys first appear.
    const firstRows = new Map<string, Row>()
    for (const row of raw) {
      const key = this.#keyOf(row)
      if (!firstRows.has(key)) firstRows.set(key, row)
    }
    if (firstRows.size !== entities.length) {
      throw new UnsupportedError(
        `TypeORM made ${entities.length} ${this.#model.metadata.name} entities of ${firstRows.size} rows. ` +
          'A query() must select a column of the entity, and on SQLite a bigint key must be under 2^53.',
      )
    }
    return Array.from(firstRows, ([key, row], i) => ({
      key,
      entity: entities[i] as Row,
      raw: row,
      columnText(column) {
        const text = row[aliases.get(column) ?? '']
        return text === null || text === undefined ? null : String(text)
      },
    }))
  }
}

function textAlias(place: number): string {
  return `scout_text_${place}`
}
