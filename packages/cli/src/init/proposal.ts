import { automaticFields, type Column, columnShape, columnTypeName, kindOf, type Row } from '@typeorm-scout/mapping'
import type { DataSource, EntityMetadata } from 'typeorm'

/** Options for `@Searchable`. */
export interface Proposal {
  readonly fields: Readonly<Record<string, number>>
  readonly filterable: readonly string[]
  readonly sortable: readonly string[]
  /** The searched fields that hold HTML. */
  readonly html: readonly string[]
}

const SAMPLED_ROWS = 50
const SAMPLED_CHARACTERS = 2000
const TAG = /<\/(p|div|span|a|b|i|em|strong|[uo]l|li|h[1-6]|table|td|blockquote|pre|code)>|<(br|img|hr)\b[^>]*>/i
/** Texts that people choose from a list. */
const LABEL = /(^|[._])(status|state|type|kind|category|role|brand|locale|language|country|currency)$|Id$|_id$/
/** Texts that nobody types. */
const MACHINE_TEXT = /(url|uri|href|path|avatar|image|photo|icon|mime_?type|checksum|ip_?address|user_?agent)$/i

/** Undefined for an entity with no words to search. Rows are read, if the DataSource is connected, only to recognise HTML. */
export async function proposalFor(dataSource: DataSource, metadata: EntityMetadata): Promise<Proposal | undefined> {
  const columns = metadata.columns.filter(isPlain)
  const candidates = columns.flatMap((column) => {
    const [name, shape] = [column.propertyPath, columnShape(column)]
    const isListed = column.enum || column.referencedColumn || kindOf(column) === 'uuid' || LABEL.test(name)
    const isWanted = shape && shape.type !== 'geo' && !(shape.type === 'text' && MACHINE_TEXT.test(name))
    return isWanted ? [{ name, ...shape, identifier: Boolean(isListed), column }] : []
  })
  const { fields, filterable, sortable } = automaticFields(candidates, 'document')
  const searched = candidates.filter(({ name }) => name in fields).map(({ column }) => column)
  if (searched.length === 0) return undefined
  const isOrdered = (name: string): boolean =>
    candidates.some((each) => each.name === name && !each.identifier && each.type !== 'boolean')
  return {
    fields,
    filterable,
    sortable: sortable.filter(isOrdered),
    html: await htmlAmong(dataSource, metadata, searched),
  }
}

/** Keys can always be filtered by, and the others here are TypeORM's own. */
function isPlain(column: Column): boolean {
  const isOwn = column.isPrimary || column.isDeleteDate || column.isVersion || column.isDiscriminator
  const isStored = !column.isVirtualProperty && (!column.isVirtual || column.referencedColumn !== undefined)
  // A transformer on a text often decrypts it, and the index would keep the result.
  const isDecoded = Boolean(column.transformer) && columnShape(column)?.type === 'text'
  return column.isSelect && isStored && !isOwn && !isDecoded
}

async function htmlAmong(
  dataSource: DataSource,
  metadata: EntityMetadata,
  columns: readonly Column[],
): Promise<string[]> {
  const sampled = columns.filter((column) => !column.isArray && /^string$|char|text/.test(columnTypeName(column)))
  let rows: Row[] = []
  if (dataSource.isInitialized && sampled.length > 0) {
    const query = dataSource.createQueryBuilder().from(metadata.target, 'e').limit(SAMPLED_ROWS)
    for (const [place, { databaseName }] of sampled.entries())
      query.addSelect(
        `SUBSTR(${query.escape('e')}.${query.escape(databaseName)}, 1, ${SAMPLED_CHARACTERS})`,
        `c${place}`,
      )
    // Before the first migration there is no table.
    rows = await query.getRawMany<Row>().catch(() => [])
  }
  const hasTags = (column: Column): boolean => rows.some((row) => TAG.test(String(row[`c${sampled.indexOf(column)}`])))
  return columns
    .filter((column) => /html/i.test(column.propertyPath) || hasTags(column))
    .map((column) => column.propertyPath)
}
