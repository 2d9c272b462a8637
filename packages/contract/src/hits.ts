import { compareScalars, compareSortValues, type Scalar } from '@typeorm-scout/query'
import type { EngineFacetCount, EngineHit, FacetRequest, SearchRequest, SearchResult } from './request.js'

/** A hit, with its value for each entry of the request's `sort`. */
export interface RankedHit extends EngineHit {
  readonly sortValues: readonly (Scalar | null)[]
}

/** The first `offset + limit` hits in the request's order. */
export function bestHits<Hit extends RankedHit>(hits: Hit[], { sort, offset, limit }: SearchRequest): Hit[] {
  const directions = sort.map((entry) => (entry.by === 'score' ? 'desc' : entry.direction))
  hits.sort((a, b) => {
    for (let i = 0; i < directions.length; i++) {
      const order = compareSortValues(a.sortValues[i] ?? null, b.sortValues[i] ?? null, directions[i] ?? 'asc')
      if (order !== 0) return order
    }
    return 0
  })
  return hits.slice(0, offset + limit)
}

/** A hit without what was kept for ranking it. */
export function plainHit({ key, score, values, parts }: EngineHit): EngineHit {
  return parts ? { key, score, values, parts } : { key, score, values }
}

/** The request's page of some hits. */
export function pageOfHits(hits: RankedHit[], request: SearchRequest): EngineHit[] {
  return bestHits(hits, request).slice(request.offset).map(plainHit)
}

export function noMatches({ facets }: Pick<SearchRequest, 'facets'>): SearchResult {
  return { hits: [], total: 0, facets: new FacetTally(facets).result() }
}

/** Adds up facet counts, and gives them in the order that a result needs. */
export class FacetTally {
  readonly #facets: readonly (FacetRequest & { readonly counts: Map<Scalar, number> })[]

  constructor(facets: readonly FacetRequest[]) {
    this.#facets = facets.map((facet) => ({ ...facet, counts: new Map() }))
  }

  /** `facet` is a place in the request's list. */
  add(facet: number, value: Scalar, count: number): void {
    const counts = this.#facets[facet]?.counts
    counts?.set(value, (counts.get(value) ?? 0) + count)
  }

  result(): SearchResult['facets'] {
    return Object.fromEntries(this.#facets.map(({ field, limit, counts }) => [field, commonest(counts, limit)]))
  }
}

function commonest(counts: ReadonlyMap<Scalar, number>, limit: number): EngineFacetCount[] {
  // A number may have a value for nearly every row, and only those that can be listed are worth ordering.
  const least = counts.size > limit ? (new Float64Array(counts.values()).sort().at(-limit) ?? 0) : 0
  const kept: EngineFacetCount[] = []
  counts.forEach((count, value) => {
    if (count >= least) kept.push({ value, count })
  })
  return kept.sort((a, b) => b.count - a.count || compareScalars(a.value, b.value)).slice(0, limit)
}
