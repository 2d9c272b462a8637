import { digest } from '@typeorm-scout/contract'
import type { Database } from '@typeorm-scout/sql'
import { tableName } from '../../outbox/links.js'
import type { Appender } from './appender.js'
import { cascadeTriggers, type MysqlTrigger } from './mysql-cascades.js'
import type { TriggerText, TriggerTexts, WatchedLink } from './trigger-text.js'

/** The errors of an outbox that is gone, or that the trigger's definer may no longer write. */
const NO_OUTBOX = '1044, 1049, 1054, 1142, 1143, 1146'

export function mysqlTriggers(appender: Appender, link: WatchedLink): TriggerTexts[] {
  const [before, after] = [appender.key(link, 'OLD'), appender.key(link, 'NEW')]
  const moved = `NOT (CAST(${before} AS BINARY) <=> CAST(${after} AS BINARY))`
  const update = [appender.append(link, after), appender.append(link, before, moved)]
  return [
    textsOf(appender, { table: link.table, when: 'AFTER INSERT', statements: [appender.append(link, after)] }),
    textsOf(appender, { table: link.table, when: 'AFTER UPDATE', statements: update }, link.watched),
    textsOf(appender, { table: link.table, when: 'AFTER DELETE', statements: [appender.append(link, before)] }),
    ...cascadeTriggers(appender, link).map((trigger) => textsOf(appender, trigger)),
  ]
}

function textsOf(
  { db, everything }: Appender,
  { table, when, statements }: MysqlTrigger,
  watched?: readonly string[],
): TriggerTexts {
  const named = (name: string): string => `${table.database ? `${db.quote(table.database)}.` : ''}${db.quote(name)}`
  const on = `${when} ON ${tableName(db, table)} FOR EACH ROW`
  // Whatever a migration has done to the tables, the write goes on: what cannot be told row by row asks for a comparison.
  const text = (body: string): TriggerText => {
    const block =
      `BEGIN DECLARE EXIT HANDLER FOR ${NO_OUTBOX} BEGIN END; ` +
      `BEGIN DECLARE EXIT HANDLER FOR SQLEXCEPTION ${everything} ${body} END; END`
    // The catalog rewrites a body's literals and may drop its comments, and keeps a label.
    const mark = `scout_${digest(block, 10)}`
    return { mark, create: (name) => [`CREATE OR REPLACE TRIGGER ${named(name)} ${on} ${mark}: ${block}`] }
  }
  const all = statements.join(' ')
  const mark = 'BEGIN DECLARE EXIT HANDLER FOR 1054, 1146 '
  return {
    table,
    original: {
      mark,
      create: (name) => [`CREATE TRIGGER IF NOT EXISTS ${named(name)} ${on} ${mark}${everything} ${all} END`],
    },
    broad: text(all),
    narrow: text(watched ? ifChanged(db, watched, all) : all),
  }
}

/** A column that has been dropped counts as changed: the assignment then fails, and leaves NULL. */
function ifChanged(db: Database, columns: readonly string[], statements: string): string {
  // As bytes, since a collation may call different texts equal. As values too, since a float's text is rounded.
  const same = columns
    .map((name) => db.quote(name))
    .map((name) => `OLD.${name} <=> NEW.${name} AND CAST(OLD.${name} AS BINARY) <=> CAST(NEW.${name} AS BINARY)`)
  return (
    'BEGIN DECLARE scout_same INT DEFAULT 0; ' +
    `BEGIN DECLARE EXIT HANDLER FOR SQLEXCEPTION BEGIN END; SET scout_same = (${same.join(' AND ')}); END; ` +
    `IF scout_same IS NOT TRUE THEN ${statements} END IF; END;`
  )
}

/** MariaDB replaces a trigger in one step. MySQL has to drop it first, and so may miss a write. */
export function withoutOrReplace(statement: string): string[] {
  const [, name] = /^CREATE OR REPLACE TRIGGER (.+?) (?:AFTER|BEFORE) /.exec(statement) ?? []
  return [`DROP TRIGGER IF EXISTS ${name}`, statement.replace('CREATE OR REPLACE', 'CREATE')]
}
