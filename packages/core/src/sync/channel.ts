import { type Events, type IndexDefinition, replacementOf, type StoringEngine } from '@typeorm-scout/contract'
import type { EntityModel } from '../entity/model.js'
import type { RowReader } from '../entity/rows.js'
import type { Database } from '../sql/database.js'
import { Lease } from './lease.js'
import { type Link, linksOf } from './links.js'
import { Outbox } from './outbox.js'
import { StateRow } from './state.js'
import type { SyncTables } from './tables.js'

/**
 * One index on one driver, and all that keeps it in step with its table. Each driver has its own
 * channel, so two can follow the same entity while an application moves from one to the other.
 */
export interface Channel {
  readonly name: string
  readonly db: Database
  readonly model: EntityModel
  readonly rows: RowReader
  readonly engine: StoringEngine
  readonly events: Events
  readonly links: readonly Link[]
  readonly live: IndexDefinition
  /** Where a fresh import builds. */
  readonly replacement: IndexDefinition
  readonly outbox: Outbox
  readonly state: StateRow
  readonly lease: Lease
}

export function channelOf(
  parts: Pick<Channel, 'db' | 'model' | 'rows' | 'engine' | 'events'>,
  driver: string,
  tables: SyncTables,
  leaseMs: number,
): Channel {
  const live = parts.model.schema.index
  const name = `${driver}:${live.name}`
  const outbox = new Outbox(parts.db, tables.outbox, name)
  const state = new StateRow(parts.db, tables.indexes, name)
  const lease = new Lease(state, outbox, leaseMs)
  return { ...parts, name, live, replacement: replacementOf(live), links: linksOf(parts.model), outbox, state, lease }
}

export function importAdvice({ live }: Channel): string {
  return `Run "scout import ${live.entity}", or call scout.import(${live.entity}).`
}
