import { type Database, literal } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'
import { columnsOf, type Link, tableName } from '../outbox/links.js'
import { Source } from '../outbox/outbox.js'

/** A trigger before it has a name. */
export interface TriggerBody {
  readonly table: EntityMetadata
  create(name: string): string[]
}

/** Writes the statements by which a trigger appends to the outbox. */
export class Appender {
  readonly db: Database
  readonly #outbox: string
  readonly #indexId: string

  constructor(db: Database, outbox: string, indexId: string) {
    this.db = db
    this.#outbox = outbox
    this.#indexId = indexId
  }

  /** A row's link columns as one text, or NULL if one of them is. */
  key(link: Link, alias: string): string {
    const { names, texts } = columnsOf(this.db, alias, link.columns)
    if (texts.length === 1) return texts[0] ?? ''
    const list = texts.join(', ')
    const json = {
      sqlite: `json_array(${list})`,
      postgres: `CAST(json_build_array(${list}) AS text)`,
      mysql: `CAST(JSON_ARRAY(${list}) AS CHAR CHARACTER SET utf8mb4)`,
    }
    return `CASE WHEN ${names.map((name) => `${name} IS NOT NULL`).join(' AND ')} THEN ${json[this.db.dialect]} END`
  }

  /** Appends a key unless it is NULL, in the procedural language of a server. */
  append(link: Link, key: string, condition?: string): string {
    return `IF ${key} IS NOT NULL${condition ? ` AND ${condition}` : ''} THEN ${this.insert(link.source, key)} END IF;`
  }

  get everything(): string {
    return this.insert(Source.everything, "''")
  }

  // Never INSERT ... SELECT: for that, InnoDB may lock the outbox's counter, and so all other writers, until the statement ends.
  insert(source: string, key: string): string {
    const { dialect, now } = this.db
    const values = [literal(dialect, this.#indexId), now, literal(dialect, source), key]
    return `INSERT INTO ${this.#outbox} (channel, created_at, source, row_key) VALUES (${values.join(', ')});`
  }

  /** After a migration renames or drops what a trigger mentions, the application's writes must still work. */
  mysqlTrigger(table: EntityMetadata, when: string, statements: readonly string[]): TriggerBody {
    const schema = table.database ? `${this.db.quote(table.database)}.` : ''
    return {
      table,
      create: (name) => [
        `CREATE TRIGGER IF NOT EXISTS ${schema}${this.db.quote(name)} ${when} ON ${tableName(this.db, table)} FOR EACH ROW BEGIN ` +
          `DECLARE EXIT HANDLER FOR 1054, 1146 ${this.everything} ${statements.join(' ')} END`,
      ],
    }
  }
}
