import { TestDatabase } from '@typeorm-scout/test-servers'
import { kill, messageFrom, startChild } from '../child.js'
import { Article, articles, insertArticles } from './model.js'

export interface ImportCost {
  readonly rows: number
  readonly seconds: number
  /** The most heap and buffers that were in use after a garbage collection. */
  readonly liveMegabytes: number
  readonly residentMegabytes: number
}

/** Imports a growing SQLite table at each size, in new processes: one undisturbed, and one that samples live memory. */
export async function importCosts(sizes: readonly number[]): Promise<ImportCost[]> {
  const database = await TestDatabase.create('sqlite')
  const { manager } = await database.open({ entities: [Article] })
  const next = articles(1)
  const measure = async (collect: boolean): Promise<ImportCost> => {
    const child = startChild(new URL('import-process.ts', import.meta.url), { database: database.options, collect }, [
      '--expose-gc',
    ])
    return messageFrom(child, (message: ImportCost): message is ImportCost => 'rows' in message).finally(() =>
      kill(child),
    )
  }
  const costs: ImportCost[] = []
  let rows = 0
  try {
    for (const size of sizes) {
      await insertArticles(manager, next, size - rows)
      rows = size
      // The triggers of the last size have noted these rows, and only the import is to be measured.
      if (costs.length > 0) await manager.query('DELETE FROM scout_outbox')
      costs.push({ ...(await measure(false)), liveMegabytes: (await measure(true)).liveMegabytes })
    }
    return costs
  } finally {
    await database.drop()
  }
}
