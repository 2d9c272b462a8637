import { planOf, refinedPlanOf, type SearchRequest, type SearchResult } from '@typeorm-scout/contract'
import type { QueryPlan } from '@typeorm-scout/text'
import type { SearchSource } from '../sources/search-source.js'
import { MeaningSearch } from './by-meaning.js'
import type { AnsweredBy } from './hit.js'
import { checkMeaning, meaningOf } from './meaning.js'
import { requestOf, textRequest } from './request.js'
import { type CustomScore, DEFAULT_WINDOW, type SearchState } from './state.js'

const DEFAULT_TAKE = 100

/** A search that is ready to run, once. */
export interface Search {
  readonly source: SearchSource
  readonly state: SearchState
  /** For all the matches within `skip` and `take`, with no facets and no total. */
  readonly request: SearchRequest
  /** Unset for a search by words. */
  readonly byMeaning: MeaningSearch | undefined
  readonly customScores: readonly CustomScore[]
  /** The engine's latest answer, by which fallbacks and the `searched` event go. */
  last?: { readonly request: SearchRequest; readonly result: SearchResult }
}

export function searchOf(
  source: SearchSource,
  state: SearchState,
  keys: readonly string[] | undefined,
  text = textRequest(source, state),
): Search {
  const wanted = meaningOf(source, state)
  const meaning = text || wanted?.vector || wanted?.row !== undefined ? wanted : undefined
  if (meaning) checkMeaning(source, state, meaning, text !== undefined)
  const isScored = (text ?? meaning) !== undefined
  const request = requestOf(source, state, { text, keys }, isScored)
  const { searchScore } = source.schema
  const hook = searchScore ? [{ score: searchScore, window: DEFAULT_WINDOW }] : []
  return {
    source,
    state,
    request,
    byMeaning: meaning && source.vectors && new MeaningSearch(source, source.vectors, meaning, request, state.signal),
    customScores: isScored ? [...hook, ...(state.customScores ?? [])] : [],
  }
}

/** How many rows to give where no page is asked for. */
export function defaultLimit({ state, request }: Search): number {
  return Math.min(state.take ?? DEFAULT_TAKE, request.limit)
}

/** Of an engine's total, the rows that `skip` and `take` leave. */
export function totalWithin({ request }: Search, { total }: SearchResult): number {
  return Math.max(0, Math.min(total - request.offset, request.limit))
}

export function answeredBy({ source, request }: Search): AnsweredBy {
  return { driver: source.driver, algorithm: request.text?.algorithm?.name ?? 'fuzzy' }
}

/** Results tell who answered only if another could have. */
export function provenanceOf(search: Search): { readonly answeredBy?: AnsweredBy } {
  return search.state.fallbacks ? { answeredBy: answeredBy(search) } : {}
}

/** What the words of a text match. */
export async function queryPlan({ source, request }: Search, text = request.text): Promise<QueryPlan | undefined> {
  return text && (source.capabilities.algorithms ? refinedPlanOf : planOf)(source.schema.index, text)
}
