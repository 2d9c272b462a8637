import { UnsupportedError } from '@typeorm-scout/contract'
import type { Database } from '@typeorm-scout/sql'
import type { TriggerText, WatchedLink } from '../capture/triggers/trigger-text.js'
import type { Trigger } from '../capture/triggers/triggers.js'
import { type Link, watchedColumns } from '../outbox/links.js'
import type { IndexState } from '../outbox/state.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import type { ExistingTrigger } from './catalog.js'
import type { TableFacts } from './table-facts.js'

/** `recheck` only restores what is gone. `migration` also has what is there. */
export type Purpose = 'start' | 'recheck' | 'migration'

export interface TriggerChange extends Trigger {
  readonly text: TriggerText
  /** One of the same name that is switched off, or on another table. */
  readonly broken: ExistingTrigger | undefined
  readonly isNew: boolean
  /** Whether the one that is there can fail a write. */
  readonly isOriginal: boolean
}

export interface TriggerPlan {
  /** Without these, changes go unrecorded. */
  readonly needed: TriggerChange[]
  /** These replace triggers that record enough. */
  readonly better: TriggerChange[]
  readonly unwanted: readonly ExistingTrigger[]
}

/** What to do to an index's triggers, for a process whose definition has the signature `own`. */
export function planTriggers(
  purpose: Purpose,
  own: string,
  state: IndexState | undefined,
  wanted: readonly Trigger[],
  existing: readonly ExistingTrigger[],
): TriggerPlan {
  const live = state?.signature ?? own
  const coming = state?.import?.signature ?? live
  const plan: TriggerPlan = { needed: [], better: [], unwanted: [] }
  if (purpose === 'recheck' && own !== coming) return plan
  // During a deployment, processes with two definitions share the triggers, which must then serve both.
  const isAlone = own === live && own === coming
  for (const trigger of wanted) {
    const found = existing.find(({ name }) => name === trigger.name)
    const works = found?.enabled && found.table.toLowerCase() === trigger.table.tableName.toLowerCase()
    const is = ({ mark }: TriggerText): boolean => found?.body?.includes(mark) ?? true
    const isEnough = works && [trigger.narrow, trigger.broad, trigger.original].some(is)
    // A migration outlives the definition that it was made for. So may a trigger that watches another one's columns.
    const isShared = !isAlone || purpose === 'migration' || (works && !isEnough && purpose === 'recheck')
    const text = isShared ? trigger.broad : trigger.narrow
    const isOriginal = !is(trigger.broad) && is(trigger.original)
    const change = { ...trigger, text, broken: works ? undefined : found, isNew: !works, isOriginal }
    if (!isEnough) plan.needed.push(change)
    else if (purpose === 'migration' || (purpose === 'start' && isAlone && !is(text))) plan.better.push(change)
  }
  const prunes = purpose === 'migration' || (purpose === 'start' && isAlone)
  return { ...plan, unwanted: prunes ? existing.filter(({ name }) => !wanted.some((each) => each.name === name)) : [] }
}

/** The links of an index, with the columns that their triggers can watch. */
export function watchedLinks({ model, links }: StoredIndex, facts: ReadonlyMap<string, TableFacts>): WatchedLink[] {
  return links.map((link) => {
    const names = watchedColumns(model, links, link)?.map(({ databaseName }) => databaseName)
    // A trigger cannot rely on seeing a generated column change, nor on MySQL name one that a migration is yet to add.
    const isPlain = (name: string): boolean => facts.get(link.table.tablePath)?.columns.get(name)?.isGenerated === false
    return { ...link, watched: names?.every(isPlain) ? names : undefined }
  })
}

export function checkTriggerable(db: Database, links: readonly Link[]): void {
  for (const { table } of links) {
    const isAttached = db.dialect === 'sqlite' && table.database
    if (table.tableType !== 'view' && !isAttached) continue
    throw new UnsupportedError(
      `${table.name} is ${table.tableType === 'view' ? 'a view' : 'in an attached database'}, so no trigger can report its changes. Give the entity driver: 'collection', or set capture: 'subscriber'.`,
    )
  }
}
