/** Lets one piece of work run at a time, in the order of asking. */
export class Mutex {
  #last: Promise<void> = Promise.resolve()
  #unlock: () => void = () => undefined

  async run<T>(work: () => Promise<T>): Promise<T> {
    await this.#lock()
    try {
      return await work()
    } finally {
      this.#unlock()
    }
  }

  /** For work that is running: lets those who wait go first, and whoever comes during `pause`. */
  async without(pause: () => Promise<void>): Promise<void> {
    this.#unlock()
    await pause().finally(() => this.#lock())
  }

  async #lock(): Promise<void> {
    const earlier = this.#last
    let unlock = (): void => undefined
    this.#last = new Promise((resolve) => {
      unlock = resolve
    })
    await earlier
    this.#unlock = unlock
  }
}
