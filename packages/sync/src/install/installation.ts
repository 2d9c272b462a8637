import { ConfigurationError, hasCode, reasonOf } from '@typeorm-scout/contract'
import { type Database, insertIfNew, literal, type Sql } from '@typeorm-scout/sql'
import type { DataSource } from 'typeorm'
import { triggerPrefix } from '../capture/triggers/triggers.js'
import { type Backlog, Lane, Outbox } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { syncTableDefinitions, syncTables } from '../outbox/tables.js'
import { dropStep, dropTables, runSteps, statementsOf, stepsFor } from './ddl.js'
import { rowSecurityRefusal } from './hazards.js'
import { checkedCatalog, type Inspection, inspectDatabase, type Needs } from './inspection.js'
import { checkTriggerable } from './trigger-plan.js'
import { hasDrifted, recordName, recordOf, saveRecord } from './watch-record.js'

/** How long DDL tries to get a busy table: at the start, while searches may be waiting, and for a change that can be put off. */
const PATIENCE_MS = { start: 30_000, running: 3000, optional: 1000 }

/** Scout's tables and triggers in one database. */
export class Installation {
  readonly needs: Needs
  #refusals = new Map<StoredIndex, Error>()
  #isRunning = false

  constructor(
    db: Database,
    dataSource: DataSource,
    prefix: string,
    indexes: readonly StoredIndex[],
    withTriggers: boolean,
  ) {
    const tables = syncTables(db, prefix)
    const record = (name: string): string =>
      insertIfNew(
        db,
        `${tables.meta} (name, value) VALUES (${literal(db.dialect, `table:${name}`)}, ${literal(db.dialect, name)})`,
      )
    const ofEngines = indexes
      .flatMap(({ engine, live }) => engine.tables?.(live) ?? [])
      .map(({ name, statements }) => ({ name, statements: [record(name), ...statements] }))
    const byName = new Map([...syncTableDefinitions(db, prefix), ...ofEngines].map((table) => [table.name, table]))
    this.needs = { db, dataSource, prefix, tables, definitions: [...byName.values()], indexes, withTriggers }
    if (withTriggers) for (const { links } of indexes) checkTriggerable(db, links)
  }

  /**
   * Creates what is missing, if it may `migrate`, and has each index compared with its table if that may have changed unseen.
   * Gives the indexes whose triggers were gone, and those that have no state yet.
   */
  async install(
    purpose: 'start' | 'recheck',
    migrate: boolean,
  ): Promise<Record<'unwatched' | 'unknown', StoredIndex[]>> {
    const { db, tables } = this.needs
    const found = await db.gate.pass(() => inspectDatabase(this.needs, purpose))
    const newlyRefused = this.#refuse(found)
    const live = found.indexes.filter(({ index, state }) => !state || state.signature === index.model.signature)
    const unwatched = live.flatMap(({ index, state, plan }) =>
      state && (plan.needed.length > 0 || !found.hasOutbox) ? index : [],
    )
    for (const { id } of [...unwatched, ...newlyRefused]) await this.#note([saveRecord(db, tables, id, null)])

    await this.#create(found, migrate)
    if (migrate) await this.#improve(found)

    for (const { index, state, recorded } of live.filter((each) => !this.#refusals.has(each.index))) {
      const record = recordOf(index, found.facts)
      const save = saveRecord(db, tables, index.id, record)
      const compare = [...index.outbox.addComparison(), save]
      if (unwatched.includes(index)) await db.write(compare)
      else if (state && recorded !== undefined && hasDrifted(index, recorded, record)) await this.#note(compare)
      else if (JSON.stringify(recorded) !== JSON.stringify(record)) await this.#note([save])
    }
    this.#isRunning = true
    return { unwatched, unknown: found.indexes.flatMap(({ index, state }) => (state ? [] : index)) }
  }

  /** Throws if row-level security hid rows of the index at the last look. */
  checkUsable(index: StoredIndex): void {
    const refusal = this.#refusals.get(index)
    if (refusal) throw refusal
  }

  /** The indexes in the database that no entity here has: abandoned, or another application's. */
  async unusedIndexes(): Promise<(Backlog & { readonly name: string })[]> {
    const { db, prefix, tables } = this.needs
    if (!(await checkedCatalog(this.needs)).tables.has(`${prefix}indexes`)) return []
    const rows = await db.query<{ channel: string }>(`SELECT channel FROM ${tables.indexes} ORDER BY channel`)
    const own = this.needs.indexes.map(({ id }) => id)
    const unused = rows.map(({ channel }) => channel).filter((name) => !own.includes(name))
    return Promise.all(
      unused.map(async (name) => ({
        name,
        ...(await new Outbox(db, tables.outbox, name).backlog(Lane.changes)),
      })),
    )
  }

  /** Drops an index's triggers, its entries and its state. */
  async forget(indexId: string): Promise<void> {
    const { db, prefix, tables } = this.needs
    const own = (await checkedCatalog(this.needs)).triggers.filter(({ name }) =>
      name.startsWith(triggerPrefix(prefix, indexId)),
    )
    const rows = [tables.outbox, tables.indexes].map(
      (table) => `DELETE FROM ${table} WHERE channel = ${literal(db.dialect, indexId)}`,
    )
    const record = `DELETE FROM ${tables.meta} WHERE name = '${recordName(indexId)}'`
    await runSteps(db, [...own.map(dropStep), { statements: [...rows, record] }], PATIENCE_MS.start)
  }

  async uninstall(): Promise<void> {
    const { db, prefix, tables } = this.needs
    const catalog = await checkedCatalog(this.needs)
    // The record also names the tables of engines and options that are no longer in use.
    const recorded = catalog.tables.has(`${prefix}meta`)
      ? await db.query<{ value: string }>(`SELECT value FROM ${tables.meta} WHERE name LIKE 'table:%'`)
      : []
    const ours = [
      ...new Set([...this.needs.definitions.map(({ name }) => name), ...recorded.map(({ value }) => value)]),
    ]
    await runSteps(db, [...catalog.triggers.map(dropStep), { statements: dropTables(db, ours) }], PATIENCE_MS.start)
  }

  /** Throws at the start. Later it stops only the indexes concerned, and gives those that it had not stopped yet. */
  #refuse({ indexes, facts }: Inspection): StoredIndex[] {
    const before = this.#refusals
    this.#refusals = new Map()
    for (const { index } of indexes) {
      const refusal = rowSecurityRefusal(index, facts)
      if (refusal && !this.#isRunning) throw refusal
      if (refusal) this.#refusals.set(index, refusal)
    }
    return [...this.#refusals.keys()].filter((index) => !before.has(index))
  }

  async #create(found: Inspection, migrate: boolean): Promise<void> {
    const triggers = found.indexes.flatMap(({ plan }) => stepsFor(plan.needed, found))
    const steps = [{ statements: statementsOf(found.missingTables) }, ...triggers]
    const [first] = statementsOf(steps)
    if (first === undefined) return
    if (!migrate) {
      throw new ConfigurationError(
        'MIGRATION_NEEDED',
        "Scout's tables or triggers are missing or out of date, and migrate is false. " +
          `Run "scout make-migration", and then that migration. The first statement is: ${first.slice(0, 80)}`,
      )
    }
    try {
      await runSteps(this.needs.db, steps, this.#isRunning ? PATIENCE_MS.running : PATIENCE_MS.start)
    } catch (cause) {
      throw new ConfigurationError(
        'MIGRATION_NEEDED',
        `Scout could not create its tables and triggers: ${reasonOf(cause)}. ${adviceFor(cause)}`,
        { cause },
      )
    }
  }

  /** Replaces triggers that work by better ones, and drops those that are not needed. What fails waits for the next start. */
  async #improve(found: Inspection): Promise<void> {
    for (const { index, state, plan } of found.indexes) {
      const steps = [...stepsFor(plan.better, found), ...plan.unwanted.map(dropStep)]
      await runSteps(this.needs.db, steps, PATIENCE_MS.optional).catch(() => undefined)
      if (!found.canReplace && state && plan.better.length > 0) await this.#note(index.outbox.addComparison())
    }
  }

  /** A user who may not write leaves the records to one who may. */
  async #note(statements: readonly Sql[]): Promise<void> {
    await this.needs.db.write(statements).catch(() => undefined)
  }
}

function adviceFor(error: unknown): string {
  if (hasCode(error, 'TRANSACTION_OPEN')) return 'Start again when the longest of them has ended.'
  // ER_BINLOG_CREATE_ROUTINE_NEED_SUPER
  const binaryLog =
    Reflect.get(Object(error), 'errno') === 1419
      ? 'With binary logging on, creating a trigger needs SUPER, or log_bin_trust_function_creators = 1.'
      : "The entities' own tables must exist first."
  return `${binaryLog} If this user may not create triggers, run "scout make-migration" as one who may, or set capture: 'subscriber'.`
}
