import { chunksOf, IndexError } from '@typeorm-scout/contract'
import { allDifferences, type Differences, differencesOf, keysIn } from '../drain/compare.js'
import { currentChanges } from '../drain/writer.js'
import type { ImportProgress } from '../import/import.js'
import { BATCH_SIZE } from '../outbox/outbox.js'
import { importAdvice } from '../outbox/stored-index.js'
import type { Drainer } from '../schedule/drainer.js'

export interface VerifyOptions {
  /** Index or remove every row that differs. */
  readonly repair?: boolean | undefined
  readonly onProgress?: ((progress: ImportProgress) => void) | undefined
  readonly signal?: AbortSignal | undefined
}

/** Primary keys, as the entity has them. */
export interface VerifyResult<Key = unknown> {
  readonly rows: number
  /** Searchable rows that have no document. */
  readonly missing: Key[]
  /** Rows whose document is out of date. */
  readonly stale: Key[]
  /** Documents that have no searchable row. */
  readonly orphaned: Key[]
}

export async function verify(drainer: Drainer, options: VerifyOptions): Promise<VerifyResult> {
  const { index } = drainer
  const { model, db, outbox, live } = index
  if ((await index.state.read())?.state.signature !== model.signature) {
    throw new IndexError(
      'INDEX_OUTDATED',
      `The index of ${live.entity} was built for another definition. ${importAdvice(index)}`,
    )
  }
  const total = options.onProgress ? await index.rows.count() : 0
  const found: Differences = { missing: [], stale: [], orphaned: [] }
  let rows = 0
  await drainer.settle()
  for await (const first of allDifferences(index)) {
    options.signal?.throwIfAborted()
    rows += first.rows
    options.onProgress?.({ done: rows, total })
    if (keysIn(first).length === 0) continue
    // A row that was written a moment ago differs only until the drain.
    for await (const changes of currentChanges(index, keysIn(first), () => true)) {
      await drainer.settle()
      const second = await differencesOf(index, changes)
      for (const kind of ['missing', 'stale', 'orphaned'] as const) {
        const confirmed = new Set(second[kind])
        found[kind].push(...first[kind].filter((key) => confirmed.has(key)))
      }
    }
  }
  if (options.repair) {
    for (const keys of chunksOf(keysIn(found), BATCH_SIZE)) await db.write(outbox.addForced(keys))
    await drainer.sync()
    await index.lease.run((turn) => turn.commit([], { ...turn.state, contents: 'imported' }))
  }
  const decoded = (keys: string[]): unknown[] => keys.map((key) => model.key.decode(key))
  return { rows, missing: decoded(found.missing), stale: decoded(found.stale), orphaned: decoded(found.orphaned) }
}
