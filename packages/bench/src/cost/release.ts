import { TestDatabase } from '@typeorm-scout/test-servers'
import type * as Product from 'typeorm-scout'
import { buildRelease } from '../faults/release.js'
import { median, timeOf } from '../measure.js'
import { judged, printHead, printRow } from '../print.js'
import { batchesOf, DATASETS, type Dataset, type Row } from '../search/datasets.js'
import { queriesOf, TOP } from '../search/queries.js'
import { entrySchema } from '../search/table.js'

/** Version 0.1.0. */
const RELEASE = '62fff7c'
const QUERIES = 300
const ROUNDS = 7
const [MOST_TIME, MOST_SIZE] = [1.25, 1.5]

type Search = (text: string) => Product.Builder<Row>

async function open(
  entry: string,
  dataset: Dataset,
): Promise<{ search: Search; pages: number; close(): Promise<void> }> {
  const product: typeof Product = await import(entry)
  const entity = entrySchema()
  product.registerSearchable(entity, { fields: { title: 3, body: 1 } })
  const database = await TestDatabase.create('sqlite')
  const dataSource = await database.open({ entities: [entity] })
  for (const rows of batchesOf(dataset, 2000))
    await dataSource.createQueryBuilder().insert().into(entity).values(rows).updateEntity(false).execute()
  const scout = await product.createScout({ dataSource, env: {} })
  await scout.import(entity)
  const [{ pages }] = await dataSource.query('SELECT COUNT(*) AS pages FROM scout_index_pages')
  return {
    search: (typed) => scout.search(entity, typed),
    pages,
    close: () => scout.close().then(() => database.drop()),
  }
}

/** What correctly typed texts cost with default settings, beside the first release. The builds take turns at each query. */
export async function releaseBenchmark(): Promise<void> {
  const uses = {
    keys: (search: Product.Builder<Row>) => search.take(TOP).keys(),
    page: (search: Product.Builder<Row>) => search.paginate(),
  }
  for (const name of ['cities', 'wordnet'] as const) {
    const dataset = DATASETS[name]()
    const builds = [await open(buildRelease(RELEASE), dataset), await open('typeorm-scout', dataset)] as const
    const texts = (kind: Parameters<typeof queriesOf>[1]): string[] =>
      queriesOf(dataset, kind, QUERIES).map(({ text }) => text)
    const kinds = {
      'One word': texts('word'),
      'Three letters': texts('prefix'),
      'A word but for two letters': texts('word').flatMap((word) => (word.length >= 7 ? word.slice(0, -2) : [])),
      'Two words': texts('phrase'),
      'Three words': texts('all'),
    }
    printHead(name, `${TOP} keys, 0.1.0`, 'Now', 'A page with its total, 0.1.0', 'Now')
    for (const [kind, typed] of Object.entries(kinds)) {
      const cells: string[] = []
      for (const use of Object.values(uses)) {
        const means: number[][] = [[], []]
        for (const [place, text] of typed.entries()) {
          const times: number[][] = [[], []]
          for (let round = 0; round < ROUNDS; round++)
            for (const turn of (round + place) % 2 ? ([0, 1] as const) : ([1, 0] as const))
              times[turn]?.push(await timeOf(() => use(builds[turn].search(text))))
          for (const [turn, own] of times.entries()) means[turn]?.push(median(own))
        }
        const [before = 0, now = 0] = means.map((own) => own.reduce((sum, time) => sum + time) / own.length)
        cells.push(`${before.toFixed(2)} ms`, judged(now / before, MOST_TIME))
      }
      printRow(kind, ...cells)
    }
    console.log(`\nThe index's size is ${judged(builds[1].pages / builds[0].pages, MOST_SIZE)}.`)
    for (const { close } of builds) await close()
  }
}
