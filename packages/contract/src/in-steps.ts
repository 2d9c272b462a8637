// What hits.ts does at once, for lists so long that ordering them would hold the event loop.
import { compareScalars, compareSortValues, type Scalar } from '@typeorm-scout/query'
import { bestHits, plainHit, type RankedHit } from './hits.js'
import type { Steps } from './pace.js'
import type { EngineFacetCount, EngineHit, SearchRequest } from './request.js'

const STEP = 2048

/** The first `count` items of an order. Equal ones keep their places. */
function* firstOf<T>(items: readonly T[], count: number, compare: (a: T, b: T) => number): Steps<T[]> {
  if (items.length <= STEP) return items.toSorted(compare).slice(0, count)
  const half = items.length >> 1
  const left = yield* firstOf(items.slice(0, half), count, compare)
  yield
  const right = yield* firstOf(items.slice(half), count, compare)
  const merged: T[] = []
  for (let i = 0, j = 0; i + j < Math.min(count, left.length + right.length); ) {
    if ((i + j) % STEP === 0) yield
    const isLeft = j === right.length || (i < left.length && compare(left[i] as T, right[j] as T) <= 0)
    merged.push((isLeft ? left[i++] : right[j++]) as T)
  }
  return merged
}

/** The first `offset + limit` hits in the request's order. */
export function* bestHitsInSteps<Hit extends RankedHit>(hits: Hit[], request: SearchRequest): Steps<Hit[]> {
  if (hits.length <= STEP) return bestHits(hits, request)
  const directions = request.sort.map((entry) => (entry.by === 'score' ? 'desc' : entry.direction))
  return yield* firstOf(hits, request.offset + request.limit, (a, b) => {
    let order = 0
    for (let i = 0; order === 0 && i < directions.length; i++)
      order = compareSortValues(a.sortValues[i] ?? null, b.sortValues[i] ?? null, directions[i] ?? 'asc')
    return order
  })
}

/** The request's page of some hits. */
export function* pageInSteps(hits: RankedHit[], request: SearchRequest): Steps<EngineHit[]> {
  const page: EngineHit[] = []
  for (const hit of (yield* bestHitsInSteps(hits, request)).slice(request.offset))
    if (page.push(plainHit(hit)) % STEP === 0) yield
  return page
}

/** A facet's values as a result lists them. */
export function* commonestInSteps(counts: ReadonlyMap<Scalar, number>, limit: number): Steps<EngineFacetCount[]> {
  const compare = (a: EngineFacetCount, b: EngineFacetCount): number =>
    b.count - a.count || compareScalars(a.value, b.value)
  let kept: EngineFacetCount[] = []
  let last: EngineFacetCount | undefined
  let seen = 0
  for (const [value, count] of counts) {
    if (++seen % STEP === 0) yield
    // A number may have a value for nearly every row, and only those that can be listed are worth ordering.
    if (last && (count < last.count || (count === last.count && compareScalars(value, last.value) > 0))) continue
    if (kept.push({ value, count }) < 2 * limit + 64) continue
    kept = yield* firstOf(kept, limit, compare)
    last = kept.at(-1)
  }
  return yield* firstOf(kept, limit, compare)
}
