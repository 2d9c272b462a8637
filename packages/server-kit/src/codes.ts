// Search servers fold case, split at punctuation and round numbers. A code is small letters and
// digits, which they leave alone, so it needs no escaping either. Codes sort as their values do.

import { digest, type ValueType } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'

/** Servers cut long values. Texts that agree in this many bytes are told apart, and ordered, by a hash. */
export const TEXT_BYTES = 100
const MOST_DIGITS = 999
const SIGN = 1n << 63n
const ALL_BITS = (1n << 64n) - 1n
const bits = new DataView(new ArrayBuffer(8))

/** 64 bits that, as an unsigned integer, sort as the number does. */
export function orderedBits(value: number): bigint {
  // Adding 0 turns -0 into 0.
  bits.setFloat64(0, value + 0)
  const raw = bits.getBigUint64(0)
  return raw & SIGN ? raw ^ ALL_BITS : raw | SIGN
}

export function fromOrderedBits(ordered: bigint): number {
  bits.setBigUint64(0, ordered & SIGN ? ordered ^ SIGN : ordered ^ ALL_BITS)
  return bits.getFloat64(0)
}

function complement(digits: string): string {
  return digits.replace(/\d/g, (digit) => String(9 - Number(digit)))
}

/** The sign, the count of digits, and the digits. Negatives are complemented. */
function bigintCode(value: bigint): string {
  const digits = String(value < 0n ? -value : value)
  const length = (count: number): string => String(count).padStart(3, '0')
  return value < 0n
    ? `n${length(MOST_DIGITS - digits.length)}${complement(digits)}`
    : `p${length(digits.length)}${digits}`
}

export function codeOf(value: Scalar): string {
  switch (typeof value) {
    case 'boolean':
      return `b${Number(value)}`
    case 'bigint':
      return bigintCode(value)
    case 'number':
      return `d${orderedBits(value).toString(16).padStart(16, '0')}`
    case 'string': {
      const bytes = Buffer.from(value)
      return `t${bytes.toString('hex', 0, TEXT_BYTES)}${bytes.length > TEXT_BYTES ? `z${digest(value, 20)}` : ''}`
    }
  }
}

/** Undefined for a long text, of which the code has only the start. */
export function fromCode(type: ValueType | undefined, code: string): Scalar | undefined {
  if (type === 'boolean') return code === 'b1'
  if (type === 'bigint') return code.startsWith('n') ? -BigInt(complement(code.slice(4))) : BigInt(code.slice(4))
  if (type !== 'text') return fromOrderedBits(BigInt(`0x${code.slice(1)}`))
  return code.includes('z') ? undefined : Buffer.from(code.slice(1), 'hex').toString()
}

/** A key as a document's id. Some servers compare ids without case, so one with capitals is hashed there. */
export function documentId(key: string, capitals: 'kept' | 'hashed'): string {
  const plain = /^[a-z\d][\w-]{0,127}$/i.test(key) && (capitals === 'kept' || key === key.toLowerCase())
  return plain ? key : `_${digest(key, 40)}`
}

/** The name itself if a server allows it, and otherwise the letters of it that it allows, and a hash. */
export function plainName(name: string): string {
  if (/^[a-z\d][\w-]*$/i.test(name)) return name
  return `${name.replace(/[^\w-]/g, '').replace(/^[_-]+/, '') || 'index'}-${digest(name, 8)}`
}

/** The start of a text, without half a character at its end. */
export function firstBytes(text: string, bytes: number): string {
  return Buffer.from(text)
    .toString('utf8', 0, bytes)
    .replace(/\ufffd$/, '')
}
