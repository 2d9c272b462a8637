import {
  type Capabilities,
  distanceAt,
  type IndexDefinition,
  missingIndex,
  type NearestRequest,
  type Neighbour,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type SearchToken,
  type StoringEngine,
  unitVector,
} from '@typeorm-scout/contract'
import { admits, MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'
import type { Filter } from '@typeorm-scout/query'

/** Keeps documents in maps, and remembers what it was asked. It stands in for any server, so it accepts `options()`. */
export class MemoryEngine implements StoringEngine {
  readonly storage = 'external'
  readonly capabilities: Capabilities = {
    ...MEMORY_CAPABILITIES,
    otherIndexes: true,
    nativeOptions: true,
    searchTokens: true,
    vectors: 100_000,
  }
  readonly #spaces = new WeakMap<object, string | undefined>()
  readonly #indexes = new Map<string, Map<string, SearchDocument>>()
  readonly #removed = new Map<string, Set<string>>()
  readonly #searches: { readonly index: string; readonly request: SearchRequest }[] = []

  documents({ name }: IndexDefinition): Map<string, SearchDocument> {
    const documents = this.#indexes.get(name)
    if (!documents) throw missingIndex(name)
    return documents
  }

  /** The keys that were removed and not stored again. */
  removed({ name }: IndexDefinition): Set<string> {
    const keys = this.#removed.get(name) ?? new Set()
    this.#removed.set(name, keys)
    return keys
  }

  searches({ liveName }: IndexDefinition): SearchRequest[] {
    return this.#searches.filter(({ index }) => index === liveName).map(({ request }) => request)
  }

  async search(index: IndexDefinition, request: SearchRequest): Promise<SearchResult> {
    this.#searches.push({ index: index.liveName, request })
    const documents = this.documents(index)
    return searchDocuments(index, () => [documents.values()], request)
  }

  async nearest(index: IndexDefinition, { vector, filter, keys, limit }: NearestRequest): Promise<Neighbour[]> {
    const distance = index.vectors?.distance
    if (!distance || (await this.spaceOf(index)) !== index.vectors?.id) return []
    const comparable = (each: Float32Array): Float32Array => (distance === 'cosine' ? unitVector(each) : each)
    const [query, isAdmitted, wanted] = [comparable(vector), filter && admits(filter), keys && new Set(keys)]
    return [...this.documents(index).values()]
      .filter(
        ({ key, values, vectors }) => vectors?.length && isAdmitted?.(values) !== false && wanted?.has(key) !== false,
      )
      .map(({ key, vectors = [] }) => ({
        key,
        distance: Math.min(...vectors.map((each) => distanceAt(distance, query, comparable(each), 0))),
      }))
      .sort((a, b) => a.distance - b.distance)
      .slice(0, limit)
  }

  async spaceOf(index: IndexDefinition): Promise<string | undefined> {
    return this.#spaces.get(this.documents(index))
  }

  /** There is no server to use it on, so a test gets the token's filter to look at. */
  async searchToken({ name }: IndexDefinition, filter: Filter | undefined): Promise<Omit<SearchToken, 'expiresAt'>> {
    return { token: 'fake-token', index: name, parameters: { filter } }
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    for (const document of documents) {
      this.documents(index).set(document.key, document)
      this.removed(index).delete(document.key)
    }
  }

  async remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    for (const key of keys) {
      this.documents(index).delete(key)
      this.removed(index).add(key)
    }
  }

  async createIndex({ name, vectors }: IndexDefinition): Promise<void> {
    if (this.#indexes.has(name)) return
    const documents = new Map<string, SearchDocument>()
    this.#indexes.set(name, documents)
    this.#spaces.set(documents, vectors?.id)
  }

  async deleteIndex({ name }: IndexDefinition): Promise<void> {
    this.#indexes.delete(name)
  }

  async replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const next = this.documents(replacement)
    for (const key of this.#indexes.get(index.name)?.keys() ?? []) this.removed(index).add(key)
    for (const key of next.keys()) this.removed(index).delete(key)
    this.#indexes.set(index.name, next)
    this.#indexes.delete(replacement.name)
  }
}
