import {
  type Distance,
  type NearestRequest,
  type Neighbour,
  numbersOf,
  type VectorSpace,
} from '@typeorm-scout/contract'
import type { OpenIndex } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { filtersOf, type Reply, WHOLE } from './request.js'
import { aliasOf, Field, type Layout, vectorField } from './schema.js'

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
export async function nearest(
  connection: Connection,
  { index, signal }: OpenIndex<Layout>,
  space: VectorSpace,
  request: NearestRequest,
): Promise<Neighbour[]> {
  const knn = {
    field: `${Field.passages}.${vectorField(space)}`,
    query_vector: numbersOf(request.vector),
    k: request.limit,
    num_candidates: Math.max(request.limit, LEAST_CANDIDATES),
    filter: filtersOf(request),
  }
  const body = { knn, size: request.limit, _source: false, docvalue_fields: [Field.key], track_total_hits: false }
  const path = `/${aliasOf(index.name)}/_search`
  const { hits } = await connection.send<Reply>({ method: 'POST', path, querystring: WHOLE, body }, signal)
  return hits.hits.map(({ _score, fields }) => ({
    key: String(fields[Field.key]?.[0]),
    distance: DISTANCES[space.distance](_score ?? 0),
  }))
}
