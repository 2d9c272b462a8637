import type { Steps } from '@typeorm-scout/contract'
import { EditTable, HASH_SEED, hashText, type Phonetics, soundsOf } from '@typeorm-scout/text'
import { bisect, type Unsigned, unpack } from './bytes.js'
import type { StoredProfiles } from './profiles.js'
import { Sieve } from './sieve.js'
import { StringTable } from './string-table.js'

/** The sorted terms of a segment, with where their postings and positions are. */
export class Dictionary {
  readonly terms: StringTable
  readonly postingBounds: Uint32Array
  readonly positionBounds: Uint32Array
  /** How many documents have each term. */
  readonly frequencies: Unsigned
  /** In threes, for the long lists of postings: where a document's begin, the document before, and where its positions begin. */
  readonly skips: Uint32Array
  readonly profiles: StoredProfiles
  #sieve: Sieve | undefined
  /** The hashes of two codes for each term, made at the first search by sound. */
  readonly #sounds: Partial<Record<Phonetics, Uint32Array>> = {}

  constructor(bytes: Uint8Array) {
    const [utf8, bounds, postings, positions, frequencies, skips, ...profiles] =
      unpack<[Uint8Array, Uint32Array, Uint32Array, Uint32Array, Unsigned, Uint32Array, ...StoredProfiles]>(bytes)
    this.terms = new StringTable(utf8, bounds)
    this.postingBounds = postings
    this.positionBounds = positions
    this.frequencies = frequencies
    this.skips = skips
    this.profiles = profiles
  }

  /** The terms that start with a prefix are neighbours: from the first number up to the second. */
  startingWith(prefix: string): [from: number, to: number] {
    return [this.terms.lowerBound(prefix), this.terms.lowerBound(`${prefix}\uffff`)]
  }

  /** The place in `skips` of the first at or after an offset in the postings. */
  skipAt(offset: number): number {
    const { skips } = this
    return 3 * bisect(skips.length / 3, (place) => skips[3 * place]! < offset)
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
  *soundingLike(method: Phonetics, codes: readonly string[]): Steps<Set<number>> {
    const hashOf = (code: string): number => hashText(HASH_SEED, code)
    let sounds = this.#sounds[method]
    if (!sounds) {
      sounds = new Uint32Array(2 * this.terms.size)
      for (let term = 0; term < this.terms.size; term++) {
        sounds.set(soundsOf(method, this.terms.at(term)).map(hashOf), 2 * term)
        if (term % 256 === 255) yield
      }
      this.#sounds[method] = sounds
    }
    const found = new Set<number>()
    for (const hash of codes.map(hashOf))
      for (let at = sounds.indexOf(hash); at >= 0; at = sounds.indexOf(hash, at + 1)) found.add(at >> 1)
    return found
  }

  /**
   * Visits the runs of terms whose first `length` letters are near a word, among those that start with `head`. A run
   * inside another is visited only if it ends with one of the word's last two letters, and so explains it better.
   */
  startingNear(
    word: string,
    limit: number,
    head: string,
    visit: (from: number, to: number, length: number) => void,
  ): void {
    const { text, bounds } = this.terms
    const table = new EditTable(word, limit)
    const ending = [word.charCodeAt(word.length - 1), word.charCodeAt(word.length - 2)]
    // The terms from `first` up to `end` have their first `depth` letters in common.
    const descend = (first: number, end: number, depth: number, isInside: boolean): void => {
      for (
        let from = bounds[first + 1]! - bounds[first]! === depth ? first + 1 : first, to = from;
        from < end;
        from = to
      ) {
        const letter = text.charCodeAt(bounds[from]! + depth)
        to = from + 1
        for (let high = end; to < high; ) {
          const middle = (to + high) >>> 1
          if (text.charCodeAt(bounds[middle]! + depth) === letter) to = middle + 1
          else high = middle
        }
        if (!table.extend(depth + 1, letter)) continue
        const isNear = table.distance(depth + 1) <= limit
        if (isNear && (!isInside || ending.includes(letter))) visit(from, to, depth + 1)
        descend(from, to, depth + 1, isInside || isNear)
      }
    }
    const [first, end] = head === '' ? [0, this.terms.size] : this.startingWith(head)
    descend(first, end, 0, false)
  }

  /** Visits the terms within three edits or fewer of a word that has no digit. */
  near(word: string, limit: number, visit: (term: number, edits: number) => void): void {
    this.#sieve ??= new Sieve(this.terms)
    this.#sieve.near(word, limit, visit)
  }
}
