import {
  bestHits,
  FacetTally,
  pageOfHits,
  type RankedHit,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  scalarsOf,
} from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import { admits } from './admits.js'

type Candidate = Pick<SearchDocument, 'key' | 'values'>

/** Filters, counts, sorts and pages documents in this process. It keeps only the best hits. */
export class MatchCollector {
  readonly #request: SearchRequest
  readonly #admitted: ReturnType<typeof admits> | undefined
  readonly #keys: ReadonlySet<string> | undefined
  readonly #facets: FacetTally
  #hits: RankedHit[] = []
  #total = 0

  constructor(request: SearchRequest) {
    this.#request = request
    this.#admitted = request.filter && admits(request.filter)
    this.#keys = request.keys && new Set(request.keys)
    this.#facets = new FacetTally(request.facets)
  }

  admits({ key, values }: Candidate): boolean {
    return this.#keys?.has(key) !== false && this.#admitted?.(values) !== false
  }

  add({ key, values }: Candidate, score: number, parts?: RankedHit['parts']): void {
    const { facets, sort, select, offset, limit } = this.#request
    this.#total++
    facets.forEach(({ field }, facet) => {
      for (const value of new Set(scalarsOf(values[field]))) this.#facets.add(facet, value, 1)
    })
    const stored = (field: string): Scalar | null => scalarsOf(values[field])[0] ?? null
    const sortValues = sort.map((entry) => (entry.by === 'score' ? score : stored(entry.field)))
    this.#hits.push({ key, score, sortValues, parts, values: select.map(stored) })
    if (this.#hits.length > 2 * (offset + limit) + 1000) this.#hits = bestHits(this.#hits, this.#request)
  }

  result(): SearchResult {
    return { hits: pageOfHits(this.#hits, this.#request), total: this.#total, facets: this.#facets.result() }
  }
}
