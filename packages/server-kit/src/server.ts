import {
  type IndexDefinition,
  InvalidQueryError,
  type SearchDocument,
  type SearchRequest,
  type Sort,
} from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import type { QueryPlan } from '@typeorm-scout/text'

/** A request that a server can answer by itself. Its `select` may name lists and points. */
export interface ServerRequest extends Omit<SearchRequest, 'filter'> {
  /** In normal form. All must hold. */
  readonly filters: readonly Filter[]
  readonly plan: QueryPlan | undefined
  /** If set, only documents with one of these codes may match. */
  readonly among?: { readonly attribute: string; readonly codes: readonly string[] }
  /** Which values of the searched fields the hits are to have. */
  readonly texts?: 'short' | 'all'
}

export interface ServerHit {
  readonly key: string
  readonly score: number
  /** Those of the request's `select`. */
  readonly values: SearchDocument['values']
  /** The searched fields, as they were written. */
  readonly texts?: SearchDocument['text']
  /** True if `texts` may lack some. */
  readonly hasMoreText?: boolean
}

export interface ServerResult {
  readonly hits: readonly ServerHit[]
  readonly total: number
  readonly estimated: boolean
  /** For each facet of the request, counts by code. It has the commonest `limit` at least. */
  readonly facets: readonly ReadonlyMap<string, number>[]
  readonly raw: unknown
}

/** One index on a server whose query language cannot say all that a request can. */
export interface ServerLimits extends ScanOptions {
  readonly name: string
  readonly index: IndexDefinition
  /** A further way out, for the error about an order that it lacks. */
  readonly sortAdvice?: string
  /** For a server that splits the text itself: the plan with the words that it should get. */
  replan?(plan: QueryPlan, text: string): QueryPlan
  /** How many of some words, from the start, fit in one query. */
  wordsThatFit(words: QueryPlan['words']): number
  /** Whether it can apply this filter beside those that it has taken. */
  canFilter(filter: Filter, taken: readonly Filter[]): boolean
  canSort(sort: readonly Sort[]): boolean
}

export interface Server extends ServerLimits {
  readonly signal: AbortSignal | undefined
  search(request: ServerRequest): Promise<ServerResult>
  /** Whether the server has cut a facet's code short, and so may have counted several values as one. */
  isCut?(code: string): boolean
}

/** A server whose hits can have their texts. Scout ranks its best hits again, and follows a text's `leniency` on it. */
export interface TextServer extends Server {
  /** True if the application has set an order of its own for equally good matches. */
  readonly hasOwnRanking: boolean
  /** True if it looks for a last word as two, even where that is a number. */
  readonly splitsNumbers?: boolean
  /** Answers several requests in one. The plan of each takes a single query. */
  searchEach(requests: readonly ServerRequest[]): Promise<ServerResult[]>
}

export const DEFAULT_SCAN_LIMIT = 10_000

export interface ScanOptions {
  /** The most matches that Scout reads for a condition or an order that the server lacks. The default is 10,000. */
  readonly scanLimit?: number | undefined
}

export function limitExceeded(message: string): InvalidQueryError {
  return new InvalidQueryError('LIMIT_EXCEEDED', message)
}

/** An order without the key's fields at its end, which only break ties. */
export function withoutTieBreak({ keyFields }: IndexDefinition, sort: readonly Sort[]): readonly Sort[] {
  const tail = sort.slice(-keyFields.length)
  const isKey = (name: string, place: number): boolean => {
    const entry = tail[place]
    return entry?.by === 'field' && entry.field === name && entry.direction === 'asc'
  }
  return keyFields.every(isKey) ? sort.slice(0, -keyFields.length) : sort
}

/** Refuses native parameters that would change which page comes back, or how it is read. */
export function checkNative(native: object, reserved: readonly string[], condition: string): void {
  const name = reserved.find((each) => each in native)
  if (name === undefined) return
  throw new InvalidQueryError(
    'INVALID_VALUE',
    `options() cannot set "${name}", since the Builder decides that. Use the Builder's methods, or "${condition}" for a condition.`,
  )
}
