import { setImmediate as nextTurn } from 'node:timers/promises'
import { percentile } from '../measure.js'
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

/** A machine's speed drifts, so the contenders take this many turns each. */
export const TURNS = 10

/** A peer must find a matching row this often. Below 1, since tokenizers differ. Scout must always. */
export const LEAST_RIGHT = 0.9

const [QUERIES, WRITES] = [200, 40]
/** V8 needs thousands of calls before it has optimised everything. After a pause, caches and connections are cold. */
const [FIRST_WARMING_MS, LATER_WARMING_MS] = [3000, 100]

/** The queries that are timed, and a quarter as many others, which warm the code. */
export function drawn(dataset: Dataset, kind: Kind): { timed: Query[]; warming: Query[] } {
  const count = kind === 'write' ? WRITES : QUERIES
  const queries = queriesOf(dataset, kind, count + count / 4)
  // The first that are drawn are the commonest, and those are to be timed.
  return { timed: queries.slice(0, count), warming: queries.slice(count) }
}

interface Tally {
  readonly kind: Kind
  readonly timed: readonly Query[]
  readonly warming: readonly Query[]
  readonly times: number[]
  wrong: number
}

/** One contender's answers to some kinds of query, a turn at a time. */
export class Trial {
  readonly #dataset: Dataset
  readonly #searcher: Searcher
  readonly #tallies: readonly Tally[]
  #turn = 0
  #warmed = 0

  constructor(dataset: Dataset, searcher: Searcher, kinds: readonly Kind[]) {
    this.#dataset = dataset
    this.#searcher = searcher
    this.#tallies = kinds.map((kind) => ({ kind, ...drawn(dataset, kind), times: [], wrong: 0 }))
  }

  get latencies(): Latencies {
    return Object.fromEntries(
      this.#tallies.map(({ kind, times, wrong }) => [
        kind,
        { p50: percentile(times, 0.5), p95: percentile(times, 0.95), right: 1 - wrong / times.length },
      ]),
    )
  }

  async takeTurn(): Promise<void> {
    // A kind with too many wrong answers will be left out, whatever the rest are.
    const open = this.#tallies.filter(({ timed, wrong }) => 1 - wrong / timed.length >= LEAST_RIGHT)
    const isReading = open.some(({ kind }) => kind !== 'write')
    const until = performance.now() + (this.#turn === 0 ? FIRST_WARMING_MS : LATER_WARMING_MS)
    do {
      for (const { warming } of open) await this.#run(warming[this.#warmed % warming.length] as Query)
      this.#warmed++
    } while (isReading && performance.now() < until)

    for (const tally of open) {
      for (const query of tally.timed.filter((_, place) => place % TURNS === this.#turn)) {
        const { time, ids } = await this.#run(query)
        tally.times.push(time)
        if (!isRight(this.#dataset, query, ids, this.#searcher.forgives ?? false)) tally.wrong++
      }
    }
    this.#turn++
  }

  async #run(query: Query): Promise<{ time: number; ids: readonly number[] }> {
    // As between two requests, so that background work has its turn.
    await nextTurn()
    if (query.kind === 'write') await this.#searcher.store?.(query.row)
    const started = performance.now()
    if (query.kind === 'write') await this.#searcher.index?.(query.row)
    const ids = await this.#searcher.search(query)
    return { time: performance.now() - started, ids }
  }
}
