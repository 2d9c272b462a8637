import type { HelpField } from '@typeorm-scout/query'
import type { Exposure } from '../exposure.js'
import type { HttpLimits } from '../limits.js'
import { DEFAULT_FACET_VALUES, DEFAULT_PER_PAGE, OWN_PARAMETERS } from '../routes.js'
import { listOf, oneOfNames, type Schema, STRING } from './schemas.js'

export function parameter(name: string, description: string, schema: Schema): Schema {
  return { name, in: 'query', description, schema, ...(schema.type === 'array' && { style: 'form', explode: false }) }
}

export function count(maximum: number, usual: number): Schema {
  return { type: 'integer', minimum: 1, maximum, default: Math.min(usual, maximum) }
}

/** A list of names that commas separate. An enum must have a member, so without names there is no parameter. */
export function namesParameter(name: string, description: string, names: readonly string[]): Schema[] {
  return names.length > 0 ? [parameter(name, description, listOf(oneOfNames(names)))] : []
}

export function textParameter(limits: HttpLimits): Schema {
  return parameter('q', 'The words to find. Blank matches every row.', { type: 'string', maxLength: limits.text })
}

export function pageParameters(limits: HttpLimits): Schema[] {
  return [
    parameter('page', `Pages go through the first ${limits.depth} hits.`, { type: 'integer', minimum: 1, default: 1 }),
    parameter('perPage', 'The hits on a page.', count(limits.perPage, DEFAULT_PER_PAGE)),
  ]
}

export function fieldsFor(use: 'filterable' | 'sortable', { filters }: Exposure): HelpField[] {
  return [...filters.values()].filter((field) => field[use])
}

export function filterParameters(exposure: Exposure): Schema[] {
  const fields = fieldsFor('filterable', exposure)
  if (fields.length === 0) return []
  const own = fields.filter(({ name }) => !OWN_PARAMETERS.includes(name) && name !== 'sort')
  return [
    ...own.map((field) => parameter(field.name, filterHelp(field), STRING)),
    parameter('where', `A search string, such as \`not ${fields[0]?.name}:x\`, over the same fields.`, STRING),
  ]
}

function filterHelp({ type, values }: HelpField): string {
  const kind = values ? `One of ${values.join(', ')}` : `A ${type === 'geo' ? 'point' : type}`
  const range = type === 'number' || type === 'date' ? ' Put (gt), (ge), (lt) or (le) in front for a range.' : ''
  return `${kind}, or several with commas.${range} A leading ! negates, and (null) is null.`
}

export function orderParameters(exposure: Exposure): Schema[] {
  const orders = fieldsFor('sortable', exposure).flatMap(({ name }) => [name, `-${name}`])
  return namesParameter('sort', 'A leading - sorts downwards. The default is relevance.', orders)
}

export function facetParameters(exposure: Exposure, limits: HttpLimits): Schema[] {
  const names = fieldsFor('filterable', exposure).map(({ name }) => name)
  if (names.length === 0) return []
  return [
    ...namesParameter('facets', 'The fields whose values are counted.', names),
    parameter('facetLimit', 'The most values of one facet.', count(limits.facetValues, DEFAULT_FACET_VALUES)),
  ]
}
