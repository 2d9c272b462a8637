import {
  type Distance,
  type NearestRequest,
  type Neighbour,
  numbersOf,
  type VectorSpace,
} from '@typeorm-scout/contract'
import { idOf } from './documents.js'
import { amongTerms, compileFilter } from './filter.js'
import type { Reply } from './request.js'
import { Field, type Json, vectorField } from './schema.js'

/** The server's bound on `k`. */
export const MOST_NEIGHBOURS = 10_000
const LEAST_CANDIDATES = 100

/** The server makes each distance a score that is never negative. These undo that. */
const DISTANCES: Readonly<Record<Distance, (score: number) => number>> = {
  cosine: (score) => 2 - 2 * score,
  'inner-product': (score) => (score < 1 ? 1 / score - 1 : 1 - score),
  l2: (score) => Math.sqrt(Math.max(0, 1 / score - 1)),
}

/** On nested vectors, the server gives each document once, by its best. */
export function nearestBody(space: VectorSpace, { vector, filter, keys, limit }: NearestRequest): Json {
  const knn = {
    field: `${Field.passages}.${vectorField(space)}`,
    query_vector: numbersOf(vector),
    k: limit,
    num_candidates: Math.max(limit, LEAST_CANDIDATES),
    filter: [...(filter ? [compileFilter(filter)] : []), ...(keys ? [amongTerms('_id', keys.map(idOf))] : [])],
  }
  return { knn, size: limit, _source: false, docvalue_fields: [Field.key], track_total_hits: false }
}

export function neighboursOf({ distance }: VectorSpace, { hits }: Reply): Neighbour[] {
  return hits.hits.map(({ _score, fields }) => ({
    key: String(fields[Field.key]?.[0]),
    distance: DISTANCES[distance](_score ?? 0),
  }))
}
