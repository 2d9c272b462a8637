import {
  Closeness,
  closeness,
  phraseStarts,
  type QueryPlan,
  type QueryWord,
  scoreGroup,
  wordsOf,
} from '@typeorm-scout/text'
import type { SearchDocument, TextFieldDefinition } from '../engine/document.js'

/** A synonym counts a little less than the word that was typed. */
const SYNONYM = 0.8

interface Passage {
  readonly words: readonly string[]
  /** No typo is forgiven in it. */
  readonly exact: boolean
  /** Under 1, and higher for a heavier field and a shorter text. */
  readonly merit: number
}

/**
 * A document's score, or undefined if it does not match. A field that equals the query counts
 * most, then how closely each word matches, then the weight and length of the field it is in.
 */
export function scoreDocument(
  document: SearchDocument,
  plan: QueryPlan,
  fields: readonly TextFieldDefinition[],
): number | undefined {
  if (plan.tree) return scoreGroup(plan.tree, (leaf) => scoreDocument(document, leaf, fields))
  const passages = fields.flatMap(({ name, weight }) =>
    (document.text[name] ?? []).map((text): Passage => {
      const words = wordsOf(text)
      const strength = weight * (1 + 0.1 / (words.length + 1))
      return { words, exact: plan.exactFields.has(name), merit: strength / (strength + 1) }
    }),
  )
  const holding = (passage: Passage): boolean => phraseStarts(passage.words, plan.sequence).length > 0
  const searched = plan.match === 'phrase' ? passages.filter(holding) : passages

  let score = 0
  for (const word of plan.words) {
    const alike = (target: readonly QueryWord[]): number =>
      Math.min(...target.map((each) => scoreWord(each, searched, plan, SYNONYM)))
    const best = Math.max(scoreWord(word, searched, plan, 1), ...word.synonyms.map(alike))
    if (best === 0 && plan.match !== 'any') return undefined
    score += best
  }
  if (score === 0) return undefined
  const whole = passages.some((passage) => passage.words.length === plan.sequence.length && holding(passage))
  return whole ? score + (Closeness.exact + 1) * plan.words.length : score
}

function scoreWord(word: QueryWord, passages: readonly Passage[], plan: QueryPlan, boost: number): number {
  let best = 0
  for (const { words, exact, merit } of passages) {
    const least = exact ? Closeness.prefix : Closeness.twoTypos
    for (const candidate of words) {
      const level = closeness(word, candidate, plan.language)
      if (level >= least) best = Math.max(best, level + (boost * merit) / plan.words.length)
    }
  }
  return best
}
