import type { ValueFieldDefinition, ValueType } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import type { Interval } from '@typeorm-scout/server-kit'

/** The service compares numbers up to 4611686018427387, and to three decimals. Scout gives it integers. */
const HIGHEST = 4_611_686_018_427_386n
export const ALL: Interval = [-HIGHEST, HIGHEST]
/** Stands for null, since one "or" cannot have both a number and a facet. */
export const NULL = -HIGHEST - 1n

export function hasInteger({ type }: ValueFieldDefinition): boolean {
  return type !== 'text' && type !== 'geo'
}

/** A number is twice its thousandths, and odd if it lies between two of them. So bounds of three decimals are exact. */
export function storedInteger(type: ValueType, value: Scalar): bigint {
  const number = Math.max(-1e16, Math.min(1e16, Number(value)))
  const nearest = Math.round(number * 1000)
  const integer = BigInt(type === 'number' ? 2 * nearest + Math.sign(number - nearest / 1000) : Math.floor(number))
  return integer > HIGHEST ? HIGHEST : integer < -HIGHEST ? -HIGHEST : integer
}

/** Undefined for a value that shares its integer with others. */
export function exactInteger(type: ValueType, value: Scalar): bigint | undefined {
  const integer = storedInteger(type, value)
  const isExact = type === 'number' ? integer % 2n === 0n : Number.isInteger(Number(value))
  return isExact ? integer : undefined
}
