import { setImmediate as nextTurnOfLoop, setTimeout as sleep } from 'node:timers/promises'
import { type DatabaseKind, databaseKinds, TestDatabase } from '@typeorm-scout/test-servers'
import { createScout } from 'typeorm-scout'
import { median } from '../measure.js'
import { judged, printHead, printRow } from '../print.js'
import { Article, articles, insertArticles } from './model.js'

const SEEDED_ROWS = 10_000
const ROUNDS = 15
const SAVES_PER_ROUND = 400
const MODES = ['without', 'queue', 'inline'] as const

/** Waits until merges have ended, so that they do not slow the next mode. Gives the processor time that they took. */
async function backgroundWork(): Promise<number> {
  for (let total = 0; ; ) {
    const before = performance.eventLoopUtilization()
    await sleep(60)
    const { active } = performance.eventLoopUtilization(before)
    total += active
    if (active < 3 || total > 5000) return total
  }
}

/** The time of a `save` without Scout, and the ratios to it. Each mode has its own database, and they take turns. */
async function measure(kind: DatabaseKind): Promise<string[]> {
  const setups = []
  for (const mode of MODES) {
    const database = await TestDatabase.create(kind)
    const dataSource = await database.open({ entities: [Article] })
    const next = articles(1)
    await insertArticles(dataSource.manager, next, SEEDED_ROWS)
    const scout = mode === 'without' ? undefined : await createScout({ dataSource, env: {}, queue: mode === 'queue' })
    await scout?.import(Article)
    setups.push({ mode, database, dataSource, next, scout, times: [] as number[] })
  }

  // The first round only warms up.
  for (let round = 0; round <= ROUNDS; round++) {
    for (const { mode, dataSource, next, scout, times } of round % 2 ? setups : setups.toReversed()) {
      const rows = Array.from({ length: SAVES_PER_ROUND }, (_, i) =>
        i % 2 ? { ...next(), id: 1 + round * SAVES_PER_ROUND + i } : next(),
      )
      const started = performance.now()
      for (const row of rows) {
        await dataSource.manager.save(Article, row)
        // As between a server's requests. Without it, SQLite would leave no gap for background work.
        await nextTurnOfLoop()
      }
      // Inline, the time runs until the last row is searchable. A queue's worker is another process's cost.
      if (mode === 'inline') await scout?.sync()
      const elapsed = performance.now() - started + (await backgroundWork())
      if (round > 0) times.push(elapsed / SAVES_PER_ROUND)
      await scout?.sync()
      await backgroundWork()
    }
  }

  for (const { scout, database } of setups) {
    await scout?.close()
    await database.drop()
  }
  const [without = [], queue = [], inline = []] = setups.map(({ times }) => times)
  const ratio = (times: readonly number[]): number =>
    median(times.map((time, round) => time / (without[round] ?? Number.NaN)))
  return [`${median(without).toFixed(2)} ms`, judged(ratio(queue), 1.3), judged(ratio(inline), 3)]
}

export async function saveBenchmark(): Promise<void> {
  printHead('Database', '`save` without Scout', 'Queue mode', 'Inline')
  for (const kind of databaseKinds()) printRow(kind, ...(await measure(kind)))
}
