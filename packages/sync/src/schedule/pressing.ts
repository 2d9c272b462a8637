import { relatedKeys } from '../drain/entries.js'
import { BATCH_SIZE, type Entry, Lane, Source } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'

/** More entries than this, beyond those of the process's own writes, are a backlog. */
const SMALL_BACKLOG = 2 * BATCH_SIZE
/** Changes of related rows are quick to index if they reach no more documents than this. */
const MOST_DEPENDENTS = 4 * BATCH_SIZE
const MOST_WEIGHED = 20

/** What this process has written since a search last found the index up to date. */
interface OwnWrites {
  readonly rows: number
  hasWritten(table: string): boolean
}

interface Choice {
  /** Bounded in size, and drained before all else. Undefined if there are none. */
  readonly quick: Entry[] | undefined
  /** May be this process's too, but stand for any number of documents. */
  readonly long: Entry[]
  /** Whether the outbox has more than the quick ones. */
  readonly isPartial: boolean
}

/**
 * The entries that a search waits for, which is all unless there is a backlog. An entry does not tell who wrote it. But
 * this process's are among the newest, or if a bulk write has come after them, they belong to small writes.
 */
export async function chooseEntries(index: StoredIndex, own: OwnWrites): Promise<Choice> {
  const { outbox, model, links } = index
  // A row that moves to another key or parent has two entries.
  const ownEntries = 2 * own.rows
  const found = await outbox.last([Lane.failed, model.signature, Lane.changes], SMALL_BACKLOG + ownEntries + 1)
  const newest = found.filter(({ lane }) => lane !== Lane.failed)
  const isBacklog = newest.length > SMALL_BACKLOG + ownEntries
  const share = BATCH_SIZE / 2 + ownEntries
  const all = isBacklog ? distinct([...(await outbox.firstOfEachWrite(share)), ...newest.slice(0, share)]) : newest

  const rows = all.filter(({ source }) => source === Source.row || source === Source.forced)
  const related = all.filter(({ source }) => links.slice(1).some((link) => link.source === source))
  const written = links.filter(({ table }) => own.hasWritten(table.tableName)).map(({ source }) => source)
  const mayBeOwn = related.filter(({ source }) => written.includes(source))
  const quick = new Set([...rows, ...(await withFewDependents(index, related, mayBeOwn))])
  // More of them than the process has written are somebody's bulk write to the same table.
  const awaited = mayBeOwn.length <= MOST_WEIGHED + ownEntries ? mayBeOwn.filter((entry) => !quick.has(entry)) : []
  const long = [...all.filter(({ source }) => source === Source.everything), ...awaited]
  return {
    // The drain has to know whether any row has been set aside.
    quick: quick.size > 0 ? [...quick, ...found.filter(({ lane }) => lane === Lane.failed)] : undefined,
    long,
    isPartial: isBacklog || quick.size < all.length,
  }
}

/** All the related entries if they reach few documents, and otherwise those of the first preferred ones that do. */
async function withFewDependents(
  index: StoredIndex,
  related: readonly Entry[],
  preferred: readonly Entry[],
): Promise<readonly Entry[]> {
  if (related.length <= MOST_DEPENDENTS && (await dependentsOf(index, related)) <= MOST_DEPENDENTS) return related
  const few: Entry[] = []
  let left = MOST_DEPENDENTS
  for (const entry of preferred.slice(0, MOST_WEIGHED)) {
    const count = await dependentsOf(index, [entry])
    if (count > left) continue
    few.push(entry)
    left -= count
  }
  return few
}

/** Stops counting once there are too many. */
async function dependentsOf(index: StoredIndex, entries: readonly Entry[]): Promise<number> {
  let count = 0
  for await (const { keys } of relatedKeys(index, entries)) {
    count += keys.length
    if (count > MOST_DEPENDENTS) break
  }
  return count
}

function distinct(entries: readonly Entry[]): Entry[] {
  return [...new Map(entries.map((entry) => [entry.id, entry])).values()]
}
