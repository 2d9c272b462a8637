import type { Database } from '@typeorm-scout/sql'
import { withoutOrReplace } from '../capture/triggers/mysql.js'
import { dropTrigger, type ExistingTrigger } from './catalog.js'
import { appenderFor, type Inspection, inspectDatabase, type Needs } from './inspection.js'
import type { TriggerChange } from './trigger-plan.js'

/** Statements that lock one of the application's tables at most, so that none waits for a second while it has the first. */
export interface Step {
  readonly table?: string
  readonly statements: readonly string[]
}

export function dropStep({ table, drop }: ExistingTrigger): Step {
  return { table, statements: [drop] }
}

export function stepsFor(changes: readonly TriggerChange[], { canReplace }: Inspection): Step[] {
  return changes.flatMap(({ name, table, text, broken }) => [
    ...(broken ? [dropStep(broken)] : []),
    {
      table: table.tableName,
      statements: canReplace ? text.create(name) : text.create(name).flatMap(withoutOrReplace),
    },
  ])
}

export function statementsOf(steps: readonly Step[]): string[] {
  return steps.flatMap(({ statements }) => statements)
}

export async function runSteps(db: Database, steps: readonly Step[], patienceMs: number): Promise<void> {
  // SQLite has one lock, and every commit costs a sync of the file.
  const merged: readonly Step[] = db.dialect === 'sqlite' ? [{ statements: statementsOf(steps) }] : steps
  for (const { table, statements } of merged) if (statements.length > 0) await db.migrate(statements, patienceMs, table)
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
