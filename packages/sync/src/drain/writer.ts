import {
  hasCode,
  type IndexDefinition,
  messageOf,
  type RejectedDocument,
  type RejectedDocumentsError,
  requestForAll,
  type SearchDocument,
} from '@typeorm-scout/contract'
import type { LoadedRow } from '@typeorm-scout/mapping'
import type { Turn } from '../outbox/lease.js'
import { importAdvice, type StoredIndex } from '../outbox/stored-index.js'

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

/** `keys` are those that were asked for. Any of them without a searchable row is removed. */
export async function changesOf(
  { rows }: StoredIndex,
  loaded: readonly LoadedRow[],
  keys = loaded.map((row) => row.key),
): Promise<Changes> {
  const { documents, rejected } = await rows.documents(loaded)
  const kept = new Set([...documents, ...rejected].map(({ key }) => key))
  return { upserts: documents, removals: keys.filter((key) => !kept.has(key)), rejected }
}

/** Reloads rows. Unless a key is forced, `searchIndexShouldBeUpdated` may leave its document as it is. */
export function currentChanges(
  index: StoredIndex,
  keys: readonly string[],
  isForced: (key: string) => boolean,
): Promise<Changes> {
  const { searchIndexShouldBeUpdated, shouldBeSearchable } = index.model.hooks
  return readCommitted(index, async () => {
    const loaded = await index.rows.load(keys)
    const skipped = new Set<string>()
    const rejected: RejectedDocument[] = []
    for (const { key, entity } of searchIndexShouldBeUpdated ? loaded : []) {
      try {
        // A row that is soft-deleted, or no longer searchable, must leave the results whatever the hook says.
        const leaving =
          index.model.metadata.deleteDateColumn?.getEntityValue(entity) ||
          (await shouldBeSearchable?.(entity)) === false
        if (!isForced(key) && !leaving && !(await searchIndexShouldBeUpdated?.(entity))) skipped.add(key)
      } catch (error) {
        skipped.add(key)
        rejected.push({ key, reason: messageOf(error) })
      }
    }
    const changes = await changesOf(
      index,
      loaded.filter(({ key }) => !skipped.has(key)),
      keys.filter((key) => !skipped.has(key)),
    )
    return { ...changes, rejected: [...rejected, ...changes.rejected] }
  })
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
  await turn.writing([...upserts.map(({ key }) => key), ...removals])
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
  const announce = (name: 'indexed' | 'removed', keys: readonly string[]): unknown =>
    keys.length > 0 &&
    events.emit(name, () => ({ entity: live.entity, index: live.name, keys: keys.map((key) => model.key.decode(key)) }))
  announce('removed', removals)
  announce(
    'indexed',
    upserts.map(({ key }) => key).filter((key) => !rejected.has(key)),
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
  await index.engine.createIndex(definition)
  index.events.warn(
    'IMPORT_NEEDED',
    `The index "${definition.name}" was gone, and has been made again, empty. ${importAdvice(index)}`,
  )
}
