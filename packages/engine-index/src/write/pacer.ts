import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'

const SLICE_MS = 10
const SHORT_WORK_BYTES = 128 * 1024

/** Lets long computations give way to the event loop. */
export class Pacer {
  readonly #enabled: boolean
  #since = performance.now()

  /** Short work should not give way: if the application then never does, the work is left waiting. */
  constructor(bytesOfWork = Number.POSITIVE_INFINITY) {
    this.#enabled = bytesOfWork > SHORT_WORK_BYTES
  }

  get due(): boolean {
    return this.#enabled && performance.now() - this.#since > SLICE_MS
  }

  /** With `beforeLongStep`, it gives way even if its time is not up. */
  async rest(beforeLongStep = false): Promise<void> {
    if (!this.due && !(beforeLongStep && this.#enabled && performance.now() - this.#since > 1)) return
    await nextTurnOfLoop()
    this.#since = performance.now()
  }
}
