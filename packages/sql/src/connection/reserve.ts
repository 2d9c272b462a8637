import { messageOf, reasonOf, SyncError } from '@typeorm-scout/contract'
import type { Driver } from 'typeorm'
import type { DriverPools, PoolCopy } from './driver-pools.js'

const SIZE = 2
/** A full pool that serves none of Scout's requests for this long is taken to be stuck. */
const STUCK_AFTER_MS = 100
const IDLE_MS = 2000
/** How long to go on waiting for the pool when the database refuses a further connection. */
const PATIENCE_MS = 5000

/** The errors of a pool that is set to refuse rather than to keep a request waiting. */
const REFUSED = /^(?:No connections available|Queue limit reached|timeout exceeded when trying to connect)/

/** One of the application's pools: the primary's, or the replicas'. */
interface Line {
  obtain(): Promise<unknown>
  /** How many of Scout's requests it has answered. */
  answered: number
  isStuck: boolean
}

/**
 * Transactions that each hold a connection and wait for a search would wait for ever if the search needed one more from
 * the same pool. So when the pool stands still, Scout opens a few connections that no transaction can take.
 */
export class Reserve {
  /** The application's driver, but for where it gets its connections. */
  readonly driver: Driver
  readonly #pools: DriverPools
  #copy: PoolCopy | undefined
  /** The requests that wait for one of its connections, or have one. */
  #users = 0
  #idle: NodeJS.Timeout | undefined
  #ending: Promise<unknown> = Promise.resolve()
  #disconnects = 0

  constructor(driver: Driver, pools: DriverPools) {
    this.#pools = pools
    const primary: Line = { obtain: () => driver.obtainMasterConnection(), answered: 0, isStuck: false }
    const replicas: Line = { obtain: () => driver.obtainSlaveConnection(), answered: 0, isStuck: false }
    this.driver = Object.assign(Object.create(driver), {
      obtainMasterConnection: () => this.#obtain(primary),
      obtainSlaveConnection: () => this.#obtain(replicas),
    })
    // TypeORM has no event for the end of a DataSource.
    const { disconnect } = driver
    driver.disconnect = async () => {
      this.#disconnects++
      primary.isStuck = false
      replicas.isStuck = false
      await Promise.all([disconnect.call(driver), this.#end()])
    }
  }

  /** Closes its connections, unless they are in use. They open again when needed. */
  async close(): Promise<void> {
    if (this.#users === 0) await this.#end()
  }

  /** Asks the pool, and the reserve too if that takes long. While the pool is stuck, it is the other way round. */
  #obtain(line: Line): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const disconnects = this.#disconnects
      let { answered } = line
      let [isSettled, askedPool, askedReserve] = [false, false, false]
      const settle = (how: (outcome: unknown) => void, outcome: unknown): void => {
        isSettled = true
        clearTimeout(timer)
        how(outcome)
      }
      const take = (obtained: unknown): void => (isSettled ? this.#pools.giveBack(obtained) : settle(resolve, obtained))
      const askPool = (): void => {
        askedPool = true
        line.obtain().then(
          (obtained) => {
            line.answered++
            line.isStuck = false
            take(obtained)
          },
          (error: unknown) => {
            line.isStuck = false
            if (isSettled) return
            if (!REFUSED.test(messageOf(error))) settle(reject, error)
            else if (!askedReserve) askReserve()
          },
        )
      }
      const askReserve = (): void => {
        askedReserve = true
        this.#borrow().then(take, (cause: unknown) => {
          if (isSettled) return
          clearTimeout(timer)
          timer = setTimeout(() => settle(reject, exhausted(cause)), PATIENCE_MS)
          if (!askedPool) askPool()
        })
      }
      const check = (): void => {
        if (disconnects !== this.#disconnects) settle(reject, new Error('The DataSource has been destroyed.'))
        else if (!askedPool) askPool()
        else if (askedReserve) return
        else if (line.answered === answered && this.#pools.isFull()) {
          line.isStuck = true
          askReserve()
        } else {
          answered = line.answered
          timer.refresh()
        }
      }
      let timer = setTimeout(check, STUCK_AFTER_MS)
      if (line.isStuck) askReserve()
      else askPool()
    })
  }

  async #borrow(): Promise<unknown> {
    this.#copy ??= this.#pools.copy(SIZE)
    this.#users++
    const done = (): void => {
      clearTimeout(this.#idle)
      if (--this.#users === 0) this.#idle = setTimeout(() => void this.close(), IDLE_MS).unref()
    }
    try {
      return this.#pools.onReturn(await this.#copy.driver.obtainMasterConnection(), done)
    } catch (error) {
      done()
      throw error
    }
  }

  async #end(): Promise<void> {
    this.#ending = Promise.all([this.#ending, this.#copy?.end()]).then(() => undefined)
    this.#copy = undefined
    await this.#ending
  }
}

function exhausted(cause: unknown): Error {
  return new SyncError(
    'TRANSACTION_OPEN',
    `Every connection of the pool is taken, and the database refused one more: ${reasonOf(cause)}. ` +
      `Let it accept ${SIZE} connections beyond the pool's size, or search outside transactions.`,
    { cause },
  )
}
