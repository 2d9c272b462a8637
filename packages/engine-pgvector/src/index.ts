import { checkOptionNames, type Driver, invalidOption, show, UnsupportedError } from '@typeorm-scout/contract'
import { loadClient } from '@typeorm-scout/server-kit'
import { databaseOf, dialectOf } from '@typeorm-scout/sql'
import { PgvectorEngine } from './engine.js'
import type { Tuning } from './schema.js'

export type PgvectorEngineOptions = Partial<Tuning>

/** Each option's default, and pgvector's bounds for it. */
const OPTIONS = { efSearch: [200, 1, 1000], m: [16, 2, 100], efConstruction: [128, 4, 1000] } as const

/**
 * Keeps vectors in the application's PostgreSQL, with an HNSW index.
 *
 * ```ts
 * await createScout({ dataSource, driver: 'pgvector', drivers: { pgvector: pgvectorEngine({ efSearch: 400 }) } })
 * ```
 */
export function pgvectorEngine(options: PgvectorEngineOptions = {}): Driver {
  checkOptionNames('pgvectorEngine', options, Object.keys(OPTIONS))
  const read = (name: keyof Tuning): number => {
    const [usual, least, most] = OPTIONS[name]
    const value = options[name] ?? usual
    if (Number.isInteger(value) && value >= least && value <= most) return value
    throw invalidOption(`${name} is ${show(value)}. Give a whole number from ${least} to ${most}.`)
  }
  const tuning = {
    efSearch: read('efSearch'),
    m: read('m'),
    efConstruction: Math.max(read('efConstruction'), 2 * read('m')),
  }
  return async ({ dataSource, tablePrefix }) => {
    if (dialectOf(dataSource) !== 'postgres')
      throw new UnsupportedError(
        `The pgvector driver needs PostgreSQL, and this is "${dataSource.options.type}". The index driver keeps vectors here.`,
      )
    const { toSql } = (await loadClient('pgvector', 'pgvector', () => import('pgvector'))).default
    return new PgvectorEngine(databaseOf(dataSource), tablePrefix, tuning, toSql)
  }
}
