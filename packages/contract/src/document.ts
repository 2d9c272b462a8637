import type { GeoPoint, Scalar } from '@typeorm-scout/query'
import type { Analysis, LanguageCode, Languages, MatchRules } from '@typeorm-scout/text'
import type { VectorSpace } from './vectors.js'

/** In documents and filters, a `date` is a number of milliseconds and a `geo` is a `GeoPoint`. */
export type ValueType = 'text' | 'number' | 'bigint' | 'boolean' | 'date' | 'geo'

export interface TextFieldDefinition {
  readonly name: string
  readonly weight: number
}

/** A field that a request may filter by, count facets of, or ask to have back. */
export interface ValueFieldDefinition {
  readonly name: string
  readonly type: ValueType
  readonly list: boolean
  readonly sortable: boolean
  /** Set on a field of Scout's own, which has no column. Its texts sort by code point as those of the named field do naturally. */
  readonly naturalOrderOf?: string
}

/** BM25's usual constants: how soon repeats stop counting, and how much a long field dilutes them. */
export const BM25 = { k1: 1.2, b: 0.75 }

/** All that an engine knows of an entity. */
export interface IndexDefinition {
  /** The name to store and search under, prefix included. */
  readonly name: string
  /** The live index's name. It differs from `name` while a replacement is built beside it. */
  readonly liveName: string
  /** The entity's name, for messages. */
  readonly entity: string
  readonly language: LanguageCode | undefined
  /** In the place of `language`. Only an engine with the `analysis` capability gets any. Documents do not depend on them. */
  readonly languages?: Languages | undefined
  /** For an engine that ranks by BM25 and lets each search choose its constants. */
  readonly bm25?: { readonly k1: number; readonly b: number } | undefined
  /** Synonyms, stop words and typo rules. They apply to queries, so documents do not depend on them. */
  readonly rules: MatchRules
  /** The entity's own tokenizer and stemmer. Only an engine with the `analysis` capability gets any. */
  readonly analysis?: Analysis | undefined
  readonly textFields: readonly (TextFieldDefinition & { readonly list: boolean })[]
  readonly valueFields: readonly ValueFieldDefinition[]
  /** The value fields that make up the primary key. */
  readonly keyFields: readonly string[]
  /** Set for an index of vectors, which has no text fields. */
  readonly vectors?: VectorSpace | undefined
}

/** Where a fresh import builds. */
export function replacementOf(live: IndexDefinition): IndexDefinition {
  return { ...live, name: `${live.liveName}__next` }
}

export function isReplacement(index: IndexDefinition): boolean {
  return index.name === replacementOf(index).name
}

export type FieldValue = Scalar | GeoPoint | readonly Scalar[] | null

/** One row, checked and converted to the types of its definition. */
export interface SearchDocument {
  /** The key field's value as text; for a composite key, a JSON array of those texts. */
  readonly key: string
  /** For each text field, its texts: none for null, several for a list. */
  readonly text: Readonly<Record<string, readonly string[]>>
  readonly values: Readonly<Record<string, FieldValue>>
  /** In an index of vectors, one for each passage. */
  readonly vectors?: readonly Float32Array[] | undefined
}

export function joinKey(parts: readonly string[]): string {
  return parts.length === 1 ? (parts[0] ?? '') : JSON.stringify(parts)
}

export function splitKey(key: string, partCount: number): string[] {
  return partCount === 1 ? [key] : (JSON.parse(key) as string[])
}

/** The elements of a value that is not a point. */
export function scalarsOf(value: FieldValue | undefined): readonly Scalar[] {
  if (value === null || value === undefined) return []
  if (typeof value !== 'object') return [value]
  return 'lat' in value ? [] : value
}

export function pointOf(value: FieldValue | undefined): GeoPoint | undefined {
  return typeof value === 'object' && value !== null && 'lat' in value ? value : undefined
}

/** A number that changes with a document's content, by which `verify` finds stale ones. */
export const CHECKSUM_FIELD = 'scoutChecksum'

/** A hash of a document's embedded text. It is null for one that has no vector. */
export const TEXT_FIELD = 'scoutText'

/** The field that a request sorts by for an order by this one: another, if that order is natural. */
export function sortedField(index: IndexDefinition, name: string): string {
  return index.valueFields.find(({ naturalOrderOf }) => naturalOrderOf === name)?.name ?? name
}

/** A value field that a stored index lacks, for the error that says so. */
export function lackingField(index: IndexDefinition, name: string): string {
  const ordered = index.valueFields.find((field) => field.name === name)?.naturalOrderOf
  return ordered === undefined ? `the field "${name}" in its present type` : `the natural order of "${ordered}"`
}

/** The value fields that a search can filter or sort by. */
export function indexedFields(index: IndexDefinition): ValueFieldDefinition[] {
  return index.valueFields.filter(({ name }) => name !== CHECKSUM_FIELD)
}
