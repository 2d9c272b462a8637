import { Closeness, completionBoost, type LanguageCode } from '@typeorm-scout/text'
import { bisect } from '../format/bytes.js'
import type { Dictionary } from '../format/dictionary.js'
import { DOC_RANGE } from '../format/hash-table.js'
import { fieldBits, PostingReader, PROFILED_DOCS, SKIP_DOCS } from '../format/postings.js'
import { postingsOf, profilesOf } from '../format/profiles.js'
import type { Pending } from '../storage/reader.js'
import { type Block, bestBlocks, type Top } from './best-blocks.js'
import { type Band, shareOf } from './filter.js'
import type { Terms } from './lookup.js'
import { docsWithRun } from './phrase.js'
import type { FieldWeights } from './ranking.js'
import { repeatsFor, scratch } from './scratch.js'

const NO_REPEATS = new Float64Array(0)
/** Where a filter leaves a term fewer documents than so many pages hold, most of its blocks have to be read anyway. */
const SPARSE_PAGES = 8

/** Sorts in place. The documents of one term are in order already. */
function rising(docs: Uint32Array): Uint32Array {
  for (let i = 1; i < docs.length; i++) if (docs[i]! < docs[i - 1]!) return docs.sort()
  return docs
}

/**
 * Works out one word's closeness and strength in each document, in the scratch arrays. Only a document's closest terms
 * count: all the forms of the word itself, or else the best one of the others.
 */
export class Accumulator {
  /** How many documents are in `scratch.touched` and `scratch.wholes`. */
  touched = 0
  wholes = 0
  /** Set where the word is the whole query, and only its best documents are needed. */
  alone: { readonly top: Top; readonly bonus: number } | undefined
  band: Band | undefined
  languageOf: ((doc: number) => LanguageCode | null) | undefined
  /** If set, it is told each document's closest term, as `scratch.closest` has it. */
  closest: Uint32Array | undefined
  readonly #weights: FieldWeights
  readonly #bits: number
  #repeats: Float64Array = NO_REPEATS
  // Of the terms that are being read.
  #bytes: Uint8Array = new Uint8Array(0)
  #level = 0
  #wholeMask = 0
  #among: Pick<ReadonlySet<number>, 'has'> | undefined
  /** The weights, if the terms count only in some fields. */
  #inFields: Float64Array | undefined
  #needed = 0
  #term = 0

  constructor(weights: FieldWeights) {
    this.#weights = weights
    this.#bits = fieldBits(weights.fieldCount)
  }

  /** With `candidates`, only they count: the documents that have `needed` words already. It may reorder them. */
  addWord(
    docs: number,
    dictionary: Dictionary,
    word: readonly Terms[],
    findsWholes: boolean,
    needed: number,
    candidates: Uint32Array | undefined,
  ): void {
    const {
      postingBounds,
      frequencies,
      terms: { bounds },
    } = dictionary
    const { fieldCount } = this.#weights
    const forms = word.reduce((count, { expansion }) => count + Number(expansion.closeness === Closeness.exact), 0)
    const repeats = forms > 1 ? repeatsFor(docs * fieldCount) : NO_REPEATS
    let sorted: Uint32Array | undefined
    this.touched = 0
    this.#needed = needed
    for (const terms of word) {
      const { expansion, postings, otherWords, before } = terms
      const { from, to, closeness, boost, typed } = expansion
      this.#bytes = postings.value
      this.#level = closeness
      this.#repeats = closeness === Closeness.exact ? repeats : NO_REPEATS
      this.#wholeMask = findsWholes && closeness === Closeness.exact && boost === 1 ? 1 : 0
      const runs = before && docsWithRun(dictionary, before, terms, this.#weights)
      const { fields, rows } = expansion.scope ?? {}
      const { exact, names } = this.#weights
      this.#among = rows ? { has: (doc) => this.languageOf?.(doc) === rows } : otherWords && this.#having(otherWords)
      this.#inFields = fields && exact.map((weight, field) => (fields.includes(names[field]!) ? weight : 0))
      const offset = postingBounds[from]!
      for (let term = from; term < to; term++) {
        const factor = typed === 0 ? boost : boost * completionBoost(typed, bounds[term + 1]! - bounds[term]!)
        this.#term = term
        const run = runs?.get(term)
        if (run) {
          this.#among = run
          this.#readNear(Uint32Array.from(run), dictionary, term, offset, factor)
        }
        if (runs) continue
        if (candidates && frequencies[term]! > (SKIP_DOCS / 2) * (candidates.length + 4)) {
          sorted ??= rising(candidates)
          this.#readNear(sorted, dictionary, term, offset, factor)
        } else if (frequencies[term]! < PROFILED_DOCS || !this.#readBest(dictionary, term, offset, factor)) {
          this.#read(postingBounds[term]! - offset, postingBounds[term + 1]! - offset, 0, factor)
        }
      }
    }
    for (let i = 0; forms > 1 && i < this.touched; i++)
      for (let field = 0; field < fieldCount; field++) repeats[scratch.touched[i]! * fieldCount + field] = 0
  }

  /** The documents that have, in a searched field, one term of each list. */
  #having(lists: readonly (readonly Pending<Uint8Array>[])[]): ReadonlySet<number> | undefined {
    const { exact, fieldCount } = this.#weights
    return lists.reduce<Set<number> | undefined>((before, terms) => {
      const docs = new Set<number>()
      for (const { value: postings } of terms) {
        const reader = new PostingReader(postings, fieldCount)
        reader.seek(0, postings.length)
        while (reader.next()) if (exact[reader.field] && before?.has(reader.doc) !== false) docs.add(reader.doc)
      }
      return docs
    }, undefined)
  }

  /** Reads only the stretches of a long list that may hold one of some documents. */
  #readNear(docs: Uint32Array, dictionary: Dictionary, term: number, offset: number, factor: number): void {
    const { postingBounds, skips } = dictionary
    const end = postingBounds[term + 1]!
    const last = dictionary.skipAt(end)
    let skip = dictionary.skipAt(postingBounds[term]!)
    const first = skip
    for (let i = 0; i < docs.length; i++) {
      const doc = docs[i]!
      for (let step = 3 * 64; step >= 3; step >>= 3)
        while (skip + step <= last && skips[skip + step - 2]! < doc) skip += step
      while (i + 1 < docs.length && (skip === last || docs[i + 1]! <= skips[skip + 1]!)) i++
      const start = skip === first ? postingBounds[term]! : skips[skip - 3]!
      this.#read(
        start - offset,
        (skip === last ? end : skips[skip]!) - offset,
        skip === first ? 0 : skips[skip - 2]!,
        factor,
        docs[i]!,
      )
    }
  }

  /** Reads only the blocks with the best documents of a term, if the term alone decides their scores. */
  #readBest(dictionary: Dictionary, term: number, offset: number, factor: number): boolean {
    const profiles =
      this.alone &&
      !this.#among &&
      !this.#inFields &&
      this.#repeats === NO_REPEATS &&
      profilesOf(dictionary.profiles, term)
    if (!this.alone || !profiles) return false
    const { top, bonus } = this.alone
    const { postingBounds, skips, frequencies } = dictionary
    if (this.band && frequencies[term]! * shareOf(this.band) < SPARSE_PAGES * top.count) return false
    const { halfway, fieldCount, exact, loose } = this.#weights
    const first = dictionary.skipAt(postingBounds[term]!)
    const blockAt = (place: number): Block => {
      const skip = first + 3 * place
      const end = (place === profiles.blocks.length - 1 ? postingBounds[term + 1]! : skips[skip]!) - offset
      return place === 0 ? [postingBounds[term]! - offset, end, 0] : [skips[skip - 3]! - offset, end, skips[skip - 2]!]
    }
    const blockOf = (doc: number): number =>
      bisect(profiles.blocks.length - 1, (place) => skips[first + 3 * place + 1]! < doc)
    // The steps of `#read` and of the Scorer, in their order, so that equal scores are equal to the last bit.
    const scoreOf = (profile: number): number => {
      let [strength, extra] = [0, 0]
      for (const { packed, length } of postingsOf(profile)) {
        const field = (packed >>> 1) & ((1 << this.#bits) - 1)
        const weight = (this.#level < Closeness.prefix ? loose : exact)[field]!
        const times = factor * (packed >>> (this.#bits + 1))
        strength += weight * (times / (times + halfway[(field << 8) | length]!))
        if (weight > 0 && packed & this.#wholeMask) extra = bonus
      }
      return strength === 0 ? 0 : this.#level + strength + extra
    }
    for (const block of bestBlocks({ ...profiles, bytes: this.#bytes, fieldCount, blockAt, blockOf, scoreOf }, top))
      this.#read(...block, factor)
    return true
  }

  // PostingReader, written out: most of the time of a search is spent here.
  #read(start: number, end: number, before: number, factor: number, lastDoc = DOC_RANGE): void {
    const { strengths, closeness, wordsFound, touched, wholes } = scratch
    const { halfway, fieldCount, exact, loose } = this.#weights
    const bytes = this.#bytes
    const level = this.#level
    const needed = this.#needed
    const among = this.#among
    const { closest } = this
    const term = this.#term
    const repeats = this.#repeats
    const wholeMask = this.#wholeMask
    const weights = this.#inFields ?? (level < Closeness.prefix ? loose : exact)
    const countShift = this.#bits + 1
    const fieldMask = (1 << this.#bits) - 1
    const adds = level === Closeness.exact
    const ordinals = needed === 0 ? this.band?.column.ordinals : undefined
    const from = this.band?.from ?? 0
    const to = this.band?.to ?? 0
    let count = this.touched
    for (let at = start, doc = before, sum = 0; at < end; at++) {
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
      if (doc > lastDoc) break
      if (ordinals !== undefined && (ordinals[doc]! < from || ordinals[doc]! >= to)) continue
      if (needed > 0 && wordsFound[doc]! < needed) continue
      const best = closeness[doc]!
      if (level < best || (among !== undefined && !among.has(doc))) continue
      const field = (packed >>> 1) & fieldMask
      const weight = weights[field]!
      if (gap !== 0) sum = 0
      if (weight === 0) continue
      const half = halfway[(field << 8) | bytes[at]!]!
      let times = factor * (packed >>> countShift)
      let earned = 0
      if (repeats !== NO_REPEATS) {
        const earlier = repeats[doc * fieldCount + field]!
        earned = earlier / (earlier + half)
        times += earlier
        repeats[doc * fieldCount + field] = times
      }
      const value = weight * (times / (times + half) - earned)
      sum += value
      if (level > best) {
        if (best === 0) touched[count++] = doc
        closeness[doc] = level
        strengths[doc] = sum
        if (closest !== undefined) closest[doc] = 2 * term + (packed & 1)
      } else if (adds) {
        strengths[doc]! += value
      } else if (sum > strengths[doc]!) {
        strengths[doc] = sum
        if (closest !== undefined) closest[doc] = 2 * term + (packed & 1)
      }
      if ((packed & wholeMask) !== 0 && (this.wholes === 0 || wholes[this.wholes - 1] !== doc))
        wholes[this.wholes++] = doc
    }
    this.touched = count
  }
}
