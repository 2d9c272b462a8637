import { editDistance, nearestStart } from './edit-distance.js'
import type { Language } from './language.js'
import type { Likeness } from './likeness.js'
import type { QueryWord, Variant } from './query-plan.js'
import { plausibility } from './typos.js'

/** How well a document's word answers a query's word. Higher is better. */
export const Closeness = { none: 0, twoTypos: 1, oneTypo: 2, prefix: 3, exact: 4 } as const

/** Another form of the word, or a synonym, counts a little less than the form that was typed. */
export const OTHER_FORM = 0.8

/** What the very accents or neighbours that were typed count, beside the word alone. */
const AS_TYPED = 2
/** The fewest letters that the rest of a compound has: "Preis" is no kind of "Reis". */
const OTHER_PART = 3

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

/** For the words that begin with `start`. */
export function misspelledStartMatch(typed: string, start: string, edits: number): WordMatch {
  const match = typoMatch(typed, start, edits)
  // Any letter would do in the place of a last one that is taken for the typo, so that is the weaker explanation.
  const hasLastLetter = start.endsWith(typed.slice(-1)) || start.endsWith(typed.slice(-1) + typed.slice(-2, -1))
  return { ...match, boost: hasLastLetter ? match.boost : match.boost / 2 }
}

/** How a document answers a query's word, if it has a variant whose last word it matches so. */
export function variantMatch<M extends Omit<WordMatch, 'kind'>>({ kind }: Variant, match: M): M {
  if (kind === 'asTyped') return { ...match, closeness: Closeness.exact, boost: AS_TYPED }
  const closeness = kind === 'guess' ? Closeness.prefix : match.closeness
  return { ...match, closeness, boost: OTHER_FORM * match.boost }
}

/** Whether a compound begins with a word, or ends with one of its forms. */
function hasPart(candidate: string, { text, stem }: QueryWord, language: Language | undefined): boolean {
  if (candidate.length < text.length + OTHER_PART) return false
  const root = compoundRoot({ text, stem })
  const at = candidate.lastIndexOf(root)
  const tail = candidate.slice(at)
  return candidate.startsWith(text) || (at >= OTHER_PART && (tail === text || language?.stem(tail) === stem))
}

/** What every compound has that a word is a part of. */
export function compoundRoot({ text, stem }: Pick<QueryWord, 'text' | 'stem'>): string {
  return stem !== undefined && stem.length >= 4 && text.startsWith(stem) ? stem : text
}

/** How a folded word of a document answers a query's word, apart from its synonyms. */
export function matchOf(word: QueryWord, candidate: string, language: Language | undefined): WordMatch | undefined {
  const { text, likeness } = word
  if (candidate === text) return EXACT
  if (word.stem !== undefined && (word.language ?? language)?.stem(candidate) === word.stem) return STEM
  if (word.only?.has(candidate) === false) return undefined
  const boost = completionBoost(text.length, candidate.length)
  if ((word.prefix || word.inside) && candidate.startsWith(text))
    return { kind: 'prefix', closeness: Closeness.prefix, boost }
  if (word.beginnings?.some(([from, to]) => candidate >= from && candidate < to))
    return { kind: 'prefix', closeness: Closeness.prefix, boost: OTHER_FORM * boost }
  if ((word.inside && candidate.includes(text)) || (word.compoundPart && hasPart(candidate, word, language)))
    return { kind: 'substring', closeness: Closeness.prefix, boost: boost / 2 }
  if (likeness) {
    const similarity = likeness.of(candidate)
    const closeness = similarity >= VERY_ALIKE ? Closeness.oneTypo : Closeness.twoTypos
    return similarity > 0 ? { kind: likeness.name, closeness, boost: similarity } : undefined
  }
  if (word.typos === 0) return undefined
  const edits = editDistance(text, candidate, word.typos)
  // Two typos in a word's beginning count only after the right first letter.
  const most = Math.min(edits - 1, word.typos, candidate[0] === text[0] ? 2 : 1)
  const start = word.misspelledStart && most > 0 ? nearestStart(text, candidate, most) : undefined
  if (!start) return edits > word.typos ? undefined : typoMatch(text, candidate, edits)
  const match = misspelledStartMatch(text, candidate.slice(0, start.length), start.edits)
  return { ...match, boost: match.boost * completionBoost(start.length, candidate.length) }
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
