import {
  ConfigurationError,
  type Engine,
  type EngineContext,
  type Events,
  hasCode,
  type IndexDefinition,
  IndexError,
  type IndexedEntity,
  UnsupportedError,
} from '@typeorm-scout/contract'
import type { EntityModel } from '@typeorm-scout/mapping'
import { closeReserve, databaseOf, dialectOf } from '@typeorm-scout/sql'
import { Installation, Synchronizer, type SyncPause, storedIndexOf } from '@typeorm-scout/sync'
import type { DataSource } from 'typeorm'
import { driverNamed, type Settings } from '../options/settings.js'
import { checkAnalysis, type EntityIndex } from './entity-index.js'

/** The engines of one DataSource, each made once, and the indexes on them. */
export class EngineManager {
  readonly dataSource: DataSource
  readonly indexes: EntityIndex[] = []
  /** Unset if no engine here stores documents. */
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

  /** The engine for the words of an entity whose own `driver` keeps none. */
  async wordEngine(model: EntityModel, driver: string): Promise<Engine> {
    for (const [place, wordDriver] of (this.#settings.builtIn.wordEngines ?? []).entries()) {
      try {
        const engine = await this.tableEngine(`words ${place}`, model, wordDriver)
        if (engine) return engine
      } catch (error) {
        if (!hasCode(error, 'INVALID_DEFINITION')) throw error
      }
    }
    throw new UnsupportedError(
      `The "${driver}" driver keeps no words. Give ${model.metadata.name} a driver that does, and its "embedding" this one.`,
    )
  }

  /** Once all `indexes` are known: opens the engines that read the table, and gives each stored index its drainer. */
  async open(pause: SyncPause): Promise<void> {
    const { dataSource } = this
    const [settings, events] = [this.#settings, this.#events]
    for (const engine of this.#engines.values()) {
      const own = this.indexes.flatMap((index) => (index.engine === engine ? index.model.schema.index : []))
      if (engine.storage === 'none') await engine.open?.(own)
    }
    const stored = this.indexes.flatMap(({ model, rows, driver, engine, vectors }) => {
      if (engine.storage === 'none') return []
      const db = databaseOf(dataSource)
      return storedIndexOf({ db, model, rows, engine: vectors?.writer ?? engine, events }, driver, settings)
    })
    if (stored.length === 0) return
    this.synchronizer = new Synchronizer({ dataSource, db: databaseOf(dataSource), settings, events, pause }, stored)
    const drainers = [...this.synchronizer.drainers]
    for (const index of this.indexes) if (index.engine.storage !== 'none') index.drainer = drainers.shift()
  }

  /** Scout's tables and triggers here. They may be there even if no entity needs them now. */
  get installation(): Installation | undefined {
    const { dataSource, synchronizer } = this
    if (synchronizer || !dialectOf(dataSource)) return synchronizer?.installation
    return new Installation(databaseOf(dataSource), dataSource, this.#settings.tablePrefix, [], false)
  }

  async close(finish: boolean): Promise<void> {
    await this.synchronizer?.stop(finish)
    const opened = await Promise.all([...this.#tableEngines.values()].map((engine) => engine.catch(() => undefined)))
    await Promise.all([...this.#engines.values(), ...opened].map((engine) => engine?.close?.()))
    await closeReserve(this.dataSource)
  }

  #context(): EngineContext {
    const { env, tablePrefix, dataSources, migrate } = this.#settings
    return {
      dataSource: this.dataSource,
      env,
      tablePrefix,
      dataSources,
      migrate,
      documents: (index) => this.#indexOf(index).rows.allDocuments(),
      entityOf: (index) => entityOf(this.#indexOf(index)),
      advise: (message) => this.#events.warn('IMPORT_NEEDED', message),
      report: (error) => this.#events.report(error),
    }
  }

  #indexOf(index: IndexDefinition): EntityIndex {
    const found = this.indexes.find(({ model }) => model.schema.index.name === index.liveName)
    if (found) return found
    throw new IndexError(
      'INDEX_MISSING',
      `No entity of this DataSource has the index "${index.liveName}". Pass the definition that search() was given.`,
    )
  }
}

function entityOf({ model: { metadata, computedFields, hooks } }: EntityIndex): IndexedEntity {
  return { metadata, computedFields, hidesRows: hooks.shouldBeSearchable !== undefined }
}
