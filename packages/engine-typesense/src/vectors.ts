// A document holds one vector. So each passage after the first is a further document, with the same values.

import {
  digest,
  type Neighbour,
  nearestDocuments,
  numbersOf,
  type SearchDocument,
  UnsupportedError,
  type VectorSpace,
} from '@typeorm-scout/contract'
import { Attribute, type Json, type ServerRequest, spaceAttribute } from '@typeorm-scout/server-kit'
import { idOf } from './documents.js'
import { readWindows } from './pages.js'
import type { Collection } from './queries.js'
import { filterOf, PASSAGE, type Reply } from './request.js'
import type { FieldSchema } from './schema.js'

export const MOST_NEIGHBOURS = 10_000
/** The same for all the passages of a row. */
export const PARENT = 'scout_parent'
/** With a filter that admits fewer, the server compares every vector. */
const MOST_SCANNED = 10_000

export function vectorSchema(space: VectorSpace): FieldSchema[] {
  if (space.distance === 'l2')
    throw new UnsupportedError('Typesense has no "l2" distance. Use "cosine" or "inner-product".')
  return [
    {
      name: spaceAttribute(space),
      type: 'float[]',
      num_dim: space.dimensions,
      vec_dist: space.distance === 'cosine' ? 'cosine' : 'ip',
    },
    { name: PASSAGE, type: 'int32' },
    { name: PARENT, type: 'string' },
  ]
}

/** What to add to a document's record, for each of the documents that it becomes. */
export function passageFields(space: VectorSpace, id: string, { vectors = [] }: SearchDocument): Json[] {
  const passages = vectors.map((vector, place) => ({
    [spaceAttribute(space)]: numbersOf(vector),
    [PASSAGE]: place,
    [PARENT]: parentToken(id),
    // No id of a row's document begins so.
    id: place > 0 ? `-${place}-${id}` : id,
  }))
  return passages.length > 0 ? passages : [{ [PASSAGE]: 0, [PARENT]: parentToken(id) }]
}

/** One word to the server, whatever the id. */
export function parentToken(id: string): string {
  return digest(id, 24)
}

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
    const [answer] = await readWindows(
      (searches) => connection.searchAll<Reply>(searches, signal),
      [{ parameters, once: {}, offset: 0, limit }],
    )
    // For an inner product, the server gives 1 minus it.
    const shift = space.distance === 'cosine' ? 0 : 1
    return (answer?.hits ?? []).map(({ document, vector_distance = 0 }) => ({
      key: String(document[Attribute.key]),
      distance: vector_distance - shift,
    }))
  })
}
