import {
  choices,
  InvalidQueryError,
  invalidArgument,
  requireCapability,
  show,
  type TextFieldDefinition,
  wholeNumber,
} from '@typeorm-scout/contract'
import { fieldFor, type Schema } from '@typeorm-scout/mapping'
import { type HighlightOptions, markupOf } from '../search/highlighting.js'
import type { Changes, SearchState } from '../search/state.js'
import type { SearchSource } from '../sources/search-source.js'
import { weightedFields, weightOf } from './arguments.js'

// The Builder's methods that name fields.

const DEFAULT_FACET_VALUES = 100

function inFields(fields: SearchState['fields']): Changes {
  if (fields.length === 0) throw invalidArgument('No field is left to search in. Keep at least one.')
  return { fields }
}

export function onlyFields({ schema }: SearchSource, state: SearchState, fields: unknown): Changes {
  return inFields(weightedFields(fields).map(([name, weight]) => textField(schema, name, weight, state.fields)))
}

export function moreFields(source: SearchSource, state: SearchState, fields: unknown): Changes {
  requireCapability(source, 'anyField')
  const added = weightedFields(fields).map(([name, weight = 1]) => ({
    name: String(name),
    weight: weightOf(name, weight),
  }))
  return inFields([...new Map([...state.fields, ...added].map((field) => [field.name, field])).values()])
}

export function fewerFields({ schema }: SearchSource, state: SearchState, fields: unknown): Changes {
  const names = [fields].flat().map((name) => textField(schema, name, undefined, state.fields).name)
  return inFields(state.fields.filter(({ name }) => !names.includes(name)))
}

export function sortedBy({ schema }: SearchSource, { sort }: SearchState, name: unknown, direction: unknown): Changes {
  const field = fieldFor(schema, 'sort', name).name
  return { sort: [...sort, { by: 'field', field, direction: directionOf(direction) }] }
}

export function withFacets({ schema }: SearchSource, state: SearchState, args: readonly unknown[]): Changes {
  const [names, options] = splitOptions<{ limit?: number }>(args)
  const limit = wholeNumber('The facet limit', options.limit ?? DEFAULT_FACET_VALUES, 1)
  const added = names.map((name) => {
    const field = fieldFor(schema, 'facet', name)
    if (field.type === 'geo') throw invalidArgument(`"${field.name}" is a point, which has no facets. Use whereNear().`)
    return { field: field.name, limit }
  })
  return { facets: [...new Map([...state.facets, ...added].map((facet) => [facet.field, facet])).values()] }
}

export function withHighlights({ schema }: SearchSource, args: readonly unknown[]): Changes {
  const [names, options] = splitOptions<HighlightOptions>(args)
  const fields = names.map((name) => textField(schema, name).name)
  return { highlight: { fields: fields.length > 0 ? fields : undefined, ...markupOf(options) } }
}

function directionOf(direction: unknown): 'asc' | 'desc' {
  const word = String(direction).trim().toLowerCase()
  if (word === 'asc' || word === 'desc') return word
  throw invalidArgument(`The direction is ${show(direction)}. Give "asc" or "desc".`)
}

/** A searched field, with its declared weight unless another is given. */
function textField(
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

function splitOptions<Options>(args: readonly unknown[]): [names: unknown[], options: Partial<Options>] {
  const last = args.at(-1)
  const hasOptions = typeof last === 'object' && last !== null && !Array.isArray(last)
  return hasOptions ? [args.slice(0, -1).flat(), last] : [args.flat(), {}]
}
