import { editDistance } from './edit-distance.js'
import type { Language } from './language.js'
import type { Likeness } from './likeness.js'
import type { QueryWord } from './query-plan.js'
import { plausibility } from './typos.js'

/** How well a document's word answers a query's word. Higher is better. */
export const Closeness = { none: 0, twoTypos: 1, oneTypo: 2, prefix: 3, exact: 4 } as const

/** Another form of the word, or a synonym, counts a little less than the form that was typed. */
export const OTHER_FORM = 0.8

/** From this similarity, a word ranks as one with a single typo does. */
const VERY_ALIKE = 0.75

export type MatchKind = 'exact' | 'stem' | 'prefix' | 'substring' | 'typo' | Likeness['name']

export interface WordMatch {
  readonly kind: MatchKind
  readonly closeness: number
  /** Up to 1. It orders matches of one closeness. */
  readonly boost: number
}

const EXACT: WordMatch = { kind: 'exact', closeness: Closeness.exact, boost: 1 }
const STEM: WordMatch = { kind: 'stem', closeness: Closeness.exact, boost: OTHER_FORM }

/** The more of a word has been typed, the likelier it is the one that was meant. */
export function completionBoost(typedLength: number, length: number): number {
  return 0.5 + (0.5 * typedLength) / length
}

export function typoMatch(typed: string, candidate: string, edits: number): WordMatch {
  const closeness = Math.max(Closeness.twoTypos, Closeness.prefix - edits)
  return { kind: 'typo', closeness, boost: plausibility(typed, candidate) }
}

/** How a folded word of a document answers a query's word, apart from its synonyms. */
export function matchOf(word: QueryWord, candidate: string, language: Language | undefined): WordMatch | undefined {
  const { text, likeness } = word
  if (candidate === text) return EXACT
  if (word.stem !== undefined && language?.stem(candidate) === word.stem) return STEM
  if (word.only?.has(candidate) === false) return undefined
  const boost = completionBoost(text.length, candidate.length)
  if ((word.prefix || word.inside) && candidate.startsWith(text))
    return { kind: 'prefix', closeness: Closeness.prefix, boost }
  if (word.inside && candidate.includes(text))
    return { kind: 'substring', closeness: Closeness.prefix, boost: boost / 2 }
  if (likeness) {
    const similarity = likeness.of(candidate)
    const closeness = similarity >= VERY_ALIKE ? Closeness.oneTypo : Closeness.twoTypos
    return similarity > 0 ? { kind: likeness.name, closeness, boost: similarity } : undefined
  }
  if (word.typos === 0) return undefined
  const edits = editDistance(text, candidate, word.typos)
  return edits > word.typos ? undefined : typoMatch(text, candidate, edits)
}

/** The word, matching its own forms and only the `most` closest of some other words. */
export function bounded(
  word: QueryWord,
  candidates: Iterable<string>,
  most: number,
  language: Language | undefined,
): QueryWord {
  const matches = [...new Set(candidates)].flatMap((text) => {
    const match = matchOf(word, text, language)
    return match && match.closeness < Closeness.exact ? { text, ...match } : []
  })
  matches.sort((a, b) => b.closeness - a.closeness || b.boost - a.boost || (a.text < b.text ? -1 : 1))
  return { ...word, only: new Set(matches.slice(0, most).map(({ text }) => text)) }
}
