import { inspect } from 'node:util'
import {
  checkOptionNames,
  choices,
  invalidArgument,
  type ScoutEvents,
  show,
  wholeNumber,
} from '@typeorm-scout/contract'
import { parseSearchString, type QueryNode } from '@typeorm-scout/query'
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import type { Across } from './across/across.js'
import { type Builder, builderFor } from './builder/builder.js'
import { requireMeaning } from './builder/meaning.js'
import { entityOf } from './compile/query-builder.js'
import type { KeyOf } from './entity/field-types.js'
import type { EntityOf, SearchableTarget } from './entity/registry.js'
import { applyReading } from './language/apply.js'
import type { QueryOptions } from './language/options.js'
import { readTree, vocabularyOf } from './language/reading.js'
import { ensureIndex } from './runtime/maintenance.js'
import { passagesOfRow, type RowEmbedding } from './runtime/meaning-access.js'
import type { Runtime } from './runtime/runtime.js'
import { searchAcross } from './runtime/search-across.js'
import { openRuntimes } from './runtime/searchable-entity.js'
import { makeSearchable, makeUnsearchable } from './runtime/selection.js'
import { allIndexesOf } from './runtime/site.js'
import type { Follower } from './sync/follower.js'
import { emptyIndex, type ImportOptions, type ImportResult, runImport } from './sync/import.js'
import { type IndexStatus, syncStatus, type VerifyOptions, type VerifyResult, verify } from './sync/inspection.js'
import { queueImport } from './sync/queued-import.js'
import { work } from './sync/worker.js'

type OneOrMore<V> = V | readonly V[]

const IMPORT_OPTIONS = ['fresh', 'restart', 'chunkSize', 'signal', 'onProgress']
const LARGEST_CHUNK = 10_000

/** Searches the entities of some DataSources, and keeps their indexes in step. `createScout` makes one. */
export class Scout {
  readonly #runtime: Runtime

  constructor(runtime: Runtime) {
    this.#runtime = runtime
    openRuntimes.add(runtime)
  }

  /** Begins a search. Blank text, or `*`, matches every row. The text is never read as syntax. */
  search<T extends object>(entity: SearchableTarget<T>, text?: string | null): Builder<T> {
    return builderFor<T>(this.#runtime.target(entity), text)
  }

  /**
   * Begins a search of several entities, or of all that are searchable.
   *
   * ```ts
   * const { hits, counts } = await scout.searchAcross([Post, User], 'ada').paginate()
   * ```
   */
  searchAcross<const Targets extends readonly SearchableTarget<object>[]>(
    entities: Targets,
    text?: string | null,
  ): Across<EntityOf<Targets[number]>>
  searchAcross(text: string | null | undefined): Across<object>
  searchAcross(first: unknown, text?: unknown): Across<object> {
    return Array.isArray(first)
      ? searchAcross(this.#runtime, first, text)
      : searchAcross(this.#runtime, undefined, first)
  }

  /**
   * Adds a search string, or a tree, to a TypeORM query of a searchable entity. It runs as SQL alone, whatever the driver.
   *
   * ```ts
   * await scout.applyQuery(repository.createQueryBuilder('post'), 'views > 10 sort:-views').getMany()
   * ```
   */
  applyQuery<T extends ObjectLiteral>(
    builder: SelectQueryBuilder<T>,
    query: string | QueryNode | null | undefined,
    options?: QueryOptions<NoInfer<T>>,
  ): SelectQueryBuilder<T> {
    const root = vocabularyOf(
      'applyQuery',
      this.#runtime.target(entityOf('applyQuery', builder).metadata.target),
      options,
    )
    const isTree = typeof query === 'object' && query !== null
    return applyReading(builder, root, isTree ? readTree(root, query) : readTree(root, query ?? '', parseSearchString))
  }

  /** Indexes every row, a chunk at a time, while searches and writes go on. An interrupted import resumes. */
  async import(entity: SearchableTarget<object>, options: ImportOptions = {}): Promise<ImportResult> {
    const checked = importOptions('import', options)
    let result = { rows: 0, resumed: false }
    const { binding } = this.#runtime.target(entity)
    const followers = await this.#followers(entity)
    for (const each of allIndexesOf(binding)) if (each.engine.storage === 'none') await ensureIndex(each)
    for (const [pass, { channel }] of followers.entries()) {
      const onProgress = inPasses(options.onProgress, pass, followers.length)
      const { rows, resumed } = await this.#runtime.task(options.signal, (signal) =>
        runImport(channel, { ...checked, onProgress, signal }),
      )
      result = { rows, resumed: resumed || result.resumed }
    }
    // Triggers that only the earlier definition needed can go now.
    await this.#followers(entity)
    return result
  }

  /** Splits an import into key ranges, which workers share. Resolves to the number of ranges. */
  async queueImport(
    entity: SearchableTarget<object>,
    options: Omit<ImportOptions, 'onProgress'> = {},
  ): Promise<number> {
    const checked = importOptions('queueImport', options)
    const { queue } = this.#runtime.settings
    let all = 0
    for (const { channel } of await this.#followers(entity)) {
      const ranges = await this.#runtime.task(options.signal, (signal) => queueImport(channel, { ...checked, signal }))
      if (typeof queue === 'object')
        await queue.push(Array.from({ length: ranges }, () => ({ type: 'import', channel: channel.name })))
      all += ranges
    }
    return all
  }

  /** Removes every document of an entity. Rows that are written later are indexed as usual. */
  async flush(entity: SearchableTarget<object>): Promise<void> {
    for (const follower of await this.#followers(entity))
      await follower.joining(() => emptyIndex(follower.channel, 'flushed'))
  }

  /** Indexes rows as the database has them now. It is only needed when a document depends on something else. */
  searchable<T extends object>(entity: SearchableTarget<T>, rows: OneOrMore<Partial<T> | KeyOf<T>>): Promise<void>
  searchable(entities: OneOrMore<object>): Promise<void>
  searchable(...args: unknown[]): Promise<void> {
    return makeSearchable(this.#runtime, args)
  }

  /** Removes rows from the index until they are next written or imported. */
  unsearchable<T extends object>(entity: SearchableTarget<T>, rows: OneOrMore<Partial<T> | KeyOf<T>>): Promise<void>
  unsearchable(entities: OneOrMore<object>): Promise<void>
  unsearchable(...args: unknown[]): Promise<void> {
    return makeUnsearchable(this.#runtime, args)
  }

  /** Holds indexing back during bulk work. Its changes are kept, and indexed when it ends. */
  async withoutSyncing<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await this.#runtime.hold.run(work)
    } finally {
      if (!this.#runtime.hold.inside) for (const site of this.#runtime.sites) site.synchronizer?.written()
    }
  }

  /** Resolves when all committed changes are searchable, whoever made them. It also retries rows that were set aside. */
  sync(): Promise<void> {
    return this.#runtime.task(undefined, async () => {
      const outcomes = await Promise.allSettled(this.#runtime.followers.map((follower) => follower.sync()))
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason
    })
  }

  /** Compares an index with its table, row by row. */
  async verify<T extends object>(
    entity: SearchableTarget<T>,
    options: VerifyOptions = {},
  ): Promise<VerifyResult<KeyOf<T>>> {
    checkOptionNames('verify', options, ['repair', 'onProgress', 'signal'])
    const results: VerifyResult<unknown>[] = []
    const followers = await this.#followers(entity)
    for (const [pass, follower] of followers.entries()) {
      const onProgress = inPasses(options.onProgress, pass, followers.length)
      results.push(
        await this.#runtime.task(options.signal, (signal) => verify(follower, { ...options, onProgress, signal })),
      )
    }
    const keys = (kind: 'missing' | 'stale' | 'orphaned'): KeyOf<T>[] =>
      [...new Map(results.flatMap((result) => result[kind]).map((key) => [inspect(key), key])).values()] as KeyOf<T>[]
    return { rows: results[0]?.rows ?? 0, missing: keys('missing'), stale: keys('stale'), orphaned: keys('orphaned') }
  }

  /** A row's passages and their vectors, or null if it is gone or not searchable. Those that are indexed cost no call. */
  async embeddingOf<T extends object>(
    entity: SearchableTarget<T>,
    row: Partial<T> | KeyOf<T>,
  ): Promise<RowEmbedding | null> {
    this.#runtime.checkOpen()
    const target = this.#runtime.target(entity)
    requireMeaning(target, 'embeddingOf')
    const binding = target.binding.companion ?? target.binding
    const { vectors, model } = binding
    const passages = vectors && (await passagesOfRow(binding, vectors, model.key.encode(row)))
    return vectors && passages ? { embedding: vectors.space.name, model: vectors.space.model, passages } : null
  }

  /** The size, backlog and failures of every index. */
  async status(): Promise<IndexStatus[]> {
    this.#runtime.checkOpen()
    const all: IndexStatus[] = []
    for (const binding of this.#runtime.bindings) {
      const channel = binding.site.followerOf(binding)?.channel
      const { entity, name } = binding.model.schema.index
      const direct = {
        state: 'ready',
        documents: null,
        backlog: 0,
        lagMs: 0,
        failed: 0,
        failures: [],
        error: null,
      } as const
      const sync = channel ? await syncStatus(channel) : direct
      all.push({ entity, driver: binding.driver, index: name, rows: await binding.rows.count(), ...sync })
    }
    return all
  }

  /** Works as a queue worker until the signal or `close`, and then finishes the batch in hand. */
  work(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    const { followers, settings, events } = this.#runtime
    return this.#runtime.task(options.signal, (signal) => work(followers, settings, events, signal))
  }

  /** Listens for an event. Call the result to stop. */
  on<Name extends keyof ScoutEvents>(name: Name, listener: (event: ScoutEvents[Name]) => unknown): () => void {
    const { events } = this.#runtime
    if (!events.names.includes(name))
      throw invalidArgument(`There is no event ${show(name)}. ${choices(name, 'Events', events.names)}`)
    return events.on(name, listener)
  }

  /** Indexes what this process has written, and stops all background work. Call it before `dataSource.destroy()`. */
  close(): Promise<void> {
    openRuntimes.delete(this.#runtime)
    return this.#runtime.close(true)
  }

  /** For work on a whole index, which is worth a look at its tables and triggers first. */
  async #followers(entity: unknown): Promise<Follower[]> {
    this.#runtime.checkOpen()
    const { binding } = this.#runtime.target(entity)
    const followers = allIndexesOf(binding).flatMap((each) => each.site.followerOf(each) ?? [])
    await followers[0]?.joining(async () => binding.site.synchronizer?.inspect())
    return followers
  }
}

/** An entity with an index of vectors beside its own is read twice, and its progress counts both. */
function inPasses(onProgress: ImportOptions['onProgress'], pass: number, passes: number): ImportOptions['onProgress'] {
  return onProgress && (({ done, total }) => onProgress({ done: pass * total + done, total: passes * total }))
}

function importOptions(method: string, options: ImportOptions): ImportOptions {
  checkOptionNames(method, options, IMPORT_OPTIONS)
  return options.chunkSize === undefined
    ? options
    : { ...options, chunkSize: wholeNumber('chunkSize', options.chunkSize, 1, LARGEST_CHUNK) }
}
