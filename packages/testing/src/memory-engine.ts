import {
  type Capabilities,
  type IndexDefinition,
  MEMORY_CAPABILITIES,
  missingIndex,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type SearchToken,
  type StoringEngine,
  searchDocuments,
} from '@typeorm-scout/core'
import type { Filter } from '@typeorm-scout/query'

/** Keeps documents in maps, and remembers what it was asked. It stands in for any server, so it accepts `options()`. */
export class MemoryEngine implements StoringEngine {
  readonly storage = 'external'
  readonly capabilities: Capabilities = {
    ...MEMORY_CAPABILITIES,
    otherIndexes: true,
    nativeOptions: true,
    searchTokens: true,
  }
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
    return searchDocuments(index, [this.documents(index).values()], request)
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

  async createIndex({ name }: IndexDefinition): Promise<void> {
    if (!this.#indexes.has(name)) this.#indexes.set(name, new Map())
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
