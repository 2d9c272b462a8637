import type { DataSource } from 'typeorm'
import { compile, quoteWith, type Sql, type SqlValue } from './database.js'
import { type Execute, PooledDatabase } from './pooled.js'

interface Client {
  query(text: string, values: SqlValue[]): Promise<{ rows: unknown[]; rowCount: number | null }>
}

// The bytes of "scout".
const MIGRATION_LOCK = 0x73636f7574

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

  async migrate(statements: readonly string[]): Promise<void> {
    await this.write([`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`, ...statements])
  }

  protected async execute(client: Client, sql: Sql): ReturnType<Execute> {
    const { rows, rowCount } = await client.query(...compile(sql, (position) => `$${position}`))
    return { rows, changes: rowCount ?? 0 }
  }
}
