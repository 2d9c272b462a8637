import { joinKey } from '@typeorm-scout/contract'
import {
  type Column,
  type EntityModel,
  type KeyColumn,
  keyColumn,
  type Relation,
  relationPath,
} from '@typeorm-scout/mapping'
import { type Database, KeySql } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'
import { BATCH_SIZE, Source } from './outbox.js'

/**
 * A table that documents depend on. An outbox entry holds a changed row's `columns`, which equal
 * `parent.columns` in the rows one step nearer to the entity. So the row need not exist any more.
 */
export interface Link {
  readonly source: string
  readonly table: EntityMetadata
  readonly columns: readonly KeyColumn[]
  readonly parent?: { readonly link: Link; readonly columns: readonly KeyColumn[] }
}

/** The entity's own table, then every related and junction table. */
export function linksOf(model: EntityModel): Link[] {
  const root: Link = { source: Source.row, table: model.metadata, columns: model.key.columns }
  const links = [root]
  for (const chain of model.relations) {
    const from = links.find(({ source }) => source === relationPath(chain.slice(0, -1))) ?? root
    const relation = chain.at(-1)
    if (relation) links.push(...linksAcross(relation, relationPath(chain), from))
  }
  return links
}

function referenced(columns: readonly Column[]): Column[] {
  return columns.flatMap((column) => column.referencedColumn ?? [])
}

function linksAcross(relation: Relation, source: string, from: Link): Link[] {
  const link = (name: string, table: EntityMetadata, own: Column[], parent: Link, theirs: Column[]): Link => ({
    source: name,
    table,
    columns: own.map(keyColumn),
    parent: { link: parent, columns: theirs.map(keyColumn) },
  })
  const target = relation.inverseEntityMetadata
  const owner = relation.isOwning ? relation : (relation.inverseRelation ?? relation)
  const { joinColumns, inverseJoinColumns, junctionEntityMetadata } = owner
  if (junctionEntityMetadata) {
    const [near, far] = relation.isOwning ? [joinColumns, inverseJoinColumns] : [inverseJoinColumns, joinColumns]
    const junction = link(`${source}#junction`, junctionEntityMetadata, near, from, referenced(near))
    return [junction, link(source, target, referenced(far), junction, far)]
  }
  return relation.isOwning
    ? [link(source, target, referenced(joinColumns), from, joinColumns)]
    : [link(source, target, joinColumns, from, referenced(joinColumns))]
}

export function tableName(db: Database, { tablePath }: EntityMetadata): string {
  const parts = tablePath.split('.')
  return parts.length === 1 ? db.table(tablePath) : parts.map((part) => db.quote(part)).join('.')
}

export function columnsOf(db: Database, alias: string, columns: readonly KeyColumn[]): KeySql {
  return new KeySql(db.dialect, columns, (column) => `${alias}.${db.quote(column.databaseName)}`)
}

export function allEqual(left: readonly string[], right: readonly string[]): string {
  return left.map((name, i) => `${name} = ${right[i]}`).join(' AND ')
}

/** The keys of the entities that reach some changed rows of a link, in batches. */
export async function* dependents(
  db: Database,
  link: Link,
  changed: readonly (readonly string[])[],
): AsyncGenerator<string[]> {
  if (!link.parent) return
  const steps = [link.parent.link]
  for (let step = steps[0]?.parent; step; step = step.link.parent) steps.unshift(step.link)
  const tables = steps.map(({ table, columns, parent }, i) => {
    const on =
      parent && allEqual(columnsOf(db, `t${i}`, columns).names, columnsOf(db, `t${i - 1}`, parent.columns).names)
    return `${tableName(db, table)} t${i}${on ? ` ON ${on}` : ''}`
  })
  const key = columnsOf(db, 't0', steps[0]?.columns ?? [])
  const linked = columnsOf(db, `t${steps.length - 1}`, link.parent.columns)
  const selected = [
    ...key.texts.map((text, i) => `${text} AS k${i}`),
    ...key.order.map((name, i) => `${name} AS o${i}`),
  ]

  // Each page may cost a sort of all the dependents, so pages are larger than batches.
  const pageSize = 20 * BATCH_SIZE
  let last: string[] | undefined
  do {
    const after = last
    const rows = await db.gate.pass(() =>
      db.query<Record<string, string>>(
        (bind) => `SELECT DISTINCT ${selected.join(', ')} FROM ${tables.join(' JOIN ')}
          WHERE ${linked.among(changed, bind)} ${after ? `AND ${key.after(after, bind)}` : ''}
          ORDER BY ${key.order.map((_, i) => `o${i}`).join(', ')} LIMIT ${pageSize}`,
      ),
    )
    const tuples = rows.map((row) => key.columns.map((_, i) => row[`k${i}`] ?? ''))
    for (let start = 0; start < tuples.length; start += BATCH_SIZE)
      yield tuples.slice(start, start + BATCH_SIZE).map(joinKey)
    last = tuples.length === pageSize ? tuples.at(-1) : undefined
  } while (last)
}

/** The columns of a link's table whose update can change a document. Undefined if any can. */
export function watchedColumns({ readColumns }: EntityModel, links: readonly Link[], link: Link): Column[] | undefined {
  const { table, source } = link
  if (!readColumns || table.isJunction) return undefined
  const onward = links.flatMap(({ parent }) => (parent?.link === link ? parent.columns : []))
  const columns = [
    ...(readColumns.get(source) ?? []),
    ...[...link.columns, ...onward].map(({ column }) => column),
    ...table.primaryColumns,
    ...[table.deleteDateColumn, table.discriminatorColumn].filter((column) => column !== undefined),
  ]
  return [...new Map(columns.map((column) => [column.databaseName, column])).values()].sort((a, b) =>
    a.databaseName < b.databaseName ? -1 : 1,
  )
}
