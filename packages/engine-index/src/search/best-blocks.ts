import { PostingReader } from '../format/postings.js'
import { extended, type TermProfiles, UNLISTED } from '../format/profiles.js'
import type { DocTest } from './filter.js'

/** Only the best `count` of the admitted documents are needed, and none that scores below `least`. */
export interface Top {
  readonly count: number
  readonly least: number
  readonly admits: DocTest | undefined
  /** If known, the documents at which runs begin. Of two in a run that have one score, the lower number comes first. */
  runs(): readonly number[] | undefined
}

/** The bytes of a block of postings, and the document before it. */
export type Block = readonly [start: number, end: number, before: number]

interface ProfiledTerm extends TermProfiles {
  readonly bytes: Uint8Array
  readonly fieldCount: number
  blockAt(place: number): Block
  /** The block in which a document is, or would be. */
  blockOf(doc: number): number
  /** 0 for a profile that does not match. */
  scoreOf(profile: number): number
}

/** The blocks of a term that hold its best documents. It takes the profiles from the best down, until the page is full. */
export function bestBlocks(term: ProfiledTerm, { count, least, admits, runs }: Top): Block[] {
  const { listed, blocks } = term
  const scores = Array.from(listed, term.scoreOf)
  const reader = new PostingReader(term.bytes, term.fieldCount)
  /** For each chosen block, the bit of each admitted document's profile. */
  const chosen = new Map<number, number[]>()
  const choose = (place: number): number[] => {
    const bits: number[] = []
    reader.seek(...term.blockAt(place))
    for (let isLeft = reader.next(); isLeft; ) {
      const { doc } = reader
      const isAdmitted = !admits || admits(doc)
      let profile = 0
      for (; isLeft && reader.doc === doc; isLeft = reader.next())
        if (isAdmitted) profile = extended(profile, reader.packed, reader.length)
      if (isAdmitted) bits.push(1 << listed.indexOf(profile))
    }
    chosen.set(place, bits)
    return bits
  }

  for (let place = 0; place < blocks.length; place++) if (blocks[place]! & UNLISTED) choose(place)
  // A block in which a run begins is a stretch by itself.
  const cuts = runs()?.flatMap((doc) => [term.blockOf(doc), term.blockOf(doc) + 1])
  let found = 0
  for (const score of [...new Set(scores)].sort((a, b) => b - a)) {
    if (found >= count || score === 0 || score < least) break
    const tier = scores.reduce((bits, own, profile) => (own === score ? bits | (1 << profile) : bits), 0)
    const wanted = cuts ? count - found : Number.POSITIVE_INFINITY
    let place = 0
    for (const end of [...(cuts ?? []), blocks.length]) {
      for (const before = found; place < end && found - before < wanted; place++) {
        if ((blocks[place]! & tier) === 0) continue
        for (const bit of chosen.get(place) ?? choose(place)) if (bit & tier) found++
      }
      place = Math.max(place, end)
    }
  }
  const best: Block[] = []
  chosen.forEach((bits, place) => {
    if (bits.length > 0) best.push(term.blockAt(place))
  })
  return best
}
