import {
  checkOptionNames,
  choices,
  InvalidQueryError,
  invalidArgument,
  isWeight,
  show,
  type WeightedRelevance,
} from '@typeorm-scout/contract'
import type { Schema } from '@typeorm-scout/mapping'
import type { QueryCallback } from '../sources/source.js'

export type OneOrMore<V> = V | readonly V[]

export function searchText(text: unknown): string {
  if (text === undefined || text === null) return ''
  if (typeof text === 'string' || typeof text === 'number' || typeof text === 'bigint') return String(text)
  throw invalidArgument(`The search text is ${show(text)}. Give a string.`)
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

export function untyped(callback: (builder: never) => unknown): QueryCallback {
  if (typeof callback !== 'function') throw invalidArgument('Give a function that takes a TypeORM query builder.')
  return callback as QueryCallback
}
