import {
  Pace,
  requireCapability,
  type SearchRequest,
  type SearchResult,
  type TextRequest,
  type WordCount,
  workOfSearch,
} from '@typeorm-scout/contract'
import { DocumentScorer, WordTally } from '@typeorm-scout/matching'
import {
  Closeness,
  editDistance,
  matchOf,
  plausibility,
  type QueryPlan,
  respacingsOf,
  type Token,
} from '@typeorm-scout/text'
import { askByWords } from '../search/ask.js'
import { searchedTexts } from '../search/hydrate.js'
import { byRelevance } from '../search/request.js'
import { queryPlan, type Search } from '../search/search.js'
import type { SearchState } from '../search/state.js'

/** Another spelling of a search's text, which finds rows. */
export interface Correction {
  readonly text: string
  /** The edits from what was typed. */
  readonly distance: number
  /** From 0 to 1: the letters typed, as a share of the letters and the edits. */
  readonly confidence: number
  /** The rows that it finds, without typos. */
  readonly count: number
}

/** An engine that cannot count words is asked for so many rows, whose words are counted here. */
const SAMPLED_ROWS = 200
const MOST_CORRECTED_WORDS = 8
/** Each costs a search. */
const MOST_TRIED = 20

/** Asks for another text under the search's filters. */
function ask(search: Search, text: TextRequest, changes: Partial<SearchRequest> = {}): Promise<SearchResult> {
  Pace.of(search.state.signal).budget?.(workOfSearch(text.text, search.request.filter))
  const sort = byRelevance(search.source)
  return askByWords(search, {
    text: { ...text, boosts: undefined, weighted: undefined },
    sort,
    offset: 0,
    limit: 0,
    ...changes,
  })
}

/** The words that a text matches, in the rows that the search's filters admit and no others. */
async function wordCounts(search: Search, text: TextRequest, plan: QueryPlan): Promise<readonly WordCount[]> {
  if (search.source.capabilities.wordCounts) return (await ask(search, { ...text, countWords: true })).words ?? []
  const { hits } = await ask(search, text, { limit: SAMPLED_ROWS })
  const [scorer, tally] = [new DocumentScorer(plan, text.fields), new WordTally(plan)]
  const sample = await searchedTexts(
    search,
    hits.map(({ key }) => key),
  )
  await Pace.of(search.state.signal).map(sample, ([key, texts]) => scorer.count(scorer.passagesOf(texts), key, tally))
  return tally.result()
}

/** The text with some of its words replaced. */
function respelled(text: string, tokens: readonly Token[], spellingOf: (token: Token) => string | undefined): string {
  return tokens.reduceRight((result, token) => {
    const spelling = spellingOf(token)
    return spelling === undefined || token.start < 0
      ? result
      : result.slice(0, token.start) + spelling + result.slice(token.end)
  }, text)
}

/** The text with its last word completed, as rows spell it, the commonest first. */
export async function suggest(search: Search, limit: number): Promise<string[]> {
  if (!search.request.text) return []
  const text: TextRequest = {
    ...search.request.text,
    match: 'all',
    algorithm: undefined,
    partial: undefined,
    unfinished: true,
  }
  const plan = await queryPlan(search, text)
  const last = plan?.analyzer.tokenize(text.text).at(-1)
  if (!plan || !last) return []
  const counted = async (changes: Partial<TextRequest>): Promise<WordCount[]> => {
    const asked = { ...text, ...changes }
    const counts = await wordCounts(search, asked, (await queryPlan(search, asked)) ?? plan)
    return counts.filter(({ typed }) => typed === last.word)
  }
  const isCompletion = ({ word }: WordCount): boolean => word.startsWith(last.word)
  const asTyped = await counted({})
  const isDone = asTyped.some(isCompletion) || !text.leniency
  const found = isDone
    ? asTyped
    : await counted({ misspelledStart: true, ...(asTyped.length === 0 && { leniency: 'loose' }) })
  const best = (found.some(isCompletion) ? found.filter(isCompletion) : found)
    .sort((a, b) => b.count - a.count || a.word.length - b.word.length || (a.word < b.word ? -1 : 1))
    .slice(0, limit)
  const texts = await searchedTexts(search, [...new Set(best.map(({ key }) => key))])
  const suggestions = best.map(({ word, key }) => {
    for (const source of text.fields.flatMap(({ name }) => texts.get(key)?.[name] ?? [])) {
      const tokens = [
        ...plan.analyzer.tokenize(source),
        ...plan.analyzer.compounds(source),
        ...plan.analyzer.innerWords(source).flat(),
      ]
      const token = tokens.find((each) => each.word === word && each.start >= 0)
      if (token) return source.slice(token.start, token.end)
    }
    return word
  })
  return suggestions.map((word) => text.text.slice(0, Math.max(0, last.start)) + word)
}

interface Guess {
  readonly spellings: ReadonlyMap<string, string>
  readonly distance: number
  readonly merit: number
}

/** Spellings of the text in which each word that no admitted row has is replaced by one that some row has. */
export async function didYouMean(search: Search, limit: number): Promise<Correction[]> {
  const { source, request } = search
  if (!request.text) return []
  requireCapability(source, 'typos', 'didYouMean()')
  const asTyped: TextRequest = {
    ...request.text,
    match: 'all',
    typos: 0,
    algorithm: undefined,
    partial: undefined,
    leniency: undefined,
  }
  // More generous than a search, since it is for those that found nothing.
  const algorithm = source.capabilities.algorithms ? ({ name: 'levenshtein', edits: 2 } as const) : undefined
  const loose: TextRequest = { ...asTyped, typos: 2, algorithm }
  const plan = await queryPlan(search, loose)
  if (!plan) return []

  const kept = Math.max(limit, MOST_TRIED)
  let guesses: Guess[] = [{ spellings: new Map(), distance: 0, merit: 0 }]
  for (const word of plan.words.slice(0, MOST_CORRECTED_WORDS)) {
    const alone = { ...loose, text: word.text }
    const found = await wordCounts(search, alone, { ...plan, words: [word] })
    const isKnown = found.some((each) => matchOf(word, each.word, plan.language)?.closeness === Closeness.exact)
    if (isKnown || word.synonyms.length > 0 || found.length === 0) continue
    const options = found.flatMap(({ word: spelling, count }) => {
      const distance = editDistance(word.text, spelling, 2)
      return distance > 2
        ? []
        : { spelling, distance, merit: Math.log(plausibility(word.text, spelling)) + Math.log10(count) / 4 }
    })
    if (options.length === 0) continue
    // A short word is two edits from thousands, and only its best spellings can be among the best guesses.
    const best = options.sort((a, b) => byPromise(a, b) || a.spelling.localeCompare(b.spelling, 'en')).slice(0, kept)
    guesses = guesses
      .flatMap((guess) =>
        best.map(({ spelling, distance, merit }) => ({
          spellings: new Map([...guess.spellings, [word.text, spelling]]),
          distance: guess.distance + distance,
          merit: guess.merit + merit,
        })),
      )
      .sort((a, b) => byPromise(a, b) || keyOf(a).localeCompare(keyOf(b), 'en'))
      .slice(0, kept)
  }

  const tokens = plan.analyzer.tokenize(asTyped.text)
  const letters = plan.sequence.join('').length
  const match = request.text.match === 'boolean' ? 'all' : request.text.match
  const corrections = request.text.leniency ? await respacings(search, asTyped, plan, limit) : []
  for (const { spellings, distance } of guesses) {
    if (distance === 0 || corrections.length >= limit) break
    const text = respelled(asTyped.text, tokens, ({ word }) => spellings.get(word))
    const { total } = await ask(search, { ...asTyped, text, match }, { needsTotal: true })
    if (total > 0) corrections.push({ text, distance, confidence: letters / (letters + distance), count: total })
  }
  return corrections
}

/** The text with a space put in or taken out, if it finds nothing as it is. */
async function respacings(search: Search, asTyped: TextRequest, plan: QueryPlan, limit: number): Promise<Correction[]> {
  const count = async (text: string, match: TextRequest['match']): Promise<number> =>
    (await ask(search, { ...asTyped, text, match }, { needsTotal: true })).total
  if (plan.sequence.length > MOST_CORRECTED_WORDS || (await count(asTyped.text, 'all')) > 0) return []
  const tokens = plan.analyzer.tokenize(asTyped.text)
  const letters = plan.sequence.join('').length
  const corrections: Correction[] = []
  for (const { start, count: replaced, words } of respacingsOf(plan.sequence).slice(0, MOST_TRIED)) {
    const [first, last] = [tokens[start], tokens[start + replaced - 1]]
    if (!first || !last || first.start < 0 || corrections.length === limit) break
    if (words.length > 1 && (await count(words.join(' '), 'phrase')) === 0) continue
    const text = asTyped.text.slice(0, first.start) + words.join(' ') + asTyped.text.slice(last.end)
    const total = await count(text, 'all')
    const distance = Math.abs(words.length - replaced)
    if (total > 0) corrections.push({ text, distance, confidence: letters / (letters + distance), count: total })
  }
  return corrections
}

function byPromise(a: Omit<Guess, 'spellings'>, b: Omit<Guess, 'spellings'>): number {
  return a.distance - b.distance || b.merit - a.merit
}

function keyOf({ spellings }: Guess): string {
  return [...spellings.values()].join(' ')
}

/** Suggestions go by the typed words, whatever else the search would try. */
export function byWordsAlone(state: SearchState): SearchState {
  return { ...state, meaning: false, expanded: false, isLiteral: true }
}
