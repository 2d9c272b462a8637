import { hasCode, messageOf, reasonOf, SyncError } from '@typeorm-scout/contract'
import { isWriteRefused } from '@typeorm-scout/sql'
import type { StoredIndex } from '../outbox/stored-index.js'
import { Backoff } from './backoff.js'

const FAILURES_BEFORE_ISOLATING = 2
/** After this many failures in a row, searches too leave the index alone while it rests. */
const FAILURES_OF_AN_OUTAGE = 3
/** A drain that fails sooner than this costs a search little. */
const QUICK_FAILURE_MS = 250

/** An index's failed drains in a row: who is told of them, and when the next is worth a try. */
export class Failures {
  readonly #index: StoredIndex
  readonly #emit: (error: Error) => void
  readonly #backoff = new Backoff()
  #last = { rowsWritten: 0, wasQuick: true }
  /** Those that became events. `sync()` throws its own. */
  #reported = 0

  constructor(index: StoredIndex, emit: (error: Error) => void) {
    this.#index = index
    this.#emit = emit
  }

  get isResting(): boolean {
    return this.#backoff.isResting
  }

  /** Whether a drain should look for the rows that fail. */
  get isolating(): boolean {
    return this.#backoff.failures >= FAILURES_BEFORE_ISOLATING
  }

  get #isOutage(): boolean {
    return this.#reported >= FAILURES_OF_AN_OUTAGE && this.isResting
  }

  /** During an outage a search tries only for rows written since the last failure, and only if failing is quick. */
  isWorthTrying(rowsWritten: number): boolean {
    return !this.#isOutage || (this.#last.wasQuick && this.#last.rowsWritten < rowsWritten)
  }

  reset(): void {
    this.#backoff.reset()
  }

  /** Notes how long a drain took to fail, and how many rows the process had written when it began. */
  took(milliseconds: number, rowsWritten: number): void {
    this.#last = { rowsWritten, wasQuick: milliseconds < QUICK_FAILURE_MS }
  }

  /** For work that nobody awaits. */
  async report(error: unknown): Promise<false> {
    // A long transaction is the application's right. Its end wakes the drain again.
    if (hasCode(error, 'TRANSACTION_OPEN')) return false
    // A search that tried during the rest has found nothing new.
    if (this.#isOutage) return false
    await this.#record(error)
    this.#reported++
    this.#emit(this.#explained(error))
    return false
  }

  async rethrow(error: unknown): Promise<never> {
    if (hasCode(error, 'TRANSACTION_OPEN')) throw error
    await this.#record(error)
    throw this.#explained(error)
  }

  async #record(error: unknown): Promise<void> {
    if (this.#backoff.failures === 0) this.#reported = 0
    this.#backoff.failed()
    const { db, state } = this.#index
    if (db.gate.inTransaction || isWriteRefused(error)) return
    // If the database is what failed, the event is all that can be had.
    await db.write([state.noteError(messageOf(error))]).catch(() => undefined)
  }

  #explained(error: unknown): Error {
    if (hasCode(error, 'DOCUMENTS_REJECTED')) return error
    const { live, id } = this.#index
    const message = `Changes to ${live.entity} could not be written to ${id}: ${reasonOf(error)}. They stay in the outbox, and will be tried again.`
    return new SyncError('SYNC_FAILED', message, { cause: error })
  }
}
