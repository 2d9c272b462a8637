import { AsyncResource } from 'node:async_hooks'
import { type Events, hasCode, reasonOf, SyncError } from '@typeorm-scout/contract'
import { type Database, isWriteRefused } from '@typeorm-scout/sql'
import type { DataSource, EntitySubscriberInterface } from 'typeorm'
import { eventCapture } from '../capture/event-capture.js'
import type { SyncPause } from '../capture/pause.js'
import { subscribe, unsubscribe, writeWatcher } from '../capture/write-watcher.js'
import { hazardsOf } from '../install/hazards.js'
import { Installation } from '../install/installation.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { Backoff } from './backoff.js'
import { type Activity, Drainer } from './drainer.js'
import { openIndex } from './open-index.js'
import { RowCounter } from './row-counter.js'
import type { SyncSettings } from './settings.js'
import { survey, type Waiting } from './survey.js'

/** Writes that come close together are indexed together. */
const WAKE_DELAY_MS = 50
/** In the middle of a migration, tables come and go. */
const REST_AFTER_DDL_MS = 1000
const RECHECK_MS = 60_000
const REFUSAL_REPORTS_MS = 600_000
const UNUSED_AFTER_MS = 24 * 60 * 60 * 1000

interface SyncContext {
  readonly dataSource: DataSource
  readonly db: Database
  readonly settings: SyncSettings
  readonly events: Events
  readonly pause: SyncPause
}

/** Keeps the indexes of one DataSource in step with it. */
export class Synchronizer implements Activity {
  writes = 0
  readonly drainers: readonly Drainer[]
  readonly installation: Installation
  readonly #context: SyncContext
  readonly #subscribers: readonly EntitySubscriberInterface[]
  readonly #truncated = new Set<StoredIndex>()
  readonly #stopping = new AbortController()
  readonly #counter: RowCounter
  readonly #scope = new AsyncResource('typeorm-scout')
  readonly #surveys = new Backoff()
  /** Set when tables and triggers have to be looked at before the next drain. */
  #inspection: 'start' | 'recheck' | undefined
  #inspectedAt = Date.now()
  #schemaChanges = 0
  #restorations = 0
  #refusalReportedAt = Number.NEGATIVE_INFINITY
  #looking: Promise<void> | undefined
  #installed = false
  #restUntil = 0
  #preparing: Promise<void> = Promise.resolve()
  #wake: NodeJS.Timeout | undefined
  #poll: NodeJS.Timeout | undefined

  constructor(context: SyncContext, indexes: readonly StoredIndex[]) {
    const { db, dataSource, settings, pause } = context
    this.#context = context
    this.#counter = new RowCounter(
      db,
      indexes.flatMap(({ links }) => links.map(({ table }) => table.tableName)),
    )
    this.drainers = indexes.map((index) => new Drainer(index, this))
    this.installation = new Installation(db, dataSource, settings.tablePrefix, indexes, settings.capture === 'triggers')
    const watcher = writeWatcher(db, pause, {
      written: () => this.written(),
      migrating: () => {
        this.#restUntil = performance.now() + REST_AFTER_DDL_MS
      },
      schemaChanged: () => {
        this.#inspection = 'start'
        this.#schemaChanges++
        // What failed before, as in the middle of a migration, may work now.
        this.#surveys.reset()
        for (const drainer of this.drainers) drainer.resume()
      },
      truncated: (name) => {
        if (db.dialect === 'postgres' && settings.capture === 'triggers') return
        for (const index of indexes)
          if (index.links.some(({ table }) => table.tableName === name)) this.#truncated.add(index)
      },
    })
    this.#subscribers = [this.#counter, watcher, ...(settings.capture === 'subscriber' ? [eventCapture(indexes)] : [])]
  }

  async start(): Promise<void> {
    const { settings, db } = this.#context
    await db.gate.joining(() => this.#install('start'))
    this.subscribe()
    this.#inspection = undefined
    await this.#warnOfUnused()
    if (!settings.queue) this.#poll = setInterval(() => this.#tick(true), settings.pollInterval).unref()
  }

  written(): void {
    this.writes++
    this.wakeSoon()
  }

  wakeSoon(): void {
    if (this.#stopping.signal.aborted) return
    this.#wake ??= setTimeout(() => {
      this.#wake = undefined
      this.detached(() => this.#tick(false))
    }, WAKE_DELAY_MS).unref()
  }

  detached<T>(work: () => T): T {
    return this.#scope.runInAsyncScope(work)
  }

  get rowsWritten(): number {
    return this.#counter.rows
  }

  hasWritten(table: string): boolean {
    return this.#counter.hasWritten(table)
  }

  get mayLackTables(): boolean {
    return this.#inspection === 'start' || this.#restorations > 0
  }

  get stopping(): AbortSignal {
    return this.#stopping.signal
  }

  get settings(): SyncSettings {
    return this.#context.settings
  }

  get isDeferred(): boolean {
    return Boolean(this.settings.queue) || this.#context.pause.inside
  }

  prepare(): Promise<void> {
    this.subscribe()
    // Another process may have dropped a trigger.
    if (Date.now() - this.#inspectedAt > RECHECK_MS) this.#inspection ??= 'recheck'
    if (!this.#inspection && this.#truncated.size === 0) return this.#preparing
    const schemaChanges = this.#schemaChanges
    return this.#enqueueMend().catch((error: unknown) => {
      // One missing trigger must not stop the indexing of everything else. The next recheck tries again.
      if (!hasCode(error, 'MIGRATION_NEEDED')) throw error
      if (this.#schemaChanges === schemaChanges) this.#inspection = undefined
      this.report(error)
    })
  }

  report(error: unknown): void {
    const { events } = this.#context
    if (!isWriteRefused(error)) events.report(error)
    else if (Date.now() - this.#refusalReportedAt > REFUSAL_REPORTS_MS) {
      this.#refusalReportedAt = Date.now()
      const reason = reasonOf(hasCode(error, 'SYNC_FAILED') ? error.cause : error)
      const message =
        `The database does not let this process index changes: ${reason}. Searches answer from what the index has. ` +
        'If the process is only meant to read, set queue: true, and leave indexing to one that may write.'
      events.report(new SyncError('SYNC_FAILED', message, { cause: error }))
    }
  }

  async look(): Promise<Waiting<Drainer>[]> {
    const { db } = this.#context
    if (db.gate.inTransaction || this.#surveys.isResting) return []
    const { writes, rowsWritten } = this
    try {
      await this.prepare()
      const waiting = await survey(db, this.installation.needs.tables, this.drainers)
      const busy = new Set(waiting.flatMap(({ drainer, changes, retries }) => (changes || retries ? drainer : [])))
      for (const drainer of this.drainers) if (!busy.has(drainer)) drainer.foundEmpty({ writes, rowsWritten })
      this.#surveys.reset()
      return waiting
    } catch (cause) {
      if (hasCode(cause, 'TRANSACTION_OPEN') || !this.#context.dataSource.isInitialized) return []
      this.#surveys.failed()
      const message = `Scout could not look for changes: ${reasonOf(cause)}. They stay in the outbox, and it will look again.`
      this.report(new SyncError('SYNC_FAILED', message, { cause }))
      return []
    }
  }

  hazards(): Promise<Map<StoredIndex, string[]>> {
    return hazardsOf(this.installation.needs)
  }

  checkUsable(index: StoredIndex): void {
    // With a queue, a process that only searches has no other reason to look again.
    if (this.settings.queue && Date.now() - this.#inspectedAt > RECHECK_MS) this.wakeSoon()
    this.installation.checkUsable(index)
  }

  inspect(): Promise<void> {
    this.subscribe()
    this.#inspection = 'start'
    return this.#enqueueMend()
  }

  /** With `finish`, first indexes or queues what this process has written. */
  async stop(finish: boolean): Promise<void> {
    const { dataSource, settings, db, events } = this.#context
    clearInterval(this.#poll)
    clearTimeout(this.#wake)
    const pending = finish && this.writes > 0 && dataSource.isInitialized && !db.gate.inTransaction
    if (pending && settings.queue) await this.#notify().catch((error: unknown) => events.report(error))
    else if (pending) await Promise.all(this.drainers.map((drainer) => drainer.finish()))
    this.#stopping.abort()
    await Promise.all([this.#looking, this.#preparing, ...this.drainers.map((drainer) => drainer.idle())])
    for (const subscriber of this.#subscribers) unsubscribe(dataSource, subscriber)
  }

  subscribe(): void {
    if (this.#stopping.signal.aborted) return
    // Whatever happened while the watcher was away is unknown.
    if (this.#subscribers.filter((subscriber) => subscribe(this.#context.dataSource, subscriber)).length > 0) {
      this.#inspection = 'start'
      this.writes++
    }
  }

  #tick(polling: boolean): void {
    const { dataSource, settings, pause, events } = this.#context
    if (!dataSource.isInitialized || (polling && pause.active)) return
    // A look that is under way may have been too early for the write that woke this one.
    if (performance.now() < this.#restUntil || (this.#looking && !polling)) this.wakeSoon()
    else if (polling || settings.queue || this.drainers.some((drainer) => drainer.hasWork)) {
      this.#looking ??= (settings.queue ? this.#notify() : this.#drainWaiting())
        .catch((error: unknown) => events.report(error))
        .finally(() => {
          this.#looking = undefined
        })
    }
  }

  async #drainWaiting(): Promise<void> {
    for (const { drainer, changes, retries } of await this.look())
      if ((changes || retries) && !this.stopping.aborted) void drainer.keepUp(retries)
  }

  async #notify(): Promise<void> {
    const { settings, db } = this.#context
    if (db.gate.inTransaction) return
    if (typeof settings.queue !== 'object') return this.prepare()
    for (const { drainer, changes } of await this.look())
      if (changes) await settings.queue.push([{ type: 'drain', channel: drainer.index.id }])
  }

  #enqueueMend(): Promise<void> {
    const counted = this.#inspection === 'start' ? 1 : 0
    this.#restorations += counted
    const mended = this.#preparing
      .then(() => this.#mend())
      .finally(() => {
        this.#restorations -= counted
      })
    this.#preparing = mended.catch(() => undefined)
    return mended
  }

  async #mend(): Promise<void> {
    const truncated = [...this.#truncated]
    const inspection = this.#inspection
    this.#truncated.clear()
    this.#inspection = undefined
    try {
      if (inspection) await this.#install(inspection)
      for (const { db, outbox } of truncated) await db.write(outbox.addComparison())
    } catch (error) {
      this.#inspection ??= inspection
      for (const index of truncated) this.#truncated.add(index)
      throw error
    }
  }

  async #install(purpose: 'start' | 'recheck'): Promise<void> {
    const { settings, events } = this.#context
    this.#inspectedAt = Date.now()
    const { unwatched, unknown } = await this.installation.install(purpose, settings.migrate)
    for (const index of purpose === 'start' ? this.installation.needs.indexes : unknown)
      await openIndex(index, { purpose, again: this.#installed })
    this.#installed = true
    for (const { live } of unwatched) {
      const message = `Triggers for ${live.entity} were missing, and are back. Its index is being compared with the table.`
      events.warn('TRIGGERS_RESTORED', message)
    }
  }

  async #warnOfUnused(): Promise<void> {
    for (const { name, count, lagMs } of await this.installation.unusedIndexes()) {
      if (lagMs < UNUSED_AFTER_MS) continue
      const message = `Nothing has drained the index ${name} for over a day, and ${count} changes wait for it. If it is no longer used, run "scout delete-index ${name}".`
      this.#context.events.warn('UNUSED_INDEX', message)
    }
  }
}
