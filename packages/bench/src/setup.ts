import { type DatabaseKind, startServers, TestDatabase } from '@typeorm-scout/test-servers'
import type { DataSource, EntitySchema } from 'typeorm'
import { createScout, type Driver, type Scout, type ScoutOptions } from 'typeorm-scout'

/** Runs work while some database servers run, and then says which could not be had. */
export async function withServers(
  options: Parameters<typeof startServers>[0],
  work: () => Promise<void>,
): Promise<void> {
  const { leftOut, stop } = await startServers(options)
  await work().finally(stop)
  for (const line of leftOut) console.log(line)
}

interface Setup<T> extends Pick<ScoutOptions, 'embeddings'> {
  /** The default is SQLite. */
  readonly kind?: DatabaseKind
  readonly entity: EntitySchema<T>
  /** The rows, or a function that inserts them. */
  readonly rows: T[] | ((dataSource: DataSource) => Promise<void>)
  readonly driver?: string | Driver
  readonly chunkSize?: number
}

/** Fills a new database, imports it, and runs work on the result. */
export async function withImported<T extends object, Result>(
  { kind = 'sqlite', entity, rows, driver, embeddings, chunkSize }: Setup<T>,
  work: (scout: Scout, importSeconds: number, dataSource: DataSource) => Promise<Result>,
): Promise<Result> {
  const database = await TestDatabase.create(kind)
  let scout: Scout | undefined
  try {
    const dataSource = await database.open({ entities: [entity] })
    if (typeof rows === 'function') await rows(dataSource)
    else
      for (let at = 0; at < rows.length; at += 500)
        await dataSource.manager.insert<object>(entity, rows.slice(at, at + 500))
    const drivers = typeof driver === 'function' ? { driver: 'peer', drivers: { peer: driver } } : { driver }
    scout = await createScout({ dataSource, env: {}, embeddings, ...drivers })
    const started = performance.now()
    await scout.import(entity, { chunkSize })
    return await work(scout, (performance.now() - started) / 1000, dataSource)
  } finally {
    await scout?.close()
    await database.drop()
  }
}
