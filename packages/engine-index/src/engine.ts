import {
  type Capabilities,
  digest,
  type EngineContext,
  type IndexDefinition,
  type NearestRequest,
  type Neighbour,
  Pace,
  RejectedDocumentsError,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type StoringEngine,
  type TableDefinition,
} from '@typeorm-scout/contract'
import { MEMORY_CAPABILITIES } from '@typeorm-scout/matching'
import { databaseOf } from '@typeorm-scout/sql'
import { layoutOf } from './format/manifest.js'
import { nearest } from './search/nearest.js'
import { search } from './search/search.js'
import { Cache } from './storage/cache.js'
import { sweep } from './storage/loose-blobs.js'
import { Storage } from './storage/storage.js'
import { Store } from './storage/store.js'
import { Merger } from './write/merger.js'
import { batchesOf, update } from './write/update.js'

export class IndexEngine implements StoringEngine {
  readonly storage = 'database'
  readonly capabilities: Capabilities = { ...MEMORY_CAPABILITIES, otherIndexes: true, vectors: 100_000 }
  readonly #storage: Storage
  readonly #merger: Merger
  readonly #prefix: string
  readonly #separate: boolean

  constructor({ dataSource, tablePrefix, report }: EngineContext, separate: boolean, cacheBytes: number) {
    this.#prefix = `${tablePrefix}index_`
    this.#separate = separate
    this.#storage = new Storage(new Store(databaseOf(dataSource), `${this.#prefix}manifests`), new Cache(cacheBytes))
    this.#merger = new Merger(this.#storage, report)
  }

  search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult> {
    const pace = Pace.of(signal)
    return this.#storage.consistently(index.name, (snapshot, reader) => search(snapshot, reader, index, request, pace))
  }

  nearest(index: IndexDefinition, request: NearestRequest, signal?: AbortSignal): Promise<Neighbour[]> {
    const pace = Pace.of(signal)
    return this.#storage.consistently(index.name, (snapshot, reader) => nearest(snapshot, reader, index, request, pace))
  }

  async spaceOf({ name }: IndexDefinition): Promise<string | undefined> {
    return (await this.#storage.consistently(name, async ({ layout }) => layout)).vectors?.id
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    const { batches, rejected } = batchesOf(index, documents)
    for (const batch of batches) {
      await this.#merger.afterWrite(
        await update(
          this.#storage,
          index,
          batch.map(({ key }) => key),
          batch,
        ),
        documents.length,
      )
    }
    if (rejected.length > 0) throw new RejectedDocumentsError(index.entity, rejected)
  }

  async remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    await this.#merger.afterWrite(await update(this.#storage, index, keys, []), keys.length)
  }

  createIndex(index: IndexDefinition): Promise<void> {
    return this.#storage.store.create(index.name, {
      layout: layoutOf(index),
      table: this.#pageTable(index),
      segments: [],
    })
  }

  async deleteIndex({ name }: IndexDefinition): Promise<void> {
    const { store } = this.#storage
    for (let old = await store.snapshot(name); old; old = await store.snapshot(name))
      await store.replace(name, old, undefined)
  }

  async replaceIndex({ name }: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const { store } = this.#storage
    await this.#storage.consistently(
      replacement.name,
      async (next) => (await store.replace(name, await store.snapshot(name), next)) || undefined,
    )
    await sweep(this.#storage, name)
  }

  optimize({ name }: IndexDefinition): Promise<void> {
    return this.#merger.optimize(name)
  }

  tables(index: IndexDefinition): TableDefinition[] {
    return this.#storage.store.tables(this.#pageTable(index))
  }

  close(): Promise<void> {
    return this.#merger.close()
  }

  #pageTable({ liveName }: IndexDefinition): string {
    const shared = `${this.#prefix}pages`
    if (!this.#separate) return shared
    const plain = `${shared}_${liveName}`
    // PostgreSQL cuts names at 63 bytes, and MySQL may ignore their case.
    return /^[a-z\d_]{1,63}$/.test(plain)
      ? plain
      : `${plain.toLowerCase().replace(/\W/g, '_').slice(0, 54)}_${digest(liveName, 8)}`
  }
}
