import type { Driver } from '@typeorm-scout/contract'
import {
  checkEngineOptions,
  loadClient,
  type ScanOptions,
  serverUrl,
  settingOf,
  type TaskLimits,
} from '@typeorm-scout/server-kit'
import { Connection, type MeilisearchClient } from './connection.js'
import { engineOn } from './engine.js'
import type { Customize } from './schema.js'

export interface MeilisearchEngineOptions extends TaskLimits, ScanOptions {
  /** The default is `MEILISEARCH_HOST`, and then `http://127.0.0.1:7700`. */
  readonly host?: string | undefined
  /** The default is `MEILISEARCH_KEY`. */
  readonly apiKey?: string | undefined
  /** Signs the tokens of `searchToken()`. The default is `MEILISEARCH_SEARCH_KEY`. */
  readonly searchKey?: string | undefined
  /** Your own `Meilisearch` client. */
  readonly client?: MeilisearchClient | undefined
  /** Changes an index's generated settings, in place. */
  readonly customize?: Customize | undefined
}

/**
 * Keeps each index in Meilisearch.
 *
 * ```ts
 * const meilisearch = meilisearchEngine({ customize: (settings) => settings.rankingRules.push('views:desc') })
 * await createScout({ dataSource, driver: 'meilisearch', drivers: { meilisearch } })
 * ```
 */
export function meilisearchEngine(options: MeilisearchEngineOptions = {}): Driver {
  checkEngineOptions('meilisearchEngine', options, ['host', 'apiKey', 'searchKey', 'client', 'customize'], {
    scanLimit: 1,
    taskTimeout: 1,
  })
  return async ({ env }) => {
    const apiKey = settingOf(options.apiKey, env, 'MEILISEARCH_KEY')
    const searchKey = settingOf(options.searchKey, env, 'MEILISEARCH_SEARCH_KEY')
    const url = serverUrl(
      settingOf(options.host, env, 'MEILISEARCH_HOST') ?? '127.0.0.1:7700',
      'MEILISEARCH_HOST',
      7700,
    )
    const client = options.client ?? (await connect(url, apiKey))
    return engineOn(new Connection(client, [apiKey, searchKey, url.password], options), searchKey, options)
  }
}

async function connect({ href }: URL, apiKey: string | undefined): Promise<MeilisearchClient> {
  const { Meilisearch } = await loadClient('meilisearch', 'meilisearch', () => import('meilisearch'))
  return new Meilisearch({ host: href, ...(apiKey && { apiKey }) })
}
