import type { Driver, IndexDefinition } from '@typeorm-scout/contract'
import {
  checkEngineOptions,
  DEFAULT_SCAN_LIMIT,
  type Json,
  loadClient,
  serverUrl,
  settingOf,
} from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import { Connection, type Limits, type MeilisearchClient } from './connection.js'
import { MeilisearchEngine } from './engine.js'
import { type MeilisearchSettings, ownSettings, serverSettings } from './schema.js'
import { tokenSigner } from './token.js'

export interface MeilisearchEngineOptions extends Limits {
  /** The default is `MEILISEARCH_HOST`, and then `http://127.0.0.1:7700`. */
  readonly host?: string | undefined
  /** The default is `MEILISEARCH_KEY`. */
  readonly apiKey?: string | undefined
  /** Signs the tokens of `searchToken()`. The default is `MEILISEARCH_SEARCH_KEY`. */
  readonly searchKey?: string | undefined
  /** Your own `Meilisearch` client. */
  readonly client?: MeilisearchClient | undefined
  /** Changes an index's generated settings, in place. */
  readonly customize?: ((settings: MeilisearchSettings, index: IndexDefinition) => void) | undefined
  /** The most matches that Scout reads for a condition or an order that the server lacks. The default is 10,000. */
  readonly scanLimit?: number | undefined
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
    const connection = new Connection(client, [apiKey, searchKey, url.password], options)
    return new MeilisearchEngine({
      connection,
      scanLimit: options.scanLimit ?? DEFAULT_SCAN_LIMIT,
      sign: tokenSigner(connection, searchKey),
      async settingsOf(index): Promise<Json> {
        const settings = ownSettings(index, await loadLanguage(index.language), connection.timeout)
        options.customize?.(settings, index)
        return serverSettings(index, settings)
      },
    })
  }
}

async function connect({ href }: URL, apiKey: string | undefined): Promise<MeilisearchClient> {
  const { Meilisearch } = await loadClient('meilisearch', 'meilisearch', () => import('meilisearch'))
  return new Meilisearch({ host: href, ...(apiKey && { apiKey }) })
}
