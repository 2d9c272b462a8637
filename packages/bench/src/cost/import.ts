import { TestDatabase } from '@typeorm-scout/test-servers'
import { kill, messageFrom, startChild } from '../child.js'
import { printHead, printRow } from '../print.js'
import { Article, articles, insertArticles } from './model.js'

const SCRIPT = new URL('import-process.ts', import.meta.url)

export interface ImportCost {
  readonly rows: number
  readonly seconds: number
  /** The most heap and buffers that were in use after a garbage collection. */
  readonly liveMegabytes: number
  readonly residentMegabytes: number
}

/** Imports a growing SQLite table at each size, in new processes: one undisturbed, and one that samples live memory. */
export async function importBenchmark(): Promise<void> {
  const database = await TestDatabase.create('sqlite')
  const { manager } = await database.open({ entities: [Article] })
  const next = articles(1)
  const measure = (collect: boolean): Promise<ImportCost> => {
    const child = startChild(SCRIPT, { database: database.options, collect }, ['--expose-gc'])
    return messageFrom<ImportCost>(child).finally(() => kill(child))
  }
  let first: ImportCost | undefined
  printHead('Rows', 'Time', 'Peak live memory', 'Peak resident memory')
  try {
    for (const size of [100_000, 300_000, 1_000_000]) {
      await insertArticles(manager, next, size - (await manager.count(Article)))
      // The triggers of the last size have noted these rows, and only the import is to be measured.
      if (first) await manager.query('DELETE FROM scout_outbox')
      const cost = { ...(await measure(false)), liveMegabytes: (await measure(true)).liveMegabytes }
      first ??= cost
      const base = first
      const memory = (['liveMegabytes', 'residentMegabytes'] as const).map(
        (kind) => `${cost[kind].toFixed(0)} MB (${(cost[kind] / base[kind]).toFixed(2)}x)`,
      )
      printRow(cost.rows.toLocaleString('en-US'), `${cost.seconds.toFixed(1)} s`, ...memory)
    }
  } finally {
    await database.drop()
  }
}
