import { ConfigurationError, type TableDefinition } from '@typeorm-scout/contract'
import type { Database } from '@typeorm-scout/sql'
import type { DataSource } from 'typeorm'
import { Appender } from '../capture/triggers/appender.js'
import { type Trigger, triggerPrefix, triggersFor } from '../capture/triggers/triggers.js'
import type { IndexState } from '../outbox/state.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { STORAGE_FORMAT, type SyncTables } from '../outbox/tables.js'
import { type Catalog, droppedDefiners, isHiddenTrigger, isMysqlProper, readCatalog } from './catalog.js'
import { readTableFacts, type TableFacts } from './table-facts.js'
import { type Purpose, planTriggers, type TriggerPlan, watchedLinks } from './trigger-plan.js'
import { readRecords, recordName, type WatchRecord } from './watch-record.js'

/** What Scout needs in one database. */
export interface Needs {
  readonly db: Database
  readonly dataSource: DataSource
  readonly prefix: string
  readonly tables: SyncTables
  readonly definitions: readonly TableDefinition[]
  readonly indexes: readonly StoredIndex[]
  readonly withTriggers: boolean
}

/** An index, and what the database has for it. */
export interface InspectedIndex {
  readonly index: StoredIndex
  readonly state: IndexState | undefined
  readonly recorded: WatchRecord | undefined
  readonly plan: TriggerPlan
  /** An account that its triggers run as, and that has been dropped. */
  readonly droppedDefiner: string | undefined
}

export interface Inspection {
  readonly indexes: readonly InspectedIndex[]
  readonly facts: ReadonlyMap<string, TableFacts>
  readonly missingTables: readonly TableDefinition[]
  readonly hasOutbox: boolean
  /** Whether a trigger is replaced in one step, so that no write is missed. */
  readonly canReplace: boolean
}

/** Holds what a database has against what it needs. While nothing is amiss, its statements do not grow with the entities. */
export async function inspectDatabase(needs: Needs, purpose: Purpose): Promise<Inspection> {
  const { db, prefix, tables } = needs
  const catalog = await checkedCatalog(needs)
  const has = (name: string): boolean => catalog.tables.has(prefix + name)
  const states = has('indexes')
    ? await db.query<{ channel: string; state: string }>(`SELECT channel, state FROM ${tables.indexes}`)
    : []
  const watchedTables = needs.indexes.flatMap(({ links }) => links.map(({ table }) => table))
  const facts = await readTableFacts(db, watchedTables)
  const records = has('meta') ? await readRecords(db, tables) : undefined
  const dropped = await droppedDefiners(db, catalog.triggers)
  const indexes: InspectedIndex[] = []
  for (const index of needs.indexes) {
    const stored = states.find(({ channel }) => channel === index.id)
    const state = stored && (JSON.parse(stored.state) as IndexState)
    const own = catalog.triggers.filter(({ name }) => name.startsWith(triggerPrefix(prefix, index.id)))
    const droppedDefiner = dropped.find((account) => own.some(({ definer }) => definer === account))
    const existing = own.map((trigger) =>
      dropped.includes(trigger.definer ?? '') ? { ...trigger, enabled: false } : trigger,
    )
    const wanted: Trigger[] = []
    for (const trigger of needs.withTriggers
      ? triggersFor(appenderFor(needs, index), prefix, watchedLinks(index, facts))
      : []) {
      const mayBeHidden =
        db.dialect === 'mysql' && state && purpose !== 'migration' && !own.some(({ name }) => name === trigger.name)
      if (!(mayBeHidden && (await isHiddenTrigger(db, trigger.name, trigger.table.database)))) wanted.push(trigger)
    }
    const plan = planTriggers(purpose, index.model.signature, state, wanted, existing)
    indexes.push({ index, state, plan, droppedDefiner, recorded: records?.get(recordName(index.id)) })
  }
  const missingTables = needs.definitions.filter(({ name }) => !catalog.tables.has(name))
  return { indexes, facts, missingTables, hasOutbox: has('outbox'), canReplace: !(await isMysqlProper(db)) }
}

/** Refuses tables of a format that is newer than this release's. */
export async function checkedCatalog({ db, dataSource, prefix, tables }: Needs): Promise<Catalog> {
  const catalog = await readCatalog(db, dataSource, prefix)
  if (!catalog.tables.has(`${prefix}meta`)) return catalog
  const [row] = await db.query<{ value: string }>(`SELECT value FROM ${tables.meta} WHERE name = 'format'`)
  if (Number(row?.value) > STORAGE_FORMAT) {
    throw new ConfigurationError(
      'STORAGE_TOO_NEW',
      `Scout's tables have format ${row?.value}, and this release reads up to ${STORAGE_FORMAT}. Upgrade typeorm-scout.`,
    )
  }
  return catalog
}

export function appenderFor({ db, dataSource, tables }: Needs, { id }: StoredIndex): Appender {
  // A MySQL trigger looks for tables in the database of its own table.
  const elsewhere = db.dialect === 'mysql' && dataSource.entityMetadatas.some(({ database }) => database)
  const home = elsewhere ? `${db.quote(dataSource.driver.database ?? '')}.` : ''
  return new Appender(db, home + tables.outbox, id)
}
