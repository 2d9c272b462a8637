import {
  ConfigurationError,
  checkOptionNames,
  type Driver,
  type EngineContext,
  type IndexDefinition,
  show,
} from '@typeorm-scout/core'
import { Connection, type ElasticsearchClient } from './connection.js'
import { ElasticsearchEngine } from './engine.js'
import { type IndexBody, indexBody } from './schema.js'

export interface ElasticsearchEngineOptions {
  /** One node, or several. The default is `ELASTICSEARCH_URL`, where commas separate them, and then `http://127.0.0.1:9200`. */
  readonly url?: string | readonly string[] | undefined
  /** The default is `ELASTICSEARCH_API_KEY`. */
  readonly apiKey?: string | undefined
  /** Your own `Client`, for certificates, a cloud id or a proxy. Scout leaves it open. */
  readonly client?: ElasticsearchClient | undefined
  /** For each new index. Unset, they are the server's defaults. */
  readonly shards?: number | undefined
  readonly replicas?: number | undefined
  /** Changes the generated settings and mappings of a new index, in place. */
  readonly customize?: ((body: IndexBody, index: IndexDefinition) => void) | undefined
  /** Milliseconds for one request. The default is 30,000. */
  readonly timeout?: number | undefined
  /** Further attempts after a 429, a 5xx or a lost connection. The default is 4. */
  readonly retries?: number | undefined
}

const LEAST = { shards: 1, replicas: 0, timeout: 1, retries: 0 }

function invalid(message: string, cause?: unknown): ConfigurationError {
  return new ConfigurationError('INVALID_CONFIGURATION', message, { cause })
}

/**
 * Keeps each index in Elasticsearch.
 *
 * ```ts
 * await createScout({ dataSource, driver: 'elasticsearch', drivers: { elasticsearch: elasticsearchEngine({ shards: 3 }) } })
 * ```
 */
export function elasticsearchEngine(options: ElasticsearchEngineOptions = {}): Driver {
  checkOptionNames('elasticsearchEngine', options, ['url', 'apiKey', 'client', 'customize', ...Object.keys(LEAST)])
  for (const [name, least] of Object.entries(LEAST)) {
    const value = options[name as keyof typeof LEAST]
    if (value !== undefined && !(Number.isInteger(value) && value >= least))
      throw invalid(`${name} is ${show(value)}. Give a whole number, ${least} or more.`)
  }
  const { shards, replicas, customize, timeout = 30_000, retries = 4 } = options
  const bodyOf = (index: IndexDefinition): IndexBody => {
    const body = indexBody(index, { number_of_shards: shards, number_of_replicas: replicas })
    customize?.(body, index)
    return body
  }
  return async ({ env }) => {
    const { client, secrets } = options.client ? { client: options.client, secrets: [] } : await connect(options, env)
    const close = async (): Promise<void> => (options.client ? undefined : client.close())
    return new ElasticsearchEngine(new Connection(client, secrets, { timeout, retries }), bodyOf, close)
  }
}

async function connect(
  options: ElasticsearchEngineOptions,
  env: EngineContext['env'],
): Promise<{ client: ElasticsearchClient; secrets: string[] }> {
  const listed = [options.url ?? env.ELASTICSEARCH_URL ?? '']
    .flat()
    .flatMap((urls) => urls.split(','))
    .map((url) => url.trim())
    .filter(Boolean)
  const nodes = (listed.length > 0 ? listed : ['http://127.0.0.1:9200']).map((url) => {
    const complete = url.includes('://') ? url : `http://${url}`
    // The URL is not shown, since it may hold a password.
    if (!/^https?:/i.test(complete) || !URL.canParse(complete))
      throw invalid('ELASTICSEARCH_URL is not an http or https URL. Write it as https://host:9200.')
    return new URL(complete)
  })
  const apiKey = (options.apiKey ?? env.ELASTICSEARCH_API_KEY)?.trim()
  let library: typeof import('@elastic/elasticsearch')
  try {
    library = await import('@elastic/elasticsearch')
  } catch (cause) {
    throw invalid('The elasticsearch driver needs its client. Run: npm install @elastic/elasticsearch', cause)
  }
  return {
    client: new library.Client({ nodes: nodes.map(({ href }) => href), ...(apiKey && { auth: { apiKey } }) }),
    secrets: [apiKey ?? '', ...nodes.map(({ password }) => password)].filter(Boolean),
  }
}
