import { RejectedDocumentsError } from '@typeorm-scout/contract'
import type { DocumentBatch } from '@typeorm-scout/sql'
import { Ledger } from '../drain/ledger.js'
import { batchesOf, changesOf, readCommitted, writeChanges } from '../drain/writer.js'
import { Lane } from '../outbox/outbox.js'
import type { ImportState } from '../outbox/state.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import {
  beginImport,
  DEFAULT_CHUNK_SIZE,
  drainBesideImport,
  filledIndex,
  finishImport,
  type ImportOptions,
} from './import.js'

/** The keys above the first, up to and including the second. Null is an open end. */
type KeyRange = [after: string | null, upTo: string | null]

const ALL_DUE = { after: 0, upTo: Number.MAX_SAFE_INTEGER, due: true }
/** After this long, another worker may take a range as well. Only one of them commits it. */
const LEASES_PER_RANGE = 3

/** Splits the table into key ranges for workers to import. Gives the number that wait. */
export async function queueImport(index: StoredIndex, options: Omit<ImportOptions, 'onProgress'>): Promise<number> {
  const { outbox, rows } = index
  const size = options.chunkSize ?? DEFAULT_CHUNK_SIZE
  await drainBesideImport(index)
  const begun = await beginImport(index, options, 'queueing')
  for (let more = true; more; ) {
    options.signal?.throwIfAborted()
    more = await index.lease.run(async (turn) => {
      const running = turn.state.import
      if (running?.id !== begun.id || running.phase !== 'queueing') return false
      const keys = await rows.keysAfter(running.after, size)
      const upTo = keys.length < size ? undefined : keys.at(-1)
      const range: KeyRange = [running.after ?? null, upTo ?? null]
      const next: ImportState = { ...running, phase: upTo === undefined ? 'queued' : 'queueing', after: upTo }
      await turn.commit(outbox.add([{ source: begun.id, key: JSON.stringify(range) }], Lane.import), {
        ...turn.state,
        import: next,
      })
      return upTo !== undefined
    })
  }
  return (await outbox.backlog(Lane.import)).count
}

/** Imports one waiting range, and completes the import if it was the last. False if none could be taken. */
export async function importNextRange(index: StoredIndex, leaseMs: number): Promise<boolean> {
  const { outbox, lease } = index
  const before = await index.state.read()
  const begun = before?.state.import
  if (!before || !begun || begun.signature !== index.model.signature || begun.phase === 'reading') return false
  // The worker that imported the last range died before the swap.
  if (begun.phase === 'read') return finishImport(index, begun)

  for (const entry of await outbox.read(Lane.import, ALL_DUE, 16)) {
    if (entry.source !== begun.id || !(await outbox.claim(entry, LEASES_PER_RANGE * leaseMs))) continue
    const range = JSON.parse(entry.key) as KeyRange
    // Workers load in parallel, and keep what they loaded if no change was indexed meanwhile.
    const early = await beginRange(index, range)
    const last = await lease.run(async (turn) => {
      const running = turn.state.import
      const [waiting] = await outbox.read(Lane.import, { after: entry.id - 1, upTo: entry.id, due: false })
      if (running?.id !== begun.id || waiting?.key !== entry.key) return false
      const ownTurns = (running.ranges ?? 0) - (begun.ranges ?? 0)
      const { first, rest } = turn.number - before.turns === ownTurns ? early : await beginRange(index, range)
      let [count, writes] = [0, 0]
      for await (const batch of chained(first, batchesOf(index, rest))) {
        const rejected = await writeChanges(index, turn, [filledIndex(index, running)], changesOf(batch))
        if (rejected.length > 0) throw new RejectedDocumentsError(index.live.entity, rejected)
        if (turn.state.import?.id !== begun.id) return false
        count += batch.rows
        writes += Math.min(batch.taken, 1)
      }
      const left = await outbox.read(Lane.import, { ...ALL_DUE, due: false }, 2)
      const phase = running.phase === 'queued' && left.length === 1 ? 'read' : running.phase
      const ranges = (running.ranges ?? 0) + writes
      await Ledger.of(index, turn).commit(outbox.remove([entry]), {
        ...turn.state,
        import: { ...running, phase, ranges, rows: running.rows + count },
      })
      return phase === 'read'
    })
    if (last) await finishImport(index, begun)
    return true
  }
  return false
}

/** A range's first batch, which is all of it unless its rows are large, and the keys that are left. */
function beginRange(index: StoredIndex, [after, upTo]: KeyRange): Promise<{ first: DocumentBatch; rest: string[] }> {
  return readCommitted(index, async () => {
    const keys = await index.rows.keysBetween(after ?? undefined, upTo ?? undefined)
    const first = await index.rows.batch(keys)
    return { first, rest: keys.slice(first.taken) }
  })
}

async function* chained<T>(first: T, rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield first
  yield* rest
}
