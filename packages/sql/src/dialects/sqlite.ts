import { editDistance, fold, wordsOf } from '@typeorm-scout/text'
import type { DataSource, EntityMetadata } from 'typeorm'
import { type Dialect, jsonPath, STANDARD } from './dialect.js'

/** The part of a better-sqlite3 connection that the engine uses. */
export interface Connection {
  function(name: string, options: { deterministic: boolean }, body: (...args: never[]) => unknown): unknown
  prepare(sql: string): { all(): unknown[]; get(): unknown }
  exec(sql: string): unknown
}

const equipped = new WeakSet<Connection>()

/** Read each time: initialising the DataSource again opens a new connection. */
export function connectionOf(dataSource: DataSource): Connection {
  return Reflect.get(dataSource.driver, 'databaseConnection') as Connection
}

/** Whether a statement can be cut into stretches of `_rowid_`. SQLite runs it on the event loop, where nothing can interrupt it. */
export function hasRowid(dialect: Dialect, { withoutRowid, tableType }: EntityMetadata): boolean {
  return dialect.name === 'sqlite' && !withoutRowid && tableType !== 'view'
}

/** SQLite knows only ASCII, so the connection gets Scout's own functions. No trigger or index may use them. */
export function sqliteDialect(dataSource: DataSource): Dialect {
  const connection = connectionOf(dataSource)
  if (equipped.has(connection)) return SQLITE
  const functions = {
    scout_fold: (text: string): string => fold(text),
    scout_words: (text: string): string => ` ${wordsOf(text).join(' ')} `,
    scout_has_any: (words: string, wanted: string): number =>
      Number(wanted.split(' ').some((word) => words.includes(` ${word} `))),
    scout_edits: (a: string, b: string, most: number): number => editDistance(a, b, most),
  }
  for (const [name, body] of Object.entries(functions)) connection.function(name, { deterministic: true }, body)
  equipped.add(connection)
  return SQLITE
}

const SQLITE: Dialect = {
  ...STANDARD,
  name: 'sqlite',
  text: (value) => `CAST(${value} AS TEXT)`,
  binary: (text) => `${text} COLLATE BINARY`,
  // LIKE ignores the case of ASCII by itself.
  folded: (_, text) =>
    `CASE WHEN LENGTH(${text}) = LENGTH(CAST(${text} AS BLOB)) THEN ${text} ELSE scout_fold(${text}) END`,
  needle: fold,
  words: (_, text) => `scout_words(${text})`,
  hasAny: (s, words, wanted) => `scout_has_any(${words}, ${s.text(wanted.join(' '))})`,
  among: (s, value, texts) => `${value} IN (SELECT value FROM json_each(${s.bind(JSON.stringify(texts))}))`,
  greatest: (values) => `MAX(${values.join(', ')})`,
  json: (s, document, path) => `CAST(json_extract(${document}, ${s.text(jsonPath(path))}) AS TEXT)`,
  jsonElements(s, document, path) {
    const alias = s.alias()
    return { from: `json_each(${document}, ${s.text(jsonPath(path))}) ${alias}`, value: `CAST(${alias}.value AS TEXT)` }
  },
  elements(s, list) {
    const alias = s.alias()
    const json = `CASE WHEN ${list} <> '' THEN '[' || REPLACE(json_quote(CAST(${list} AS TEXT)), ',', '","') || ']' END`
    return { from: `json_each(${json}) ${alias}`, value: `${alias}.value` }
  },
}
