import { type BooleanGroup, leavesOf, type QueryPlan, scoreGroup } from '@typeorm-scout/text'
import type { Matches } from './scorer.js'

type Prepare = (plan: QueryPlan) => Promise<(() => Matches)[]>

/** Searches for each term by itself, and combines their scores. Gives a function for each segment, as `prepare` does. */
export async function prepareBoolean(
  tree: BooleanGroup<QueryPlan>,
  sizes: readonly number[],
  prepare: Prepare,
): Promise<(() => Matches)[]> {
  const terms: { leaf: QueryPlan; scoring: (() => Matches)[] }[] = []
  for (const { leaf } of leavesOf(tree)) terms.push({ leaf, scoring: await prepare(leaf) })
  return sizes.map((size, segment) => () => {
    const candidates = new Set<number>()
    // A term's matches last only until the next is scored.
    const byLeaf = new Map(
      terms.map(({ leaf, scoring }) => {
        const { docs, scores } = scoring[segment]!()
        for (const doc of docs) candidates.add(doc)
        return [leaf, new Map(Array.from(docs, (doc) => [doc, scores![doc]!]))]
      }),
    )
    const scores = new Float64Array(size)
    const docs = Uint32Array.from(candidates).filter((doc) => {
      const score = scoreGroup(tree, (leaf) => byLeaf.get(leaf)!.get(doc))
      scores[doc] = score ?? 0
      return score !== undefined
    })
    return { docs, scores }
  })
}
