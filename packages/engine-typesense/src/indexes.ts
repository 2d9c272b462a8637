// An index's name is an alias of one of two collections, and its replacement is the other. So a swap
// is one request, and a process that dies at any point leaves nothing that the next cannot find.

import { type IndexDefinition, isReplacement } from '@typeorm-scout/contract'
import { foreignIndex, type Indexes, ifFound, plainName, Refusal } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { type Entities, overridesOf } from './overrides/overrides.js'
import { collectionSchema, type Layout } from './schema.js'
import { putSynonyms, SETS_SINCE } from './synonyms/synonyms.js'

/** The collection that is an index's, or would be, and whether its alias leads there. */
async function slotOf(connection: Connection, index: IndexDefinition): Promise<{ name: string; isAliased: boolean }> {
  const alias = plainName(index.liveName)
  const reply = await ifFound(connection.send<{ collection_name: string }>('get', `/aliases/${alias}`))
  const [a, b] = [`${alias}--a`, `${alias}--b`]
  const [live, spare] = reply?.collection_name === b ? [b, a] : [a, b]
  const name = isReplacement(index) ? spare : live
  return { name, isAliased: reply?.collection_name === name }
}

/** The name under which the server reads and writes an index. */
export async function nameOf(connection: Connection, index: IndexDefinition): Promise<string> {
  return isReplacement(index) ? (await slotOf(connection, index)).name : plainName(index.name)
}

/** A key that is limited to the index's own names goes on working, without a mark. */
function ifAllowed<T>(reply: Promise<T>): Promise<T | undefined> {
  return reply.catch((error: unknown) =>
    error instanceof Refusal && error.status === 401 ? undefined : Promise.reject(error),
  )
}

export function indexesOn(connection: Connection, entities: Entities | undefined): Indexes<Layout> {
  const read = (name: string, signal?: AbortSignal): Promise<Omit<Layout, 'version'> | undefined> =>
    ifFound(connection.send('get', `/collections/${name}`, { signal }))
  const aliasPath = ({ name }: IndexDefinition): string => `/aliases/${plainName(name)}`
  const point = (index: IndexDefinition, collection: string): Promise<unknown> =>
    connection.send('put', aliasPath(index), { body: { collection_name: collection } })
  // Before 26 a collection has no place for notes. An alias may name a collection that does not exist.
  const markPath = ({ liveName }: IndexDefinition): string => `/aliases/${plainName(liveName)}--owner`

  return {
    async markOf(index, signal) {
      const found = await read(plainName(index.liveName), signal)
      if (!found || !/--[ab]$/.test(found.name)) return undefined
      const reply = ifFound(connection.send<{ collection_name: string }>('get', markPath(index), { signal }))
      return ifAllowed(reply.then((alias) => alias?.collection_name ?? null))
    },
    async mark(index, mark) {
      await ifAllowed(connection.send('put', markPath(index), { body: { collection_name: mark } }))
    },
    async layoutOf(index, signal) {
      const layout = await read(await nameOf(connection, index), signal)
      if (layout && !/--[ab]$/.test(layout.name)) throw foreignIndex('Typesense', index)
      return layout && { ...layout, version: await connection.version(signal) }
    },
    async find(index) {
      const { name, isAliased } = await slotOf(connection, index)
      const found = await read(isReplacement(index) ? name : plainName(index.name))
      // The collection is listed in any state, since a process may have died before it made the alias.
      const parts = [`/collections/${name}`, ...(isAliased ? [aliasPath(index), markPath(index)] : [])]
      return { state: !found ? 'missing' : found.name === name ? 'ready' : 'foreign', parts }
    },
    async create(index) {
      const { name } = await slotOf(connection, index)
      const version = await connection.version()
      const body = collectionSchema(name, index, overridesOf(entities, index), version)
      try {
        await connection.send('post', '/collections', { body })
      } catch (error) {
        // Another process was quicker.
        if (!(error instanceof Refusal && error.status === 409)) throw error
      }
      if (index.rules.synonyms.length > 0) await putSynonyms(connection, index, { name, version, fields: [] })
      if (!isReplacement(index)) await point(index, name)
    },
    configure: (index, layout) => putSynonyms(connection, index, layout),
    async swap(index, _, layout) {
      const { name } = await slotOf(connection, index)
      await point(index, layout.name)
      return [`/collections/${name}`]
    },
    async drop(path) {
      const [, kind, name] = path.split('/')
      const deletion = ifFound(connection.send('delete', path))
      const dropped = await (path.endsWith('--owner') ? ifAllowed(deletion) : deletion)
      if (dropped && kind === 'collections' && (await connection.version()) >= SETS_SINCE)
        await ifFound(connection.send('delete', `/synonym_sets/${name}`))
    },
  }
}
