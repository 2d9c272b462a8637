import { randomUUID } from 'node:crypto'
import { setImmediate as nextTurnOfLoop, setTimeout as sleep } from 'node:timers/promises'
import { isDeepStrictEqual } from 'node:util'
import { SyncError } from '@typeorm-scout/contract'
import type { Guard, Sql } from '@typeorm-scout/sql'
import { Mutex } from './mutex.js'
import { Lane, type Outbox, Source } from './outbox.js'
import type { IndexState, StateRow } from './state.js'

/** The turn ended without its commit. Nothing is lost: the caller starts again. */
class TurnLost extends Error {}

/** The sole right to write an index's documents, from loading rows until the engine has confirmed them. */
export interface Turn {
  readonly state: IndexState
  /** How many earlier turns wrote documents. */
  readonly number: number
  /** Call it before each write to the engine. If the turn is lost, these keys go back into the outbox. */
  writing(keys: readonly string[]): Promise<void>
  /** Stores a state and runs statements, if the turn is still ours. */
  save(statements: readonly Sql[], state?: IndexState): Promise<void>
  /** Like `save`, and ends the turn. */
  commit(statements: readonly Sql[], state?: IndexState): Promise<void>
  /**
   * Lets the turns that searches wait for go first. Call it in long work, with nothing loaded that is yet to be written.
   * True if others may have written meanwhile.
   */
  giveWay(): Promise<boolean>
}

/** A shorter turn holds up no search. */
const LONG_TURN_MS = 20

/** What the leases of one index in one process share. */
class Holder {
  readonly owner = randomUUID()
  /** Held by an ordinary turn from start to end. */
  readonly ordinary = new Mutex()
  /** Held by the turn that is at work. */
  readonly active = new Mutex()
  /** How many searches' drains are under way. */
  pressing = 0
  /** Whether a turn that has given way keeps the lease from other processes meanwhile. */
  isKept = false
  /** How long turns have worked since one of them last let the event loop go on. */
  busyMs = 0
}

/**
 * Lets one process at a time write an index, so that an older document cannot overwrite a newer
 * one. The lease is a row with an expiry, which outlives no crash and holds no connection.
 */
export class Lease {
  readonly #row: StateRow
  readonly #outbox: Outbox
  readonly #duration: number
  readonly #holder: Holder
  readonly #isPressing: boolean
  #hasAsked = false

  /** With the holder of another lease, its turns go before that one's. */
  constructor(row: StateRow, outbox: Outbox, duration: number, holder?: Holder) {
    this.#row = row
    this.#outbox = outbox
    this.#duration = duration
    this.#holder = holder ?? new Holder()
    this.#isPressing = holder !== undefined
  }

  /** Resolves when the turns that this process has begun are over. */
  async idle(): Promise<void> {
    await this.#inOrder(async () => undefined)
  }

  /** Runs `work` in a turn. Undefined if another process has the lease, took it meanwhile, or has asked for it. */
  attempt<T>(work: (turn: Turn) => Promise<T>): Promise<{ value: T } | undefined> {
    return this.#inOrder(async () => {
      // SQLite answers without a turn of the event loop, so no request would get in during a backlog.
      if (this.#holder.busyMs > LONG_TURN_MS) {
        this.#holder.busyMs = 0
        await nextTurnOfLoop()
      }
      if (!this.#isPressing) return (await this.#isWanted()) ? undefined : this.#take(work)
      const result = await this.#take(work)
      if (!result && !(await this.#isWanted())) {
        this.#hasAsked = true
        await this.#row.db.write(this.#outbox.add([{ source: Source.row, key: '' }], Lane.wanted))
      }
      return result
    })
  }

  /**
   * For work that a search waits for. A process with a backlog takes turn after turn, so an attempt on the lease that
   * `work` is given asks the others to stand back if it fails.
   */
  async pressing<T>(work: (lease: Lease) => Promise<T>): Promise<T> {
    const lease = new Lease(this.#row, this.#outbox, this.#duration, this.#holder)
    this.#holder.pressing++
    try {
      return await work(lease)
    } finally {
      this.#holder.pressing--
      // A request that stays behind lapses as a lease does.
      if (lease.#hasAsked) await this.#outbox.clear(Lane.wanted).catch(() => undefined)
    }
  }

  /** Runs `work` in a turn, however long that takes to get. */
  async run<T>(work: (turn: Turn) => Promise<T>): Promise<T> {
    for (let waits = 0; ; waits++) {
      const result = await this.#inOrder(() => this.#take(work))
      if (result) return result.value
      await waitForLease(waits)
    }
  }

  #inOrder<T>(work: () => Promise<T>): Promise<T> {
    const { ordinary, active } = this.#holder
    return this.#isPressing ? active.run(work) : ordinary.run(() => active.run(work))
  }

  #isWanted(): Promise<boolean> {
    return this.#outbox.hasRecent(Lane.wanted, this.#duration)
  }

  /** Lets others have their turns, and resolves when `retake` has the lease again. False if nobody was waiting. */
  async #standBack(release: () => Promise<void>, retake: () => Promise<boolean>): Promise<boolean> {
    const holder = this.#holder
    const isWanted = await this.#isWanted()
    if (!isWanted && holder.pressing === 0) return false
    if (isWanted) await release()
    for (let waits = 0; ; waits++) {
      holder.isKept = !isWanted && waits === 0
      await holder.active.without(async () => (holder.isKept ? undefined : waitForLease(waits)))
      const wasKept = holder.isKept
      holder.isKept = false
      if ((wasKept || !(await this.#isWanted())) && (await retake())) return true
    }
  }

  async #take<T>(work: (turn: Turn) => Promise<T>): Promise<{ value: T } | undefined> {
    const { db, table, indexId } = this.#row
    const watch = db.gate.watch()
    const update = (set: string, condition: () => string): Guard => ({
      sql: (bind) => `UPDATE ${table} SET ${set} WHERE channel = ${bind(indexId)} AND ${condition()}`,
      changes: 1,
    })
    const mine = `lease_owner = '${this.#holder.owner}'`
    const extend = `lease_until = ${db.now} + ${this.#duration}`
    const valid = (): string => (watch.undone() ? '1 = 0' : mine)

    const free = (): string => `(lease_owner IS NULL OR lease_until < ${db.now} OR ${mine})`
    // Another's turn that never ended may have written documents. This goes first, since MySQL assigns from left to right.
    const orphaned = `turns = turns + CASE WHEN lease_owner IS NULL OR ${mine} THEN 0 ELSE 1 END`
    const take = (): Promise<boolean> => db.write([update(`${orphaned}, ${mine}, ${extend}`, free)])
    const release = this.#holder.isKept ? extend : 'lease_owner = NULL'
    const taken = await take()
    const started = performance.now()
    let confirmedAt = started
    let unconfirmed: readonly string[] = []
    let ended = !taken
    const guarded = async (set: string, statements: readonly Sql[], state?: IndexState): Promise<void> => {
      const count = unconfirmed.length > 0 ? ', turns = turns + 1, last_error = NULL' : ''
      const all = [update(set + count, valid), ...statements, ...(state ? [this.#row.save(state)] : [])]
      if (!(await db.write(all))) throw new TurnLost()
      confirmedAt = performance.now()
      unconfirmed = []
    }
    // A missed beat shows at the next guarded write.
    const beat = (): unknown => db.write([update(extend, () => mine)]).catch(() => undefined)
    const heartbeat = taken ? setInterval(beat, this.#duration / 3).unref() : undefined

    try {
      const record = await this.#row.read()
      if (!record)
        throw new SyncError(
          'SYNC_FAILED',
          `The index ${indexId} has been uninstalled. Call createScout() again to bring it back.`,
        )
      if (!taken) return undefined
      let { state, turns } = record
      const value = await work({
        get state() {
          return state
        },
        get number() {
          return turns
        },
        writing: async (keys) => {
          if (unconfirmed.length > 0 || watch.undone() || performance.now() - confirmedAt > this.#duration / 2)
            await guarded(extend, [])
          unconfirmed = keys
        },
        async save(statements, next) {
          await guarded(extend, statements, next)
          state = next ?? state
        },
        async commit(statements, next) {
          await guarded(release, statements, next)
          state = next ?? state
          ended = true
        },
        giveWay: async () => {
          if (this.#isPressing || performance.now() - started < LONG_TURN_MS) return false
          if (unconfirmed.length > 0) await guarded(extend, [])
          await nextTurnOfLoop()
          if (!(await this.#standBack(() => guarded(release, []), take))) return false
          const now = await this.#row.read()
          // The work so far went by a state that no longer holds, as after a flush or an import.
          if (!now || !isDeepStrictEqual(now.state, JSON.parse(JSON.stringify(state)))) throw new TurnLost()
          turns = now.turns
          return true
        },
      })
      return { value }
    } catch (error) {
      if (error instanceof TurnLost) return undefined
      throw error
    } finally {
      clearInterval(heartbeat)
      this.#holder.busyMs += performance.now() - started
      if (!ended)
        await this.#abandon(
          update(`${release}, turns = turns + 1`, () => mine),
          unconfirmed,
          watch.undone,
        )
    }
  }

  // Whoever had the lease meanwhile may have written newer documents, which ours then replaced.
  async #abandon(release: Guard, unconfirmed: readonly string[], undone: () => boolean): Promise<void> {
    const { db } = this.#row
    const held = await db.write([release])
    if ((!held || undone()) && unconfirmed.length > 0) await db.write(this.#outbox.addForced(unconfirmed))
  }
}

/** Waits for another process's turn to end: briefly at first, and never in step with other waiters. */
export function waitForLease(waits: number): Promise<void> {
  return sleep(Math.min(100, 2 ** Math.min(waits, 7)) * (0.5 + Math.random()))
}
