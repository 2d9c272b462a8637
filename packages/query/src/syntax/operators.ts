import { QuerySyntaxError, quoted } from './errors.js'
import type { Budget } from './limits.js'
import { matching, negation, type Pattern, type QueryNode, type QueryOperator, wildcardOperator } from './tree.js'

export interface NamedOperator {
  readonly operator: QueryOperator | 'like'
  readonly negated: boolean
}

const SPELLINGS: Readonly<Record<NamedOperator['operator'], string>> = {
  '=': '= == eq in any hasany',
  '>': '> gt',
  '>=': '>= ge gte',
  '<': '< lt',
  '<=': '<= le lte',
  between: 'between',
  all: 'all hasall',
  contains: 'contains',
  startsWith: 'startswith',
  endsWith: 'endswith',
  like: 'like ilike',
}

const OPERATORS = new Map<string, NamedOperator>([
  ...Object.entries(SPELLINGS).flatMap(([name, spellings]) =>
    spellings.split(' ').flatMap((spelling): [string, NamedOperator][] => {
      const operator = name as NamedOperator['operator']
      return [
        [spelling, { operator, negated: false }],
        [`not${spelling}`, { operator, negated: true }],
      ]
    }),
  ),
  ...['!=', '<>', 'ne', 'neq', 'nin'].map((spelling) => [spelling, { operator: '=', negated: true }] as const),
  ['!', { operator: 'contains', negated: true }],
])

/** A keyword whatever its case and separators: `andOr`, `and_or`, `AND OR`. */
export function keywordOf(text: string): string {
  return text.length > 20 ? '' : text.toLowerCase().replace(/[\s_$-]/g, '')
}

/** The operators of JSON and URL filters. */
export function operatorNamed(name: unknown): NamedOperator | undefined {
  return typeof name === 'string' ? OPERATORS.get(keywordOf(name)) : undefined
}

/** A `%` at either end is a wildcard. */
export function likePattern(text: string | null): Pattern {
  const before = text?.startsWith('%') ?? false
  const rest = text?.slice(Number(before))
  const after = rest?.endsWith('%') ?? false
  return { operator: wildcardOperator(before, after), value: (after ? rest?.slice(0, -1) : rest) ?? null }
}

export function tested(
  budget: Budget,
  field: string,
  { operator, negated }: NamedOperator,
  values: readonly (string | null)[],
): QueryNode {
  const wanted = operator === 'between' ? 'two values' : 'a value'
  if (operator === 'between' ? values.length !== 2 : values.length === 0 && operator !== '=' && operator !== 'all')
    throw new QuerySyntaxError(`"${operator}" on ${quoted(field)} takes ${wanted}, and has ${values.length}.`)
  budget.clause(undefined, operator === '=' || operator === 'between' ? 1 : Math.max(1, values.length))
  const node: QueryNode =
    operator === 'like' ? matching(field, values.map(likePattern)) : { type: 'field', field, operator, values }
  return negated ? negation(node) : node
}

/** A plain value as text. Undefined for anything else. */
export function textOf(value: unknown): string | undefined {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? undefined : value.toISOString()
  return ['string', 'number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined
}
