// A record on a search server has each field under its own name, for browsers and native parameters.
// Scout's own searches use copies whose names begin with "scout_", which mean the same on every server.

import {
  digest,
  type FieldValue,
  type IndexDefinition,
  indexedFields,
  outdatedIndex,
  pointOf,
  type SearchDocument,
  scalarsOf,
  type ValueFieldDefinition,
  type VectorSpace,
} from '@typeorm-scout/contract'
import type { GeoPoint, Scalar } from '@typeorm-scout/query'
import { type Language, wordsOf } from '@typeorm-scout/text'
import { codeOf } from './codes.js'
import type { ServerHit } from './server.js'

export type Json = Record<string, unknown>

function suffixOf(name: string): string {
  if (/^[a-z\d]+([._][a-z\d]+)*$/i.test(name)) return name.replaceAll('.', '__')
  return `${name.replace(/\W/g, '')}_${digest(name, 6)}_`
}

/** A copy's name has its field's type, so an index that was built for another type is seen to lack it. */
export const Attribute = {
  key: 'scout_key',
  /** The exact values, as JSON text. It is stored, and not indexed. */
  values: 'scout_values',
  /** A mark for each value field that is null or an empty list. */
  nulls: 'scout_nulls',
  /** The codes of a composite key, in a row. */
  order: 'scout_order',
  /** The short values of the searched fields, as JSON text. It is stored, and not indexed. */
  short: 'scout_short',
  words: (name: string): string => `scout_words_${suffixOf(name)}`,
  /** Stems, where there is a language, and words that no typo may match. */
  exact: (name: string): string => `scout_exact_${suffixOf(name)}`,
  code: ({ name, type, list }: ValueFieldDefinition): string => `scout_${type}${list ? 's' : ''}_${suffixOf(name)}`,
  range: ({ name, type, list }: ValueFieldDefinition): string =>
    `scout_range_${type}${list ? 's' : ''}_${suffixOf(name)}`,
}

const SPACE = 'scout_vectors_'

/** The name that vectors are kept under holds their space's id, so those of another space are never compared with them. */
export function spaceAttribute({ id }: VectorSpace): string {
  return SPACE + id
}

export function spaceAmong(attributes: readonly string[]): string | undefined {
  return attributes.find((name) => name.startsWith(SPACE))?.slice(SPACE.length)
}

export function nullMark(field: string): string {
  return `f${digest(field, 10)}`
}

export function valueField(index: IndexDefinition, name: string): ValueFieldDefinition {
  const field = index.valueFields.find((each) => each.name === name)
  if (field) return field
  throw outdatedIndex(index, `the field "${name}"`)
}

export function codeAttribute(index: IndexDefinition, field: string): string {
  return Attribute.code(valueField(index, field))
}

/** Where a record has one place for a point, the first such field gets it. */
export function pointField(index: IndexDefinition): string | undefined {
  return index.valueFields.find(({ type }) => type === 'geo')?.name
}

/** Whether a field can stand in a record under its own name. */
export function isOwnName(name: string): boolean {
  return !/^(scout_|_)/.test(name)
}

/** Each field as an application would write it in JSON. A date is milliseconds, and a bigint is text. */
export function ownFields(index: IndexDefinition, { text, values }: SearchDocument): Json {
  const plain = (value: Scalar): unknown => (typeof value === 'bigint' ? String(value) : value)
  const entries = [
    ...index.textFields.map(({ name, list }) => [name, list ? text[name] : text[name]?.join(' ') || null] as const),
    ...indexedFields(index).map(({ name, list }) => {
      const scalars = scalarsOf(values[name]).map(plain)
      return [name, list ? scalars : (pointOf(values[name]) ?? scalars[0] ?? null)] as const
    }),
  ]
  return Object.fromEntries(entries.filter(([name]) => isOwnName(name)))
}

/** The attributes that every server's records have. */
export function commonFields(index: IndexDefinition, { key, values }: SearchDocument): Json {
  const isNull = (value: FieldValue | undefined): boolean => scalarsOf(value).length === 0 && !pointOf(value)
  const asText = (_: string, value: unknown): unknown =>
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value)) ? String(value) : value
  // Two zeros end a part, and sort below any letter of a longer text.
  const order = (): string => index.keyFields.map((name) => `${codesOf(values[name]).join('')}00`).join('')
  return {
    [Attribute.key]: key,
    [Attribute.values]: JSON.stringify(values, asText),
    [Attribute.nulls]: indexedFields(index).flatMap(({ name }) => (isNull(values[name]) ? nullMark(name) : [])),
    ...(index.keyFields.length > 1 && { [Attribute.order]: order() }),
  }
}

/** Without repeats, which a server would count twice. */
export function codesOf(value: FieldValue | undefined): string[] {
  return [...new Set(scalarsOf(value))].map(codeOf)
}

/** What a search must retrieve for `hitOf`. */
export function hitAttributes(select: readonly string[]): string[] {
  return [Attribute.key, ...(select.length > 0 ? [Attribute.values] : [])]
}

export function hitOf(index: IndexDefinition, select: readonly string[], record: Json, score: number): ServerHit {
  return { key: String(record[Attribute.key]), score, values: storedValues(index, select, record[Attribute.values]) }
}

/** The values of some fields, from a record's `scout_values`. */
function storedValues(index: IndexDefinition, names: readonly string[], json: unknown): SearchDocument['values'] {
  if (names.length === 0) return {}
  const stored = JSON.parse(String(json ?? '{}')) as Record<string, Scalar | Scalar[] | GeoPoint | null | undefined>
  const entries = names.map((name): [string, FieldValue] => {
    const { type } = valueField(index, name)
    const value = stored[name] ?? null
    if (value === null || (type !== 'bigint' && type !== 'number')) return [name, value]
    const read = (each: unknown): Scalar => (type === 'bigint' ? BigInt(String(each)) : Number(each))
    return [name, Array.isArray(value) ? value.map(read) : read(value)]
  })
  return Object.fromEntries(entries)
}

/** A field's texts as Scout splits and folds them, and the same with each word's stem. */
export function analysed(
  texts: readonly string[] | undefined,
  language: Language | undefined,
): { words: string[][]; stems: string[][] } {
  const words = (texts ?? []).map(wordsOf).filter((each) => each.length > 0)
  return { words, stems: language ? words.map((each) => each.map((word) => language.stem(word))) : words }
}
