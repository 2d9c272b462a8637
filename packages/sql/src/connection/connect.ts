import { processWide, UnsupportedError } from '@typeorm-scout/contract'
import type { DataSource } from 'typeorm'
import type { Database, DialectName } from './database.js'
import { MysqlDatabase } from './mysql.js'
import { PostgresDatabase } from './postgres.js'
import { SqliteDatabase } from './sqlite.js'

const DIALECTS: Readonly<Record<string, DialectName>> = {
  'better-sqlite3': 'sqlite',
  postgres: 'postgres',
  mysql: 'mysql',
  mariadb: 'mysql',
}

const CLASSES = { sqlite: SqliteDatabase, postgres: PostgresDatabase, mysql: MysqlDatabase }

const databases = processWide('databases', () => new WeakMap<DataSource, Database>())

export function dialectOf(dataSource: DataSource): DialectName | undefined {
  return DIALECTS[dataSource.options.type]
}

/** The one `Database` of a DataSource. */
export function databaseOf(dataSource: DataSource): Database {
  const dialect = dialectOf(dataSource)
  if (!dialect) {
    throw new UnsupportedError(
      `Scout cannot keep an index in step with a "${dataSource.options.type}" DataSource. ` +
        `Use one of ${Object.keys(DIALECTS).join(', ')}, or set SCOUT_DRIVER=collection.`,
    )
  }
  const database = databases.get(dataSource) ?? new CLASSES[dialect](dataSource)
  databases.set(dataSource, database)
  return database
}
