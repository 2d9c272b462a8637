import { type Column, kindOf } from '@typeorm-scout/mapping'
import { ALWAYS, connectionOf, literal } from '@typeorm-scout/sql'
import { subscribe } from '@typeorm-scout/sync'
import type { DataSource, EntitySubscriberInterface } from 'typeorm'
import { type FullText, familyName, indexName, type TableIndex } from './fulltext.js'
import { MARK, matchText } from './sqlite-match.js'

// Triggers must work in any process, so they can use no function of Scout's. FTS5 folds most Latin and Cyrillic letters
// as Scout does, and a few more are replaced. A row with any other letter gets a mark, and is a candidate for every search.
const REPLACED = {
  ß: 'ss',
  æ: 'ae',
  Æ: 'ae',
  œ: 'oe',
  Œ: 'oe',
  ø: 'o',
  Ø: 'o',
  ł: 'l',
  Ł: 'l',
  đ: 'd',
  Đ: 'd',
  ı: 'i',
  ё: 'е',
  Ё: 'е',
}
export const REGULAR = '\t-~\u00a0-©«®°·»¿-ÏÑ-Ýß-ïñ-ýÿ-ĥĨ-ıĴ-ķĹ-ľŁ-ňŌ-ťŨ-žƠơƯưȘ-țЁЄІА-яёєіҐґẠ-ỹ‐-‧€'

const EVENTS = ['insert', 'update', 'delete']

/** An FTS5 table without content, which triggers keep in step. */
export class SqliteFullText implements FullText {
  readonly #dataSource: DataSource
  readonly #prefix: string
  readonly #versions = new WeakMap<object, { get(): unknown }>()

  // TypeORM drops every table that SQLite lists. Those that belong to an FTS5 table go with it, and the rest then fails.
  readonly #guard: EntitySubscriberInterface = {
    beforeQuery: ({ query }) => {
      if (query.startsWith(`SELECT 'DROP TABLE "'`))
        connectionOf(this.#dataSource).exec(this.#drops(`${this.#prefix}fts_`).join(';'))
    },
  }

  constructor(dataSource: DataSource, prefix: string) {
    this.#dataSource = dataSource
    this.#prefix = prefix
  }

  canIndex({ entityMetadata }: Column): boolean {
    return !entityMetadata.database
  }

  canFind: FullText['canFind'] = ({ text }) => !/[+#]/.test(text)

  condition: FullText['condition'] = (s, alias, index, query) => {
    const match = matchText(query)
    if (match === undefined) return ALWAYS
    const name = indexName(this.#prefix, index)
    const found = `SELECT rowid FROM ${s.quote(name)} WHERE ${s.quote(name)} MATCH ${s.bind(match)}`
    const keys = index.metadata.primaryColumns
    const listed = `SELECT ${keys.map((_, place) => `k${place}`).join(', ')} FROM ${s.quote(`${name}_keys`)} WHERE id IN (${found})`
    return `(${keys.map((key) => s.column(alias, key)).join(', ')}) IN (${hasIntegerKey(index) ? found : listed})`
  }

  stamp(): number {
    const connection = connectionOf(this.#dataSource)
    const statement = this.#versions.get(connection) ?? connection.prepare('PRAGMA schema_version')
    this.#versions.set(connection, statement)
    return (statement.get() as { schema_version: number }).schema_version
  }

  inspect: FullText['inspect'] = async (wanted) => {
    subscribe(this.#dataSource, this.#guard)
    const objects = new Map(
      this.#objects(`${this.#prefix}fts_`).map(({ name, tbl_name }) => [name, tbl_name.toLowerCase()]),
    )
    const present = wanted.filter((index) => objects.has(indexName(this.#prefix, index)))
    // SQLite drops a table's triggers when TypeORM makes the table anew.
    const isWatched = (index: TableIndex): boolean =>
      EVENTS.every(
        (event) => objects.get(`${indexName(this.#prefix, index)}_${event}`) === index.metadata.tableName.toLowerCase(),
      )
    return { sound: present.filter(isWatched), stale: present.filter((index) => !isWatched(index)) }
  }

  async creating(index: TableIndex): Promise<string[]> {
    const quote = (name: string): string => this.#dataSource.driver.escape(name)
    const name = indexName(this.#prefix, index)
    const [fts, keys, table] = [quote(name), quote(`${name}_keys`), quote(index.metadata.tableName)]
    const keyNames = index.metadata.primaryColumns.map(({ databaseName }) => quote(databaseName))
    const places = keyNames.map((_, place) => `k${place}`).join(', ')
    const keyOf = (row: string): string => keyNames.map((key) => `${row}.${key}`).join(', ')
    const isOwn = (row: string): string => `(${places}) = (${keyOf(row)})`
    // VACUUM may renumber rows that have no integer key, so such keys get numbers of their own.
    const isNumbered = !hasIntegerKey(index)
    const idOf = (row: string): string => (isNumbered ? `(SELECT id FROM ${keys} WHERE ${isOwn(row)})` : keyOf(row))
    const textOf = (row: string): string => {
      const all = index.columns
        .map(({ databaseName }) => `COALESCE(${row}.${quote(databaseName)}, '')`)
        .join(` || ' ' || `)
      const replaced = Object.entries(REPLACED).reduce((sql, [from, to]) => `REPLACE(${sql}, '${from}', '${to}')`, all)
      const irregular = `CASE WHEN ${all} GLOB ${literal('sqlite', `*[^${REGULAR}]*`)} THEN ' ${MARK}' ELSE '' END`
      return `CASE WHEN LENGTH(${all}) = LENGTH(CAST(${all} AS BLOB)) THEN ${all} ELSE ${replaced} || ${irregular} END`
    }
    const adding = [
      ...(isNumbered
        ? [
            `INSERT INTO ${keys} (${places}) SELECT ${keyOf('NEW')} WHERE NOT EXISTS (SELECT 1 FROM ${keys} WHERE ${isOwn('NEW')})`,
          ]
        : []),
      `INSERT INTO ${fts} (rowid, words) VALUES (${idOf('NEW')}, ${textOf('NEW')})`,
    ]
    const removing = [
      `INSERT INTO ${fts} (${fts}, rowid, words) VALUES ('delete', ${idOf('OLD')}, ${textOf('OLD')})`,
      ...(isNumbered ? [`DELETE FROM ${keys} WHERE ${isOwn('OLD')}`] : []),
    ]
    const changed = [...keyNames, ...index.columns.map(({ databaseName }) => quote(databaseName))].map(
      (column) => `OLD.${column} IS NOT NEW.${column} COLLATE BINARY`,
    )
    const trigger = (event: string, when: string, body: readonly string[]): string =>
      `CREATE TRIGGER ${quote(`${name}_${event}`)} AFTER ${event.toUpperCase()} ON ${table} ${when}BEGIN ${body.join('; ')}; END`
    return [
      ...(await this.dropping(index)),
      `CREATE VIRTUAL TABLE ${fts} USING fts5(words, content='', detail=none, columnsize=0, tokenize='unicode61 remove_diacritics 2')`,
      ...(isNumbered
        ? [
            `CREATE TABLE ${keys} (id INTEGER PRIMARY KEY, ${places}, UNIQUE (${places}))`,
            `INSERT INTO ${keys} (${places}) SELECT ${keyOf('r')} FROM ${table} r`,
          ]
        : []),
      `INSERT INTO ${fts} (rowid, words) SELECT ${idOf('r')}, ${textOf('r')} FROM ${table} r`,
      `INSERT INTO ${fts} (${fts}) VALUES ('optimize')`,
      trigger('insert', '', adding),
      trigger('update', `WHEN ${changed.join(' OR ')} `, [...removing, ...adding]),
      trigger('delete', '', removing),
    ]
  }

  async dropping(index: TableIndex): Promise<string[]> {
    return this.#drops(familyName(this.#prefix, index), [indexName(this.#prefix, index)])
  }

  #drops(start: string, others: readonly string[] = []): string[] {
    const present = this.#objects(start).flatMap(({ name }) => name.match(/^.*fts_[0-9a-f]{8}_[0-9a-f]{8}/)?.[0] ?? [])
    const quote = (name: string): string => this.#dataSource.driver.escape(name)
    return [...new Set([...present, ...others])].flatMap((name) => [
      ...EVENTS.map((event) => `DROP TRIGGER IF EXISTS ${quote(`${name}_${event}`)}`),
      ...[name, `${name}_keys`].map((table) => `DROP TABLE IF EXISTS ${quote(table)}`),
    ])
  }

  #objects(start: string): { name: string; tbl_name: string }[] {
    const all = connectionOf(this.#dataSource).prepare('SELECT name, tbl_name FROM sqlite_master').all()
    return (all as { name: string; tbl_name: string }[]).filter(({ name }) => name.startsWith(start))
  }
}

function hasIntegerKey({ metadata: { primaryColumns } }: TableIndex): boolean {
  return (
    primaryColumns.length === 1 && primaryColumns.every((key) => kindOf(key) === 'integer' || key.type === 'bigint')
  )
}
