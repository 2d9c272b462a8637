import type { Steps } from '@typeorm-scout/contract'
import {
  Closeness,
  type Language,
  matchOf,
  OTHER_FORM,
  type Phonetics,
  type QueryWord,
  typoMatch,
} from '@typeorm-scout/text'
import type { Dictionary } from '../format/dictionary.js'
import type { Stems } from '../format/stems.js'
import { inStrides } from './strides.js'

/** Neighbouring terms that answer a query word equally closely. */
export interface Expansion {
  readonly from: number
  readonly to: number
  readonly closeness: number
  readonly boost: number
  /** For completions, the letters that were typed. Otherwise 0. */
  readonly typed: number
  /** Set for a synonym: the terms of each of its other words, which a document must have too. */
  readonly otherWords: readonly (readonly Expansion[])[] | undefined
}

export interface Vocabulary {
  readonly dictionary: Dictionary
  readonly stems: Stems | undefined
  readonly language: Language | undefined
}

function single(term: number, { closeness, boost }: { closeness: number; boost: number }): Expansion {
  return { from: term, to: term + 1, closeness, boost, typed: 0, otherWords: undefined }
}

/** Whether a word needs `expandWidely`. Others are spared a generator, which costs more than their expansion. */
export function isWide({ inside, likeness, only }: QueryWord): boolean {
  return !only && Boolean(inside || likeness)
}

/** The terms of one segment that a query word matches, with a closeness of at least `floor`. */
export function expand(word: QueryWord, vocabulary: Vocabulary, floor: number): Expansion[] {
  const { dictionary, stems, language } = vocabulary
  const own = dictionary.terms.find(word.text)
  const expansions = own < 0 ? [] : [single(own, { closeness: Closeness.exact, boost: 1 })]

  if (word.stem !== undefined && stems) {
    const forms = [...stems.termsOf(word.stem)]
    if (word.stem !== word.text && language?.stem(word.stem) === word.stem) forms.push(dictionary.terms.find(word.stem))
    for (const term of forms)
      if (term >= 0 && term !== own) expansions.push(single(term, { closeness: Closeness.exact, boost: OTHER_FORM }))
  }
  for (const synonym of word.synonyms) {
    const [first = [], ...otherWords] = synonym.map((each) => expand(each, vocabulary, floor))
    if (otherWords.some((forms) => forms.length === 0)) continue
    for (const form of first) expansions.push({ ...form, boost: OTHER_FORM * form.boost, otherWords })
  }
  if (floor === Closeness.exact) return expansions

  if (word.only) {
    for (const text of word.only) consider(expansions, word, vocabulary, floor, dictionary.terms.find(text))
    return expansions
  }
  const [first, end] = word.prefix || word.inside ? dictionary.startingWith(word.text) : [0, 0]
  const from = own >= 0 ? first + 1 : first
  if (from < end)
    expansions.push({
      from,
      to: end,
      closeness: Closeness.prefix,
      boost: 1,
      typed: word.text.length,
      otherWords: undefined,
    })
  if (floor < Closeness.prefix && word.typos > 0 && !word.likeness) {
    dictionary.near(word.text, floor === Closeness.oneTypo ? 1 : word.typos, (term, edits) => {
      if (edits > 0 && (term < first || term >= end))
        expansions.push(single(term, typoMatch(word.text, dictionary.terms.at(term), edits)))
    })
  }
  return expansions
}

/** `expand`, and the terms that only a walk over the dictionary finds: those with the word inside, and those that are alike. */
export function* expandWidely(word: QueryWord, vocabulary: Vocabulary, floor: number): Steps<Expansion[]> {
  const expansions = expand(word, vocabulary, floor)
  if (floor === Closeness.exact || !isWide(word)) return expansions
  const { dictionary } = vocabulary
  const { likeness } = word
  const add = (term: number): void => consider(expansions, word, vocabulary, floor, term)
  if (word.inside) {
    const [first, end] = dictionary.startingWith(word.text)
    const terms = dictionary.containing(word.text).filter((term) => term < first || term >= end)
    yield* inStrides(terms.length, (from, to) => terms.slice(from, to).forEach(add))
  }
  if (floor === Closeness.prefix || !likeness) return expansions
  if (likeness.codes) {
    for (const term of yield* dictionary.soundingLike(likeness.name as Phonetics, likeness.codes)) add(term)
  } else {
    yield* inStrides(dictionary.terms.size, (from, to) => {
      for (let term = from; term < to; term++) if (likeness.of(dictionary.terms.at(term)) > 0) add(term)
    })
  }
  return expansions
}

function consider(
  expansions: Expansion[],
  word: QueryWord,
  { dictionary, language }: Vocabulary,
  floor: number,
  term: number,
): void {
  const match = term < 0 ? undefined : matchOf(word, dictionary.terms.at(term), language)
  if (match && match.closeness >= floor && match.closeness < Closeness.exact) expansions.push(single(term, match))
}

/** Adds to `counts`, by closeness, the documents that have the terms. One with several of them counts for each. */
export function countDocuments(counts: number[], expansions: readonly Expansion[], { frequencies }: Dictionary): void {
  for (const { from, to, closeness } of expansions) {
    let count = 0
    for (let term = from; term < to; term++) count += frequencies[term]!
    counts[closeness]! += count
  }
}
