import { joinKey } from '@typeorm-scout/contract'
import { type Column, type KeyColumn, keyColumn, keyField } from '@typeorm-scout/mapping'
import { compile, type Sql } from '@typeorm-scout/sql'
import type { EntityMetadata, EntitySubscriberInterface, ObjectLiteral, QueryRunner } from 'typeorm'
import { columnsOf, type Link, tableName, watchedColumns } from '../outbox/links.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { bareName } from './write-watcher.js'

interface WriteEvent {
  readonly metadata: EntityMetadata
  readonly queryRunner: QueryRunner
  readonly entity?: ObjectLiteral | undefined
  readonly databaseEntity?: ObjectLiteral | undefined
  readonly entityId?: unknown
  readonly updatedColumns?: readonly Column[]
  readonly updatedRelations?: readonly unknown[]
}

const UPSERT =
  /^\s*INSERT\s+(?:(?:OR\s+\w+|IGNORE)\s+INTO\s+(\S+?)[\s(]|INTO\s+(\S+?)[\s(].*\bON (?:CONFLICT|DUPLICATE KEY)\b)/is

/**
 * Fills the outbox from TypeORM's events, in the writer's transaction, where triggers are not
 * allowed. The events of `save` and `remove` have keys. Others do not, and get one warning.
 */
export function eventCapture(indexes: readonly StoredIndex[]): EntitySubscriberInterface {
  const warned = new Set<StoredIndex>()
  const warn = (index: StoredIndex, table: string): void => {
    if (warned.has(index)) return
    warned.add(index)
    index.events.warn(
      'WRITE_WITHOUT_KEYS',
      `A write to ${table} did not tell which rows it changed, so with capture: 'subscriber' the index of ${index.live.entity} may be stale. ` +
        'Use save() and remove(), pass the rows to scout.searchable(), or run "scout verify --repair".',
    )
  }
  const watching = (matches: (table: EntityMetadata) => boolean): [StoredIndex, Link][] =>
    indexes.flatMap((index) =>
      index.links.filter(({ table }) => matches(table)).map((link): [StoredIndex, Link] => [index, link]),
    )

  // A row's link to its parent may change, so it is read both before and after the write.
  const capture = (when: 'before' | 'after') => async (event: WriteEvent) => {
    for (const [index, link] of watching((table) => table.tablePath === event.metadata.tablePath)) {
      const inKey = link.columns.every(({ column }) => column.isPrimary)
      if (when === 'before' ? inKey : leavesDocuments(event, index, link)) continue
      const key = inKey ? textsIn(event, link.columns) : await storedLink(index, link, event)
      if (key === undefined) warn(index, link.table.tableName)
      else if (key) await run(index, event.queryRunner, index.outbox.add([{ source: link.source, key: joinKey(key) }]))
    }
  }
  const [before, after] = [capture('before'), capture('after')]
  return {
    afterInsert: after,
    beforeUpdate: before,
    afterUpdate: after,
    beforeRemove: before,
    afterRemove: after,
    afterSoftRemove: after,
    afterRecover: after,
    // An upsert reports an insert, with an id that can be wrong.
    afterQuery({ query }) {
      const [, first, second] = UPSERT.exec(query) ?? []
      const name = bareName(first ?? second ?? '')
      for (const [index, link] of watching((table) => table.tableName === name)) warn(index, link.table.tableName)
    },
  }
}

/** Whether the event is of a `save` that changed only columns which no document reads. */
function leavesDocuments(event: WriteEvent, { model, links }: StoredIndex, link: Link): boolean {
  const { databaseEntity, updatedColumns, updatedRelations } = event
  if (!databaseEntity || !updatedColumns?.length || updatedRelations?.length) return false
  const updated = updatedColumns.map(({ databaseName }) => databaseName)
  const changes = (column: Column): boolean =>
    updated.includes(column.databaseName) ||
    Boolean(column.isUpdateDate || column.isVersion || column.onUpdate || column.asExpression)
  return watchedColumns(model, links, link)?.some(changes) === false
}

/** The values of some columns, from whichever of the event's views of the row has them all. */
function textsIn(
  { entity, databaseEntity, entityId, metadata }: WriteEvent,
  columns: readonly KeyColumn[],
): string[] | undefined {
  const id = entityId === undefined || entityId === null ? undefined : metadata.ensureEntityIdMap(entityId)
  for (const row of [databaseEntity, id, entity]) {
    const values = columns.map((key): unknown => {
      const own: unknown = row && key.column.getEntityValue(row)
      // The relation builder passes a junction row by column name.
      const value: unknown = own ?? (metadata.isJunction ? row?.[key.column.databaseName] : undefined)
      return value === undefined || value === null || typeof value === 'function'
        ? undefined
        : keyField(key).toStored(value)
    })
    if (!values.includes(undefined)) return values.map(String)
  }
  return undefined
}

/** The link columns of the event's row as they are stored now. Null if it has no parent, or is gone. */
async function storedLink(index: StoredIndex, link: Link, event: WriteEvent): Promise<string[] | null | undefined> {
  const { db } = index
  const primary = link.table.primaryColumns.map(keyColumn)
  const key = textsIn(event, primary)
  if (!key) return undefined
  const selected = columnsOf(db, 't', link.columns).texts.map((text, i) => `${text} AS k${i}`)
  const [row] = await run<Record<string, string | null>>(index, event.queryRunner, [
    (bind) =>
      `SELECT ${selected.join(', ')} FROM ${tableName(db, link.table)} t WHERE ${columnsOf(db, 't', primary).among([key], bind)}`,
  ])
  const texts = selected.flatMap((_, i) => row?.[`k${i}`] ?? [])
  return texts.length === selected.length ? texts : null
}

async function run<Row>({ db }: StoredIndex, runner: QueryRunner, [sql]: readonly Sql[]): Promise<Row[]> {
  return runner.query(...compile(sql ?? '', (position) => (db.dialect === 'postgres' ? `$${position}` : '?')))
}
