import { putAt } from '@typeorm-scout/contract'
import type { EntityMetadata } from 'typeorm'
import { type Column, columnShape, columnTypeName, driverValue, isJson, transformFrom } from './columns.js'
import type { Row } from './entity-class.js'
import { kindOf } from './key-columns.js'
import { isToMany, type Relation } from './paths.js'

/**
 * A made-up entity with every column filled in. What a getter or `toSearchableArray` returns for it
 * shows the names and types of computed fields, the same on an empty database as on a full one.
 */
export function sampleEntity(metadata: EntityMetadata, chains: readonly (readonly Relation[])[]): Row {
  const entity = metadata.create() as Row
  for (const column of metadata.columns) {
    if (!column.isVirtual) putAt(entity, column.propertyPath.split('.'), sampleValue(column))
  }
  for (const relation of new Set(chains.map((chain) => chain[0]))) {
    if (!relation) continue
    const deeper = chains.filter((chain) => chain[0] === relation).map((chain) => chain.slice(1))
    const related = sampleEntity(relation.inverseEntityMetadata, deeper)
    relation.setEntityValue(entity, isToMany(relation) ? [related] : related)
  }
  return entity
}

const SAMPLES = { number: 1, bigint: 1n, boolean: true, date: 946_684_800_000 }

function sampleValue(column: Column): unknown {
  if (column.isDeleteDate) return null
  const stored = storedSample(column)
  try {
    return transformFrom(column, stored)
  } catch {
    // A transformer that decrypts or parses has no use for a made-up value.
    return stored
  }
}

function storedSample(column: Column): unknown {
  const shape = columnShape(column)
  if (!shape) return isJson(column) ? {} : kindOf(column) === 'binary' ? Buffer.alloc(16) : null
  if (shape.type === 'geo') return { type: 'Point', coordinates: [1, 1], x: 1, y: 1 }
  const uuid = columnTypeName(column) === 'uuid' ? '00000000-0000-4000-8000-000000000000' : undefined
  const value =
    column.enum?.[0] ??
    uuid ??
    (shape.type === 'text' ? `Sample ${column.propertyName}` : driverValue(column, shape.type, SAMPLES[shape.type]))
  return shape.list ? [value] : value
}
