import {
  checkOptionNames,
  choices,
  InvalidQueryError,
  invalidArgument,
  isWeight,
  show,
  type TextFieldDefinition,
  type WeightedRelevance,
} from '@typeorm-scout/contract'
import type { Schema } from '../entity/schema.js'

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
export function textField(
  { index }: Schema,
  name: unknown,
  weight?: unknown,
  included: readonly TextFieldDefinition[] = [],
): TextFieldDefinition {
  const field = [...index.textFields, ...included].find((each) => each.name === name)
  if (!field) {
    const known = index.textFields.map((each) => each.name)
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `Cannot search ${index.entity} in ${show(name)}. ${choices(name, 'Searched fields', known)} To use another, add it to "fields".`,
    )
  }
  return weight === undefined ? field : { name: field.name, weight: weightOf(field.name, weight) }
}

export function weightOf(field: unknown, weight: unknown): number {
  if (isWeight(weight)) return weight
  throw invalidArgument(`The weight of "${field}" is ${show(weight)}. Give a number above 0.`)
}

/** A name, a list of names, or a weight for each name. */
export function weightedFields(fields: unknown): [name: unknown, weight?: unknown][] {
  const hasWeights = typeof fields === 'object' && fields !== null && !Array.isArray(fields)
  return hasWeights ? Object.entries(fields) : [...new Set([fields].flat())].map((name) => [name])
}

export function weightedRelevance(options: WeightedRelevance): WeightedRelevance {
  checkOptionNames('weightedRelevance', options, ['phraseBonus', 'phraseOnly', 'threshold'])
  const { threshold = false } = options
  if (typeof threshold === 'boolean' || Number.isFinite(threshold)) return options
  throw invalidArgument(`The threshold is ${show(threshold)}. Give a number, or true for a quarter of the weights.`)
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
