import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { In } from 'typeorm'
import { median, watched } from '../measure.js'
import { seeded } from '../random.js'
import type { Place } from './contender.js'
import type { Dataset } from './datasets.js'
import type { Imported } from './peers/scout.js'
import { builderOf, imported, searcherOf } from './peers/scout.js'
import { KIND_NAMES, type Kind, type Query } from './queries.js'
import { sqliteIn } from './table.js'
import { drawn } from './trial.js'

/** Each ratio is of two medians whose searches took turns. */
export interface Upkeep {
  /** `get()`, against `keys()` followed by TypeORM's `findBy`. */
  readonly get: number
  /** For each kind, the updated index against a fresh one. */
  readonly updated: readonly [Kind, number][]
  /** The longest that the updates and their merges held the event loop, in milliseconds. */
  readonly stall: number
}

type Way = (query: Query) => unknown

const [UPDATES, UPDATES_PER_SYNC, ROUNDS] = [100_000, 100, 5]

/** The first round warms the code and the pages of both ways, and does not count. */
async function ratioOf(queries: readonly Query[], ways: readonly [Way, Way]): Promise<number> {
  const times: [number[], number[]] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    for (const query of queries) {
      for (const way of round % 2 === 0 ? ([0, 1] as const) : ([1, 0] as const)) {
        await nextTurn()
        const started = performance.now()
        await ways[way](query)
        if (round > 0) times[way].push(performance.now() - started)
      }
    }
  }
  return median(times[0]) / median(times[1])
}

/** What loading entities and a long run of updates cost. */
export async function upkeep(dataset: Dataset, { folder }: Place): Promise<Upkeep> {
  const open = (): Promise<Imported> => imported(dataset, sqliteIn(mkdtempSync(join(folder, 'upkeep-'))))
  const [fresh, worn] = [await open(), await open()]
  const below = seeded(7)
  const { stall } = await watched(async () => {
    for (let done = 0; done < UPDATES; done += UPDATES_PER_SYNC) {
      const ids = Array.from({ length: UPDATES_PER_SYNC }, () => 1 + below(dataset.size))
      await worn.dataSource.query(`UPDATE entry SET weight = weight + 1 WHERE id IN (${ids})`)
      await worn.scout.sync()
      await nextTurn()
    }
  })

  const updated: [Kind, number][] = []
  for (const kind of KIND_NAMES.filter((each) => each !== 'write'))
    updated.push([kind, await ratioOf(drawn(dataset, kind).timed, [searcherOf(worn).search, searcherOf(fresh).search])])

  const { dataSource, schema } = fresh
  const get = await ratioOf(drawn(dataset, 'word').timed, [
    (query) => builderOf(fresh, query).get(),
    async (query) => dataSource.manager.findBy(schema, { id: In(await builderOf(fresh, query).keys()) }),
  ])
  for (const each of [fresh, worn]) await searcherOf(each).close?.()
  return { get, updated, stall }
}
