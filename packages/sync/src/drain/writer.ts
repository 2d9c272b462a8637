import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'
import {
  hasCode,
  type IndexDefinition,
  messageOf,
  type RejectedDocument,
  type RejectedDocumentsError,
  requestForAll,
  type SearchDocument,
} from '@typeorm-scout/contract'
import { type DocumentBatch, nextBatchSize, type RowFilter } from '@typeorm-scout/sql'
import type { Turn } from '../outbox/lease.js'
import { importAdvice, type StoredIndex } from '../outbox/stored-index.js'
import { Ledger } from './ledger.js'

/** What some rows mean for an index. */
export interface Changes {
  readonly upserts: readonly SearchDocument[]
  readonly removals: readonly string[]
  readonly rejected: readonly RejectedDocument[]
}

/** Runs `read` until it has seen only rows that were committed, or that a rollback would undo the index with. */
export async function readCommitted<T>({ db: { gate }, engine }: StoredIndex, read: () => Promise<T>): Promise<T> {
  const settled = (): Promise<void> => (engine.storage === 'database' ? gate.pass(() => undefined) : gate.idle())
  for (;;) {
    await settled()
    const { rollbacks } = gate
    const result = await read()
    await settled()
    if (gate.rollbacks === rollbacks) return result
  }
}

export function changesOf({ documents, absent, rejected }: DocumentBatch): Changes {
  return { upserts: documents, removals: absent, rejected }
}

/**
 * Reloads rows, as many at a time as fit in memory. Unless a key is forced,
 * `searchIndexShouldBeUpdated` may leave its document as it is.
 */
export async function* currentChanges(
  index: StoredIndex,
  keys: readonly string[],
  isForced: (key: string) => boolean,
): AsyncGenerator<Changes> {
  const { searchIndexShouldBeUpdated, shouldBeSearchable } = index.model.hooks
  const isWanted: RowFilter | undefined =
    searchIndexShouldBeUpdated &&
    (async ({ key, entity }) => {
      // A row that is soft-deleted, or no longer searchable, must leave the results whatever the hook says.
      const leaving =
        index.model.metadata.deleteDateColumn?.getEntityValue(entity) || (await shouldBeSearchable?.(entity)) === false
      return Boolean(isForced(key) || leaving || (await searchIndexShouldBeUpdated(entity)))
    })
  for await (const batch of batchesOf(index, keys, isWanted)) yield changesOf(batch)
}

/** The documents for some keys, as many at a time as fit in memory. */
export async function* batchesOf(
  index: StoredIndex,
  keys: readonly string[],
  isWanted?: RowFilter,
): AsyncGenerator<DocumentBatch> {
  for (let [start, size] = [0, keys.length]; start < keys.length; ) {
    // SQLite answers without a turn of the event loop.
    if (start > 0) await nextTurnOfLoop()
    const offered = keys.slice(start, start + size)
    const batch = await readCommitted(index, () => index.rows.batch(offered, isWanted))
    start += batch.taken
    size = nextBatchSize(batch.taken, keys.length)
    yield batch
  }
}

/** The live index, and the replacement while this definition is building one. */
export async function writtenIndexes(index: StoredIndex, turn: Turn): Promise<IndexDefinition[]> {
  const running = turn.state.import
  // Its importer died. Whether or not the swap took place, what is live has had every change.
  if (running?.phase === 'swapping') {
    await index.engine.deleteIndex(index.replacement)
    await turn.save([], { ...turn.state, import: undefined })
    return [index.live]
  }
  return running?.fresh && running.signature === index.model.signature ? [index.live, index.replacement] : [index.live]
}

/** Writes changes to some indexes, and gives the rows that could not be indexed. */
export async function writeChanges(
  index: StoredIndex,
  turn: Turn,
  definitions: readonly IndexDefinition[],
  changes: Changes,
  isolating = false,
): Promise<RejectedDocument[]> {
  const { engine, events, model, live } = index
  const { upserts, removals } = changes
  const rejected = new Map(changes.rejected.map((failure) => [failure.key, failure]))
  const keys = [...upserts.map(({ key }) => key), ...removals]
  Ledger.of(index, turn).writing(keys)
  await turn.writing(keys)
  for (const definition of definitions) {
    const write = async (): Promise<void> => {
      if (removals.length > 0) await engine.remove(definition, removals)
      const failures = isolating
        ? await upsertIsolating(index, definition, upserts)
        : await upsert(index, definition, upserts)
      for (const failure of failures) rejected.set(failure.key, failure)
    }
    await write().catch(async (error: unknown) => {
      if (!hasCode(error, 'INDEX_MISSING')) throw error
      await recreate(index, turn, definition)
      await write()
    })
  }
  const stored = upserts.filter(({ key }) => !rejected.has(key))
  Ledger.of(index, turn).written(stored, removals)
  const announce = (name: 'indexed' | 'removed', keys: readonly string[]): unknown =>
    keys.length > 0 &&
    events.emit(name, () => ({ entity: live.entity, index: live.name, keys: keys.map((key) => model.key.decode(key)) }))
  announce('removed', removals)
  announce(
    'indexed',
    stored.map(({ key }) => key),
  )
  return [...rejected.values()]
}

async function upsert(
  { engine }: StoredIndex,
  definition: IndexDefinition,
  documents: readonly SearchDocument[],
): Promise<readonly RejectedDocument[]> {
  try {
    if (documents.length > 0) await engine.upsert(definition, documents)
    return []
  } catch (error) {
    if (hasCode(error, 'DOCUMENTS_REJECTED')) return (error as RejectedDocumentsError).rejected
    throw error
  }
}

// More than it takes to halve a batch down to one document twice.
const FAILURES_OF_AN_OUTAGE = 24

/** Finds the documents that make an engine fail a whole batch, by halving it. */
async function upsertIsolating(
  index: StoredIndex,
  definition: IndexDefinition,
  documents: readonly SearchDocument[],
): Promise<RejectedDocument[]> {
  // If the engine is down, this throws, and no row is blamed.
  await index.engine.search(definition, { ...requestForAll(definition), limit: 0 })
  const rejected: RejectedDocument[] = []
  let failuresInARow = 0
  const attempt = async (part: readonly SearchDocument[]): Promise<void> => {
    try {
      rejected.push(...(await upsert(index, definition, part)))
      failuresInARow = 0
    } catch (error) {
      if (hasCode(error, 'EMBEDDING_FAILED')) throw error
      const outage = ++failuresInARow > FAILURES_OF_AN_OUTAGE
      if (part.length === 1 || outage) {
        rejected.push(...part.map(({ key }) => ({ key, reason: messageOf(error) })))
        return
      }
      const half = Math.ceil(part.length / 2)
      await attempt(part.slice(0, half))
      await attempt(part.slice(half))
    }
  }
  await attempt(documents)
  return rejected
}

async function recreate(index: StoredIndex, turn: Turn, definition: IndexDefinition): Promise<void> {
  const { state } = turn
  const isLive = definition.name === index.live.name
  // An import that was filling this index has lost what it wrote.
  const running = state.import?.fresh === isLive ? state.import : undefined
  const emptied = isLive ? { signature: index.model.signature, contents: 'none' as const } : {}
  await turn.save([], { ...state, ...emptied, import: running })
  Ledger.of(index, turn).clear()
  await index.engine.createIndex(definition)
  index.events.warn(
    'IMPORT_NEEDED',
    `The index "${definition.name}" was gone, and has been made again, empty. ${importAdvice(index)}`,
  )
}
