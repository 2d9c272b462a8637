import { randomBytes } from 'node:crypto'
import {
  type Capabilities,
  COMMON_CAPABILITIES,
  type IndexDefinition,
  missingIndex,
  type NearestRequest,
  type Neighbour,
  type RejectedDocument,
  RejectedDocumentsError,
  requestForAll,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type StoringEngine,
} from '@typeorm-scout/contract'
import { batchesOf, ifFound, isNotFound, isPassing, Layouts, spaceAmong } from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import { type Connection, describeError, type ServerError } from './connection.js'
import { deleting, indexing, type Operation } from './documents.js'
import type { Reply } from './request.js'
import { aliasOf, type IndexBody, type Layout, lackingIn } from './schema.js'
import { search, WHOLE } from './searcher.js'
import { MOST_NEIGHBOURS, nearestBody, neighboursOf } from './vectors.js'

interface BulkReply {
  readonly items: readonly Readonly<Record<string, { readonly status: number; readonly error?: ServerError }>>[]
}

type Mappings = Record<string, { mappings?: { _meta?: { scout?: Layout } } }>

const BULK_BYTES = 5 * 1024 * 1024

/** Each of Scout's names is an alias of an index with a random name, so that a rebuild can swap in one step. */
export class ElasticsearchEngine implements StoringEngine {
  readonly storage = 'external'
  readonly capabilities: Capabilities = {
    ...COMMON_CAPABILITIES,
    querySynonyms: true,
    otherIndexes: true,
    nativeOptions: true,
    vectors: MOST_NEIGHBOURS,
  }
  readonly close: () => Promise<void>
  readonly #connection: Connection
  readonly #bodyOf: (index: IndexDefinition) => IndexBody
  readonly #layouts = new Layouts<Layout>(async ({ name }, signal) => {
    const reply = await this.#connection.send<Mappings>({ method: 'GET', path: `/${aliasOf(name)}/_mapping` }, signal)
    return Object.values(reply)[0]?.mappings?._meta?.scout ?? []
  })

  constructor(connection: Connection, bodyOf: (index: IndexDefinition) => IndexBody, close: () => Promise<void>) {
    this.#connection = connection
    this.#bodyOf = bodyOf
    this.close = close
  }

  search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult> {
    return this.#reading(index, async () => {
      await this.#layouts.fitting(index, (layout) => lackingIn(layout, index, request), signal)
      return search((call) => this.#connection.send(call, signal), index, request)
    })
  }

  nearest(index: IndexDefinition, request: NearestRequest, signal?: AbortSignal): Promise<Neighbour[]> {
    const space = index.vectors
    return this.#reading(index, async () => {
      if (!space) return []
      await this.#layouts.fitting(
        index,
        (layout) => lackingIn(layout, index, { ...requestForAll(index), filter: request.filter }),
        signal,
      )
      const call = { path: `/${aliasOf(index.name)}/_search`, querystring: WHOLE, body: nearestBody(space, request) }
      return neighboursOf(space, await this.#connection.send<Reply>({ method: 'POST', ...call }, signal))
    })
  }

  spaceOf(index: IndexDefinition): Promise<string | undefined> {
    return this.#reading(index, async () => spaceAmong(await this.#layouts.fresh(index)))
  }

  async #reading<T>(index: IndexDefinition, attempt: () => Promise<T>): Promise<T> {
    try {
      // A swap deletes the index that the alias led to a moment ago.
      return await attempt().catch((error: unknown) => (isNotFound(error) ? attempt() : Promise.reject(error)))
    } catch (error) {
      throw isNotFound(error) ? missingIndex(index.name) : error
    }
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    const language = await loadLanguage(index.language)
    await this.#write(
      index,
      documents.map((document) => indexing(index, language, document)),
    )
  }

  remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    return this.#write(index, keys.map(deleting))
  }

  async createIndex(index: IndexDefinition): Promise<void> {
    if ((await this.#behind(index)).length > 0) return
    // An alias has one write index, so of two processes that create it at once, one is refused.
    const body = { ...this.#bodyOf(index), aliases: { [aliasOf(index.name)]: { is_write_index: true } } }
    try {
      await this.#connection.send({
        method: 'PUT',
        path: `/${aliasOf(index.liveName)}--${randomBytes(5).toString('hex')}`,
        body,
      })
    } catch (error) {
      if ((await this.#behind(index)).length === 0) throw error
    }
  }

  async deleteIndex(index: IndexDefinition): Promise<void> {
    for (const name of await this.#behind(index)) {
      await this.#connection.send({ method: 'DELETE', path: `/${name}`, querystring: { ignore_unavailable: true } })
    }
  }

  async replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const [next] = await this.#behind(replacement)
    if (!next) throw missingIndex(replacement.name)
    await this.#connection.send({ method: 'POST', path: `/${next}/_refresh` })
    const actions = [
      ...(await this.#behind(index)).map((old) => ({ remove_index: { index: old } })),
      { remove: { index: next, alias: aliasOf(replacement.name) } },
      { add: { index: next, alias: aliasOf(index.name), is_write_index: true } },
    ]
    await this.#connection.send({ method: 'POST', path: '/_aliases', body: { actions } })
    this.#layouts.forget(index)
  }

  /** The indexes behind an alias. A plain index of that name is not Scout's, and is never touched. */
  async #behind({ name }: IndexDefinition): Promise<string[]> {
    const indexes = this.#connection.send<object>({ method: 'GET', path: `/_alias/${aliasOf(name)}` })
    return Object.keys((await ifFound(indexes)) ?? {})
  }

  async #write(index: IndexDefinition, operations: readonly Operation[]): Promise<void> {
    const rejected: RejectedDocument[] = []
    for (const bulk of batchesOf(operations, BULK_BYTES, ({ lines }) => lines)) {
      let waiting = bulk
      for (let failures = 1; waiting.length > 0; failures++) {
        const failed = await this.#bulk(index, waiting)
        const passing = failed.filter(({ status }) => isPassing(status))
        rejected.push(...failed.filter(({ status }) => status === 400).map(({ key, reason }) => ({ key, reason })))
        if (failed.some(({ status }) => status === 404)) throw missingIndex(index.name)
        // A blocked index, or a cluster that stays unwell, is no fault of the documents.
        const fatal =
          failed.find(({ status }) => status !== 400 && !isPassing(status)) ??
          (passing[0] && !(await this.#connection.backOff(failures)) ? passing[0] : undefined)
        if (fatal) throw this.#connection.refusal({ status: fatal.status, said: fatal.reason })
        waiting = passing
      }
    }
    if (rejected.length > 0) throw new RejectedDocumentsError(index.entity, rejected)
  }

  /** Gives the operations that failed. */
  async #bulk(
    { name, liveName }: IndexDefinition,
    operations: readonly Operation[],
  ): Promise<(Operation & { status: number; reason: string })[]> {
    const { items } = await this.#connection.send<BulkReply>({
      method: 'POST',
      path: `/${aliasOf(name)}/_bulk`,
      // require_alias keeps the server from making up an index. Nobody searches a replacement before its swap.
      querystring: { require_alias: true, refresh: name === liveName, filter_path: 'items.*.status,items.*.error' },
      bulkBody: operations.map(({ lines }) => lines).join(''),
    })
    return operations.flatMap((operation, place) => {
      const [item] = Object.values(items[place] ?? {})
      return item && !item.error
        ? []
        : { ...operation, status: item?.status ?? 500, reason: describeError(item?.error) }
    })
  }
}
