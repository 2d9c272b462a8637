import { type BooleanGroup, type BooleanTerm, leavesOf, parseBoolean } from './boolean.js'
import { editDistance } from './edit-distance.js'
import type { Language } from './language.js'
import { DEFAULT_RULES, lookupOf, type MatchRules, type Synonym } from './match-rules.js'
import { wordsOf } from './tokenize.js'

/** Later words of a pasted page must be spelled right, which bounds the cost of any text. */
const WORDS_WITH_TYPOS = 32

/** How well a document's word answers a query's word. Higher is better. */
export const Closeness = { none: 0, twoTypos: 1, oneTypo: 2, prefix: 3, exact: 4 } as const

export interface QueryWord {
  readonly text: string
  /** Set where the index has a language. A word with the same stem counts as exact. */
  readonly stem: string | undefined
  readonly prefix: boolean
  readonly typos: number
  /** A document that has all the words of one of these has this word. */
  readonly synonyms: readonly (readonly QueryWord[])[]
}

export interface QueryPlan {
  readonly match: 'all' | 'any' | 'phrase'
  /** Every word as typed, in order: what a phrase or a whole field must equal. */
  readonly sequence: readonly string[]
  /** The distinct words to look for. */
  readonly words: readonly QueryWord[]
  readonly language: Language | undefined
  /** The fields in which no typo is forgiven. */
  readonly exactFields: ReadonlySet<string>
  /** In boolean mode, what decides. The rest of the plan then has the words that are looked for, as alternatives. */
  readonly tree?: BooleanGroup<TermPlan>
}

export type TermPlan = QueryPlan & { readonly term: BooleanTerm }

export interface TextQuery {
  readonly text: string
  readonly match: QueryPlan['match'] | 'boolean'
  readonly typos: number
}

/** Decides what each word of a search text may match. */
export function planQuery(
  { text, match, typos }: TextQuery,
  language: Language | undefined,
  rules: MatchRules = DEFAULT_RULES,
): QueryPlan {
  if (match === 'boolean') return planBoolean(text, language, rules)
  const sequence = wordsOf(text)
  const { stopWords, exactWords, exactFields, synonyms } = lookupOf(rules)
  if (match === 'phrase') {
    const words = [...new Set(sequence)].map((word) => wholeWord(word, undefined))
    return { match, sequence, words, language, exactFields }
  }
  const targets = synonymsIn(sequence, synonyms)
  const isStopWord = (word: string): boolean => stopWords.has(word) || Boolean(language?.stopWords.has(word))
  const meaningful = sequence.filter((word) => targets.has(word) || !isStopWord(word))
  const kept = meaningful.length > 0 ? meaningful : sequence
  const last = sequence.at(-1)
  // In "all" mode a last word that also stands earlier must be there whole.
  const growing = match === 'any' || sequence.indexOf(last ?? '') === sequence.length - 1 ? last : undefined
  const words = [...new Set(kept)].map((word, place) => ({
    text: word,
    stem: language?.stem(word),
    prefix: word === growing,
    typos: place < WORDS_WITH_TYPOS && !exactWords.has(word) ? Math.min(typos, typoBudget(word, rules)) : 0,
    synonyms: [...(targets.get(word) ?? [])].flatMap(({ to }) =>
      to.map((target) => target.map((each) => wholeWord(each, language))),
    ),
  }))
  return { match, sequence, words, language, exactFields }
}

function planBoolean(text: string, language: Language | undefined, rules: MatchRules): QueryPlan {
  const tree = parseBoolean(text, (term): TermPlan => {
    const plan = planQuery(
      { text: term.text, match: term.kind === 'phrase' ? 'phrase' : 'all', typos: 0 },
      language,
      rules,
    )
    return { ...plan, term, words: plan.words.map((word) => ({ ...word, prefix: term.kind === 'prefix' })) }
  })
  const words = leavesOf(tree).flatMap(({ leaf, boost }) => (boost === 0 ? [] : leaf.words))
  return { match: 'any', sequence: words.map((word) => word.text), words, language, exactFields: new Set(), tree }
}

function wholeWord(text: string, language: Language | undefined): QueryWord {
  return { text, stem: language?.stem(text), prefix: false, typos: 0, synonyms: [] }
}

/** For each word, the synonyms that it helps to spell. */
function synonymsIn(
  sequence: readonly string[],
  byFirstWord: ReadonlyMap<string, readonly Synonym[]>,
): Map<string, Set<Synonym>> {
  const found = new Map<string, Set<Synonym>>()
  sequence.forEach((first, start) => {
    for (const synonym of byFirstWord.get(first) ?? []) {
      if (!synonym.from.every((word, offset) => sequence[start + offset] === word)) continue
      for (const word of synonym.from) found.set(word, (found.get(word) ?? new Set()).add(synonym))
    }
  })
  return found
}

function typoBudget(word: string, { typos }: MatchRules): number {
  if (!typos || word.length < typos.oneTypo || /\p{N}/u.test(word)) return 0
  return word.length < typos.twoTypos ? 1 : 2
}

/** The plan as it holds in one field. */
export function planIn(field: string, plan: QueryPlan): QueryPlan {
  return plan.exactFields.has(field) ? { ...plan, words: plan.words.map((word) => ({ ...word, typos: 0 })) } : plan
}

/** One of `Closeness`, for a folded word of a document. */
export function closeness(word: QueryWord, candidate: string, language: Language | undefined): number {
  if (candidate === word.text) return Closeness.exact
  if (word.stem !== undefined && language?.stem(candidate) === word.stem) return Closeness.exact
  if (word.prefix && candidate.startsWith(word.text)) return Closeness.prefix
  if (word.typos === 0) return Closeness.none
  const edits = editDistance(word.text, candidate, word.typos)
  return edits > word.typos ? Closeness.none : Closeness.prefix - edits
}

/** Where the words of a phrase begin among a text's words. */
export function phraseStarts(words: readonly string[], phrase: readonly string[]): number[] {
  const starts: number[] = []
  for (let start = 0; start + phrase.length <= words.length; start++) {
    if (phrase.every((word, offset) => words[start + offset] === word)) starts.push(start)
  }
  return starts
}
