// A natural order is kept as one more value field, whose texts sort by code point as the field's should naturally.
// So an engine needs to know no second way of comparing. The keys are stored, and so are part of the format.

import { type FieldValue, show, type ValueFieldDefinition } from '@typeorm-scout/contract'
import { fold } from '@typeorm-scout/text'
import { type Column, columnTypeName } from './columns.js'
import { kindOf } from './key-columns.js'

const ORDERS = ['binary', 'natural'] as const

/** `binary` goes by code point. `natural` ignores case and accents, and reads runs of digits as numbers. */
export type TextOrder = (typeof ORDERS)[number]

export function textOrderOf(given: unknown, fail: (problem: string) => Error): TextOrder {
  const order = given === undefined ? 'binary' : ORDERS.find((each) => each === String(given).trim().toLowerCase())
  if (order) return order
  throw fail(`"textOrder" is ${show(given)}. Give "binary" or "natural".`)
}

export type NaturalField = ValueFieldDefinition & { readonly naturalOrderOf: string }

/** The fields that hold the natural order of the sortable texts among some fields. */
export function naturalFieldsOf(order: TextOrder, fields: readonly ValueFieldDefinition[]): NaturalField[] {
  return fields
    .filter(({ type, sortable }) => order === 'natural' && type === 'text' && sortable)
    .map(({ name }) => ({
      name: `scout_natural_${name}`,
      type: 'text',
      list: false,
      sortable: true,
      naturalOrderOf: name,
    }))
}

/** A UUID, a time of day, and a key of days or bytes are texts of a fixed form, whose order is right as it is. */
export function hasFixedForm(column: Column | undefined): boolean {
  if (!column) return false
  const isKey = ['uuid', 'date', 'binary'].includes(kindOf(column) ?? '')
  return (
    isKey || (column.referencedColumn ?? column).generationStrategy === 'uuid' || /^time/.test(columnTypeName(column))
  )
}

/** Adds the values of the natural fields to those of the fields that they order. */
export function withNaturalKeys(
  fields: readonly NaturalField[],
  values: Record<string, FieldValue>,
): Record<string, FieldValue> {
  for (const { name, naturalOrderOf } of fields) {
    const text = values[naturalOrderOf]
    values[name] = typeof text === 'string' ? naturalKey(text) : null
  }
  return values
}

/** Keeps a key within what every engine can store. */
const COUNTED = /^.{0,1000}/su
/** Folding would make "11/2" of "1½", and "102" of "10²". */
const BEFORE_FRACTION = /(?<=\p{Nd})(?=\p{No})/gu
const DIGIT = /\p{Nd}/u

function naturalKey(text: string): string {
  const [counted = ''] = COUNTED.exec(fold(text.replace(BEFORE_FRACTION, ' '))) ?? []
  // The highest code point, which is no character, is left free to end a range of keys.
  return counted.replaceAll('\u{10ffff}', '\ufffd').replace(/\p{Nd}+/gu, numberKey)
}

/** The count of digits, and then the digits. It begins with a digit, so a number keeps its place among other characters. */
function numberKey(run: string): string {
  const digits = run.replace(/[^0-9]/gu, asciiDigit).replace(/^0+/, '')
  return (digits.length < 9 ? digits.length : `9${String(digits.length).padStart(4, '0')}`) + digits
}

/** Unicode has each script's digits in a row from zero, and some such rows touch. */
function asciiDigit(digit: string): string {
  const point = digit.codePointAt(0) ?? 0
  let first = point
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--
  return String((point - first) % 10)
}
