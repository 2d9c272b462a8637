import type { ValueType } from '@typeorm-scout/core'
import type { Scalar } from '@typeorm-scout/query'

const MOST_DIGITS = 999

/** Text that sorts as the number does: the sign, the count of digits, the digits. Negatives are complemented. */
function encodeBigint(value: bigint): string {
  const digits = String(value < 0n ? -value : value)
  const length = (count: number): string => String(count).padStart(3, '0')
  return value < 0n
    ? `n${length(MOST_DIGITS - digits.length)}${complement(digits)}`
    : `p${length(digits.length)}${digits}`
}

function complement(digits: string): string {
  return digits.replace(/\d/g, (digit) => String(9 - Number(digit)))
}

export function encodeValue(value: Scalar): string | number {
  if (typeof value === 'bigint') return encodeBigint(value)
  // JSON has no infinity.
  return typeof value === 'number' ? Math.max(-Number.MAX_VALUE, Math.min(Number.MAX_VALUE, value)) : String(value)
}

export function decodeValue(type: ValueType | undefined, stored: unknown): Scalar {
  const text = String(stored)
  if (type === 'bigint') return text.startsWith('n') ? -BigInt(complement(text.slice(4))) : BigInt(text.slice(4))
  if (type === 'boolean') return text === 'true'
  return type === 'text' ? text : Number(stored)
}
