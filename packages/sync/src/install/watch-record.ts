import { digest } from '@typeorm-scout/contract'
import type { Database, Sql } from '@typeorm-scout/sql'
import { watchedColumns } from '../outbox/links.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import type { SyncTables } from '../outbox/tables.js'
import type { TableFacts } from './table-facts.js'

/**
 * The facts of an index's tables when it last agreed with them, kept in the meta table. Null stands for a time in which
 * triggers were missing, so that a crash while they are restored cannot lose the comparison.
 */
export type WatchRecord = Readonly<Record<string, Readonly<Record<string, string>>>> | null

/** No column has this name. */
const STORAGE = ''
const PREFIX = 'watched:'

export function recordName(indexId: string): string {
  return PREFIX + digest(indexId, 20)
}

/** By `recordName`. */
export async function readRecords(db: Database, { meta }: SyncTables): Promise<Map<string, WatchRecord>> {
  const rows = await db.query<{ name: string; value: string }>(
    `SELECT name, value FROM ${meta} WHERE name LIKE '${PREFIX}%'`,
  )
  return new Map(rows.map(({ name, value }) => [name, JSON.parse(value) as WatchRecord]))
}

export function saveRecord(db: Database, { meta }: SyncTables, indexId: string, record: WatchRecord): Sql {
  const orUpdate = db.dialect === 'mysql' ? 'ON DUPLICATE KEY UPDATE' : 'ON CONFLICT (name) DO UPDATE SET'
  const value = JSON.stringify(record)
  return (bind) =>
    `INSERT INTO ${meta} (name, value) VALUES (${bind(recordName(indexId))}, ${bind(value)}) ${orUpdate} value = ${bind(value)}`
}

export function recordOf({ links }: StoredIndex, facts: ReadonlyMap<string, TableFacts>): WatchRecord {
  const record: Record<string, Record<string, string>> = {}
  for (const { table } of links) {
    const { storage = '', columns = [] } = facts.get(table.tablePath) ?? {}
    const types = Array.from(columns, ([name, { type }]) => [name, type] as const).sort()
    record[table.tablePath] = { [STORAGE]: storage, ...Object.fromEntries(types) }
  }
  return record
}

/** Whether rows that documents are made of may have changed between two records, unseen by any trigger. */
export function hasDrifted({ model, links }: StoredIndex, before: WatchRecord, now: WatchRecord): boolean {
  if (before === null) return true
  return links.some((link) => {
    const [then, current] = [before[link.table.tablePath], now?.[link.table.tablePath]]
    const names = (watchedColumns(model, links, link) ?? link.table.columns).map(({ databaseName }) => databaseName)
    return [STORAGE, ...names].some((name) => then?.[name] !== undefined && then[name] !== current?.[name])
  })
}
