// A user's texts as a filter on one field. The field's type decides what they mean.

import { choices, type InvalidQueryError, invalidArgument, show, toScalar } from '@typeorm-scout/contract'
import { type Column, FieldConditions, kindOf, type ValueField } from '@typeorm-scout/mapping'
import { type FieldNode, type Filter, or, type QueryOperator } from '@typeorm-scout/query'
import type { Dates } from './dates.js'
import { invalidQueryOption, type Validator } from './options.js'
import type { Vocabulary } from './vocabulary.js'

export type Test = Pick<FieldNode, 'operator' | 'values'>

/** A value as a range, since a date is one. */
interface Span {
  readonly start: unknown
  readonly end: unknown
}

const EXPECTED = {
  text: 'a text',
  number: 'a number, or a range such as 10..50',
  bigint: 'a whole number, or a range such as 10..50',
  boolean: 'true or false',
  date: 'a date such as 2024-03-31, "Mar 2024" or today',
  geo: 'a latitude, a longitude and a distance, such as 48.86,2.35,5km',
}
const METERS = new Map(Object.entries({ '': 1, m: 1, km: 1000, mi: 1609.344 }))

function byName<V>(record: Readonly<Record<string, V>> | undefined, name: string): V | undefined {
  return record && Object.hasOwn(record, name) ? record[name] : undefined
}

/** What a field's `values` option makes of some texts. */
export function mapped({ options }: Vocabulary, name: string, values: Test['values']): (string | null)[] {
  const known = Object.entries(byName(options.values, name) ?? {})
  return values.flatMap((value) => {
    const found =
      known.find(([typed]) => typed === value) ?? known.find(([typed]) => typed.toLowerCase() === value?.toLowerCase())
    return found ? [found[1]].flat().map((each) => (each === null ? null : String(each))) : value
  })
}

/** The output of a field's validator, if it has one. */
export function validated(
  owner: Vocabulary,
  option: 'validate' | 'validateList',
  name: string,
  value: unknown,
): unknown {
  const validator: Validator | undefined = byName(owner.options[option], name)
  const result = validator ? validator['~standard'].validate(value) : { value }
  if (result instanceof Promise)
    throw invalidQueryOption(`"${option}" has an async validator for "${name}". Give one that answers at once.`)
  const [issue] = result.issues ?? []
  if (issue)
    throw invalidArgument(
      `"${name}" does not take ${option === 'validate' ? show(value) : 'these values'}: ${issue.message}`,
    )
  return result.value
}

/** The ways to read a text as two bounds: `10..50`, `10~50`, `10-50`. A side that is empty or `*` is open. */
function* rangesIn(text: string): Generator<[string | undefined, string | undefined]> {
  const bound = (part: string): string | undefined => (/^\s*\*?\s*$/.test(part) ? undefined : part)
  for (const { 0: sign, index } of text.length > 130 ? [] : text.matchAll(/\.\.|[~–-]/g)) {
    const [low, high] = [bound(text.slice(0, index)), bound(text.slice(index + sign.length))]
    if (sign === '-' ? low && high : low || high) yield [low, high]
  }
}

export class FieldTests {
  readonly #owner: Vocabulary
  readonly #field: ValueField
  readonly #column: Column | undefined
  readonly #conditions: FieldConditions
  readonly #dates: Dates
  readonly #loose: boolean

  constructor(owner: Vocabulary, field: ValueField, dates: Dates, loose: boolean) {
    const column = owner.column(field.name)
    this.#owner = owner
    this.#field = field
    this.#column = column
    this.#conditions = new FieldConditions({ ...owner.schema, values: new Map([[field.name, field]]) }, field.name)
    this.#dates = dates
    this.#loose =
      loose && field.type === 'text' && !(column && (column.enum || column.isPrimary || kindOf(column) === 'uuid'))
  }

  /** Validates the values as one list. A range stays a text in it. */
  checkList(values: Test['values']): void {
    const { name } = this.#field
    if (!byName(this.#owner.options.validateList, name)) return
    const typed = values.map((value) => (value === null ? null : (this.#typed(value)?.start ?? value)))
    validated(this.#owner, 'validateList', name, typed)
  }

  /** Validates those values that are of the field's type. */
  checkEach(values: Test['values']): void {
    if (!byName(this.#owner.options.validate, this.#field.name)) return
    for (const value of values) if (value !== null) this.#checked(value)
  }

  filter(operator: Exclude<QueryOperator, 'all'>, texts: readonly string[]): Filter {
    if (this.#field.type === 'geo') return this.#near(operator, texts)
    switch (operator) {
      case '=':
        return this.#loose ? this.filter('contains', texts) : this.#among(texts)
      case 'between':
        if (texts.length !== 2) throw invalidArgument(`"between" on "${this.#field.name}" takes two values.`)
        return this.#between(this.#span(texts[0] ?? ''), this.#span(texts[1] ?? ''))
      case 'contains':
      case 'startsWith':
      case 'endsWith':
        return or(texts.map((text) => this.#substring(operator, text)))
      default:
        return or(texts.map((text) => this.#compare(operator, this.#span(text))))
    }
  }

  #among(texts: readonly string[]): Filter {
    const spans = texts.map((text) => this.#checked(text))
    const ranges = texts.flatMap((text, place) => (spans[place] ? [] : this.#range(text)))
    const single = spans.filter((span) => span !== undefined)
    if (this.#field.type === 'date') return or([...single.map((span) => this.#between(span, span)), ...ranges])
    const values = single.map(({ start }) => start)
    const equal = values.length === 1 ? this.#conditions.of('=', values[0]) : this.#conditions.of('in', values)
    return or([...(values.length > 0 || ranges.length === 0 ? [equal] : []), ...ranges])
  }

  #range(text: string): Filter {
    const canRange = ['number', 'bigint', 'date'].includes(this.#field.type)
    for (const [low, high] of canRange ? rangesIn(text) : []) {
      if ([low, high].some((bound) => bound !== undefined && !this.#typed(bound))) continue
      if (low !== undefined && high !== undefined) return this.#between(this.#span(low), this.#span(high))
      return this.#compare(low === undefined ? '<=' : '>=', this.#span(low ?? high ?? ''))
    }
    throw this.#wrong(text)
  }

  // A date skips the column's transformer, which may expect any class.
  #between({ start }: Span, { end }: Span): Filter {
    const { name: field, type } = this.#field
    return type === 'date'
      ? { type: 'between', field, min: Number(start), max: Number(end) }
      : this.#conditions.of('between', [start, end])
  }

  #compare(operator: '>' | '>=' | '<' | '<=', { start, end }: Span): Filter {
    const { name: field, type } = this.#field
    const value = operator === '>' || operator === '<=' ? end : start
    return type === 'date'
      ? { type: 'compare', field, operator, value: Number(value) }
      : this.#conditions.of(operator, value)
  }

  /** On a date, `2013-05*` is that month and `20*` that century. */
  #substring(operator: 'contains' | 'startsWith' | 'endsWith', text: string): Filter {
    const { name, type } = this.#field
    if (type === 'date' && operator === 'startsWith') {
      const start = text.replace(/[-/.:\s]$/, '')
      const [first, last] = /^\d{1,3}$/.test(start) ? [start.padEnd(4, '0'), start.padEnd(4, '9')] : [start, start]
      return this.#between(this.#span(first), this.#span(last))
    }
    if (type !== 'text')
      throw invalidArgument(`"${name}" is no text, so it has no parts to match. It takes ${EXPECTED[type]}.`)
    return this.#conditions.of(operator, validated(this.#owner, 'validate', name, text))
  }

  #near(operator: QueryOperator, texts: readonly string[]): Filter {
    const [lat, lng] = texts.map((text) => toScalar('number', text))
    const [, distance, unit = ''] = texts[2]?.toLowerCase().match(/^(\d{1,9}(?:\.\d{1,9})?) ?([a-z]{0,2})$/) ?? []
    const meters = Number(distance) * (METERS.get(unit) ?? Number.NaN)
    const isCircle = typeof lat === 'number' && typeof lng === 'number' && !Number.isNaN(meters)
    if (operator !== '=' || texts.length !== 3 || !isCircle) throw this.#wrong(texts.join())
    return this.#conditions.near({ lat, lng }, meters)
  }

  #typed(text: string): Span | undefined {
    const { type } = this.#field
    if (type === 'date') {
      const period = this.#dates.period(text, this.#column?.type === 'date')
      return period && { start: new Date(period.start), end: new Date(period.end) }
    }
    const members = type === 'text' && !this.#column?.transformer ? this.#column?.enum?.map(String) : undefined
    const member = (): string | undefined => members?.find((each) => each.toLowerCase() === text.toLowerCase())
    const scalar = members && !members.includes(text) ? member() : toScalar(type === 'geo' ? 'number' : type, text)
    // TypeORM has a bigint as a string, and so does its transformer.
    const value = typeof scalar === 'bigint' ? String(scalar) : scalar
    return value === undefined || value === Number.POSITIVE_INFINITY || value === Number.NEGATIVE_INFINITY
      ? undefined
      : { start: value, end: value }
  }

  #checked(text: string): Span | undefined {
    const span = this.#typed(text)
    const value = span && validated(this.#owner, 'validate', this.#field.name, span.start)
    return span && this.#field.type !== 'date' ? { start: value, end: value } : span
  }

  #span(text: string): Span {
    const span = this.#checked(text)
    if (span) return span
    throw this.#wrong(text)
  }

  #wrong(text: string): InvalidQueryError {
    const { name, type } = this.#field
    const members = type === 'text' ? this.#column?.enum?.map(String) : undefined
    const own = Object.keys(byName(this.#owner.options.values, name) ?? {})
    return invalidArgument(
      `"${name}" does not take ${show(text)}. ${members ? choices(text, 'Values', [...members, ...own]) : `Give ${EXPECTED[type]}.`}`,
    )
  }
}
