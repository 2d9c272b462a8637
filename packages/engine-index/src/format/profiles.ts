import { bisect } from './bytes.js'

// A document's profile for a term is all that its score depends on: its postings without the document's number. In
// short fields a common term has few profiles, so a search can tell which blocks of its postings hold the best.

/** The bit of the documents whose profile is not listed. */
export const UNLISTED = 1 << 31
const MOST_LISTED = 31
const MOST_POSTINGS = 3

/** A profile with one more posting, from 0 for none. Two bytes a posting, and NaN if they do not hold it. */
export function extended(profile: number, packed: number, length: number): number {
  return packed > 255 || profile >= 65_536 ** (MOST_POSTINGS - 1)
    ? Number.NaN
    : profile * 65_536 + packed * 256 + length
}

export function postingsOf(profile: number): { packed: number; length: number }[] {
  const last = profile % 65_536
  return profile === 0 ? [] : [...postingsOf((profile - last) / 65_536), { packed: last >>> 8, length: last & 255 }]
}

/** Of one term: its profiles, and for each block between its skips, a bit for each profile that is in it. */
export interface TermProfiles {
  readonly listed: Float64Array
  readonly blocks: Uint32Array
}

/** For each term that has any, its number and where its two parts end; then the parts. */
export type StoredProfiles = [ends: Uint32Array, listed: Float64Array, blocks: Uint32Array]

export function profilesOf([ends, listed, blocks]: StoredProfiles, term: number): TermProfiles | undefined {
  const at = 3 * bisect(ends.length / 3, (place) => ends[3 * place]! < term)
  if (ends[at] !== term) return undefined
  return {
    listed: listed.subarray(ends[at - 2] ?? 0, ends[at + 1]),
    blocks: blocks.subarray(ends[at - 1] ?? 0, ends[at + 2]),
  }
}

export class ProfileWriter {
  readonly #ends: number[] = []
  readonly #listed: number[] = []
  readonly #blocks: number[] = []

  /** Takes the profiles of a term's documents. It keeps nothing if most blocks would have to be read anyway. */
  add(term: number, profiles: Float64Array, docsPerBlock: number): void {
    const listed: number[] = []
    const blocks: number[] = []
    let spare = profiles.length / docsPerBlock / 2
    for (let start = 0, place = 0; start < profiles.length; start += docsPerBlock) {
      let bits = 0
      for (let doc = start; doc < start + docsPerBlock && doc < profiles.length; doc++) {
        const profile = profiles[doc]!
        if (place < 0 || listed[place] !== profile) place = listed.indexOf(profile)
        if (place < 0 && listed.length < MOST_LISTED && !Number.isNaN(profile)) place = listed.push(profile) - 1
        bits |= place < 0 ? UNLISTED : 1 << place
      }
      if (bits & UNLISTED && --spare < 0) return
      blocks.push(bits)
    }
    for (const bits of blocks) this.#blocks.push(bits)
    this.#ends.push(term, this.#listed.push(...listed), this.#blocks.length)
  }

  result(): StoredProfiles {
    return [new Uint32Array(this.#ends), new Float64Array(this.#listed), new Uint32Array(this.#blocks)]
  }
}
