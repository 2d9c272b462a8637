import { DataSource, In } from 'typeorm'
import { createScout } from 'typeorm-scout'
import { seeded } from '../random.js'
import type { Place } from './contender.js'
import type { Dataset } from './datasets.js'
import { drawn, type Latencies, latencies, percentile, watched } from './measure.js'
import { builderOf, searchableEntry, searcherOf } from './peers/scout.js'
import { KINDS, type Kind } from './queries.js'
import { sqliteIn } from './table.js'

export interface Upkeep {
  /** Medians, in milliseconds: `get()`, and `keys()` followed by TypeORM's `findBy`. */
  readonly get: number
  readonly keysAndFind: number
  readonly fresh: Latencies
  readonly updated: Latencies
  /** The longest that the updates and their merges held the event loop. */
  readonly stall: number
}

const [UPDATES, UPDATES_PER_SYNC] = [100_000, 100]

/** What loading entities and a long run of updates cost, on an index that has been built. */
export async function upkeep(dataset: Dataset, { folder }: Place): Promise<Upkeep> {
  const schema = searchableEntry(dataset)
  const dataSource = await new DataSource({ ...sqliteIn(folder), entities: [schema] }).initialize()
  const scout = await createScout({ dataSource, env: {} })
  const searcher = searcherOf(scout, dataSource, schema, false)
  const kinds = (Object.keys(KINDS) as Kind[]).filter((kind) => kind !== 'write')
  // Both sides are measured with warm code and pages.
  const warm = async (): Promise<Latencies> => {
    for (let round = 0; round < 3; round++) await latencies(dataset, searcher, kinds)
    return latencies(dataset, searcher, kinds)
  }
  await scout.import(schema, { fresh: true })
  const fresh = await warm()

  const times: [number[], number[]] = [[], []]
  for (const [turn, query] of [1, 2, 3, 4].flatMap(() => drawn(dataset, 'word').timed).entries()) {
    const builder = builderOf(scout, schema, query, false)
    const ways = [() => builder.get(), async () => dataSource.manager.findBy(schema, { id: In(await builder.keys()) })]
    for (const way of turn % 2 === 0 ? [0, 1] : [1, 0]) {
      const started = performance.now()
      await ways[way]?.()
      times[way]?.push(performance.now() - started)
    }
  }

  const below = seeded(7)
  const { stall } = await watched(async () => {
    for (let done = 0; done < UPDATES; done += UPDATES_PER_SYNC) {
      const ids = Array.from({ length: UPDATES_PER_SYNC }, () => 1 + below(dataset.size))
      await dataSource.query(`UPDATE entry SET weight = weight + 1 WHERE id IN (${ids})`)
      await scout.sync()
      await new Promise(setImmediate)
    }
  })
  const updated = await warm()
  await searcher.close?.()
  return { get: percentile(times[0], 0.5), keysAndFind: percentile(times[1], 0.5), fresh, updated, stall }
}
