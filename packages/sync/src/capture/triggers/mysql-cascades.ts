import type { EntityMetadata } from 'typeorm'
import { allEqual, type Link, tableName } from '../../outbox/links.js'
import type { Appender } from './appender.js'

type ForeignKey = EntityMetadata['foreignKeys'][number]

export interface MysqlTrigger {
  readonly table: EntityMetadata
  readonly when: string
  readonly statements: readonly string[]
}

// InnoDB itself gives up on a cascade that is deeper.
const DEEPEST_CASCADE = 15
// Tables that refer to each other in several ways have too many paths to list.
const MOST_PATHS = 64

function actsOnRows(action: string | undefined): boolean {
  return action === 'CASCADE' || action === 'SET NULL'
}

/** Chains of foreign keys by which deleting a row of the last table changes rows of this one. Shortest first. */
function deletePaths(table: EntityMetadata): ForeignKey[][] {
  const paths = table.foreignKeys.filter((key) => actsOnRows(key.onDelete)).map((key) => [key])
  for (const path of paths) {
    if (paths.length >= MOST_PATHS) break
    const above = path.at(-1)?.referencedEntityMetadata.foreignKeys.filter((key) => key.onDelete === 'CASCADE') ?? []
    if (path.length < DEEPEST_CASCADE) paths.push(...above.map((key) => [...path, key]))
  }
  return paths
}

/** Chains by which changing a key of the last table changes rows of this one. */
function updatePaths(table: EntityMetadata): ForeignKey[][] {
  const paths = table.foreignKeys.filter((key) => actsOnRows(key.onUpdate)).map((key) => [key])
  for (const path of paths) {
    const last = path.at(-1)
    if (!last || paths.length >= MOST_PATHS) break
    const passedOn = (key: ForeignKey): boolean =>
      key.onUpdate === 'CASCADE' &&
      !path.includes(key) &&
      key.columns.some((column) => last.referencedColumns.includes(column))
    paths.push(...last.referencedEntityMetadata.foreignKeys.filter(passedOn).map((key) => [...path, key]))
  }
  return paths
}

/** MySQL fires no trigger for a row that a foreign key changes, so the table where the cascade starts reports it. */
export function cascadeTriggers(appender: Appender, link: Link): MysqlTrigger[] {
  const { db } = appender
  const named = (alias: string, columns: readonly string[]): string[] =>
    columns.map((name) => `${alias}.${db.quote(name)}`)

  const appendAffected = (path: readonly ForeignKey[], row: 'OLD' | 'NEW'): string => {
    const tables = [link.table, ...path.slice(0, -1).map((key) => key.referencedEntityMetadata)]
    const joins = path.map((key, i) =>
      allEqual(
        named(`t${i}`, key.columnNames),
        named(i === path.length - 1 ? row : `t${i + 1}`, key.referencedColumnNames),
      ),
    )
    const from = tables.map((table, i) => `${tableName(db, table)} t${i}`).join(', ')
    // A locking read sees past the transaction's snapshot. FOR UPDATE would fail any statement that reads these tables too.
    return [
      'BEGIN DECLARE scout_done INT DEFAULT 0; DECLARE scout_key TEXT CHARACTER SET utf8mb4;',
      `DECLARE scout_rows CURSOR FOR SELECT ${appender.key(link, 't0')} FROM ${from} WHERE ${joins.join(' AND ')} LOCK IN SHARE MODE;`,
      'DECLARE CONTINUE HANDLER FOR NOT FOUND SET scout_done = 1;',
      'OPEN scout_rows; FETCH scout_rows INTO scout_key;',
      `WHILE scout_done = 0 DO ${appender.append(link, 'scout_key')} FETCH scout_rows INTO scout_key; END WHILE;`,
      'CLOSE scout_rows; END;',
    ].join(' ')
  }
  const ifKeyChanged = (path: readonly ForeignKey[], row: 'OLD' | 'NEW'): string => {
    const same = (path.at(-1)?.referencedColumnNames ?? []).map((name) => {
      const [before, after] = ['OLD', 'NEW'].map((alias) => `CAST(${named(alias, [name])} AS BINARY)`)
      return `${before} <=> ${after}`
    })
    return `IF NOT (${same.join(' AND ')}) THEN ${appendAffected(path, row)} END IF;`
  }
  const triggers = (paths: ForeignKey[][], when: string, statement: (path: ForeignKey[]) => string): MysqlTrigger[] => {
    const startOf = (path: ForeignKey[]): EntityMetadata | undefined => path.at(-1)?.referencedEntityMetadata
    return [...new Set(paths.map(startOf))].flatMap((table) =>
      table ? { table, when, statements: paths.filter((path) => startOf(path) === table).map(statement) } : [],
    )
  }

  const updates = updatePaths(link.table)
  return [
    ...triggers(deletePaths(link.table), 'BEFORE DELETE', (path) => appendAffected(path, 'OLD')),
    ...triggers(updates, 'BEFORE UPDATE', (path) => ifKeyChanged(path, 'OLD')),
    ...triggers(updates, 'AFTER UPDATE', (path) => ifKeyChanged(path, 'NEW')),
  ]
}
