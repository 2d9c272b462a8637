import type { TextFieldDefinition } from '../engine/document.js'
import { isWeight, type Schema } from '../entity/schema.js'
import { toScalar } from '../entity/values.js'
import { choices, InvalidQueryError, show } from '../errors.js'

export function invalidArgument(message: string): InvalidQueryError {
  return new InvalidQueryError('INVALID_VALUE', message)
}

/** A whole number, also as the text that a URL gives. */
export function wholeNumber(name: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  const number = toScalar('number', value)
  if (typeof number !== 'number' || !Number.isInteger(number) || number < least) {
    throw invalidArgument(`${name} is ${show(value)}. Give a whole number, ${least} or more.`)
  }
  if (number > most) throw new InvalidQueryError('LIMIT_EXCEEDED', `${name} is ${number}. The most is ${most}.`)
  return number
}

export function searchText(text: unknown): string {
  if (text === undefined || text === null) return ''
  if (typeof text === 'string' || typeof text === 'number' || typeof text === 'bigint') return String(text)
  throw invalidArgument(`The search text is ${show(text)}. Give a string.`)
}

export function directionOf(direction: unknown): 'asc' | 'desc' {
  const word = String(direction).trim().toLowerCase()
  if (word === 'asc' || word === 'desc') return word
  throw invalidArgument(`The direction is ${show(direction)}. Give "asc" or "desc".`)
}

/** A searched field, with its declared weight unless another is given. */
export function textField({ index }: Schema, name: unknown, weight?: unknown): TextFieldDefinition {
  const field = index.textFields.find((each) => each.name === name)
  if (!field) {
    const known = index.textFields.map((each) => each.name)
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `Cannot search ${index.entity} in ${show(name)}. ${choices(name, 'Searched fields', known)} To use another, add it to "fields".`,
    )
  }
  if (weight === undefined) return field
  if (isWeight(weight)) return { name: field.name, weight }
  throw invalidArgument(`The weight of "${field.name}" is ${show(weight)}. Give a number above 0.`)
}

export function highlightTag(tag: unknown): string {
  if (typeof tag === 'string' && /^[a-z][a-z\d-]*$/i.test(tag)) return tag
  throw invalidArgument(`The highlight tag is ${show(tag)}. Give an element's name, such as "em".`)
}

export function scopeNamed<S>(
  schema: Schema,
  scopes: Readonly<Record<string, S>> | undefined,
  label: string,
  name: string,
): S {
  const scope = scopes && Object.hasOwn(scopes, name) ? scopes[name] : undefined
  if (scope) return scope
  throw new InvalidQueryError(
    'UNKNOWN_SCOPE',
    `${schema.index.entity} has no scope ${show(name)}. ${choices(name, label, Object.keys(scopes ?? {}))}`,
  )
}
