import { type Driver, type IndexDefinition, invalidOption } from '@typeorm-scout/contract'
import { checkEngineOptions, DEFAULT_SCAN_LIMIT, loadClient, settingOf } from '@typeorm-scout/server-kit'
import { type AlgoliaClient, Connection, type Limits } from './connection.js'
import { AlgoliaEngine } from './engine.js'
import { type AlgoliaSettings, ownSettings, replicasOf } from './schema.js'

export interface AlgoliaEngineOptions extends Limits {
  /** The default is `ALGOLIA_APP_ID`. */
  readonly appId?: string | undefined
  /** A key that can write. The default is `ALGOLIA_SECRET`. */
  readonly apiKey?: string | undefined
  /** Signs the tokens of `searchToken()`. The default is `ALGOLIA_SEARCH_KEY`. */
  readonly searchKey?: string | undefined
  /** Your own result of `algoliasearch()`. */
  readonly client?: AlgoliaClient | undefined
  /** By the name of the entity, the orders to keep a replica for, such as `views desc`. Algolia bills its records again. */
  readonly replicas?: Readonly<Record<string, readonly string[]>> | undefined
  /** Changes an index's generated settings, in place. */
  readonly customize?: ((settings: AlgoliaSettings, index: IndexDefinition) => void) | undefined
  /** The most matches that Scout reads for a condition or an order that the service lacks. The default is 10,000. */
  readonly scanLimit?: number | undefined
}

const NAMES = ['appId', 'apiKey', 'searchKey', 'client', 'replicas', 'customize']

/**
 * Keeps each index in Algolia.
 *
 * ```ts
 * const algolia = algoliaEngine({ replicas: { Post: ['publishedAt desc'] } })
 * await createScout({ dataSource, driver: 'algolia', drivers: { algolia } })
 * ```
 */
export function algoliaEngine(options: AlgoliaEngineOptions = {}): Driver {
  checkEngineOptions('algoliaEngine', options, NAMES, { scanLimit: 1, taskTimeout: 1 })
  return async ({ env }) => {
    const apiKey = settingOf(options.apiKey, env, 'ALGOLIA_SECRET')
    const searchKey = settingOf(options.searchKey, env, 'ALGOLIA_SEARCH_KEY')
    const client = options.client ?? (await connect(settingOf(options.appId, env, 'ALGOLIA_APP_ID'), apiKey))
    return new AlgoliaEngine({
      connection: new Connection(client, [apiKey, searchKey], options),
      scanLimit: options.scanLimit ?? DEFAULT_SCAN_LIMIT,
      searchKey,
      replicasOf: (index) => replicasOf(index, options.replicas ?? {}),
      settingsOf(index): AlgoliaSettings {
        const settings = ownSettings(index)
        options.customize?.(settings, index)
        return settings
      },
    })
  }
}

async function connect(appId: string | undefined, apiKey: string | undefined): Promise<AlgoliaClient> {
  const { algoliasearch } = await loadClient('algolia', 'algoliasearch', () => import('algoliasearch'))
  if (appId === undefined || apiKey === undefined)
    throw invalidOption(
      'The algolia driver needs ALGOLIA_APP_ID and ALGOLIA_SECRET. Copy them from "API Keys" in the dashboard.',
    )
  // It becomes part of a host's name. It is not shown, since the two are easily swapped.
  if (!/^[a-z\d]{1,20}$/i.test(appId))
    throw invalidOption('ALGOLIA_APP_ID is not an application id, which is about ten letters and digits.')
  return algoliasearch(appId, apiKey)
}
