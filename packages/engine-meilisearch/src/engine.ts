import {
  type Capabilities,
  chunksOf,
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
  type SearchToken,
  type StoringEngine,
} from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import {
  batchesOf,
  foreignIndex,
  ifFound,
  type Json,
  Layouts,
  nearestOnServer,
  plainName,
  Refusal,
  type Server,
  type ServerLimits,
  searchServer,
  serverFilters,
  spaceAmong,
} from '@typeorm-scout/server-kit'
import { loadLanguage } from '@typeorm-scout/text'
import { type Connection, FailedTask } from './connection.js'
import { idOf, recordOf } from './documents.js'
import { canFilter, compileFilter } from './filter.js'
import { canSort, nearestCall, neighboursOf, type Reply, resultOf, searchCall } from './request.js'
import { ID, isConfigured, type Layout, lackingIn } from './schema.js'
import type { TokenSigner } from './token.js'

/** Well under the server's default of 100 MB. */
const BATCH_BYTES = 10 * 1024 * 1024
/** The server ignores a query's later words. */
const MOST_WORDS = 10
/** The server looks through more of its trees the more neighbours it is asked for. Asked for ten, it misses some. */
const LEAST_NEIGHBOURS = 100

export interface EngineParts {
  readonly connection: Connection
  readonly scanLimit: number
  readonly sign: TokenSigner
  settingsOf(index: IndexDefinition): Promise<Json>
}

function pathOf({ name }: IndexDefinition): string {
  return `indexes/${plainName(name)}`
}

export class MeilisearchEngine implements StoringEngine {
  readonly storage = 'external'
  readonly capabilities: Capabilities = {
    typos: true,
    phrases: true,
    facets: true,
    geo: true,
    substrings: true,
    textRanges: true,
    keyFilter: 100_000,
    otherIndexes: true,
    nativeOptions: true,
    searchTokens: true,
    vectors: 10_000,
  }
  readonly #parts: EngineParts
  readonly #connection: Connection
  readonly #layouts = new Layouts<Layout>(async (index, signal) => {
    const layout = await ifFound(
      this.#connection.send<Layout>('get', `${pathOf(index)}/settings`, undefined, { signal }),
    )
    if (layout && isConfigured(layout)) return layout
    throw missingIndex(index.name)
  })

  constructor(parts: EngineParts) {
    this.#parts = parts
    this.#connection = parts.connection
  }

  async search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult> {
    const layout = await this.#layouts.fitting(index, (known) => lackingIn(known, index, request), signal)
    try {
      return await searchServer(this.#server(index, layout, signal), request)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      if (error.reason === 'index_not_found') throw missingIndex(index.name)
      // An index that has never had a document knows no attribute to search.
      if (error.reason !== 'invalid_search_attributes_to_search_on') throw error
      const all = await this.search(
        index,
        { ...requestForAll(index), limit: 0, facets: request.facets, needsTotal: true },
        signal,
      )
      if (all.total > 0) throw error
      return all
    }
  }

  async nearest(index: IndexDefinition, request: NearestRequest, signal?: AbortSignal): Promise<Neighbour[]> {
    const used = { ...requestForAll(index), filter: request.filter }
    const layout = await this.#layouts.fitting(index, (known) => lackingIn(known, index, used), signal)
    const asked = await nearestOnServer(this.#server(index, layout, signal), request)
    if (!asked || !index.vectors) return []
    const { path, body } = nearestCall(index, layout, index.vectors, request.vector, {
      ...asked,
      limit: Math.max(asked.limit, LEAST_NEIGHBOURS),
    })
    try {
      return neighboursOf(await this.#connection.send<Reply>('post', path, body, { signal })).slice(0, asked.limit)
    } catch (error) {
      throw error instanceof Refusal && error.reason === 'index_not_found' ? missingIndex(index.name) : error
    }
  }

  async spaceOf(index: IndexDefinition): Promise<string | undefined> {
    return spaceAmong(Object.keys((await this.#layouts.fresh(index)).embedders ?? {}))
  }

  async searchToken(
    index: IndexDefinition,
    filter: Filter | undefined,
    expiresAt: Date,
  ): Promise<Omit<SearchToken, 'expiresAt'>> {
    const uid = plainName(index.name)
    const filters = serverFilters(this.#limits(index), filter).map((part) => compileFilter(index, part))
    const token = await this.#parts.sign(uid, filters, expiresAt)
    return { token, index: uid, parameters: { matchingStrategy: 'all' } }
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    const language = await loadLanguage(index.language)
    const records = documents.map((document) => recordOf(index, language, document))
    const rejected = records.filter((record) => 'reason' in record)
    // The server would make up an index that is missing.
    await this.#layouts.fresh(index)
    const fit = records.filter((record) => 'json' in record)
    for (const batch of batchesOf(fit, BATCH_BYTES, ({ json }) => json))
      rejected.push(...(await this.#add(index, batch)))
    if (rejected.length > 0) throw new RejectedDocumentsError(index.entity, rejected)
  }

  async remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    await this.#layouts.fresh(index)
    for (const ids of chunksOf(keys.map(idOf), 50_000))
      await this.#connection.perform('post', `${pathOf(index)}/documents/delete-batch`, ids)
  }

  async createIndex(index: IndexDefinition): Promise<void> {
    const body = { uid: plainName(index.name), primaryKey: ID }
    if ((await this.#owner(index)) === 'nobody')
      await this.#connection.perform('post', 'indexes', body, { tolerated: 'index_already_exists' })
    if ((await this.#owner(index)) === 'another') throw foreignIndex('Meilisearch', body.uid)
    if (!isConfigured(await this.#connection.send<Layout>('get', `${pathOf(index)}/settings`)))
      await this.#configure(index)
  }

  async updateSettings(index: IndexDefinition): Promise<void> {
    await this.#layouts.fresh(index)
    await this.#configure(index)
  }

  async deleteIndex(index: IndexDefinition): Promise<void> {
    this.#layouts.forget(index)
    if ((await this.#owner(index)) === 'scout')
      await this.#connection.perform('delete', pathOf(index), undefined, { tolerated: 'index_not_found' })
  }

  async replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    await this.#layouts.fresh(replacement)
    await this.createIndex(index)
    const indexes = [index, replacement].map(({ name }) => plainName(name))
    // A second swap would undo the first.
    await this.#connection.perform('post', 'swap-indexes', [{ indexes }], { once: true })
    this.#layouts.forget(index)
    await this.deleteIndex(replacement)
  }

  #server(index: IndexDefinition, layout: Layout, signal: AbortSignal | undefined): Server {
    const search: Server['search'] = async (asked) => {
      const { path, body } = searchCall(index, layout, asked)
      return resultOf(index, layout, asked, await this.#connection.send<Reply>('post', path, body, { signal }))
    }
    return { ...this.#limits(index), search }
  }

  #limits(index: IndexDefinition): ServerLimits {
    return {
      name: 'Meilisearch',
      index,
      scanLimit: this.#parts.scanLimit,
      wordsThatFit: () => MOST_WORDS,
      canFilter: (filter) => canFilter(index, filter),
      canSort: (sort) => canSort(index, sort),
    }
  }

  async #owner(index: IndexDefinition): Promise<'nobody' | 'scout' | 'another'> {
    const found = await ifFound(this.#connection.send<{ primaryKey: string | null }>('get', pathOf(index)))
    return !found ? 'nobody' : found.primaryKey === ID ? 'scout' : 'another'
  }

  async #configure(index: IndexDefinition): Promise<void> {
    await this.#connection.perform('patch', `${pathOf(index)}/settings`, await this.#parts.settingsOf(index))
    this.#layouts.forget(index)
  }

  /** One bad document fails its whole task, so such a batch is halved until that one is found. */
  async #add(index: IndexDefinition, batch: readonly { key: string; json: string }[]): Promise<RejectedDocument[]> {
    try {
      const body = `[${batch.map(({ json }) => json).join(',')}]`
      await this.#connection.perform('post', `${pathOf(index)}/documents?primaryKey=${ID}`, body)
      return []
    } catch (error) {
      if (!(error instanceof FailedTask && /document|vectors/.test(error.reason ?? ''))) throw error
      if (batch.length === 1) return batch.map(({ key }) => ({ key, reason: error.message }))
      const halves = chunksOf(batch, Math.ceil(batch.length / 2))
      return [...(await this.#add(index, halves[0] ?? [])), ...(await this.#add(index, halves[1] ?? []))]
    }
  }
}
