import type { ValueType } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import { codeOf, fromCode } from '@typeorm-scout/server-kit'

export function encodeValue(value: Scalar): string | number {
  if (typeof value === 'bigint') return codeOf(value)
  // JSON has no infinity.
  return typeof value === 'number' ? Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) : String(value)
}

export function decodeValue(type: ValueType | undefined, stored: unknown): Scalar {
  const text = String(stored)
  if (type === 'bigint') return fromCode(type, text) ?? text
  if (type === 'boolean') return text === 'true'
  return type === 'text' ? text : Number(stored)
}
