import { createIndex, indexesOf, type RegisteredEntity, structuresOf } from '@typeorm-scout/core'
import { importNextRange, isOutdated, updateSettings } from '@typeorm-scout/sync'
import type { Outcome, Work } from '../command.js'
import { classOf, nameOf, type Session } from '../session.js'
import { count, duration } from '../terminal.js'

interface ImportFlags {
  readonly fresh?: boolean
  readonly restart?: boolean
  readonly chunkSize?: number
}

/** Runs work for each entity that has documents, and `onStructures` for each that has only an index on its own table. */
export async function forEachIndex(
  entities: readonly RegisteredEntity[],
  work: (registered: RegisteredEntity, entity: string) => Promise<Outcome>,
  onStructures?: typeof work,
): Promise<Outcome> {
  const outcomes: Outcome[] = []
  for (const registered of entities) {
    const hasDocuments = indexesOf(registered).some(({ engine }) => engine.storage !== 'none')
    const run = hasDocuments ? work : (structuresOf(registered.index) && onStructures) || skip
    outcomes.push(await run(registered, nameOf(registered)))
  }
  return {
    data: outcomes.map(({ data }) => data),
    lines: outcomes.flatMap(({ lines }) => lines),
    failed: outcomes.some(({ failed }) => failed),
  }
}

function skip({ index }: RegisteredEntity, entity: string): Outcome {
  const line = `${entity}: nothing to do, since the ${index.driver} driver keeps no ${structuresOf(index) ? 'documents' : 'index'}.`
  return { data: { entity, skipped: true }, lines: [line] }
}

async function createIndexes(registered: RegisteredEntity, entity: string): Promise<Outcome> {
  for (const each of indexesOf(registered)) await createIndex(each)
  const index = registered.model.schema.index.name
  return { data: { entity, index }, lines: [`${entity}: the index "${index}" is there.`] }
}

async function importEntity(
  { scout, terminal, signal }: Session,
  registered: RegisteredEntity,
  flags: ImportFlags,
): Promise<Outcome> {
  const entity = nameOf(registered)
  const started = performance.now()
  const { rows, resumed } = await terminal.withProgress(entity, (onProgress) =>
    scout.import(classOf(registered), { ...flags, onProgress, signal }),
  )
  const ms = Math.round(performance.now() - started)
  const how = resumed ? ', resuming an interrupted import' : ''
  return {
    data: { entity, rows, resumed, ms },
    lines: [`${entity}: imported ${count(rows)} rows in ${duration(ms)}${how}.`],
  }
}

export const importAll: Work<ImportFlags> = (session, names, flags) =>
  forEachIndex(session.entities(names), (registered) => importEntity(session, registered, flags), createIndexes)

export const queueImport: Work<ImportFlags> = (session, names, flags) =>
  forEachIndex(session.entities(names), async (registered, entity) => {
    const ranges = await session.scout.queueImport(classOf(registered), { ...flags, signal: session.signal })
    return {
      data: { entity, ranges },
      lines: [`${entity}: queued ${count(ranges)} key ranges. "scout work" imports them.`],
    }
  })

export const createAll: Work = (session, names) => forEachIndex(session.entities(names), createIndexes, createIndexes)

export const syncSettings: Work = (session, names) =>
  forEachIndex(
    session.entities(names),
    async (registered, entity) => {
      const stored = indexesOf(registered).flatMap(({ drainer }) => drainer?.index ?? [])
      if ((await Promise.all(stored.map(isOutdated))).includes(true)) return importEntity(session, registered, {})
      const { drainer } = registered.index
      const sent = drainer !== undefined && (await updateSettings(drainer.index))
      return { data: { entity, skipped: !sent }, lines: [`${entity}: ${sent ? 'settings sent' : 'up to date'}.`] }
    },
    createIndexes,
  )

export const work: Work<{ once?: boolean }> = async ({ scout, registry, terminal, signal }, _, { once }) => {
  const done = { indexed: 0, removed: 0 }
  for (const name of ['indexed', 'removed'] as const) {
    scout.on(name, ({ keys }) => {
      done[name] += keys.length
    })
  }
  if (once) {
    for (const { index } of registry.drainers) while (await importNextRange(index, registry.settings.leaseDuration));
    await scout.sync()
  } else {
    if (registry.drainers.length > 0)
      terminal.note(
        `Working on ${registry.drainers.map(({ index }) => index.id).join(', ')}. Ctrl-C stops after the batch in hand.`,
      )
    else terminal.note('No entity is on a driver that keeps an index, so there is no work.')
    await scout.work({ signal })
  }
  return { data: done, lines: [`Indexed ${count(done.indexed)} documents and removed ${count(done.removed)}.`] }
}
