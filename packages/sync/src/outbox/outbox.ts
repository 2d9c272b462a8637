import { chunksOf, type RejectedDocument } from '@typeorm-scout/contract'
import { type Bind, type Database, deleteByIds, type Sql } from '@typeorm-scout/sql'

/** What an entry's key means. Any other source is a relation's path, and the key holds its link columns. */
export const Source = {
  /** The row with this key changed. */
  row: '',
  /** Index this row, whatever `searchIndexShouldBeUpdated` says. */
  forced: '!',
  /** Rows changed unseen: compare the whole index with the table. */
  everything: '*',
} as const

/**
 * Each lane is read in id order. A definition's signature is a lane too, for processes that have that definition. An entry
 * in `wanted` is no change: it says that a search waits for the index's lease.
 */
export const Lane = { changes: '', failed: 'failed', import: 'import', wanted: 'wanted' } as const

export interface Entry {
  readonly id: number
  readonly source: string
  readonly key: string
  readonly attempts: number
  readonly lane: string
  readonly createdAt: number
}

export interface FailedRow extends RejectedDocument {
  readonly attempts: number
}

export interface Backlog {
  readonly count: number
  /** The age of the oldest entry. */
  readonly lagMs: number
}

type EntryRow = Record<'source' | 'row_key' | 'lane', string> & Record<'id' | 'attempts' | 'created_at', unknown>

const COLUMNS = 'id, source, row_key, attempts, lane, created_at'

export const BATCH_SIZE = 500
const LONGEST_RETRY_MS = 300_000
/** How far back `firstOfEachWrite` looks, which bounds its cost. */
const RECENT_ENTRIES = 200_000

/** The outbox entries of one index. */
export class Outbox {
  readonly #db: Database
  readonly #table: string
  readonly #indexId: string

  constructor(db: Database, table: string, indexId: string) {
    this.#db = db
    this.#table = table
    this.#indexId = indexId
  }

  /** This outbox as a drain would see it if these were its only changes. */
  only(entries: readonly Entry[]): Outbox {
    return new Selection(this.#db, this.#table, this.#indexId, entries)
  }

  /** The highest id in each of some lanes, or 0. */
  async newest(lanes: readonly string[]): Promise<number[]> {
    const [row] = await this.#db.query<Record<string, unknown>>(
      (bind) => `SELECT ${lanes.map((lane, i) => `(SELECT MAX(id) ${this.#from(lane, bind)}) AS lane${i}`).join(', ')}`,
    )
    return lanes.map((_, i) => Number(row?.[`lane${i}`] ?? 0))
  }

  /** The first entries of a lane in a range of ids. `due` leaves out those that wait for a retry. */
  read(lane: string, range: { after: number; upTo: number; due: boolean }, limit = BATCH_SIZE): Promise<Entry[]> {
    return this.#entries(
      (bind) => `${this.#from(lane, bind)} AND id > ${bind(range.after)} AND id <= ${bind(range.upTo)}
        ${range.due ? `AND retry_at <= ${this.#db.now}` : ''} ORDER BY id LIMIT ${limit}`,
    )
  }

  /** Those entries of a lane with these ids that are still there. */
  withIds(lane: string, ids: readonly number[]): Promise<Entry[]> {
    return this.#entries(
      (bind) => `${this.#from(lane, bind)} AND id IN (${ids.map((id) => bind(id)).join(', ')}) ORDER BY id`,
    )
  }

  /** The newest entries of some lanes, the newest first. Of the rows that were set aside, one tells that there are any. */
  async last(lanes: readonly string[], limit: number): Promise<Entry[]> {
    const newest = (lane: string, bind: Bind): string =>
      `SELECT * FROM (SELECT ${COLUMNS} ${this.#from(lane, bind)}
        ORDER BY id DESC LIMIT ${lane === Lane.failed ? 1 : limit}) newest`
    const entries = await this.#select((bind) => lanes.map((lane) => newest(lane, bind)).join(' UNION ALL '))
    return entries.sort((a, b) => b.id - a.id)
  }

  /** Changes taken from each write in turn, so that a bulk write cannot crowd out a small one. */
  firstOfEachWrite(limit: number): Promise<Entry[]> {
    // The others' clocks stand still during a statement.
    const write = this.#db.dialect === 'postgres' ? 'CAST(CAST(xmin AS text) AS bigint)' : 'created_at'
    return this.#select(
      (bind) => `SELECT ${COLUMNS} FROM (
          SELECT id AS taken, ROW_NUMBER() OVER (PARTITION BY stamp ORDER BY id) AS place FROM (
            SELECT id, ${write} AS stamp ${this.#from(Lane.changes, bind)} ORDER BY id DESC LIMIT ${RECENT_ENTRIES}
          ) recent ORDER BY place, taken DESC LIMIT ${limit}
        ) chosen JOIN ${this.#table} ON id = taken ORDER BY place, id DESC`,
    )
  }

  /** Whether a lane has an entry that is younger than some milliseconds. */
  async hasRecent(lane: string, milliseconds: number): Promise<boolean> {
    const rows = await this.#db.query(
      (bind) => `SELECT id ${this.#from(lane, bind)} AND created_at > ${this.#db.now} - ${milliseconds}`,
    )
    return rows.length > 0
  }

  /** The entries of a lane for some keys. */
  async find(lane: string, keys: readonly string[]): Promise<Entry[]> {
    if (keys.length === 0) return []
    return this.#entries(
      (bind) => `${this.#from(lane, bind)} AND row_key IN (${keys.map((key) => bind(key)).join(', ')})`,
    )
  }

  /** Those of these keys that have a change of their own row waiting. */
  async waiting(keys: readonly string[]): Promise<Set<string>> {
    const found = new Set<string>()
    for (const chunk of chunksOf(keys, BATCH_SIZE)) {
      for (const { source, key } of await this.find(Lane.changes, chunk)) {
        if (source === Source.row || source === Source.forced) found.add(key)
      }
    }
    return found
  }

  async failures(limit: number): Promise<FailedRow[]> {
    const rows = await this.#db.query<{ row_key: string; reason: string; attempts: number }>(
      (bind) => `SELECT row_key, reason, attempts ${this.#from(Lane.failed, bind)} ORDER BY id LIMIT ${limit}`,
    )
    return rows.map((row) => ({ key: row.row_key, reason: row.reason, attempts: Number(row.attempts) }))
  }

  async backlog(lane: string): Promise<Backlog> {
    const [row] = await this.#db.query<{ count: unknown; lag_ms: unknown }>(
      (bind) => `SELECT COUNT(*) AS count, ${this.#db.now} - MIN(created_at) AS lag_ms ${this.#from(lane, bind)}`,
    )
    return { count: Number(row?.count), lagMs: Math.max(0, Number(row?.lag_ms ?? 0)) }
  }

  add(entries: readonly Pick<Entry, 'source' | 'key'>[], lane: string = Lane.changes): Sql[] {
    return chunksOf(entries, BATCH_SIZE).map((chunk) => (bind) => {
      const rows = chunk.map(
        ({ source, key }) => `(${bind(this.#indexId)}, ${bind(lane)}, ${bind(source)}, ${bind(key)}, ${this.#db.now})`,
      )
      return `INSERT INTO ${this.#table} (channel, lane, source, row_key, created_at) VALUES ${rows.join(', ')}`
    })
  }

  addForced(keys: readonly string[]): Sql[] {
    return this.add(keys.map((key) => ({ source: Source.forced, key })))
  }

  addComparison(): Sql[] {
    return this.add([{ source: Source.everything, key: '' }])
  }

  /** Puts rows where they block nothing, to be tried again after twice the wait of the last time. */
  setAside(failures: readonly FailedRow[]): Sql[] {
    return failures.map(({ key, reason, attempts }) => (bind) => {
      const wait = Math.min(LONGEST_RETRY_MS, 1000 * 2 ** Math.min(attempts - 1, 20))
      return `INSERT INTO ${this.#table} (channel, lane, source, row_key, created_at, attempts, retry_at, reason)
        VALUES (${bind(this.#indexId)}, '${Lane.failed}', '${Source.forced}', ${bind(key)}, ${this.#db.now},
        ${bind(attempts)}, ${this.#db.now} + ${wait}, ${bind(storable(reason))})`
    })
  }

  remove(entries: readonly Entry[]): Sql[] {
    const statements = deleteByIds(this.#db, this.#table, [...new Set(entries.map(({ id }) => id))])
    if (this.#db.dialect !== 'sqlite') return statements
    // While a turn gave way, another may have removed one of its entries, and SQLite given that id to a newer one.
    const latest = entries.reduce((most, { createdAt }) => Math.max(most, createdAt), 0)
    return statements.map(
      (sql) => (bind) => `${typeof sql === 'string' ? sql : sql(bind)} AND created_at <= ${bind(latest)}`,
    )
  }

  /** Takes a due entry for a while, so that other workers pick another. */
  claim({ id }: Entry, milliseconds: number): Promise<boolean> {
    const { now } = this.#db
    const sql = `UPDATE ${this.#table} SET retry_at = ${now} + ${milliseconds} WHERE id = ${id} AND retry_at <= ${now}`
    return this.#db.write([{ sql, changes: 1 }])
  }

  async clear(lane: string): Promise<void> {
    if (this.#db.dialect !== 'mysql') {
      await this.#db.write([(bind) => `DELETE ${this.#from(lane, bind)}`])
      return
    }
    // There, deleting a range would wait for the entries of open transactions.
    const all = { after: 0, upTo: Number.MAX_SAFE_INTEGER, due: false }
    for (let entries = await this.read(lane, all); entries.length > 0; entries = await this.read(lane, all)) {
      await this.#db.write(this.remove(entries))
    }
  }

  #from(lane: string, bind: Bind): string {
    return `FROM ${this.#table} WHERE channel = ${bind(this.#indexId)} AND lane = ${bind(lane)}`
  }

  async #entries(from: (bind: Bind) => string): Promise<Entry[]> {
    return await this.#db.gate.pass(() => this.#select((bind) => `SELECT ${COLUMNS} ${from(bind)}`))
  }

  async #select(sql: Sql): Promise<Entry[]> {
    return (await this.#db.query<EntryRow>(sql)).map((row) => ({
      id: Number(row.id),
      source: row.source,
      key: row.row_key,
      attempts: Number(row.attempts),
      lane: row.lane,
      createdAt: Number(row.created_at),
    }))
  }
}

class Selection extends Outbox {
  readonly #chosen: readonly Entry[]

  constructor(db: Database, table: string, indexId: string, chosen: readonly Entry[]) {
    super(db, table, indexId)
    this.#chosen = chosen.toSorted((a, b) => a.id - b.id)
  }

  override async read(...[lane, range, limit = BATCH_SIZE]: Parameters<Outbox['read']>): Promise<Entry[]> {
    const ids = this.#idsIn(lane).filter((id) => id > range.after && id <= range.upTo)
    for (const chunk of chunksOf(ids, BATCH_SIZE)) {
      const entries = await this.withIds(lane, chunk)
      if (entries.length > 0) return entries.slice(0, limit)
    }
    return []
  }

  override async newest(lanes: readonly string[]): Promise<number[]> {
    return lanes.map((lane) => this.#idsIn(lane).at(-1) ?? 0)
  }

  #idsIn(lane: string): number[] {
    return this.#chosen.filter((entry) => entry.lane === lane).map(({ id }) => id)
  }
}

/** A message that fits a text column of every database. */
export function storable(message: string): string {
  return message.slice(0, 2000).replaceAll('\0', '').toWellFormed()
}
