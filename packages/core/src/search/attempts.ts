import type { TextRequest } from '@typeorm-scout/contract'
import { analyzerOf, mayBeMisspelledStart } from '@typeorm-scout/text'
import type { SearchSource } from '../sources/search-source.js'
import { hasMatch, textForWord } from './ask.js'
import { prepare } from './prepare.js'
import { isQuestion } from './questions.js'
import { forgivesSlips } from './request.js'
import { type Search, searchOf } from './search.js'
import type { SearchState } from './state.js'

/** Each costs a search. */
const MOST_CHECKED_WORDS = 6

/** With `boostBy`, a few obscure rows that begin with a word do not rule out a popular one that it misspells. */
const SURE_BESIDE_POPULAR = 5

/** What is done with a prepared search, such as making a page of it. */
export type Work<R> = (search: Search) => Promise<R>

/** Makes the next search to try from the one before. */
type Attempt = (before: Search) => Search | Promise<Search>

/** Does the work with the first reading of the text that finds a row, or with the last. */
export async function firstThatFinds<R>(
  source: SearchSource,
  state: SearchState,
  work: Work<R>,
): Promise<{ search: Search; result: R }> {
  const { first, later } = attemptsAt(await prepare(source, state), source, state)
  let search = first
  for (const next of later) {
    if (search.byMeaning) {
      // Meaning always finds rows, so the words of a hybrid search are tried by themselves.
      if (await hasMatch(search)) break
    } else {
      const result = await work(search)
      if (await findsAny(search)) return { search, result }
    }
    search = await next(search)
  }
  return { search, result: await work(search) }
}

/**
 * From the strictest: as typed, with a typo in the unfinished last word, loosely, by each `fallback()` algorithm, and for
 * `matchMost()` by any word.
 */
function attemptsAt(first: Search, source: SearchSource, state: SearchState): { first: Search; later: Attempt[] } {
  const { text } = first.request
  const isByWords = !first.byMeaning || (typeof state.meaning === 'object' && state.meaning.hybrid)
  if (!text || !isByWords || state.isLiteral || (text.match !== 'all' && text.match !== 'any'))
    return { first, later: [] }
  const { capabilities, schema } = source
  const words = analyzerOf(schema.index.analysis).words(text.text)
  const last = words.at(-1) ?? ''
  const isForgiving = forgivesSlips(source, first.state) && !state.expanded
  const hasTypos = isForgiving && Boolean(capabilities.algorithms) && text.typos > 0
  const mayBeMisspelled = hasTypos && mayBeMisspelledStart(last)
  const algorithms = first.byMeaning ? [] : (state.fallbacks?.algorithms ?? [])
  // The words of a user's query are all required, as its syntax says.
  const hasMost =
    state.most && text.match === 'all' && words.length > 1 && first.state.text.trim() === state.text.trim()

  if (hasMost && isQuestion(text.text))
    return attemptsAt(reading(first, { match: 'any' }), source, { ...state, match: 'any' })

  const isWord = (word: string): Promise<boolean> =>
    hasMatch(first, { ...textForWord(text, word, false), typos: 0, leniency: undefined })
  const anyWord: Attempt = () => reading(first, { match: 'any' })
  // "land cheap" is a word too many, and no misspelling of "hand cheap".
  const mayHaveStray = hasMost && hasTypos && words.length <= MOST_CHECKED_WORDS
  const hasStray = async (): Promise<boolean> => {
    for (const word of words.toReversed()) if (!(await isWord(word))) return false
    return !(await hasMatch(first, { ...text, typos: 0 }))
  }

  const later: Attempt[] = []
  if (mayBeMisspelled || mayHaveStray) {
    later.push(async (before) => {
      if (mayHaveStray && (await hasStray())) return anyWord(before)
      // A word that some row has is no misspelled beginning of another.
      return reading(first, { misspelledStart: mayBeMisspelled && !(words.length > 1 && (await isWord(last))) })
    })
  }
  const isSureFirst = later.length > 0 && text.match === 'all'
  if (isForgiving) later.push((before) => reading(before, { leniency: 'loose' }))
  for (const algorithm of algorithms)
    if (algorithm.name === 'fuzzy' || capabilities.algorithms)
      later.push(() => prepare(source, { ...state, algorithm }))
  if (hasMost) later.push(anyWord)
  return {
    first: isSureFirst ? reading(first, { onlyIfSure: state.boostBy === undefined ? 1 : SURE_BESIDE_POPULAR }) : first,
    later,
  }
}

function reading(search: Search, changes: Partial<TextRequest>): Search {
  const { source, state, request } = search
  const text = request.text && { ...request.text, ...changes }
  if (search.byMeaning) return searchOf(source, state, request.keys, text)
  return { source, state, request: { ...request, text }, byMeaning: undefined, customScores: search.customScores }
}

/** Whether any row matches, on whatever page. */
async function findsAny(search: Search): Promise<boolean> {
  const { request, result } = search.last ?? {}
  const isWhole = request?.filter === search.request.filter
  const hasRows = result && (result.hits.length > 0 || (request?.needsTotal && result.total > 0))
  if (hasRows && (isWhole || !search.request.text?.onlyIfSure)) return true
  if (isWhole && (request?.needsTotal || (request?.offset === 0 && request.limit > 0))) return false
  return hasMatch(search)
}
