import {
  type EngineHit,
  InvalidQueryError,
  pageOfHits,
  requestForAll,
  type SearchRequest,
  type SearchResult,
  similarityOf,
  splitKey,
  TEXT_FIELD,
  toScalar,
} from '@typeorm-scout/contract'
import { and, type Filter, not, type Scalar } from '@typeorm-scout/query'
import type { SearchSource } from '../sources/search-source.js'
import type { VectorSource } from '../sources/vector-source.js'
import { byRelevance } from './request.js'
import type { Meaning } from './state.js'

/** The usual constant of reciprocal rank fusion. It keeps one first place from outweighing two good ones. */
const FUSION = 60
const MOST_MATCHES = 100_000

type Match = Omit<EngineHit, 'values'>

/** The best matches in order of score, and whether they are all. */
interface Matches {
  readonly best: readonly Match[]
  readonly complete: boolean
}

/** Answers requests by meaning. An engine only finds neighbours; totals, facets, order and fusion are the same for all. */
export class MeaningSearch {
  readonly #source: SearchSource
  readonly #vectors: VectorSource
  readonly #meaning: Meaning
  readonly #whole: SearchRequest
  readonly #signal: AbortSignal | undefined

  /** `whole` decides which rows match. A cursor's later requests only narrow them. */
  constructor(
    source: SearchSource,
    vectors: VectorSource,
    meaning: Meaning,
    whole: SearchRequest,
    signal: AbortSignal | undefined,
  ) {
    this.#source = source
    this.#vectors = vectors
    this.#meaning = meaning
    this.#whole = whole
    this.#signal = signal
  }

  async search(request: SearchRequest): Promise<SearchResult> {
    const { hybrid, minSimilarity } = this.#meaning
    const { sort, offset, limit, facets, needsTotal } = request
    const isRanked = sort[0]?.by === 'score' || limit === 0
    const counts = needsTotal || facets.length > 0
    if (hybrid) return this.#finished(await this.#fused(hybrid), request)
    if (!isRanked || (counts && minSimilarity !== undefined))
      return this.#finished(await this.#nearest(Number.POSITIVE_INFINITY), request)

    const matches = limit > 0 ? await this.#nearest(offset + limit) : { best: [], complete: false }
    const page = await this.#finished({ ...matches, complete: true }, { ...request, facets: [] })
    if (!counts || (matches.complete && facets.length === 0)) return page
    // Without a least similarity, every row that has a vector matches.
    const filter = and([this.#filter() ?? and([]), not({ type: 'null', field: TEXT_FIELD })])
    const all = await this.#vectors.search(
      { ...this.#plain(request), filter, limit: 0, needsTotal: true },
      this.#signal,
    )
    return { ...all, hits: page.hits }
  }

  #plain(request: SearchRequest): SearchRequest {
    return {
      ...request,
      text: undefined,
      native: undefined,
      offset: 0,
      sort: requestForAll(this.#source.schema.index).sort,
    }
  }

  #keyValues(key: string): Scalar[] {
    const { index, values } = this.#source.schema
    const parts = splitKey(key, index.keyFields.length)
    return index.keyFields.map((field, place) => {
      const type = values.get(field)?.type
      const text = parts[place] ?? ''
      return (type === 'number' || type === 'bigint' ? toScalar(type, text) : undefined) ?? text
    })
  }

  /** A row is not among those that are similar to it. */
  #filter(): Filter | undefined {
    const { filter } = this.#whole
    const { row } = this.#meaning
    if (row === undefined) return filter
    const { keyFields } = this.#source.schema.index
    const isOwn = and(
      this.#keyValues(row).map((value, place) => ({
        type: 'compare',
        field: keyFields[place] ?? '',
        operator: '=',
        value,
      })),
    )
    return and([...(filter ? [filter] : []), not(isOwn)])
  }

  /** At least `needed` matches, and all that tie with the last of those, so that ties break the same way on every page. */
  async #nearest(needed: number): Promise<Matches> {
    const { minSimilarity = Number.NEGATIVE_INFINITY } = this.#meaning
    const { text, keys } = this.#whole
    const most = Math.min(this.#vectors.most, MOST_MATCHES)
    const hasFloor = Number.isFinite(minSimilarity)
    const first = needed < most && !(hasFloor && needed > 100) ? needed + 1 : hasFloor ? 100 : most
    for (let limit = Math.min(first, most); ; limit = Math.min(10 * limit, most)) {
      const { neighbours, space } = await this.#vectors.nearest(
        { ...this.#meaning, text: text?.text },
        { filter: this.#filter(), keys, limit },
        this.#signal,
      )
      const best = neighbours
        .map(({ key, distance }) => ({ key, distance, score: similarityOf(space.distance, distance) }))
        .filter(({ score }) => score >= minSimilarity)
        .sort((a, b) => b.score - a.score)
      const complete = best.length < limit
      const isDecided = best.length > needed && best.at(-1)?.score !== best[needed - 1]?.score
      if (complete || isDecided) return { best, complete }
      if (limit < most) continue
      if (needed > most && Number.isFinite(needed)) throw this.#tooMany(most)
      return { best, complete }
    }
  }

  async #fused({ textWeight, semanticWeight, candidates }: NonNullable<Meaning['hybrid']>): Promise<Matches> {
    const top = { ...this.#whole, sort: byRelevance(this.#source), offset: 0, limit: candidates }
    const [byWords, byMeaning] = await Promise.all([
      textWeight > 0 && top.text
        ? this.#source.search({ ...top, filter: this.#filter() }, { signal: this.#signal })
        : undefined,
      semanticWeight > 0 ? this.#nearest(Math.min(candidates, this.#vectors.most)) : undefined,
    ])
    const fused = new Map<string, Match>()
    const add = (matches: readonly Match[], weight: number): void => {
      for (const [place, { key, distance }] of matches.entries()) {
        const share = (weight / (textWeight + semanticWeight)) * ((FUSION + 1) / (FUSION + 1 + place))
        fused.set(key, { key, distance, score: (fused.get(key)?.score ?? 0) + share })
      }
    }
    add(byWords?.hits ?? [], textWeight)
    add(this.#ordered(byMeaning?.best ?? [], top), semanticWeight)
    return { best: [...fused.values()], complete: true }
  }

  /** For an order by score and key alone, or with each match's values for the order's other fields. */
  #ordered(
    matches: readonly (Match & { values?: EngineHit['values'] })[],
    request: SearchRequest,
    fields: readonly string[] = [],
  ): EngineHit[] {
    const { keyFields } = this.#source.schema.index
    const distances = new Map(matches.map(({ key, distance }) => [key, distance]))
    const ranked = matches.map(({ key, score, values = [] }) => {
      const own = this.#keyValues(key)
      const valueIn = (field: string): Scalar | null =>
        own[keyFields.indexOf(field)] ?? values[fields.indexOf(field)] ?? null
      return {
        key,
        score,
        values: request.select.map(valueIn),
        sortValues: request.sort.map((entry) => (entry.by === 'score' ? score : valueIn(entry.field))),
      }
    })
    return pageOfHits(ranked, request).map((hit) => ({ ...hit, distance: distances.get(hit.key) }))
  }

  /** Orders, pages and counts some matches. It asks the engine only for what their keys cannot tell. */
  async #finished({ best, complete }: Matches, request: SearchRequest): Promise<SearchResult> {
    const { sort, select, facets, offset, limit } = request
    const { keyFields } = this.#source.schema.index
    if (!complete && limit > 0 && (sort[0]?.by !== 'score' || offset + limit > best.length))
      throw this.#tooMany(best.length)
    const named = [...select, ...sort.flatMap((entry) => (entry.by === 'field' ? entry.field : []))]
    const fields = [...new Set(named)].filter((field) => !keyFields.includes(field))
    const estimated = complete ? {} : { estimated: true }
    const isNarrowed = request.filter !== this.#whole.filter
    if (fields.length === 0 && facets.length === 0 && !isNarrowed)
      return { hits: this.#ordered(best, request), total: best.length, facets: {}, ...estimated }

    const asked = { ...this.#plain(request), keys: best.map(({ key }) => key), select: fields, limit: best.length }
    const isFused = this.#meaning.hybrid !== undefined
    if (isFused && asked.keys.length > (this.#source.capabilities.keyFilter ?? 0))
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `The "${this.#source.driver}" driver cannot sort or count ${best.length} matches of hybrid(). Lower "candidates".`,
      )
    const result = await (isFused
      ? this.#source.search(asked, { signal: this.#signal })
      : this.#vectors.search(asked, this.#signal))
    const values = new Map(result.hits.map((hit) => [hit.key, hit.values]))
    const kept = best.flatMap((match) => (values.has(match.key) ? { ...match, values: values.get(match.key) } : []))
    return { hits: this.#ordered(kept, request, fields), total: kept.length, facets: result.facets, ...estimated }
  }

  #tooMany(most: number): InvalidQueryError {
    return new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `A search by meaning reads at most the ${most} nearest rows of ${this.#source.schema.index.entity}, and this one needs more. Narrow it with a filter, "minSimilarity" or take().`,
    )
  }
}
