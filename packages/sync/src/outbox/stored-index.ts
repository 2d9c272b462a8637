import { type Events, type IndexDefinition, replacementOf, type StoringEngine } from '@typeorm-scout/contract'
import type { EntityModel } from '@typeorm-scout/mapping'
import type { Database, RowReader } from '@typeorm-scout/sql'
import { ClaimRow } from '../ownership/claim.js'
import { Ownership } from '../ownership/ownership.js'
import { adoptionOf } from './adoption.js'
import { Lease } from './lease.js'
import { type Link, linksOf } from './links.js'
import { Outbox } from './outbox.js'
import { StateRow } from './state.js'
import { syncTables } from './tables.js'

/**
 * An index whose engine stores documents, and all that keeps it in step with its table. Each driver's is another, so two
 * can follow the same entity while an application moves from one to the other.
 */
export interface StoredIndex {
  /** The driver and the index, as in `index:posts`. Scout's tables and queue jobs have it under the name `channel`. */
  readonly id: string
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
  /** Set if a second database could reach the index. The engine asks it before each use. */
  readonly ownership: Ownership | undefined
}

export function storedIndexOf(
  parts: Pick<StoredIndex, 'db' | 'model' | 'rows' | 'engine' | 'events'>,
  driver: string,
  { tablePrefix, leaseDuration }: { readonly tablePrefix: string; readonly leaseDuration: number },
): StoredIndex {
  const live = parts.model.schema.index
  const id = `${driver}:${live.name}`
  const tables = syncTables(parts.db, tablePrefix)
  const outbox = new Outbox(parts.db, tables.outbox, id)
  const state = new StateRow(parts.db, tables.indexes, id)
  const lease = new Lease(state, outbox, leaseDuration)
  const { owners } = parts.engine
  const ownership =
    owners &&
    new Ownership(owners, live, new ClaimRow(parts.db, tablePrefix, id), (mayHaveFollowed) =>
      adoptionOf(owners, { live, rows: parts.rows, state, outbox }, mayHaveFollowed),
    )
  return {
    ...parts,
    id,
    live,
    replacement: replacementOf(live),
    links: linksOf(parts.model),
    outbox,
    state,
    lease,
    ownership,
  }
}

export function importAdvice({ live }: StoredIndex): string {
  return `Run "scout import ${live.entity}", or call scout.import(${live.entity}).`
}
