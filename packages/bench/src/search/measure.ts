import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Searcher } from './contender.js'
import type { Dataset } from './datasets.js'
import { isRight, type Kind, type Query, queriesOf } from './queries.js'

/** In milliseconds. `right` is the share of the answers that began with a matching row. */
export interface Latency {
  readonly p50: number
  readonly p95: number
  readonly right: number
}

export type Latencies = Partial<Record<Kind, Latency>>

const [QUERIES, WRITES] = [200, 40]
/** V8 needs thousands of calls before it has optimised everything. */
const WARMING_MS = 3000

export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1] ?? Number.NaN
}

/** The queries that are timed, and a quarter as many others, which warm the code. */
export function drawn(dataset: Dataset, kind: Kind, seed?: number): { timed: Query[]; warming: Query[] } {
  const count = kind === 'write' ? WRITES : QUERIES
  const queries = queriesOf(dataset, kind, count + count / 4, seed)
  // The first that are drawn are the commonest, and those are to be timed.
  return { timed: queries.slice(0, count), warming: queries.slice(count) }
}

export async function latencies(
  dataset: Dataset,
  searcher: Searcher,
  kinds: readonly Kind[],
  seed?: number,
): Promise<Latencies> {
  const run = async (query: Query): Promise<{ time: number; right: boolean }> => {
    // As between two requests, so that background work has its turn.
    await nextTurn()
    if (query.kind === 'write') await searcher.store?.(query.row)
    const started = performance.now()
    if (query.kind === 'write') await searcher.index?.(query.row)
    const ids = await searcher.search(query)
    return { time: performance.now() - started, right: isRight(dataset, query, ids, searcher.forgives ?? false) }
  }
  const sets = kinds.map((kind) => ({ kind, ...drawn(dataset, kind, seed) }))
  const result: Latencies = {}
  // Writes come last, so that the other kinds see the index as it was built.
  for (const group of [sets.filter(({ kind }) => kind !== 'write'), sets.filter(({ kind }) => kind === 'write')]) {
    const warming = group.flatMap((set) => set.warming)
    const until = performance.now() + (warming.some(({ kind }) => kind !== 'write') ? WARMING_MS : 0)
    do for (const query of warming) await run(query)
    while (performance.now() < until)
    for (const { kind, timed } of group) {
      const outcomes = []
      for (const query of timed) outcomes.push(await run(query))
      const times = outcomes.map(({ time }) => time)
      const right = outcomes.filter((outcome) => outcome.right).length / outcomes.length
      result[kind] = { p50: percentile(times, 0.5), p95: percentile(times, 0.95), right }
    }
  }
  return result
}

/** The heap and the buffers that are in use, in megabytes. */
export function liveMegabytes(): number {
  // Twice, since buffers are freed by the collection after the one that finds them dead.
  globalThis.gc?.()
  globalThis.gc?.()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 2 ** 20
}

/** Runs some work, and gives its time and the longest that it held the event loop, in milliseconds. */
export async function watched<T>(work: () => T | Promise<T>): Promise<{ result: T; time: number; stall: number }> {
  const started = performance.now()
  let [last, stall] = [started, 0]
  const tick = (): void => {
    stall = Math.max(stall, performance.now() - last)
    last = performance.now()
  }
  const timer = setInterval(tick, 1)
  try {
    const result = await work()
    tick()
    return { result, time: last - started, stall }
  } finally {
    clearInterval(timer)
  }
}
