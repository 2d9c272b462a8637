import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'
import { hasCode, type IndexDefinition, RejectedDocumentsError, SyncError } from '@typeorm-scout/contract'
import { nextBatchSize } from '@typeorm-scout/sql'
import { drain } from '../drain/drain.js'
import { Ledger } from '../drain/ledger.js'
import { changesOf, readCommitted, writeChanges, writtenIndexes } from '../drain/writer.js'
import type { Turn } from '../outbox/lease.js'
import { Lane } from '../outbox/outbox.js'
import type { ImportState, IndexState } from '../outbox/state.js'
import type { StoredIndex } from '../outbox/stored-index.js'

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
  /** The most rows in a chunk. The default is 1,000. A chunk of large rows has fewer. */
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

export function filledIndex(index: StoredIndex, { fresh }: ImportState): IndexDefinition {
  return fresh ? index.replacement : index.live
}

/**
 * A live index that is damaged, or whose model is gone, must not stop the import that replaces it. Its changes wait for
 * the swap, and the result is false.
 */
export async function drainBesideImport(index: StoredIndex): Promise<boolean> {
  try {
    const rejected = await drain(index, { retry: 'none' })
    if (rejected.length > 0) index.events.report(new RejectedDocumentsError(index.live.entity, rejected))
    return true
  } catch (error) {
    if (hasCode(error, 'INDEX_DAMAGED') || hasCode(error, 'EMBEDDING_FAILED')) return false
    throw error
  }
}

/** Starts an import, or finds one that can be carried on. */
export async function beginImport(
  index: StoredIndex,
  options: ImportOptions,
  phase: 'reading' | 'queueing',
): Promise<ImportState> {
  const { engine, outbox, model } = index
  await index.db.gate.idle()
  return index.lease.run(async (turn) => {
    await writtenIndexes(index, turn)
    const { import: running, signature } = turn.state
    const fresh = Boolean(options.fresh) || signature !== model.signature
    const sameKind = running?.phase === phase || running?.phase === 'read'
    if (running && sameKind && !options.restart && running.signature === model.signature && (running.fresh || !fresh))
      return running

    if (running) await turn.save([], { ...turn.state, import: undefined })
    await outbox.clear(Lane.import)
    if (fresh || running?.fresh) await engine.deleteIndex(index.replacement)
    const begun: ImportState = { id: randomUUID(), signature: model.signature, fresh, phase, rows: 0 }
    await engine.createIndex(filledIndex(index, begun))
    if (!fresh) await engine.updateSettings?.(index.live)
    // Changes that were handed on to a definition that will now never be built.
    const abandoned = running?.fresh ? running.signature : undefined
    if (abandoned && abandoned !== signature && abandoned !== model.signature) await outbox.clear(abandoned)
    await turn.commit([], { ...turn.state, import: begun })
    return begun
  })
}

/** Reads the table in key order, a chunk to a turn, so that other writes reach the index in between. */
export async function runImport(index: StoredIndex, options: ImportOptions): Promise<ImportResult> {
  const total = options.onProgress ? await index.rows.count() : 0
  const chunkSize = options.chunkSize ?? DEFAULT_CHUNK_SIZE
  for (let attempt = 0; attempt < MOST_RESTARTS; attempt++) {
    // Older changes go first: one that asks for a full comparison would cancel the import.
    let drains = await drainBesideImport(index)
    const begun = await beginImport(index, { ...options, restart: options.restart && attempt === 0 }, 'reading')
    let running: ImportState | undefined = begun
    let { rows } = begun
    let size = chunkSize
    options.onProgress?.({ done: rows, total })
    while (running?.phase === 'reading') {
      await nextTurnOfLoop()
      options.signal?.throwIfAborted()
      await index.db.gate.idle()
      running = await index.lease.run((turn) => importChunk(index, turn, begun.id, size))
      size = nextBatchSize((running?.rows ?? rows) - rows, chunkSize)
      rows = running?.rows ?? rows
      options.onProgress?.({ done: rows, total })
      if (drains) drains = await drainBesideImport(index)
    }
    if (await finishImport(index, begun)) return { rows, resumed: begun.rows > 0 }
  }
  throw new SyncError(
    'SYNC_FAILED',
    `The import of ${index.live.entity} was cancelled ${MOST_RESTARTS} times, by a flush, a TRUNCATE or another import. Run it when those have stopped.`,
  )
}

async function importChunk(index: StoredIndex, turn: Turn, id: string, size: number): Promise<ImportState | undefined> {
  const running = turn.state.import
  if (running?.id !== id) return undefined
  if (running.phase !== 'reading') return running
  const batch = await readCommitted(index, () => index.rows.batchAfter(running.after, size))
  // On SQLite, nothing else would give way between reading a chunk and indexing it.
  await nextTurnOfLoop()
  // Going on past a failure could swap in an index that lacks every row.
  const rejected = await writeChanges(index, turn, [filledIndex(index, running)], changesOf(batch))
  if (rejected.length > 0) throw new RejectedDocumentsError(index.live.entity, rejected)
  if (turn.state.import?.id !== id) return undefined
  const next: ImportState = {
    ...running,
    phase: batch.last === undefined ? 'read' : 'reading',
    after: batch.last,
    rows: running.rows + batch.rows,
  }
  await Ledger.of(index, turn).commit([], { ...turn.state, import: next })
  return next
}

/** Makes an import that has read every row the live index. False if it was cancelled. */
export async function finishImport(index: StoredIndex, begun: ImportState): Promise<boolean> {
  const { state } = (await index.state.read()) ?? {}
  try {
    if (state?.import?.id === begun.id) await index.engine.optimize?.(filledIndex(index, begun))
  } catch (error) {
    // This runs outside the lease, so another worker may have swapped it in meanwhile.
    if (!hasCode(error, 'INDEX_MISSING')) throw error
  }
  await index.db.gate.idle()
  return index.lease.run(async (turn) => {
    const running = turn.state.import
    if (running?.id !== begun.id || running.phase !== 'read') return turn.state.finished === begun.id
    await goLive(index, turn, running, 'imported')
    return true
  })
}

async function goLive(
  index: StoredIndex,
  turn: Turn,
  running: ImportState,
  contents: IndexState['contents'],
): Promise<void> {
  const before = turn.state
  if (running.fresh) {
    await turn.save([], { ...before, import: { ...running, phase: 'swapping' } })
    await index.engine.replaceIndex(index.live, index.replacement)
  }
  const changed = before.signature !== running.signature
  if (changed) await index.outbox.clear(before.signature)
  await turn.commit([], {
    signature: running.signature,
    superseded: changed ? before.signature : before.superseded,
    contents,
    finished: running.id,
  })
}

/** Swaps in an empty index. Changes that were waiting go with the old one, and later ones are indexed as usual. */
export async function emptyIndex(
  index: StoredIndex,
  contents: IndexState['contents'],
  onlyIf?: () => Promise<boolean>,
): Promise<void> {
  const { engine, outbox, model } = index
  await index.lease.run(async (turn) => {
    await turn.save([], { ...turn.state, import: undefined })
    if (onlyIf && !(await onlyIf())) return
    // With a condition, changes made since it was checked must stay.
    for (const lane of onlyIf ? [] : [...Object.values(Lane), model.signature]) await outbox.clear(lane)
    await engine.deleteIndex(index.replacement)
    await engine.createIndex(index.replacement)
    await goLive(
      index,
      turn,
      { id: randomUUID(), signature: model.signature, fresh: true, phase: 'read', rows: 0 },
      contents,
    )
  })
}
