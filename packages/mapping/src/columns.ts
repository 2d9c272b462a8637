import type { Shape, ValueType } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import type { EntityMetadata, ValueTransformer } from 'typeorm'

export type Column = EntityMetadata['columns'][number]

export function columnTypeName(column: Column): string {
  return (typeof column.type === 'function' ? column.type.name : String(column.type)).toLowerCase()
}

const TYPES: readonly [RegExp, ValueType][] = [
  [/^bool(ean)?$/, 'boolean'],
  [/^(bigint|int8|unsigned big int)$/, 'bigint'],
  [
    /^(number|integer|int[24]?|(tiny|small|medium)int|year|real|float[48]?|double( precision)?|numeric|decimal|dec|fixed)$/,
    'number',
  ],
  [/^(date|datetime.*|smalldatetime|timestamp.*)$/, 'date'],
  [/^(point|geometry|geography)$/, 'geo'],
  [
    /^(string|uuid|uniqueidentifier|inet[46]?|cidr|macaddr8?|ltree|simple-array|set|time|timetz|time with.*)$|char|text|clob|enum/,
    'text',
  ],
]

/** The type of a column's values, unless it is JSON, binary or exotic. */
export function columnShape(column: Column): Shape | undefined {
  const name = columnTypeName(column)
  const type = column.enum?.every((member) => typeof member === 'number')
    ? 'number'
    : TYPES.find(([pattern]) => pattern.test(name))?.[1]
  return type && { type, list: column.isArray || name === 'simple-array' || name === 'set' }
}

/** MySQL orders a point's coordinates as its SRID does, and 4326 starts with latitude. MariaDB, from version 10, never does. */
export function isLatitudeFirst(column: Column): boolean {
  const { options, driver } = dataSourceOf(column)
  return column.srid === 4326 && options.type === 'mysql' && !/^1\d\./.test(driver.version ?? '')
}

/** MySQL and MariaDB give a point as text, such as `POINT(2.35 48.86)`. Any other value stays as it is. */
export function pointFromText(column: Column, value: unknown): unknown {
  const [, first, second] = (typeof value === 'string' && /^POINT ?\((\S+) (\S+)\)$/i.exec(value)) || []
  if (first === undefined) return value
  return isLatitudeFirst(column) ? { lat: first, lng: second } : { lat: second, lng: first }
}

export function isJson(column: Column): boolean {
  return /json|hstore/.test(columnTypeName(column))
}

function transformersOf({ transformer }: Column): ValueTransformer[] {
  return [transformer ?? []].flat()
}

function transformTo(column: Column, value: unknown): unknown {
  return transformersOf(column).reduce((result, transformer) => transformer.to(result), value)
}

/** An application's value in the spelling that the database gives back: a native UUID is in small letters. */
export function storedForm(column: Column, value: unknown): unknown {
  const stored = transformTo(column, value)
  const nativeUuid = column.type === 'uuid' && /^(postgres|mariadb)$/.test(dataSourceOf(column).options.type)
  return nativeUuid && typeof stored === 'string' ? stored.toLowerCase() : stored
}

export function transformFrom(column: Column, value: unknown): unknown {
  return transformersOf(column).reduceRight((result, transformer) => transformer.from(result), value)
}

/** A stored value as the database driver gives it: SQLite has numbers where the others have strings. */
export function driverValue(column: Column | undefined, type: ValueType, value: Scalar): unknown {
  const name = column && columnTypeName(column)
  const sqlite = column && dataSourceOf(column).options.type === 'better-sqlite3'
  if (type === 'date') {
    const date = new Date(Number(value))
    return column?.type === 'date' ? date.toISOString().slice(0, 10) : date
  }
  if (type === 'bigint' && column) {
    const numbers =
      sqlite ||
      Reflect.get(dataSourceOf(column).options, 'bigNumberStrings') === false ||
      Reflect.get(dataSourceOf(column).options, 'parseInt8') === true
    return numbers && Number.isSafeInteger(Number(value)) ? Number(value) : String(value)
  }
  if (type === 'number' && !sqlite && name && /^(numeric|dec)/.test(name)) {
    return column?.scale === undefined ? String(value) : Number(value).toFixed(column.scale)
  }
  return value
}

// TypeORM 1 renamed `connection` to `dataSource`.
function dataSourceOf({ entityMetadata }: Column): Column['entityMetadata']['dataSource'] {
  return entityMetadata.dataSource ?? Reflect.get(entityMetadata, 'connection')
}
