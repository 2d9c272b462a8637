import type { SearchDocument } from '@typeorm-scout/contract'
import type { Column, Row } from '@typeorm-scout/mapping'
import type { DataSource, SelectQueryBuilder } from 'typeorm'
import { dialectOf } from '../connection/connect.js'
import { branchesOf, type Table, withJoinsOf } from './join-plan.js'

/** The most that a batch holds of rows, and of documents, unless it is a single one. Indexing it takes several times that. */
export const BATCH_BYTES = 8 * 2 ** 20

/** What a value takes in memory beyond its content. */
const VALUE_BYTES = 16
const SHORT_TYPE =
  /^((tiny|small|medium|big)?int(eger|\d)?|float\d?|double( precision)?|real|decimal|numeric|bool(ean)?|date|(date)?time.*|uuid|enum)$/

/** For each statement of a query, one with its joins and no selection, and SQL for the bytes of one of its rows. */
export function measuresOf(
  dataSource: DataSource,
  builder: SelectQueryBuilder<Row>,
): { query: SelectQueryBuilder<Row>; bytes: string }[] {
  const { expressionMap } = builder
  const named = new Set(expressionMap.selects.map(({ selection }) => selection))
  return branchesOf(expressionMap).map((branch) => {
    const tables: Table[] = branch.own.map(({ alias }) => alias)
    if (!branch.parent && expressionMap.mainAlias) tables.push(expressionMap.mainAlias)
    const lengths = tables.flatMap(({ name, metadata }) =>
      metadata.columns
        .filter((column) => column.isSelect || named.has(`${name}.${column.propertyPath}`))
        .map((column) =>
          lengthOf(dataSource, column, `${builder.escape(name)}.${builder.escape(column.databaseName)}`),
        ),
    )
    const long = lengths.flatMap((length) => (length ? `COALESCE(${length}, 0)` : []))
    return {
      query: withJoinsOf(builder, branch).select([]),
      bytes: [VALUE_BYTES * lengths.length, ...long].join(' + '),
    }
  })
}

/** Undefined for a column that is always short, or that cannot be measured. */
function lengthOf(dataSource: DataSource, column: Column, sql: string): string | undefined {
  const type = dataSource.driver.normalizeType(column)
  if (column.isVirtualProperty || column.isVirtual || (SHORT_TYPE.test(type) && !column.isArray)) return undefined
  switch (dialectOf(dataSource)) {
    case 'sqlite':
      return `length(CAST(${sql} AS BLOB))`
    case 'postgres':
      // The length of a text or of bytes is known without unpacking them. The sum of several may pass 2^31.
      return `CAST(octet_length(${type === 'bytea' && !column.isArray ? `CAST(${sql} AS bytea)` : `CAST(${sql} AS text)`}) AS bigint)`
    case 'mysql':
      return `LENGTH(${sql})`
    case undefined:
      return undefined
  }
}

/** How many of some keys fit in a batch: at least one. */
export function countFitting(keys: readonly string[], sizes: ReadonlyMap<string, number>): number {
  let bytes = 0
  const over = keys.findIndex((key) => {
    bytes += sizes.get(key) ?? 0
    return bytes > BATCH_BYTES
  })
  return over < 0 ? keys.length : Math.max(1, over)
}

/** A hook may make a document far larger than its row. */
export function bytesOf({ text, values }: SearchDocument): number {
  let bytes = 0
  const add = (value: unknown): void => {
    if (Array.isArray(value)) for (const each of value) add(each)
    else bytes += VALUE_BYTES + (typeof value === 'string' ? value.length : 0)
  }
  for (const name in text) add(text[name])
  for (const name in values) add(values[name])
  return bytes
}
