import { ConfigurationError, reasonOf, type TableDefinition, UnsupportedError } from '@typeorm-scout/contract'
import { type Database, insertIfNew, literal } from '@typeorm-scout/sql'
import type { DataSource } from 'typeorm'
import { Appender } from '../capture/appender.js'
import { type Trigger, triggerPrefix, triggersFor } from '../capture/triggers.js'
import { type Backlog, Lane, Outbox } from '../outbox/outbox.js'
import type { IndexState } from '../outbox/state.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { STORAGE_FORMAT, type SyncTables, syncTableDefinitions, syncTables } from '../outbox/tables.js'
import { type Catalog, dropTrigger, readCatalog } from './catalog.js'

/** `recheck` only restores what is gone. `migration` also has what is there, since it runs on other databases too. */
export type Purpose = 'start' | 'recheck' | 'migration'

/** The DDL that a database lacks. */
export interface Plan {
  readonly up: string[]
  /** Drops what is not there yet. */
  readonly down: string[]
  /** The indexes that may have missed writes, since a trigger of theirs was gone. */
  readonly unwatched: StoredIndex[]
}

/** Scout's tables and triggers in one database. */
export class Installation {
  readonly tables: SyncTables
  readonly #db: Database
  readonly #dataSource: DataSource
  readonly #prefix: string
  readonly #definitions: readonly TableDefinition[]
  readonly #triggers: ReadonlyMap<StoredIndex, readonly Trigger[]>

  constructor(
    db: Database,
    dataSource: DataSource,
    prefix: string,
    indexes: readonly StoredIndex[],
    withTriggers: boolean,
  ) {
    this.#db = db
    this.#dataSource = dataSource
    this.#prefix = prefix
    this.tables = syncTables(db, prefix)
    const record = (name: string): string =>
      insertIfNew(
        db,
        `${this.tables.meta} (name, value) VALUES (${literal(db.dialect, `table:${name}`)}, ${literal(db.dialect, name)})`,
      )
    const ofEngines = indexes
      .flatMap(({ engine, live }) => engine.tables?.(live) ?? [])
      .map(({ name, statements }) => ({ name, statements: [record(name), ...statements] }))
    const definitions = [...syncTableDefinitions(db, prefix), ...ofEngines]
    this.#definitions = [...new Map(definitions.map((definition) => [definition.name, definition])).values()]
    this.#triggers = new Map(indexes.map((index) => [index, withTriggers ? this.#triggersOf(index) : []]))
  }

  async plan(purpose: Purpose): Promise<Plan> {
    const catalog = await this.#catalog()
    const isNew = ({ name }: { name: string }): boolean => !catalog.tables.has(name)
    const tables = this.#definitions.filter((table) => purpose === 'migration' || isNew(table))
    const plan: Plan = { up: tables.flatMap(({ statements }) => statements), down: [], unwatched: [] }
    for (const index of this.#triggers.keys()) {
      const known = isNew({ name: `${this.#prefix}indexes` }) ? undefined : await index.state.read()
      this.#planTriggers(plan, purpose, index, known?.state, catalog)
    }
    plan.down.push(...this.#dropTables(tables.filter(isNew).map(({ name }) => name)))
    return plan
  }

  // During a deployment, processes with two definitions share an index, and must not undo each other's triggers.
  #planTriggers(
    plan: Plan,
    purpose: Purpose,
    index: StoredIndex,
    state: IndexState | undefined,
    catalog: Catalog,
  ): void {
    const own = index.model.signature
    const live = state?.signature ?? own
    const coming = state?.import?.signature ?? live
    if (purpose === 'recheck' && own !== coming) return
    const prune = purpose === 'migration' || (purpose === 'start' && own === live && own === coming)

    const wanted = this.#triggers.get(index) ?? []
    const existing = catalog.triggers.filter(({ name }) => name.startsWith(triggerPrefix(this.#prefix, index.id)))
    const works = ({ name, table }: Trigger): boolean =>
      existing.some(
        (each) => each.name === name && each.enabled && each.table.toLowerCase() === table.tableName.toLowerCase(),
      )
    const missing = wanted.filter((trigger) => !works(trigger))
    const named = (triggers: readonly Trigger[], { name }: { name: string }): boolean =>
      triggers.some((each) => each.name === name)

    // New triggers come before the old ones go, so that no write falls between them.
    plan.up.push(...existing.filter((trigger) => named(missing, trigger)).map(({ drop }) => drop))
    plan.up.push(...(purpose === 'migration' ? wanted : missing).flatMap(({ statements }) => statements))
    if (prune) plan.up.push(...existing.filter((trigger) => !named(wanted, trigger)).map(({ drop }) => drop))
    plan.down.push(...missing.map(({ name, table }) => dropTrigger(this.#db, name, table.database)))
    if (state && missing.length > 0 && own === live) {
      plan.unwatched.push(index)
      plan.up.push(new Appender(this.#db, this.tables.outbox, index.id).everything)
    }
  }

  async apply(plan: Plan, migrate: boolean): Promise<void> {
    if (plan.up.length === 0) return
    if (!migrate) {
      // A trigger too many is no reason to refuse to start.
      if (plan.down.length === 0) return
      throw new ConfigurationError(
        'MIGRATION_NEEDED',
        "Scout's tables or triggers are missing or out of date, and migrate is false. " +
          `Run "scout make-migration", and then that migration. The first statement is: ${plan.up[0]?.slice(0, 80)}`,
      )
    }
    try {
      await this.#db.migrate(plan.up)
    } catch (cause) {
      throw new ConfigurationError(
        'MIGRATION_NEEDED',
        `Scout could not create its tables and triggers: ${reasonOf(cause)}. The entities' own tables must exist first. ` +
          `If this user may not create triggers, run "scout make-migration" as one who may, or set capture: 'subscriber'.`,
        { cause },
      )
    }
  }

  /** The indexes in the database that no entity here has: abandoned, or another application's. */
  async unusedIndexes(): Promise<(Backlog & { readonly name: string })[]> {
    if (!(await this.#catalog()).tables.has(`${this.#prefix}indexes`)) return []
    const rows = await this.#db.query<{ channel: string }>(
      `SELECT channel FROM ${this.tables.indexes} ORDER BY channel`,
    )
    const own = Array.from(this.#triggers.keys(), ({ id }) => id)
    const unused = rows.map(({ channel }) => channel).filter((name) => !own.includes(name))
    return Promise.all(
      unused.map(async (name) => ({
        name,
        ...(await new Outbox(this.#db, this.tables.outbox, name).backlog(Lane.changes)),
      })),
    )
  }

  /** Drops an index's triggers, its entries and its state. */
  async forget(indexId: string): Promise<void> {
    const own = (await this.#catalog()).triggers.filter(({ name }) =>
      name.startsWith(triggerPrefix(this.#prefix, indexId)),
    )
    const rows = [this.tables.outbox, this.tables.indexes].map(
      (table) => `DELETE FROM ${table} WHERE channel = ${literal(this.#db.dialect, indexId)}`,
    )
    await this.#db.migrate([...own.map(({ drop }) => drop), ...rows])
  }

  async uninstall(): Promise<void> {
    const { triggers, tables } = await this.#catalog()
    // The record also names the tables of engines and options that are no longer in use.
    const recorded = tables.has(`${this.#prefix}meta`)
      ? await this.#db.query<{ value: string }>(`SELECT value FROM ${this.tables.meta} WHERE name LIKE 'table:%'`)
      : []
    const ours = [...new Set([...this.#definitions.map(({ name }) => name), ...recorded.map(({ value }) => value)])]
    await this.#db.migrate([...triggers.map(({ drop }) => drop), ...this.#dropTables(ours)])
  }

  #dropTables(names: readonly string[]): string[] {
    return names.map((name) => `DROP TABLE IF EXISTS ${this.#db.table(name)}`)
  }

  async #catalog(): Promise<Catalog> {
    const catalog = await readCatalog(this.#db, this.#dataSource, this.#prefix)
    if (!catalog.tables.has(`${this.#prefix}meta`)) return catalog
    const [row] = await this.#db.query<{ value: string }>(`SELECT value FROM ${this.tables.meta} WHERE name = 'format'`)
    if (Number(row?.value) > STORAGE_FORMAT) {
      throw new ConfigurationError(
        'STORAGE_TOO_NEW',
        `Scout's tables have format ${row?.value}, and this release reads up to ${STORAGE_FORMAT}. Upgrade typeorm-scout.`,
      )
    }
    return catalog
  }

  #triggersOf({ id, links }: StoredIndex): Trigger[] {
    const db = this.#db
    for (const { table } of links) {
      const problem =
        table.tableType === 'view'
          ? 'a view'
          : db.dialect === 'sqlite' && table.database
            ? 'in an attached database'
            : undefined
      if (!problem) continue
      throw new UnsupportedError(
        `${table.name} is ${problem}, so no trigger can report its changes. Give the entity driver: 'collection', or set capture: 'subscriber'.`,
      )
    }
    // A MySQL trigger looks for tables in the database of its own table.
    const elsewhere = db.dialect === 'mysql' && this.#dataSource.entityMetadatas.some(({ database }) => database)
    const outbox = `${elsewhere ? `${db.quote(this.#dataSource.driver.database ?? '')}.` : ''}${this.tables.outbox}`
    return triggersFor(new Appender(db, outbox, id), triggerPrefix(this.#prefix, id), links)
  }
}
