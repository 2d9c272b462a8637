import { Closeness, type Language, type QueryWord } from '@typeorm-scout/text'
import type { Dictionary } from '../format/dictionary.js'
import type { Stems } from '../format/stems.js'

/** Another form of the word, or a synonym, counts a little less than the form that was typed. */
const OTHER_FORM = 0.8

/** Neighbouring terms that answer a query word equally closely. */
export interface Expansion {
  readonly from: number
  readonly to: number
  readonly closeness: number
  readonly boost: number
  /** For a synonym of several words: the terms of each of its other words, which a document must have too. */
  readonly companions?: readonly (readonly Expansion[])[]
}

/** The terms of one segment that a query word matches, closest first. */
export function expand(
  word: QueryWord,
  dictionary: Dictionary,
  stems: Stems | undefined,
  language: Language | undefined,
): Expansion[] {
  const expansions: Expansion[] = []
  const add = (term: number, closeness: number, boost: number): void => {
    if (term >= 0) expansions.push({ from: term, to: term + 1, closeness, boost })
  }
  const own = dictionary.terms.find(word.text)
  add(own, Closeness.exact, 1)

  if (word.stem !== undefined && stems) {
    const forms = [...stems.termsOf(word.stem)]
    if (language?.stem(word.stem) === word.stem) forms.push(dictionary.terms.find(word.stem))
    for (const term of forms) if (term !== own) add(term, Closeness.exact, OTHER_FORM)
  }
  for (const target of word.synonyms) {
    const [first = [], ...companions] = target.map((each) => expand(each, dictionary, stems, language))
    if (companions.some((forms) => forms.length === 0)) continue
    for (const form of first) expansions.push({ ...form, boost: OTHER_FORM * form.boost, companions })
  }
  let [from, to] = [0, 0]
  if (word.prefix) {
    ;[from, to] = dictionary.startingWith(word.text)
    if (own >= 0) from++
    if (from < to) expansions.push({ from, to, closeness: Closeness.prefix, boost: 1 })
  }
  if (word.typos > 0) {
    dictionary.near(word.text, word.typos, (term, edits) => {
      if (edits > 0 && (term < from || term >= to)) add(term, Closeness.prefix - edits, 1)
    })
  }
  return expansions
}

/** Adds to `counts`, by closeness, the documents that have the terms. One with several of them counts for each. */
export function countDocuments(counts: number[], expansions: readonly Expansion[], { frequencies }: Dictionary): void {
  for (const { from, to, closeness } of expansions) {
    for (let term = from; term < to; term++) counts[closeness]! += frequencies[term]!
  }
}
