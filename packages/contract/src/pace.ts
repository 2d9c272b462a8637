import { performance } from 'node:perf_hooks'
import { setImmediate } from 'node:timers/promises'
import { processWide } from './process-wide.js'

/** Long work that can pause at each `yield`. */
export type Steps<T> = Generator<void, T, void>

const SLICE_MS = 10
// Taken now, so that an application's fake timers cannot leave a search waiting.
const immediate = setImmediate
const paces = processWide('paces', () => new WeakMap<AbortSignal, Pace>())

/** Work that began in a timer or in I/O meets its first immediate in the same turn, before any other timer or I/O. */
const nextTurnOfLoop = (): Promise<void> => immediate().then(() => immediate())

/**
 * Lets searches give way to the event loop, and stop when they are aborted. All the work under one signal shares one
 * slice of time, so that many short searches give way as one long one does.
 */
export class Pace {
  /** Set by whoever owns the signal. It is told of the work in the units of `WORK`, and throws when that is too much. */
  budget: ((units: number) => void) | undefined
  readonly #signal: AbortSignal | undefined
  #since = performance.now()
  #lastInLine: Promise<void> | undefined

  private constructor(signal: AbortSignal | undefined) {
    this.#signal = signal
  }

  static of(signal: AbortSignal | undefined): Pace {
    if (!signal) return new Pace(undefined)
    const known = paces.get(signal)
    if (known) return known
    const pace = new Pace(signal)
    paces.set(signal, pace)
    return pace
  }

  /** Ask right before a piece of work, with no `await` between: `if (pace.due) await pace.rest()`. */
  get due(): boolean {
    return performance.now() - this.#since > SLICE_MS || this.#signal?.aborted === true
  }

  /** Waits for a turn of the event loop. Those who wait get one each, or their slices would add up. */
  async rest(): Promise<void> {
    this.#signal?.throwIfAborted()
    this.#lastInLine = this.#lastInLine ? this.#lastInLine.then(() => nextTurnOfLoop()) : nextTurnOfLoop()
    await this.#lastInLine
    this.#signal?.throwIfAborted()
    this.#since = performance.now()
  }

  /** `setAside` is called before each pause, and what it gives right before the work goes on. */
  async run<T>(steps: Steps<T>, setAside?: () => () => void): Promise<T> {
    if (this.due) await this.rest()
    for (let step = steps.next(); ; step = steps.next()) {
      if (step.done) return step.value
      if (!this.due) continue
      const takeUp = setAside?.()
      await this.rest()
      takeUp?.()
    }
  }

  async map<T, R>(items: Iterable<T>, change: (item: T) => R): Promise<R[]> {
    const results: R[] = []
    for (const item of items) {
      if (this.due) await this.rest()
      results.push(change(item))
    }
    return results
  }
}
