import { hasCode, type RejectedDocument, RejectedDocumentsError } from '@typeorm-scout/contract'
import { type DrainOptions, drain } from '../drain/drain.js'
import { importNextRange } from '../import/queued-import.js'
import type { Entry } from '../outbox/outbox.js'
import { importAdvice, type StoredIndex } from '../outbox/stored-index.js'
import { Failures } from './failures.js'
import { chooseEntries } from './pressing.js'
import type { SyncSettings } from './settings.js'
import type { Waiting } from './survey.js'

/** How much a DataSource has written so far. */
interface Progress {
  /** Goes up with every statement that may have written. */
  readonly writes: number
  /** Goes up by the rows that a statement changed, and again when its transaction commits. */
  readonly rowsWritten: number
}

/** What a drainer needs to know of the DataSource that it shares with others. */
export interface Activity extends Progress {
  readonly settings: SyncSettings
  /** Whether it has lately written to a table. */
  hasWritten(table: string): boolean
  /** Ends background work. */
  readonly stopping: AbortSignal
  /** Whether DDL has run that `prepare` is yet to make good. */
  readonly mayLackTables: boolean
  /** Restores tables and triggers if a statement may have dropped them. */
  prepare(): Promise<void>
  /** Like `prepare`, but it looks without a sign that something has changed, and throws if it cannot mend it. */
  inspect(): Promise<void>
  /** Throws if row-level security hid rows of the index at the last look. */
  checkUsable(index: StoredIndex): void
  /** Watches the DataSource's statements, again if it has been initialised anew. */
  subscribe(): void
  /** Counts a write, and has it drained soon. */
  written(): void
  wakeSoon(): void
  /** The indexes that have work. It reports a failure, and then finds none. */
  look(): Promise<Waiting<Drainer>[]>
  /** Runs outside the caller's async context, where an entity's hooks could find a request's open transaction. */
  detached<T>(work: () => T): T
  /** Emits an error. That the database refuses writes is told only now and then. */
  report(error: unknown): void
  /** Whether the code that asks leaves indexing for later: to workers, or to the end of its `withoutSyncing`. */
  readonly isDeferred: boolean
}

const TRANSACTION_WAIT_MS = 250
/** One entry can stand for any number of documents, and an engine can hang. Each row that the process wrote adds 1 ms. */
const LONGEST_WAIT_MS = 5000
const LONGEST_EXTRA_WAIT_MS = 25_000
/** More rows are a bulk write, which does not go before other work. */
const MOST_OWN_ROWS = 10_000

/** Undefined if it had nothing to write, which tells nothing of the engine. */
type Drain = () => Promise<readonly RejectedDocument[] | undefined>

/** Decides when this process drains an index, and how long a search waits for that. */
export class Drainer {
  readonly index: StoredIndex
  readonly activity: Activity
  readonly #failures: Failures
  /** The writes that no search needs to wait for any more. */
  #seen: Progress = { writes: -1, rowsWritten: 0 }
  /** The drain of the whole outbox. */
  #running: Promise<boolean> | undefined
  /** The drain of what searches wait for. */
  #pressing: { readonly writes: number; readonly done: Promise<boolean>; isOverdue: boolean } | undefined
  /** The drain of a bulk write or of entries that stand for very many documents, and until when searches wait for it. */
  #long: { readonly ids: ReadonlySet<number>; readonly done: Promise<unknown>; readonly until: number } | undefined
  #restoring: Promise<boolean> | undefined
  #hasBacklog = false
  #advised = false

  constructor(index: StoredIndex, activity: Activity) {
    this.index = index
    this.activity = activity
    this.#failures = new Failures(index, (error) => activity.report(error))
  }

  /** Whether this process knows of something to drain, without a look at the outbox. */
  get hasWork(): boolean {
    return this.#behind || this.#hasBacklog
  }

  get #behind(): boolean {
    return this.#seen.writes < this.activity.writes
  }

  /** Makes this DataSource's awaited writes searchable, unless that is left for later. If it fails, the search goes on. */
  async beforeSearch(): Promise<void> {
    this.activity.subscribe()
    if ((this.#behind || this.#long) && this.#failures.isWorthTrying(this.activity.rowsWritten))
      await this.joining(() => (this.activity.isDeferred ? this.#restore() : this.#catchUp()))
    this.activity.checkUsable(this.index)
    await this.#advise()
  }

  /** For work on the whole index, which is worth a look at its tables and triggers first. */
  async inspect(): Promise<void> {
    await this.joining(() => this.activity.inspect())
    this.activity.checkUsable(this.index)
  }

  /** Notes that the outbox had no change of this index after these writes. */
  foundEmpty(progress: Progress): void {
    this.#hasBacklog = false
    this.#failures.reset()
    this.#caughtUp(progress)
  }

  /** Ends the rest after a failure, since its cause is known to be gone. */
  resume(): void {
    this.#failures.reset()
  }

  /** Drains in the background: this process's writes first, so that a backlog cannot bury them. */
  async keepUp(hasRetries: boolean): Promise<void> {
    if (!this.#canWork()) return
    if (this.#behind) {
      if (!(await this.#press(this.activity.writes))) return
      if (!this.#hasBacklog && !hasRetries) return
    }
    await this.inBackground(this.activity.stopping)
  }

  /** Drains, unless the engine is resting after a failure. */
  async inBackground(signal?: AbortSignal): Promise<void> {
    if (this.#canWork() && !signal?.aborted) await this.#drainQuietly({ retry: 'due', signal })
  }

  /** Indexes all that this process has written, however much that is. */
  async finish(): Promise<void> {
    if (!this.hasWork) return
    await this.joining(async () => {
      await this.#settled()
      if (this.hasWork) await this.#drainQuietly({ retry: 'none' })
    })
  }

  /** Imports one queued range. True if there may be another. */
  async importRange(): Promise<boolean> {
    if (!this.#canWork()) return false
    try {
      this.activity.checkUsable(this.index)
      return await importNextRange(this.index, this.activity.settings.leaseDuration)
    } catch (error) {
      return this.#failures.report(error)
    }
  }

  /** Drains, and throws unless every committed change is searchable. */
  async sync(retry: DrainOptions['retry'] = 'all'): Promise<void> {
    const rejected = await this.joining(() => this.#drainAll({ retry })).catch((error: unknown) =>
      this.#failures.rethrow(error),
    )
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
    await this.#settled()
    await this.index.lease.idle()
  }

  async #settled(): Promise<void> {
    await this.#pressing?.done
    await Promise.all([this.#long?.done, this.#running])
  }

  #caughtUp(progress: Progress): void {
    if (progress.writes >= this.#seen.writes) this.#seen = progress
  }

  #canWork(): boolean {
    return !this.#failures.isResting && !this.index.db.gate.inTransaction
  }

  get #wroteInBulk(): boolean {
    return this.activity.rowsWritten - this.#seen.rowsWritten > 2 * MOST_OWN_ROWS
  }

  get #ownRows(): number {
    return this.#wroteInBulk ? 0 : Math.min(MOST_OWN_ROWS, this.activity.rowsWritten - this.#seen.rowsWritten)
  }

  get #patience(): number {
    return LONGEST_WAIT_MS + Math.min(LONGEST_EXTRA_WAIT_MS, this.activity.rowsWritten - this.#seen.rowsWritten)
  }

  /** A search that leaves indexing to others still needs its index's tables, which DDL may just have dropped. */
  async #restore(): Promise<void> {
    if (this.index.engine.storage !== 'database' || !this.activity.mayLackTables) return
    // The one under way may have begun before the DDL ended.
    if (this.#restoring && !(await this.#restoring)) return
    this.#restoring ??= endsWithin(
      LONGEST_WAIT_MS,
      this.#quietly(() => this.#drain(async () => undefined)).finally(() => {
        this.#restoring = undefined
      }),
    )
    await this.#restoring
  }

  async #catchUp(): Promise<void> {
    if (this.#pressing?.isOverdue) return
    const { db, engine } = this.index
    const patience = this.#patience
    // The search may be inside the open transaction, and an outside engine must not get its rows.
    const isBlocked = (): boolean => engine.storage === 'external' && db.gate.inTransaction
    const work = this.#press(this.activity.writes)
    if (isBlocked() && !(await endsWithin(TRANSACTION_WAIT_MS, work)) && isBlocked()) return
    if (!(await endsWithin(patience, work))) {
      if (this.#pressing) this.#pressing.isOverdue = true
      return
    }
    const left = (this.#long?.until ?? 0) - performance.now()
    if (this.#long && left > 0 && !isBlocked()) await endsWithin(left, this.#long.done)
  }

  /** Drains what the writes up to a count need. False if that failed. */
  async #press(wanted: number): Promise<boolean> {
    while (this.#seen.writes < wanted && !this.activity.stopping.aborted) {
      this.#pressing ??= {
        writes: this.activity.writes,
        isOverdue: false,
        done: this.#quietly(() => this.#drainPressing()).finally(() => {
          this.#pressing = undefined
        }),
      }
      const { writes, done } = this.#pressing
      // The failure of a drain that began earlier says little: it may have met the middle of a migration.
      if (!(await done) && (writes >= wanted || !this.#failures.isWorthTrying(this.activity.rowsWritten))) return false
    }
    return true
  }

  #drainPressing(): Promise<RejectedDocumentsError | undefined> {
    const { index, activity } = this
    const own = { rows: this.#ownRows, hasWritten: (table: string) => activity.hasWritten(table) }
    const wroteInBulk = this.#wroteInBulk
    const until = performance.now() + this.#patience
    return this.#drainWrites(activity.stopping, async () => {
      const { quick, long, isPartial } = await chooseEntries(index, own)
      const rejected =
        quick &&
        (await index.lease.pressing((lease) => this.#drainFrom({ ...index, lease, outbox: index.outbox.only(quick) })))
      this.#hasBacklog = isPartial
      if (wroteInBulk && isPartial) this.#beginLong(long, until, () => this.#drainFrom(index))
      else if (long.some(({ id }) => !this.#long?.ids.has(id)))
        this.#beginLong(long, until, () => this.#drainFrom({ ...index, outbox: index.outbox.only(long) }))
      if (isPartial && !this.#running) activity.wakeSoon()
      return rejected
    })
  }

  #beginLong(entries: readonly Entry[], until: number, work: Drain): void {
    const done: Promise<unknown> = Promise.resolve(this.#long?.done)
      .then(() => this.#quietly(() => this.#drain(work)))
      .finally(() => {
        if (this.#long?.done === done) this.#long = undefined
      })
    this.#long = { ids: new Set(entries.map(({ id }) => id)), done, until }
  }

  #drainFrom(index: StoredIndex): Promise<RejectedDocument[]> {
    return drain(index, { retry: 'none', signal: this.activity.stopping, isolating: this.#failures.isolating })
  }

  #drainQuietly(options: DrainOptions): Promise<boolean> {
    this.#running ??= this.#quietly(() => this.#drainAll(options)).finally(() => {
      this.#running = undefined
      // The next look tells whether more has come meanwhile.
      if (this.#hasBacklog && !this.#failures.isResting) this.activity.wakeSoon()
    })
    return this.#running
  }

  #drainAll(options: DrainOptions): Promise<RejectedDocumentsError | undefined> {
    return this.#drainWrites(options.signal, () =>
      drain(this.index, { ...options, isolating: this.#failures.isolating }),
    )
  }

  /** For a drain that leaves nothing of the writes so far to wait for. */
  async #drainWrites(signal: AbortSignal | undefined, work: Drain): Promise<RejectedDocumentsError | undefined> {
    const { writes, rowsWritten } = this.activity
    const rejected = await this.#drain(work)
    if (!signal?.aborted) this.#caughtUp({ writes, rowsWritten })
    return rejected
  }

  #drain(work: Drain): Promise<RejectedDocumentsError | undefined> {
    return this.activity.detached(async () => {
      const { rowsWritten } = this.activity
      const started = performance.now()
      try {
        await this.activity.prepare()
        this.activity.checkUsable(this.index)
        const rejected = await work()
        if (rejected) this.#failures.reset()
        return rejected?.length ? new RejectedDocumentsError(this.index.live.entity, rejected) : undefined
      } catch (error) {
        this.#failures.took(performance.now() - started, rowsWritten)
        throw error
      }
    })
  }

  #quietly(work: () => Promise<RejectedDocumentsError | undefined>): Promise<boolean> {
    return work().then(
      (rejected) => {
        if (rejected) this.activity.report(rejected)
        return true
      },
      (error: unknown) => this.#failures.report(error),
    )
  }
}

async function endsWithin(milliseconds: number, work: Promise<unknown>): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<false>((resolve) => {
    timer = setTimeout(resolve, milliseconds, false)
  })
  return Promise.race([work.then(() => true), late]).finally(() => clearTimeout(timer))
}
