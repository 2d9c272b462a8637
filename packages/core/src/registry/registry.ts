import { ConfigurationError, choices, Events, show, UnsupportedError } from '@typeorm-scout/contract'
import { isSchema } from '@typeorm-scout/mapping'
import { and, type Filter } from '@typeorm-scout/query'
import { type Drainer, SyncPause } from '@typeorm-scout/sync'
import { checkQueryOptions, QUERY_OPTIONS, type QueriedEntity, Vocabulary } from '@typeorm-scout/user-query'
import { Embedders } from '@typeorm-scout/vectors'
import type { DataSource, EntityMetadata } from 'typeorm'
import { Builder } from '../builder/builder.js'
import { startingState } from '../builder/relevance.js'
import { EngineManager } from '../indexes/engine-manager.js'
import type { EntityIndex } from '../indexes/entity-index.js'
import { checkIndexNames, indexesOf, type RegisteredEntity } from '../indexes/registered-entity.js'
import { ResultCache } from '../indexes/result-cache.js'
import { type BuiltInDrivers, driverNamed, type ScoutOptions, type Settings, settingsOf } from '../options/settings.js'
import { EntitySource } from '../sources/entity-source.js'
import type { ScoutContext, SearchWrapper } from '../sources/scout-context.js'
import { loadEntities } from './load-entities.js'

/** The searchable entities of one Scout, with their engines and all that they share. */
export class Registry implements ScoutContext {
  readonly settings: Settings
  readonly events = new Events()
  readonly pause = new SyncPause()
  readonly cache: ResultCache
  readonly searchWrappers = new Set<SearchWrapper>()
  /** One for each DataSource. */
  readonly engines: readonly EngineManager[]
  readonly entities: RegisteredEntity[] = []
  readonly #closing = new AbortController()
  readonly #sources = new Map<unknown, EntitySource>()
  readonly #tasks = new Set<Promise<unknown>>()
  #closed: Promise<void> | undefined

  private constructor(settings: Settings) {
    this.settings = settings
    this.engines = settings.dataSources.map((dataSource) => new EngineManager(dataSource, settings, this.events))
    this.cache = new ResultCache(settings.cache, settings.dataSources, this.events)
  }

  /** Reads the options and the entities. It changes nothing in the database. */
  static async load(options: ScoutOptions, builtIn: BuiltInDrivers): Promise<Registry> {
    const settings = settingsOf(options, builtIn)
    driverNamed(settings, settings.driver)
    const registry = new Registry(settings)
    const { entities, events, pause } = registry
    return registry.#orClose(async () => {
      const embedders = new Embedders(settings)
      for (const engines of registry.engines) {
        entities.push(...(await loadEntities({ settings, events, engines, embedders })))
        await engines.open(pause)
      }
      checkIndexNames(entities)
      for (const entity of entities) checkDefaults(new EntitySource(registry, entity, entity.model.metadata))
    })
  }

  /** Creates what is missing in the database, and begins to follow its writes. */
  start(): Promise<Registry> {
    return this.#orClose(async () => {
      for (const { synchronizer } of this.engines) await synchronizer?.start()
      if (this.settings.cache.store && this.indexes.some(({ engine }) => engine.storage === 'none')) this.cache.watch()
      this.events.started()
    })
  }

  get indexes(): EntityIndex[] {
    return this.entities.flatMap(indexesOf)
  }

  get drainers(): Drainer[] {
    return this.indexes.flatMap(({ drainer }) => drainer ?? [])
  }

  checkOpen(): void {
    this.#closing.signal.throwIfAborted()
  }

  /** Runs long work that `close` stops, and waits for. */
  async task<T>(signal: AbortSignal | undefined, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    this.checkOpen()
    const running = work(signal ? AbortSignal.any([signal, this.#closing.signal]) : this.#closing.signal)
    this.#tasks.add(running)
    try {
      return await running
    } finally {
      this.#tasks.delete(running)
    }
  }

  has(entity: unknown): boolean {
    return this.#sources.has(entity) || this.engines.some((engines) => this.#sourceIn(engines, entity))
  }

  /** The entity of a class, an `EntitySchema` or a name. */
  source(entity: unknown): EntitySource {
    const known = this.#sources.get(entity)
    if (known) return known
    const [found, ...others] = this.engines.flatMap((engines) => this.#sourceIn(engines, entity) ?? [])
    const name = typeof entity === 'function' ? entity.name : isSchema(entity) ? entity.options.name : show(entity)
    if (!found) {
      const mapped = this.engines.some(({ dataSource }) => metadataIn(dataSource, entity))
      const fix = mapped
        ? 'Put @Searchable() on it, or call registerSearchable() before createScout().'
        : 'It is not among the entities of the DataSource.'
      const searchable = this.entities.map(({ model }) => model.metadata.name)
      throw new ConfigurationError(
        'NOT_SEARCHABLE',
        `${name} is not searchable. ${fix} ${choices(typeof entity === 'string' ? entity : '', 'Searchable entities', searchable)}`,
      )
    }
    if (others.length > 0) {
      throw new ConfigurationError(
        'INVALID_CONFIGURATION',
        `${name} is in more than one of this Scout's DataSources. Create a Scout for each.`,
      )
    }
    this.#sources.set(entity, found)
    return found
  }

  /** Each searchable entity, but for subclasses whose rows a searchable ancestor in the same table has already. */
  rootSources(): EntitySource[] {
    return this.entities
      .filter(
        ({ model }) =>
          !this.entities.some((other) => other.model.metadata.childEntityMetadatas.includes(model.metadata)),
      )
      .map((entity) => new EntitySource(this, entity, entity.model.metadata))
  }

  relatedTo({ engines }: RegisteredEntity, { target }: EntityMetadata): QueriedEntity | undefined {
    const source = this.#sourceIn(engines, target)
    if (!source) return undefined
    const { schema, query, metadata, computedFields } = source
    return { schema, query, metadata, computedFields, defaultFilter: () => defaultFilterOf(source) }
  }

  /** With `finish`, first indexes what this process has written. */
  close(finish: boolean): Promise<void> {
    this.#closed ??= (async () => {
      this.#closing.abort(
        new ConfigurationError('CLOSED', 'This Scout has been closed. Create another with createScout().'),
      )
      await Promise.allSettled(this.#tasks)
      await Promise.all(this.engines.map((engines) => engines.close(finish)))
      await this.cache.close()
      if (typeof this.settings.queue === 'object') await this.settings.queue.close()
    })()
    return this.#closed
  }

  async #orClose(work: () => Promise<void>): Promise<Registry> {
    try {
      await work()
      return this
    } catch (error) {
      await this.close(false)
      throw error
    }
  }

  #sourceIn(engines: EngineManager, wanted: unknown): EntitySource | undefined {
    const target = metadataIn(engines.dataSource, wanted)?.target
    const entities = this.entities.filter((entity) => entity.engines === engines)
    const own = entities.find(({ model }) => model.metadata.target === target)
    if (own) return new EntitySource(this, own, own.model.metadata)
    // Of the searchable ancestors in the same table, the nearest has the fewest descendants.
    const descendants = ({ model }: RegisteredEntity): EntityMetadata[] => model.metadata.childEntityMetadatas
    for (const entity of entities.sort((a, b) => descendants(a).length - descendants(b).length)) {
      const child = descendants(entity).find((each) => each.target === target)
      if (child) return new EntitySource(this, entity, child)
    }
    return undefined
  }
}

function metadataIn(dataSource: DataSource, entity: unknown): EntityMetadata | undefined {
  const valid = typeof entity === 'function' || typeof entity === 'string' || isSchema(entity)
  return valid && dataSource.hasMetadata(entity) ? dataSource.getMetadata(entity) : undefined
}

/** A preset or query options that no search could use are refused at the start. */
function checkDefaults(source: EntitySource): void {
  startingState(source, '')
  const { query } = source.defaults
  if (!query) return
  checkQueryOptions(`The "query" of ${source.metadata.name}`, query, QUERY_OPTIONS)
  new Vocabulary(source, undefined).check()
}

/** The conditions of an entity's default scopes, as they are now. */
function defaultFilterOf(source: EntitySource): Filter | undefined {
  const { constraints, prefilters, criteria } = Builder.withDefaultScopes(source, startingState(source, ''))
  if (prefilters.length === 0 && !criteria) return constraints.length > 0 ? and(constraints) : undefined
  throw new UnsupportedError(
    `A default scope of ${source.metadata.name} has more than where() conditions, so it cannot hold inside a relation. Use where() there.`,
  )
}
