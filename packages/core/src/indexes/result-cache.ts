import { randomUUID } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'
import { digest, type Events, messageOf, type SearchRequest, type SearchResult } from '@typeorm-scout/contract'
import { mayWrite, subscribe, unsubscribe } from '@typeorm-scout/sync'
import { LRUCache } from 'lru-cache'
import type { DataSource, EntitySubscriberInterface } from 'typeorm'
import type { CacheOptions, CacheStore } from '../options/cache.js'
import type { EntityIndex } from './entity-index.js'

const MEMORY_BYTES = 32 * 2 ** 20
/** A store that is slower than this is no cache. */
const STORE_TIMEOUT_MS = 500
const REST_AFTER_FAILURE_MS = 5000

function memoryStore(): CacheStore {
  const entries = new LRUCache<string, string>({
    maxSize: MEMORY_BYTES,
    sizeCalculation: (value) => value.length + 200,
  })
  return { get: async (key) => entries.get(key), set: async (key, value, ttl) => entries.set(key, value, { ttl }) }
}

const names = new WeakMap<DataSource, string>()

/** The same in every process that opens this database, and no secret. */
function nameOf(dataSource: DataSource): string {
  const options: Readonly<Record<string, unknown>> = { ...dataSource.options }
  const { type, url, host, port, database, schema, socketPath } = { ...options, ...Object(options.replication).master }
  const isPrivate = database === ':memory:' || (url ?? host ?? database ?? socketPath) === undefined
  const name =
    names.get(dataSource) ??
    digest([type, url, host, port, database, schema, socketPath, isPrivate && randomUUID()], 16)
  names.set(dataSource, name)
  return name
}

/**
 * Keeps engines' answers under the whole request and the version of what was searched. Nothing is ever deleted: a write
 * changes the version. An index has its own in the database. Tables have a random one in the store, which a write replaces.
 */
export class ResultCache {
  readonly #options: CacheOptions
  readonly #store: CacheStore
  readonly #dataSources: readonly DataSource[]
  readonly #events: Events
  readonly #versionKey: string
  readonly #watcher: EntitySubscriberInterface
  #isWritten = false
  #replacing: Promise<unknown> | undefined
  #restUntil = 0

  constructor(options: CacheOptions, dataSources: readonly DataSource[], events: Events) {
    this.#options = options
    this.#store = options.store ?? memoryStore()
    this.#dataSources = dataSources
    this.#events = events
    this.#versionKey = `scout:tables:${dataSources.map(nameOf).join()}`
    this.#watcher = { afterQuery: ({ query }) => void (mayWrite(query) && this.#written()) }
  }

  /** Notices writes to tables. With a shared store, a process that only writes must do so too. */
  watch(): void {
    for (const dataSource of this.#dataSources) if (subscribe(dataSource, this.#watcher)) this.#isWritten = true
  }

  async close(): Promise<void> {
    for (const dataSource of this.#dataSources) unsubscribe(dataSource, this.#watcher)
    await this.#replacing
  }

  /** Undefined if a search with this setting is not cached. */
  secondsFor(asked: number | boolean | undefined): number | undefined {
    const wanted = asked ?? this.#options.always ?? false
    return wanted === true ? (this.#options.seconds ?? 60) : wanted || undefined
  }

  async through(
    dataSource: DataSource,
    index: EntityIndex,
    request: SearchRequest,
    seconds: number,
    search: () => Promise<SearchResult>,
  ): Promise<SearchResult> {
    const version = await this.#versionOf(index)
    if (version === undefined) return search()
    const { schema, signature } = index.model
    const { name, rules, textFields } = schema.index
    const asked = JSON.stringify(request, (_, value) => (typeof value === 'bigint' ? { bigint: String(value) } : value))
    const parts = [nameOf(dataSource), index.driver, name, signature, rules, textFields, version, asked]
    const key = `scout:result:${digest(parts, 40)}`
    const known = await this.#quietly(async () => {
      const stored = await this.#store.get(key)
      return typeof stored === 'string' ? (deserialize(Buffer.from(stored, 'base64')) as SearchResult) : undefined
    })
    if (known) return { ...known, cached: true }
    const result = await search()
    await this.#quietly(() => this.#store.set(key, serialize(result).toString('base64'), Math.ceil(1000 * seconds)))
    return result
  }

  async #versionOf({ drainer }: EntityIndex): Promise<unknown> {
    if (drainer) {
      const { db, state } = drainer.index
      // A rollback takes the count of turns back, and other writes would then bring the same count again.
      const record = db.gate.inTransaction ? undefined : await state.read()
      return record && !db.gate.inTransaction ? [record.turns, record.state] : undefined
    }
    this.watch()
    if (this.#isWritten) this.#written()
    await this.#replacing
    if (this.#isWritten) return undefined
    const version = await this.#quietly(() => this.#store.get(this.#versionKey))
    if (typeof version === 'string') return version
    this.#written()
    return undefined
  }

  // Writes that come while the store is being told are told of together.
  #written(): void {
    this.#isWritten = true
    this.#replacing ??= (async () => {
      for (let isDone = true; isDone && this.#isWritten; ) {
        this.#isWritten = false
        isDone = Boolean(await this.#quietly(() => this.#store.set(this.#versionKey, randomUUID())))
        this.#isWritten ||= !isDone
      }
      this.#replacing = undefined
    })()
  }

  /** A store that fails or hangs is reported, and left alone for a while. */
  async #quietly<T>(work: () => Promise<T>): Promise<T | undefined> {
    if (performance.now() < this.#restUntil) return undefined
    let timer: NodeJS.Timeout | undefined
    const late = new Promise<never>((_, reject) => {
      timer = setTimeout(() => reject(new Error(`no answer in ${STORE_TIMEOUT_MS} ms`)), STORE_TIMEOUT_MS)
    })
    try {
      return await Promise.race([work(), late])
    } catch (error) {
      this.#restUntil = performance.now() + REST_AFTER_FAILURE_MS
      this.#events.report(
        new Error(`The result cache failed: ${messageOf(error)}. Searches go to the engine.`, { cause: error }),
      )
      return undefined
    } finally {
      clearTimeout(timer)
    }
  }
}
