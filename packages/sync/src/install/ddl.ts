import { isDeepStrictEqual } from 'node:util'
import type { Database, LockedTable } from '@typeorm-scout/sql'
import { withoutOrReplace } from '../capture/triggers/mysql.js'
import { dropTrigger, type ExistingTrigger } from './catalog.js'
import { appenderFor, type Inspection, inspectDatabase, type Needs } from './inspection.js'
import type { TriggerChange } from './trigger-plan.js'

/** Statements that lock one of the application's tables at most, so that none waits for a second while it has the first. */
export interface Step {
  readonly table?: LockedTable
  readonly statements: readonly string[]
}

export function dropStep({ table, database, drop }: ExistingTrigger): Step {
  return { table: { name: table, database }, statements: [drop] }
}

export function stepsFor(changes: readonly TriggerChange[], { canReplace }: Inspection): Step[] {
  // A table's changes come together, so that they can share a lock.
  const tables = changes.map(({ table }) => table.tablePath)
  const byTable = [...new Set(tables)].flatMap((path) => changes.filter(({ table }) => table.tablePath === path))
  return byTable.flatMap(({ name, table, text, broken }) => [
    ...(broken ? [dropStep(broken)] : []),
    {
      table: { name: table.tableName, database: table.database },
      statements: canReplace ? text.create(name) : text.create(name).flatMap(withoutOrReplace),
    },
  ])
}

export function statementsOf(steps: readonly Step[]): string[] {
  return steps.flatMap(({ statements }) => statements)
}

export async function runSteps(db: Database, steps: readonly Step[], patienceMs: number): Promise<void> {
  for (const { table, statements } of merged(db, steps))
    if (statements.length > 0) await db.migrate(statements, patienceMs, table)
}

function merged({ dialect }: Database, steps: readonly Step[]): readonly Step[] {
  // SQLite has one lock, and every commit costs a sync of the file.
  if (dialect === 'sqlite') return [{ statements: statementsOf(steps) }]
  if (dialect === 'postgres') return steps
  // On MySQL, each request for a table is a risk to the transactions on it, so steps on the same one share a request.
  const runs: Step[] = []
  for (const step of steps) {
    const last = runs.at(-1)
    if (last && isDeepStrictEqual(last.table, step.table))
      runs.splice(-1, 1, { ...last, statements: statementsOf([last, step]) })
    else runs.push(step)
  }
  return runs
}

export function dropTables(db: Database, names: readonly string[]): string[] {
  return names.map((name) => `DROP TABLE IF EXISTS ${db.table(name)}`)
}

/** The DDL for a migration. It also has what is there, since it runs on other databases too. `down` drops only what is not. */
export async function migrationFor(needs: Needs): Promise<{ up: string[]; down: string[] }> {
  const found = await inspectDatabase(needs, 'migration')
  const up = needs.definitions.flatMap(({ statements }) => statements)
  const down: string[] = []
  for (const { index, state, plan } of found.indexes) {
    const { needed, better, unwanted } = plan
    up.push(...statementsOf([...stepsFor([...needed, ...better], found), ...unwanted.map(dropStep)]))
    if (state?.signature === index.model.signature && (needed.length > 0 || !found.canReplace))
      up.push(appenderFor(needs, index).everything)
    for (const { name, table, isNew } of needed) if (isNew) down.push(dropTrigger(needs.db, name, table.database))
  }
  const missing = found.missingTables.map(({ name }) => name)
  return { up, down: [...down, ...dropTables(needs.db, missing)] }
}
