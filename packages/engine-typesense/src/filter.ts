import { type IndexDefinition, InvalidQueryError, type Literal, literalOf, literalsOf } from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import {
  Attribute,
  codeOf,
  complementOf,
  equalTo,
  type Interval,
  intervalsOf,
  nullMark,
  valueField,
} from '@typeorm-scout/server-kit'
import { HIGHEST, hasCode, integerOf, LOWEST, tokensOf } from './values.js'

/** The server's default for filter-by-max-ops is 100, and counts conditions and operators. Some are left for keys and options(). */
const MOST_CONDITIONS = 40
// The server measures to the millimetre.
const LEAST_KILOMETERS = 0.00002
const ALL: Interval = [LOWEST, HIGHEST]

export function among(attribute: string, codes: readonly string[], operator = '='): string {
  return `${attribute}:${operator}[${codes.map(tokensOf).join(',')}]`
}

/** Its alternatives, or undefined if the server cannot say it. The server has no "not" of its own. */
function compileLiteral(index: IndexDefinition, { condition, negated }: Literal): string[] | undefined {
  const field = valueField(index, condition.field)
  const isNull = (operator: string): string => `${Attribute.nulls}:${operator}${nullMark(field.name)}`
  if (condition.type === 'null') return [isNull(negated ? '!=' : '=')]
  if (condition.type === 'substring') return undefined
  if (condition.type === 'near') {
    const { point, meters } = condition
    const numbers = [point.lat, point.lng, Math.max(LEAST_KILOMETERS, Math.min(meters / 1000, 1e5))]
    return negated ? undefined : [`${Attribute.code(field)}:(${numbers.map((each) => each.toFixed(9)).join(',')} km)`]
  }
  const values = equalTo(condition)
  if (values && hasCode(field)) return [among(Attribute.code(field), values.map(codeOf), negated ? '!=' : '=')]
  if (field.type === 'text' || (negated && field.list)) return undefined
  const intervals = intervalsOf(condition, ALL, integerOf)
  if (!intervals) return undefined
  const ranges = (negated ? complementOf(intervals, ALL) : intervals).map(([from, to]) =>
    from === to ? from : `${from}..${to}`,
  )
  return [`${Attribute.range(field)}:[${ranges.join(',')}]`, ...(negated ? [isNull('=')] : [])]
}

export function canFilter(index: IndexDefinition, filter: Filter, taken: readonly Filter[]): boolean {
  const size = (literal: Literal): number => compileLiteral(index, literal)?.length ?? Number.POSITIVE_INFINITY
  // A negation is two conditions at most.
  const used = taken.flatMap(literalsOf).reduce((sum, { negated }) => sum + (negated ? 2 : 1), 0)
  return literalsOf(filter).reduce((sum, literal) => sum + size(literal), used) <= MOST_CONDITIONS
}

/** For a filter in normal form that `canFilter`. Values are sent as codes and integers, so there is nothing to escape. */
export function compileFilter(index: IndexDefinition, filter: Filter): string {
  const literal = literalOf(filter)
  const parts =
    'filters' in filter
      ? filter.filters.map((part) => compileFilter(index, part))
      : literal && compileLiteral(index, literal)
  if (!parts?.length) return `${Attribute.nulls}:=none`
  return parts.length === 1 ? parts.join('') : `(${parts.join(filter.type === 'and' ? ' && ' : ' || ')})`
}

/** The application's own filter, in brackets that it cannot close. */
export function bracketed(own: unknown): string[] {
  const text = String(own ?? '').trim()
  let depth = 0
  for (const [bracket] of text.replace(/`[^`]*`/g, '').matchAll(/[()`]/g)) {
    if (depth >= 0) depth += bracket === '(' ? 1 : bracket === ')' ? -1 : Number.NaN
  }
  if (depth === 0) return text ? [`(${text})`] : []
  throw new InvalidQueryError(
    'INVALID_VALUE',
    'The brackets or backticks of "filter_by" do not pair up. Close each of them.',
  )
}
