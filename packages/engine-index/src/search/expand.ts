import type { Steps } from '@typeorm-scout/contract'
import {
  Closeness,
  compoundRoot,
  type Language,
  matchOf,
  misspelledStartMatch,
  OTHER_FORM,
  type Phonetics,
  type QueryWord,
  typoMatch,
  type Variant,
  variantMatch,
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
  /** Set for a variant: the terms that must stand straight before it. */
  readonly before: readonly number[] | undefined
  /** Set for a variant that holds only in some fields or rows. */
  readonly scope: Pick<Variant, 'fields' | 'rows'> | undefined
  /** False if other expansions have all its documents. */
  readonly addsDocuments: boolean
}

export interface Vocabulary {
  readonly dictionary: Dictionary
  /** Unset unless the index was built in the search's language. */
  readonly stems: Stems | undefined
  readonly language: Language | undefined
}

type Match = Pick<Expansion, 'closeness' | 'boost'>

/** Where a word and its stop word are both in more documents than this, their places are not worth reading. */
const MOST_IN_CONTEXT = 2000

const COMPLETION: Match = { closeness: Closeness.prefix, boost: 1 }

function range(from: number, to: number, typed: number, { closeness, boost }: Match): Expansion {
  return {
    from,
    to,
    closeness,
    boost,
    typed,
    otherWords: undefined,
    before: undefined,
    scope: undefined,
    addsDocuments: true,
  }
}

export function single(term: number, match: Match): Expansion {
  return range(term, term + 1, 0, match)
}

/** Whether a word needs `expandWidely`. Others are spared a generator, which costs more than their expansion. */
export function isWide({ inside, compoundPart, likeness, only }: QueryWord): boolean {
  return !only && Boolean(inside || compoundPart || likeness)
}

/** The terms of one segment that a query word matches, with a closeness of at least `floor`. */
export function expand(word: QueryWord, vocabulary: Vocabulary, floor: number): Expansion[] {
  const { dictionary } = vocabulary
  const own = dictionary.terms.find(word.text)
  const expansions = own < 0 ? [] : [single(own, { closeness: Closeness.exact, boost: 1 })]

  for (const term of word.stem === undefined
    ? []
    : formsOf(
        word.text,
        word.stem,
        word.language ? { dictionary, stems: undefined, language: word.language } : vocabulary,
      ))
    if (term >= 0 && term !== own) expansions.push(single(term, { closeness: Closeness.exact, boost: OTHER_FORM }))
  for (const synonym of word.synonyms) {
    const [first = [], ...otherWords] = synonym.map((each) => expand(each, vocabulary, floor))
    if (otherWords.some((forms) => forms.length === 0)) continue
    for (const form of first) expansions.push({ ...form, boost: OTHER_FORM * form.boost, otherWords })
  }
  for (const variant of word.variants ?? []) addVariant(expansions, variant, vocabulary, floor)
  if (floor === Closeness.exact) return expansions

  if (word.only) {
    for (const text of word.only) consider(expansions, word, vocabulary, floor, dictionary.terms.find(text))
    return expansions
  }
  const [first, end] = word.prefix || word.inside ? dictionary.startingWith(word.text) : [0, 0]
  const from = own >= 0 ? first + 1 : first
  if (from < end) expansions.push(range(from, end, word.text.length, COMPLETION))
  for (const texts of word.beginnings ?? []) {
    const [low = 0, high = 0] = texts.map((text) => dictionary.terms.lowerBound(text))
    if (low < high) expansions.push(range(low, high, word.text.length, { ...COMPLETION, boost: OTHER_FORM }))
  }
  if (floor < Closeness.prefix && word.typos > 0 && !word.likeness) {
    dictionary.near(word.text, floor === Closeness.oneTypo ? 1 : word.typos, (term, edits) => {
      if (edits > 0 && (term < first || term >= end))
        expansions.push(single(term, typoMatch(word.text, dictionary.terms.at(term), edits)))
    })
    const most = word.misspelledStart ? Math.min(word.typos, Closeness.prefix - floor) : 0
    for (let edits = 1; edits <= most; edits++) {
      dictionary.startingNear(word.text, edits, word.text.slice(0, edits - 1), (low, high, length) => {
        const start = dictionary.terms.at(low).slice(0, length)
        expansions.push(range(low, high, length, misspelledStartMatch(word.text, start, edits)))
      })
    }
  }
  return expansions
}

function formsOf(text: string, stem: string, { dictionary, stems, language }: Vocabulary): number[] {
  if (stems) {
    const isOwnStem = stem !== text && language?.stem(stem) === stem
    return [...stems.termsOf(stem), ...(isOwnStem ? [dictionary.terms.find(stem)] : [])]
  }
  // Stemmers change endings, so a word's forms begin as its stem does, but for a letter: "happy" has the stem "happi".
  const [from, to] = dictionary.startingWith(stem.length > 3 ? stem.slice(0, -1) : stem)
  const forms: number[] = []
  for (let term = from; term < to && stem.length > 1; term++)
    if (language?.stem(dictionary.terms.at(term)) === stem) forms.push(term)
  return forms
}

function addVariant(expansions: Expansion[], variant: Variant, vocabulary: Vocabulary, floor: number): void {
  const { kind } = variant
  if (kind === 'guess' && floor === Closeness.exact) return
  const before: number[] = []
  for (const text of variant.before) if (before[before.push(vocabulary.dictionary.terms.find(text)) - 1]! < 0) return
  const addsDocuments = kind !== 'asTyped'
  const isCommon = (term: number): boolean => vocabulary.dictionary.frequencies[term]! > MOST_IN_CONTEXT
  const scope = variant.fields || variant.rows ? variant : undefined
  for (const form of expand(variant.word, vocabulary, addsDocuments ? floor : Closeness.prefix)) {
    if (!addsDocuments && before.length > 0 && before.every(isCommon) && isCommon(form.from)) continue
    // In any language, the word itself is among the expansions already.
    if (!scope || form.boost < 1) expansions.push({ ...variantMatch(variant, form), before, scope, addsDocuments })
  }
}

/** `expand`, and the terms that only a walk over the dictionary finds: those with the word inside, and those that are alike. */
export function* expandWidely(word: QueryWord, vocabulary: Vocabulary, floor: number): Steps<Expansion[]> {
  const expansions = expand(word, vocabulary, floor)
  if (floor === Closeness.exact || !isWide(word)) return expansions
  const { dictionary } = vocabulary
  const { likeness } = word
  const add = (term: number): void => consider(expansions, word, vocabulary, floor, term)
  if (word.inside || word.compoundPart) {
    const [first, end] = word.inside || word.prefix ? dictionary.startingWith(word.text) : [0, 0]
    const part = word.compoundPart ? compoundRoot(word) : word.text
    const terms = dictionary.containing(part).filter((term) => term < first || term >= end)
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
  for (const { from, to, closeness, before, addsDocuments } of expansions) {
    let count = 0
    for (let term = from; addsDocuments && term < to; term++) count += frequencies[term]!
    if (before) for (const term of before) count = Math.min(count, frequencies[term]!)
    counts[closeness]! += count
  }
}
