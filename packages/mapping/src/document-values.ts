import {
  EXPECTED,
  type FieldValue,
  InvalidQueryError,
  type ScalarType,
  show,
  toPoint,
  toScalar,
  type ValueFieldDefinition,
} from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'

/** The texts in a value. JSON gives the texts at every depth. */
export function textsOf(value: unknown, depth = 0): string[] {
  if (typeof value === 'string') return [value]
  if (value === null || value === undefined || typeof value === 'function' || depth > 8) return []
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? [] : [value.toISOString()]
  if (typeof value !== 'object') return [String(value)]
  if (ArrayBuffer.isView(value)) return []
  if (!Array.isArray(value) && typeof value.toString === 'function' && value.toString !== Object.prototype.toString) {
    return [value.toString()]
  }
  return Object.values(value).flatMap((element) => textsOf(element, depth + 1))
}

/** A row's value in the type of its field. */
export function fieldValueOf(field: ValueFieldDefinition, value: unknown): FieldValue {
  if (isNothing(value) || (field.type === 'number' && value === 'NaN')) return null
  if (field.type === 'geo') {
    const point = toPoint(value)
    if (point === undefined) throw mismatch(field, value)
    return point
  }
  const { type } = field
  if (!field.list) return scalarOf(field, type, value)
  return [value]
    .flat(3)
    .filter((element) => !isNothing(element))
    .map((element) => scalarOf(field, type, element))
}

// PostgreSQL's NaN and MySQL's zero date have no place in an order.
function isNothing(value: unknown): boolean {
  if (value === null || value === undefined) return true
  return Number.isNaN(value instanceof Date ? value.getTime() : value)
}

function scalarOf(field: ValueFieldDefinition, type: ScalarType, value: unknown): Scalar {
  const printable = typeof value === 'number' || typeof value === 'bigint' || typeof value === 'boolean'
  // SQLite's driver has already rounded a bigint that is too large for a number.
  const rounded = type === 'bigint' && Number.isInteger(value)
  const scalar = toScalar(type, type === 'text' && printable ? String(value) : rounded ? BigInt(Number(value)) : value)
  if (scalar === undefined) throw mismatch(field, value)
  return scalar
}

function mismatch(field: ValueFieldDefinition, value: unknown): InvalidQueryError {
  return new InvalidQueryError(
    'INVALID_VALUE',
    `"${field.name}" is ${show(value)}, but must be ${EXPECTED[field.type]}. Correct the value, or give the field's type in "types".`,
  )
}
