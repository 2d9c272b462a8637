import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'
import { CHECKSUM_FIELD, chunksOf, hitBatches, keysetOrder, requestForAll } from '@typeorm-scout/contract'
import { and, type Filter, or, type Scalar } from '@typeorm-scout/query'
import { nextBatchSize } from '@typeorm-scout/sql'
import { BATCH_SIZE } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { type Changes, changesOf, readCommitted } from './writer.js'

/** Keys on which an index and its table disagree. */
export interface Differences {
  /** Searchable rows without a document. */
  readonly missing: string[]
  /** Documents that differ from their rows. */
  readonly stale: string[]
  /** Documents without a searchable row. */
  readonly orphaned: string[]
}

export function keysIn({ missing, stale, orphaned }: Differences): string[] {
  return [...missing, ...stale, ...orphaned]
}

/**
 * Compares every row with the index, and then every document with the table, a batch at a time. A batch with `last` may
 * be the final one that is taken: another comparison goes on `from` there.
 */
export async function* allDifferences(
  index: StoredIndex,
  from?: string,
): AsyncGenerator<Differences & { readonly rows: number; readonly last?: string | undefined }> {
  const { engine, live, rows } = index
  let after = from
  let size = BATCH_SIZE
  do {
    // SQLite answers without a turn of the event loop.
    await nextTurnOfLoop()
    const batch = await readCommitted(index, () => rows.batchAfter(after, size))
    yield { ...(await differencesOf(index, changesOf(batch))), rows: batch.rows, last: batch.last }
    after = batch.last
    size = nextBatchSize(batch.taken, BATCH_SIZE)
  } while (after !== undefined)

  const request = requestForAll(live)
  for await (const hits of hitBatches(
    (next) => engine.search(live, next),
    request,
    keysetOrder(live, engine.capabilities, request.sort),
  )) {
    for (const keys of chunksOf(
      hits.map(({ key }) => key),
      BATCH_SIZE,
    )) {
      const existing = new Set(await readCommitted(index, () => rows.existing(keys)))
      yield { missing: [], stale: [], orphaned: keys.filter((key) => !existing.has(key)), rows: 0 }
    }
  }
}

/** Compares what some rows should be in the index with what is there. */
export async function differencesOf(
  index: StoredIndex,
  { upserts, removals, rejected }: Changes,
): Promise<Differences> {
  const keys = [...upserts, ...rejected].map(({ key }) => key).concat(removals)
  const stored = await storedValues(index, keys, [CHECKSUM_FIELD])
  // A row that gives no document cannot be what the index holds.
  const expected = [
    ...upserts.map(({ key, values }) => ({ key, sum: values[CHECKSUM_FIELD] })),
    ...rejected.map(({ key }) => ({ key, sum: -1 })),
  ]
  return {
    missing: expected.filter(({ key }) => !stored.has(key)).map(({ key }) => key),
    stale: expected.filter(({ key, sum }) => stored.has(key) && stored.get(key)?.[0] !== sum).map(({ key }) => key),
    orphaned: removals.filter((key) => stored.has(key)),
  }
}

/** Some value fields of those of these keys that the live index has. */
export async function storedValues(
  index: StoredIndex,
  keys: readonly string[],
  fields: readonly string[],
): Promise<Map<string, readonly unknown[]>> {
  // A server limits the clauses of a filter, and a composite key needs several for each row.
  const restriction =
    (index.engine.capabilities.keyFilter ?? 0) >= keys.length && index.engine.storage === 'external'
      ? { keys }
      : { filter: withKeys(index, keys) }
  const request = {
    ...requestForAll(index.live),
    ...restriction,
    limit: keys.length,
    select: fields,
  }
  const { hits } = await index.engine.search(index.live, request)
  return new Map(hits.map(({ key, values }) => [key, values]))
}

function withKeys({ live, model }: StoredIndex, keys: readonly string[]): Filter {
  const tuples = keys.map((key) => model.key.values(key))
  const among = (part: number, rows: readonly Scalar[][]): Filter => ({
    type: 'in',
    field: live.keyFields[part] ?? '',
    values: [...new Set(rows.flatMap((tuple) => tuple[part] ?? []))],
  })
  const lists = live.keyFields.map((_, part) => among(part, tuples))
  // The lists alone admit too much of a composite key, but they spare most documents the long test.
  const exact = lists.length > 1 ? [or(tuples.map((tuple) => and(tuple.map((_, part) => among(part, [tuple])))))] : []
  return and([...lists, ...exact])
}
