// The service takes an "and" of "or"s, and each "or" must be all facets or all numbers.

import { type IndexDefinition, InvalidQueryError, type Literal, literalOf } from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import {
  Attribute,
  codeAttribute,
  codeOf,
  combinations,
  complementOf,
  equalTo,
  type Interval,
  intervalsOf,
  nullMark,
  valueField,
} from '@typeorm-scout/server-kit'
import { ALL, exactInteger, hasInteger, NULL } from './values.js'

/** A search may have 1,000 conditions. The others are for keys and options(). */
const MOST_CONDITIONS = 450
export const MOST_KEYS = 500
const MOST_CLAUSES = 64

/** Conditions of which one must hold. */
type Clause = readonly string[]

export function among(attribute: string, codes: readonly string[]): Clause {
  return codes.map((code) => `${attribute}:"${code}"`)
}

/** Without its negation. */
function asFacets(index: IndexDefinition, { condition }: Literal): Clause | undefined {
  if (condition.type === 'null') return among(Attribute.nulls, [nullMark(condition.field)])
  const values = equalTo(condition)
  return values && among(codeAttribute(index, condition.field), [...new Set(values.map(codeOf))])
}

function asNumbers(index: IndexDefinition, { condition, negated }: Literal): Clause | undefined {
  const field = valueField(index, condition.field)
  if (!hasInteger(field) || condition.type === 'near' || condition.type === 'substring') return undefined
  if (field.list && (negated || condition.type === 'null')) return undefined
  const intervals: Interval[] | undefined =
    condition.type === 'null' ? [[NULL, NULL]] : intervalsOf(condition, ALL, (value) => exactInteger(field.type, value))
  const admitted = intervals && negated ? complementOf(intervals, [NULL, ALL[1]]) : intervals
  return admitted?.map(([from, to]) => `${Attribute.range(field)}:${from} TO ${to}`)
}

function conjunctiveForm(filter: Filter): Literal[][] | undefined {
  if (!('filters' in filter)) return [[literalOf(filter) ?? []].flat()]
  const parts = filter.filters.map(conjunctiveForm).filter((part) => part !== undefined)
  if (parts.length < filter.filters.length) return undefined
  if (filter.type === 'and') return parts.flat()
  const size = parts.reduce((product, { length }) => product * length, 1)
  return size > MOST_CLAUSES ? undefined : combinations(parts).map((clauses) => clauses.flat())
}

function compileClause(index: IndexDefinition, literals: readonly Literal[]): Clause[] | undefined {
  const all = (compile: typeof asFacets): Clause | undefined => {
    const parts = literals.map((literal) => compile(index, literal))
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined
  }
  if (literals.length === 0) return [among(Attribute.nulls, ['none'])]
  const facets = all(asFacets)
  if (facets && !literals.some(({ negated }) => negated)) return [facets]
  if (facets && literals.length === 1) return facets.map((condition) => [`NOT ${condition}`])
  const numbers = all(asNumbers)
  return numbers && [numbers]
}

/** Undefined if the service cannot say it. Values are sent as codes and integers, so there is nothing to escape. */
export function compileFilter(index: IndexDefinition, filter: Filter): Clause[] | undefined {
  const clauses = conjunctiveForm(filter)?.map((literals) => compileClause(index, literals))
  return clauses?.every((clause) => clause !== undefined) ? clauses.flat() : undefined
}

export function canFilter(index: IndexDefinition, filter: Filter, taken: readonly Filter[]): boolean {
  const size = (part: Filter): number => compileFilter(index, part)?.flat().length ?? 0
  return size(filter) > 0 && taken.reduce((sum, part) => sum + size(part), size(filter)) <= MOST_CONDITIONS
}

/** `own` is the application's filter, which must hold beside the clauses. */
export function filterText(clauses: readonly Clause[], own: unknown = ''): string {
  const parts = clauses.map((clause) => (clause.length === 1 ? clause.join('') : `(${clause.join(' OR ')})`))
  const text = String(own).trim()
  let top = text.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, ' x ')
  while (/\([^()]*\)/.test(top)) top = top.replace(/\([^()]*\)/g, ' x ')
  const has = (operator: string): boolean => top.split(/\s+/).includes(operator)
  if (/[()"]/.test(top) || (has('OR') && has('AND'))) {
    throw new InvalidQueryError(
      'INVALID_VALUE',
      'In "filters", close each bracket and quote, and put each group of ORs in brackets.',
    )
  }
  return [...parts, ...(text === '' ? [] : [has('OR') ? `(${text})` : text])].join(' AND ')
}
