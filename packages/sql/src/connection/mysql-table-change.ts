import { randomUUID } from 'node:crypto'
import { hasCode } from '@typeorm-scout/contract'
import { type LockedTable, quoteWith } from './database.js'
import { anyWait, neighboursOf, riskyWait, threadOf, transactionsAtRisk } from './mysql-locks.js'
import { patiently } from './patience.js'
import type { Execute } from './pooled.js'

/** A table's neighbours may never be free together. A change with more patience than this then goes on without them. */
const LOCK_PATIENCE_MS = 2000
/** An attempt that cannot look first is a risk to every open transaction, so those are made less often. */
const PAUSE_MS = { looking: 10, blind: 50 }

export const LOCK_CONFLICTS = ['ER_LOCK_WAIT_TIMEOUT', 'ER_LOCK_DEADLOCK']
// The look found a transaction, or the request was withdrawn.
const GAVE_WAY = [...LOCK_CONFLICTS, 'ER_SUBQUERY_NO_1_ROW', 'ER_QUERY_INTERRUPTED']

/** DDL on a table that MySQL's transactions are using. One connection asks for the table, and another withdraws a risky request. */
export class TableChange {
  readonly #table: LockedTable
  readonly #own: Execute
  readonly #watcher: Execute
  readonly #connectionId: string
  readonly #thread: number | undefined

  private constructor(table: LockedTable, own: Execute, watcher: Execute, connectionId: string, thread?: number) {
    this.#table = table
    this.#own = own
    this.#watcher = watcher
    this.#connectionId = connectionId
    this.#thread = thread
  }

  /** `own` must take several statements at once, and be closed afterwards, which frees its locks. */
  static async open(table: LockedTable, own: Execute, watcher: Execute): Promise<TableChange> {
    // Behind a proxy, a connection's number may be another's on the watcher's server. The holder of this name cannot be.
    const name = `'scout:${randomUUID()}'`
    await own(`SET SESSION lock_wait_timeout = 1, autocommit = 1; DO GET_LOCK(${name}, 0)`)
    return new TableChange(table, own, watcher, `IS_USED_LOCK(${name})`, await threadOf(own))
  }

  /** Under one lock if it can, which is one risk in place of one for each statement, and lets no write in between them. */
  async run(statements: readonly string[], patienceMs: number): Promise<void> {
    const isLocked = statements.length > 1 && (await this.#lock(patienceMs))
    for (const statement of statements)
      await this.#patiently(() => (isLocked ? this.#own(statement) : this.#request(statement)), patienceMs)
  }

  async #lock(patienceMs: number): Promise<boolean> {
    const { database, name } = this.#table
    const table = (database ? [database, name] : [name]).map((part) => quoteWith('`', part)).join('.')
    const neighbours = this.#thread === undefined ? [] : await neighboursOf(this.#own, this.#table)
    // LOCK TABLES takes each neighbour as it opens it, and a transaction can get in between. Opening them beforehand makes that brief.
    await this.#own(`EXPLAIN DELETE FROM ${table} WHERE FALSE`).catch(() => undefined)
    try {
      const lock = (): Promise<unknown> => this.#request(`LOCK TABLES ${table} WRITE`, neighbours)
      await this.#patiently(lock, Math.min(patienceMs, LOCK_PATIENCE_MS))
      return true
    } catch (error) {
      if (hasCode(error, 'TRANSACTION_OPEN') && patienceMs <= LOCK_PATIENCE_MS) throw error
      // This user may lack LOCK TABLES. Any other fault fails the statements too.
      return false
    }
  }

  #patiently(attempt: () => Promise<unknown>, patienceMs: number): Promise<void> {
    const pauseMs = this.#thread === undefined ? PAUSE_MS.blind : PAUSE_MS.looking
    return patiently(attempt, { patienceMs, pauseMs, busyCodes: GAVE_WAY })
  }

  async #request(statement: string, neighbours: readonly LockedTable[] = []): Promise<void> {
    const thread = this.#thread
    // A second row fails the look, and the statement is then not run. Sent together, they leave no round trip for a transaction to begin in.
    const look = `SET @scout_look = (SELECT 1 UNION ALL (${transactionsAtRisk(this.#table, neighbours)}))`
    // Only a request that waits may be killed: after a KILL between the look and the statement, MySQL never ends its reply.
    const mustWithdraw = thread === undefined ? anyWait(this.#connectionId) : riskyWait(this.#table, thread)
    let isAnswered = false
    const request = this.#own(thread === undefined ? statement : `${look}; ${statement}`).finally(() => {
      isAnswered = true
    })
    const watch = async (): Promise<void> => {
      while (!isAnswered) {
        const { rows } = await this.#watcher(mustWithdraw)
        if (rows.length > 0 && !isAnswered) await this.#watcher(`KILL QUERY ${this.#connectionId}`)
      }
    }
    // If the watcher fails, the request still ends at its timeout. No KILL may be under way when the next statement is sent.
    await Promise.allSettled([request, watch()])
    await request
  }
}
