// A document holds one vector. So each passage after the first is a further document, with the same values.

import { digest, numbersOf, type SearchDocument, UnsupportedError, type VectorSpace } from '@typeorm-scout/contract'
import { type Json, spaceAttribute } from '@typeorm-scout/server-kit'

/** In an index of vectors, a document's place among its row's passages. */
export const PASSAGE = 'scout_passage'
/** The same for all the passages of a row. */
export const PARENT = 'scout_parent'

export function vectorSchema(space: VectorSpace): (Json & { name: string; type: string })[] {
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
