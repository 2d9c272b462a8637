import {
  type Capabilities,
  COMMON_CAPABILITIES,
  chunksOf,
  type IndexDefinition,
  missingIndex,
  type RejectedDocument,
  RejectedDocumentsError,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type SearchToken,
  type StoringEngine,
} from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import {
  batchesOf,
  isNotFound,
  type Json,
  Layouts,
  missingSearchKey,
  plainName,
  Refusal,
  type Server,
  type ServerLimits,
  searchServer,
  serverFilters,
  verbatimPlan,
} from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { idOf, recordOf } from './documents.js'
import { canFilter, compileFilter, filterText, MOST_KEYS } from './filter.js'
import { type Customization, Indexes } from './indexes.js'
import { isCircle, sortedIndex, wordsThatFit } from './request.js'
import { type Layout, lackingIn, replicaName } from './schema.js'
import { search } from './searcher.js'

/** What Algolia recommends. */
const BATCH_BYTES = 10_000_000
const DELETED_AT_ONCE = 10_000

export interface EngineParts extends Customization {
  readonly connection: Connection
  readonly scanLimit: number
  readonly searchKey: string | undefined
}

interface Entry {
  readonly key: string
  readonly body: Json
}

export class AlgoliaEngine implements StoringEngine {
  readonly storage = 'external'
  readonly capabilities: Capabilities = {
    ...COMMON_CAPABILITIES,
    queryWeights: false,
    booleanMode: false,
    textRanges: false,
    keyFilter: MOST_KEYS,
    otherIndexes: true,
    nativeOptions: true,
    searchTokens: true,
  }
  readonly #parts: EngineParts
  readonly #connection: Connection
  readonly #indexes: Indexes
  readonly #layouts = new Layouts<Layout>((index, signal) => this.#indexes.layoutOf(index, signal))

  constructor(parts: EngineParts) {
    this.#parts = parts
    this.#connection = parts.connection
    this.#indexes = new Indexes(parts.connection, parts)
  }

  async search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult> {
    const layout = await this.#layouts.fitting(index, (known) => lackingIn(known, index, request), signal)
    const hasText = request.text !== undefined
    const server: Server = {
      ...this.#limits(index),
      canFilter: (filter, taken) =>
        isCircle(index, filter) ? !taken.some(({ type }) => type === 'near') : canFilter(index, filter, taken),
      canSort: (sort) => sortedIndex(index, layout, hasText, sort) !== undefined,
      search: (asked) => search({ connection: this.#connection, index, layout, signal }, asked),
    }
    try {
      return await searchServer(server, request)
    } catch (error) {
      throw isNotFound(error) ? missingIndex(index.name) : error
    }
  }

  async searchToken(
    index: IndexDefinition,
    filter: Filter | undefined,
    expiresAt: Date,
  ): Promise<Omit<SearchToken, 'expiresAt'>> {
    const { searchKey } = this.#parts
    if (searchKey === undefined) throw missingSearchKey('algolia', 'ALGOLIA_SEARCH_KEY')
    const name = plainName(index.name)
    const filters = filterText(
      serverFilters(this.#limits(index), filter).flatMap((part) => compileFilter(index, part) ?? []),
    )
    const restrictIndices = [name, ...this.#parts.replicasOf(index).map((replica) => replicaName(index, replica))]
    const restrictions = { restrictIndices, validUntil: expiresAt.getTime() / 1000, ...(filters && { filters }) }
    return { token: this.#connection.securedKey(searchKey, restrictions), index: name, parameters: {} }
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    // The service would make up an index that is missing.
    await this.#layouts.fresh(index)
    const entries = documents.map((document) => ({ key: document.key, body: recordOf(index, document) }))
    const rejected: RejectedDocument[] = []
    for (const batch of batchesOf(entries, BATCH_BYTES, ({ body }) => JSON.stringify(body)))
      rejected.push(...(await this.#put(index, batch)))
    if (rejected.length > 0) throw new RejectedDocumentsError(index.entity, rejected)
  }

  async remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    await this.#layouts.fresh(index)
    const bodies = keys.map((key) => ({ objectID: idOf(key) }))
    for (const batch of chunksOf(bodies, DELETED_AT_ONCE)) await this.#batch(index, 'deleteObject', batch)
  }

  createIndex(index: IndexDefinition): Promise<void> {
    return this.#indexes.create(index)
  }

  async updateSettings(index: IndexDefinition): Promise<void> {
    await this.#layouts.fresh(index)
    await this.#indexes.configure(index)
    this.#layouts.forget(index)
  }

  deleteIndex(index: IndexDefinition): Promise<void> {
    this.#layouts.forget(index)
    return this.#indexes.delete(index)
  }

  async replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    await this.#indexes.swap(index, replacement)
    this.#layouts.forget(index)
  }

  #limits(index: IndexDefinition): ServerLimits {
    return {
      name: 'Algolia',
      index,
      scanLimit: this.#parts.scanLimit,
      sortAdvice: 'An order by one field can have a replica, through "replicas".',
      replan: (plan, text) => verbatimPlan(plan, text, []),
      wordsThatFit,
      canFilter: (filter, taken) => canFilter(index, filter, taken),
      canSort: () => false,
    }
  }

  #batch({ name }: IndexDefinition, action: 'updateObject' | 'deleteObject', bodies: readonly Json[]): Promise<void> {
    const indexName = plainName(name)
    const requests = bodies.map((body) => ({ action, body }))
    return this.#connection.perform(indexName, (client) => client.batch({ indexName, batchWriteParams: { requests } }))
  }

  /** The service refuses a whole batch for one record, and names that one. */
  async #put(index: IndexDefinition, batch: readonly Entry[]): Promise<RejectedDocument[]> {
    const rejected: RejectedDocument[] = []
    for (let left = batch; left.length > 0; ) {
      try {
        await this.#batch(
          index,
          'updateObject',
          left.map(({ body }) => body),
        )
        break
      } catch (error) {
        if (!(error instanceof Refusal && error.status === 400)) throw error
        const [, id] = error.message.match(/objectID[=: ]+"?([\w-]+)/) ?? []
        const [, position] = error.message.match(/position (\d+)/) ?? []
        const culprit = left.find(({ body }) => body.objectID === id) ?? left[Number(position)]
        if (!culprit) throw error
        rejected.push({ key: culprit.key, reason: error.message })
        left = left.filter((entry) => entry !== culprit)
      }
    }
    return rejected
  }
}
