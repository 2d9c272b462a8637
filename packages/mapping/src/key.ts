import { InvalidQueryError, joinKey, putAt, show, splitKey, toScalar } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import type { EntityMetadata } from 'typeorm'
import { driverValue, storedForm, transformFrom } from './columns.js'
import type { Row } from './entity-class.js'
import { type KeyColumn, keyColumn } from './key-columns.js'
import type { ValueField } from './schema.js'

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i

/** How a key or foreign-key column is stored as a field. It is read from the database's own text of it. */
export type KeyField = Pick<ValueField, 'type' | 'list' | 'toStored' | 'fromStored'> & { parse(text: string): Scalar }

export function keyField({ column, kind }: KeyColumn): KeyField {
  const type = kind === 'integer' ? 'number' : kind === 'bigint' ? 'bigint' : 'text'
  return {
    type,
    list: false,
    parse: kind === 'integer' ? Number : kind === 'bigint' ? BigInt : String,
    toStored(value) {
      const stored = storedForm(column, value)
      if (stored instanceof Uint8Array) return Buffer.from(stored).toString('hex')
      if (stored instanceof Date && kind === 'date') return stored.toISOString().slice(0, 10)
      if (typeof stored === 'number' && column.enum) return String(stored)
      return stored
    },
    fromStored(value) {
      const member = column.enum?.find((candidate) => String(candidate) === value)
      const stored = kind === 'binary' ? Buffer.from(String(value), 'hex') : member
      return transformFrom(column, stored ?? (kind === 'date' ? value : driverValue(column, type, value)))
    },
  }
}

/** An entity's primary key, between its values and the text that engines and the outbox hold. */
export class EntityKey {
  readonly columns: readonly KeyColumn[]
  readonly #metadata: EntityMetadata
  readonly #fields: readonly KeyField[]

  constructor(metadata: EntityMetadata) {
    this.#metadata = metadata
    this.columns = metadata.primaryColumns.map(keyColumn)
    this.#fields = this.columns.map(keyField)
  }

  split(key: string): string[] {
    return splitKey(key, this.columns.length)
  }

  /** The values of the key's fields, as an engine stores them. */
  values(key: string): Scalar[] {
    const parts = this.split(key)
    return this.#fields.map((field, i) => field.parse(parts[i] ?? ''))
  }

  /** The key as the entity has it: one value, or for a composite key an object of them. */
  decode(key: string): unknown {
    const values = this.values(key).map((value, i) => this.#fields[i]?.fromStored(value))
    if (values.length === 1) return values[0]
    const map: Row = {}
    this.columns.forEach(({ column }, i) => {
      putAt(map, column.propertyPath.split('.'), values[i])
    })
    return map
  }

  /** The key of an entity, of an object with its key properties, or of the bare value of a simple key. */
  encode(source: unknown): string {
    const bare = this.columns.length === 1 && (typeof source !== 'object' || source instanceof Uint8Array)
    return joinKey(
      this.columns.map(({ column }, i) => {
        const field = this.#fields[i]
        const value: unknown = bare ? source : column.getEntityValue(source as Row)
        const scalar = value === null || value === undefined || !field ? undefined : storedPart(field, value)
        const text = scalar === undefined ? undefined : this.#normalized(i, String(scalar))
        if (text !== undefined) return text
        throw new InvalidQueryError(
          'INVALID_VALUE',
          `${show(value)} is not a valid ${this.#metadata.name}.${column.propertyPath}. Pass a saved entity, or its primary key.`,
        )
      }),
    )
  }

  // A malformed key would make the database refuse the whole batch that it is reloaded with.
  #normalized(part: number, text: string): string | undefined {
    const key = this.columns[part]
    if (key?.kind === 'integer') return /^-?\d+$/.test(text) ? text : undefined
    if (key?.kind === 'date') return toScalar('date', text) === undefined ? undefined : text
    return key?.kind !== 'uuid' || UUID.test(text) ? text : undefined
  }
}

function storedPart(field: KeyField, value: unknown): Scalar | undefined {
  return field.type === 'geo' ? undefined : toScalar(field.type, field.toStored(value))
}
