import { EditTable } from '@typeorm-scout/text'
import type { StringTable } from './string-table.js'

const LONGEST_TERM = 128
/** A word with typos has no digit, so each digit of a term costs an edit. */
const DIGIT_COUNTS = 4
const GROUPS = (LONGEST_TERM + 1) * DIGIT_COUNTS

/** The lowest bits go to the letters that about half of all words have, since terms are put in buckets by those. */
const BITS = new Uint8Array(26)
for (const [bit, letter] of [...'eaironlstucdmhgpbkyvfwzjxq'].entries()) BITS[letter.charCodeAt(0) % 26] = bit
const MOST_BUCKET_BITS = 8

/** One of 26 bits for each letter of a text, and one of six more for each that comes again. */
function lettersOf(text: string, start: number, end: number): number {
  let letters = 0
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    const bit = 1 << BITS[code % 26]!
    letters |= letters & bit ? 1 << (26 + ((code % 26) % 6)) : bit
  }
  return letters
}

/** Whether at most `limit` bits are set, which is 3 or less. */
function hasFewBits(bits: number, limit: number): boolean {
  let rest = bits
  if (limit > 0) rest &= rest - 1
  if (limit > 1) rest &= rest - 1
  if (limit > 2) rest &= rest - 1
  return rest === 0
}

/**
 * Finds the terms near a word. An edit changes a length by at most one, and adds and removes at most one letter, so
 * a few bit operations rule out nearly all terms. It is made in memory, at a segment's first search with typos.
 */
export class Sieve {
  readonly #table: StringTable
  /** The terms are grouped by their length and their digits, and within a group by their lowest bits. */
  readonly #starts: Uint32Array
  readonly #bucketBits: number
  readonly #terms: Uint32Array
  readonly #letters: Int32Array

  constructor(table: StringTable) {
    const { text, bounds, size } = table
    const bits = Math.max(0, Math.min(MOST_BUCKET_BITS, 31 - Math.clz32(size) - 8))
    const none = GROUPS << bits
    const starts = new Uint32Array(none + 2)
    const buckets = new Uint32Array(size)
    const letters = new Int32Array(size)
    for (let term = 0; term < size; term++) {
      let digits = 0
      for (let at = bounds[term]!; at < bounds[term + 1]!; at++) if ((text.charCodeAt(at) - 48) >>> 0 < 10) digits++
      const group = (bounds[term + 1]! - bounds[term]!) * DIGIT_COUNTS + digits
      letters[term] = lettersOf(text, bounds[term]!, bounds[term + 1]!)
      buckets[term] = digits < DIGIT_COUNTS ? (group << bits) | (letters[term]! & ((1 << bits) - 1)) : none
      starts[buckets[term]! + 1]!++
    }
    for (let bucket = 0; bucket <= none; bucket++) starts[bucket + 1]! += starts[bucket]!
    const next = starts.slice()
    this.#table = table
    this.#starts = starts
    this.#bucketBits = bits
    this.#terms = new Uint32Array(starts[none]!)
    this.#letters = new Int32Array(starts[none]!)
    for (let term = 0; term < size; term++) {
      if (buckets[term] === none) continue
      const place = next[buckets[term]!]!++
      this.#terms[place] = term
      this.#letters[place] = letters[term]!
    }
  }

  near(word: string, limit: number, visit: (term: number, edits: number) => void): void {
    const { text, bounds } = this.#table
    const table = new EditTable(word, limit)
    const wanted = lettersOf(word, 0, word.length)
    const longest = Math.min(LONGEST_TERM, word.length + limit)
    for (let length = Math.max(1, word.length - limit); length <= longest; length++) {
      // The edits that make up for the length can only add letters, or only remove them.
      const added = limit - Math.max(0, word.length - length)
      const removed = limit - Math.max(0, length - word.length)
      for (const term of this.#candidates(length, wanted, added, removed)) {
        const start = bounds[term]!
        let depth = 0
        while (depth < length && table.extend(depth + 1, text.charCodeAt(start + depth))) depth++
        if (depth === length && table.distance(length) <= limit) visit(term, table.distance(length))
      }
    }
  }

  #candidates(length: number, wanted: number, added: number, removed: number): number[] {
    const [starts, letters, bits] = [this.#starts, this.#letters, this.#bucketBits]
    const low = wanted & ((1 << bits) - 1)
    const found: number[] = []
    for (let group = length * DIGIT_COUNTS; group <= length * DIGIT_COUNTS + added; group++) {
      const first = group << bits
      if (starts[first] === starts[first + (1 << bits)]) continue
      for (let bucket = 0; bucket < 1 << bits; bucket++) {
        if (!hasFewBits(low & ~bucket, removed) || !hasFewBits(bucket & ~low, added)) continue
        for (let place = starts[first + bucket]!, end = starts[first + bucket + 1]!; place < end; place++) {
          const own = letters[place]!
          if (hasFewBits(wanted & ~own, removed) && hasFewBits(own & ~wanted, added)) found.push(this.#terms[place]!)
        }
      }
    }
    return found
  }
}
