import { type Neighbour, normalForm, numbersOf, TEXT_FIELD, type VectorSpace } from '@typeorm-scout/contract'
import { Attribute, type OpenIndex, type ServerRequest, spaceAttribute } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { type Reply, searchCall } from './request.js'
import type { Layout } from './schema.js'

/** The server looks through more of its trees the more neighbours it is asked for. Asked for ten, it misses some. */
const LEAST_NEIGHBOURS = 100

/** `request` has the filters and the limit. */
export async function nearest(
  connection: Connection,
  { index, layout, signal }: OpenIndex<Layout>,
  space: VectorSpace,
  vector: Float32Array,
  request: ServerRequest,
): Promise<Neighbour[]> {
  const filters = [...request.filters, normalForm({ type: 'not', filter: { type: 'null', field: TEXT_FIELD } })]
  const limit = Math.max(request.limit, LEAST_NEIGHBOURS)
  const call = searchCall(index, layout, { ...request, sort: [], filters, limit })
  const hybrid = { embedder: spaceAttribute(space), semanticRatio: 1 }
  const body = { ...call.body, sort: undefined, vector: numbersOf(vector), hybrid, showRankingScore: true }
  const { hits } = await connection.send<Reply>('post', call.path, body, { signal })
  // The server's score is half of 1 plus the cosine.
  return hits
    .slice(0, request.limit)
    .map((hit) => ({ key: String(hit[Attribute.key]), distance: 2 - 2 * (hit._rankingScore ?? 0) }))
}
