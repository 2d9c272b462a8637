import type { Steps } from '@typeorm-scout/contract'
import type { Column } from '../format/column.js'
import { inStrides } from './strides.js'

const COMPARED_AT_ONCE = 16_384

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
export function* keep(docs: Uint32Array, test: (doc: number) => boolean): Steps<Uint32Array> {
  let count = 0
  yield* inStrides(docs.length, (from, to) => {
    count = keepBetween(docs, test, from, to, count)
  })
  return docs.subarray(0, count)
}

function keepBetween(
  docs: Uint32Array,
  test: (doc: number) => boolean,
  from: number,
  to: number,
  kept: number,
): number {
  let count = kept
  for (let i = from; i < to; i++) if (test(docs[i]!)) docs[count++] = docs[i]!
  return count
}

/**
 * The first `count` admitted documents of an order, themselves in no order. If the order begins with `scores`, those
 * that score below `least` are left out.
 */
export function* topDocuments(
  docs: Uint32Array,
  count: number,
  compare: Comparator,
  admits?: (doc: number) => boolean,
  scores?: Float64Array,
  least = 0,
): Steps<number[]> {
  const heap: number[] = []
  const visit = (from: number, to: number): void => offer(heap, docs, from, to, count, compare, admits, scores, least)
  if (count === 0) return heap
  if (!admits && docs.length <= COMPARED_AT_ONCE) visit(0, docs.length)
  else yield* inStrides(docs.length, visit)
  return heap
}

/** Once it has `count` documents, `heap` has the worst of them on top. Most documents lose to that in one comparison. */
function offer(
  heap: number[],
  docs: Uint32Array,
  from: number,
  to: number,
  count: number,
  compare: Comparator,
  admits: ((doc: number) => boolean) | undefined,
  scores: Float64Array | undefined,
  least: number,
): void {
  let next = from
  if (heap.length < count) {
    for (; next < to && heap.length < count; next++) {
      const doc = docs[next]!
      if (!(scores && scores[doc]! < least) && (!admits || admits(doc))) heap.push(doc)
    }
    if (next === docs.length || heap.length < count) return
    for (let place = (count >> 1) - 1; place >= 0; place--) sink(heap, place, compare)
  }
  for (let worst = heap[0]!, floor = scores?.[worst] ?? 0; next < to; next++) {
    const doc = docs[next]!
    if ((scores && scores[doc]! < floor) || compare(doc, worst) >= 0 || (admits && !admits(doc))) continue
    heap[0] = doc
    sink(heap, 0, compare)
    worst = heap[0]
    floor = scores?.[worst] ?? 0
  }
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
