import { chunksOf } from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import type { Json } from '@typeorm-scout/server-kit'
import { fold } from '@typeorm-scout/text'
import { Field } from './schema.js'
import { encodeValue } from './values.js'

const BOUNDS = { '>': 'gt', '>=': 'gte', '<': 'lt', '<=': 'lte' }
// The server's default for index.max_terms_count.
const MOST_TERMS = 65_536
// Points are stored to about a centimetre, and a distance may not be 0.
const LEAST_METERS = 0.02

export function anyOf(queries: readonly Json[]): Json {
  if (queries.length < 2) return queries[0] ?? { match_none: {} }
  return { bool: { should: queries, minimum_should_match: 1 } }
}

export function amongTerms(field: string, terms: readonly unknown[]): Json {
  return anyOf(chunksOf(terms, MOST_TERMS).map((chunk) => ({ terms: { [field]: chunk } })))
}

export function compileFilter(filter: Filter): Json {
  switch (filter.type) {
    case 'and':
      return { bool: { filter: filter.filters.map(compileFilter) } }
    case 'or':
      return anyOf(filter.filters.map(compileFilter))
    case 'not':
      return { bool: { must_not: compileFilter(filter.filter) } }
    case 'null':
      return { bool: { must_not: { exists: { field: Field.value(filter.field) } } } }
    case 'compare': {
      const [field, value] = [Field.value(filter.field), encodeValue(filter.value)]
      return filter.operator === '='
        ? { term: { [field]: value } }
        : { range: { [field]: { [BOUNDS[filter.operator]]: value } } }
    }
    case 'in':
      return amongTerms(Field.value(filter.field), filter.values.map(encodeValue))
    case 'between':
      return { range: { [Field.value(filter.field)]: { gte: encodeValue(filter.min), lte: encodeValue(filter.max) } } }
    case 'substring': {
      const literal = fold(filter.value).replace(/[\\*?]/g, '\\$&')
      const pattern = `${filter.operator === 'startsWith' ? '' : '*'}${literal}${filter.operator === 'endsWith' ? '' : '*'}`
      return { wildcard: { [Field.folded(filter.field)]: pattern } }
    }
    case 'near': {
      const { point, meters } = filter
      return {
        geo_distance: {
          distance: Math.max(LEAST_METERS, Math.min(meters, 1e8)),
          [Field.value(filter.field)]: { lat: point.lat, lon: point.lng },
        },
      }
    }
  }
}
