import { type BooleanGroup, leavesOf, scoreGroup } from '@typeorm-scout/text'
import type { Matches } from './scorer.js'

/** Scores each term by itself in a segment of `size` documents, and combines their scores. */
export function scoreBoolean<Leaf extends object>(
  tree: BooleanGroup<Leaf>,
  size: number,
  score: (leaf: Leaf) => Matches,
): Matches {
  const candidates = new Set<number>()
  // A term's matches last only until the next is scored.
  const byLeaf = new Map(
    leavesOf(tree).map(({ leaf }) => {
      const { docs: found, scores, test } = score(leaf)
      const docs = test ? found.filter(test) : found
      for (const doc of docs) candidates.add(doc)
      return [leaf, new Map(Array.from(docs, (doc) => [doc, scores![doc]!]))]
    }),
  )
  const scores = new Float64Array(size)
  const docs = Uint32Array.from(candidates).filter((doc) => {
    const value = scoreGroup(tree, (leaf) => byLeaf.get(leaf)!.get(doc))
    scores[doc] = value ?? 0
    return value !== undefined
  })
  return { docs, scores }
}
