import type { TextFieldDefinition } from '@typeorm-scout/core'
import { Closeness, type QueryPlan, type QueryWord } from '@typeorm-scout/text'
import { wholeHash } from './documents.js'
import { amongTerms, anyOf } from './filter.js'
import { Field, type Json } from './schema.js'

/** What a step of closeness is worth. With weights that add up to 1, the BM25 parts of all words stay below it. */
const STEP = 100

/** With `matchAny` and several words, by closeness: what a word counts in place of BM25. */
const LOOSE = [0, 0.15, 0.3, 0.5, 0]

/** Words that are ranked one by one. The server limits the clauses of a query. */
export const RANKED_WORDS = 32

export function compileText(plan: QueryPlan, searched: readonly TextFieldDefinition[]): Json {
  if (plan.words.length === 0) return { match_none: {} }
  const total = searched.reduce((sum, { weight }) => sum + weight, 0)
  const stepped = plan.match !== 'any' || plan.words.length === 1
  const fields = searched.map(({ name, weight }) => ({
    name,
    weight: weight / total / (stepped ? plan.words.length : 1),
  }))
  const whole = anyOf(fields.map(({ name }) => ({ term: { [Field.whole(name)]: wholeHash(plan.sequence) } })))
  const bonus = constant(whole, STEP * (Closeness.exact * plan.words.length + 1))
  return { bool: { must: matching(plan, fields, stepped), should: bonus } }
}

function matching(plan: QueryPlan, fields: readonly TextFieldDefinition[], stepped: boolean): Json | Json[] {
  if (plan.match === 'phrase') {
    return anyOf(
      fields.map(({ name, weight }) => ({
        match_phrase: { [Field.words(name)]: { query: plan.sequence.join(' '), boost: weight } },
      })),
    )
  }
  if (plan.match === 'all') return plan.words.map((word) => wordQuery(word, fields, stepped))
  // A list of terms is one clause, however long a pasted text makes it.
  const isRanked = (word: QueryWord, place: number): boolean => place < RANKED_WORDS || word.prefix
  const rest = plan.words.filter((word, place) => !isRanked(word, place)).map(({ text, stem }) => stem ?? text)
  const listed = fields.map(({ name, weight }) =>
    constant(amongTerms(plan.language ? Field.stems(name) : Field.words(name), rest), weight),
  )
  return anyOf([
    ...plan.words.filter(isRanked).map((word) => wordQuery(word, fields, stepped)),
    ...(rest.length > 0 ? listed : []),
  ])
}

/** The best of the ways in which a document has a word. */
function wordQuery(
  { text, stem, prefix, typos }: QueryWord,
  fields: readonly TextFieldDefinition[],
  stepped: boolean,
): Json {
  const occurrences = fields.flatMap(({ name, weight }) => [
    { term: { [Field.words(name)]: { value: text, boost: stem === undefined ? weight : weight / 5 } } },
    ...(stem === undefined ? [] : [{ term: { [Field.stems(name)]: { value: stem, boost: weight } } }]),
  ])
  const exact = stepped
    ? { bool: { must: anyOf(occurrences), should: { match_all: { boost: STEP * Closeness.exact } } } }
    : anyOf(occurrences)
  const inexact = (closeness: number, query: (field: string) => Json): Json[] =>
    fields.map(({ name, weight }) =>
      constant(query(Field.words(name)), stepped ? STEP * closeness + weight : (LOOSE[closeness] ?? 0) * weight),
    )
  // Its usual rewrite would keep only the 50 nearest terms, and so lose rows.
  const fuzzy = (edits: number): Json[] =>
    inexact(Closeness.prefix - edits, (field) => ({
      fuzzy: { [field]: { value: text, fuzziness: edits, rewrite: 'constant_score' } },
    }))
  const prefixed = prefix ? inexact(Closeness.prefix, (field) => ({ prefix: { [field]: text } })) : []
  return { dis_max: { queries: [exact, ...prefixed, ...[1, 2].slice(0, typos).flatMap(fuzzy)] } }
}

function constant(filter: Json, boost: number): Json {
  return { constant_score: { filter, boost } }
}
