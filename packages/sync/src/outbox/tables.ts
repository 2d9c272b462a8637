import type { TableDefinition } from '@typeorm-scout/contract'
import { type Database, insertIfNew, tableOptions } from '@typeorm-scout/sql'

/** Raise it, and migrate from the one before, whenever Scout's tables or an engine's change. */
export const STORAGE_FORMAT = 1

/** The quoted names of the tables that sync keeps. */
export interface SyncTables {
  readonly meta: string
  readonly indexes: string
  readonly outbox: string
}

export function syncTables(db: Database, prefix: string): SyncTables {
  return { meta: db.table(`${prefix}meta`), indexes: db.table(`${prefix}indexes`), outbox: db.table(`${prefix}outbox`) }
}

const SERIAL = {
  // AUTOINCREMENT would cost every write another page. So ids come round again, and an entry
  // may only be deleted by its id in the turn that read it.
  sqlite: 'INTEGER PRIMARY KEY',
  postgres: 'bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY',
  mysql: 'BIGINT AUTO_INCREMENT PRIMARY KEY',
}

export function syncTableDefinitions(db: Database, prefix: string): TableDefinition[] {
  const { meta, indexes, outbox } = syncTables(db, prefix)
  const create = (table: string, columns: readonly string[]): string =>
    `CREATE TABLE IF NOT EXISTS ${table} (${columns.join(', ')})${tableOptions(db)}`
  const byLane = db.quote(`${prefix}outbox_lane`)
  const mysql = db.dialect === 'mysql'
  return [
    {
      name: `${prefix}meta`,
      statements: [
        create(meta, ['name VARCHAR(191) NOT NULL PRIMARY KEY', 'value TEXT NOT NULL']),
        insertIfNew(db, `${meta} (name, value) VALUES ('format', '${STORAGE_FORMAT}')`),
      ],
    },
    {
      name: `${prefix}indexes`,
      statements: [
        create(indexes, [
          'channel VARCHAR(191) NOT NULL PRIMARY KEY',
          'state TEXT NOT NULL',
          'turns BIGINT NOT NULL DEFAULT 0',
          'lease_owner VARCHAR(36)',
          'lease_until BIGINT NOT NULL DEFAULT 0',
          'last_error TEXT',
        ]),
      ],
    },
    {
      name: `${prefix}outbox`,
      statements: [
        create(outbox, [
          `id ${SERIAL[db.dialect]}`,
          'channel VARCHAR(191) NOT NULL',
          "lane VARCHAR(12) NOT NULL DEFAULT ''",
          'source TEXT NOT NULL',
          'row_key TEXT NOT NULL',
          'created_at BIGINT NOT NULL',
          'attempts INTEGER NOT NULL DEFAULT 0',
          'retry_at BIGINT NOT NULL DEFAULT 0',
          'reason TEXT',
          ...(mysql ? [`INDEX ${byLane} (channel, lane, id)`] : []),
        ]),
        ...(mysql ? [] : [`CREATE INDEX IF NOT EXISTS ${byLane} ON ${outbox} (channel, lane, id)`]),
      ],
    },
  ]
}
