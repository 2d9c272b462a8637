import { AsyncLocalStorage } from 'node:async_hooks'

/** Tracks the calls of `withoutSyncing`. */
export class SyncPause {
  readonly #storage = new AsyncLocalStorage<{ open: boolean }>()
  #count = 0

  /** Whether any call is running. */
  get active(): boolean {
    return this.#count > 0
  }

  /** Whether the code that asks is inside one. */
  get inside(): boolean {
    return this.#count > 0 && this.#storage.getStore()?.open === true
  }

  async run<T>(work: () => T | Promise<T>): Promise<T> {
    const scope = { open: true }
    this.#count++
    try {
      return await this.#storage.run(scope, work)
    } finally {
      scope.open = false
      // Until it is disabled, an AsyncLocalStorage slows every promise of the process.
      if (--this.#count === 0) this.#storage.disable()
    }
  }
}
