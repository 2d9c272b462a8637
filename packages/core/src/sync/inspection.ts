import { chunksOf, hasCode, IndexError, messageOf, requestForAll } from '@typeorm-scout/contract'
import { type Channel, importAdvice } from './channel.js'
import { allDifferences, type Differences, differencesOf, keysIn } from './compare.js'
import type { Follower } from './follower.js'
import type { ImportProgress } from './import.js'
import { BATCH_SIZE, Lane } from './outbox.js'
import { currentChanges } from './writer.js'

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

export async function verify(follower: Follower, options: VerifyOptions): Promise<VerifyResult> {
  const { channel } = follower
  const { model, db, outbox, live } = channel
  if ((await channel.state.read())?.state.signature !== model.signature) {
    throw new IndexError(
      'INDEX_OUTDATED',
      `The index of ${live.entity} was built for another definition. ${importAdvice(channel)}`,
    )
  }
  const total = options.onProgress ? await channel.rows.count() : 0
  const found: Differences = { missing: [], stale: [], orphaned: [] }
  let rows = 0
  await follower.settle()
  for await (const first of allDifferences(channel)) {
    options.signal?.throwIfAborted()
    rows += first.rows
    options.onProgress?.({ done: rows, total })
    if (keysIn(first).length === 0) continue
    // A row that was written a moment ago differs only until the drain.
    const changes = await currentChanges(channel, keysIn(first), () => true)
    await follower.settle()
    const second = await differencesOf(channel, changes)
    for (const kind of ['missing', 'stale', 'orphaned'] as const) {
      const confirmed = new Set(second[kind])
      found[kind].push(...first[kind].filter((key) => confirmed.has(key)))
    }
  }
  if (options.repair) {
    for (const keys of chunksOf(keysIn(found), BATCH_SIZE)) await db.write(outbox.addForced(keys))
    await follower.sync()
    await channel.lease.run((turn) => turn.commit([], { ...turn.state, contents: 'imported' }))
  }
  const decoded = (keys: string[]): unknown[] => keys.map((key) => model.key.decode(key))
  return { rows, missing: decoded(found.missing), stale: decoded(found.stale), orphaned: decoded(found.orphaned) }
}

export interface IndexStatus {
  readonly entity: string
  readonly driver: string
  readonly index: string
  readonly state: 'ready' | 'importing' | 'import needed' | 'unreachable'
  /** Rows in the table, searchable or not. */
  readonly rows: number
  /** Null where the engine keeps no copy, or did not answer. */
  readonly documents: number | null
  /** Changes that wait in the outbox. */
  readonly backlog: number
  /** The age of the oldest of them. */
  readonly lagMs: number
  /** How many rows were set aside. */
  readonly failed: number
  /** The first 20 of them. */
  readonly failures: readonly { readonly key: unknown; readonly reason: string; readonly attempts: number }[]
  /** Why the engine failed, until it next succeeds. */
  readonly error: string | null
}

export async function syncStatus(channel: Channel): Promise<Omit<IndexStatus, 'entity' | 'driver' | 'index' | 'rows'>> {
  const { outbox, engine, live, model } = channel
  const record = await channel.state.read()
  const waiting = [await outbox.backlog(Lane.changes), await outbox.backlog(model.signature)]
  const counted = await engine.search(live, { ...requestForAll(live), limit: 0, needsTotal: true }).then(
    ({ total }) => ({ total, error: undefined }),
    (error: unknown) => ({ total: null, error }),
  )
  const missing = hasCode(counted.error, 'INDEX_MISSING')
  const ready = !missing && record?.state.signature === model.signature && record.state.contents === 'imported'
  return {
    state:
      counted.error && !missing
        ? 'unreachable'
        : record?.state.import
          ? 'importing'
          : ready
            ? 'ready'
            : 'import needed',
    documents: counted.total,
    backlog: waiting.reduce((sum, { count }) => sum + count, 0),
    lagMs: Math.max(...waiting.map(({ lagMs }) => lagMs)),
    failed: (await outbox.backlog(Lane.failed)).count,
    failures: (await outbox.failures(20)).map((failure) => ({ ...failure, key: model.key.decode(failure.key) })),
    error: counted.error ? messageOf(counted.error) : (record?.lastError ?? null),
  }
}
