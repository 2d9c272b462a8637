import { ConfigurationError } from '@typeorm-scout/contract'
import { type Column, columnTypeName } from './columns.js'

/** A primary or foreign key column. Outside the database its value travels as text, which loses nothing. */
export interface KeyColumn {
  readonly column: Column
  readonly kind: 'integer' | 'bigint' | 'uuid' | 'text' | 'date' | 'binary'
}

export function keyColumn(column: Column): KeyColumn {
  const kind = kindOf(column)
  if (kind) return { column, kind }
  throw new ConfigurationError(
    'INVALID_DEFINITION',
    `Scout cannot identify rows by ${column.entityMetadata.name}.${column.propertyPath}, ` +
      `a key of type ${columnTypeName(column)}. Use an integer, bigint, UUID, text, date or binary key.`,
  )
}

export function kindOf(column: Column): KeyColumn['kind'] | undefined {
  const type = columnTypeName(column)
  if (/^(bigint|int8|unsigned big int)$/.test(type)) return 'bigint'
  if (/^(numeric|decimal|dec)$/.test(type)) return column.precision && !column.scale ? 'bigint' : undefined
  if (/^(number|integer|int[24]?|(tiny|small|medium)int)$/.test(type)) return 'integer'
  if (/^(uuid|uniqueidentifier)$/.test(type)) return 'uuid'
  if (/^string$|char|text|enum/.test(type)) return 'text'
  if (/^(buffer|uint8array|bytea)$|binary|blob/.test(type)) return 'binary'
  return column.type === 'date' ? 'date' : undefined
}
