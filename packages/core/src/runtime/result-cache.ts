import { randomUUID } from 'node:crypto'
import { deserialize, serialize } from 'node:v8'
import {
  ConfigurationError,
  checkOptionNames,
  digest,
  type Events,
  isWeight,
  messageOf,
  type SearchRequest,
  type SearchResult,
  show,
} from '@typeorm-scout/contract'
import { LRUCache } from 'lru-cache'
import type { DataSource, EntitySubscriberInterface } from 'typeorm'
import { mayWrite, subscribe, unsubscribe } from '../sync/write-watcher.js'
import type { Binding } from './site.js'

/** What Scout uses of a Keyv. */
export interface CacheStore {
  get(key: string): Promise<unknown>
  set(key: string, value: string, milliseconds?: number): Promise<unknown>
}

export interface CacheOptions {
  /** A Keyv, such as on Redis. The default keeps up to 32 MB in this process. */
  readonly store?: CacheStore | undefined
  /** For `cache()` without a number. The default is 60. */
  readonly seconds?: number | undefined
  /** Caches every search that does not say `cache(false)`. */
  readonly always?: boolean | undefined
}

const MEMORY_BYTES = 32 * 2 ** 20
/** A store that is slower than this is no cache. */
const STORE_TIMEOUT_MS = 500
const REST_AFTER_FAILURE_MS = 5000

export function checkCacheOptions(options: CacheOptions): CacheOptions {
  const invalid = (message: string): Error => new ConfigurationError('INVALID_CONFIGURATION', message)
  if (typeof options !== 'object' || options === null || 'get' in options)
    throw invalid(`cache is ${show(options)}. Give options, such as { store: new Keyv(), seconds: 60 }.`)
  checkOptionNames('The "cache" of createScout', options, ['store', 'seconds', 'always'])
  const { store, seconds = 1 } = options
  if (store !== undefined && (typeof store?.get !== 'function' || typeof store.set !== 'function'))
    throw invalid(`cache.store is ${show(store)}. Give a Keyv, or an object with its get and set.`)
  if (!isWeight(seconds)) throw invalid(`cache.seconds is ${show(seconds)}. Give a number above 0.`)
  return options
}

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
    binding: Binding,
    request: SearchRequest,
    seconds: number,
    search: () => Promise<SearchResult>,
  ): Promise<SearchResult> {
    const version = await this.#versionOf(binding)
    if (version === undefined) return search()
    const { schema, signature } = binding.model
    const { name, rules, textFields } = schema.index
    const asked = JSON.stringify(request, (_, value) => (typeof value === 'bigint' ? { bigint: String(value) } : value))
    const parts = [nameOf(binding.site.dataSource), binding.driver, name, signature, rules, textFields, version, asked]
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

  async #versionOf(binding: Binding): Promise<unknown> {
    const channel = binding.site.followerOf(binding)?.channel
    if (channel) {
      // A rollback takes the count of turns back, and other writes would then bring the same count again.
      const record = channel.db.gate.inTransaction ? undefined : await channel.state.read()
      return record && !channel.db.gate.inTransaction ? [record.turns, record.state] : undefined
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
