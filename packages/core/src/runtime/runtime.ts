import { ConfigurationError, choices, Events, show } from '@typeorm-scout/contract'
import type { EntityMetadata } from 'typeorm'
import { builderFor } from '../builder/builder.js'
import { Embedders } from '../embedding/embedders.js'
import { isSchema } from '../entity/registry.js'
import { checkQueryOptions, QUERY_OPTIONS } from '../language/options.js'
import { Vocabulary } from '../language/vocabulary.js'
import type { Follower } from '../sync/follower.js'
import { Hold } from '../sync/hold.js'
import { EntityTarget } from './entity-target.js'
import { ResultCache } from './result-cache.js'
import { type BuiltInDrivers, type ScoutOptions, type Settings, settingsOf } from './settings.js'
import { type Binding, checkIndexNames, driverNamed, Site } from './site.js'

/** Everything behind a `Scout`: its settings, its DataSources and their entities. */
export class Runtime {
  readonly settings: Settings
  readonly events = new Events()
  readonly hold = new Hold()
  readonly sites: readonly Site[]
  readonly cache: ResultCache
  readonly #closing = new AbortController()
  readonly #targets = new Map<unknown, EntityTarget>()
  readonly #tasks = new Set<Promise<unknown>>()
  #closed: Promise<void> | undefined

  private constructor(settings: Settings) {
    this.settings = settings
    this.sites = settings.dataSources.map((dataSource) => new Site(dataSource, settings, this.events))
    this.cache = new ResultCache(settings.cache, settings.dataSources, this.events)
  }

  /** Reads the options and the entities. It changes nothing in the database. */
  static async load(options: ScoutOptions, builtIn: BuiltInDrivers): Promise<Runtime> {
    const runtime = new Runtime(settingsOf(options, builtIn))
    driverNamed(runtime.settings, runtime.settings.driver)
    return runtime.#orClose(async () => {
      const embedders = new Embedders(runtime.settings)
      for (const site of runtime.sites) await site.load(runtime.hold, embedders)
      checkIndexNames(runtime.bindings)
      for (const binding of runtime.entities) {
        const { metadata, schema } = binding.model
        if (schema.preset !== undefined) builderFor(new EntityTarget(runtime, binding, metadata), '')
        if (!schema.query) continue
        checkQueryOptions(`The "query" of ${metadata.name}`, schema.query, QUERY_OPTIONS)
        new Vocabulary(new EntityTarget(runtime, binding, metadata), undefined).check()
      }
    })
  }

  /** Creates what is missing in the database, and begins to follow its writes. */
  start(): Promise<Runtime> {
    return this.#orClose(async () => {
      for (const site of this.sites) await site.synchronizer?.start()
      if (this.settings.cache.store && this.bindings.some(({ engine }) => engine.storage === 'none')) this.cache.watch()
      this.events.started()
    })
  }

  get bindings(): Binding[] {
    return this.sites.flatMap((site) => site.bindings)
  }

  /** One binding for each searchable entity. */
  get entities(): Binding[] {
    const { bindings } = this
    return bindings.filter(
      (binding) => !bindings.some(({ companion, standby }) => companion === binding || standby === binding),
    )
  }

  get followers(): Follower[] {
    return this.sites.flatMap((site) => site.synchronizer?.followers ?? [])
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
    return this.#targets.has(entity) || this.#find(entity).length > 0
  }

  /** The entity of a class, an `EntitySchema` or a name. */
  target(entity: unknown): EntityTarget {
    const known = this.#targets.get(entity)
    if (known) return known
    const [found, ...others] = this.#find(entity)
    const name = typeof entity === 'function' ? entity.name : isSchema(entity) ? entity.options.name : show(entity)
    if (!found) {
      const mapped = this.sites.some((site) => metadataIn(site, entity))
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
    const target = new EntityTarget(this, ...found)
    this.#targets.set(entity, target)
    return target
  }

  /** Undefined unless the entity is searchable in that DataSource. */
  targetIn(site: Site, entity: unknown): EntityTarget | undefined {
    const found = this.#find(entity).find(([binding]) => binding.site === site)
    return found && new EntityTarget(this, ...found)
  }

  /** With `finish`, first indexes what this process has written. */
  close(finish: boolean): Promise<void> {
    this.#closed ??= (async () => {
      this.#closing.abort(
        new ConfigurationError('CLOSED', 'This Scout has been closed. Create another with createScout().'),
      )
      await Promise.allSettled(this.#tasks)
      await Promise.all(this.sites.map((site) => site.close(finish)))
      await this.cache.close()
      if (typeof this.settings.queue === 'object') await this.settings.queue.close()
    })()
    return this.#closed
  }

  async #orClose(work: () => Promise<void>): Promise<Runtime> {
    try {
      await work()
      return this
    } catch (error) {
      await this.close(false)
      throw error
    }
  }

  #find(entity: unknown): [Binding, EntityMetadata][] {
    return this.sites.flatMap((site): [Binding, EntityMetadata][] => {
      const asked = metadataIn(site, entity)
      const own = site.bindings.find(({ model }) => model.metadata.target === asked?.target)
      if (own) return [[own, own.model.metadata]]
      // Of the searchable ancestors in the same table, the nearest has the fewest descendants.
      const [shared] = site.bindings
        .flatMap((binding) =>
          binding.model.metadata.childEntityMetadatas
            .filter((child) => child.target === asked?.target)
            .map((child): [Binding, EntityMetadata] => [binding, child]),
        )
        .sort(([a], [b]) => a.model.metadata.childEntityMetadatas.length - b.model.metadata.childEntityMetadatas.length)
      return shared ? [shared] : []
    })
  }
}

function metadataIn({ dataSource }: Site, entity: unknown): EntityMetadata | undefined {
  const valid = typeof entity === 'function' || typeof entity === 'string' || isSchema(entity)
  return valid && dataSource.hasMetadata(entity) ? dataSource.getMetadata(entity) : undefined
}
