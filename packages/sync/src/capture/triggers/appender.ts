import { type Database, literal } from '@typeorm-scout/sql'
import { columnsOf, type Link } from '../../outbox/links.js'
import { Source } from '../../outbox/outbox.js'

/** Writes the statements by which a trigger appends to the outbox. */
export class Appender {
  readonly db: Database
  /** Quoted, and with its schema. */
  readonly outbox: string
  readonly indexId: string

  constructor(db: Database, outbox: string, indexId: string) {
    this.db = db
    this.outbox = outbox
    this.indexId = indexId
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
    const values = [literal(dialect, this.indexId), now, literal(dialect, source), key]
    return `INSERT INTO ${this.outbox} (channel, created_at, source, row_key) VALUES (${values.join(', ')});`
  }
}
