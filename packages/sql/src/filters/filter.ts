import type { Condition, Filter, GeoPoint } from '@typeorm-scout/query'
import { allOf, anyOf, NEVER, negated, numeral } from '../dialects/conditions.js'
import type { SqlField, Values } from './field.js'
import { exists } from './joins.js'
import { like } from './like.js'
import type { Statement } from './statement.js'

const EARTH_RADIUS = 6_371_008.8
const RADIANS = Math.PI / 180

/** Each condition is true or false, and never null, so NOT is its exact complement. */
export function compileFilter(s: Statement, root: string, fieldOf: (name: string) => SqlField, filter: Filter): string {
  const compile = (part: Filter): string => compileFilter(s, root, fieldOf, part)
  if (filter.type === 'and') return allOf(filter.filters.map(compile))
  if (filter.type === 'or') return anyOf(filter.filters.map(compile))
  if (filter.type === 'not') return negated(compile(filter.filter))
  const field = fieldOf(filter.field)
  if (filter.type === 'near' || field.definition.type === 'geo') {
    const { lat, lng, ...joined } = field.point(s, root)
    const present = [`${lat} IS NOT NULL`, `${lng} IS NOT NULL`]
    if (filter.type !== 'near') return negated(exists(joined, allOf(present)))
    return exists(joined, allOf([...present, nearSql(lat, lng, filter.point, filter.meters)]))
  }
  const values = field.values(s, root)
  const present = `${values.raw} IS NOT NULL`
  if (filter.type !== 'null') return exists(values, allOf([present, test(s, values, filter)]))
  return values.from.length === 0 ? `${values.raw} IS NULL` : negated(exists(values, present))
}

function test(
  s: Statement,
  { raw, operand }: Values,
  condition: Exclude<Condition, { type: 'null' | 'near' }>,
): string {
  switch (condition.type) {
    case 'compare':
      return condition.operator === '='
        ? operand.among([condition.value])
        : operand.compare(condition.operator, condition.value)
    case 'in':
      return condition.values.length > 0 ? operand.among(condition.values) : NEVER
    case 'between':
      return allOf([operand.compare('>=', condition.min), operand.compare('<=', condition.max)])
    case 'substring':
      return like(s, s.dialect.folded(s, s.dialect.text(raw)), condition.operator, s.dialect.needle(condition.value))
  }
}

/** The haversine formula, solved so that the database needs no inverse sine. */
export function nearSql(lat: string, lng: string, center: GeoPoint, meters: number): string {
  const half = (value: string, from: number): string =>
    `POWER(SIN((${value} - (${numeral(from)})) * ${RADIANS / 2}), 2)`
  const chord = `${half(lat, center.lat)} + COS(${lat} * ${RADIANS}) * ${numeral(Math.cos(center.lat * RADIANS))} * ${half(lng, center.lng)}`
  const angle = meters / EARTH_RADIUS
  return `${chord} <= ${angle >= Math.PI ? 2 : numeral(Math.sin(angle / 2) ** 2)}`
}
