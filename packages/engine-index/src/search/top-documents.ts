import type { Column } from '../format/column.js'

/** Negative if the first document comes before the second. */
export type Comparator = (a: number, b: number) => number

export function byScore(scores: Float64Array | undefined): Comparator {
  return scores ? (a, b) => scores[b]! - scores[a]! : () => 0
}

export function byColumn({ ordinals }: Column, direction: 'asc' | 'desc'): Comparator {
  if (direction === 'desc') return (a, b) => ordinals[b]! - ordinals[a]!
  // Null is ordinal 0, which this wraps round to the highest.
  return (a, b) => ((ordinals[a]! - 1) >>> 0) - ((ordinals[b]! - 1) >>> 0)
}

export function inTurn([first, ...others]: readonly Comparator[]): Comparator {
  if (!first || others.length === 0) return first ?? (() => 0)
  const rest = inTurn(others)
  return (a, b) => first(a, b) || rest(a, b)
}

/** The first `count` documents of an order, themselves in no order. */
export function topDocuments(docs: Uint32Array, count: number, compare: Comparator): Uint32Array {
  if (docs.length <= count) return docs
  // A heap with the worst of the best on top. Most documents lose to it in one comparison.
  const heap = docs.slice(0, count)
  const sink = (from: number): void => {
    const doc = heap[from]!
    let place = from
    for (let child = 2 * place + 1; child < count; child = 2 * place + 1) {
      if (child + 1 < count && compare(heap[child + 1]!, heap[child]!) > 0) child++
      if (compare(heap[child]!, doc) <= 0) break
      heap[place] = heap[child]!
      place = child
    }
    heap[place] = doc
  }
  for (let place = (count >> 1) - 1; place >= 0; place--) sink(place)
  for (let i = count; count > 0 && i < docs.length; i++) {
    if (compare(docs[i]!, heap[0]!) >= 0) continue
    heap[0] = docs[i]!
    sink(0)
  }
  return heap
}
