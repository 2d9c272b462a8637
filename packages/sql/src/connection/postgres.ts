import type { DataSource } from 'typeorm'
import { compile, quoteWith, type Sql, type SqlValue } from './database.js'
import { patiently } from './patience.js'
import { type Execute, PooledDatabase } from './pooled.js'

interface Client {
  query(text: string, values: SqlValue[]): Promise<{ rows: unknown[]; rowCount: number | null }>
}

// The bytes of "scout".
const MIGRATION_LOCK = 0x73636f7574
// Under deadlock_timeout, so that in a conflict Scout gives up before PostgreSQL picks a victim.
const LOCK_WAIT_MS = 400

/** The schema that TypeORM puts tables in, and so the one that holds Scout's. */
export function defaultSchema(dataSource: DataSource): string {
  return dataSource.driver.schema ?? 'public'
}

export class PostgresDatabase extends PooledDatabase<Client> {
  readonly dialect = 'postgres'
  readonly now = 'CAST(extract(epoch FROM clock_timestamp()) * 1000 AS bigint)'

  quote(identifier: string): string {
    return quoteWith('"', identifier)
  }

  table(name: string): string {
    return `${this.quote(defaultSchema(this.dataSource))}.${this.quote(name)}`
  }

  async migrate(statements: readonly string[], patienceMs?: number): Promise<void> {
    const run = (all: readonly string[]): Promise<boolean> =>
      this.write([`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`, ...all])
    if (patienceMs === undefined) return void (await run(statements))
    const brief = [`SET LOCAL lock_timeout = ${LOCK_WAIT_MS}`, ...statements, 'SET LOCAL lock_timeout TO DEFAULT']
    return patiently(() => run(brief), { patienceMs, pauseMs: LOCK_WAIT_MS, busyCodes: ['55P03', '40P01'] })
  }

  protected async execute(client: Client, sql: Sql): ReturnType<Execute> {
    const { rows, rowCount } = await client.query(...compile(sql, (position) => `$${position}`))
    return { rows, changes: rowCount ?? 0 }
  }
}
