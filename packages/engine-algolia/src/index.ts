import { type Driver, invalidOption } from '@typeorm-scout/contract'
import { checkEngineOptions, loadClient, type ScanOptions, settingOf, type TaskLimits } from '@typeorm-scout/server-kit'
import { type AlgoliaClient, Connection } from './connection.js'
import { engineOn } from './engine.js'
import type { ReplicaOrders } from './replicas/replicas.js'
import type { Customize } from './schema.js'

export interface AlgoliaEngineOptions extends TaskLimits, ScanOptions {
  /** The default is `ALGOLIA_APP_ID`. */
  readonly appId?: string | undefined
  /** A key that can write. The default is `ALGOLIA_SECRET`. */
  readonly apiKey?: string | undefined
  /** Signs the tokens of `searchToken()`. The default is `ALGOLIA_SEARCH_KEY`. */
  readonly searchKey?: string | undefined
  /** Your own result of `algoliasearch()`. */
  readonly client?: AlgoliaClient | undefined
  /** By the name of the entity, the orders to keep a replica for, such as `views desc`. Algolia bills its records again. */
  readonly replicas?: ReplicaOrders | undefined
  /** Changes an index's generated settings, in place. */
  readonly customize?: Customize | undefined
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
    return engineOn(new Connection(client, [apiKey, searchKey], options), searchKey, options)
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
