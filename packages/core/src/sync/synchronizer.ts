import { type Events, hasCode } from '@typeorm-scout/contract'
import type { DataSource, EntitySubscriberInterface } from 'typeorm'
import type { Settings } from '../runtime/settings.js'
import type { Database } from '../sql/database.js'
import type { Channel } from './channel.js'
import { eventCapture } from './event-capture.js'
import { type Activity, Follower } from './follower.js'
import type { Hold } from './hold.js'
import { Installation, type Purpose } from './installation.js'
import { openIndex } from './open-index.js'
import { Lane } from './outbox.js'
import { subscribe, unsubscribe, writeWatcher } from './write-watcher.js'

/** Writes that come close together are indexed together. */
const WAKE_DELAY_MS = 50
/** In the middle of a migration, tables come and go. */
const REST_AFTER_DDL_MS = 1000
const RECHECK_MS = 60_000
const UNUSED_AFTER_MS = 24 * 60 * 60 * 1000

export interface SyncContext {
  readonly dataSource: DataSource
  readonly db: Database
  readonly settings: Settings
  readonly events: Events
  readonly hold: Hold
}

/** Keeps the indexes of one DataSource in step with it. */
export class Synchronizer implements Activity {
  writes = 0
  readonly followers: readonly Follower[]
  readonly installation: Installation
  readonly #context: SyncContext
  readonly #subscribers: readonly EntitySubscriberInterface[]
  readonly #truncated = new Set<Channel>()
  readonly #stopping = new AbortController()
  /** Set when tables and triggers have to be looked at before the next drain. */
  #inspection: 'start' | 'recheck' | undefined
  #inspectedAt = Date.now()
  #installed = false
  #restUntil = 0
  #preparing: Promise<void> = Promise.resolve()
  #wake: NodeJS.Timeout | undefined
  #poll: NodeJS.Timeout | undefined

  constructor(context: SyncContext, channels: readonly Channel[]) {
    const { db, dataSource, settings, hold } = context
    this.#context = context
    this.followers = channels.map((channel) => new Follower(channel, this))
    this.installation = new Installation(
      db,
      dataSource,
      settings.tablePrefix,
      channels,
      settings.capture === 'triggers',
    )
    const watcher = writeWatcher(db, hold, {
      written: () => this.written(),
      migrating: () => {
        this.#restUntil = performance.now() + REST_AFTER_DDL_MS
      },
      schemaChanged: () => {
        this.#inspection = 'start'
      },
      truncated: (name) => {
        if (db.dialect === 'postgres' && settings.capture === 'triggers') return
        for (const channel of channels)
          if (channel.links.some(({ table }) => table.tableName === name)) this.#truncated.add(channel)
      },
    })
    this.#subscribers = settings.capture === 'subscriber' ? [watcher, eventCapture(channels)] : [watcher]
  }

  async start(): Promise<void> {
    const { settings, db } = this.#context
    await db.gate.joining(() => this.#install('start'))
    this.#subscribe()
    this.#inspection = undefined
    await this.#warnOfUnused()
    if (!settings.queue) this.#poll = setInterval(() => this.#tick(true), settings.pollInterval).unref()
  }

  written(): void {
    this.writes++
    this.#wakeSoon()
  }

  #wakeSoon(): void {
    if (this.#stopping.signal.aborted) return
    this.#wake ??= setTimeout(() => {
      this.#wake = undefined
      this.#tick(false)
    }, WAKE_DELAY_MS).unref()
  }

  /** Before a search: makes this DataSource's awaited writes searchable, unless workers do that. */
  async beforeSearch(follower: Follower): Promise<void> {
    const { settings, hold } = this.#context
    this.#subscribe()
    if (follower.behind && !settings.queue && !hold.inside) await follower.catchUp()
    await follower.advise()
  }

  prepare(): Promise<void> {
    this.#subscribe()
    // Another process may have dropped a trigger.
    if (Date.now() - this.#inspectedAt > RECHECK_MS) this.#inspection ??= 'recheck'
    if (!this.#inspection && this.#truncated.size === 0) return this.#preparing
    return this.#enqueueMend().catch((error: unknown) => {
      // One missing trigger must not stop the indexing of everything else. The next recheck tries again.
      if (!hasCode(error, 'MIGRATION_NEEDED')) throw error
      this.#inspection = undefined
      this.#context.events.report(error)
    })
  }

  /** Like `prepare`, but it looks without a sign that something has changed, and throws if it cannot mend it. */
  inspect(): Promise<void> {
    this.#subscribe()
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
    else if (pending) await Promise.all(this.followers.map((follower) => follower.catchUp()))
    this.#stopping.abort()
    await Promise.all([this.#preparing, ...this.followers.map((follower) => follower.idle())])
    for (const subscriber of this.#subscribers) unsubscribe(dataSource, subscriber)
  }

  #subscribe(): void {
    if (this.#stopping.signal.aborted) return
    // Whatever happened while the watcher was away is unknown.
    if (this.#subscribers.filter((subscriber) => subscribe(this.#context.dataSource, subscriber)).length > 0) {
      this.#inspection = 'start'
      this.writes++
    }
  }

  #tick(polling: boolean): void {
    const { dataSource, settings, hold, events } = this.#context
    if (!dataSource.isInitialized || (polling && hold.active)) return
    if (performance.now() < this.#restUntil) this.#wakeSoon()
    else if (settings.queue) this.#notify().catch((error: unknown) => events.report(error))
    else for (const follower of this.followers) if (polling || follower.behind) void this.#follow(follower)
  }

  // A drain that was already running may have looked before the write that woke this one.
  async #follow(follower: Follower): Promise<void> {
    const { writes } = this
    await follower.inBackground(this.#stopping.signal)
    if (follower.behind && this.writes === writes) await follower.inBackground(this.#stopping.signal)
  }

  async #notify(): Promise<void> {
    const { settings, db } = this.#context
    if (db.gate.inTransaction) return
    await this.prepare()
    if (typeof settings.queue !== 'object') return
    for (const { channel } of this.followers) {
      const [newest] = await channel.outbox.newest([Lane.changes])
      if (newest) await settings.queue.push([{ type: 'drain', channel: channel.name }])
    }
  }

  #enqueueMend(): Promise<void> {
    const mended = this.#preparing.then(() => this.#mend())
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
      for (const channel of truncated) this.#truncated.add(channel)
      throw error
    }
  }

  async #install(purpose: Purpose): Promise<void> {
    const { db, settings, events } = this.#context
    const plan = await db.gate.pass(() => this.installation.plan(purpose))
    this.#inspectedAt = Date.now()
    await this.installation.apply(plan, settings.migrate)
    for (const { channel } of this.followers) await openIndex(channel, { purpose, again: this.#installed })
    this.#installed = true
    for (const { live } of plan.unwatched) {
      const message = `Triggers for ${live.entity} were missing, and are back. Its index is being compared with the table.`
      events.warn('TRIGGERS_RESTORED', message)
    }
  }

  async #warnOfUnused(): Promise<void> {
    for (const { name, count, lagMs } of await this.installation.unusedChannels()) {
      if (lagMs < UNUSED_AFTER_MS) continue
      const message = `Nothing has drained the index ${name} for over a day, and ${count} changes wait for it. If it is no longer used, run "scout delete-index ${name}".`
      this.#context.events.warn('UNUSED_INDEX', message)
    }
  }
}
