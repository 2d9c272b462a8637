import { EditTable, HASH_SEED, hashText, type Phonetics, soundsOf } from '@typeorm-scout/text'
import { bisect, unpack } from './bytes.js'
import { StringTable } from './string-table.js'

/** The sorted terms of a segment, with where their postings and positions are. */
export class Dictionary {
  readonly terms: StringTable
  readonly postingBounds: Uint32Array
  readonly positionBounds: Uint32Array
  /** How many documents have each term. */
  readonly frequencies: Uint32Array
  /** How many letters each term shares with the one before. */
  readonly #shared: Uint8Array
  #skips: Uint32Array | undefined
  /** The hashes of two codes for each term, made at the first search by sound. */
  readonly #sounds: Partial<Record<Phonetics, Uint32Array>> = {}

  constructor(bytes: Uint8Array) {
    const [utf8, bounds, shared, postings, positions, frequencies] =
      unpack<[Uint8Array, Uint32Array, Uint8Array, Uint32Array, Uint32Array, Uint32Array]>(bytes)
    this.terms = new StringTable(utf8, bounds)
    this.#shared = shared
    this.postingBounds = postings
    this.positionBounds = positions
    this.frequencies = frequencies
  }

  /** The terms that start with a prefix are neighbours: from the first number up to the second. */
  startingWith(prefix: string): [from: number, to: number] {
    const { terms } = this
    const from = terms.lowerBound(prefix)
    return [from, from + bisect(terms.size - from, (offset) => terms.at(from + offset).startsWith(prefix))]
  }

  containing(part: string): number[] {
    const { text, bounds, size } = this.terms
    const found: number[] = []
    for (let at = text.indexOf(part); at >= 0; ) {
      const start = at
      const term = bisect(size, (place) => bounds[place + 1]! <= start)
      const fits = at + part.length <= bounds[term + 1]!
      if (fits) found.push(term)
      at = text.indexOf(part, fits ? bounds[term + 1] : at + 1)
    }
    return found
  }

  /** The terms that may have one of these codes. */
  soundingLike(method: Phonetics, codes: readonly string[]): Set<number> {
    const hashOf = (code: string): number => hashText(HASH_SEED, code)
    let sounds = this.#sounds[method]
    if (!sounds) {
      sounds = new Uint32Array(2 * this.terms.size)
      for (let term = 0; term < this.terms.size; term++)
        sounds.set(soundsOf(method, this.terms.at(term)).map(hashOf), 2 * term)
      this.#sounds[method] = sounds
    }
    const found = new Set<number>()
    for (const hash of codes.map(hashOf))
      for (let at = sounds.indexOf(hash); at >= 0; at = sounds.indexOf(hash, at + 1)) found.add(at >> 1)
    return found
  }

  /** Visits the terms within some edits of a word. It walks the list as a trie, and skips every beginning that is already too far. */
  near(word: string, limit: number, visit: (term: number, edits: number) => void): void {
    const { text, bounds, size } = this.terms
    const shared = this.#shared
    this.#skips ??= skipsOf(shared)
    const skips = this.#skips
    const table = new EditTable(word, limit)
    for (let term = 0; term < size; ) {
      const start = bounds[term]!
      const length = bounds[term + 1]! - start
      let depth = shared[term]!
      while (depth < length && table.extend(depth + 1, text.charCodeAt(start + depth))) depth++
      if (depth === length) {
        const edits = table.distance(length)
        if (edits <= limit) visit(term, edits)
        term++
      } else {
        term++
        while (term < size && shared[term]! > depth) term = skips[term]!
      }
    }
  }
}

/** For each term, the next one that shares fewer letters with its own predecessor. */
function skipsOf(shared: Uint8Array): Uint32Array {
  const skips = new Uint32Array(shared.length)
  for (let term = shared.length - 1; term >= 0; term--) {
    let next = term + 1
    while (next < shared.length && shared[next]! >= shared[term]!) next = skips[next]!
    skips[term] = next
  }
  return skips
}
