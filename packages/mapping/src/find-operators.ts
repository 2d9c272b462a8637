import { and, type Filter, not, or } from '@typeorm-scout/query'
import type { FindOperator } from 'typeorm'
import type { FieldConditions } from './conditions.js'

/** The rows for which SQL finds a condition true, and those for which it finds it false. With null it may be neither. */
interface Verdict {
  readonly yes: Filter
  readonly no: Filter
}

const COMPARISONS = {
  equal: '=',
  lessThan: '<',
  lessThanOrEqual: '<=',
  moreThan: '>',
  moreThanOrEqual: '>=',
  between: 'between',
  in: 'in',
  any: 'in',
  arrayOverlap: 'in',
} as const

const IN_SQL = 'Use it in whereSearchable((qb) => qb.where({ ... })), which runs in SQL.'

/** By its mark, since the application may have another copy of TypeORM. JSON cannot carry a symbol. */
export function isFindOperator(value: unknown): value is FindOperator<unknown> {
  const mark: unknown = Object(value)['@instanceof']
  return mark === Symbol.for('FindOperator') || mark === Symbol.for('EqualOperator')
}

/** The filter for a value or an operator in TypeORM's find conditions. */
export function findFilterOf(field: FieldConditions, isList: boolean, value: unknown): Filter {
  return verdictOf(field, isList, value).yes
}

function verdictOf(field: FieldConditions, isList: boolean, given: unknown): Verdict {
  const unlessNull = (yes: Filter): Verdict => ({ yes, no: and([not(yes), field.of('!=', null)]) })
  if (Array.isArray(given)) throw field.invalid('a list is not a condition. To match any of its values, use In([...]).')
  if (!isFindOperator(given)) return unlessNull(field.of('=', given))
  const { type, value, child } = given
  const inner = (each: unknown): Verdict => verdictOf(field, isList, each)
  const parts = (): unknown[] => (Array.isArray(value) ? value : [value])
  switch (type) {
    case 'isNull':
      return { yes: field.of('=', null), no: field.of('!=', null) }
    case 'not': {
      // SQL asks for an element that differs, which an index of the elements cannot tell.
      if (isList && child?.type !== 'isNull' && value !== null)
        throw field.invalid(
          `it is a list, and Not() is ambiguous there. For rows with no such element, use whereNot().`,
        )
      const { yes, no } = inner(child ?? value)
      return { yes: no, no: yes }
    }
    case 'and':
    case 'or': {
      if (isList && type === 'and')
        throw field.invalid(`it is a list, and the index cannot tell whether one element meets all of And(). ${IN_SQL}`)
      const verdicts = parts().map(inner)
      const [forYes, forNo] = type === 'and' ? [and, or] : [or, and]
      return { yes: forYes(verdicts.map(({ yes }) => yes)), no: forNo(verdicts.map(({ no }) => no)) }
    }
    case 'arrayContains':
      return unlessNull(and(parts().map((element) => field.of('=', element))))
    case 'like':
    case 'ilike':
      return unlessNull(patternFilter(field, type, value))
    case 'raw':
    case 'jsonContains':
    case 'arrayContainedBy':
      throw field.invalid(`a search engine cannot run ${type[0]?.toUpperCase()}${type.slice(1)}(). ${IN_SQL}`)
    default: {
      if (!Object.hasOwn(COMPARISONS, type))
        throw field.invalid(`Scout does not know the operator "${type}". ${IN_SQL}`)
      const yes = field.of(COMPARISONS[type], value)
      return parts().length === 0 ? { yes, no: not(yes) } : unlessNull(yes)
    }
  }
}

function patternFilter(field: FieldConditions, type: 'like' | 'ilike', pattern: unknown): Filter {
  const [, before, escaped, after] =
    (typeof pattern === 'string' && /^(%*)((?:[^%_\\]|\\.)*)(%*)$/s.exec(pattern)) || []
  const text = escaped?.replace(/\\(.)/gs, '$1')
  if (before || after)
    return field.of(before && (after || !text) ? 'contains' : before ? 'endsWith' : 'startsWith', text)
  if (text !== undefined && type === 'like') return field.of('=', text)
  throw field.invalid(
    `a pattern here must be "text%", "%text" or "%text%", with \\ before a plain % or _. For another, use whereSearchable((qb) => qb.where({ ... })).`,
  )
}
