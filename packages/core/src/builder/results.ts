import type { AlgorithmName, Range } from '@typeorm-scout/text'
import type { FieldOf, Highlights, KeyOf, ValueOf } from '../entity/field-types.js'

/** Where one text of a field has words that the search matches. */
export interface TextMatch {
  readonly field: string
  /** Not escaped. */
  readonly text: string
  /** Each from its first index up to its second, as `slice` takes them. */
  readonly ranges: readonly Range[]
}

export interface AnsweredBy {
  readonly driver: string
  readonly algorithm: AlgorithmName
}

export interface Hit<T> {
  readonly entity: T
  readonly key: KeyOf<T>
  /** Higher is better. Scores compare within one search, not between searches or engines. */
  readonly score: number
  /** In a search by meaning, how far the row's nearest passage is. A hybrid hit that only words found has none. */
  readonly distance?: number
  /** Escaped HTML for the fields of `highlight()`. Empty without it. */
  readonly highlights: Highlights<T>
  /** With `highlight()`. */
  readonly matches?: readonly TextMatch[]
  /** In a search that has a fallback. */
  readonly answeredBy?: AnsweredBy
}

export interface FacetCount<V> {
  readonly value: V
  readonly count: number
}

/** For each field of `facets()`, its values among all matches, commonest first. */
export type Facets<T> = { readonly [P in FieldOf<T>]?: FacetCount<ValueOf<T, P>>[] }

interface PageBase<T> {
  readonly items: T[]
  readonly hits: Hit<T>[]
  readonly perPage: number
  readonly hasMore: boolean
  readonly facets: Facets<T>
  /** In a search that has a fallback. */
  readonly answeredBy?: AnsweredBy
}

export interface SimplePage<T> extends PageBase<T> {
  readonly page: number
}

export interface Page<T> extends SimplePage<T> {
  readonly total: number
  /** At least 1. */
  readonly lastPage: number
  /** Present if the engine could only estimate `total`. */
  readonly estimated?: true
}

export interface CursorPage<T> extends PageBase<T> {
  /** Pass it as `cursor` for the next page. Null on the last. */
  readonly nextCursor: string | null
}

/** Numbers may be the strings of a URL. The defaults are page 1, and 15 to a page. */
export interface PageOptions {
  readonly page?: number | string | null | undefined
  readonly perPage?: number | string | null | undefined
}

export interface CursorPageOptions {
  readonly cursor?: string | null | undefined
  readonly perPage?: number | string | null | undefined
}
