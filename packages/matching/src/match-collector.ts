import {
  bestHits,
  bestHitsInSteps,
  commonestInSteps,
  pageInSteps,
  type RankedHit,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type Steps,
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
  readonly #facets: readonly Map<Scalar, number>[]
  #hits: RankedHit[] = []
  #total = 0

  constructor(request: SearchRequest) {
    this.#request = request
    this.#admitted = request.filter && admits(request.filter)
    this.#keys = request.keys && new Set(request.keys)
    this.#facets = request.facets.map(() => new Map())
  }

  admits({ key, values }: Candidate): boolean {
    return this.#keys?.has(key) !== false && this.#admitted?.(values) !== false
  }

  add({ key, values }: Candidate, score: number, parts?: RankedHit['parts']): void {
    const { facets, sort, select, offset, limit } = this.#request
    this.#total++
    facets.forEach(({ field }, facet) => {
      const counts = this.#facets[facet]
      for (const value of new Set(scalarsOf(values[field]))) counts?.set(value, (counts.get(value) ?? 0) + 1)
    })
    const stored = (field: string): Scalar | null => scalarsOf(values[field])[0] ?? null
    const sortValues = sort.map((entry) => (entry.by === 'score' ? score : stored(entry.field)))
    this.#hits.push({ key, score, sortValues, parts, values: select.map(stored) })
    if (this.#hits.length > 2 * (offset + limit) + 1000) this.#hits = bestHits(this.#hits, this.#request)
  }

  /** Drops hits that cannot make a long page, before they are so many that `add` does it all at once. */
  *trim(): Steps<void> {
    const { offset, limit } = this.#request
    if (this.#hits.length > 1.5 * (offset + limit) + 1000)
      this.#hits = yield* bestHitsInSteps(this.#hits, this.#request)
  }

  *result(): Steps<SearchResult> {
    const facets = []
    for (const [place, { field, limit }] of this.#request.facets.entries())
      facets.push([field, yield* commonestInSteps(this.#facets[place] ?? new Map(), limit)])
    return {
      hits: yield* pageInSteps(this.#hits, this.#request),
      total: this.#total,
      facets: Object.fromEntries(facets),
    }
  }
}
