import { type Database, insertIfNew, type Sql } from '@typeorm-scout/sql'
import { storable } from './outbox.js'

/** An import that has begun. Any process with the same definition can carry it on. */
export interface ImportState {
  readonly id: string
  readonly signature: string
  /** Whether it fills a replacement beside the live index. */
  readonly fresh: boolean
  /** `queued`: its key ranges are in the outbox. `swapping`: the replacement may be live already. */
  readonly phase: 'reading' | 'queueing' | 'queued' | 'read' | 'swapping'
  /** The last key that was imported or queued. */
  readonly after?: string | undefined
  readonly rows: number
  /** How many of the index's turns wrote its queued ranges. */
  readonly ranges?: number
}

export interface IndexState {
  /** The signature of the definition that the live index was built for. */
  readonly signature: string
  /** The one before, which processes may still have during a deployment. */
  readonly superseded?: string | undefined
  readonly contents: 'none' | 'imported' | 'flushed'
  readonly import?: ImportState | undefined
  /** The id of the last import that was completed. */
  readonly finished?: string | undefined
}

export interface StateRecord {
  readonly state: IndexState
  /** How many times documents have been written. */
  readonly turns: number
  readonly lastError: string | undefined
}

/** An index's row in the table of indexes. */
export class StateRow {
  readonly db: Database
  readonly table: string
  readonly indexId: string

  constructor(db: Database, table: string, indexId: string) {
    this.db = db
    this.table = table
    this.indexId = indexId
  }

  async read(): Promise<StateRecord | undefined> {
    const [row] = await this.db.query<{ state: string; turns: unknown; last_error: string | null }>(
      (bind) => `SELECT state, turns, last_error FROM ${this.table} WHERE channel = ${bind(this.indexId)}`,
    )
    return (
      row && {
        state: JSON.parse(row.state) as IndexState,
        turns: Number(row.turns),
        lastError: row.last_error ?? undefined,
      }
    )
  }

  create(state: IndexState): Sql {
    return (bind) =>
      insertIfNew(
        this.db,
        `${this.table} (channel, state) VALUES (${bind(this.indexId)}, ${bind(JSON.stringify(state))})`,
      )
  }

  save(state: IndexState): Sql {
    return (bind) =>
      `UPDATE ${this.table} SET state = ${bind(JSON.stringify(state))} WHERE channel = ${bind(this.indexId)}`
  }

  noteError(message: string): Sql {
    return (bind) =>
      `UPDATE ${this.table} SET last_error = ${bind(storable(message))} WHERE channel = ${bind(this.indexId)}`
  }
}
