import { type Language, type MatchRules, type QueryPlan, type QueryWord, wordsOf } from '@typeorm-scout/text'
import { limitExceeded } from './server.js'

/** One way to ask a server for a word. */
export interface Term {
  readonly text: string
  /** To be quoted, so that the server adds no typo, prefix or synonym. */
  readonly literal: boolean
  readonly prefix: boolean
}

/** Each such word doubles the queries. */
const WORDS_ASKED_TWICE = 3
/** With `matchAny`: up to so many words, every choice of them is ranked. */
const FULLY_RANKED_WORDS = 4
const MOST_ALTERNATIVE_WORDS = 100

/**
 * For each word, the terms of which one must match. A server takes no "or" inside a query, so a word
 * that differs from its stem needs a query for each. Past three such words, the stem alone is asked.
 */
export function termsOf(plan: QueryPlan): Term[][] {
  if (plan.match === 'phrase') return [[{ text: plan.sequence.join(' '), literal: true, prefix: false }]]
  const inflected = plan.words.filter(({ text, stem }) => stem !== undefined && stem !== text)
  const urgency = ({ prefix, synonyms, typos }: QueryWord): number =>
    4 * Number(prefix) + 2 * Number(synonyms.length > 0) + Number(typos > 0)
  const twice = inflected
    .filter((word) => urgency(word) > 0)
    .sort((a, b) => urgency(b) - urgency(a))
    .slice(0, plan.match === 'any' ? undefined : WORDS_ASKED_TWICE)
  const terms = plan.words.map((word): Term[] => {
    const typed = { text: word.text, literal: urgency(word) === 0, prefix: word.prefix }
    if (word.stem === undefined || word.stem === word.text) return [typed]
    const stem = { text: word.stem, literal: true, prefix: false }
    return twice.includes(word) ? [typed, stem] : [stem]
  })
  // A server takes only the last word as a prefix.
  return terms.sort((a, b) => Number(a[0]?.prefix) - Number(b[0]?.prefix))
}

/** Queries that each need all their terms. Together they find the plan's matches, and a longer one marks better ones. */
export function queriesOf(plan: QueryPlan): Term[][] {
  const terms = termsOf(plan)
  if (plan.match !== 'any') return combinations(terms)
  if (terms.length > MOST_ALTERNATIVE_WORDS) {
    throw limitExceeded(
      `On this driver matchAny() takes ${MOST_ALTERNATIVE_WORDS} different words, and the text has ${terms.length}. Shorten it.`,
    )
  }
  const words = terms.flatMap(([first]) => first ?? [])
  const runs =
    words.length <= FULLY_RANKED_WORDS
      ? subsetsOf(words)
      : words.slice(0, 10).flatMap((_, start) => [2, 3].map((length) => words.slice(start, start + length)))
  return [...runs.filter((run) => run.length > 1), ...terms.flat().map((term) => [term])]
}

/**
 * For a server that splits text itself: the plan with the pieces between spaces as its words, less stop
 * words and what a server reads as syntax. A piece without a word stays if it has one of `symbols`.
 */
export function verbatimPlan(plan: QueryPlan, text: string, symbols: readonly string[]): QueryPlan {
  const planned = new Map(plan.words.map((word) => [word.text, word]))
  const sequence = text
    .toWellFormed()
    .split(/[\s"\0]+/)
    .map((piece) => piece.replace(/^[-*]+/, ''))
  const words = [...new Set(sequence)].flatMap((piece): QueryWord[] => {
    const inside = wordsOf(piece).flatMap((word) => planned.get(word) ?? [])
    if (inside.length === 0 && !symbols.some((symbol) => piece.includes(symbol))) return []
    const typos = inside.reduce((most, word) => Math.max(most, word.typos), 0)
    const synonyms = inside.flatMap((word) => word.synonyms)
    return [{ text: piece, stem: undefined, prefix: piece === sequence.findLast(Boolean), typos, synonyms }]
  })
  return { ...plan, sequence: sequence.filter(Boolean), words, language: undefined }
}

/** Every subset but the empty one, each in the list's order. */
export function subsetsOf<T>(items: readonly T[]): T[][] {
  return Array.from({ length: 2 ** items.length - 1 }, (_, n) => items.filter((_, place) => (n + 1) & (1 << place)))
}

/** Every way to take one item of each list. */
export function combinations<T>(lists: readonly (readonly T[])[]): T[][] {
  return lists.reduce<T[][]>((starts, list) => starts.flatMap((start) => list.map((item) => [...start, item])), [[]])
}

/** The synonyms as a server's settings have them. Each synonym also stands as its stems, by which its other forms are found. */
export function synonymTable({ synonyms }: MatchRules, language: Language | undefined): [from: string, to: string[]][] {
  const forms = (words: readonly string[]): string[] =>
    [words, words.map((word) => language?.stem(word) ?? word)].map((form) => form.join(' '))
  return synonyms.map(({ from, to }) => [from.join(' '), [...new Set(to.flatMap(forms))]])
}
