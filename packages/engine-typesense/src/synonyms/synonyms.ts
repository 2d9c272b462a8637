import { digest, type IndexDefinition } from '@typeorm-scout/contract'
import { ifFound, synonymTable } from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import type { Connection } from '../connection.js'
import { type Layout, WORD_SYMBOLS } from '../schema.js'

/** From this version on, synonyms are in sets that collections link to. */
export const SETS_SINCE = 30
const OWN = 'scout-'

/** Makes a collection's synonyms the index's, and leaves alone those that Scout did not make. */
export async function putSynonyms(connection: Connection, index: IndexDefinition, layout: Layout): Promise<void> {
  const items = synonymTable(index.rules, await loadLanguage(index.language)).map(([root, synonyms]) => ({
    id: `${OWN}${digest([root, synonyms], 16)}`,
    root,
    synonyms,
    symbols_to_index: WORD_SYMBOLS,
  }))
  const path = `/collections/${layout.name}`
  if (layout.version >= SETS_SINCE) {
    const linked = layout.synonym_sets ?? []
    const wanted = [...linked.filter((set) => set !== layout.name), ...(items.length > 0 ? [layout.name] : [])]
    if (items.length > 0) await connection.send('put', `/synonym_sets/${layout.name}`, { body: { items } })
    if (wanted.length !== linked.length) await connection.send('patch', path, { body: { synonym_sets: wanted } })
    // An upgrade moves a collection's synonyms into a set of this name, where Scout's old ones would stay for good.
    const migrated = `${layout.name}_synonyms_index`
    if (linked.includes(migrated)) await removeOwn(connection, `/synonym_sets/${migrated}`)
    return
  }
  const { synonyms } = await connection.send<{ synonyms: { id: string }[] }>('get', `${path}/synonyms`)
  const stale = new Set(synonyms.map(({ id }) => id).filter((id) => id.startsWith(OWN)))
  for (const { id, ...body } of items)
    if (!stale.delete(id)) await connection.send('put', `${path}/synonyms/${id}`, { body })
  for (const id of stale) await ifFound(connection.send('delete', `${path}/synonyms/${id}`))
}

async function removeOwn(connection: Connection, setPath: string): Promise<void> {
  const set = await ifFound(connection.send<{ items?: { id: string }[] }>('get', setPath))
  for (const { id } of set?.items ?? [])
    if (id.startsWith(OWN)) await ifFound(connection.send('delete', `${setPath}/items/${id}`))
}
