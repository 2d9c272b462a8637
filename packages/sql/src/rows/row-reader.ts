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
import { withRunner } from '../connection/runners.js'
import { branched } from './branched-query.js'
import { multipliesRows } from './join-plan.js'
import { binder, keySqlOf } from './ranked-query.js'
import { BATCH_BYTES, bytesOf, countFitting, measuresOf } from './sizes.js'

/** Under the parameter limit of every database, with room for the application's own. */
const KEY_PARAMETERS = 20_000
const SCANNED_ROWS = 1000

export interface Documents {
  readonly documents: SearchDocument[]
  readonly rejected: RejectedDocument[]
}

/** What the first of some keys stand for: as many as fit in memory together. */
export interface DocumentBatch extends Documents {
  /** How many of the keys it covers. */
  readonly taken: number
  /** How many of those have a row. */
  readonly rows: number
  /** Those that have no searchable row. */
  readonly absent: string[]
}

/** False leaves a row out of its batch, and an error rejects it. */
export type RowFilter = (row: LoadedRow) => Promise<boolean>

/** Narrows a query to some keys. There are several queries for very many. */
type Restriction = (builder: SelectQueryBuilder<Row>, keys: readonly string[]) => SelectQueryBuilder<Row>[]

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

  /** The next rows in key order, as many as fit in a batch, and the key to go on from unless they are the last. */
  async page(after: string | undefined, limit: number): Promise<{ rows: LoadedRow[]; last: string | undefined }> {
    const keys = await this.keysAfter(after, limit)
    const { rows, taken } = await this.#loadFitting(keys, this.#runAfter(after))
    return { rows, last: lastOf(keys, taken, limit) }
  }

  /** Like `page`, with the rows' documents. */
  async batchAfter(after: string | undefined, limit: number): Promise<DocumentBatch & { last: string | undefined }> {
    const keys = await this.keysAfter(after, limit)
    const batch = await this.#batch(keys, this.#runAfter(after))
    return { ...batch, last: lastOf(keys, batch.taken, limit) }
  }

  /** The documents for the first of some keys. Ask for `nextBatchSize` of the rest next. */
  batch(keys: readonly string[], isWanted?: RowFilter): Promise<DocumentBatch> {
    return this.#batch(keys, this.#listed, isWanted)
  }

  async #batch(keys: readonly string[], restrict: Restriction, isWanted?: RowFilter): Promise<DocumentBatch> {
    const loaded = await this.#loadFitting(keys, restrict)
    const made: Documents = { documents: [], rejected: [] }
    const present = new Set<string>()
    let { taken } = loaded
    let [rows, bytes] = [0, 0]
    for (const row of loaded.rows) {
      const place = bytes > BATCH_BYTES ? keys.indexOf(row.key) : 0
      if (place > 0) {
        taken = place
        break
      }
      rows++
      try {
        if (!isWanted || (await isWanted(row))) {
          const making = this.#model.document(row)
          const document = making instanceof Promise ? await making : making
          if (!document) continue
          made.documents.push(document)
          bytes += bytesOf(document)
        }
      } catch (error) {
        made.rejected.push({ key: row.key, reason: messageOf(error) })
      }
      present.add(row.key)
    }
    return { ...made, taken, rows, absent: keys.slice(0, taken).filter((key) => !present.has(key)) }
  }

  keysAfter(after: string | undefined, limit: number): Promise<string[]> {
    return this.#onPrimary((builder) => this.keysOf(this.#between(this.#ordered(builder), after).limit(limit)))
  }

  /** The keys above one, up to and including another, in order. */
  keysBetween(after: string | undefined, upTo: string | undefined): Promise<string[]> {
    return this.#onPrimary((builder) => this.keysOf(this.#between(this.#ordered(builder), after, upTo)))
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

  /** Runs a query for the rows with these keys: one statement, unless there are very many, or sibling to-many relations. */
  among(
    builder: SelectQueryBuilder<Row>,
    keys: readonly string[],
    extra: readonly KeyColumn[] = [],
  ): Promise<LoadedRow[]> {
    return this.#readAll(this.#listed(builder, keys), extra, multipliesRows(builder.expressionMap))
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
    let after: string | undefined
    let size = SCANNED_ROWS
    do {
      const { documents, rejected, taken, last } = await this.batchAfter(after, size)
      if (rejected.length > 0) throw new RejectedDocumentsError(this.#model.metadata.name, rejected)
      yield documents
      after = last
      size = nextBatchSize(taken, SCANNED_ROWS)
    } while (after !== undefined)
  }

  /** Has the database measure the rows first, since a row that has been read is in memory already. */
  #loadFitting(keys: readonly string[], restrict: Restriction): Promise<{ rows: LoadedRow[]; taken: number }> {
    return this.#onPrimary(async (plain) => {
      const builder = this.#forDocuments(plain)
      const taken = keys.length < 2 ? keys.length : countFitting(keys, await this.#sizes(builder, keys, restrict))
      // Even one list is read apart, or each of its rows would repeat the entity's columns.
      const rows = await this.#readAll(restrict(builder, keys.slice(0, taken)), this.#model.textColumns, this.#hasLists)
      // A row that is new in the range, or whose key a collation lets be spelled otherwise, comes first.
      const places = new Map(keys.map((key, place) => [key, place]))
      return { rows: rows.sort((a, b) => (places.get(a.key) ?? -1) - (places.get(b.key) ?? -1)), taken }
    })
  }

  /** The bytes that loading each key would take. Empty if all of them fit in a batch. */
  async #sizes(
    builder: SelectQueryBuilder<Row>,
    keys: readonly string[],
    restrict: Restriction,
  ): Promise<Map<string, number>> {
    const { columns } = this.#model.key
    const queries = measuresOf(this.#dataSource, builder).flatMap(({ query, bytes }) =>
      restrict(query, keys).map((each) => each.select(`SUM(${bytes})`, 'bytes')),
    )
    // Sums need no order, and the entity's default one is not valid beside them.
    const run = (query: SelectQueryBuilder<Row>): Promise<Row[]> => query.setOption('disable-global-order').getRawMany()
    let total = 0
    for (const query of queries) if (total <= BATCH_BYTES) total += Number((await run(query))[0]?.bytes ?? 0)
    const sizes = new Map<string, number>()
    for (const query of total > BATCH_BYTES ? queries : []) {
      const grouped = query.groupBy(keySqlOf(this.#dataSource, query, columns).names.join(', '))
      for (const raw of await run(this.#selectTexts(grouped, columns))) {
        const key = this.#keyOf(raw)
        sizes.set(key, (sizes.get(key) ?? 0) + Number(raw.bytes))
      }
    }
    return sizes
  }

  get #hasLists(): boolean {
    return this.#model.relations.flat().some(isToMany)
  }

  readonly #listed: Restriction = (builder, keys) =>
    chunksOf(keys, Math.floor(KEY_PARAMETERS / this.#model.key.columns.length)).map((chunk) =>
      this.#withKeys(keys.length > chunk.length ? builder.clone() : builder, chunk),
    )

  /** For keys that follow one in order. A range is cheaper than a list, but a join for it may scan a related table. */
  #runAfter(after: string | undefined): Restriction {
    if (this.#hasLists) return this.#listed
    return (builder, keys) => (keys.length > 0 ? [this.#between(builder, after, keys.at(-1))] : [])
  }

  // A replica may not have the change that the outbox tells of, and a cached result certainly has not.
  #onPrimary<T>(work: (builder: SelectQueryBuilder<Row>) => Promise<T>): Promise<T> {
    const through = (runner: QueryRunner): Promise<T> => {
      const builder = this.#dataSource.createQueryBuilder<Row>(this.#model.metadata.target, 'e', runner)
      return work(builder.cache(false).comment(OWN_QUERY))
    }
    return this.#runner ? through(this.#runner) : withRunner(this.#dataSource, through)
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

  #between(builder: SelectQueryBuilder<Row>, after: string | undefined, upTo?: string): SelectQueryBuilder<Row> {
    const { key } = this.#model
    const sql = keySqlOf(this.#dataSource, builder, key.columns)
    if (after !== undefined) builder.andWhere(sql.after(key.split(after), binder(builder)))
    if (upTo !== undefined) builder.andWhere(sql.upTo(key.split(upTo), binder(builder)))
    return builder
  }

  #ordered(builder: SelectQueryBuilder<Row>): SelectQueryBuilder<Row> {
    const { order } = keySqlOf(this.#dataSource, builder, this.#model.key.columns)
    return builder.orderBy(Object.fromEntries(order.map((column) => [column, 'ASC' as const]))).withDeleted()
  }

  #selectTexts(builder: SelectQueryBuilder<Row>, columns: readonly KeyColumn[]): SelectQueryBuilder<Row> {
    const { texts } = keySqlOf(this.#dataSource, builder, columns)
    return texts.reduce((query, text, i) => query.addSelect(text, textAlias(i)), builder)
  }

  #keyOf(raw: Row): string {
    return joinKey(this.#model.key.columns.map((_, i) => String(raw[textAlias(i)])))
  }

  async #readAll(
    queries: readonly SelectQueryBuilder<Row>[],
    extra: readonly KeyColumn[],
    apart: boolean,
  ): Promise<LoadedRow[]> {
    const found: LoadedRow[][] = []
    for (const query of queries) found.push(await this.#read(apart ? branched(query) : query, extra))
    return found.flat()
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

/** How many keys to offer after a batch that took so many. Offering all of them would measure large rows again and again. */
export function nextBatchSize(taken: number, most: number): number {
  return Math.min(most, Math.max(2, 2 * taken))
}

function lastOf(keys: readonly string[], taken: number, limit: number): string | undefined {
  return taken === keys.length && taken < limit ? undefined : keys[taken - 1]
}

function textAlias(place: number): string {
  return `scout_text_${place}`
}
