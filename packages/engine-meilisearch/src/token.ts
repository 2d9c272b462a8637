import { invalidOption } from '@typeorm-scout/contract'
import { ifFound, loadClient, missingSearchKey } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'

type TokenSigner = (index: string, filter: readonly string[], expiresAt: Date) => Promise<string>

/** A tenant token names its key by a uid, which the server is asked for once. */
export function tokenSigner(connection: Connection, apiKey: string | undefined): TokenSigner {
  let apiKeyUid: string | undefined
  return async (index, filter, expiresAt) => {
    if (apiKey === undefined) throw missingSearchKey('meilisearch', 'MEILISEARCH_SEARCH_KEY')
    apiKeyUid ??= await uidOf(connection, apiKey)
    const { generateTenantToken } = await loadClient('meilisearch', 'meilisearch', () => import('meilisearch/token'))
    const searchRules = { [index]: filter.length > 0 ? { filter: [...filter] } : {} }
    return generateTenantToken({ apiKey, apiKeyUid, searchRules, expiresAt })
  }
}

async function uidOf(connection: Connection, apiKey: string): Promise<string> {
  // The list is read, since a key in a URL would end up in logs.
  const keys = connection.send<{ results: { key: string; uid: string }[] }>('get', 'keys?limit=10000')
  const uid = (await ifFound(keys))?.results.find(({ key }) => key === apiKey)?.uid
  if (uid !== undefined) return uid
  throw invalidOption(
    'Meilisearch has no such key as MEILISEARCH_SEARCH_KEY. Use its "Default Search API Key", or another that can search.',
  )
}
