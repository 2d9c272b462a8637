import type { EventEmitter } from 'node:events'
import type { Driver } from 'typeorm'

/** What Scout needs to know of the pools inside TypeORM's drivers, which TypeORM does not declare. */
export interface DriverPools {
  /** Whether a request is in line for a connection, rather than waiting for one to be opened. */
  isFull(): boolean
  /** Another pool to the primary, with the same options and listeners, and a driver that borrows from it. */
  copy(size: number, mysqlOptions?: { readonly multipleStatements: boolean }): PoolCopy
  /** Returns what `obtainMasterConnection` gave. */
  giveBack(obtained: unknown): void
  /** The same connection, which calls `done` when it is returned. */
  onReturn(obtained: unknown, done: () => void): unknown
}

export interface PoolCopy {
  readonly driver: Driver
  end(): Promise<void>
}

interface Pool extends EventEmitter {
  end(done: () => void): void
}

interface PostgresPool extends Pool {
  readonly options: { readonly password?: unknown }
  readonly waitingCount: number
}

interface PostgresDriver extends Driver {
  readonly postgres: { readonly Pool: new (options: object) => Pool }
  readonly master?: PostgresPool
  readonly slaves: readonly PostgresPool[]
}

interface MysqlDriver extends Driver {
  readonly mysql: { createPool(options: object): Pool }
  readonly pool?: Pool & { readonly _connectionQueue?: { readonly length: number } }
  createConnectionOptions(options: object, credentials: object): object
}

type PostgresLoan = [client: unknown, release: (error?: unknown) => void]

interface MysqlLoan {
  release(): void
}

function postgresPools(driver: PostgresDriver): DriverPools {
  return {
    isFull: () => [driver.master, ...driver.slaves].some((pool) => pool?.waitingCount !== 0),
    copy(max) {
      const options = driver.master?.options
      // pg hides the password from a spread.
      const master = new driver.postgres.Pool({ ...options, password: options?.password, max, min: 0 })
      return copyOf(driver, driver.master, master, { master })
    },
    giveBack: (obtained) => (obtained as PostgresLoan)[1](),
    onReturn(obtained, done) {
      const [client, release] = obtained as PostgresLoan
      const giveBack = (error?: unknown): void => {
        release(error)
        done()
      }
      return [client, giveBack]
    },
  }
}

function mysqlPools(driver: MysqlDriver): DriverPools {
  return {
    // A cluster does not tell.
    isFull: () => driver.pool?._connectionQueue?.length !== 0,
    copy(size, options) {
      const primary: object = Reflect.get(driver.options, 'replication')?.master ?? driver.options
      const limits = { connectionLimit: size, maxIdle: size, waitForConnections: true, queueLimit: 0 }
      const pool = driver.mysql.createPool({
        ...driver.createConnectionOptions(driver.options, primary),
        ...limits,
        ...options,
      })
      return copyOf(driver, driver.pool, pool, { pool, poolCluster: undefined })
    },
    giveBack: (obtained) => (obtained as MysqlLoan).release(),
    onReturn(obtained, done) {
      const connection = obtained as MysqlLoan
      const { release } = connection
      connection.release = () => {
        connection.release = release
        connection.release()
        done()
      }
      return connection
    },
  }
}

function copyOf(driver: Driver, original: Pool | undefined, pool: Pool, properties: object): PoolCopy {
  // Applications set up each session in a listener, and pg ends the process without one for errors.
  for (const name of original?.eventNames() ?? [])
    for (const listener of original?.listeners(name) ?? []) pool.on(name, listener as () => void)
  return {
    driver: Object.assign(Object.create(driver), properties),
    end: () => new Promise((resolve) => pool.end(() => resolve())),
  }
}

/** Undefined for a database whose pool Scout does not know, or that has none. */
export function poolsOf(driver: Driver): DriverPools | undefined {
  const { type } = driver.options
  if (type === 'postgres') return postgresPools(driver as PostgresDriver)
  return type === 'mysql' || type === 'mariadb' ? mysqlPools(driver as MysqlDriver) : undefined
}
