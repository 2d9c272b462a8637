import { type Driver, type EngineContext, invalidOption } from '@typeorm-scout/contract'
import {
  type CallLimits,
  checkEngineOptions,
  DEFAULT_TIMEOUT,
  itemsOf,
  loadClient,
  type ScanOptions,
  serverUrl,
  settingOf,
} from '@typeorm-scout/server-kit'
import { Connection, type TypesenseClient } from './connection.js'
import { engineOn } from './engine.js'
import { checkEntities, type Entities } from './overrides/overrides.js'

export interface TypesenseEngineOptions extends CallLimits, ScanOptions {
  /** URLs. The default is made of `TYPESENSE_HOST`, which may have commas, `TYPESENSE_PORT`, `TYPESENSE_PROTOCOL` and `TYPESENSE_PATH`. */
  readonly nodes?: string | readonly string[] | undefined
  /** A URL that is tried before the nodes, such as Typesense Cloud's load-balanced one. */
  readonly nearestNode?: string | undefined
  /** The default is `TYPESENSE_API_KEY`. */
  readonly apiKey?: string | undefined
  /** Signs the tokens of `searchToken()`. The default is `TYPESENSE_SEARCH_KEY`. */
  readonly searchKey?: string | undefined
  /** Your own `Client`. */
  readonly client?: TypesenseClient | undefined
  /** Schema overrides and search parameters, by the name of the entity. */
  readonly entities?: Entities | undefined
}

const NAMES = ['nodes', 'nearestNode', 'apiKey', 'searchKey', 'client', 'entities']

/**
 * Keeps each index in Typesense.
 *
 * ```ts
 * const typesense = typesenseEngine({ entities: { Product: { fields: { sku: { infix: true } } } } })
 * await createScout({ dataSource, driver: 'typesense', drivers: { typesense } })
 * ```
 */
export function typesenseEngine(options: TypesenseEngineOptions = {}): Driver {
  checkEngineOptions('typesenseEngine', options, NAMES, { scanLimit: 1 })
  checkEntities(options.entities)
  return async ({ env }) => {
    const apiKey = settingOf(options.apiKey, env, 'TYPESENSE_API_KEY')
    const searchKey = settingOf(options.searchKey, env, 'TYPESENSE_SEARCH_KEY')
    const client = options.client ?? (await connect(options, env, apiKey))
    return engineOn(new Connection(client, [apiKey, searchKey], options), searchKey, options)
  }
}

/** A host gets the parts that it does not have itself from the environment. */
function nodeOf(host: string, env: EngineContext['env']): { url: string } {
  const part = (name: string): string | undefined => settingOf(undefined, env, `TYPESENSE_${name}`)
  const isUrl = host.includes('://')
  const url = serverUrl(
    isUrl ? host : `${part('PROTOCOL')?.replace(/:\/*$/, '') ?? 'http'}://${host}`,
    'TYPESENSE_HOST',
    8108,
  )
  const port = part('PORT') ?? (isUrl || url.protocol === 'https:' ? '' : '8108')
  if (!/^\d{0,5}$/.test(port) || Number(port) > 65_535)
    throw invalidOption(`TYPESENSE_PORT is "${port}". Give a port number, such as 8108.`)
  if (!/:\d+(\/|$)/.test(host)) url.port = port
  if (url.pathname === '/') url.pathname = part('PATH') ?? ''
  return { url: url.href.replace(/\/+$/, '') }
}

async function connect(
  { nodes, nearestNode, timeout = DEFAULT_TIMEOUT }: TypesenseEngineOptions,
  env: EngineContext['env'],
  apiKey: string | undefined,
): Promise<TypesenseClient> {
  const { Client } = await loadClient('typesense', 'typesense', () => import('typesense'))
  if (apiKey === undefined)
    throw invalidOption(
      'The typesense driver needs a key. Set TYPESENSE_API_KEY to the one that the server was started with.',
    )
  const hosts = itemsOf(nodes ?? env.TYPESENSE_HOST)
  const quiet = (): void => undefined
  return new Client({
    apiKey,
    nodes: (hosts.length > 0 ? hosts : ['127.0.0.1']).map((host) => nodeOf(host, env)),
    ...(nearestNode && { nearestNode: nodeOf(nearestNode.trim(), env) }),
    // The client must notice a node that hangs before Scout does, to avoid it afterwards.
    connectionTimeoutSeconds: (0.95 * timeout) / 1000,
    numRetries: 0,
    logger: { setLevel: quiet, trace: quiet, debug: quiet, info: quiet, warn: quiet, error: quiet } as never,
  })
}
