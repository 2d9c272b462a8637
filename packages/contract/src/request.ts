import { conditionsOf, type Filter, type Scalar } from '@typeorm-scout/query'
import type { Algorithm, LanguageCode, Leniency, Synonym } from '@typeorm-scout/text'
import type { IndexDefinition, TextFieldDefinition } from './document.js'

export interface TextRequest {
  /** Never blank. It is syntax only where `match` is `boolean`. */
  readonly text: string
  readonly match: 'all' | 'any' | 'phrase' | 'boolean'
  /** The most edits that a word may have. Short words and numbers get fewer. */
  readonly typos: 0 | 1 | 2
  readonly fields: readonly TextFieldDefinition[]
  /** With the `variants` capability: how far a row may be from the text, typos apart. */
  readonly leniency?: Leniency | undefined
  /** With `leniency` and the `algorithms` capability: the last word may be both unfinished and misspelled. */
  readonly misspelledStart?: boolean | undefined
  /**
   * With the same: the engine gives no match, unless one has every word whole or so many need no typo. Scout then asks
   * again, with `misspelledStart`.
   */
  readonly onlyIfSure?: number | undefined
  /** Set for `weightedRelevance()`. */
  readonly weighted?: WeightedRelevance | undefined
  /** With the `algorithms` capability. Unset for `fuzzy`. */
  readonly algorithm?: Algorithm | undefined
  /** Words of at least so many letters also match inside others. */
  readonly partial?: number | undefined
  /** The most other words that one word may match. */
  readonly maxExpansions?: number | undefined
  readonly rules?: QueryRules | undefined
  /** With the `analysis` capability: in the place of the index's own. */
  readonly language?: LanguageCode | undefined
  /** The last word is still being typed, so it is no stop word. */
  readonly unfinished?: boolean | undefined
  /** With the `boosts` capability. */
  readonly boosts?: Boosts | undefined
  /** With the `wordCounts` capability: the result is to have `words`. */
  readonly countWords?: boolean | undefined
  /** Hits should have `parts`, if the engine can tell them. */
  readonly explain?: boolean | undefined
}

/** Beside the index's own rules. The words are folded. */
export interface QueryRules {
  readonly stopWords?: readonly string[]
  /** Languages whose stop words are left out. */
  readonly stopLanguages?: readonly LanguageCode[]
  /** With the `querySynonyms` capability. */
  readonly synonyms?: readonly Synonym[]
}

/** Factors for a match's score. */
export interface Boosts {
  /** If a field begins with the text. */
  readonly prefix?: number | undefined
  /** In full, if the words are together and in order. */
  readonly proximity?: number | undefined
  readonly recent?: { readonly factor: number; readonly filter: Filter } | undefined
  /** With the `boostsAll` capability: the number field of `boostBy()`. */
  readonly by?: string | undefined
}

export interface ScorePart {
  /** `terms` is all of a search in boolean mode, and `engine` a score that the engine does not take apart. */
  readonly kind:
    | 'word'
    | 'wholeField'
    | 'placement'
    | 'resemblance'
    | 'terms'
    | 'engine'
    | 'prefixBoost'
    | 'proximityBoost'
    | 'boostRecent'
    | 'boostBy'
    | 'customScore'
  /** For `word`, the query's. */
  readonly word?: string
  readonly value: number
}

/** A word of the matching documents, which a word of the query matches. */
export interface WordCount {
  readonly typed: string
  readonly word: string
  /** The documents that have it, and the key of one of them. */
  readonly count: number
  readonly key: string
}

/** For each word and field: the field's weight times 15 if it equals the word, 5 if it starts with it, and 1 if it contains it. */
export interface WeightedRelevance {
  /** Adds the weight times 30 for a field that starts with the whole text. */
  readonly phraseBonus?: boolean | undefined
  /** Takes the whole text as one word. */
  readonly phraseOnly?: boolean | undefined
  /** Admits only rows that score more. `true` is a quarter of the sum of the weights. */
  readonly threshold?: number | boolean | undefined
}

export type Sort =
  | { readonly by: 'score' }
  | { readonly by: 'field'; readonly field: string; readonly direction: 'asc' | 'desc' }

export interface FacetRequest {
  readonly field: string
  readonly limit: number
}

/** One search, as plain data. Its field names and values are already checked. */
export interface SearchRequest {
  /** Unset when every row matches. */
  readonly text: TextRequest | undefined
  readonly filter: Filter | undefined
  /** If set, only documents with these keys may match. */
  readonly keys: readonly string[] | undefined
  /** Includes every key field, so there are no ties. Scores run from high to low. */
  readonly sort: readonly Sort[]
  readonly offset: number
  readonly limit: number
  readonly facets: readonly FacetRequest[]
  /** Single-valued fields whose stored values each hit must carry, in this order. */
  readonly select: readonly string[]
  /** False when nobody reads `total`, which an engine may then leave inexact. */
  readonly needsTotal: boolean
  /** From the Builder's `options()`. */
  readonly native: Readonly<Record<string, unknown>> | undefined
}

export interface EngineHit {
  readonly key: string
  readonly score: number
  /** Set by Scout, in a search by meaning. */
  readonly distance?: number | undefined
  /** For `explain`. They add up to the score. */
  readonly parts?: readonly ScorePart[] | undefined
  /** The values of the request's `select`. */
  readonly values: readonly (Scalar | null)[]
}

export interface EngineFacetCount {
  readonly value: Scalar
  readonly count: number
}

export interface SearchResult {
  readonly hits: readonly EngineHit[]
  readonly total: number
  /** True if `total` is not exact. */
  readonly estimated?: boolean
  /** Per field, the commonest values first, and equal counts by value. Null is not counted. */
  readonly facets: Readonly<Record<string, readonly EngineFacetCount[]>>
  /** For `countWords`. */
  readonly words?: readonly WordCount[]
  /** Set by Scout, for an answer from the cache. */
  readonly cached?: boolean
  /** The server's own reply, for the Builder's `raw()`. */
  readonly raw?: unknown
}

/** The request for every document of an index, in key order. */
export function requestForAll(index: IndexDefinition): SearchRequest {
  return {
    text: undefined,
    filter: undefined,
    keys: undefined,
    sort: index.keyFields.map((field) => ({ by: 'field', field, direction: 'asc' })),
    offset: 0,
    limit: Number.MAX_SAFE_INTEGER,
    facets: [],
    select: [],
    needsTotal: false,
    native: undefined,
  }
}

/** The value fields that a request filters by, sorts by, counts or selects. */
export function fieldsUsedBy({ text, filter, sort, facets, select }: SearchRequest): Set<string> {
  const filters = [filter ?? [], text?.boosts?.recent?.filter ?? []].flat()
  return new Set([
    ...[...filters.flatMap((each) => conditionsOf(each)), ...facets].map(({ field }) => field),
    ...sort.flatMap((entry) => (entry.by === 'field' ? entry.field : [])),
    ...select,
    ...(text?.boosts?.by === undefined ? [] : [text.boosts.by]),
  ])
}
