import { liveDocs, type Segment } from '../format/manifest.js'

// These bound a merge's memory, and the size of the transaction that stores it.
const MOST_DOCS = 262_144
const MOST_BYTES = 32 * 1024 * 1024

/** Every search visits every segment, so tiny ones are merged sooner. */
const SMALL_DOCS = 512
const SMALL_FAN_IN = 4
const LARGE_FAN_IN = 8
const MOST_DEAD_SHARE = 0.25
const LEVEL_RATIO = 3
const MOST_STEADY_KEYS = 250

/** `bulk` rewrites least. `steady` rewrites more, for fewer segments. `thorough` merges any that fit together. */
export type Effort = 'bulk' | 'steady' | 'thorough'

/** An application's everyday writes come a few at a time, with searches in between. */
export function effortAfter(keysWritten: number): Effort {
  return keysWritten > MOST_STEADY_KEYS ? 'bulk' : 'steady'
}

/** The share of the largest allowed segment that this one's live documents take. */
function fullness(segment: Segment): number {
  return Math.max(liveDocs(segment) / MOST_DOCS, (segment.bytes * liveDocs(segment)) / segment.docs / MOST_BYTES)
}

function tierOf(segment: Segment): number {
  const docs = liveDocs(segment)
  const small = Math.floor(Math.log2(docs) / Math.log2(SMALL_FAN_IN))
  return docs < SMALL_DOCS ? -1 - small : Math.floor(Math.log2(docs / SMALL_DOCS) / Math.log2(LARGE_FAN_IN))
}

/** The first neighbours that fit one segment. Keeping their order keeps an import's keys rising, which makes a segment smaller. */
function fitting(segments: readonly Segment[]): Segment[] | undefined {
  let room = 1
  const end = segments.findIndex((segment) => {
    room -= fullness(segment)
    return room < 0
  })
  const chosen = end < 0 ? [...segments] : segments.slice(0, end)
  return chosen.length > 1 ? chosen : undefined
}

export function mergeable(segments: readonly Segment[]): Segment[] {
  return segments.filter((segment) => fullness(segment) <= 0.5)
}

/** Several of a size, so that a document is rewritten a logarithmic number of times. */
function crowded(open: readonly Segment[]): Segment[] {
  const tiers = [...new Set(open.map(tierOf))].sort((a, b) => a - b)
  return (
    tiers
      .map((tier) => open.filter((segment) => tierOf(segment) === tier))
      .find((peers, i) => peers.length >= (tiers[i]! < 0 ? SMALL_FAN_IN : LARGE_FAN_IN)) ?? []
  )
}

/** The largest segment that is not many times all the smaller ones together, with those. Tiny ones are left to their tiers. */
function unlevel(open: readonly Segment[]): Segment[] {
  const rising = open.filter((segment) => liveDocs(segment) >= SMALL_DOCS).sort((a, b) => fullness(a) - fullness(b))
  let [below, count] = [0, 0]
  for (const [i, segment] of rising.entries()) {
    if (below * LEVEL_RATIO >= fullness(segment)) count = i + 1
    below += fullness(segment)
  }
  const chosen = new Set(rising.slice(0, count))
  return open.filter((segment) => chosen.has(segment))
}

/** The segments to merge next, or one that is largely dead. */
export function nextMerge(segments: readonly Segment[], effort: Effort): Segment[] | undefined {
  const open = mergeable(segments)
  const wasteful = segments.find((segment) => liveDocs(segment) < segment.docs * (1 - MOST_DEAD_SHARE))
  return (
    fitting(effort === 'thorough' ? open : crowded(open)) ??
    (effort === 'steady' ? fitting(unlevel(open)) : undefined) ??
    (wasteful && [wasteful])
  )
}
