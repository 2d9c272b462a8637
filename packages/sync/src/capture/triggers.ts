import { digest } from '@typeorm-scout/contract'
import type { EntityMetadata } from 'typeorm'
import { columnsOf, type Link, tableName } from '../outbox/links.js'
import type { Appender, TriggerBody } from './appender.js'
import { cascadeTriggers } from './mysql-cascades.js'

export interface Trigger {
  readonly name: string
  readonly table: EntityMetadata
  readonly statements: readonly string[]
}

/** The start of the names of an index's triggers. */
export function triggerPrefix(tablePrefix: string, indexId: string): string {
  return `${tablePrefix}${digest(indexId, 8)}_`
}

/** A trigger is named by its text, so one that has to change is simply another trigger. */
export function triggersFor(appender: Appender, prefix: string, links: readonly Link[]): Trigger[] {
  const write = { sqlite: sqliteTriggers, postgres: postgresTriggers, mysql: mysqlTriggers }[appender.db.dialect]
  const bodies = links.flatMap((link) => write(appender, link))
  const triggers = bodies.map(({ table, create }) => {
    const name = prefix + digest(create(''), 10)
    return { name, table, statements: create(name) }
  })
  return [...new Map(triggers.map((trigger) => [trigger.name, trigger])).values()]
}

function mysqlTriggers(appender: Appender, link: Link): TriggerBody[] {
  const [before, after] = [appender.key(link, 'OLD'), appender.key(link, 'NEW')]
  const moved = `NOT (CAST(${before} AS BINARY) <=> CAST(${after} AS BINARY))`
  return [
    appender.mysqlTrigger(link.table, 'AFTER INSERT', [appender.append(link, after)]),
    appender.mysqlTrigger(link.table, 'AFTER UPDATE', [
      appender.append(link, after),
      appender.append(link, before, moved),
    ]),
    appender.mysqlTrigger(link.table, 'AFTER DELETE', [appender.append(link, before)]),
    ...cascadeTriggers(appender, link),
  ]
}

/**
 * These mention no other table of the application's, since SQLite would then refuse to re-create
 * that one. They are small, because SQLite compiles them again with nearly every statement of TypeORM's.
 */
function sqliteTriggers(appender: Appender, link: Link): TriggerBody[] {
  const { db } = appender
  const trigger = (event: string, row: 'OLD' | 'NEW', condition = ''): TriggerBody => {
    const when = columnsOf(db, row, link.columns)
      .names.map((name) => `${name} IS NOT NULL`)
      .join(' AND ')
    return {
      table: link.table,
      create: (name) => [
        `CREATE TRIGGER IF NOT EXISTS ${db.quote(name)} AFTER ${event} ON ${tableName(db, link.table)} ` +
          `WHEN ${when}${condition} BEGIN ${appender.insert(link.source, appender.key(link, row))} END`,
      ],
    }
  }
  const names = link.columns.map(({ column }) => db.quote(column.databaseName))
  // A computed column changes without being named in the statement.
  const linkUpdate = link.columns.some(({ column }) => column.asExpression) ? 'UPDATE' : `UPDATE OF ${names.join(', ')}`
  const moved = ` AND ${appender.key(link, 'OLD')} IS NOT ${appender.key(link, 'NEW')} COLLATE BINARY`
  return [
    trigger('INSERT', 'NEW'),
    trigger('UPDATE', 'NEW'),
    trigger(linkUpdate, 'OLD', moved),
    trigger('DELETE', 'OLD'),
  ]
}

function postgresTriggers(appender: Appender, link: Link): TriggerBody[] {
  const { db } = appender
  const table = tableName(db, link.table)
  // SECURITY DEFINER lets roles write the table that have no right to the outbox.
  const trigger = (events: string, each: string, body: string): TriggerBody => ({
    table: link.table,
    create: (name) => [
      `CREATE OR REPLACE FUNCTION ${db.table(name)}() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER ` +
        `SET search_path = pg_catalog, pg_temp AS $scout$ ${body} $scout$`,
      `DROP TRIGGER IF EXISTS ${db.quote(name)} ON ${table}`,
      `CREATE TRIGGER ${db.quote(name)} AFTER ${events} ON ${table} FOR EACH ${each} EXECUTE FUNCTION ${db.table(name)}()`,
    ],
  })
  // The inner block writes nothing, so its handler for a renamed column costs no transaction id.
  const row = [
    'DECLARE old_key text; new_key text; BEGIN BEGIN',
    `IF TG_OP <> 'INSERT' THEN old_key := ${appender.key(link, 'OLD')}; END IF;`,
    `IF TG_OP <> 'DELETE' THEN new_key := ${appender.key(link, 'NEW')}; END IF;`,
    `EXCEPTION WHEN undefined_column THEN ${appender.everything} RETURN NULL; END;`,
    appender.append(link, 'new_key'),
    appender.append(link, 'old_key', 'old_key IS DISTINCT FROM new_key'),
    'RETURN NULL; END',
  ]
  return [
    trigger('INSERT OR UPDATE OR DELETE', 'ROW', row.join(' ')),
    trigger('TRUNCATE', 'STATEMENT', `BEGIN ${appender.everything} RETURN NULL; END`),
  ]
}
