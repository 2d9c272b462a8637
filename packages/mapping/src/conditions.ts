import { choices, EXPECTED, InvalidQueryError, messageOf, show, toPoint, toScalar } from '@typeorm-scout/contract'
import { type Filter, type GeoPoint, not, or, type Scalar } from '@typeorm-scout/query'
import type { Schema, ValueField } from './schema.js'

const OPERATORS = [
  '=',
  '!=',
  '>',
  '>=',
  '<',
  '<=',
  'in',
  'not in',
  'between',
  'contains',
  '!',
  'startsWith',
  'endsWith',
] as const

export type Operator = (typeof OPERATORS)[number]

const SPELLINGS = new Map<string, Operator>([
  ...OPERATORS.map((operator) => [operator.toLowerCase().replace(' ', ''), operator] as const),
  ['==', '='],
  ['<>', '!='],
])

function operatorOf(text: unknown): Operator | undefined {
  return typeof text === 'string' ? SPELLINGS.get(text.toLowerCase().replace(/[\s_]/g, '')) : undefined
}

const USES = {
  filter: ['filter', 'filterable', 'Filterable fields'],
  facet: ['count facets of', 'filterable', 'Filterable fields'],
  sort: ['sort', 'sortable', 'Sortable fields'],
} as const

/** The declared field of this name, or an error that lists the ones there are. */
export function fieldFor(schema: Schema, use: keyof typeof USES, name: unknown): ValueField {
  const [verb, option, label] = USES[use]
  const field = schema.values.get(name as string)
  if (field?.[option]) return field
  const known = [...schema.values.values()].filter((each) => each[option]).map((each) => each.name)
  throw new InvalidQueryError(
    'UNKNOWN_FIELD',
    `Cannot ${verb} ${schema.index.entity} by ${show(name)}. ${choices(name, label, known)} To use another, add it to "${option}".`,
  )
}

/** The filter for the arguments after the field in `where(field, ...)`. */
export function conditionOf(schema: Schema, name: unknown, args: readonly unknown[]): Filter {
  const condition = new FieldConditions(schema, name)
  if (args.length > 1) return condition.of(operatorOf(args[0]) ?? condition.unknownOperator(args[0]), args[1])
  const [value] = args
  if (!Array.isArray(value)) return condition.of('=', value)
  const operator = value.length === 2 ? operatorOf(value[0]) : undefined
  if (operator) return condition.of(operator, value[1])
  throw condition.invalid(
    `a list here must be [operator, value]. To match any of several values, use whereIn(). Operators: ${OPERATORS.join(', ')}.`,
  )
}

/** Builds checked conditions on one field. */
export class FieldConditions {
  readonly #entity: string
  readonly #field: ValueField

  constructor(schema: Schema, name: unknown) {
    this.#entity = schema.index.entity
    this.#field = fieldFor(schema, 'filter', name)
  }

  of(operator: Operator, value: unknown): Filter {
    const field = this.#field.name
    switch (operator) {
      case '=':
        return value === null
          ? { type: 'null', field }
          : { type: 'compare', field, operator, value: this.#scalar(value) }
      case '!=':
        return not(this.of('=', value))
      case '>':
      case '>=':
      case '<':
      case '<=':
        return { type: 'compare', field, operator, value: this.#bound(value) }
      case 'in': {
        const list = this.#list(value)
        const values = list.filter((each) => each !== null).map((each) => this.#scalar(each))
        const among: Filter = { type: 'in', field, values }
        return values.length < list.length ? or([among, { type: 'null', field }]) : among
      }
      case 'not in':
        return not(this.of('in', value))
      case 'between': {
        const bounds = this.#list(value)
        if (bounds.length !== 2)
          throw this.invalid(`"between" needs [lowest, highest], but got ${bounds.length} values.`)
        return { type: 'between', field, min: this.#bound(bounds[0]), max: this.#bound(bounds[1]) }
      }
      case 'contains':
      case 'startsWith':
      case 'endsWith':
        if (this.#field.type !== 'text')
          throw this.invalid(`"${operator}" is for text, and this is a ${this.#field.type} field. Use "=" or "in".`)
        if (typeof value !== 'string') throw this.invalid(`"${operator}" needs text, but got ${show(value)}.`)
        return { type: 'substring', field, operator, value }
      case '!':
        return not(this.of('contains', value))
    }
  }

  near(center: GeoPoint, meters: number): Filter {
    if (this.#field.type !== 'geo')
      throw this.invalid(`whereNear() needs a point. Declare it with types: { '${this.#field.name}': 'geo' }.`)
    const point = toPoint(center)
    if (!point)
      throw this.invalid(`the centre must be ${EXPECTED.geo}, with a latitude within 90 and a longitude within 180.`)
    const radius = toScalar('number', meters)
    if (typeof radius !== 'number' || radius < 0)
      throw this.invalid(`the radius is ${show(meters)}. Give meters, 0 or more.`)
    return { type: 'near', field: this.#field.name, point, meters: radius }
  }

  unknownOperator(operator: unknown): never {
    throw this.invalid(`there is no operator ${show(operator)}. ${choices(operator, 'Operators', OPERATORS)}`)
  }

  invalid(problem: string): InvalidQueryError {
    return new InvalidQueryError('INVALID_VALUE', `Cannot filter ${this.#entity} by "${this.#field.name}": ${problem}`)
  }

  #list(value: unknown): unknown[] {
    if (Array.isArray(value) || value instanceof Set) return [...value]
    throw this.invalid(`expected a list of values, but got ${show(value)}.`)
  }

  #bound(value: unknown): Scalar {
    if (value === null) throw this.invalid('null has no order. Use whereNull() or whereNotNull().')
    if (this.#field.type === 'boolean') throw this.invalid('a boolean has no range. Use "=".')
    return this.#scalar(value)
  }

  #scalar(value: unknown): Scalar {
    const { type } = this.#field
    if (value === undefined)
      throw this.invalid('the value is undefined. Pass null to match null, or use when() to leave the filter out.')
    if (type === 'geo') throw this.invalid('a point can only be used with whereNear() and whereNull().')
    let stored: unknown
    try {
      stored = this.#field.toStored(value)
    } catch (error) {
      throw this.invalid(`its transformer refused ${show(value)}: ${messageOf(error)}`)
    }
    const scalar = toScalar(type, stored)
    if (scalar === undefined) throw this.invalid(`expected ${EXPECTED[type]}, but got ${show(value)}.`)
    return scalar
  }
}
