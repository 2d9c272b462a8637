import { hasCode, messageOf, requestForAll, untilAborted } from '@typeorm-scout/contract'
import { Lane } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'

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
  /** What may harm the application or the index, each with its fix. Absent if Scout finds nothing. */
  readonly hazards?: readonly string[]
}

/** With `probeMs`, the engine has that long to give one hit, and `documents` means nothing. */
export async function syncStatus(
  index: StoredIndex,
  probeMs?: number,
): Promise<Omit<IndexStatus, 'entity' | 'driver' | 'index' | 'rows'>> {
  const { outbox, engine, live, model } = index
  const record = await index.state.read()
  const waiting = [await outbox.backlog(Lane.changes), await outbox.backlog(model.signature)]
  const signal = probeMs === undefined ? undefined : AbortSignal.timeout(probeMs)
  const request = { ...requestForAll(live), limit: signal ? 1 : 0, needsTotal: !signal }
  const counted = await untilAborted(signal, () => engine.search(live, request, signal)).then(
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
