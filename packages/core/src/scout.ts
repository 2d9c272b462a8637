import { inspect } from 'node:util'
import {
  checkOptionNames,
  choices,
  invalidArgument,
  type ScoutEvents,
  show,
  wholeNumber,
} from '@typeorm-scout/contract'
import type { EntityOf, KeyOf, SearchableTarget } from '@typeorm-scout/mapping'
import { parseSearchString, type QueryNode } from '@typeorm-scout/query'
import { entityOf } from '@typeorm-scout/sql'
import {
  type Drainer,
  emptyIndex,
  type ImportOptions,
  type ImportResult,
  type IndexStatus,
  indexKeys,
  queueImport,
  removeKeys,
  runImport,
  syncStatus,
  takeOver,
  type VerifyOptions,
  type VerifyResult,
  verify,
  work,
} from '@typeorm-scout/sync'
import { applyReading, type QueryOptions, readTree, vocabularyOf } from '@typeorm-scout/user-query'
import type { EntityMetadata, ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import { type Across, across } from './across/across.js'
import type { OneOrMore } from './builder/arguments.js'
import { type Builder, builderFor } from './builder/builder.js'
import { healthOf, type IndexHealth } from './indexes/health.js'
import { indexesOf } from './indexes/registered-entity.js'
import { createIndex } from './registry/maintenance.js'
import { openRegistries } from './registry/open-registries.js'
import type { Registry } from './registry/registry.js'
import { keysByDrainer } from './registry/row-keys.js'
import type { EntitySource } from './sources/entity-source.js'
import type { SearchWrapper } from './sources/scout-context.js'
import { requireVectors } from './sources/search-source.js'
import type { RowEmbedding } from './sources/vector-source.js'

const IMPORT_OPTIONS = ['fresh', 'restart', 'chunkSize', 'signal', 'onProgress']
const LARGEST_CHUNK = 10_000

/** Searches the entities of some DataSources, and keeps their indexes in step. `createScout` makes one. */
export class Scout {
  readonly #registry: Registry

  constructor(registry: Registry) {
    this.#registry = registry
    openRegistries.add(registry)
  }

  /** Begins a search. Blank text, or `*`, matches every row. The text is never read as syntax. */
  search<T extends object>(entity: SearchableTarget<T>, text?: string | null): Builder<T> {
    return builderFor<T>(this.#registry.source(entity), text)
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
    const source = (entity: unknown): EntitySource => this.#registry.source(entity)
    const identify = (entity: unknown): EntityMetadata => source(entity).metadata
    if (!Array.isArray(first)) return across(this.#registry.rootSources(), first, identify)
    if (first.length > 0) return across(first.map(source), text, identify)
    throw invalidArgument('searchAcross() was given no entity. Name some, or give only the text to search all.')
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
      this.#registry.source(entityOf('applyQuery', builder).metadata.target),
      options,
    )
    const isTree = typeof query === 'object' && query !== null
    return applyReading(builder, root, isTree ? readTree(root, query) : readTree(root, query ?? '', parseSearchString))
  }

  /** Indexes every row, a chunk at a time, while searches and writes go on. An interrupted import resumes. */
  async import(entity: SearchableTarget<object>, options: ImportOptions = {}): Promise<ImportResult> {
    const checked = importOptions('import', options)
    let result = { rows: 0, resumed: false }
    const indexes = indexesOf(this.#registry.source(entity).entity)
    const drainers = await this.#drainers(entity)
    for (const index of indexes) if (index.engine.storage === 'none') await createIndex(index)
    for (const [pass, { index }] of drainers.entries()) {
      const onProgress = inPasses(options.onProgress, pass, drainers.length)
      const { rows, resumed } = await this.#registry.task(options.signal, (signal) =>
        runImport(index, { ...checked, onProgress, signal }),
      )
      result = { rows, resumed: resumed || result.resumed }
    }
    // Triggers that only the earlier definition needed can go now.
    await this.#drainers(entity)
    return result
  }

  /** Splits an import into key ranges, which workers share. Resolves to the number of ranges. */
  async queueImport(
    entity: SearchableTarget<object>,
    options: Omit<ImportOptions, 'onProgress'> = {},
  ): Promise<number> {
    const checked = importOptions('queueImport', options)
    const { queue } = this.#registry.settings
    let all = 0
    for (const { index } of await this.#drainers(entity)) {
      const ranges = await this.#registry.task(options.signal, (signal) => queueImport(index, { ...checked, signal }))
      if (typeof queue === 'object')
        await queue.push(Array.from({ length: ranges }, () => ({ type: 'import', channel: index.id })))
      all += ranges
    }
    return all
  }

  /** Removes every document of an entity. Rows that are written later are indexed as usual. */
  async flush(entity: SearchableTarget<object>): Promise<void> {
    for (const drainer of await this.#drainers(entity))
      await drainer.joining(() => emptyIndex(drainer.index, 'flushed'))
  }

  /**
   * Makes this database the owner of an entity's indexes on search servers, or of every entity's, and rebuilds them from its
   * rows. The database that had them is refused from then on.
   */
  async takeOver(
    entity?: SearchableTarget<object>,
    options: Pick<ImportOptions, 'chunkSize' | 'signal' | 'onProgress'> = {},
  ): Promise<void> {
    checkOptionNames('takeOver', options, ['chunkSize', 'signal', 'onProgress'])
    const checked = importOptions('takeOver', options)
    const targets = entity === undefined ? this.#registry.entities.map(({ model }) => model.metadata.target) : [entity]
    const drainers: Drainer[] = []
    for (const target of targets)
      drainers.push(...(await this.#drainers(target)).filter(({ index }) => index.ownership))
    for (const [pass, { index }] of drainers.entries()) {
      const onProgress = inPasses(options.onProgress, pass, drainers.length)
      await this.#registry.task(options.signal, async (signal) => {
        signal.throwIfAborted()
        await takeOver(index)
        await runImport(index, { ...checked, fresh: true, onProgress, signal })
      })
    }
  }

  /** Indexes rows as the database has them now. It is only needed when a document depends on something else. */
  searchable<T extends object>(entity: SearchableTarget<T>, rows: OneOrMore<Partial<T> | KeyOf<T>>): Promise<void>
  searchable(entities: OneOrMore<object>): Promise<void>
  async searchable(...args: unknown[]): Promise<void> {
    for (const [drainer, keys] of keysByDrainer(this.#registry, args)) await indexKeys(drainer, keys)
  }

  /** Removes rows from the index until they are next written or imported. */
  unsearchable<T extends object>(entity: SearchableTarget<T>, rows: OneOrMore<Partial<T> | KeyOf<T>>): Promise<void>
  unsearchable(entities: OneOrMore<object>): Promise<void>
  async unsearchable(...args: unknown[]): Promise<void> {
    for (const [drainer, keys] of keysByDrainer(this.#registry, args)) await removeKeys(drainer, keys)
  }

  /** Holds indexing back during bulk work. Its changes are kept, and indexed when it ends. */
  async withoutSyncing<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await this.#registry.pause.run(work)
    } finally {
      if (!this.#registry.pause.inside) for (const { synchronizer } of this.#registry.engines) synchronizer?.written()
    }
  }

  /** Resolves when all committed changes are searchable, whoever made them. It also retries rows that were set aside. */
  sync(): Promise<void> {
    return this.#registry.task(undefined, async () => {
      const outcomes = await Promise.allSettled(this.#registry.drainers.map((drainer) => drainer.sync()))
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
    const drainers = await this.#drainers(entity)
    for (const [pass, drainer] of drainers.entries()) {
      const onProgress = inPasses(options.onProgress, pass, drainers.length)
      results.push(
        await this.#registry.task(options.signal, (signal) => verify(drainer, { ...options, onProgress, signal })),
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
    this.#registry.checkOpen()
    const source = this.#registry.source(entity)
    requireVectors(source, 'embeddingOf')
    return source.vectors?.embeddingOf(row) ?? null
  }

  /** The size, backlog and failures of every index. */
  async status(): Promise<IndexStatus[]> {
    this.#registry.checkOpen()
    const all: IndexStatus[] = []
    const found = await Promise.all(this.#registry.engines.flatMap(({ synchronizer }) => synchronizer?.hazards() ?? []))
    for (const { model, driver, rows, drainer } of this.#registry.indexes) {
      const { entity, name } = model.schema.index
      const direct = {
        state: 'ready',
        documents: null,
        backlog: 0,
        lagMs: 0,
        failed: 0,
        failures: [],
        error: null,
      } as const
      const sync = drainer ? await syncStatus(drainer.index) : direct
      const hazards = found.flatMap((byIndex) => (drainer && byIndex.get(drainer.index)) ?? [])
      all.push({
        entity,
        driver,
        index: name,
        rows: await rows.count(),
        ...sync,
        ...(hazards.length > 0 && { hazards }),
      })
    }
    return all
  }

  /**
   * The state and the backlog of every index. It counts no rows, so unlike `status` it suits a probe that runs every few seconds.
   * An engine that gives no answer within `timeout` milliseconds (5,000) is `unreachable`.
   *
   * ```ts
   * const isWell = (await scout.health()).every(({ state, lagMs }) => state === 'ready' && lagMs < 60_000)
   * ```
   */
  async health(options: { readonly timeout?: number | undefined } = {}): Promise<IndexHealth[]> {
    checkOptionNames('health', options, ['timeout'])
    const timeout = wholeNumber('timeout', options.timeout ?? 5000, 1, 2 ** 31 - 1)
    this.#registry.checkOpen()
    return Promise.all(this.#registry.indexes.map((index) => healthOf(index, timeout)))
  }

  /** Works as a queue worker until the signal or `close`, and then finishes the batch in hand. */
  work(options: { readonly signal?: AbortSignal | undefined } = {}): Promise<void> {
    const { drainers, settings, events } = this.#registry
    return this.#registry.task(options.signal, (signal) => work(drainers, settings, events, signal))
  }

  /** Listens for an event. Call the result to stop. */
  on<Name extends keyof ScoutEvents>(name: Name, listener: (event: ScoutEvents[Name]) => unknown): () => void {
    const { events } = this.#registry
    if (!events.names.includes(name))
      throw invalidArgument(`There is no event ${show(name)}. ${choices(name, 'Events', events.names)}`)
    return events.on(name, listener)
  }

  /** @internal For tracing. Call the result to stop. */
  wrapSearches(wrapper: SearchWrapper): () => void {
    const { searchWrappers } = this.#registry
    searchWrappers.add(wrapper)
    return () => void searchWrappers.delete(wrapper)
  }

  /** @internal For the integrations that describe an entity. */
  metadataOf(entity: SearchableTarget<object>): EntityMetadata {
    return this.#registry.source(entity).metadata
  }

  /** Indexes what this process has written, and stops all background work. Call it before `dataSource.destroy()`. */
  close(): Promise<void> {
    openRegistries.delete(this.#registry)
    return this.#registry.close(true)
  }

  /** For work on a whole index, which is worth a look at its tables and triggers first. */
  async #drainers(entity: unknown): Promise<Drainer[]> {
    this.#registry.checkOpen()
    const drainers = indexesOf(this.#registry.source(entity).entity).flatMap(({ drainer }) => drainer ?? [])
    await drainers[0]?.inspect()
    return drainers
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
