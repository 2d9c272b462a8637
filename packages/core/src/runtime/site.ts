import {
  ConfigurationError,
  choices,
  type Driver,
  type Engine,
  type EngineContext,
  type Events,
  hasCode,
  type IndexDefinition,
  IndexError,
  type IndexedEntity,
  UnsupportedError,
} from '@typeorm-scout/contract'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { Embedders } from '../embedding/embedders.js'
import type { VectorIndex } from '../embedding/vector-index.js'
import { type EntityModel, modelOf } from '../entity/model.js'
import type { Row, SearchableOptions } from '../entity/options.js'
import { registrationOf } from '../entity/registry.js'
import { RowReader } from '../entity/rows.js'
import { invalidDefinition } from '../entity/schema.js'
import { isReferenced } from '../entity/sql-options.js'
import { databaseOf, dialectOf } from '../sql/connect.js'
import { channelOf } from '../sync/channel.js'
import type { Follower } from '../sync/follower.js'
import type { Hold } from '../sync/hold.js'
import { Installation } from '../sync/installation.js'
import { Synchronizer } from '../sync/synchronizer.js'
import { syncTables } from '../sync/tables.js'
import { driverName, type Settings } from './settings.js'
import { isWordless, withVectors } from './vector-binding.js'

/** An entity with an index of its own, on its engine. */
export interface Binding {
  readonly site: Site
  readonly model: EntityModel
  readonly rows: RowReader
  readonly driver: string
  readonly engine: Engine
  /** The binding of the entity's vectors, if they are an index beside this one. */
  readonly companion?: Binding | undefined
  /** The binding of the entity's `fallbackDriver`. */
  readonly standby?: Binding
  /** Set for an index of vectors, with the entity as it is declared. */
  readonly vectors?: VectorIndex
  readonly searched?: EntityModel
}

/** An entity's own index, that of its vectors, and that of its fallback. */
export function allIndexesOf(binding: Binding): Binding[] {
  return [binding, binding.companion, binding.standby].filter((each) => each !== undefined)
}

/** The searchable entities of one DataSource, with their engines. */
export class Site {
  readonly dataSource: DataSource
  readonly bindings: Binding[] = []
  /** Unset if no engine here keeps a copy of the rows. */
  synchronizer: Synchronizer | undefined
  readonly #settings: Settings
  readonly #events: Events
  readonly #engines = new Map<string, Engine>()
  readonly #tableEngines = new Map<string, Promise<Engine | undefined>>()

  constructor(dataSource: DataSource, settings: Settings, events: Events) {
    this.dataSource = dataSource
    this.#settings = settings
    this.#events = events
  }

  /** Reads the entities and makes their engines. It changes nothing in the database. */
  async load(hold: Hold, embedders: Embedders): Promise<void> {
    const { dataSource } = this
    const settings = this.#settings
    for (const [metadata, options] of searchableEntities(dataSource)) {
      const model = await modelOf(metadata, options, settings.prefix)
      const driver =
        options.driver === undefined || settings.builtIn.exclusive
          ? settings.driver
          : driverName(options.driver, settings.builtIn.aliases)
      const plain = {
        site: this,
        model,
        driver,
        rows: new RowReader(dataSource, model),
        engine: await this.engine(driver),
      }
      if (!isWordless(plain.engine)) checkAnalysis(plain)
      checkReferences(plain)
      const [own = plain, ...others] = await withVectors(plain, options.embedding, {
        settings,
        events: this.#events,
        embedders,
      })
      const standby = await this.#standby(plain, options.fallbackDriver ?? settings.fallbackDriver)
      this.bindings.push(...(standby ? [{ ...own, standby }, ...others, standby] : [own, ...others]))
    }
    for (const engine of this.#engines.values()) {
      const indexes = this.bindings.flatMap((binding) => (binding.engine === engine ? binding.model.schema.index : []))
      if (engine.storage === 'none') await engine.open?.(indexes)
    }
    const channels = this.bindings.flatMap(({ model, rows, driver, engine, vectors }) => {
      if (engine.storage === 'none') return []
      const db = databaseOf(dataSource)
      return channelOf(
        { db, model, rows, engine: vectors?.writer ?? engine, events: this.#events },
        driver,
        syncTables(db, settings.tablePrefix),
        settings.leaseDuration,
      )
    })
    if (channels.length === 0) return
    this.synchronizer = new Synchronizer(
      { dataSource, db: databaseOf(dataSource), settings, events: this.#events, hold },
      channels,
    )
  }

  /** Scout's tables and triggers here. They may be there even if no entity needs them now. */
  get installation(): Installation | undefined {
    const { dataSource, synchronizer } = this
    if (synchronizer || !dialectOf(dataSource)) return synchronizer?.installation
    return new Installation(databaseOf(dataSource), dataSource, this.#settings.tablePrefix, [], false)
  }

  followerOf(binding: Binding): Follower | undefined {
    return this.synchronizer?.followers.find(({ channel }) => channel.model === binding.model)
  }

  /** The engine for the words of an entity whose own has none. */
  async wordEngine(binding: Binding): Promise<Engine> {
    const model = binding.searched ?? binding.model
    for (const [place, driver] of (this.#settings.builtIn.wordEngines ?? []).entries()) {
      try {
        const engine = await this.tableEngine(`words ${place}`, model, driver)
        if (engine) return engine
      } catch (error) {
        if (!hasCode(error, 'INVALID_DEFINITION')) throw error
      }
    }
    throw new UnsupportedError(
      `The "${binding.driver}" driver keeps no words. Give ${model.metadata.name} a driver that does, and its "embedding" this one.`,
    )
  }

  /** An engine for one entity that is not on it, opened when it is first needed. Undefined unless it reads the table. */
  tableEngine(
    name: string,
    model: EntityModel,
    driver = driverNamed(this.#settings, name),
  ): Promise<Engine | undefined> {
    const { index } = model.schema
    const key = `${name}:${index.name}`
    const open = async (): Promise<Engine | undefined> => {
      const engine = await driver(this.#context())
      if (engine.storage !== 'none') return engine.close?.().then(() => undefined)
      checkAnalysis({ model, engine, driver: name })
      await engine.open?.([index])
      return engine
    }
    const engine =
      this.#tableEngines.get(key) ??
      open().catch((error: unknown) => {
        if (!hasCode(error, 'INVALID_DEFINITION')) this.#tableEngines.delete(key)
        throw error
      })
    this.#tableEngines.set(key, engine)
    return engine
  }

  async #standby(own: Binding, name: string): Promise<Binding | undefined> {
    const { aliases, exclusive } = this.#settings.builtIn
    const driver = driverName(name, aliases)
    if (driver === '' || driver === own.driver || exclusive) return undefined
    // A model of its own, by which its follower is found.
    const standby = { ...own, model: { ...own.model }, driver, engine: await this.engine(driver) }
    if (isWordless(standby.engine))
      throw invalidDefinition(
        own.model.metadata.name,
        `the "${driver}" driver keeps no words. Give another "fallbackDriver".`,
      )
    checkAnalysis(standby)
    checkReferences(standby)
    return standby
  }

  #context(): EngineContext {
    const { env, tablePrefix, dataSources, migrate } = this.#settings
    return {
      dataSource: this.dataSource,
      env,
      tablePrefix,
      dataSources,
      migrate,
      documents: (index) => this.#bindingOf(index).rows.allDocuments(),
      entityOf: (index) => entityOf(this.#bindingOf(index)),
      advise: (message) => this.#events.warn('IMPORT_NEEDED', message),
      report: (error) => this.#events.report(error),
    }
  }

  async engine(name: string): Promise<Engine> {
    const engine = this.#engines.get(name) ?? (await driverNamed(this.#settings, name)(this.#context()))
    if (
      !['none', 'database', 'external'].includes(engine?.storage) ||
      typeof engine.search !== 'function' ||
      !engine.capabilities
    ) {
      throw new ConfigurationError(
        'INVALID_CONFIGURATION',
        `The driver "${name}" did not return an engine. An engine has "storage", "capabilities" and "search".`,
      )
    }
    this.#engines.set(name, engine)
    return engine
  }

  async close(finish: boolean): Promise<void> {
    await this.synchronizer?.stop(finish)
    const opened = await Promise.all([...this.#tableEngines.values()].map((engine) => engine.catch(() => undefined)))
    await Promise.all([...this.#engines.values(), ...opened].map((engine) => engine?.close?.()))
  }

  #bindingOf(index: IndexDefinition): Binding {
    const binding = this.bindings.find(({ model }) => model.schema.index.name === index.liveName)
    if (binding) return binding
    throw new IndexError(
      'INDEX_MISSING',
      `No entity of this DataSource has the index "${index.liveName}". Pass the definition that search() was given.`,
    )
  }
}

function entityOf({ model: { metadata, computedFields, hooks } }: Binding): IndexedEntity {
  return { metadata, computedFields, hidesRows: hooks.shouldBeSearchable !== undefined }
}

function checkReferences({ model, engine, driver }: Binding): void {
  const { entity, textFields } = model.schema.index
  const field = textFields.find(({ name }) => isReferenced(name))
  if (!field || engine.capabilities.anyField) return
  throw invalidDefinition(
    entity,
    `"${field.name}" is reached by a type and an id, which the "${driver}" driver cannot follow. Give the entity a driver that has the "anyField" capability.`,
  )
}

function checkAnalysis({ model, engine, driver }: Pick<Binding, 'model' | 'engine' | 'driver'>): void {
  const { entity, analysis } = model.schema.index
  if (engine.capabilities.analysis || !(analysis || (model.isFiltered && engine.storage === 'none'))) return
  throw invalidDefinition(
    entity,
    `the "${driver}" driver cannot use its ${analysis ? 'tokenizer or stemmer' : 'filters'}. Leave that out, or give the entity a driver that has the "analysis" capability.`,
  )
}

export function driverNamed({ drivers }: Settings, name: string): Driver {
  const driver = drivers.get(name)
  if (driver) return driver
  throw new ConfigurationError(
    'UNKNOWN_DRIVER',
    `There is no driver "${name}". ${choices(name, 'Drivers', drivers.keys())} Set one in SCOUT_DRIVER, or add your own to "drivers".`,
  )
}

/** In single-table inheritance, a subclass without a `@Searchable` of its own shares its parent's index. */
function searchableEntities(dataSource: DataSource): [EntityMetadata, SearchableOptions<Row>][] {
  return dataSource.entityMetadatas.flatMap((metadata): [EntityMetadata, SearchableOptions<Row>][] => {
    const registration = registrationOf(dataSource, metadata)
    return registration && (registration.own || metadata.tableType !== 'entity-child')
      ? [[metadata, registration.options]]
      : []
  })
}

/** Two entities that wrote to one index would overwrite each other's documents. */
export function checkIndexNames(bindings: readonly Binding[]): void {
  for (const [place, { model, site, engine, driver }] of bindings.entries()) {
    const { name, entity } = model.schema.index
    const other = bindings
      .slice(0, place)
      .find(
        (earlier) =>
          earlier.model.schema.index.name === name &&
          earlier.standby?.model !== model &&
          (earlier.site === site || (engine.storage === 'external' && earlier.driver === driver)),
      )
    if (other)
      throw invalidDefinition(
        entity,
        `${other.model.metadata.name} has the index name "${name}" already. Give one of them another with "searchableAs".`,
      )
  }
}
