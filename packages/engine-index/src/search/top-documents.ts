import type { Column } from '../format/column.js'

/** Negative if the first document comes before the second. */
type Comparator = (a: number, b: number) => number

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

/** Filters in place. */
export function keep(docs: Uint32Array, test: (doc: number) => boolean): Uint32Array {
  let count = 0
  for (let i = 0; i < docs.length; i++) if (test(docs[i]!)) docs[count++] = docs[i]!
  return docs.subarray(0, count)
}

/**
 * The first `count` admitted documents of an order, themselves in no order. If the order begins with `scores`, those
 * that score below `least` are left out.
 */
export function topDocuments(
  docs: Uint32Array,
  count: number,
  compare: Comparator,
  admits?: (doc: number) => boolean,
  scores?: Float64Array,
  least = 0,
): number[] {
  // A heap with the worst of the best on top. Most documents lose to it in one comparison.
  const heap: number[] = []
  let next = 0
  for (; next < docs.length && heap.length < count; next++) {
    const doc = docs[next]!
    if (!(scores && scores[doc]! < least) && (!admits || admits(doc))) heap.push(doc)
  }
  if (next === docs.length || count === 0) return heap
  for (let place = (count >> 1) - 1; place >= 0; place--) sink(heap, place, compare)
  for (let worst = heap[0]!, floor = scores?.[worst] ?? 0; next < docs.length; next++) {
    const doc = docs[next]!
    if ((scores && scores[doc]! < floor) || compare(doc, worst) >= 0 || (admits && !admits(doc))) continue
    heap[0] = doc
    sink(heap, 0, compare)
    worst = heap[0]
    floor = scores?.[worst] ?? 0
  }
  return heap
}

function sink(heap: number[], from: number, compare: Comparator): void {
  const doc = heap[from]!
  let place = from
  for (let child = 2 * place + 1; child < heap.length; child = 2 * place + 1) {
    if (child + 1 < heap.length && compare(heap[child + 1]!, heap[child]!) > 0) child++
    if (compare(heap[child]!, doc) <= 0) break
    heap[place] = heap[child]!
    place = child
  }
  heap[place] = doc
}
