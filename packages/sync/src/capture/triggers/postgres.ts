import { type Database, literal } from '@typeorm-scout/sql'
import { type Link, tableName } from '../../outbox/links.js'
import { Source } from '../../outbox/outbox.js'
import type { Appender } from './appender.js'
import type { TriggerText, TriggerTexts, WatchedLink } from './trigger-text.js'

/** What a trigger meets when a migration has renamed, retyped or dropped something, or a right was revoked. */
const CHANGED = 'EXCEPTION WHEN syntax_error_or_access_rule_violation OR invalid_schema_name THEN'

export function postgresTriggers(appender: Appender, link: WatchedLink): TriggerTexts[] {
  const row = (watched: WatchedLink['watched']): string => rowBody(appender, link, watched)
  const truncate = [
    `DECLARE outbox text; BEGIN`,
    appendWherever(appender, literal('postgres', Source.everything), "''"),
    'RETURN NULL; END',
  ].join(' ')
  const originalRow = [
    'DECLARE old_key text; new_key text; BEGIN BEGIN',
    readKeys(appender, link),
    `EXCEPTION WHEN undefined_column THEN ${appender.everything} RETURN NULL; END;`,
    appendKeys(appender, link),
  ].join(' ')
  return [
    textsOf(appender.db, link, ['INSERT OR UPDATE OR DELETE', 'ROW'], [originalRow, row(undefined), row(link.watched)]),
    textsOf(
      appender.db,
      link,
      ['TRUNCATE', 'STATEMENT'],
      [`BEGIN ${appender.everything} RETURN NULL; END`, truncate, truncate],
    ),
  ]
}

function textsOf(
  db: Database,
  link: Link,
  [events, each]: [string, string],
  [original, broad, narrow]: [string, string, string],
): TriggerTexts {
  const table = tableName(db, link.table)
  // SECURITY DEFINER lets roles write the table that have no right to the outbox.
  const define = (name: string, body: string): string =>
    `CREATE OR REPLACE FUNCTION ${db.table(name)}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER ` +
    `SET search_path = pg_catalog, pg_temp AS $scout$ ${body} $scout$`
  const attach = (name: string): string =>
    `CREATE TRIGGER ${db.quote(name)} AFTER ${events} ON ${table} FOR EACH ${each} EXECUTE FUNCTION ${db.table(name)}()`
  // Replacing the function alone locks no table.
  const text = (mark: string): TriggerText => ({
    mark,
    create: (name) => [
      define(name, mark),
      `DO $scout$ BEGIN IF NOT EXISTS (SELECT FROM pg_trigger WHERE tgname = ${literal('postgres', name)} ` +
        `AND tgrelid = CAST(${literal('postgres', table)} AS regclass)) THEN ${attach(name)}; END IF; END $scout$`,
    ],
  })
  return {
    table: link.table,
    original: {
      mark: original,
      create: (name) => [define(name, original), `DROP TRIGGER IF EXISTS ${db.quote(name)} ON ${table}`, attach(name)],
    },
    broad: text(broad),
    narrow: text(narrow),
  }
}

function readKeys(appender: Appender, link: Link): string {
  return (
    `IF TG_OP <> 'INSERT' THEN old_key := ${appender.key(link, 'OLD')}; END IF; ` +
    `IF TG_OP <> 'DELETE' THEN new_key := ${appender.key(link, 'NEW')}; END IF;`
  )
}

function appendKeys(appender: Appender, link: Link): string {
  const moved = 'old_key IS DISTINCT FROM new_key'
  return `${appender.append(link, 'new_key')} ${appender.append(link, 'old_key', moved)} RETURN NULL; END`
}

/**
 * A connection keeps the plans of these statements, with the types that the columns had. When they no longer fit, the handler
 * does the same by statements that are planned each time. No block with a handler writes, so none costs a transaction id.
 */
function rowBody(appender: Appender, link: Link, watched: readonly string[] | undefined): string {
  const values = (row: string): string =>
    `ROW(${watched?.map((name) => `${row}.${appender.db.quote(name)}`).join(', ')})`
  // By their bytes: json has no equality, and a collation may call different texts equal.
  const skip = `IF TG_OP = 'UPDATE' THEN IF record_image_eq(${values('OLD')}, ${values('NEW')}) THEN RETURN NULL; END IF; END IF;`
  const keys = literal('postgres', `SELECT ${appender.key(link, '($1)')}, ${appender.key(link, '($2)')}`)
  return [
    `DECLARE old_key text; new_key text; outbox text; kind text := ${literal('postgres', link.source)}; BEGIN BEGIN`,
    ...(watched ? [skip] : []),
    readKeys(appender, link),
    // The lock that the INSERT takes anyway, taken here to find out whether it can.
    `LOCK TABLE ${appender.outbox} IN ROW EXCLUSIVE MODE; ${CHANGED}`,
    `BEGIN EXECUTE ${keys} INTO old_key, new_key USING OLD, NEW;`,
    `${CHANGED} kind := ${literal('postgres', Source.everything)}; old_key := ''; new_key := ''; END;`,
    appendWherever(appender, 'kind', 'old_key, new_key'),
    'RETURN NULL; END;',
    appendKeys(appender, link),
  ].join(' ')
}

/** Appends keys to the outbox beside the trigger's function, whatever their schema is called now. Without one, it does nothing. */
function appendWherever({ db, outbox, indexId }: Appender, source: string, keys: string): string {
  const bare = outbox.slice(db.table('').length - '""'.length)
  const insert = ` (channel, created_at, source, row_key) SELECT DISTINCT $1, $2, $3, k FROM unnest($4) k WHERE k IS NOT NULL`
  return [
    `BEGIN SELECT CAST(CAST(pronamespace AS regnamespace) AS text) || ${literal('postgres', `.${bare}`)} INTO outbox`,
    'FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid WHERE tgrelid = TG_RELID AND tgname = TG_NAME;',
    `EXECUTE 'LOCK TABLE ' || outbox || ' IN ROW EXCLUSIVE MODE'; ${CHANGED} RETURN NULL; END;`,
    `EXECUTE 'INSERT INTO ' || outbox || '${insert}'`,
    `USING CAST(${literal('postgres', indexId)} AS text), ${db.now}, CAST(${source} AS text), ARRAY[${keys}];`,
  ].join(' ')
}
