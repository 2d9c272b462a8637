import {
  type EngineHit,
  FacetTally,
  InvalidQueryError,
  planOf,
  type SearchRequest,
  type SearchResult,
  type SqlCondition,
  splitKey,
  type TextRequest,
} from '@typeorm-scout/contract'
import { keyColumn, type Row } from '@typeorm-scout/mapping'
import { ALWAYS, allOf, compileFilter, dialectFor, KeySql, NEVER, ofClass, Statement } from '@typeorm-scout/sql'
import type { DataSource, QueryRunner } from 'typeorm'
import type { IndexView } from './fulltext/indexes.js'
import { hitColumns } from './hit-columns.js'
import type { SearchedEntity } from './searched-entity.js'
import { ColumnText } from './text/matching.js'
import { remoteMatches } from './text/remote.js'
import { byRank, LONGEST_TEXT, MOST_ROWS, shortlistOf } from './text/shortlist.js'
import { type Atom, termsOf } from './text/terms.js'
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

async function textQueryOf(
  entity: SearchedEntity,
  request: TextRequest,
  indexes: IndexView | undefined,
): Promise<TextQuery> {
  const { index, metadata } = entity
  const { text, weighted } = request
  const fields = entity.searched(request.fields)
  const sources = entity.sources(request.fields)
  const terms = termsOf({ text, weighted, fields, plan: await planOf(index, request), language: index.language })
  const remote = await Promise.all(
    sources.remote.map(async (source) => [source, await remoteMatches(source, metadata.name, terms)] as const),
  )
  return { metadata, sources, terms, indexes, remote: new Map(remote) }
}

/** One statement for the hits, one for the total unless the hits tell it, and one for each facet. */
export class Search {
  readonly #entity: SearchedEntity
  readonly #request: SearchRequest
  readonly #session: Session
  readonly #s: Statement
  readonly #root: string
  readonly #text: TextSearch | undefined
  readonly #filters: readonly string[]
  #textCondition: string | undefined

  private constructor(entity: SearchedEntity, request: SearchRequest, session: Session, query: TextQuery | undefined) {
    const s = new Statement(session.dataSource, dialectFor(session.dataSource, session.indexes?.functions))
    this.#entity = entity
    this.#request = request
    this.#session = session
    this.#s = s
    this.#root = s.alias()
    this.#text = query && new TextSearch(s, this.#root, query)
    const restriction = session.condition?.(this.#root)
    Object.assign(s.parameters, restriction?.parameters)
    this.#filters = [
      ...(restriction ? [`(${restriction.sql})`] : []),
      ...ofClass(s, entity.metadata, this.#root),
      ...(request.keys ? [this.#among(request.keys)] : []),
      ...(request.filter ? [compileFilter(s, this.#root, entity.valueField, request.filter)] : []),
    ]
  }

  static async run(entity: SearchedEntity, request: SearchRequest, session: Session): Promise<SearchResult> {
    const query = request.text && (await textQueryOf(entity, request.text, session.indexes))
    const search = new Search(entity, request, session, query)
    const { offset, limit, needsTotal } = request
    const shortlisted = query && (await search.#shortlisted(query))
    if (shortlisted) {
      const hits = shortlisted.slice(offset, offset + limit).map((hit) => ({ ...hit, values: [] }))
      return { hits, total: shortlisted.length, facets: await search.#facets() }
    }
    const rarities =
      limit > 0 && query?.terms.alternatives && !query.terms.weighted ? await search.#rarities() : undefined
    const hits = limit > 0 ? await search.#hits(rarities) : []
    const isLast = hits.length < limit && (hits.length > 0 || offset === 0)
    return {
      hits,
      total: needsTotal && !isLast ? await search.#count() : offset + hits.length,
      facets: await search.#facets(),
    }
  }

  #matching(): string {
    this.#textCondition ??= this.#text?.condition() ?? ALWAYS
    return this.#textCondition
  }

  #select(
    values: readonly string[],
    rest = '',
    from: readonly string[] = [],
    conditions: readonly string[] = [this.#matching()],
  ): string {
    const s = this.#s
    const selected = values.map((value, place) => `${value} AS ${s.quote(`c${place}`)}`)
    const tables = [`${s.table(this.#entity.metadata)} ${this.#root}`, ...from]
    return `SELECT ${selected.join(', ')} FROM ${tables.join(', ')} WHERE ${allOf([...this.#filters, ...conditions])}${rest}`
  }

  #rows(sql: string): Promise<Row[]> {
    this.#session.signal?.throwIfAborted()
    return this.#s.run(sql, this.#session.runner)
  }

  /** All the matches in order, if an index leaves few enough rows to rank here. */
  async #shortlisted(query: TextQuery): Promise<EngineHit[] | undefined> {
    const s = this.#s
    const { sort, select, limit } = this.#request
    const ties = sort.flatMap((entry) => (entry.by === 'field' ? entry : []))
    const isRanked = limit > 0 && select.length === 0 && sort[0]?.by === 'score'
    const shortlist = isRanked && this.#text && shortlistOf(query, this.#text.ranked)
    const narrowing = shortlist && this.#text?.narrowing()
    if (!shortlist || !narrowing || narrowing === ALWAYS) return undefined
    const texts = shortlist.columns.map((column) => {
      const { text } = new ColumnText(s, this.#root, column)
      return `CASE WHEN ${s.dialect.length(text)} <= ${LONGEST_TEXT} THEN ${text} END`
    })
    const fields = ties.map(({ field }) => field)
    const { values, read } = hitColumns(s, this.#root, this.#entity, fields, texts.length)
    const rows = await this.#rows(
      this.#select([...texts, ...values], ` ${s.dialect.page(0, MOST_ROWS + 1)}`, [], [narrowing]),
    )
    if (rows.length > MOST_ROWS) return undefined
    const names = texts.map((_, place) => `c${place}`)
    const hits: EngineHit[] = []
    for (const row of rows) {
      const own = names.map((name) => row[name])
      if (!own.every((text) => typeof text === 'string')) return undefined
      const score = shortlist.score(own)
      if (score !== undefined) hits.push(read(row, score))
    }
    return hits.sort(byRank(ties))
  }

  async #hits(rarities: ReadonlyMap<Atom, number> | undefined): Promise<EngineHit[]> {
    const s = this.#s
    const { sort, select, offset, limit } = this.#request
    const { valueField } = this.#entity
    const order = sort.map((entry) => {
      if (entry.by === 'score') return `${s.quote('c0')} DESC`
      const field = valueField(entry.field)
      const operand = field.value(s, this.#root)
      // A cursor goes on from the selected values, so rows that are equal in those must tie.
      return s.dialect.sorted(
        select.length > 0 ? operand.exactOrder : operand.order,
        entry.direction === 'asc' ? 'ASC' : 'DESC',
        field.nullable,
      )
    })
    const { values, read } = hitColumns(s, this.#root, this.#entity, select, 1)
    const rows = await this.#rows(
      this.#select(
        [this.#text?.score(rarities) ?? '0', ...values],
        ` ORDER BY ${order.join(', ')} ${s.dialect.page(offset, limit)}`,
      ),
    )
    return rows.map((row) => read(row, Number(row.c0)))
  }

  async #count(): Promise<number> {
    const [row] = await this.#rows(this.#select(['COUNT(*)']))
    return Number(row?.c0)
  }

  /** How much each of several alternatives tells: more, the fewer of the matches have it. */
  async #rarities(): Promise<Map<Atom, number> | undefined> {
    const text = this.#text
    const atoms = text?.ranked ?? []
    if (!text || atoms.length < 2) return undefined
    const [row = {}] = await this.#rows(
      this.#select(['COUNT(*)', ...atoms.map((atom) => `SUM(CASE WHEN ${text.holds(atom)} THEN 1 ELSE 0 END)`)]),
    )
    const rarity = (count: number): number => Math.log(1 + (Number(row.c0) + 1) / (count + 1))
    return new Map(atoms.map((atom, place) => [atom, Number(rarity(Number(row[`c${place + 1}`])).toFixed(3))]))
  }

  async #facets(): Promise<SearchResult['facets']> {
    const s = this.#s
    const tally = new FacetTally(this.#request.facets)
    const [value, order, count] = ['c0', 'c1', 'n'].map((name) => s.quote(name))
    for (const [place, { field, limit }] of this.#request.facets.entries()) {
      const { from, where, raw, operand } = this.#entity.valueField(field).values(s, this.#root)
      // A row that has a value twice counts once.
      const keys =
        from.length > 0 ? this.#entity.metadata.primaryColumns.map((column) => s.column(this.#root, column)) : []
      const all = this.#select([operand.selected, operand.exactOrder, ...keys], '', from, [
        this.#matching(),
        ...where,
        `${raw} IS NOT NULL`,
      ])
      const values = keys.length > 0 ? all.replace('SELECT', 'SELECT DISTINCT') : all
      const rows = await this.#rows(
        `SELECT MIN(${value}) AS ${s.quote('v')}, COUNT(*) AS ${count} FROM (${values}) ${s.alias()} GROUP BY ${order} ORDER BY ${count} DESC, ${order} ${s.dialect.page(0, limit)}`,
      )
      for (const row of rows) tally.add(place, operand.decode(row.v), Number(row.n))
    }
    return tally.result()
  }

  #among(keys: readonly string[]): string {
    const s = this.#s
    const { metadata, valueField, index } = this.#entity
    const columns = metadata.primaryColumns.map(keyColumn)
    const [only, other] = columns
    if (keys.length === 0) return NEVER
    if (!other && (only?.kind === 'text' || only?.kind === 'uuid'))
      return valueField(only.column.propertyPath).value(s, this.#root).among(keys)
    const bound = columns.filter(({ kind }) => kind !== 'integer' && kind !== 'bigint').length
    if (bound * keys.length > MOST_KEY_PARAMETERS) {
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `whereSearchable() admits more than ${Math.floor(MOST_KEY_PARAMETERS / bound)} rows of ${index.entity}, the most for its kind of key. Narrow it, or use applySearch().`,
      )
    }
    const sql = new KeySql(s.dialect.name, columns, (column) => s.column(this.#root, column))
    return sql.among(
      keys.map((key) => splitKey(key, columns.length)),
      s.bind,
    )
  }
}
