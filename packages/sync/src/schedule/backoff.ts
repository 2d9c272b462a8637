const FIRST_REST_MS = 100
const LONGEST_REST_MS = 30_000

/** A rest after each failure in a row, twice as long as the last. */
export class Backoff {
  failures = 0
  #restUntil = 0

  get isResting(): boolean {
    return Date.now() < this.#restUntil
  }

  failed(): void {
    this.#restUntil = Date.now() + Math.min(LONGEST_REST_MS, FIRST_REST_MS * 2 ** Math.min(this.failures++, 20))
  }

  reset(): void {
    this.failures = 0
    this.#restUntil = 0
  }
}
