import { show, WORK } from '@typeorm-scout/contract'
import type { Builder, FilterBuilder } from '@typeorm-scout/core'
import { adaptQuery, parseSearchString } from '@typeorm-scout/query'
import type { Exposure } from '../exposure.js'
import type { HttpLimits } from '../limits.js'
import type { Plain } from '../record.js'
import { fromClient, invalid, tooMuch } from '../refusal.js'

type Condition = (group: FilterBuilder<Plain>) => FilterBuilder<Plain>

const PATTERNS = ['contains', 'startsWith', 'endsWith']
const COMPARISON = /^([^<>=!:]+)(<=|>=|!=|<|>|=)(.+)$/s

/** All of the outer list must hold, and one of each inner list. */
function groupsOf(name: string, given: unknown): string[][] {
  return [given || []].flat().map((group) =>
    [group].flat().map((text) => {
      if (typeof text === 'string') return text
      throw invalid(`"${name}" has ${show(text)}. Give texts, or lists of texts.`)
    }),
  )
}

function facetCondition(exposure: Exposure, text: string): Condition {
  const colon = text.indexOf(':')
  if (colon < 0) throw invalid(`The facet filter ${show(text)} has no colon. Give "field:value".`)
  const { name } = exposure.field('filterable', text.slice(0, colon))
  const value = text.slice(colon + 1)
  if (value.startsWith('-')) return (group) => group.whereNot(name, value.slice(1).replace(/^\\-/, '-'))
  return (group) => group.where(name, value.replace(/^\\-/, '-'))
}

function numericCondition(exposure: Exposure, text: string): Condition {
  const [, field = '', operator, value = ''] = COMPARISON.exec(text) ?? []
  if (!operator || value.trim() === '' || !Number.isFinite(Number(value)))
    throw invalid(`The numeric filter ${show(text)} is no comparison. Give one such as "price>=10".`)
  const { name, type } = exposure.field('filterable', field.trim())
  return (group) => group.where(name, operator as '=', type === 'date' ? Number(value) : value.trim())
}

/** Of a search string that is known to parse. */
function workOfConditions(text: string, limits: HttpLimits): number {
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0)
  return adaptQuery<number>(parseSearchString(text, { limits: { clauses: limits.conditions } }), {
    and: sum,
    or: sum,
    not: (count) => count,
    term: () => WORK.word,
    field: ({ operator, values }) =>
      operator === '=' ? WORK.condition : values.length * (PATTERNS.includes(operator) ? WORK.pattern : WORK.condition),
    relation: (_, count) => WORK.condition + count,
  })
}

/** Adds a request's `facetFilters`, `numericFilters` and `filters`, and tells what they cost. */
export function filtered(
  builder: Builder<Plain>,
  exposure: Exposure,
  params: Plain,
  limits: HttpLimits,
): { matching: Builder<Plain>; work: number } {
  const [facets, numbers] = [
    groupsOf('facetFilters', params.facetFilters),
    groupsOf('numericFilters', params.numericFilters),
  ]
  const count = [...facets, ...numbers].flat().length
  if (count > limits.conditions)
    throw tooMuch(`This search has ${count} conditions, and the most is ${limits.conditions}.`)
  const groups = [
    ...facets.map((group) => group.map((text) => facetCondition(exposure, text))),
    ...numbers.map((group) => group.map((text) => numericCondition(exposure, text))),
  ]
  const { filters = '' } = params
  if (typeof filters !== 'string') throw invalid(`"filters" is ${show(filters)}. Give a search string.`)
  const anyOf =
    (conditions: readonly Condition[]): Condition =>
    (group) =>
      conditions.reduce((alternatives, condition) => alternatives.orWhere(condition), group)
  const matching = fromClient(() =>
    groups
      .reduce((result, conditions) => result.where(anyOf(conditions)), builder)
      .usingSearchString(filters, exposure.queryOptions),
  )
  return { matching, work: count * WORK.condition + (filters ? workOfConditions(filters, limits) : 0) }
}
