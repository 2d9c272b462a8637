import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'

const SLICE_MS = 10

/** Lets long computations give way to the event loop. */
export class Pacer {
  #since = performance.now()

  get due(): boolean {
    return performance.now() - this.#since > SLICE_MS
  }

  async rest(): Promise<void> {
    if (!this.due) return
    await nextTurnOfLoop()
    this.#since = performance.now()
  }
}
