import {
  chunksOf,
  type Events,
  hasCode,
  type IndexDefinition,
  IndexError,
  type NearestRequest,
  type Neighbour,
  type RejectedDocument,
  RejectedDocumentsError,
  requestForAll,
  type SearchDocument,
  type StoringEngine,
  TEXT_FIELD,
  type VectorEngine,
} from '@typeorm-scout/contract'
import type { EntityModel } from '@typeorm-scout/mapping'
import { HASH_SEED, hashText } from '@typeorm-scout/text'
import type { Embedder } from './embedder.js'
import type { Embedders } from './embedders.js'
import { splitPassages } from './passages.js'
import { type Space, spaceWithId } from './space.js'
import { contentHash, type EmbeddingStore } from './store.js'

const MOST_PASSAGES = 500

export interface Passage {
  readonly text: string
  /** Of the text, the model and its dimensions. */
  readonly hash: string
  readonly vector: Float32Array
}

export interface VectorParts {
  readonly engine: VectorEngine
  readonly model: EntityModel
  readonly fields: readonly string[]
  readonly embedder: Embedder
  readonly embedders: Embedders
  readonly store: EmbeddingStore
  readonly events: Events
}

/** An entity's index of vectors. It embeds documents on their way in, and queries, with the model that the stored index has. */
export class VectorIndex {
  readonly #parts: VectorParts
  /** The live index's, as last seen. */
  #space: Space | undefined

  constructor(parts: VectorParts) {
    this.#parts = parts
  }

  get most(): number {
    return this.#parts.engine.capabilities.vectors ?? 0
  }

  /** The engine as sync sees it. It counts as external, so that no provider gets a row that is not committed. */
  get writer(): StoringEngine {
    const { engine, store } = this.#parts
    return {
      storage: 'external',
      capabilities: engine.capabilities,
      owners: engine.owners,
      search: (index, request, signal) => engine.search(index, request, signal),
      upsert: (index, documents) => this.#upsert(index, documents),
      remove: (index, keys) => engine.remove(index, keys),
      createIndex: (index) => engine.createIndex(index),
      deleteIndex: (index) => engine.deleteIndex(index),
      replaceIndex: async (index, replacement) => {
        await engine.replaceIndex(index, replacement)
        this.#space = undefined
      },
      optimize: async (index) => {
        await engine.optimize?.(index)
        await store.prune()
      },
      tables: (index) => [store.definition, ...(engine.tables?.(index) ?? [])],
    }
  }

  /** `vectorOf` gives the query for the model that the index turns out to have, or nothing if no row can be near. */
  async nearest(
    vectorOf: (embedder: () => Promise<Embedder>, space: Space) => Promise<Float32Array | undefined>,
    request: Omit<NearestRequest, 'vector'>,
    signal: AbortSignal | undefined,
  ): Promise<{ neighbours: readonly Neighbour[]; space: Space }> {
    const { engine, model } = this.#parts
    const { index } = model.schema
    const attempt = async (space: Space): Promise<{ neighbours: readonly Neighbour[]; space: Space }> => {
      const vector = await vectorOf(() => this.#embedderOf(space), space)
      return {
        space,
        neighbours: vector ? await engine.nearest({ ...index, vectors: space }, { ...request, vector }, signal) : [],
      }
    }
    const space = this.#space ?? (await this.#readSpace())
    // Another process may have swapped in an index of another model, in which this one's vectors fail or find nothing.
    const hasChanged = async (): Promise<boolean> =>
      !signal?.aborted && (await this.#readSpace().catch(() => space)).id !== space.id
    try {
      const result = await attempt(space)
      if (result.neighbours.length > 0 || !(await hasChanged())) return result
    } catch (error) {
      if (!(await hasChanged())) throw error
    }
    return attempt(this.#space ?? space)
  }

  /** A document's passages. Those that were indexed cost no call to the provider. */
  async passagesOf(document: SearchDocument, embedder = this.#parts.embedder): Promise<Passage[]> {
    const texts = this.#textsOf(document, embedder.space).slice(0, MOST_PASSAGES)
    const vectors = await embedder.passages(texts, this.#parts.store, false)
    return texts.flatMap((text) => {
      const vector = vectors.get(text)
      return vector instanceof Float32Array ? { text, vector, hash: contentHash(embedder.space, text) } : []
    })
  }

  get space(): Space {
    return this.#parts.embedder.space
  }

  async #readSpace(): Promise<Space> {
    this.#space = await this.#spaceOf(this.#parts.model.schema.index)
    return this.#space
  }

  async #spaceOf(index: IndexDefinition): Promise<Space> {
    const id = await this.#parts.engine.spaceOf(index)
    if (id !== undefined) return spaceWithId(id)
    throw new IndexError(
      'INDEX_OUTDATED',
      `The index "${index.name}" was built without vectors. Run "scout import ${index.entity} --fresh".`,
    )
  }

  async #embedderOf(space: Space): Promise<Embedder> {
    const embedder = await this.#parts.embedders.of(space)
    if (embedder) return embedder
    const { entity } = this.#parts.model.schema.index
    throw new IndexError(
      'INDEX_OUTDATED',
      `The vectors of ${entity} are of ${space.model} with ${space.dimensions} dimensions, which no embedding here can run. ` +
        `Run "scout import ${entity}". To search until that ends, keep the earlier embedding in "embeddings" under any name.`,
    )
  }

  #textsOf({ text }: SearchDocument, { passageLength }: Space): string[] {
    const fields = this.#parts.fields.map((name) => (text[name] ?? []).join(', ').trim())
    return [...new Set(splitPassages(fields.filter(Boolean).join('\n\n'), passageLength))]
  }

  async #upsert(definition: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    const { engine, embedders, store, events, model } = this.#parts
    const space = await this.#spaceOf(definition)
    const index = { ...definition, vectors: space }
    // Without its model, an index that is being replaced keeps its values up to date, and no stale vector.
    const embedder = await embedders.of(space)
    const texts = documents.map((document) => (embedder ? this.#textsOf(document, space) : []))
    const vectors = await embedder?.passages(texts.filter(({ length }) => length <= MOST_PASSAGES).flat(), store, true)

    const rejected: RejectedDocument[] = []
    const embedded = documents.flatMap((document, place): SearchDocument | [] => {
      const own = texts[place] ?? []
      const found = own.map((text) => vectors?.get(text))
      const tooLong = `it has ${own.length} passages, and the most is ${MOST_PASSAGES}. Embed fewer fields, or split it into several rows.`
      const reason = own.length > MOST_PASSAGES ? tooLong : found.find((each) => typeof each === 'string')
      if (reason !== undefined) {
        rejected.push({ key: document.key, reason })
        return []
      }
      // A vector of zeros has no direction.
      const usable = found.filter((each): each is Float32Array => each instanceof Float32Array && each.some(Boolean))
      const hash = usable.length > 0 ? own.reduce(hashText, HASH_SEED) >>> 0 : null
      return { ...document, vectors: usable, values: { ...document.values, [TEXT_FIELD]: hash } }
    })
    const before = events.hasListener('embedded') ? await this.#storedHashes(index, embedded) : undefined
    try {
      if (embedded.length > 0) await engine.upsert(index, embedded)
    } catch (error) {
      if (!hasCode(error, 'DOCUMENTS_REJECTED')) throw error
      rejected.push(...(error as RejectedDocumentsError).rejected)
    }
    const failed = new Set(rejected.map(({ key }) => key))
    for (const { key, values, vectors: saved = [] } of before ? embedded : []) {
      const earlier = before?.get(key) ?? null
      if (saved.length === 0 || earlier === values[TEXT_FIELD] || failed.has(key)) continue
      const about = { entity: index.entity, index: index.name, embedding: space.name, model: space.model }
      events.emit('embedded', () => ({
        ...about,
        key: model.key.decode(key),
        passages: saved.length,
        created: earlier === null,
      }))
    }
    if (rejected.length > 0) throw new RejectedDocumentsError(index.entity, rejected)
  }

  async #storedHashes(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<Map<string, unknown>> {
    const hashes = new Map<string, unknown>()
    for (const chunk of chunksOf(documents, 1000)) {
      const keys = chunk.map(({ key }) => key)
      const { hits } = await this.#parts.engine.search(index, {
        ...requestForAll(index),
        keys,
        limit: keys.length,
        select: [TEXT_FIELD],
      })
      for (const { key, values } of hits) hashes.set(key, values[0])
    }
    return hashes
  }
}
