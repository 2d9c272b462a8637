// Reads a database from its own catalog, so that a dump owes nothing to Scout's idea of what is there.

/** Each query gives one column. `columns` gives a name, and an expression for its value as a literal. */
const CATALOGS = {
  'better-sqlite3': {
    tables: "SELECT name FROM sqlite_master WHERE type = 'table' AND name LIKE 'scout%' ORDER BY name",
    create: (list, table) =>
      list(`SELECT sql FROM sqlite_master WHERE tbl_name = '${table}' AND sql IS NOT NULL ORDER BY rowid`),
    columns: (table) => `SELECT name, 'quote("' || name || '")' AS literal FROM pragma_table_info('${table}')`,
    triggers: (list) => list("SELECT sql FROM sqlite_master WHERE type = 'trigger' ORDER BY name"),
  },
  postgres: {
    tables: "SELECT tablename FROM pg_tables WHERE tablename LIKE 'scout%' ORDER BY 1",
    create: async (list, table) => [
      ...(await list(`SELECT DISTINCT 'CREATE EXTENSION IF NOT EXISTS vector' FROM pg_attribute
        WHERE attrelid = '${table}'::regclass AND atttypid::regtype::text = 'vector'`)),
      ...(await list(`SELECT 'CREATE TABLE ${table} (' || string_agg(concat_ws(' ',
          quote_ident(attname), format_type(atttypid, atttypmod),
          CASE WHEN attcollation <> typcollation THEN 'COLLATE ' || attcollation::regcollation END,
          CASE WHEN attnotnull THEN 'NOT NULL' END, 'DEFAULT ' || pg_get_expr(adbin, adrelid),
          CASE attidentity WHEN 'a' THEN 'GENERATED ALWAYS AS IDENTITY' END), ', ' ORDER BY attnum) || ')'
        FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
        WHERE attrelid = '${table}'::regclass AND attnum > 0`)),
      ...(await list(`SELECT format('ALTER TABLE ${table} ALTER COLUMN %I SET STORAGE EXTERNAL', attname)
        FROM pg_attribute JOIN pg_type ON pg_type.oid = atttypid
        WHERE attrelid = '${table}'::regclass AND attstorage = 'e' AND typstorage <> 'e'`)),
      ...(await list(`SELECT coalesce('ALTER TABLE ${table} ADD ' || pg_get_constraintdef(pg_constraint.oid), pg_get_indexdef(indexrelid))
        FROM pg_index LEFT JOIN pg_constraint ON conindid = indexrelid WHERE indrelid = '${table}'::regclass ORDER BY 1`)),
    ],
    columns: (table) => `SELECT attname AS name, format('quote_nullable(%I)', attname) AS literal
      FROM pg_attribute WHERE attrelid = '${table}'::regclass AND attnum > 0 ORDER BY attnum`,
    triggers: (list) =>
      list(`SELECT unnest(ARRAY[pg_get_functiondef(tgfoid), pg_get_triggerdef(oid)])
        FROM (SELECT * FROM pg_trigger WHERE NOT tgisinternal ORDER BY tgname) AS triggers`),
  },
  mariadb: {
    tables: "SHOW TABLES LIKE 'scout%'",
    create: (list, table) => list(`SHOW CREATE TABLE ${table}`, 'Create Table'),
    columns: (table) => `SELECT COLUMN_NAME AS name, REPLACE(
        IF(DATA_TYPE LIKE '%blob', 'CONCAT("X", QUOTE(HEX(#)))', 'CAST(QUOTE(#) AS CHAR)'), '#', CONCAT('${table}.', COLUMN_NAME)) AS literal
      FROM information_schema.COLUMNS WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = '${table}' ORDER BY ORDINAL_POSITION`,
    triggers: (list) =>
      list(`SELECT CONCAT_WS(' ', 'CREATE TRIGGER', TRIGGER_NAME, ACTION_TIMING, EVENT_MANIPULATION, 'ON', EVENT_OBJECT_TABLE,
        'FOR EACH ROW', ACTION_STATEMENT) FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA = DATABASE() ORDER BY TRIGGER_NAME`),
  },
}

async function rowsOf(dataSource, catalog, table) {
  // The outbox numbers its own rows, in the order of the statements.
  const columns = (await dataSource.query(catalog.columns(table))).filter(
    ({ name }) => table !== 'scout_outbox' || name !== 'id',
  )
  const names = columns.map(({ name }) => dataSource.driver.escape(name)).join(', ')
  const literals = columns.map(({ literal }, place) => `${literal} AS c${place}`).join(', ')
  const order = table === 'scout_outbox' ? 'id' : names
  const rows = await dataSource.query(`SELECT ${literals} FROM ${table} ORDER BY ${order}`)
  return rows.map((row) => `INSERT INTO ${table} (${names}) VALUES (${Object.values(row).join(', ')})`)
}

/** The statements that put a database back, given the application's empty tables. */
export async function dump(dataSource): Promise<string[]> {
  const catalog = CATALOGS[dataSource.options.type.replace('mysql', 'mariadb')]
  const list = async (sql, column = undefined) =>
    (await dataSource.query(sql)).map((row) => (column ? row[column] : Object.values(row)[0]))
  const ofScout = await list(catalog.tables)
  const statements = []
  for (const table of ofScout) statements.push(...(await catalog.create(list, table)))
  for (const table of [...dataSource.entityMetadatas.map(({ tableName }) => tableName), ...ofScout])
    statements.push(...(await rowsOf(dataSource, catalog, table)))
  return [...statements, ...(await catalog.triggers(list))]
}

export async function restore(dataSource, statements: string[]) {
  const runner = dataSource.createQueryRunner()
  for (const statement of statements) await runner.query(statement)
  await runner.release()
}
