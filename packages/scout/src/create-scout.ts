import { Registry, Scout, type ScoutOptions } from '@typeorm-scout/core'
import { BUILT_IN } from './drivers.js'

/**
 * Finds the searchable entities of a DataSource, creates the tables and triggers that they need,
 * and starts following their writes.
 *
 * ```ts
 * const scout = await createScout({ dataSource })
 * await scout.import(Post)
 * const posts = await scout.search(Post, 'star trek').get()
 * ```
 */
export async function createScout(options: ScoutOptions): Promise<Scout> {
  const registry = await Registry.load(options, BUILT_IN)
  return new Scout(await registry.start())
}
