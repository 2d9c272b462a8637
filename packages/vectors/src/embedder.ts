import {
  type Embedding,
  EmbeddingError,
  type EmbedRequest,
  InvalidQueryError,
  messageOf,
  reasonOf,
} from '@typeorm-scout/contract'
import { LRUCache } from 'lru-cache'
import { splitPassages } from './passages.js'
import type { Space } from './space.js'
import { contentHash, type EmbeddingStore } from './store.js'

const DEFAULT_BATCH_SIZE = 64
const CACHED_QUERY_BYTES = 16 * 2 ** 20
const MOST_QUERY_PASSAGES = 8

function blamesText(error: unknown): boolean {
  return error instanceof Error && 'status' in error && [400, 413, 422].includes(Number(error.status))
}

export function meanOf(vectors: readonly Float32Array[]): Float32Array {
  const [first = new Float32Array(0)] = vectors
  return first.map((_, i) => vectors.reduce((sum, vector) => sum + (vector[i] ?? 0), 0) / vectors.length)
}

/** Runs one model: in batches, with its answers checked, and never twice for a text. */
export class Embedder {
  readonly space: Space
  readonly #embedding: Embedding
  readonly #env: EmbedRequest['env']
  readonly #queries = new LRUCache<string, Promise<Float32Array>>({ maxSize: CACHED_QUERY_BYTES })

  constructor(space: Space, embedding: Embedding, env: EmbedRequest['env']) {
    this.space = space
    this.#embedding = embedding
    this.#env = env
  }

  /** A long text gives the mean of its passages. */
  async query(text: string): Promise<Float32Array> {
    const { passageLength, dimensions } = this.space
    const most = MOST_QUERY_PASSAGES * passageLength
    if (text.length > most)
      throw new InvalidQueryError('LIMIT_EXCEEDED', `A search by meaning takes ${most} characters. Shorten the text.`)
    const key = text.replace(/\s+/g, ' ')
    const known = this.#queries.get(key)
    if (known) return known
    const embed = async (): Promise<Float32Array> => {
      const vectors: Float32Array[] = []
      for (const batch of this.#batches(splitPassages(key, passageLength)))
        vectors.push(...(await this.#call(batch, 'query')))
      return meanOf(vectors)
    }
    const vector = embed().catch((error: unknown) => {
      this.#queries.delete(key)
      throw this.#failure(error)
    })
    this.#queries.set(key, vector, { size: 4 * dimensions + 2 * key.length + 200 })
    return vector
  }

  /** Each passage's vector, or the provider's reason for refusing it. With `keep`, new ones are stored as they come. */
  async passages(
    texts: readonly string[],
    store: EmbeddingStore,
    keep: boolean,
  ): Promise<Map<string, Float32Array | string>> {
    const hashes = new Map(texts.map((text) => [text, contentHash(this.space, text)]))
    const stored = await store.read([...hashes.values()], keep)
    const results = new Map<string, Float32Array | string>()
    for (const [text, hash] of hashes) {
      const vector = stored.get(hash)
      if (vector) results.set(text, vector)
    }
    let isWell = false
    const embed = async (batch: readonly string[]): Promise<void> => {
      let vectors: Float32Array[]
      try {
        vectors = await this.#call(batch, 'document')
      } catch (error) {
        if (!blamesText(error)) throw this.#failure(error)
        // A wrong key or option can get the same status, and is no fault of any row.
        if (!isWell) await this.#call(['a'], 'document').catch((cause: unknown) => Promise.reject(this.#failure(cause)))
        isWell = true
        if (batch.length === 1) results.set(batch[0] ?? '', messageOf(error))
        else for (const half of [batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1)]) await embed(half)
        return
      }
      for (const [place, vector] of vectors.entries()) results.set(batch[place] ?? '', vector)
      if (keep)
        await store.write(new Map(vectors.map((vector, place) => [hashes.get(batch[place] ?? '') ?? '', vector])))
    }
    for (const batch of this.#batches([...hashes.keys()].filter((text) => !results.has(text)))) await embed(batch)
    return results
  }

  #batches(texts: readonly string[]): string[][] {
    const { batchSize = DEFAULT_BATCH_SIZE, batchBytes = Number.POSITIVE_INFINITY } = this.#embedding
    const batches: string[][] = []
    let room = 0
    for (const text of texts) {
      const bytes = Buffer.byteLength(text)
      if (bytes > room || batches.at(-1)?.length === batchSize) {
        batches.push([])
        room = batchBytes
      }
      batches.at(-1)?.push(text)
      room -= bytes
    }
    return batches
  }

  async #call(texts: readonly string[], purpose: EmbedRequest['purpose']): Promise<Float32Array[]> {
    const { model, dimensions } = this.space
    const given = await this.#embedding.embed(texts, { model, dimensions, purpose, env: this.#env })
    if (given?.length !== texts.length)
      throw new Error(`it gave ${given?.length ?? 'no'} vectors for ${texts.length} texts`)
    return Array.from(given, (each) => {
      if (each?.length !== dimensions)
        throw new Error(
          `it gave a vector of ${each?.length} dimensions, and "dimensions" is ${dimensions}. Set that to the model's`,
        )
      const vector = Float32Array.from(each)
      if (vector.every(Number.isFinite)) return vector
      throw new Error('it gave a vector with something other than numbers in it')
    })
  }

  #failure(cause: unknown): EmbeddingError {
    const { name, model } = this.space
    return new EmbeddingError(`The embedding "${name}" (${model}) failed: ${reasonOf(cause)}.`, { cause })
  }
}
