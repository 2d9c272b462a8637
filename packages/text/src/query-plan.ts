import { editDistance } from './edit-distance.js'
import type { Language } from './language.js'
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
}

export interface QueryPlan {
  readonly match: 'all' | 'any' | 'phrase'
  /** Every word as typed, in order: what a phrase or a whole field must equal. */
  readonly sequence: readonly string[]
  /** The distinct words to look for. */
  readonly words: readonly QueryWord[]
  readonly language: Language | undefined
}

export interface TextQuery {
  readonly text: string
  readonly match: QueryPlan['match']
  readonly typos: number
}

/** Decides what each word of a search text may match. */
export function planQuery({ text, match, typos }: TextQuery, language: Language | undefined): QueryPlan {
  const sequence = wordsOf(text)
  if (match === 'phrase') {
    const words = [...new Set(sequence)].map((word) => ({ text: word, stem: undefined, prefix: false, typos: 0 }))
    return { match, sequence, words, language }
  }
  const meaningful = sequence.filter((word) => !language?.stopWords.has(word))
  const kept = meaningful.length > 0 ? meaningful : sequence
  const last = sequence.at(-1)
  // In "all" mode a last word that also stands earlier must be there whole.
  const growing = match === 'any' || sequence.indexOf(last ?? '') === sequence.length - 1 ? last : undefined
  const words = [...new Set(kept)].map((word, place) => ({
    text: word,
    stem: language?.stem(word),
    prefix: word === growing,
    typos: place < WORDS_WITH_TYPOS ? Math.min(typos, typoBudget(word)) : 0,
  }))
  return { match, sequence, words, language }
}

function typoBudget(word: string): number {
  if (word.length < 4 || /\p{N}/u.test(word)) return 0
  return word.length < 8 ? 1 : 2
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
