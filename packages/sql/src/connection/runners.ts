import { processWide } from '@typeorm-scout/contract'
import type { DataSource, Driver, ObjectLiteral, QueryRunner, ReplicationMode, SelectQueryBuilder } from 'typeorm'
import { poolsOf } from './driver-pools.js'
import { Reserve } from './reserve.js'

const reserves = processWide('reserves', () => new WeakMap<Driver, Reserve | undefined>())

function reserveOf({ driver }: DataSource): Reserve | undefined {
  if (!reserves.has(driver)) {
    const pools = poolsOf(driver)
    reserves.set(driver, pools && new Reserve(driver, pools))
  }
  return reserves.get(driver)
}

/** Lends a runner of Scout's own, which gets a connection even when transactions hold the whole pool. */
export async function withRunner<T>(
  dataSource: DataSource,
  work: (runner: QueryRunner) => Promise<T>,
  mode: ReplicationMode = 'master',
): Promise<T> {
  const runner = dataSource.createQueryRunner(mode)
  const reserve = reserveOf(dataSource)
  // A runner that is in a transaction already is the one that a test tool hands to everybody.
  if (reserve && !runner.isTransactionActive) Object.assign(runner, { driver: reserve.driver })
  try {
    return await work(runner)
  } finally {
    // SQLite's one runner is the application's too, and releasing it would clear its state.
    if (runner !== Reflect.get(dataSource.driver, 'queryRunner')) await runner.release()
  }
}

/** Runs a query as `withRunner` does, unless it belongs to a transaction: one that was named, or an ambient one. */
export function withConnection<Row extends ObjectLiteral, T>(
  dataSource: DataSource,
  builder: SelectQueryBuilder<Row>,
  work: (builder: SelectQueryBuilder<Row>) => Promise<T>,
): Promise<T> {
  if (Reflect.get(builder, 'queryRunner') || !reserveOf(dataSource)) return work(builder)
  const mode: ReplicationMode = Reflect.get(dataSource.options, 'replication')?.defaultMode ?? 'slave'
  return withRunner(dataSource, (runner) => work(builder.setQueryRunner(runner)), mode)
}

export async function closeReserve({ driver }: DataSource): Promise<void> {
  await reserves.get(driver)?.close()
}
