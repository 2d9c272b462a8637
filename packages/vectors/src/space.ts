import type { Distance, Embedding, VectorSpace } from '@typeorm-scout/contract'

const DEFAULT_PASSAGE_LENGTH = 1500

/** All that decides what an index's vectors are. */
export interface Space extends VectorSpace {
  /** The embedding's name. */
  readonly name: string
  readonly model: string
  readonly passageLength: number
}

type Parts = [name: string, model: string, dimensions: number, distance: Distance, passageLength: number, table: string]

export function spaceOf(name: string, embedding: Embedding): Space {
  const { model, dimensions, distance = 'cosine', passageLength = DEFAULT_PASSAGE_LENGTH, table = name } = embedding
  const parts: Parts = [name, model, dimensions, distance, passageLength, table]
  return spaceWithId(Buffer.from(JSON.stringify(parts)).toString('hex'))
}

/** The id holds all of a space, so that any process can tell how to search an index that another has built. */
export function spaceWithId(id: string): Space {
  const [name, model, dimensions, distance, passageLength, table] = JSON.parse(
    Buffer.from(id, 'hex').toString(),
  ) as Parts
  return { id, name, model, dimensions, distance, passageLength, table }
}
