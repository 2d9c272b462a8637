import { Client } from '@elastic/elasticsearch'
import { startElasticsearch, TestDatabase } from '@typeorm-scout/test-servers'
import { createScout } from 'typeorm-scout'
import { elasticsearchEngine } from 'typeorm-scout/elasticsearch'
import { median } from '../median.js'
import { Article, articles, insertArticles } from './model.js'

const ROWS = 20_000
const QUERIES = 1500
const WARM_UP = 500

type Params = Parameters<Client['transport']['request']>[0]

/** The median time of a request on the bare client, and that of `keys()` for the same request as a ratio to it. */
export async function elasticsearchCost(): Promise<{ milliseconds: number; ratio: number }> {
  const node = await startElasticsearch()
  const database = await TestDatabase.create('sqlite')
  const client = new Client({ node: node.url })
  try {
    const dataSource = await database.open({ entities: [Article] })
    await insertArticles(dataSource.manager, articles(1), ROWS)
    let sent: [Params, object | undefined] | undefined
    const request = (params: Params, options?: object): Promise<unknown> => {
      sent = [params, options]
      return client.transport.request(params, options)
    }
    const elasticsearch = elasticsearchEngine({
      client: { transport: { request }, close: () => client.close() },
      replicas: 0,
    })
    const scout = await createScout({ dataSource, env: {}, driver: 'elasticsearch', drivers: { elasticsearch } })
    await scout.import(Article)

    const next = articles(2)
    const times = { scout: [] as number[], bare: [] as number[] }
    for (let i = 0; i < WARM_UP + QUERIES; i++) {
      const text = next().title.split(' ').slice(0, 2).join(' ')
      const runs = {
        scout: (): Promise<unknown> => scout.search(Article, text).where('views', '>', 100).take(10).keys(),
        bare: async (): Promise<unknown> => sent && client.transport.request(...sent),
      }
      // This run records the request, and warms the server's caches for both alike.
      await runs.scout()
      for (const side of i % 2 ? (['scout', 'bare'] as const) : (['bare', 'scout'] as const)) {
        const started = performance.now()
        await runs[side]()
        if (i >= WARM_UP) times[side].push(performance.now() - started)
      }
    }
    await scout.close()
    return { milliseconds: median(times.bare), ratio: median(times.scout) / median(times.bare) }
  } finally {
    await Promise.all([client.close(), database.drop(), node.stop()])
  }
}
