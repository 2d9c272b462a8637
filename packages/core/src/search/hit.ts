import type { Highlights, KeyOf } from '@typeorm-scout/mapping'
import type { AlgorithmName, Range } from '@typeorm-scout/text'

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
