import { type Neighbour, nearestDocuments, numbersOf, type VectorSpace } from '@typeorm-scout/contract'
import { Attribute, type ServerRequest, spaceAttribute } from '@typeorm-scout/server-kit'
import { idOf } from './documents.js'
import { readWindows } from './multi-search/pages.js'
import type { Collection } from './multi-search/queries.js'
import { PARENT, parentToken } from './passages/passages.js'
import { filterOf } from './request.js'

export const MOST_NEIGHBOURS = 10_000
/** With a filter that admits fewer, the server compares every vector. */
const MOST_SCANNED = 10_000

export function nearest(
  { connection, name, index, signal }: Collection,
  space: VectorSpace,
  vector: Float32Array,
  request: ServerRequest,
): Promise<Neighbour[]> {
  const parents = request.keys?.map((key) => parentToken(idOf(key)))
  const filter = [filterOf({ ...index, vectors: undefined }, { ...request, keys: undefined })]
  if (parents) filter.push(`${PARENT}:=[${parents.join(',')}]`)
  const numbers = numbersOf(vector).join(',')
  return nearestDocuments(request.limit, 4 * MOST_NEIGHBOURS, async (limit) => {
    const parameters = {
      collection: name,
      q: '*',
      filter_by: filter.filter(Boolean).join(' && '),
      vector_query: `${spaceAttribute(space)}:([${numbers}], k:${Math.max(limit, 100)}, flat_search_cutoff:${MOST_SCANNED})`,
      include_fields: Attribute.key,
    }
    const [answer] = await readWindows(connection, [{ parameters, once: {}, offset: 0, limit }], signal)
    // For an inner product, the server gives 1 minus it.
    const shift = space.distance === 'cosine' ? 0 : 1
    return (answer?.hits ?? []).map(({ document, vector_distance = 0 }) => ({
      key: String(document[Attribute.key]),
      distance: vector_distance - shift,
    }))
  })
}
