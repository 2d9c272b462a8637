import { type SearchRequest, type SearchResult, type TextRequest, untilAborted } from '@typeorm-scout/contract'
import { searchBoosted } from './boost-by.js'
import { withFeedback } from './questions.js'
import { requestToRescore, rescored } from './rescoring.js'
import type { Search } from './search.js'

/** Sends the search's request, with some changes, to its engine. */
export async function askEngine(search: Search, changes: Partial<SearchRequest>): Promise<SearchResult> {
  const { state, byMeaning } = search
  const changed = { ...search.request, ...changes }
  // Whether the matches are sure is decided for the whole search, and not for the rows after a cursor.
  const isNarrowed = changed.text?.onlyIfSure && changed.filter !== search.request.filter
  const request =
    changed.text && isNarrowed ? { ...changed, text: { ...changed.text, onlyIfSure: undefined } } : changed
  const result = await untilAborted(state.signal, async () => {
    const toRescore = requestToRescore(search, request)
    const asked = toRescore ?? request
    const answer = await (byMeaning
      ? byMeaning.search(asked)
      : withFeedback(search, asked, (each) => searchBoosted(search, each)))
    return toRescore ? rescored(search, request, toRescore, answer) : answer
  })
  search.last = { request, result }
  return result
}

/** A request of Scout's own, by words and under the search's filters. */
export function askByWords({ source, state, request }: Search, changes: Partial<SearchRequest>): Promise<SearchResult> {
  return untilAborted(state.signal, () => source.search({ ...request, ...changes }, state))
}

/** Whether a text finds any row under the search's filters. */
export async function hasMatch(search: Search, text = search.request.text): Promise<boolean> {
  const changes = { offset: 0, limit: 1, text: text && { ...text, boosts: undefined } }
  return (await askByWords(search, changes)).hits.length > 0
}

/** Asks for one word of a text by itself. */
export function textForWord(text: TextRequest, word: string, isUnfinished: boolean): TextRequest {
  // A last word that also stands earlier must be there whole.
  return { ...text, match: 'all', text: isUnfinished ? word : `${word} ${word}` }
}
