import { type SearchRequest, type SearchResult, untilAborted } from '@typeorm-scout/contract'
import { requestToRescore, rescored } from './rescoring.js'
import type { Search } from './search.js'

/** Sends the search's request, with some changes, to its engine. */
export async function askEngine(search: Search, changes: Partial<SearchRequest>): Promise<SearchResult> {
  const { source, state, byMeaning } = search
  const request = { ...search.request, ...changes }
  const result = await untilAborted(state.signal, async () => {
    const toRescore = requestToRescore(search, request)
    const asked = toRescore ?? request
    const answer = await (byMeaning ? byMeaning.search(asked) : source.search(asked, state))
    return toRescore ? rescored(search, request, toRescore, answer) : answer
  })
  search.last = { request, result }
  return result
}

/** A request of Scout's own, by words and under the search's filters. */
export function askByWords({ source, state, request }: Search, changes: Partial<SearchRequest>): Promise<SearchResult> {
  return untilAborted(state.signal, () => source.search({ ...request, ...changes }, state))
}
