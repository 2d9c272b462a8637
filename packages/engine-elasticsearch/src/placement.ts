// Clauses that admit no further document, and rank those higher that have the words as they were typed.

import type { TextFieldDefinition } from '@typeorm-scout/contract'
import type { Json } from '@typeorm-scout/server-kit'
import { accentMarks, editDistance, type QueryPlan } from '@typeorm-scout/text'
import { Field } from './schema.js'

const MOST_PAIRS = 4
const MOST_ACCENTS = 4
/** Words that are further apart gain nothing. */
const SLOP = 4
// Shares of a field's weight, by which BM25 is multiplied.
const [PAIR, START, ACCENT] = [0.5, 0.2, 1]

/** The weights of `fields` are those of the words' own clauses. */
export function placementQueries(plan: QueryPlan, text: string, fields: readonly TextFieldDefinition[]): Json[] {
  const { sequence, words } = plan
  const [first, last] = [sequence[0], sequence.at(-1) ?? '']
  // "peanut but" may be on its way to butter.
  const isGrowing = last.length > 1 && !words.some((word) => word.text === last)
  const pairs = sequence.slice(1, MOST_PAIRS + 1).map((word, place) => `${sequence[place]} ${word}`)
  const marks = accentMarks(text).slice(0, MOST_ACCENTS)
  return fields.flatMap(({ name, weight }) => {
    const field = Field.words(name)
    return [
      ...pairs.map((query, place) =>
        isGrowing && place === sequence.length - 2
          ? { match_phrase_prefix: { [field]: { query, boost: PAIR * weight } } }
          : { match_phrase: { [field]: { query, slop: SLOP, boost: PAIR * weight } } },
      ),
      { span_first: { match: { span_term: { [field]: first } }, end: 1, boost: START * weight } },
      ...marks.map(({ word }) => ({ term: { [field]: { value: word, boost: ACCENT * weight } } })),
    ]
  })
}

/** The plan, with those variants of a lenient one that its typos admit anyway: Schroeder for "schröder" is then no typo. */
export function withNearVariants(plan: QueryPlan, lenient: QueryPlan): QueryPlan {
  if (plan.exactFields.size > 0) return plan
  const words = plan.words.map((word, place) => {
    const { text, typos } = word
    const near = (lenient.words[place]?.variants ?? []).filter(
      ({ before, word: other }) => before.length === 0 && typos > 0 && editDistance(text, other.text, typos) <= typos,
    )
    return {
      ...word,
      variants: near.map((each) => ({ ...each, word: { ...each.word, prefix: false, stem: undefined } })),
    }
  })
  return { ...plan, words }
}
