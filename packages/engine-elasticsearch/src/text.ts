import type { TextFieldDefinition } from '@typeorm-scout/contract'
import type { Json } from '@typeorm-scout/server-kit'
import { type BooleanGroup, Closeness, isGroup, type QueryPlan, type QueryWord } from '@typeorm-scout/text'
import { wholeHash } from './documents.js'
import { amongTerms, anyOf } from './filter.js'
import { placementQueries } from './placement.js'
import { Field } from './schema.js'
import { misspelledStartPattern, otherWaysOf } from './variants.js'

/** What a step of closeness is worth. With weights that add up to 1, the BM25 parts of all words stay below it. */
const STEP = 100

/** With `matchAny` and several words, by closeness: what a word counts in place of BM25. */
const LOOSE = [0, 0.15, 0.3, 0.5, 0]

/** Words that are ranked one by one. The server limits the clauses of a query. */
export const RANKED_WORDS = 32

/** A synonym counts a little less than the word that was typed. */
const SYNONYM = 0.8

type SearchedField = TextFieldDefinition & { readonly exact: boolean }

/** With the text as it was `typed`, the places of the words and their accents count too. */
export function compileText(plan: QueryPlan, searched: readonly TextFieldDefinition[], typed?: string): Json {
  if (plan.tree) return compileGroup(plan.tree, searched)
  if (plan.words.length === 0) return { match_none: {} }
  const total = searched.reduce((sum, { weight }) => sum + weight, 0)
  const stepped = plan.match !== 'any' || plan.words.length === 1
  const fields = searched.map(({ name, weight }) => ({
    name,
    exact: plan.exactFields.has(name),
    weight: weight / total / (stepped ? plan.words.length : 1),
  }))
  const whole = anyOf(fields.map(({ name }) => ({ term: { [Field.whole(name)]: wholeHash(plan.sequence) } })))
  const bonus = constant(whole, STEP * (Closeness.exact * plan.words.length + 1))
  const placed = typed !== undefined && stepped && plan.match !== 'phrase' ? placementQueries(plan, typed, fields) : []
  return { bool: { must: matching(plan, fields, stepped), should: [bonus, ...placed] } }
}

function compileGroup({ clauses }: BooleanGroup<QueryPlan>, searched: readonly TextFieldDefinition[]): Json {
  if (clauses.every(({ occurs }) => occurs === 'never')) return { match_none: {} }
  const those = (wanted: string): Json[] =>
    clauses
      .filter(({ occurs }) => occurs === wanted)
      // The server has no negative score.
      .map(({ part, boost }) => ({
        bool: {
          must: isGroup(part) ? compileGroup(part, searched) : compileText(part, searched),
          boost: Math.max(0, boost),
        },
      }))
  return { bool: { must: those('must'), should: those('may'), must_not: those('never') } }
}

function matching(plan: QueryPlan, fields: readonly SearchedField[], stepped: boolean): Json | Json[] {
  if (plan.match === 'phrase') {
    return anyOf(
      fields.map(({ name, weight }) => ({
        match_phrase: { [Field.words(name)]: { query: plan.sequence.join(' '), boost: weight } },
      })),
    )
  }
  if (plan.match === 'all') return plan.words.map((word) => wordQuery(word, fields, stepped))
  // A list of terms is one clause, however long a pasted text makes it.
  const isRanked = (word: QueryWord, place: number): boolean =>
    place < RANKED_WORDS || word.prefix || word.synonyms.length > 0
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
function wordQuery(word: QueryWord, fields: readonly SearchedField[], stepped: boolean): Json {
  const { text, prefix, typos, synonyms } = word
  const occurrences = ({ text, stem }: QueryWord, share: number): Json =>
    anyOf(
      fields.flatMap(({ name, weight }) => [
        { term: { [Field.words(name)]: { value: text, boost: (share * weight) / (stem === undefined ? 1 : 5) } } },
        ...(stem === undefined ? [] : [{ term: { [Field.stems(name)]: { value: stem, boost: share * weight } } }]),
      ]),
    )
  const alike = synonyms.map((words) => ({
    bool: { must: words.map((each) => occurrences(each, SYNONYM / words.length)) },
  }))
  const found = alike.length > 0 ? { dis_max: { queries: [occurrences(word, 1), ...alike] } } : occurrences(word, 1)
  const exact = stepped ? { bool: { must: found, should: { match_all: { boost: STEP * Closeness.exact } } } } : found
  const inexact = (closeness: number, query: (field: string) => Json): Json[] =>
    fields
      .filter((field) => !field.exact || closeness === Closeness.prefix)
      .map(({ name, weight }) =>
        constant(query(Field.words(name)), stepped ? STEP * closeness + weight : (LOOSE[closeness] ?? 0) * weight),
      )
  // Its usual rewrite would keep only the 50 nearest terms, and so lose rows.
  const fuzzy = (edits: number): Json[] =>
    inexact(Closeness.prefix - edits, (field) => ({
      fuzzy: { [field]: { value: text, fuzziness: edits, rewrite: 'constant_score' } },
    }))
  const prefixed = prefix ? inexact(Closeness.prefix, (field) => ({ prefix: { [field]: text } })) : []
  const misspelled = word.misspelledStart
    ? inexact(Closeness.twoTypos, (field) => ({ regexp: { [field]: misspelledStartPattern(text) } }))
    : []
  const others = otherWaysOf(word).flatMap(({ closeness, share, query }) =>
    fields.map(({ name, weight }) =>
      constant(query(name), stepped ? STEP * closeness + share * weight : (LOOSE[Closeness.prefix] ?? 0) * weight),
    ),
  )
  return {
    dis_max: { queries: [exact, ...prefixed, ...[1, 2].slice(0, typos).flatMap(fuzzy), ...misspelled, ...others] },
  }
}

function constant(filter: Json, boost: number): Json {
  return { constant_score: { filter, boost } }
}
