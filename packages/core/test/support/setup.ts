import { type DatabaseKind, TestDatabase } from '@typeorm-scout/test-servers'
import { expect, onTestFinished } from 'vitest'
import { createScout, type ScoutOptions } from '../../../scout/src/index.js'
import { MemoryEngine } from '../../../testing/src/memory-engine.js'

export { createScout, MemoryEngine }

/** A database of the test's own. Every Scout that `start` makes is closed, and its events are kept. */
export async function openDatabase(kind: DatabaseKind, entities, dataSourceOptions = {}) {
  const database = await TestDatabase.create(kind)
  const scouts = []
  const errors = []
  let failing = false
  onTestFinished(async () => {
    for (const scout of scouts) await scout.close()
    await database.drop()
    if (!failing) expect(errors, 'errors of background work').toEqual([])
  })
  const dataSource = await database.open({ entities, ...dataSourceOptions })
  const warnings = []
  return {
    database,
    dataSource,
    manager: dataSource.manager,
    warnings,
    /** The errors of background work. Unless a test asks for them, there must be none. */
    expectErrors() {
      failing = true
      return errors
    },
    /** Another connection, as another process would have. */
    connect: (others = entities) => database.open({ entities: others, synchronize: false }),
    async start(options: Partial<ScoutOptions> = {}) {
      const scout = await createScout({ dataSource, env: {}, ...options })
      scouts.push(scout)
      scout.on('warning', (warning) => warnings.push(warning))
      scout.on('error', (error) => errors.push(error))
      return scout
    },
  }
}

/** `openDatabase`, with a Scout started on it. */
export async function setup(kind: DatabaseKind, entities, options: Partial<ScoutOptions> = {}, dataSourceOptions = {}) {
  const opened = await openDatabase(kind, entities, dataSourceOptions)
  return { ...opened, scout: await opened.start(options) }
}

/** Options for an engine outside the database, whose methods a test can watch or break. */
export function external(engine = new MemoryEngine()) {
  return { engine, options: { driver: 'memory', drivers: { memory: () => engine } } }
}

/** No polling, so that only the call under test can have indexed something. */
export const QUIET = { pollInterval: 2 ** 30 }

export const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, i) => first + i)

export async function insertMany(manager, entity, rows) {
  for (let start = 0; start < rows.length; start += 500) {
    await manager
      .createQueryBuilder()
      .insert()
      .into(entity)
      .values(rows.slice(start, start + 500))
      .updateEntity(false)
      .execute()
  }
}

/** The names of Scout's tables and triggers, read without Scout. */
export async function scoutObjects(dataSource): Promise<string[]> {
  const sql = {
    'better-sqlite3': "SELECT name FROM sqlite_master WHERE type <> 'index'",
    postgres:
      'SELECT tablename::text AS name FROM pg_tables UNION SELECT tgname FROM pg_trigger UNION SELECT proname FROM pg_proc',
    mariadb: `SELECT TABLE_NAME AS name FROM information_schema.TABLES WHERE TABLE_SCHEMA = DATABASE()
      UNION SELECT TRIGGER_NAME FROM information_schema.TRIGGERS WHERE TRIGGER_SCHEMA = DATABASE()`,
  }[dataSource.options.type.replace('mysql', 'mariadb')]
  return (await dataSource.query(sql))
    .map(({ name }) => name)
    .filter((name) => name.startsWith('scout_'))
    .sort()
}

export async function dropTriggers(dataSource) {
  for (const name of await scoutObjects(dataSource)) {
    if (!/_[0-9a-f]{10}$/.test(name)) continue
    await dataSource.query(
      dataSource.options.type === 'postgres' ? `DROP FUNCTION ${name} CASCADE` : `DROP TRIGGER ${name}`,
    )
  }
}

/** Import options that interrupt it after some rows. */
export function stopAt(rows) {
  const controller = new AbortController()
  return { signal: controller.signal, onProgress: ({ done }) => done >= rows && controller.abort() }
}
