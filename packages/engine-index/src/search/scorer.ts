import { Closeness } from '@typeorm-scout/text'
import type { Dictionary } from '../format/dictionary.js'
import { PostingReader } from '../format/postings.js'
import type { Expansion } from './expand.js'
import type { Ranking } from './ranking.js'

export interface LoadedExpansion extends Expansion {
  /** The postings of its terms. */
  readonly postings: Uint8Array
  /** If set, it counts only in these documents. */
  readonly among: ReadonlySet<number> | undefined
}

export interface LoadedWord {
  readonly length: number
  readonly expansions: readonly LoadedExpansion[]
}

/** The documents of a segment that match, and the scores of all its documents. Valid until the next segment is scored. */
export interface Matches {
  readonly docs: Uint32Array
  readonly scores: Float64Array | undefined
}

/** Accumulators, one entry for each document. Scoring never awaits, so one set serves every search. */
class Scratch {
  readonly scores: Float64Array
  readonly occurrences: Float64Array
  readonly closeness: Uint8Array
  readonly wordsFound: Uint32Array
  /** The documents that have the current word. */
  readonly touched: Uint32Array
  /** The documents that have any word. */
  readonly seen: Uint32Array

  constructor(size: number) {
    this.scores = new Float64Array(size)
    this.occurrences = new Float64Array(size)
    this.closeness = new Uint8Array(size)
    this.wordsFound = new Uint32Array(size)
    this.touched = new Uint32Array(size)
    this.seen = new Uint32Array(size)
  }
}

let scratch = new Scratch(0)

function scratchFor(docs: number): Scratch {
  if (scratch.scores.length < docs) scratch = new Scratch(2 ** Math.ceil(Math.log2(docs)))
  return scratch
}

export function everyDocument(docs: number): Matches {
  const { seen } = scratchFor(docs)
  for (let doc = 0; doc < docs; doc++) seen[doc] = doc
  return { docs: seen.subarray(0, docs), scores: undefined }
}

/** Scores a query in one segment after another, a word at a time. */
export class Scorer {
  readonly #ranking: Ranking
  readonly #weights: Float64Array
  readonly #typoWeights: Float64Array
  readonly #fieldCount: number
  readonly #all: boolean

  /** `typoWeights` are 0 in the fields that forgive no typo. */
  constructor(ranking: Ranking, weights: Float64Array, typoWeights: Float64Array, fieldCount: number, all: boolean) {
    this.#ranking = ranking
    this.#weights = weights
    this.#typoWeights = typoWeights
    this.#fieldCount = fieldCount
    this.#all = all
  }

  /** `whole` are the documents with a field that equals the query. */
  score(docs: number, dictionary: Dictionary, words: readonly LoadedWord[], whole: Iterable<number>): Matches {
    const { scores, occurrences, closeness, wordsFound, touched, seen } = scratchFor(docs)
    const ranking = this.#ranking
    let seenCount = 0
    let touchedCount = 0
    for (const [turn, word] of ranking.order.entries()) {
      touchedCount = this.#accumulate(dictionary, words[word]!, this.#all ? turn : 0)
      for (let i = 0; i < touchedCount; i++) {
        const doc = touched[i]!
        const part = ranking.score(word, closeness[doc]!, occurrences[doc]!)
        closeness[doc] = Closeness.none
        if (wordsFound[doc]!++ > 0) {
          scores[doc]! += part
        } else {
          scores[doc] = part
          seen[seenCount++] = doc
        }
      }
      if (this.#all && touchedCount === 0) break
    }
    for (const doc of whole) scores[doc]! += ranking.wholeFieldBonus
    for (let i = 0; i < seenCount; i++) wordsFound[seen[i]!] = 0
    return { docs: this.#all ? touched.subarray(0, touchedCount) : seen.subarray(0, seenCount), scores }
  }

  /** The documents that have, in a searched field, one term of each list. Each term is given as its postings. */
  having(lists: readonly (readonly Uint8Array[])[]): ReadonlySet<number> | undefined {
    return lists.reduce<Set<number> | undefined>((before, terms) => {
      const docs = new Set<number>()
      for (const postings of terms) {
        const reader = new PostingReader(postings, this.#fieldCount)
        reader.seek(0, postings.length)
        while (reader.next()) {
          if (this.#weights[(reader.field << 8) | reader.length] && before?.has(reader.doc) !== false)
            docs.add(reader.doc)
        }
      }
      return docs
    }, undefined)
  }

  /** Sums a word's closest occurrences in each document that has `needed` words already. Gives the number of documents. */
  #accumulate(dictionary: Dictionary, word: LoadedWord, needed: number): number {
    const { occurrences, closeness, wordsFound, touched } = scratch
    const { postingBounds, terms } = dictionary
    let count = 0
    for (const { from, to, closeness: level, boost, postings, among } of word.expansions) {
      const weights = level < Closeness.prefix ? this.#typoWeights : this.#weights
      const reader = new PostingReader(postings, this.#fieldCount)
      const offset = postingBounds[from]!
      for (let term = from; term < to; term++) {
        // The more of a word has been typed, the likelier it is the one that was meant.
        const factor =
          level === Closeness.prefix
            ? 0.5 + (0.5 * word.length) / (terms.bounds[term + 1]! - terms.bounds[term]!)
            : boost
        reader.seek(postingBounds[term]! - offset, postingBounds[term + 1]! - offset)
        while (reader.next()) {
          const { doc } = reader
          if (wordsFound[doc]! < needed || among?.has(doc) === false) continue
          const weight = weights[(reader.field << 8) | reader.length]!
          const best = closeness[doc]!
          if (weight === 0 || level < best) continue
          if (best === Closeness.none) touched[count++] = doc
          occurrences[doc] = (level > best ? 0 : occurrences[doc]!) + factor * weight * reader.count
          closeness[doc] = level
        }
      }
    }
    return count
  }
}
