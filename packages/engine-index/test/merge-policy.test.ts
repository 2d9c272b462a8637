import { describe, expect, it } from 'vitest'
import { effortAfter, nextMerge } from '../src/write/merge-policy.js'

/** Adds documents `step` at a time, and does every merge that is asked for. */
function grown(total, step) {
  const segmentOf = (docs) => ({ docs, bytes: docs * 100 })
  let [segments, most, largest, rewritten] = [[], 0, 0, 0]
  for (let done = 0; done < total; done += step) {
    segments.push(segmentOf(step))
    for (let chosen = nextMerge(segments, effortAfter(step)); chosen; chosen = nextMerge(segments, effortAfter(step))) {
      const docs = chosen.reduce((sum, segment) => sum + segment.docs, 0)
      segments = [...segments.filter((segment) => !chosen.includes(segment)), segmentOf(docs)]
      rewritten += docs
      largest = Math.max(largest, docs)
    }
    most = Math.max(most, segments.length)
  }
  return { most, largest, rewrites: rewritten / total }
}

describe('the merge policy', () => {
  it('keeps few segments under everyday writes, and rewrites each document a bounded number of times', () => {
    const { most, rewrites } = grown(120_000, 100)
    expect(most).toBeLessThanOrEqual(10)
    expect(rewrites).toBeLessThan(15)
  })

  it('rewrites little during an import', () => {
    expect(grown(120_000, 1000).rewrites).toBeLessThan(2)
  })

  it.each([100, 1000])('never makes a segment past the cap, with writes of %i', (step) => {
    const { largest } = grown(1_000_000, step)
    expect(largest).toBeGreaterThan(131_072)
    expect(largest).toBeLessThanOrEqual(262_144)
  })
})
