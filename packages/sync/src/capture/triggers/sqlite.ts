import { columnsOf, tableName } from '../../outbox/links.js'
import type { Appender } from './appender.js'
import type { TriggerText, TriggerTexts, WatchedLink } from './trigger-text.js'

/**
 * These mention no other table of the application's, since SQLite would then refuse to re-create
 * that one. They are small, because SQLite compiles them again with nearly every statement of TypeORM's.
 */
export function sqliteTriggers(appender: Appender, link: WatchedLink): TriggerTexts[] {
  const { db } = appender
  const trigger = (event: string, row: 'OLD' | 'NEW', condition = '', narrowEvent = event): TriggerTexts => {
    const when = columnsOf(db, row, link.columns)
      .names.map((name) => `${name} IS NOT NULL`)
      .join(' AND ')
    const body = (on: string): string =>
      `AFTER ${on} ON ${tableName(db, link.table)} ` +
      `WHEN ${when}${condition} BEGIN ${appender.insert(link.source, appender.key(link, row))} END`
    const text = (mark: string): TriggerText => ({
      mark,
      create: (name) => [`DROP TRIGGER IF EXISTS ${db.quote(name)}`, `CREATE TRIGGER ${db.quote(name)} ${mark}`],
    })
    const mark = body(event)
    return {
      table: link.table,
      original: { mark, create: (name) => [`CREATE TRIGGER IF NOT EXISTS ${db.quote(name)} ${mark}`] },
      broad: text(mark),
      narrow: text(body(narrowEvent)),
    }
  }
  // SQLite lets a migration drop a column that is named here, and not one in a trigger's condition.
  const updateOf = (names: readonly string[] | undefined): string =>
    names ? `UPDATE OF ${names.map((name) => db.quote(name)).join(', ')}` : 'UPDATE'
  // A computed column changes without being named in the statement.
  const isComputed = link.columns.some(({ column }) => column.asExpression)
  const linkUpdate = updateOf(isComputed ? undefined : link.columns.map(({ column }) => column.databaseName))
  const moved = ` AND ${appender.key(link, 'OLD')} IS NOT ${appender.key(link, 'NEW')} COLLATE BINARY`
  return [
    trigger('INSERT', 'NEW'),
    trigger('UPDATE', 'NEW', '', updateOf(link.watched)),
    trigger(linkUpdate, 'OLD', moved),
    trigger('DELETE', 'OLD'),
  ]
}
