import { and, type Condition, type Filter, not, or } from '@typeorm-scout/query'

/** The same filter, with `not` only directly above conditions. An empty `and` or `or` can only be all of it. */
export function normalForm(filter: Filter, negated = false): Filter {
  switch (filter.type) {
    case 'not':
      return normalForm(filter.filter, !negated)
    case 'and':
    case 'or': {
      const parts = filter.filters.map((part) => normalForm(part, negated))
      const [combine, deciding] = (filter.type === 'and') !== negated ? [and, 'or'] : [or, 'and']
      const decided = parts.find((part) => part.type === deciding && 'filters' in part && part.filters.length === 0)
      return decided ?? combine(parts)
    }
    default:
      if (isImpossible(filter)) return negated ? and([]) : or([])
      return negated ? not(filter) : filter
  }
}

function isImpossible(condition: Condition): boolean {
  if (condition.type === 'in') return condition.values.length === 0
  return condition.type === 'between' && typeof condition.min !== 'string' && condition.min > condition.max
}

export interface Literal {
  readonly condition: Condition
  readonly negated: boolean
}

/** Undefined for an `and` or an `or`. */
export function literalOf(filter: Filter): Literal | undefined {
  const inner = filter.type === 'not' ? filter.filter : filter
  if (inner.type === 'and' || inner.type === 'or' || inner.type === 'not') return undefined
  return { condition: inner, negated: filter.type === 'not' }
}

/** The conditions of a filter in normal form. */
export function literalsOf(filter: Filter): Literal[] {
  return 'filters' in filter ? filter.filters.flatMap(literalsOf) : [literalOf(filter) ?? []].flat()
}

/** The parts that must all hold. */
export function conjunctsOf(filter: Filter | undefined): readonly Filter[] {
  const normal = filter && normalForm(filter)
  return normal === undefined ? [] : normal.type === 'and' ? normal.filters : [normal]
}
