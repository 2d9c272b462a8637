import { speaksMysql } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { registerSearchable } from '../../core/src/index.js'
import { insertMany, openDatabase } from '../../core/test/support/setup.js'

export const ON_DATABASE = { env: { SCOUT_DRIVER: 'database' } }

export const text = { type: String, nullable: true }

export function schema(name, columns, { relations = {}, searchable = undefined, ...more } = {}) {
  const entity = new EntitySchema({
    name,
    columns: { id: { type: Number, primary: true }, ...columns },
    relations,
    ...more,
  })
  if (searchable) registerSearchable(entity, searchable)
  return entity
}

/** A table of people with ids from 1, indexed. A string is a name. `sql` gets the statements that TypeORM runs. */
export async function people(kind, rows, searchable = { fields: ['name', 'email'] }, columns = {}) {
  const Person = schema('Person', { name: text, email: text, ...columns }, { searchable })
  const sql = []
  const quiet = () => {}
  const logger = {
    logQuery: (...query) => sql.push(query),
    logQueryError: quiet,
    logQuerySlow: quiet,
    logSchemaBuild: quiet,
    logMigration: quiet,
    log: quiet,
  }
  const context = await openDatabase(kind, [Person], { logger })
  await insertMany(
    context.manager,
    Person,
    rows.map((row, place) => ({ id: place + 1, ...(typeof row === 'string' ? { name: row } : row) })),
  )
  const scout = await context.start(ON_DATABASE)
  await scout.import(Person)
  const search = (words) => scout.search(Person, words)
  const query = () => context.manager.createQueryBuilder(Person, 'p')
  return { ...context, Person, scout, sql, search, query, ids: (words) => search(words).orderBy('id').keys() }
}

export async function idsOf(query) {
  return (await (await query).getMany()).map(({ id }) => id).sort((a, b) => a - b)
}

/** Whether the database plans to read the last logged statement through a full-text index, and no searched table whole. */
export async function usesIndex({ dataSource, sql }) {
  const [statement, parameters] = sql.at(-1)
  const { type } = dataSource.options
  const plan = await dataSource.query(
    `EXPLAIN ${type === 'better-sqlite3' ? 'QUERY PLAN' : ''} ${statement}`,
    parameters,
  )
  if (speaksMysql(type))
    return (
      plan.some((step) => step.type === 'fulltext') &&
      !plan.some((step) => /^(ALL|index)$/.test(step.type) && !step.table.startsWith('<'))
    )
  const lines = plan.map((step) => step.detail ?? step['QUERY PLAN']).join('\n')
  if (type === 'postgres') return /Bitmap Index Scan on scout_fts_/.test(lines) && !/Seq Scan/.test(lines)
  return /scout_fts_\w+ VIRTUAL TABLE INDEX/.test(lines) && !/SCAN (st0|p)\b/.test(lines)
}

/** Enough other rows that reading them all would be the dearer plan. */
export const crowd = (count = 3000) =>
  Array.from({ length: count }, (_, n) => ({ name: `filler${n} person`, email: `f${n}@example.org` }))
