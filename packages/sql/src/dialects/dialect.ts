import type { Column } from '@typeorm-scout/mapping'

/** Where a statement gets its parameters and aliases. */
export interface Names {
  bind(value: unknown): string
  text(value: string): string
  alias(): string
}

/** A table in a FROM clause that has a row for each element of a list. */
export interface Elements {
  readonly from: string
  readonly value: string
  /** A condition that must stand in the same subquery. */
  readonly where?: string
}

/** The SQL that differs between databases. Its arguments and results are expressions, unless they say otherwise. */
export interface Dialect {
  /** Unset for the portable one. */
  readonly name: 'sqlite' | 'postgres' | 'mysql' | undefined
  /** Any value as text. */
  text(value: string): string
  /** A text that compares and sorts by code point. */
  binary(text: string): string
  /** A text without case or accents, as far as LIKE goes. */
  folded(s: Names, text: string): string
  /** What a plain text must become to be found in `folded`. */
  needle(text: string): string
  /** A text's folded words, with a space around each. It may lack those that `isSpaced` is false for. */
  words?(s: Names, text: string): string
  /** Whether `words` has one of some plain words. */
  hasAny?(s: Names, words: string, wanted: readonly string[]): string
  /** Whether a value is one of some plain texts, with a number of parameters that the database takes. */
  among(s: Names, value: string, texts: readonly string[]): string
  length(text: string): string
  greatest(values: readonly string[]): string
  /** The text at a path in JSON, and null for JSON's null. */
  json(s: Names, document: string, path: readonly string[]): string
  jsonElements(s: Names, document: string, path: readonly string[]): Elements
  /** Of an array column, or of a text with commas. */
  elements(s: Names, list: string, column: Column | undefined): Elements
  sorted(value: string, direction: 'ASC' | 'DESC', nullable: boolean): string
  page(offset: number, limit: number): string
}

export function jsonPath(path: readonly string[]): string {
  return `$${path.map((step) => (/^\d+$/.test(step) ? `[${step}]` : `.${JSON.stringify(step)}`)).join('')}`
}

/** The members that most databases share. */
export const STANDARD = {
  length: (text: string): string => `LENGTH(${text})`,
  greatest: (values: readonly string[]): string => `GREATEST(${values.join(', ')})`,
  sorted: (value: string, direction: string, nullable: boolean): string =>
    `${value} ${direction}${nullable ? ' NULLS LAST' : ''}`,
  page: (offset: number, limit: number): string => `LIMIT ${limit} OFFSET ${offset}`,
}

export function sortedWithoutNullsLast(value: string, direction: string, nullable: boolean): string {
  return `${nullable ? `CASE WHEN ${value} IS NULL THEN 1 ELSE 0 END, ` : ''}${value} ${direction}`
}

const UNSPACED =
  /[+#\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\u{10000}-\u{10ffff}\p{Emoji_Presentation}]/u

/** False for a word that SQL cannot tell the ends of: one of a script without spaces, an emoji, or "c++". */
export function isSpaced(word: string): boolean {
  return !UNSPACED.test(word)
}
