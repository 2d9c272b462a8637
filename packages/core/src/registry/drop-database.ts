import { processWide } from '@typeorm-scout/contract'
import { DataSource } from 'typeorm'

const FULLTEXT_TABLE = /fts_[0-9a-f]{8}_[0-9a-f]{8}$/

const guarded = processWide('guarded-data-sources', () => new WeakSet<object>())

/**
 * TypeORM empties SQLite by dropping each table that it lists, and fails on those that belong to an FTS5 table. With
 * `dropSchema` that happens inside `initialize()`, before any Scout or subscriber of Scout's exists. So the method itself
 * is made to drop Scout's FTS5 tables first.
 */
export function guardDropDatabase(): void {
  const { prototype } = DataSource
  if (guarded.has(prototype)) return
  guarded.add(prototype)
  const { dropDatabase } = prototype
  prototype.dropDatabase = async function (this: DataSource) {
    if (this.options.type === 'better-sqlite3') await dropFulltextTables(this)
    return dropDatabase.call(this)
  }
}

async function dropFulltextTables(dataSource: DataSource): Promise<void> {
  const objects: { type: string; name: string }[] = await dataSource.query(
    "SELECT type, name FROM sqlite_master WHERE type = 'trigger' OR sql LIKE 'CREATE VIRTUAL TABLE%' ORDER BY type DESC",
  )
  // Triggers go first, so that writes never meet one without its table.
  for (const { type, name } of objects) {
    if (FULLTEXT_TABLE.test(name.replace(/_(insert|update|delete)$/, '')))
      await dataSource.query(`DROP ${type} ${dataSource.driver.escape(name)}`)
  }
}
