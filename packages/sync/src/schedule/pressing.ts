import type { RejectedDocument } from '@typeorm-scout/contract'
import { type DrainOptions, drain } from '../drain/drain.js'
import { BATCH_SIZE, type EntryId, Lane, Source } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'

/** A write of more rows is a bulk write, which no search waits for. */
export const MOST_OWN_ROWS = 10_000
/** More entries than this, beyond those of the process's own writes, are a backlog. */
const SMALL_BACKLOG = 2 * BATCH_SIZE
/** A change of a related row can stand for many documents, so few are taken from a backlog. */
const RELATED_ENTRIES = 20

/**
 * Drains what a search waits for, which is everything unless there is a backlog. An entry does not tell who wrote it. But
 * this process's are among the newest, or if a bulk write has come after them, they belong to small writes.
 */
export async function drainPressing(
  index: StoredIndex,
  ownRows: number,
  options: Omit<DrainOptions, 'retry'>,
): Promise<{ rejected: RejectedDocument[]; isPartial: boolean }> {
  const { outbox, model, lease } = index
  // A row that moves to another key or parent has two entries.
  const own = 2 * ownRows
  const found = await outbox.last([Lane.failed, model.signature, Lane.changes], SMALL_BACKLOG + own + 1)
  const newest = found.filter(({ lane }) => lane !== Lane.failed)
  if (newest.length === 0) return { rejected: [], isPartial: false }
  const isPartial = newest.length > SMALL_BACKLOG + own
  const chosen = isPartial
    ? [
        ...found.filter(({ lane }) => lane === Lane.failed),
        ...withFewRelated(newest.slice(0, BATCH_SIZE / 2 + own), own),
        ...withFewRelated(await outbox.firstOfEachWrite(BATCH_SIZE / 2 + own), own),
      ]
    : found
  const selection = { ...index, outbox: outbox.only([...new Map(chosen.map((entry) => [entry.id, entry])).values()]) }
  return { rejected: await lease.pressing(() => drain(selection, { ...options, retry: 'none' })), isPartial }
}

function withFewRelated(entries: readonly EntryId[], own: number): EntryId[] {
  let left = RELATED_ENTRIES + own
  return entries.filter(({ source }) => source === Source.row || source === Source.forced || left-- > 0)
}
