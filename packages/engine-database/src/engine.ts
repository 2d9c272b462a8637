import {
  type Capabilities,
  COMMON_CAPABILITIES,
  type EngineContext,
  type IndexDefinition,
  missingIndex,
  Pace,
  ScoutError,
  type SearchRequest,
  type SearchResult,
  type SqlCondition,
  type Structures,
  type TableEngine,
} from '@typeorm-scout/contract'
import type { QueryRunner } from 'typeorm'
import { Indexes } from './fulltext/indexes.js'
import type { Session } from './matches.js'
import { searchWithNaturalOrder } from './natural-order.js'
import { Search } from './search.js'
import { SearchedEntity } from './searched-entity.js'

type View = Partial<Pick<Session, 'runner' | 'condition'>>

export class DatabaseEngine implements TableEngine {
  readonly storage = 'none'
  readonly capabilities: Capabilities = {
    ...COMMON_CAPABILITIES,
    typos: false,
    typoLimit: false,
    querySynonyms: true,
    variants: true,
    weightedRelevance: true,
    anyField: true,
  }
  readonly structures: Structures = {
    create: async (index) => this.#indexes?.create(this.#entity(index).metadata),
    drop: async (index) => this.#indexes?.drop(this.#entity(index).metadata),
    migration: async () => this.#indexes?.migration() ?? { up: [], down: [] },
  }
  readonly #context: EngineContext
  readonly #hasIndexes: boolean
  readonly #scanLimit: number
  readonly #entities = new Map<string, SearchedEntity>()
  #indexes: Indexes | undefined

  constructor(context: EngineContext, hasIndexes: boolean, scanLimit: number) {
    this.#context = context
    this.#hasIndexes = hasIndexes
    this.#scanLimit = scanLimit
  }

  async open(indexes: readonly IndexDefinition[]): Promise<void> {
    for (const index of indexes) this.#entities.set(index.name, new SearchedEntity(this.#context, index))
    const searched = Array.from(this.#entities.values(), ({ indexed }) => indexed)
    if (this.#hasIndexes) this.#indexes = await Indexes.open(this.#context, searched)
  }

  search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult> {
    return this.#search(index, request, signal, {})
  }

  through(runner: QueryRunner): TableEngine {
    return this.#view({ runner })
  }

  restrictedTo(condition: SqlCondition): TableEngine {
    return this.#view({ condition })
  }

  async close(): Promise<void> {
    this.#indexes?.close()
  }

  #view(view: View): TableEngine {
    return {
      storage: this.storage,
      capabilities: this.capabilities,
      search: (index, request, signal) => this.#search(index, request, signal, view),
      restrictedTo: (condition) => this.#view({ ...view, condition }),
    }
  }

  #entity({ name }: IndexDefinition): SearchedEntity {
    const entity = this.#entities.get(name)
    if (entity) return entity
    throw missingIndex(name)
  }

  #search(
    index: IndexDefinition,
    request: SearchRequest,
    signal: AbortSignal | undefined,
    view: View,
  ): Promise<SearchResult> {
    const limits = { scanLimit: this.#scanLimit, pace: Pace.of(signal) }
    return searchWithNaturalOrder(index, request, (plain) => this.#searchTable(index, plain, signal, view), limits)
  }

  async #searchTable(
    index: IndexDefinition,
    request: SearchRequest,
    signal: AbortSignal | undefined,
    { runner, condition }: View,
  ): Promise<SearchResult> {
    const { dataSource } = this.#context
    const attempt = async (): Promise<SearchResult> =>
      Search.run(this.#entity(index), request, {
        dataSource,
        runner,
        condition,
        signal,
        indexes: await this.#indexes?.current(runner !== undefined),
      })
    try {
      return await attempt()
    } catch (error) {
      // Another process may have dropped or replaced an index. In a transaction, a failed statement ends the matter.
      const isWorthIt = !(error instanceof ScoutError) && !signal?.aborted && !runner
      if (isWorthIt && (await this.#indexes?.haveChanged().catch(() => false))) return attempt()
      throw error
    }
  }
}
