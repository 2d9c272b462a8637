import { type Driver, type EngineContext, invalidOption } from '@typeorm-scout/contract'
import {
  type CallLimits,
  checkEngineOptions,
  itemsOf,
  loadClient,
  serverUrl,
  settingOf,
} from '@typeorm-scout/server-kit'
import { Connection } from './connection.js'
import { engineOn } from './engine.js'
import type { IndexOptions } from './indexes.js'
import { asElasticsearch, checkNames, type OpensearchClient } from './opensearch-client.js'

export interface OpensearchEngineOptions extends CallLimits, IndexOptions {
  /** One node, or several. The default is `OPENSEARCH_URL`, where commas separate them, and then `http://127.0.0.1:9200`. */
  readonly url?: string | readonly string[] | undefined
  /** The default is `OPENSEARCH_USERNAME`. */
  readonly username?: string | undefined
  /** The default is `OPENSEARCH_PASSWORD`. */
  readonly password?: string | undefined
  /** Your own `Client`, for certificates or AWS's signatures. Scout leaves it open. */
  readonly client?: OpensearchClient | undefined
}

// Its vectors are a plugin with a query language of its own.
const OPENSEARCH = {
  name: 'OpenSearch',
  address: 'OPENSEARCH_URL',
  key: 'OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD',
  hasVectors: false,
  checkIndex: checkNames,
}

/**
 * Keeps each index in OpenSearch.
 *
 * ```ts
 * await createScout({ dataSource, driver: 'opensearch', drivers: { opensearch: opensearchEngine({ shards: 3 }) } })
 * ```
 */
export function opensearchEngine(options: OpensearchEngineOptions = {}): Driver {
  checkEngineOptions('opensearchEngine', options, ['url', 'username', 'password', 'client', 'customize'], {
    shards: 1,
    replicas: 0,
  })
  return async ({ env }) => {
    const { client, secrets } = options.client ? { client: options.client, secrets: [] } : await connect(options, env)
    const close = async (): Promise<void> => (options.client ? undefined : client.close())
    return engineOn(new Connection(OPENSEARCH, asElasticsearch(client), secrets, options), close, options)
  }
}

async function connect(
  options: OpensearchEngineOptions,
  env: EngineContext['env'],
): Promise<{ client: OpensearchClient; secrets: (string | undefined)[] }> {
  const listed = itemsOf(options.url ?? env.OPENSEARCH_URL)
  const nodes = (listed.length > 0 ? listed : ['127.0.0.1:9200']).map((url) => serverUrl(url, 'OPENSEARCH_URL', 9200))
  const username = settingOf(options.username, env, 'OPENSEARCH_USERNAME')
  const password = settingOf(options.password, env, 'OPENSEARCH_PASSWORD')
  if ((username === undefined) !== (password === undefined))
    throw invalidOption(
      'The opensearch driver has only one of OPENSEARCH_USERNAME and OPENSEARCH_PASSWORD. Set both, or neither.',
    )
  const name = '@opensearch-project/opensearch'
  const { Client } = await loadClient('opensearch', name, () => import('@opensearch-project/opensearch'))
  return {
    client: new Client({
      nodes: nodes.map(({ href }) => href),
      ...(username && password && { auth: { username, password } }),
    }),
    secrets: [password, ...nodes.map((node) => node.password)],
  }
}
