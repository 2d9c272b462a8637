import { digest } from '@typeorm-scout/contract'
import type { Bind, Database } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'
import { tableName } from '../outbox/links.js'

/** What the catalog says of one of the application's tables. DDL that changes its rows changes some of this. */
export interface TableFacts {
  /** Its partitions, and on PostgreSQL their files, which a rewrite or a TRUNCATE replaces. */
  readonly storage: string
  /** For each column, its type, and on PostgreSQL its place. */
  readonly columns: ReadonlyMap<string, { readonly type: string; readonly isGenerated: boolean }>
  /** `hides`: a policy keeps some rows from this user. `on`: it may keep them from others. */
  readonly rowSecurity: 'off' | 'on' | 'hides'
}

/** A column, or with no name, the table's storage. */
interface FactRow {
  readonly place: unknown
  readonly name: string | null
  readonly fact: string | null
  /** For a column, whether it is generated. For the table, the place of its row security in `ROW_SECURITY`. */
  readonly flag: unknown
}

const ROW_SECURITY = ['off', 'on', 'hides'] as const

/** By `tablePath`, in one statement. A table that is not there has none. */
export async function readTableFacts(db: Database, all: readonly EntityMetadata[]): Promise<Map<string, TableFacts>> {
  const tables = [...new Map(all.map((table) => [table.tablePath, table])).values()]
  const write = { sqlite: sqliteFacts, postgres: postgresFacts, mysql: mysqlFacts }[db.dialect]
  const rows = tables.length > 0 ? await db.query<FactRow>((bind) => write(db, tables, bind)) : []
  const facts = new Map<string, TableFacts>()
  for (const [place, { tablePath }] of tables.entries()) {
    const own = rows.filter((row) => Number(row.place) === place)
    const parts = own.filter(({ name }) => name === null)
    const columns = own.flatMap(({ name, fact, flag }) =>
      name === null ? [] : [[name, { type: digest(fact, 6), isGenerated: Number(flag) > 0 }] as const],
    )
    if (columns.length === 0) continue
    facts.set(tablePath, {
      storage: digest(parts.map(({ fact }) => fact).sort(), 10),
      columns: new Map(columns),
      rowSecurity: ROW_SECURITY[Number(parts[0]?.flag ?? 0)] ?? 'off',
    })
  }
  return facts
}

function sqliteFacts(_: Database, tables: readonly EntityMetadata[], bind: Bind): string {
  const names = bind(JSON.stringify(tables.map((table) => table.tableName)))
  return `SELECT t.key AS place, c.name, c.type AS fact, c.hidden AS flag FROM json_each(${names}) t, pragma_table_xinfo(t.value) c`
}

function postgresFacts(db: Database, tables: readonly EntityMetadata[], bind: Bind): string {
  const names = tables.map((table, place) => `(${place}, to_regclass(${bind(tableName(db, table))}))`)
  const applies = `polrelid = t.id AND polcmd IN ('r', '*')
    AND EXISTS (SELECT FROM unnest(polroles) r WHERE CASE WHEN r = 0 THEN true ELSE pg_has_role(r, 'USAGE') END)`
  const admitsAll = "pg_get_expr(polqual, polrelid) = 'true'"
  return `WITH RECURSIVE t (place, id) AS (VALUES ${names.join(', ')}),
      parts (place, id) AS (SELECT place, CAST(id AS oid) FROM t
        UNION SELECT place, inhrelid FROM parts JOIN pg_inherits ON inhparent = parts.id)
    SELECT place, CAST(attname AS text) AS name, CASE attgenerated WHEN '' THEN 0 ELSE 1 END AS flag,
      concat_ws(' ', attnum, atttypid, (SELECT string_agg(enumlabel, ',' ORDER BY oid) FROM pg_enum WHERE enumtypid = atttypid)) AS fact
    FROM t JOIN pg_attribute ON attrelid = t.id AND attnum > 0 AND NOT attisdropped
    UNION ALL SELECT place, NULL,
      CASE WHEN NOT relrowsecurity THEN 0 WHEN NOT row_security_active(t.id) THEN 1
        WHEN EXISTS (SELECT FROM pg_policy WHERE ${applies} AND polpermissive AND ${admitsAll})
          AND NOT EXISTS (SELECT FROM pg_policy WHERE ${applies} AND NOT polpermissive AND NOT ${admitsAll}) THEN 1
        ELSE 2 END,
      (SELECT string_agg(concat(c.oid, ':', c.relfilenode), ' ' ORDER BY c.oid)
        FROM parts JOIN pg_class c ON c.oid = parts.id WHERE parts.place = t.place)
    FROM t JOIN pg_class ON pg_class.oid = t.id`
}

// With a constant name, the server opens only that table.
function mysqlFacts(_: Database, tables: readonly EntityMetadata[], bind: Bind): string {
  const selects = tables.map(({ database, tableName: name }, place) => {
    const own = (): string =>
      `TABLE_SCHEMA = ${database ? bind(database) : 'DATABASE()'} AND TABLE_NAME = ${bind(name)}`
    return `SELECT ${place} AS place, COLUMN_NAME AS name, MD5(COLUMN_TYPE) AS fact, EXTRA REGEXP '(VIRTUAL|STORED) GENERATED' AS flag
      FROM information_schema.COLUMNS WHERE ${own()}
      UNION ALL SELECT ${place}, NULL, MD5(PARTITION_NAME), 0 FROM information_schema.PARTITIONS WHERE ${own()}`
  })
  return selects.join(' UNION ALL ')
}
