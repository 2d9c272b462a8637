import { type Column, columnShape, columnTypeName, isToMany } from '@typeorm-scout/mapping'
import type { EntityMetadata } from 'typeorm'

/** A Schema Object of OpenAPI 3.0. The empty one admits anything. */
export type Schema = { readonly [keyword: string]: unknown }

export const STRING = { type: 'string' }
export const INTEGER = { type: 'integer' }
export const NUMBER = { type: 'number' }
export const BOOLEAN = { type: 'boolean' }

export function listOf(items: Schema): Schema {
  return { type: 'array', items }
}

export function objectOf(required: Record<string, Schema>, optional: Record<string, Schema> = {}): Schema {
  const names = Object.keys(required)
  return { type: 'object', properties: { ...required, ...optional }, ...(names.length > 0 && { required: names }) }
}

export function oneOfNames(names: readonly string[]): Schema {
  return { type: 'string', enum: names }
}

function orNull(schema: Schema): Schema {
  if (Array.isArray(schema.anyOf)) return { anyOf: schema.anyOf.map(orNull) }
  if (!schema.type) return schema
  return { ...schema, nullable: true, ...(Array.isArray(schema.enum) && { enum: [...schema.enum, null] }) }
}

/** The JSON of some dotted fields of an entity. `prefix` leads into an embedded object. */
export function recordSchema(metadata: EntityMetadata, fields: readonly string[], prefix = ''): Schema {
  const required: Record<string, Schema> = {}
  const optional: Record<string, Schema> = {}
  for (const name of new Set(fields.map((field) => field.split('.')[0] ?? ''))) {
    const path = prefix + name
    const below = fields.filter((field) => field.startsWith(`${name}.`)).map((field) => field.slice(name.length + 1))
    const relation = metadata.findRelationWithPropertyPath(path)
    const column = metadata.findColumnWithPropertyPathStrict(path)
    const embedded = metadata.findEmbeddedWithPropertyPath(path)
    if (relation) {
      const related = recordSchema(relation.inverseEntityMetadata, below)
      required[name] = isToMany(relation) ? listOf(related) : orNull(related)
    } else if (embedded && !fields.includes(name)) required[name] = recordSchema(metadata, below, `${path}.`)
    else if (column?.isSelect && below.length === 0 && !column.transformer && columnShape(column))
      required[name] = column.isNullable ? orNull(columnSchema(column)) : columnSchema(column)
    // A getter, JSON or a transformer may give anything.
    else optional[name] = {}
  }
  return objectOf(required, optional)
}

function columnSchema(column: Column): Schema {
  return columnShape(column)?.list ? listOf(valueSchema(column)) : valueSchema(column)
}

function valueSchema(column: Column): Schema {
  const name = columnTypeName(column)
  // The database's driver and its options decide whether these come as text.
  const numeral = { anyOf: [NUMBER, STRING] }
  if (column.enum) {
    const types = new Set(column.enum.map((member) => typeof member))
    return { ...(types.size === 1 && { type: [...types][0] }), enum: [...column.enum] }
  }
  switch (columnShape(column)?.type) {
    case 'text':
      return name === 'uuid' ? { type: 'string', format: 'uuid' } : STRING
    case 'boolean':
      return BOOLEAN
    case 'date':
      return { type: 'string', format: column.type === 'date' ? 'date' : 'date-time' }
    case 'bigint':
      return numeral
    case 'number':
      return /^(numeric|dec|fixed)/.test(name) ? numeral : /int/.test(name) ? INTEGER : NUMBER
    default:
      return {}
  }
}
