import type { Bind, Database } from '@typeorm-scout/sql'
import { Lane } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import type { SyncTables } from '../outbox/tables.js'

/** An index with work. Without changes or retries, that is an import. */
export interface Waiting<Drainer> {
  readonly drainer: Drainer
  readonly changes: boolean
  /** A row that was set aside is due. */
  readonly retries: boolean
}

/** Finds the indexes that have work, in one statement however many there are. */
export async function survey<Drainer extends { readonly index: StoredIndex }>(
  db: Database,
  tables: SyncTables,
  drainers: readonly Drainer[],
): Promise<Waiting<Drainer>[]> {
  const byId = new Map(drainers.map((drainer) => [drainer.index.id, drainer]))
  // Not EXISTS, for which PostgreSQL may read the whole outbox once in place of a look-up for each index.
  const any = (lane: string, condition = ''): string =>
    `(SELECT 1 FROM ${tables.outbox} o WHERE o.channel = i.channel AND o.lane = ${lane} ${condition} LIMIT 1)`
  const signature = (bind: Bind): string =>
    `CASE i.channel ${Array.from(byId, ([id, { index }]) => `WHEN ${bind(id)} THEN ${bind(index.model.signature)}`).join(' ')} END`
  const rows = await db.query<{ channel: string; changes: unknown; retries: unknown }>(
    (bind) => `SELECT channel, changes, retries FROM (
        SELECT i.channel, i.state, COALESCE(${any(`'${Lane.changes}'`)}, ${any(signature(bind))}) AS changes,
          ${any(`'${Lane.failed}'`, `AND o.retry_at <= ${db.now}`)} AS retries FROM ${tables.indexes} i
      ) found WHERE changes = 1 OR retries = 1 OR state LIKE '%"import":{%'`,
  )
  return rows.flatMap(({ channel, changes, retries }) => {
    const drainer = byId.get(channel)
    return drainer ? { drainer, changes: changes !== null, retries: retries !== null } : []
  })
}
