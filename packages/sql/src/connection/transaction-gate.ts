import { setTimeout as sleep } from 'node:timers/promises'
import { SyncError } from '@typeorm-scout/contract'

const PATIENCE_MS = 10_000

/**
 * better-sqlite3 gives the application and Scout one connection, so anything written during the
 * application's transaction would share its fate. The gate holds Scout's writes until it ends.
 * On a database with a pool, the gate is always open.
 */
export class TransactionGate {
  /** Goes up whenever something read on the shared connection may have been undone. */
  rollbacks = 0
  readonly #inTransaction: () => boolean
  #guests = 0
  #joins = 0

  constructor(inTransaction: () => boolean) {
    this.#inTransaction = inTransaction
  }

  get inTransaction(): boolean {
    return this.#inTransaction()
  }

  /** Runs `work` as soon as Scout may write, with no `await` between the check and the call. */
  pass<T>(work: () => T): Promise<T> {
    return this.#when(
      () => this.#guests > 0 || !this.inTransaction,
      () => {
        if (this.inTransaction) this.#joins++
        return work()
      },
    )
  }

  /** Tells from now on whether something that Scout did inside a transaction may have been rolled back. */
  watch(): { undone(): boolean } {
    const [joins, rollbacks] = [this.#joins, this.rollbacks]
    return { undone: () => this.#joins !== joins && this.rollbacks !== rollbacks }
  }

  /** Resolves when no transaction is open. */
  idle(): Promise<void> {
    return this.#when(
      () => !this.inTransaction,
      () => undefined,
    )
  }

  /**
   * Lets writes into the application's transaction while `work` runs. The caller may be inside that
   * transaction, so it cannot wait for its end. This is safe only for an index in the same
   * database, which a rollback undoes together with the rows and the outbox.
   */
  async joining<T>(work: () => Promise<T>): Promise<T> {
    this.#guests++
    try {
      return await work()
    } finally {
      this.#guests--
    }
  }

  async #when<T>(ready: () => boolean, work: () => T): Promise<T> {
    const deadline = Date.now() + PATIENCE_MS
    while (!ready()) {
      if (Date.now() > deadline) {
        throw new SyncError(
          'TRANSACTION_OPEN',
          `A transaction has held SQLite's one connection for ${PATIENCE_MS / 1000} seconds. ` +
            'Call this outside the transaction, or after it ends.',
        )
      }
      await sleep(1)
    }
    return work()
  }
}
