import {
  commonestInSteps,
  type EngineFacetCount,
  type EngineHit,
  type FacetRequest,
  pageInSteps,
  planOf,
  type RankedHit,
  type SearchRequest,
  type SearchResult,
  type TextRequest,
} from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import type { Scalar } from '@typeorm-scout/query'
import { ALWAYS } from '@typeorm-scout/sql'
import type { IndexView } from './fulltext/indexes.js'
import { hitColumns } from './hit-columns.js'
import { Matches, type Session } from './matches.js'
import type { SearchedEntity } from './searched-entity.js'
import { ColumnText } from './text/matching.js'
import { remoteMatches } from './text/remote.js'
import { byRank, LONGEST_TEXT, MOST_ROWS, shortlistOf } from './text/shortlist.js'
import { type Atom, type Reading, termsOf } from './text/terms.js'
import type { TextQuery } from './text/text-search.js'

/** A text that finds nothing is common, so it may cost a pass over this many rows and no more. */
const MOST_SCANNED = 10_000

/** Whether the table is small enough to be searched for what its index cannot find. */
async function reachOf(entity: SearchedEntity, request: SearchRequest, session: Session): Promise<Reading['reach']> {
  const rows = new Matches(
    entity,
    { ...request, filter: undefined, keys: undefined },
    { ...session, condition: undefined },
    undefined,
  )
  if (!rows.s.dialect.name || entity.sources(request.text?.fields ?? []).remote.length > 0) return 'indexed'
  const further = await rows.run(`${rows.select(['1'], [])} ${rows.s.dialect.page(MOST_SCANNED, 1)}`)
  return further.length > 0 ? 'indexed' : 'all'
}

async function textQueryOf(
  entity: SearchedEntity,
  request: TextRequest,
  indexes: IndexView | undefined,
  reach: Reading['reach'],
): Promise<TextQuery> {
  const { index, metadata } = entity
  const { text, weighted } = request
  const fields = entity.searched(request.fields)
  const sources = entity.sources(request.fields)
  const terms = termsOf({ text, weighted, fields, plan: await planOf(index, request), language: index.language, reach })
  const remote = await Promise.all(
    sources.remote.map(async (source) => [source, await remoteMatches(source, metadata.name, terms)] as const),
  )
  return { metadata, sources, terms, indexes, remote: new Map(remote) }
}

/** One pass over the matches for the hits, one for the total unless the hits tell it, and one for each facet. */
export class Search {
  readonly #entity: SearchedEntity
  readonly #request: SearchRequest
  readonly #matches: Matches

  private constructor(entity: SearchedEntity, request: SearchRequest, matches: Matches) {
    this.#entity = entity
    this.#request = request
    this.#matches = matches
  }

  static async run(entity: SearchedEntity, request: SearchRequest, session: Session): Promise<SearchResult> {
    const reach = request.text?.leniency && (await reachOf(entity, request, session))
    const query = request.text && (await textQueryOf(entity, request.text, session.indexes, reach))
    const search = new Search(entity, request, new Matches(entity, request, session, query))
    const { offset, limit, needsTotal, sort } = request
    const shortlisted = query && (await search.#shortlisted(query))
    if (shortlisted) {
      const hits = shortlisted.slice(offset, offset + limit).map((hit) => ({ ...hit, values: [] }))
      return { hits, total: shortlisted.length, facets: await search.#facets() }
    }
    const rarities =
      limit > 0 && query?.terms.alternatives && !query.terms.weighted ? await search.#rarities() : undefined
    // In the order of a field, one statement may stop after a page. That is kept for a search that cannot be aborted.
    const maySlice = session.signal !== undefined || sort[0]?.by === 'score'
    const hits = limit > 0 ? await search.#hits(rarities, maySlice && (await search.#isSlow())) : []
    const isLast = hits.length < limit && (hits.length > 0 || offset === 0)
    const [total = 0] = needsTotal && !isLast ? await search.#sums(['COUNT(*)']) : [offset + hits.length]
    return { hits, total, facets: await search.#facets() }
  }

  async #isSlow(): Promise<boolean> {
    const matches = this.#matches
    return (matches.text !== undefined || matches.hasSlowFilter) && matches.areMany()
  }

  /** All the matches in order, if an index leaves few enough rows to rank here. */
  async #shortlisted(query: TextQuery): Promise<EngineHit[] | undefined> {
    const matches = this.#matches
    const { s, root, text, pace } = matches
    const { sort, select, limit } = this.#request
    const ties = sort.flatMap((entry) => (entry.by === 'field' ? entry : []))
    const isRanked = limit > 0 && select.length === 0 && sort[0]?.by === 'score'
    const shortlist = isRanked && text && shortlistOf(query, text.ranked)
    const narrowing = shortlist && text?.narrowing()
    if (!shortlist || !narrowing || narrowing === ALWAYS) return undefined
    if (matches.hasSlowFilter && (await matches.areMany())) return undefined
    const texts = shortlist.columns.map((column) => {
      const { text } = new ColumnText(s, root, column)
      return `CASE WHEN ${s.dialect.length(text)} <= ${LONGEST_TEXT} THEN ${text} END`
    })
    const fields = ties.map(({ field }) => field)
    const { values, read } = hitColumns(s, root, this.#entity, fields, texts.length)
    const rows = await matches.run(
      `${matches.select([...texts, ...values], [narrowing])} ${s.dialect.page(0, MOST_ROWS + 1)}`,
    )
    if (rows.length > MOST_ROWS) return undefined
    const names = texts.map((_, place) => `c${place}`)
    const hits: EngineHit[] = []
    for (const [place, row] of rows.entries()) {
      if (place % 64 === 0 && pace.due) await pace.rest()
      const own = names.map((name) => row[name])
      if (!own.every((text) => typeof text === 'string')) return undefined
      const score = shortlist.score(own)
      if (score !== undefined) hits.push(read(row, score))
    }
    return hits.sort(byRank(ties))
  }

  async #hits(rarities: ReadonlyMap<Atom, number> | undefined, inSlices: boolean): Promise<EngineHit[]> {
    const matches = this.#matches
    const { s, root } = matches
    const { sort, select, offset, limit } = this.#request
    // The best of each slice are merged here, by their values.
    const sortFields = inSlices ? sort.flatMap((entry) => (entry.by === 'field' ? entry.field : [])) : []
    const fields = [...select, ...sortFields]
    const order = sort.map((entry) => {
      if (entry.by === 'score') return `${s.quote('c0')} DESC`
      const field = this.#entity.valueField(entry.field)
      const operand = field.value(s, root)
      // A cursor goes on from the selected values, so rows that are equal in those must tie.
      return s.dialect.sorted(
        fields.length > 0 ? operand.exactOrder : operand.order,
        entry.direction === 'asc' ? 'ASC' : 'DESC',
        field.nullable,
      )
    })
    const { values, read } = hitColumns(s, root, this.#entity, fields, 1)
    const selected = [matches.text?.score(rarities) ?? '0', ...values]
    const page = inSlices ? s.dialect.page(0, offset + limit) : s.dialect.page(offset, limit)
    const sqlFor = (condition: string): string =>
      `${matches.select(selected, [condition])} ORDER BY ${order.join(', ')} ${page}`
    const hitOf = (row: Row): EngineHit => read(row, Number(row.c0))
    if (!inSlices) return (await matches.whole(sqlFor)).map(hitOf)

    const best: RankedHit[] = []
    for await (const rows of matches.inSlices(sqlFor)) {
      for (const { key, score, values: all } of rows.map(hitOf)) {
        const sortValues = sort.map((entry) =>
          entry.by === 'score' ? score : (all[fields.indexOf(entry.field)] as Scalar | null),
        )
        best.push({ key, score, values: all.slice(0, select.length), sortValues })
      }
    }
    return matches.pace.run(pageInSteps(best, this.#request))
  }

  /** Aggregates that add up. */
  async #sums(values: readonly string[]): Promise<number[]> {
    const matches = this.#matches
    const sqlFor = (condition: string): string => matches.select(values, [condition])
    let sums = values.map(() => 0)
    for await (const [row] of (await this.#isSlow()) ? matches.inSlices(sqlFor) : [matches.whole(sqlFor)])
      sums = sums.map((sum, place) => sum + Number(row?.[`c${place}`] ?? 0))
    return sums
  }

  /** How much each of several alternatives tells: more, the fewer of the matches have it. */
  async #rarities(): Promise<Map<Atom, number> | undefined> {
    const { text } = this.#matches
    const atoms = text?.ranked ?? []
    if (!text || atoms.length < 2) return undefined
    const [all = 0, ...counts] = await this.#sums([
      'COUNT(*)',
      ...atoms.map((atom) => `SUM(CASE WHEN ${text.holds(atom)} THEN 1 ELSE 0 END)`),
    ])
    const rarity = (count = 0): number => Math.log(1 + (all + 1) / (count + 1))
    return new Map(atoms.map((atom, place) => [atom, Number(rarity(counts[place]).toFixed(3))]))
  }

  async #facets(): Promise<SearchResult['facets']> {
    const counted: [string, EngineFacetCount[]][] = []
    for (const facet of this.#request.facets) counted.push([facet.field, await this.#facet(facet)])
    return Object.fromEntries(counted)
  }

  async #facet({ field, limit }: FacetRequest): Promise<EngineFacetCount[]> {
    const matches = this.#matches
    const { s, root } = matches
    const [value, order, count] = ['c0', 'c1', 'n'].map((name) => s.quote(name))
    const { from, where, raw, operand } = this.#entity.valueField(field).values(s, root)
    // A row that has a value twice counts once.
    const keys = from.length > 0 ? this.#entity.metadata.primaryColumns.map((column) => s.column(root, column)) : []
    const grouped = (condition: string): string => {
      const all = matches.select(
        [operand.selected, operand.exactOrder, ...keys],
        [condition, ...where, `${raw} IS NOT NULL`],
        from,
      )
      const values = keys.length > 0 ? all.replace('SELECT', 'SELECT DISTINCT') : all
      return `SELECT MIN(${value}) AS ${s.quote('v')}, COUNT(*) AS ${count} FROM (${values}) ${s.alias()} GROUP BY ${order}`
    }
    const commonest = (condition: string): string =>
      `${grouped(condition)} ORDER BY ${count} DESC, ${order} ${s.dialect.page(0, limit)}`
    const counts = new Map<Scalar, number>()
    for await (const rows of (await matches.areMany()) ? matches.inSlices(grouped) : [matches.whole(commonest)]) {
      for (const { v, n } of rows) {
        const decoded = operand.decode(v)
        counts.set(decoded, (counts.get(decoded) ?? 0) + Number(n))
      }
    }
    return matches.pace.run(commonestInSteps(counts, limit))
  }
}
