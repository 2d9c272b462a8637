import { type Database, OWN_QUERY } from '@typeorm-scout/sql'
import type { DataSource, EntitySubscriberInterface, QueryRunner } from 'typeorm'
import type { SyncPause } from './pause.js'

// Only the SELECTs that TypeORM writes count as reads. One written by hand may call a function that writes.
const READ = new RegExp(
  String.raw`^(?:/\* ${OWN_QUERY} \*/|SELECT (?:DISTINCT )?(?:["\x60]|COUNT\(|1 AS)|(?:START|BEGIN) TRANSACTION$)`,
)
const ROW_STATEMENT = /^(?:INSERT|UPDATE|DELETE|COMMIT)/
const SCHEMA_CHANGE = /(?:^|;)\s*(?:CREATE|DROP|ALTER|RENAME)\s|\bTRUNCATE\s/i
const TRUNCATE = /(?:^|;)\s*TRUNCATE\s+(?:TABLE\s+)?([^\s;]+)/gi
// MySQL's catalog shows nothing of these.
const PARTITION_CHANGE =
  /(?:\bALTER\s+TABLE\s+(?=\S+\s+(?:TRUNCATE|EXCHANGE)\s+PARTITION\b)|\bEXCHANGE\s+PARTITION\s+\S+\s+WITH\s+TABLE\s+)([^\s;]+)/gi
const ROLLBACK = /^\s*ROLLBACK/i

export function mayWrite(query: string): boolean {
  return !READ.test(query)
}

export interface WatcherCallbacks {
  written(): void
  /** DDL has run, and more may follow. */
  migrating(): void
  /** Tables or triggers may be gone, or rows changed without a trigger. */
  schemaChanged(): void
  truncated(table: string): void
}

/** Watches the statements that go through a DataSource. It cannot tell which rows they touch, only when to look. */
export function writeWatcher(
  { gate, dialect }: Database,
  pause: SyncPause,
  callbacks: WatcherCallbacks,
): EntitySubscriberInterface {
  // DDL in a transaction counts at its end: before that it may be invisible, or half of a migration.
  const deferred = new WeakMap<QueryRunner, string[]>()
  // mysql2 answers in a callback, outside the caller's async context, so there the pause is looked up beforehand.
  const paused = new WeakMap<QueryRunner, boolean>()
  return {
    ...(dialect === 'mysql' && { beforeQuery: ({ queryRunner }) => void paused.set(queryRunner, pause.inside) }),
    afterQuery({ query, success, queryRunner }) {
      if (!mayWrite(query)) return
      // A failed statement can end SQLite's transaction without a ROLLBACK.
      if (ROLLBACK.test(query) || !success) gate.rollbacks++
      if ((!ROW_STATEMENT.test(query) || query.includes(';')) && SCHEMA_CHANGE.test(query)) {
        callbacks.migrating()
        deferred.set(queryRunner, [...(deferred.get(queryRunner) ?? []), query])
      }
      if (!queryRunner.isTransactionActive || query === 'COMMIT' || query === 'ROLLBACK') {
        for (const statement of deferred.get(queryRunner) ?? []) noteUnusual(statement, callbacks)
        deferred.delete(queryRunner)
      }
      if (!(paused.get(queryRunner) ?? pause.inside)) callbacks.written()
    },
  }
}

function noteUnusual(query: string, callbacks: WatcherCallbacks): void {
  callbacks.schemaChanged()
  for (const [, table = ''] of [...query.matchAll(TRUNCATE), ...query.matchAll(PARTITION_CHANGE)])
    callbacks.truncated(bareName(table))
}

/** A table's name in a statement, without its quotes and its schema. */
export function bareName(written: string): string {
  return written.replace(/[`"]/g, '').split('.').at(-1) ?? ''
}

/** Adds a subscriber unless it is there. Initialising a DataSource again replaces its list. */
export function subscribe(dataSource: DataSource, subscriber: EntitySubscriberInterface): boolean {
  if (dataSource.subscribers.includes(subscriber)) return false
  dataSource.subscribers.push(subscriber)
  return true
}

export function unsubscribe(dataSource: DataSource, subscriber: EntitySubscriberInterface): void {
  const place = dataSource.subscribers.indexOf(subscriber)
  if (place >= 0) dataSource.subscribers.splice(place, 1)
}
