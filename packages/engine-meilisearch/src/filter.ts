import { type IndexDefinition, literalsOf } from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import { Attribute, codeAttribute, codeOf, nullMark, pointField } from '@typeorm-scout/server-kit'
import { ID } from './schema.js'

// Points are stored to the millimetre.
const LEAST_METERS = 0.01

/** From 1.42 the server's parser goes 150 steps deep, and a pair of brackets takes four. */
const MOST_BRACKETS = 35

function depthOf(filter: Filter): number {
  return 'filters' in filter ? 1 + filter.filters.reduce((most, part) => Math.max(most, depthOf(part)), 0) : 0
}

export function canFilter(index: IndexDefinition, filter: Filter): boolean {
  if (depthOf(filter) > MOST_BRACKETS) return false
  return literalsOf(filter).every(({ condition: { type, field } }) =>
    type === 'near' ? field === pointField(index) : type !== 'substring',
  )
}

export function among(attribute: string, codes: readonly string[]): string {
  return `${attribute} IN [${codes.map((code) => `"${code}"`).join(',')}]`
}

/** Values are sent as codes, so there is nothing to escape. */
export function compileFilter(index: IndexDefinition, filter: Filter): string {
  const compile = (part: Filter): string => compileFilter(index, part)
  switch (filter.type) {
    case 'and':
      return filter.filters.length > 0 ? `(${filter.filters.map(compile).join(' AND ')})` : `${ID} EXISTS`
    case 'or':
      return filter.filters.length > 0 ? `(${filter.filters.map(compile).join(' OR ')})` : `${ID} NOT EXISTS`
    case 'not':
      return `NOT ${compile(filter.filter)}`
    case 'null':
      return `${Attribute.nulls} = ${nullMark(filter.field)}`
    case 'compare':
      return `${codeAttribute(index, filter.field)} ${filter.operator} ${codeOf(filter.value)}`
    case 'in':
      return among(codeAttribute(index, filter.field), filter.values.map(codeOf))
    case 'between':
      return `${codeAttribute(index, filter.field)} ${codeOf(filter.min)} TO ${codeOf(filter.max)}`
    case 'near': {
      const numbers = [filter.point.lat, filter.point.lng, Math.max(LEAST_METERS, Math.min(filter.meters, 1e8))]
      return `_geoRadius(${numbers.map((number) => number.toFixed(9)).join(', ')})`
    }
    case 'substring':
      throw new TypeError('A substring is for canFilter to hold back.')
  }
}
