import type { SearchResult } from '@typeorm-scout/contract'
import type { FieldOf, ValueOf } from '@typeorm-scout/mapping'
import type { AnsweredBy, Hit } from '../search/hit.js'
import { provenanceOf, type Search } from '../search/search.js'
import { type PartialMatch, partialMatchOf } from './partial-match.js'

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
  /** With `matchMost()`: present if the hits need not have every word, because no row does or the text is a question. */
  readonly partialMatch?: PartialMatch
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

/** What every kind of page has. */
export async function pageContent<T>(
  search: Search,
  found: ReadonlyMap<string, Hit<T>>,
): Promise<Pick<Page<T>, 'items' | 'hits' | 'answeredBy' | 'partialMatch'>> {
  const hits = [...found.values()]
  const partialMatch = await partialMatchOf(search, found)
  return { items: hits.map((hit) => hit.entity), hits, ...provenanceOf(search), ...(partialMatch && { partialMatch }) }
}

/** The engine's counts, with the values as the application has them. */
export function facetsOf<T>({ source, state }: Search, result: SearchResult): Facets<T> {
  const entries = state.facets.map(({ field }) => {
    const counts = result.facets[field] ?? []
    const declared = source.schema.values.get(field)
    return [field, counts.map(({ value, count }) => ({ value: declared?.fromStored(value), count }))]
  })
  return Object.fromEntries(entries) as Facets<T>
}
