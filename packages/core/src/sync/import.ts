import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'
import { hasCode, type IndexDefinition, RejectedDocumentsError, SyncError } from '@typeorm-scout/contract'
import type { Channel } from './channel.js'
import { drain } from './drain.js'
import type { Turn } from './lease.js'
import { Lane } from './outbox.js'
import type { ImportState, IndexState } from './state.js'
import { changesOf, readCommitted, targetsOf, writeChanges } from './writer.js'

export interface ImportProgress {
  /** Rows read so far, those of an interrupted run included. */
  readonly done: number
  /** Rows in the table when this run began. */
  readonly total: number
}

export interface ImportOptions {
  /** Build a new index beside the live one, and swap when it is complete. A changed definition implies it. */
  readonly fresh?: boolean | undefined
  /** Begin at the first row, even if an interrupted import could be resumed. */
  readonly restart?: boolean | undefined
  /** Rows in a chunk. The default is 1,000. */
  readonly chunkSize?: number | undefined
  readonly onProgress?: ((progress: ImportProgress) => void) | undefined
  /** Stops after the current chunk. The next import goes on from there. */
  readonly signal?: AbortSignal | undefined
}

export interface ImportResult {
  /** Rows read, searchable or not. */
  readonly rows: number
  /** Whether it went on from an interrupted import. */
  readonly resumed: boolean
}

export const DEFAULT_CHUNK_SIZE = 1000
const MOST_RESTARTS = 3

export function importTarget(channel: Channel, { fresh }: ImportState): IndexDefinition {
  return fresh ? channel.replacement : channel.live
}

/** A damaged live index must not stop the import that replaces it. Its changes wait for the swap. */
export async function drainBesideImport(channel: Channel): Promise<void> {
  try {
    const rejected = await drain(channel, { retry: 'none' })
    if (rejected.length > 0) channel.events.report(new RejectedDocumentsError(channel.live.entity, rejected))
  } catch (error) {
    if (!hasCode(error, 'INDEX_DAMAGED')) throw error
  }
}

/** Starts an import, or finds one that can be carried on. */
export async function beginImport(
  channel: Channel,
  options: ImportOptions,
  phase: 'reading' | 'queueing',
): Promise<ImportState> {
  const { engine, outbox, model } = channel
  await channel.db.gate.idle()
  return channel.lease.run(async (turn) => {
    await targetsOf(channel, turn)
    const { import: running, signature } = turn.state
    const fresh = Boolean(options.fresh) || signature !== model.signature
    const sameKind = running?.phase === phase || running?.phase === 'read'
    if (running && sameKind && !options.restart && running.signature === model.signature && (running.fresh || !fresh))
      return running

    if (running) await turn.save([], { ...turn.state, import: undefined })
    await outbox.clear(Lane.import)
    if (fresh || running?.fresh) await engine.deleteIndex(channel.replacement)
    const begun: ImportState = { id: randomUUID(), signature: model.signature, fresh, phase, rows: 0 }
    await engine.createIndex(importTarget(channel, begun))
    if (!fresh) await engine.updateSettings?.(channel.live)
    // Changes that were handed on to a definition that will now never be built.
    const abandoned = running?.fresh ? running.signature : undefined
    if (abandoned && abandoned !== signature && abandoned !== model.signature) await outbox.clear(abandoned)
    await turn.commit([], { ...turn.state, import: begun })
    return begun
  })
}

/** Reads the table in key order, a chunk to a turn, so that other writes reach the index in between. */
export async function runImport(channel: Channel, options: ImportOptions): Promise<ImportResult> {
  const total = options.onProgress ? await channel.rows.count() : 0
  for (let attempt = 0; attempt < MOST_RESTARTS; attempt++) {
    // Older changes go first: one that asks for a full comparison would cancel the import.
    await drainBesideImport(channel)
    const begun = await beginImport(channel, { ...options, restart: options.restart && attempt === 0 }, 'reading')
    let running: ImportState | undefined = begun
    let { rows } = begun
    options.onProgress?.({ done: rows, total })
    while (running?.phase === 'reading') {
      await nextTurnOfLoop()
      options.signal?.throwIfAborted()
      await channel.db.gate.idle()
      running = await channel.lease.run((turn) =>
        importChunk(channel, turn, begun.id, options.chunkSize ?? DEFAULT_CHUNK_SIZE),
      )
      rows = running?.rows ?? rows
      options.onProgress?.({ done: rows, total })
      await drainBesideImport(channel)
    }
    if (await finishImport(channel, begun)) return { rows, resumed: begun.rows > 0 }
  }
  throw new SyncError(
    'SYNC_FAILED',
    `The import of ${channel.live.entity} was cancelled ${MOST_RESTARTS} times, by a flush, a TRUNCATE or another import. Run it when those have stopped.`,
  )
}

async function importChunk(channel: Channel, turn: Turn, id: string, size: number): Promise<ImportState | undefined> {
  const running = turn.state.import
  if (running?.id !== id) return undefined
  if (running.phase !== 'reading') return running
  const { count, last, changes } = await readCommitted(channel, async () => {
    const { rows, last } = await channel.rows.page(running.after, size)
    return { count: rows.length, last, changes: await changesOf(channel, rows) }
  })
  // On SQLite, nothing else would give way between reading a chunk and indexing it.
  await nextTurnOfLoop()
  // Going on past a failure could swap in an index that lacks every row.
  const rejected = await writeChanges(channel, turn, [importTarget(channel, running)], changes)
  if (rejected.length > 0) throw new RejectedDocumentsError(channel.live.entity, rejected)
  if (turn.state.import?.id !== id) return undefined
  const next: ImportState = {
    ...running,
    phase: last === undefined ? 'read' : 'reading',
    after: last,
    rows: running.rows + count,
  }
  await turn.commit([], { ...turn.state, import: next })
  return next
}

/** Makes an import that has read every row the live index. False if it was cancelled. */
export async function finishImport(channel: Channel, begun: ImportState): Promise<boolean> {
  const { state } = (await channel.state.read()) ?? {}
  if (state?.import?.id === begun.id) await channel.engine.optimize?.(importTarget(channel, begun))
  await channel.db.gate.idle()
  return channel.lease.run(async (turn) => {
    const running = turn.state.import
    if (running?.id !== begun.id || running.phase !== 'read') return turn.state.finished === begun.id
    await goLive(channel, turn, running, 'imported')
    return true
  })
}

async function goLive(
  channel: Channel,
  turn: Turn,
  running: ImportState,
  contents: IndexState['contents'],
): Promise<void> {
  const before = turn.state
  if (running.fresh) {
    await turn.save([], { ...before, import: { ...running, phase: 'swapping' } })
    await channel.engine.replaceIndex(channel.live, channel.replacement)
  }
  const changed = before.signature !== running.signature
  if (changed) await channel.outbox.clear(before.signature)
  await turn.commit([], {
    signature: running.signature,
    superseded: changed ? before.signature : before.superseded,
    contents,
    finished: running.id,
  })
}

/** Swaps in an empty index. Changes that were waiting go with the old one, and later ones are indexed as usual. */
export async function emptyIndex(
  channel: Channel,
  contents: IndexState['contents'],
  onlyIf?: () => Promise<boolean>,
): Promise<void> {
  const { engine, outbox, model } = channel
  await channel.lease.run(async (turn) => {
    await turn.save([], { ...turn.state, import: undefined })
    if (onlyIf && !(await onlyIf())) return
    // With a condition, changes made since it was checked must stay.
    for (const lane of onlyIf ? [] : [...Object.values(Lane), model.signature]) await outbox.clear(lane)
    await engine.deleteIndex(channel.replacement)
    await engine.createIndex(channel.replacement)
    await goLive(
      channel,
      turn,
      { id: randomUUID(), signature: model.signature, fresh: true, phase: 'read', rows: 0 },
      contents,
    )
  })
}
