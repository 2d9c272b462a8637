import { randomBytes } from 'node:crypto'
import { type IndexDefinition, messageOf, missingIndex } from '@typeorm-scout/contract'
import { type Indexes, ifFound, type Json } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { aliasOf, type IndexBody, indexBody, type Layout } from './schema.js'

export interface IndexOptions {
  /** For each new index. Unset, they are the server's defaults. */
  readonly shards?: number | undefined
  readonly replicas?: number | undefined
  /** Changes the generated settings and mappings of a new index, in place. */
  readonly customize?: ((body: IndexBody, index: IndexDefinition) => void) | undefined
}

interface Mapping {
  readonly subobjects?: boolean
  readonly _meta?: { readonly scout?: Layout; readonly scoutOwner?: string }
}

/** Each of Scout's names is an alias of an index with a random name, so that a rebuild can swap in one step. */
export function indexesOn(connection: Connection, { shards, replicas, customize }: IndexOptions): Indexes<Layout> {
  /** The indexes behind an alias. A plain index of that name is not Scout's, and is never touched. */
  async function behind({ name }: IndexDefinition): Promise<string[]> {
    const indexes = connection.send<object>({ method: 'GET', path: `/_alias/${aliasOf(name)}` })
    return Object.keys((await ifFound(indexes)) ?? {})
  }

  async function mappingOf({ name }: IndexDefinition, signal?: AbortSignal): Promise<Mapping | undefined> {
    const read = (): Promise<Record<string, { mappings?: Mapping }> | undefined> =>
      ifFound(connection.send({ method: 'GET', path: `/${aliasOf(name)}/_mapping` }, signal))
    // A swap deletes the index that the alias led to a moment ago.
    const reply = (await read()) ?? (await read())
    return reply && (Object.values(reply)[0]?.mappings ?? {})
  }

  return {
    async layoutOf(index, signal) {
      const mapping = await mappingOf(index, signal)
      return mapping && (mapping._meta?.scout ?? [])
    },
    async markOf(index, signal) {
      const meta = (await mappingOf(index, signal))?._meta
      return meta?.scout && (meta.scoutOwner ?? null)
    },
    async mark(index, mark) {
      const { _meta, subobjects } = (await mappingOf(index)) ?? {}
      // The server replaces all of "_meta", and takes a missing "subobjects" for a change of it.
      const body = { subobjects, _meta: { ..._meta, scoutOwner: mark } }
      if (_meta?.scout) await connection.send({ method: 'PUT', path: `/${aliasOf(index.name)}/_mapping`, body })
    },
    async find(index) {
      const parts = await behind(index)
      return { state: parts.length > 0 ? 'ready' : 'missing', parts }
    },
    async create(index) {
      const body = indexBody(index, { number_of_shards: shards, number_of_replicas: replicas })
      customize?.(body, index)
      connection.product.checkIndex?.(index.entity, body)
      // An alias has one write index, so of two processes that create it at once, one is refused.
      const aliases = { [aliasOf(index.name)]: { is_write_index: true } }
      const path = `/${aliasOf(index.liveName)}--${randomBytes(5).toString('hex')}`
      const put = (mappings: Json): Promise<unknown> =>
        connection.send({ method: 'PUT', path, body: { ...body, mappings, aliases } })
      try {
        await put(body.mappings).catch((error: unknown) => {
          // Serverless refuses to leave vectors out of "_source", which only saves space.
          if (!index.vectors || !/\[excludes] is not allowed in source/.test(messageOf(error))) throw error
          return put({ ...body.mappings, _source: undefined })
        })
      } catch (error) {
        if ((await behind(index)).length === 0) throw error
      }
    },
    async swap(index, replacement) {
      const [next] = await behind(replacement)
      if (!next) throw missingIndex(replacement.name)
      await connection.send({ method: 'POST', path: `/${next}/_refresh` })
      const actions = [
        ...(await behind(index)).map((old) => ({ remove_index: { index: old } })),
        { remove: { index: next, alias: aliasOf(replacement.name) } },
        { add: { index: next, alias: aliasOf(index.name), is_write_index: true } },
      ]
      await connection.send({ method: 'POST', path: '/_aliases', body: { actions } })
      return []
    },
    drop: (name) => connection.send({ method: 'DELETE', path: `/${name}`, querystring: { ignore_unavailable: true } }),
  }
}
