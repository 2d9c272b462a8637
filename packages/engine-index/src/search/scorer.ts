import { Closeness, completionBoost } from '@typeorm-scout/text'
import { fieldBits, PostingReader } from '../format/postings.js'
import type { Pending } from '../storage/reader.js'
import type { Found, Terms } from './lookup.js'
import type { FieldWeights, Ranking } from './ranking.js'

/** The documents of a segment that match, and the scores of all its documents. Valid until the next segment is scored. */
export interface Matches {
  readonly docs: Uint32Array
  readonly scores: Float64Array | undefined
}

/** Is told each part of each document's score. The word is unset for a whole field's bonus. */
export type Recorder = (doc: number, word: number | undefined, value: number) => void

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
  /** The documents with a value that is the query's one word. */
  readonly wholes: Uint32Array

  constructor(size: number) {
    this.scores = new Float64Array(size)
    this.occurrences = new Float64Array(size)
    this.closeness = new Uint8Array(size)
    this.wordsFound = new Uint32Array(size)
    this.touched = new Uint32Array(size)
    this.seen = new Uint32Array(size)
    this.wholes = new Uint32Array(size)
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
  readonly #weights: FieldWeights
  readonly #all: boolean
  #touched = 0
  #wholes = 0

  constructor(ranking: Ranking, weights: FieldWeights, all: boolean) {
    this.#ranking = ranking
    this.#weights = weights
    this.#all = all
  }

  /** `whole` are the documents with a value that equals a query of several words. Postings tell it for one word. */
  score(docs: number, found: Found, whole: ReadonlySet<number> | undefined, record?: Recorder): Matches {
    const { scores, occurrences, closeness, wordsFound, touched, seen, wholes } = scratchFor(docs)
    const ranking = this.#ranking
    let seenCount = 0
    this.#wholes = 0
    for (const [turn, word] of ranking.order.entries()) {
      this.#touched = 0
      for (const terms of found.words[word]!) this.#accumulate(found, terms, this.#all ? turn : 0, !whole)
      for (let i = 0, count = this.#touched; i < count; i++) {
        const doc = touched[i]!
        const part = ranking.score(word, closeness[doc]!, occurrences[doc]!)
        record?.(doc, word, part)
        closeness[doc] = Closeness.none
        if (wordsFound[doc]!++ > 0) {
          scores[doc]! += part
        } else {
          scores[doc] = part
          seen[seenCount++] = doc
        }
      }
      if (this.#all && this.#touched === 0) break
    }
    const bonus = ranking.wholeFieldBonus
    const rewarded = whole ? Uint32Array.from(whole) : wholes.subarray(0, this.#wholes)
    for (let i = 0; i < rewarded.length; i++) {
      scores[rewarded[i]!]! += bonus
      record?.(rewarded[i]!, undefined, bonus)
    }
    for (let i = 0; i < seenCount; i++) wordsFound[seen[i]!] = 0
    return { docs: this.#all ? touched.subarray(0, this.#touched) : seen.subarray(0, seenCount), scores }
  }

  /** The documents that have, in a searched field, one term of each list. */
  #having(lists: readonly (readonly Pending<Uint8Array>[])[]): ReadonlySet<number> | undefined {
    const { exact, fieldCount } = this.#weights
    return lists.reduce<Set<number> | undefined>((before, terms) => {
      const docs = new Set<number>()
      for (const { value: postings } of terms) {
        const reader = new PostingReader(postings, fieldCount)
        reader.seek(0, postings.length)
        while (reader.next()) if (exact[reader.field << 8] && before?.has(reader.doc) !== false) docs.add(reader.doc)
      }
      return docs
    }, undefined)
  }

  /**
   * Adds some terms to the documents that have `needed` words already. Only a document's closest terms count: all the
   * forms of the word itself, or else the best one of the others.
   */
  #accumulate({ dictionary }: Found, terms: Terms, needed: number, findsWholes: boolean): void {
    const { occurrences, closeness, wordsFound, touched, wholes } = scratch
    const { from, to, closeness: level, boost, typed } = terms.expansion
    const { postingBounds } = dictionary
    const { bounds } = dictionary.terms
    const among = terms.companions && this.#having(terms.companions)
    const weights = level < Closeness.prefix ? this.#weights.loose : this.#weights.exact
    const bits = fieldBits(this.#weights.fieldCount)
    const fieldMask = (1 << bits) - 1
    const adds = level === Closeness.exact
    const wholeMask = findsWholes && adds && boost === 1 ? 1 : 0
    const bytes = terms.postings.value
    const offset = postingBounds[from]!
    let count = this.#touched
    let wholeCount = this.#wholes
    // PostingReader, written out: nearly all the time of a search is spent here.
    for (let term = from, at = 0; term < to; term++) {
      const factor = typed === 0 ? boost : boost * completionBoost(typed, bounds[term + 1]! - bounds[term]!)
      const end = postingBounds[term + 1]! - offset
      for (let doc = 0, sum = 0; at < end; at++) {
        let byte = bytes[at++]!
        let gap = byte & 127
        for (let shift = 7; byte > 127; shift += 7) {
          byte = bytes[at++]!
          gap |= (byte & 127) << shift
        }
        byte = bytes[at++]!
        let packed = byte & 127
        for (let shift = 7; byte > 127; shift += 7) {
          byte = bytes[at++]!
          packed |= (byte & 127) << shift
        }
        doc += gap
        if (needed > 0 && wordsFound[doc]! < needed) continue
        const best = closeness[doc]!
        if (level < best || (among !== undefined && !among.has(doc))) continue
        const value = factor * weights[(((packed >>> 1) & fieldMask) << 8) | bytes[at]!]! * (packed >>> (bits + 1))
        sum = gap === 0 ? sum + value : value
        if (value === 0) continue
        if (best === Closeness.none) touched[count++] = doc
        if (level > best) occurrences[doc] = sum
        else if (adds) occurrences[doc]! += value
        else if (sum > occurrences[doc]!) occurrences[doc] = sum
        closeness[doc] = level
        if (packed & wholeMask && (wholeCount === 0 || wholes[wholeCount - 1] !== doc)) wholes[wholeCount++] = doc
      }
    }
    this.#touched = count
    this.#wholes = wholeCount
  }
}
