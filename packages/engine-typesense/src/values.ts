// Typesense compares and sorts only numbers, and its floats have 32 bits. So each number is also an
// int64 that sorts as it does. Text is a code, which the server's tokenizer leaves alone.

import type { ValueFieldDefinition } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import { Attribute, codeOf, fromOrderedBits, orderedBits } from '@typeorm-scout/server-kit'

const SIGN = 1n << 63n
/** The server sorts a missing value as the very first or last int64. */
export const HIGHEST = SIGN - 2n
export const LOWEST = -HIGHEST

/** The server cuts a word at 100 letters. */
const TOKEN_LENGTH = 90

export function hasCode({ type, list }: ValueFieldDefinition): boolean {
  return type === 'text' || type === 'bigint' || list
}

export function hasInteger({ type, list }: ValueFieldDefinition): boolean {
  return type !== 'text' && type !== 'geo' && !(list && type === 'boolean')
}

/** The attribute that a field is sorted and counted by. */
export function attributeOf(field: ValueFieldDefinition): string {
  return hasCode(field) || field.type === 'geo' ? Attribute.code(field) : Attribute.range(field)
}

/** A bigint beyond an int64 is clamped. */
export function integerOf(value: Scalar): bigint {
  if (typeof value !== 'bigint') return orderedBits(Number(value)) - SIGN
  return value > HIGHEST ? HIGHEST : value < LOWEST ? LOWEST : value
}

/** A long code as several words, numbered so that none repeats. */
export function tokensOf(code: string): string {
  let tokens = code.slice(0, TOKEN_LENGTH)
  for (let part = 1; part * TOKEN_LENGTH < code.length; part++)
    tokens += ` ${part % 10}${code.slice(part * TOKEN_LENGTH, (part + 1) * TOKEN_LENGTH)}`
  return tokens
}

/** Before 27 a server may cut a facet's value at 100 characters, two of which `tokensOf` added. No text's code is that long. */
export function isCut(code: string): boolean {
  return code.length === 98
}

/** The code for a value of a facet on `attributeOf`. */
export function facetCode(field: ValueFieldDefinition, value: string): string {
  if (hasCode(field)) return value.replace(/ \d/g, '')
  const number = fromOrderedBits(BigInt(value) + SIGN)
  return codeOf(field.type === 'boolean' ? number === 1 : number)
}
