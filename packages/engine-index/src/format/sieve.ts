import { EditTable } from '@typeorm-scout/text'
import type { StringTable } from './string-table.js'

const LONGEST_TERM = 128
/** A word with typos has no digit, so each digit of a term costs an edit. */
const DIGIT_COUNTS = 4
const GROUPS = (LONGEST_TERM + 1) * DIGIT_COUNTS

/** One of 26 bits for each letter of a text, and one of six more for each that comes again. */
function lettersOf(text: string, start: number, end: number): number {
  let letters = 0
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at)
    const bit = 1 << (code % 26)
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
  /** The terms are grouped by their length and their digits. */
  readonly #starts = new Uint32Array(GROUPS + 2)
  readonly #terms: Uint32Array
  readonly #letters: Int32Array

  constructor(table: StringTable) {
    const { text, bounds, size } = table
    const starts = this.#starts
    const groups = new Uint16Array(size)
    for (let term = 0; term < size; term++) {
      let digits = 0
      for (let at = bounds[term]!; at < bounds[term + 1]!; at++) if ((text.charCodeAt(at) - 48) >>> 0 < 10) digits++
      const group = digits < DIGIT_COUNTS ? (bounds[term + 1]! - bounds[term]!) * DIGIT_COUNTS + digits : GROUPS
      groups[term] = group
      starts[group + 1]!++
    }
    for (let group = 0; group <= GROUPS; group++) starts[group + 1]! += starts[group]!
    const next = starts.slice()
    this.#table = table
    this.#terms = new Uint32Array(starts[GROUPS]!)
    this.#letters = new Int32Array(starts[GROUPS]!)
    for (let term = 0; term < size; term++) {
      if (groups[term] === GROUPS) continue
      const place = next[groups[term]!]!++
      this.#terms[place] = term
      this.#letters[place] = lettersOf(text, bounds[term]!, bounds[term + 1]!)
    }
  }

  near(word: string, limit: number, visit: (term: number, edits: number) => void): void {
    const { text, bounds } = this.#table
    const table = new EditTable(word, limit)
    const wanted = lettersOf(word, 0, word.length)
    // The table has the rows of so many letters of the term that starts here.
    let [known, knownStart] = [0, 0]
    const longest = Math.min(LONGEST_TERM, word.length + limit)
    for (let length = Math.max(1, word.length - limit); length <= longest; length++) {
      // The edits that make up for the length can only add letters, or only remove them.
      const added = limit - Math.max(0, word.length - length)
      const removed = limit - Math.max(0, length - word.length)
      const end = this.#starts[length * DIGIT_COUNTS + added + 1]!
      let place = this.#starts[length * DIGIT_COUNTS]!
      for (
        place = this.#next(place, end, wanted, added, removed);
        place < end;
        place = this.#next(place + 1, end, wanted, added, removed)
      ) {
        const term = this.#terms[place]!
        const start = bounds[term]!
        let depth = 0
        while (depth < known && text.charCodeAt(start + depth) === text.charCodeAt(knownStart + depth)) depth++
        while (depth < length && table.extend(depth + 1, text.charCodeAt(start + depth))) depth++
        known = depth
        knownStart = start
        if (depth === length && table.distance(length) <= limit) visit(term, table.distance(length))
      }
    }
  }

  #next(from: number, end: number, wanted: number, added: number, removed: number): number {
    const letters = this.#letters
    for (let place = from; place < end; place++) {
      const own = letters[place]!
      if (hasFewBits(wanted & ~own, removed) && hasFewBits(own & ~wanted, added)) return place
    }
    return end
  }
}
