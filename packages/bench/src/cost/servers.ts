import { TestDatabase } from '@typeorm-scout/test-servers'
import { createScout } from 'typeorm-scout'
import { median } from '../median.js'
import type { Watched } from './clients.js'
import { Article, articles, insertArticles } from './model.js'

const ROWS = 20_000
const QUERIES = 1500
const WARM_UP = 500

export interface ServerCost {
  readonly importSeconds: number
  /** The median time of a request on the bare client, and that of `keys()` for the same request as a ratio to it. */
  readonly milliseconds: number
  readonly ratio: number
}

export async function serverCost({ driver, repeat, stop }: Watched): Promise<ServerCost> {
  const database = await TestDatabase.create('sqlite')
  try {
    const dataSource = await database.open({ entities: [Article] })
    await insertArticles(dataSource.manager, articles(1), ROWS)
    const scout = await createScout({ dataSource, env: {}, driver: 'watched', drivers: { watched: driver } })
    const begun = performance.now()
    await scout.import(Article)
    const importSeconds = (performance.now() - begun) / 1000

    const next = articles(2)
    const times = { scout: [] as number[], bare: [] as number[] }
    let answered = 0
    for (let i = 0; i < WARM_UP + QUERIES; i++) {
      const text = next().title.split(' ').slice(0, 2).join(' ')
      const runs = {
        scout: (): Promise<unknown[]> => scout.search(Article, text).where('views', '>', 100).take(10).keys(),
        bare: repeat,
      }
      // This run records the request, and warms the server's caches for both alike.
      answered += Math.sign((await runs.scout()).length)
      for (const side of i % 2 ? (['scout', 'bare'] as const) : (['bare', 'scout'] as const)) {
        const started = performance.now()
        await runs[side]()
        if (i >= WARM_UP) times[side].push(performance.now() - started)
      }
    }
    await scout.close()
    if (answered < QUERIES / 2) throw new Error(`Only ${answered} searches found anything.`)
    return { importSeconds, milliseconds: median(times.bare), ratio: median(times.scout) / median(times.bare) }
  } finally {
    await Promise.all([database.drop(), stop()])
  }
}
