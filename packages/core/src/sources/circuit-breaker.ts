import { hasCode, requestForAll } from '@typeorm-scout/contract'
import type { EntityIndex } from '../indexes/entity-index.js'
import type { ScoutContext } from './scout-context.js'
import type { SearchSource } from './search-source.js'

const FAILURES_OF_AN_OUTAGE = 3
const FIRST_PROBE_MS = 1000
const LONGEST_PROBE_MS = 5000

/** Spares searches that have a fallback the wait for an engine that is down. No search is used to find out that it is back. */
class CircuitBreaker {
  readonly #context: ScoutContext
  readonly #index: EntityIndex
  #failures = 0
  #isOpen = false

  constructor(context: ScoutContext, index: EntityIndex) {
    this.#context = context
    this.#index = index
  }

  get isOpen(): boolean {
    return this.#isOpen
  }

  answered(): void {
    this.#failures = 0
  }

  /** The count outlasts a probe, so an engine that answers only probes is left again after one search. */
  failed(): void {
    if (++this.#failures < FAILURES_OF_AN_OUTAGE || this.#isOpen) return
    this.#isOpen = true
    this.#probeAfter(FIRST_PROBE_MS)
  }

  #probeAfter(milliseconds: number): void {
    setTimeout(async () => {
      if (await this.#isDown()) return this.#probeAfter(Math.min(LONGEST_PROBE_MS, 2 * milliseconds))
      this.#index.drainer?.resume()
      this.#isOpen = false
    }, milliseconds).unref()
  }

  // Any other error, that Scout has been closed among them, is for a search to meet.
  async #isDown(): Promise<boolean> {
    const { engine, model } = this.#index
    try {
      this.#context.checkOpen()
      await engine.search(model.schema.index, { ...requestForAll(model.schema.index), limit: 1 })
      return false
    } catch (error) {
      return hasCode(error, 'ENGINE_FAILED')
    }
  }
}

// By index, since a server may refuse one of them alone.
const breakers = new WeakMap<EntityIndex, CircuitBreaker>()

/** Undefined unless the source asks its entity's own engine. */
export function breakerOf(source: SearchSource): CircuitBreaker | undefined {
  if (source.kind !== 'entity' || source.driver !== source.entity.index.driver) return undefined
  const { index } = source.entity
  const breaker = breakers.get(index) ?? new CircuitBreaker(source.context, index)
  breakers.set(index, breaker)
  return breaker
}
