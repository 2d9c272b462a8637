import { databaseOf } from '@typeorm-scout/sql'
import { createIfMissing, deleteStoredIndex, dropFromEngine, guardUnused, migrationFor } from '@typeorm-scout/sync'
import { DEFAULT_RULES } from '@typeorm-scout/text'
import type { DataSource } from 'typeorm'
import type { EngineManager } from '../indexes/engine-manager.js'
import { type EntityIndex, structuresOf } from '../indexes/entity-index.js'
import type { Registry } from './registry.js'

// Work on whole indexes, most of it for the scout command alone.

/** Creates the index if its engine lacks it. */
export async function createIndex(index: EntityIndex): Promise<void> {
  await structuresOf(index)?.create(index.model.schema.index)
  if (index.drainer) await createIfMissing(index.drainer.index)
}

export async function deleteIndex(index: EntityIndex): Promise<void> {
  await structuresOf(index)?.drop(index.model.schema.index)
  if (index.drainer) await deleteStoredIndex(index.drainer.index)
}

export interface UnusedIndex {
  /** The driver and the index, as in `index:posts`. */
  readonly name: string
  readonly backlog: number
  /** Drops its triggers and outbox entries, and its documents if the driver is configured. */
  remove(): Promise<void>
}

/** The indexes that the database keeps changes for, and that no entity here has. */
export async function unusedIndexes(registry: Registry): Promise<UnusedIndex[]> {
  const found: UnusedIndex[] = []
  for (const engines of registry.engines) {
    for (const { name, count } of (await engines.installation?.unusedIndexes()) ?? []) {
      found.push({ name, backlog: count, remove: () => removeUnused(registry, engines, name) })
    }
  }
  return found
}

async function removeUnused(registry: Registry, engines: EngineManager, id: string): Promise<void> {
  const [driver = '', name = ''] = id.split(':')
  await engines.installation?.forget(id)
  if (!registry.settings.drivers.has(driver)) return
  const index = {
    name,
    liveName: name,
    entity: name,
    language: undefined,
    rules: DEFAULT_RULES,
    textFields: [],
    valueFields: [],
    keyFields: [],
  }
  const engine = await engines.engine(driver)
  guardUnused(databaseOf(engines.dataSource), registry.settings.tablePrefix, id, engine, index)
  await dropFromEngine(engine, index)
}

export interface Migration {
  readonly dataSource: DataSource
  readonly up: readonly string[]
  readonly down: readonly string[]
}

/** The DDL that `createScout` would run, for each DataSource that needs any. */
export async function migrationsOf(registry: Registry): Promise<Migration[]> {
  const migrations: Migration[] = []
  for (const { dataSource, synchronizer, indexes } of registry.engines) {
    const parts: Omit<Migration, 'dataSource'>[] = synchronizer
      ? [await migrationFor(synchronizer.installation.needs)]
      : []
    for (const structures of new Set(indexes.map(structuresOf)))
      if (structures) parts.push(await structures.migration())
    const [up, down] = [parts.flatMap((part) => part.up), parts.flatMap((part) => part.down)]
    if (up.length > 0) migrations.push({ dataSource, up, down })
  }
  return migrations
}

/** Removes the entities' indexes from their servers, and every table and trigger of Scout's. */
export async function uninstall(registry: Registry): Promise<void> {
  for (const engines of registry.engines) {
    for (const { engine, model } of engines.indexes)
      if (engine.storage !== 'database') await dropFromEngine(engine, model.schema.index)
    await engines.installation?.uninstall()
  }
}
