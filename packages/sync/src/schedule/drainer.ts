import { setTimeout as sleep } from 'node:timers/promises'
import { hasCode, messageOf, RejectedDocumentsError, reasonOf, SyncError } from '@typeorm-scout/contract'
import { type DrainOptions, drain } from '../drain/drain.js'
import { importNextRange } from '../import/queued-import.js'
import { importAdvice, type StoredIndex } from '../outbox/stored-index.js'
import type { SyncSettings } from './settings.js'

/** What a drainer needs to know of the DataSource that it shares with others. */
export interface Activity {
  readonly settings: SyncSettings
  /** Goes up with every statement that may have written. */
  readonly writes: number
  /** Restores tables and triggers if a statement may have dropped them. */
  prepare(): Promise<void>
  /** Like `prepare`, but it looks without a sign that something has changed, and throws if it cannot mend it. */
  inspect(): Promise<void>
  /** Watches the DataSource's statements, again if it has been initialised anew. */
  subscribe(): void
  /** Counts a write, and has it drained soon. */
  written(): void
  /** Whether the code that asks leaves indexing for later: to workers, or to the end of its `withoutSyncing`. */
  readonly isDeferred: boolean
}

const LONGEST_BACKOFF_MS = 30_000
const FAILURES_BEFORE_ISOLATING = 2
const TRANSACTION_WAIT_MS = 250

/** Decides when this process drains an index, and what becomes of a failure. */
export class Drainer {
  readonly index: StoredIndex
  readonly activity: Activity
  /** The count of writes that are known to be searchable. */
  #seen = -1
  #running: Promise<boolean> | undefined
  #failures = 0
  #restUntil = 0
  #advised = false

  constructor(index: StoredIndex, activity: Activity) {
    this.index = index
    this.activity = activity
  }

  get behind(): boolean {
    return this.#seen < this.activity.writes
  }

  /** Makes this DataSource's awaited writes searchable, unless that is left for later. */
  async beforeSearch(): Promise<void> {
    this.activity.subscribe()
    if (this.behind && !this.activity.isDeferred) await this.catchUp()
    await this.#advise()
  }

  /** Makes the writes so far searchable. If the engine fails, the search goes on with what it has. */
  async catchUp(): Promise<void> {
    const wanted = this.activity.writes
    const work = this.joining(async () => {
      while (this.#seen < wanted && (await this.#drainQuietly({ retry: 'none' })));
    })
    const { db, engine } = this.index
    // The search may be inside the open transaction, and an outside engine must not get its rows.
    const blocked = engine.storage === 'external' && db.gate.inTransaction
    await (blocked
      ? Promise.race([work, sleep(TRANSACTION_WAIT_MS).then(() => (db.gate.inTransaction ? undefined : work))])
      : work)
  }

  /** Drains, unless the engine is resting after a failure. */
  async inBackground(signal?: AbortSignal): Promise<void> {
    if (this.#canWork()) await this.#drainQuietly({ retry: 'due', signal })
  }

  /** Imports one queued range. True if there may be another. */
  async importRange(): Promise<boolean> {
    if (!this.#canWork()) return false
    return importNextRange(this.index, this.activity.settings.leaseDuration).catch((error: unknown) =>
      this.#failed(error),
    )
  }

  /** Drains, and throws unless every committed change is searchable. */
  async sync(retry: DrainOptions['retry'] = 'all'): Promise<void> {
    const rejected = await this.joining(() => this.#drain({ retry })).catch(async (error: unknown) => {
      await this.#record(error)
      throw this.#explained(error)
    })
    if (rejected) throw rejected
  }

  /** Like `sync`, but a row that has to be set aside is only reported. */
  settle(): Promise<void> {
    return this.sync('none').catch((error: unknown) => {
      if (!hasCode(error, 'DOCUMENTS_REJECTED')) throw error
      this.index.events.report(error)
    })
  }

  /** For work that the application waits for, perhaps from inside its own transaction. */
  joining<T>(work: () => Promise<T>): Promise<T> {
    const { db, engine } = this.index
    return engine.storage === 'database' ? db.gate.joining(work) : work()
  }

  /** Warns at the first search of an index that lacks rows. */
  async #advise(): Promise<void> {
    if (this.#advised) return
    this.#advised = true
    const { state } = (await this.index.state.read()) ?? {}
    const { live, model, events } = this.index
    const changed = state?.signature !== model.signature
    if (!state || state.import || (!changed && state.contents !== 'none')) return
    const problem = changed
      ? 'was built for another @Searchable definition'
      : 'lacks the rows that were there before it'
    events.warn('IMPORT_NEEDED', `The index of ${live.entity} ${problem}. ${importAdvice(this.index)}`)
  }

  async idle(): Promise<void> {
    await this.#running
    await this.index.lease.idle()
  }

  #canWork(): boolean {
    return Date.now() >= this.#restUntil && !this.index.db.gate.inTransaction
  }

  #drainQuietly(options: DrainOptions): Promise<boolean> {
    this.#running ??= this.#drain(options)
      .then(
        (rejected) => {
          if (rejected) this.index.events.report(rejected)
          return true
        },
        (error: unknown) => this.#failed(error),
      )
      .finally(() => {
        this.#running = undefined
      })
    return this.#running
  }

  async #drain(options: DrainOptions): Promise<RejectedDocumentsError | undefined> {
    const { writes } = this.activity
    await this.activity.prepare()
    const rejected = await drain(this.index, { ...options, isolating: this.#failures >= FAILURES_BEFORE_ISOLATING })
    if (!options.signal?.aborted) this.#seen = Math.max(this.#seen, writes)
    this.#failures = 0
    this.#restUntil = 0
    return rejected.length > 0 ? new RejectedDocumentsError(this.index.live.entity, rejected) : undefined
  }

  async #failed(error: unknown): Promise<false> {
    // A long transaction is the application's right. Its end wakes the drain again.
    if (hasCode(error, 'TRANSACTION_OPEN')) return false
    await this.#record(error)
    this.index.events.report(this.#explained(error))
    return false
  }

  async #record(error: unknown): Promise<void> {
    if (hasCode(error, 'TRANSACTION_OPEN')) return
    this.#restUntil = Date.now() + Math.min(LONGEST_BACKOFF_MS, 100 * 2 ** Math.min(this.#failures++, 20))
    const { db, state } = this.index
    // If the database is what failed, the event is all that can be had.
    if (!db.gate.inTransaction) await db.write([state.noteError(messageOf(error))]).catch(() => undefined)
  }

  #explained(error: unknown): Error {
    if (hasCode(error, 'TRANSACTION_OPEN') || hasCode(error, 'DOCUMENTS_REJECTED')) return error
    const { live, id } = this.index
    const message = `Changes to ${live.entity} could not be written to ${id}: ${reasonOf(error)}. They stay in the outbox, and will be tried again.`
    return new SyncError('SYNC_FAILED', message, { cause: error })
  }
}
