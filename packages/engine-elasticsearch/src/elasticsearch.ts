import type { Driver, EngineContext } from '@typeorm-scout/contract'
import {
  type CallLimits,
  checkEngineOptions,
  itemsOf,
  loadClient,
  serverUrl,
  settingOf,
} from '@typeorm-scout/server-kit'
import { Connection, type ElasticsearchClient } from './connection.js'
import { engineOn } from './engine.js'
import type { IndexOptions } from './indexes.js'

export interface ElasticsearchEngineOptions extends CallLimits, IndexOptions {
  /** One node, or several. The default is `ELASTICSEARCH_URL`, where commas separate them, and then `http://127.0.0.1:9200`. */
  readonly url?: string | readonly string[] | undefined
  /** The default is `ELASTICSEARCH_API_KEY`. */
  readonly apiKey?: string | undefined
  /** Your own `Client`, for certificates, a cloud id or a proxy. Scout leaves it open. */
  readonly client?: ElasticsearchClient | undefined
}

const ELASTICSEARCH = {
  name: 'Elasticsearch',
  address: 'ELASTICSEARCH_URL',
  key: 'ELASTICSEARCH_API_KEY',
  hasVectors: true,
}

/**
 * Keeps each index in Elasticsearch.
 *
 * ```ts
 * await createScout({ dataSource, driver: 'elasticsearch', drivers: { elasticsearch: elasticsearchEngine({ shards: 3 }) } })
 * ```
 */
export function elasticsearchEngine(options: ElasticsearchEngineOptions = {}): Driver {
  checkEngineOptions('elasticsearchEngine', options, ['url', 'apiKey', 'client', 'customize'], {
    shards: 1,
    replicas: 0,
  })
  return async ({ env }) => {
    const { client, secrets } = options.client ? { client: options.client, secrets: [] } : await connect(options, env)
    const close = async (): Promise<void> => (options.client ? undefined : client.close())
    return engineOn(new Connection(ELASTICSEARCH, client, secrets, options), close, options)
  }
}

async function connect(
  options: ElasticsearchEngineOptions,
  env: EngineContext['env'],
): Promise<{ client: ElasticsearchClient; secrets: (string | undefined)[] }> {
  const listed = itemsOf(options.url ?? env.ELASTICSEARCH_URL)
  const nodes = (listed.length > 0 ? listed : ['127.0.0.1:9200']).map((url) =>
    serverUrl(url, 'ELASTICSEARCH_URL', 9200),
  )
  const apiKey = settingOf(options.apiKey, env, 'ELASTICSEARCH_API_KEY')
  const { Client } = await loadClient('elasticsearch', '@elastic/elasticsearch', () => import('@elastic/elasticsearch'))
  return {
    client: new Client({ nodes: nodes.map(({ href }) => href), ...(apiKey && { auth: { apiKey } }) }),
    secrets: [apiKey, ...nodes.map(({ password }) => password)],
  }
}
