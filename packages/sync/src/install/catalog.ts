import { type Database, defaultSchema } from '@typeorm-scout/sql'
import type { DataSource, EntityMetadata } from 'typeorm'

export interface ExistingTrigger {
  readonly name: string
  readonly table: string
  /** On MySQL, its table's database, if that is not the connection's. */
  readonly database: string | undefined
  /** False for one that PostgreSQL has been told not to fire. */
  readonly enabled: boolean
  /** Its text, as the database has it. Null if this user may not read it. */
  readonly body: string | null
  /** On MySQL, the account that it runs as. */
  readonly definer: string | null
  readonly drop: string
}

/** The tables and triggers in the database whose names start with Scout's prefix. */
export interface Catalog {
  readonly tables: ReadonlySet<string>
  readonly triggers: readonly ExistingTrigger[]
}

interface CatalogRow {
  readonly name: string
  readonly owner: string | null
  readonly home: string | null
  readonly enabled: unknown
  readonly body: string | null
  readonly definer: string | null
}

export function dropTrigger(db: Database, name: string, database: string | null | undefined): string {
  // Dropping the function takes the trigger with it, whatever its table is called by now.
  if (db.dialect === 'postgres') return `DROP FUNCTION IF EXISTS ${db.table(name)}() CASCADE`
  return `DROP TRIGGER IF EXISTS ${database ? `${db.quote(database)}.` : ''}${db.quote(name)}`
}

export async function readCatalog(db: Database, dataSource: DataSource, prefix: string): Promise<Catalog> {
  const otherDatabases = [
    ...new Set(dataSource.entityMetadatas.flatMap((entity: EntityMetadata) => entity.database ?? [])),
  ]
  const rows = await db.query<CatalogRow>((bind) => {
    const ours = (name: string): string => `SUBSTR(${name}, 1, ${prefix.length}) = ${bind(prefix)}`
    switch (db.dialect) {
      case 'sqlite':
        return `SELECT name, CASE type WHEN 'trigger' THEN tbl_name END AS owner, NULL AS home, 1 AS enabled,
          sql AS body, NULL AS definer FROM sqlite_master WHERE type IN ('table', 'trigger') AND ${ours('name')}`
      case 'postgres': {
        const schema = (): string => `(SELECT oid FROM pg_namespace WHERE nspname = ${bind(defaultSchema(dataSource))})`
        // A function whose table was dropped is listed too, so that it gets cleared away.
        return `SELECT CAST(relname AS text) AS name, NULL AS owner, NULL AS home, 1 AS enabled, NULL AS body, NULL AS definer
          FROM pg_class WHERE relkind = 'r' AND relnamespace = ${schema()} AND ${ours('relname')}
          UNION ALL SELECT p.proname, COALESCE(CAST(c.relname AS text), ''), NULL, CASE WHEN t.tgenabled IN ('O', 'A') THEN 1 ELSE 0 END, p.prosrc, NULL
          FROM pg_proc p LEFT JOIN pg_trigger t ON t.tgfoid = p.oid AND t.tgparentid = 0 LEFT JOIN pg_class c ON c.oid = t.tgrelid
          WHERE p.pronamespace = ${schema()} AND ${ours('p.proname')}`
      }
      case 'mysql':
        return `SELECT TABLE_NAME AS name, NULL AS owner, NULL AS home, 1 AS enabled, NULL AS body, NULL AS definer
          FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE() AND ${ours('TABLE_NAME')}
          ${[undefined, ...otherDatabases]
            .map(
              (name) => `UNION SELECT TRIGGER_NAME, EVENT_OBJECT_TABLE, NULLIF(TRIGGER_SCHEMA, DATABASE()), 1,
                LEFT(ACTION_STATEMENT, 100), DEFINER FROM information_schema.TRIGGERS
                WHERE EVENT_OBJECT_SCHEMA = ${name === undefined ? 'DATABASE()' : bind(name)} AND ${ours('TRIGGER_NAME')}`,
            )
            .join(' ')}`
    }
  })
  return {
    tables: new Set(rows.filter(({ owner }) => owner === null).map(({ name }) => name)),
    triggers: rows.flatMap(({ name, owner, home, enabled, body, definer }) =>
      owner !== null && /^[0-9a-f]{8}_[0-9a-f]{10}$/.test(name.slice(prefix.length))
        ? {
            name,
            table: owner,
            database: home ?? undefined,
            enabled: Number(enabled) === 1,
            body: body || null,
            definer,
            drop: dropTrigger(db, name, home),
          }
        : [],
    ),
  }
}

function hasErrno(error: unknown, ...numbers: number[]): boolean {
  return numbers.includes(Number(Reflect.get(Object(error), 'errno')))
}

/** MySQL lists no trigger to a user without the TRIGGER privilege, but it denies access only to one that exists. */
export function isHiddenTrigger(db: Database, name: string, database: string | undefined): Promise<boolean> {
  return db.query(`SHOW CREATE TRIGGER ${database ? `${db.quote(database)}.` : ''}${db.quote(name)}`).then(
    () => false,
    (error: unknown) => hasErrno(error, 1142, 1227),
  )
}

/** The accounts that some triggers run as, and that have been dropped. None, if this user may not list accounts. */
export async function droppedDefiners(db: Database, triggers: readonly ExistingTrigger[]): Promise<string[]> {
  const definers = [...new Set(triggers.flatMap(({ definer }) => definer || []))]
  if (definers.length === 0) return []
  try {
    const accounts = await db.query<{ name: string }>("SELECT CONCAT(User, '@', Host) AS name FROM mysql.user")
    // A role has no host.
    return definers.filter((definer) => !accounts.some(({ name }) => [definer, `${definer}@`].includes(String(name))))
  } catch (error) {
    if (hasErrno(error, 1044, 1142, 1143)) return []
    throw error
  }
}

export async function isMysqlProper(db: Database): Promise<boolean> {
  if (db.dialect !== 'mysql') return false
  const [row] = await db.query<{ version: string }>('SELECT VERSION() AS version')
  return !/mariadb/i.test(row?.version ?? '')
}
