import { mkdtempSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { type DataSource, type EntitySchema, In } from 'typeorm'
import { createScout, type Scout } from 'typeorm-scout'
import { seeded } from '../random.js'
import type { Place, Searcher } from './contender.js'
import type { Dataset, Row } from './datasets.js'
import { percentile, watched } from './measure.js'
import { builderOf, searchableEntry, searcherOf } from './peers/scout.js'
import { KIND_NAMES, type Kind, type Query } from './queries.js'
import { filledTable, sqliteIn } from './table.js'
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

interface Imported {
  readonly dataSource: DataSource
  readonly schema: EntitySchema<Row>
  readonly scout: Scout
  readonly searcher: Searcher
}

type Way = (query: Query) => unknown

const [UPDATES, UPDATES_PER_SYNC, ROUNDS] = [100_000, 100, 5]

async function imported(dataset: Dataset, folder: string): Promise<Imported> {
  const schema = searchableEntry(dataset)
  const dataSource = await filledTable(sqliteIn(mkdtempSync(join(folder, 'upkeep-'))), dataset, schema)
  const scout = await createScout({ dataSource, env: {} })
  await scout.import(schema)
  return { dataSource, schema, scout, searcher: searcherOf(scout, dataSource, schema, false) }
}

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
  return percentile(times[0], 0.5) / percentile(times[1], 0.5)
}

/** What loading entities and a long run of updates cost. */
export async function upkeep(dataset: Dataset, { folder }: Place): Promise<Upkeep> {
  const [fresh, worn] = [await imported(dataset, folder), await imported(dataset, folder)]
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
    updated.push([kind, await ratioOf(drawn(dataset, kind).timed, [worn.searcher.search, fresh.searcher.search])])

  const { dataSource, schema, scout } = fresh
  const get = await ratioOf(drawn(dataset, 'word').timed, [
    (query) => builderOf(scout, schema, query, false).get(),
    async (query) => dataSource.manager.findBy(schema, { id: In(await builderOf(scout, schema, query, false).keys()) }),
  ])
  for (const { searcher } of [fresh, worn]) await searcher.close?.()
  return { get, updated, stall }
}
