// Operations of the scout command that are no part of the library's API.
import {
  type Engine,
  hasCode,
  type IndexDefinition,
  replacementOf,
  requestForAll,
  type Structures,
} from '@typeorm-scout/contract'
import { DEFAULT_RULES } from '@typeorm-scout/text'
import type { DataSource } from 'typeorm'
import { Lane } from '../sync/outbox.js'
import { importNextRange } from '../sync/queued-import.js'
import type { Runtime } from './runtime.js'
import type { Binding, Site } from './site.js'

async function dropFromEngine(engine: Engine, index: IndexDefinition): Promise<void> {
  if (engine.storage === 'none') return engine.structures?.drop(index)
  await engine.deleteIndex(index)
  await engine.deleteIndex(replacementOf(index))
}

/** What an engine without documents keeps in the database, if anything. */
export function structuresOf({ engine }: Binding): Structures | undefined {
  return engine.storage === 'none' ? engine.structures : undefined
}

/** Creates the index if the engine lacks it. True if it did. */
export async function ensureIndex(binding: Binding): Promise<boolean> {
  await structuresOf(binding)?.create(binding.model.schema.index)
  const channel = binding.site.followerOf(binding)?.channel
  if (!channel) return false
  const { engine, live, lease, model } = channel
  return lease.run(async (turn) => {
    try {
      await engine.search(live, { ...requestForAll(live), limit: 0 })
      return false
    } catch (error) {
      if (!hasCode(error, 'INDEX_MISSING')) throw error
    }
    await turn.save([], { signature: model.signature, contents: 'none' })
    await engine.createIndex(live)
    return true
  })
}

/** Whether the stored index was built for another definition. */
export async function isOutdated(binding: Binding): Promise<boolean> {
  const record = await binding.site.followerOf(binding)?.channel.state.read()
  return record !== undefined && record.state.signature !== binding.model.signature
}

/** Sends the settings that need no import. False if the engine keeps none. */
export async function updateSettings(binding: Binding): Promise<boolean> {
  const channel = binding.site.followerOf(binding)?.channel
  await channel?.lease.run(async () => channel.engine.updateSettings?.(channel.live))
  return channel?.engine.updateSettings !== undefined
}

/** Deletes an entity's index. Its triggers stay, so the next write makes it again, empty. */
export async function deleteIndex(binding: Binding): Promise<void> {
  await structuresOf(binding)?.drop(binding.model.schema.index)
  const channel = binding.site.followerOf(binding)?.channel
  await channel?.lease.run(async (turn) => {
    await turn.save([], { signature: channel.model.signature, contents: 'none' })
    for (const lane of Object.values(Lane)) await channel.outbox.clear(lane)
    await dropFromEngine(channel.engine, channel.live)
  })
}

export interface UnusedIndex {
  /** The driver and the index, as in `index:posts`. */
  readonly name: string
  readonly backlog: number
  /** Drops its triggers and outbox entries, and its documents if the driver is configured. */
  remove(): Promise<void>
}

/** The indexes that the database keeps changes for, and that no entity here has. */
export async function unusedIndexes(runtime: Runtime): Promise<UnusedIndex[]> {
  const found: UnusedIndex[] = []
  for (const site of runtime.sites) {
    for (const { name, count } of (await site.installation?.unusedChannels()) ?? []) {
      found.push({ name, backlog: count, remove: () => removeUnused(runtime, site, name) })
    }
  }
  return found
}

async function removeUnused(runtime: Runtime, site: Site, channel: string): Promise<void> {
  const [driver = '', name = ''] = channel.split(':')
  await site.installation?.forget(channel)
  if (!runtime.settings.drivers.has(driver)) return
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
  await dropFromEngine(await site.engine(driver), index)
}

/** Imports the queued ranges that no other worker has taken. */
export async function importQueuedRanges(runtime: Runtime): Promise<void> {
  for (const { channel } of runtime.followers) while (await importNextRange(channel, runtime.settings.leaseDuration));
}

export interface Migration {
  readonly dataSource: DataSource
  readonly up: readonly string[]
  readonly down: readonly string[]
}

/** The DDL that `createScout` would run, for each DataSource that needs any. */
export async function migrationsOf(runtime: Runtime): Promise<Migration[]> {
  const migrations: Migration[] = []
  for (const { dataSource, synchronizer, bindings } of runtime.sites) {
    const parts: Omit<Migration, 'dataSource'>[] = synchronizer
      ? [await synchronizer.installation.plan('migration')]
      : []
    for (const structures of new Set(bindings.map(structuresOf)))
      if (structures) parts.push(await structures.migration())
    const [up, down] = [parts.flatMap((part) => part.up), parts.flatMap((part) => part.down)]
    if (up.length > 0) migrations.push({ dataSource, up, down })
  }
  return migrations
}

/** Removes the entities' indexes from their servers, and every table and trigger of Scout's. */
export async function uninstall(runtime: Runtime): Promise<void> {
  for (const site of runtime.sites) {
    for (const { engine, model } of site.bindings)
      if (engine.storage !== 'database') await dropFromEngine(engine, model.schema.index)
    await site.installation?.uninstall()
  }
}
