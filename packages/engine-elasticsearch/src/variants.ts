import { endingsOf, type Json } from '@typeorm-scout/server-kit'
import {
  Closeness,
  mayBeMisspelledStart,
  OTHER_FORM,
  type QueryPlan,
  type QueryWord,
  type Variant,
} from '@typeorm-scout/text'
import { anyOf } from './filter.js'
import { Field } from './schema.js'

/** The server tries so many completions of a phrase's last word. Those of up to three letters are indexed, and all count. */
const COMPLETIONS = 200
/** It has nothing that is syntax in a regular expression, and is short enough for one. */
const PLAIN_WORD = /^[\p{L}\p{M}]{1,20}$/u

/** A way to have a word other than as it was typed. */
export interface OtherWay {
  readonly closeness: number
  readonly share: number
  query(field: string): Json
}

function variantQuery({ before, word: { text, stem, prefix } }: Variant, name: string): Json {
  const field = Field.words(name)
  if (before.length > 0) {
    const query = [...before, text].join(' ')
    return prefix
      ? { match_phrase_prefix: { [field]: { query, max_expansions: COMPLETIONS } } }
      : { match_phrase: { [field]: query } }
  }
  return anyOf([
    { [prefix ? 'prefix' : 'term']: { [field]: text } },
    ...(stem === undefined ? [] : [{ term: { [Field.stems(name)]: stem } }]),
  ])
}

/** The plan, in which the last word may be both unfinished and misspelled. */
export function withMisspelledStart(plan: QueryPlan): QueryPlan {
  const last = plan.sequence.at(-1) ?? ''
  if (!mayBeMisspelledStart(last) || !PLAIN_WORD.test(last)) return plan
  const words = plan.words.map((word) =>
    word.text === last && word.prefix && word.typos > 0 ? { ...word, misspelledStart: true } : word,
  )
  return { ...plan, words }
}

/** The words that begin with a word but for one typo. Its first letter must be right, which keeps the server from reading every term. */
export function misspelledStartPattern(word: string): string {
  const letters = [...word]
  const typos = letters.slice(1).flatMap((letter, place) => {
    const [head, tail] = [letters.slice(0, place + 1).join(''), letters.slice(place + 2)]
    const [next, ...rest] = tail
    if (next === undefined) return [`${head}.`]
    return [`${head}.?${tail.join('')}`, `${head}.${letter}${tail.join('')}`, head + next + letter + rest.join('')]
  })
  return `(${typos.join('|')}).*`
}

export function otherWaysOf(word: QueryWord): OtherWay[] {
  const partly = (share: number, query: OtherWay['query']): OtherWay => ({ closeness: Closeness.prefix, share, query })
  return [
    ...(word.variants ?? []).map((variant) => ({
      closeness: variant.kind === 'guess' ? Closeness.prefix : Closeness.exact,
      share: variant.kind === 'guess' ? OTHER_FORM : 0,
      query: (name: string) => variantQuery(variant, name),
    })),
    ...(word.beginnings ?? []).map(([gte, lt]) =>
      partly(OTHER_FORM, (name) => ({ range: { [Field.words(name)]: { gte, lt } } })),
    ),
    ...endingsOf(word).map((ending) => partly(0.5, (name) => ({ prefix: { [Field.stems(name)]: ending } }))),
  ]
}
