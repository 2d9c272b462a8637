import type { IndexDefinition, ValueFieldDefinition } from '@typeorm-scout/contract'
import type { Condition, Filter, Scalar } from '@typeorm-scout/query'
import { valueField } from '@typeorm-scout/server-kit'
import { type Bind, literal, nearSql } from '@typeorm-scout/sql'
import { fold } from '@typeorm-scout/text'
import { foldedName, jsonOf, storable } from './documents.js'

/** Up to so many values are looked up in the index on `fields`. */
const MOST_LOOKUPS = 50

export function member(name: string, operator: '->' | '->>'): string {
  return `(fields ${operator} ${literal('postgres', name)})`
}

/** A stored text as a value that compares and sorts as it does on every engine. */
export function typed({ type }: ValueFieldDefinition, text: string): string {
  return type === 'text' || type === 'boolean' ? `(${text} COLLATE "C")` : `CAST(${text} AS numeric)`
}

/** The elements of a list, as a table `v` with the column `v`. A value of an earlier type has none. */
export function elements(name: string): string {
  return `jsonb_array_elements_text(CASE WHEN jsonb_typeof(${member(name, '->')}) = 'array' THEN ${member(name, '->')} END) v(v)`
}

function someValue(field: ValueFieldDefinition, name: string, test: (text: string) => string): string {
  return field.list ? `EXISTS (SELECT 1 FROM ${elements(name)} WHERE ${test('v')})` : `(${test(member(name, '->>'))})`
}

function textOf(value: Scalar): string {
  return typeof value === 'string' ? storable(value) : jsonOf(value)
}

function among(field: ValueFieldDefinition, values: readonly Scalar[], bind: Bind): string {
  if (values.length > MOST_LOOKUPS) {
    const listed = `SELECT ${typed(field, 'w')} FROM jsonb_array_elements_text(CAST(${bind(JSON.stringify(values.map(textOf)))} AS jsonb)) w(w)`
    return someValue(field, field.name, (text) => `${typed(field, text)} IN (${listed})`)
  }
  const has = (value: Scalar): string =>
    `fields @> CAST(${bind(`{${JSON.stringify(field.name)}:${field.list ? `[${jsonOf(value)}]` : jsonOf(value)}}`)} AS jsonb)`
  return `(${values.map(has).join(' OR ') || 'FALSE'})`
}

function compileCondition(field: ValueFieldDefinition, condition: Condition, bind: Bind): string {
  const { name } = field
  const bound = (value: Scalar): string => typed(field, `CAST(${bind(textOf(value))} AS text)`)
  switch (condition.type) {
    case 'null':
      return `${member(name, '->')} IS NULL`
    case 'in':
      return among(field, condition.values, bind)
    case 'compare':
      if (condition.operator === '=') return among(field, [condition.value], bind)
      return someValue(field, name, (text) => `${typed(field, text)} ${condition.operator} ${bound(condition.value)}`)
    case 'between':
      return someValue(
        field,
        name,
        (text) => `${typed(field, text)} BETWEEN ${bound(condition.min)} AND ${bound(condition.max)}`,
      )
    case 'substring': {
      const { operator, value } = condition
      const pattern = `${operator === 'startsWith' ? '' : '%'}${storable(fold(value)).replace(/[!%_]/g, '!$&')}${operator === 'endsWith' ? '' : '%'}`
      return someValue(field, foldedName(name), (text) => `${text} LIKE ${bind(pattern)} ESCAPE '!'`)
    }
    case 'near': {
      const part = (place: number): string => `CAST(${member(name, '->')} ->> ${place} AS float8)`
      return `(${nearSql(part(0), part(1), condition.point, condition.meters)})`
    }
  }
}

/** A condition may be null where it is false, so a negation asks whether it is not true. */
export function compileFilter(index: IndexDefinition, filter: Filter, bind: Bind): string {
  switch (filter.type) {
    case 'and':
    case 'or': {
      const parts = filter.filters.map((part) => compileFilter(index, part, bind))
      return `(${parts.join(` ${filter.type.toUpperCase()} `) || String(filter.type === 'and')})`
    }
    case 'not':
      return `((${compileFilter(index, filter.filter, bind)}) IS NOT TRUE)`
    default:
      return compileCondition(valueField(index, filter.field), filter, bind)
  }
}
