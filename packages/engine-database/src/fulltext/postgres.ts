import { type Database, databaseOf, type Functions, foldSql, isSpaced, quoteWith, wordsSql } from '@typeorm-scout/sql'
import type { DataSource } from 'typeorm'
import { type FullText, familyName, type IndexQuery, indexName, type TableIndex } from './fulltext.js'

/** A tsvector holds 1 MB, and a lexeme 2 KB. Past either, the application's write would fail. */
const INDEXED_CHARACTERS = 200_000

function queryText(query: IndexQuery): string {
  if ('parts' in query) return `(${query.parts.map(queryText).join(query.all ? ' & ' : ' | ')})`
  return `${quoteWith("'", query.text)}${query.prefix ? ':*' : ''}`
}

/**
 * A GIN index on an expression, which TypeORM neither sees nor drops. Its lexemes are Scout's own words, since
 * PostgreSQL's parser keeps an e-mail address or a path in one piece.
 */
export class PostgresFullText implements FullText {
  readonly #db: Database
  readonly #prefix: string
  readonly #functions: Functions & { readonly lexemes: string; readonly text: string }

  constructor(dataSource: DataSource, prefix: string) {
    this.#db = databaseOf(dataSource)
    this.#prefix = prefix
    // An index depends on what they give, so a change to one needs a new name.
    const named = (name: string): string => this.#db.table(`${prefix}fts1_${name}`)
    this.#functions = { fold: named('fold'), words: named('words'), lexemes: named('lexemes'), text: named('text') }
  }

  canIndex(): boolean {
    return true
  }

  canFind: FullText['canFind'] = ({ text }) => isSpaced(text)

  condition: FullText['condition'] = (s, alias, index, query) =>
    `${this.#vector(index, `${alias}.`)} @@ CAST(${s.bind(queryText(query))} AS tsquery)`

  inspect: FullText['inspect'] = async (wanted) => {
    const [row] = await this.#db.query<{ present: boolean }>(
      (bind) => `SELECT to_regprocedure(${bind(`${this.#functions.lexemes}(text)`)}) IS NOT NULL AS present`,
    )
    const names = (await this.#existing(`${this.#prefix}fts_`)).filter(({ valid }) => valid).map(({ name }) => name)
    const sound = wanted.filter((index) => names.includes(indexName(this.#prefix, index)))
    return { sound, stale: [], functions: row?.present ? this.#functions : undefined }
  }

  async creating(index: TableIndex): Promise<string[]> {
    const { fold, words, lexemes, text } = this.#functions
    // E'' reads the same whatever standard_conforming_strings is.
    const literal = (value: string): string => `E${quoteWith("'", value.replaceAll('\\', '\\\\'))}`
    // The cost makes the planner prefer the index to calling these for every row.
    const define = (signature: string, type: string, body: string): string =>
      `CREATE OR REPLACE FUNCTION ${signature} RETURNS ${type} LANGUAGE plpgsql IMMUTABLE STRICT PARALLEL SAFE COST 500 AS $scout$ BEGIN RETURN ${body}; END $scout$`
    const cut = `regexp_replace(left(${words}($1), ${INDEXED_CHARACTERS}), ${literal('([^ ]{128})[^ ]+')}, ${literal('\\1')}, 'g')`
    const name = indexName(this.#prefix, index)
    const table = index.metadata.tablePath
      .split('.')
      .map((part) => this.#db.quote(part))
      .join('.')
    const others = (await this.#existing(familyName(this.#prefix, index))).filter(
      (each) => each.name !== name || !each.valid,
    )
    return [
      define(`${fold}(text)`, 'text', foldSql('$1', literal)),
      define(`${words}(text)`, 'text', wordsSql(foldSql('$1', literal), literal)),
      define(`${text}(anyelement)`, 'text', 'CAST($1 AS text)'),
      define(
        `${lexemes}(text)`,
        'tsvector',
        `array_to_tsvector(array_remove(string_to_array(CASE WHEN length($1) > 128 THEN ${cut} ELSE ${words}($1) END, ' '), ''))`,
      ),
      ...others.map(({ path }) => `DROP INDEX IF EXISTS ${path}`),
      `CREATE INDEX IF NOT EXISTS ${this.#db.quote(name)} ON ${table} USING gin (${this.#vector(index, '')})`,
      `ANALYZE ${table}`,
    ]
  }

  async dropping(index: TableIndex): Promise<string[]> {
    const name = indexName(this.#prefix, index)
    const own = index.metadata.schema
      ? `${this.#db.quote(index.metadata.schema)}.${this.#db.quote(name)}`
      : this.#db.table(name)
    const others = (await this.#existing(familyName(this.#prefix, index))).filter((each) => each.name !== name)
    const paths = [own, ...others.map(({ path }) => path)]
    // The functions go with the last index. While another needs one, PostgreSQL refuses, and all four stay.
    const functions = `DO $scout$ BEGIN DROP FUNCTION IF EXISTS ${Object.values(this.#functions).join(', ')}; EXCEPTION WHEN dependent_objects_still_exist THEN NULL; END $scout$`
    return [...paths.map((path) => `DROP INDEX IF EXISTS ${path}`), functions]
  }

  #vector({ columns }: TableIndex, alias: string): string {
    const { lexemes, text } = this.#functions
    // The cast of an array or an enum to text is not immutable, but an index needs that.
    const texts = columns.map((column) => {
      const value = `${alias}${this.#db.quote(column.databaseName)}`
      const isText =
        !column.isArray &&
        !column.enum &&
        (column.type === String || /char|text|simple-array/.test(String(column.type)))
      return `COALESCE(${isText ? `CAST(${value} AS text)` : `${text}(${value})`}, '')`
    })
    return `${lexemes}(${texts.join(` || ' ' || `)})`
  }

  #existing(start: string): Promise<{ name: string; path: string; valid: boolean }[]> {
    return this.#db.query(
      (
        bind,
      ) => `SELECT CAST(c.relname AS text) AS name, format('%I.%I', n.nspname, c.relname) AS path, i.indisvalid AS valid
        FROM pg_index i JOIN pg_class c ON c.oid = i.indexrelid JOIN pg_namespace n ON n.oid = c.relnamespace
        WHERE starts_with(c.relname, ${bind(start)})`,
    )
  }
}
