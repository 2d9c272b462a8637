import { invalidArgument, show } from '@typeorm-scout/contract'
import type { MeaningAccess } from '../builder/target.js'
import { type Embedder, meanOf } from '../embedding/embedder.js'
import type { Space } from '../embedding/space.js'
import type { Passage, VectorIndex } from '../embedding/vector-index.js'
import type { Runtime } from './runtime.js'
import type { Binding } from './site.js'

export interface RowEmbedding {
  /** The embedding's name. */
  readonly embedding: string
  readonly model: string
  readonly passages: readonly Passage[]
}

/** A row's passages. Undefined if it is gone, or not searchable. */
export async function passagesOfRow(
  { rows }: Binding,
  vectors: VectorIndex,
  key: string,
  embedder?: Embedder,
): Promise<Passage[] | undefined> {
  const [document] = (await rows.documents(await rows.load([key]))).documents
  return document && vectors.passagesOf(document, embedder)
}

/** What a Builder needs of an entity's vectors, if it has any. */
export function meaningAccess(runtime: Runtime, own: Binding): MeaningAccess | undefined {
  const binding = own.companion ?? own
  const { vectors, site, model, engine } = binding
  if (!vectors) return undefined
  const { index } = model.schema
  const caughtUp = async (): Promise<void> => {
    runtime.checkOpen()
    const follower = site.followerOf(binding)
    if (follower) await site.synchronizer?.beforeSearch(follower)
  }
  return {
    isDefault: binding === own,
    most: vectors.most,
    keyOf: (row) => model.key.encode(row),
    async search(request, signal) {
      await caughtUp()
      return engine.search(index, request, signal)
    },
    async nearest({ text = '', vector, row }, request, signal) {
      await caughtUp()
      const queryOf = async (
        embedder: () => Promise<Embedder>,
        { dimensions, model: name }: Space,
      ): Promise<Float32Array | undefined> => {
        if (vector && vector.length !== dimensions)
          throw invalidArgument(
            `The vector has ${vector.length} dimensions, and those of ${index.entity} have ${dimensions}. Make it with ${name}.`,
          )
        if (vector) return vector
        const passages = row === undefined ? undefined : await passagesOfRow(binding, vectors, row, await embedder())
        if (row !== undefined && !passages)
          throw invalidArgument(`There is no searchable ${index.entity} ${show(row)} to be similar to.`)
        const query = passages
          ? meanOf(passages.map((passage) => passage.vector))
          : await (await embedder()).query(text)
        return query.some(Boolean) ? query : undefined
      }
      return vectors.nearest(queryOf, request, signal)
    },
  }
}
