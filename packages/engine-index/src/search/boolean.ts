import type { Steps } from '@typeorm-scout/contract'
import { type BooleanGroup, leavesOf, scoreGroup } from '@typeorm-scout/text'
import type { Matches } from './scorer.js'
import { inStrides } from './strides.js'
import { keep } from './top-documents.js'

/** Scores each term by itself in a segment of `size` documents, and combines their scores. */
export function* scoreBoolean<Leaf extends object>(
  tree: BooleanGroup<Leaf>,
  size: number,
  score: (leaf: Leaf) => Steps<Matches>,
): Steps<Matches> {
  const candidates = new Set<number>()
  const byLeaf = new Map<Leaf, Map<number, number>>()
  for (const { leaf } of leavesOf(tree)) {
    // A term's matches last only until the next is scored.
    const { docs, scores, test } = yield* score(leaf)
    const own = new Map<number, number>()
    byLeaf.set(leaf, own)
    yield* inStrides(docs.length, (from, to) => {
      for (const doc of docs.subarray(from, to)) {
        if (test && !test(doc)) continue
        candidates.add(doc)
        own.set(doc, scores![doc]!)
      }
    })
  }
  const scores = new Float64Array(size)
  const docs = yield* keep(Uint32Array.from(candidates), (doc) => {
    const value = scoreGroup(tree, (leaf) => byLeaf.get(leaf)!.get(doc))
    scores[doc] = value ?? 0
    return value !== undefined
  })
  return { docs, scores }
}
