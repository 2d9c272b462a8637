import {
  type IndexDefinition,
  missingIndex,
  type NearestRequest,
  type Neighbour,
  requestForAll,
  type SearchRequest,
  type SearchResult,
  type StoringEngine,
  type VectorSpace,
} from '@typeorm-scout/contract'
import { isNotFound } from './caller.js'
import { guarded } from './guarded.js'
import { Layouts, type StoredFields } from './layouts.js'
import { type Indexes, lifecycleOf } from './lifecycle.js'
import { spaceAmong } from './record.js'
import { throwIfRejected, type Writer } from './writer.js'

/** An index, opened for one search. Its layout has every field that the search uses. */
export interface OpenIndex<Layout> {
  readonly index: IndexDefinition
  readonly layout: Layout
  readonly signal: AbortSignal | undefined
}

/** What one kind of server supplies. `Layout` is what it tells of an index that exists. */
interface Primitives<Layout> extends Pick<StoringEngine, 'capabilities' | 'searchToken' | 'close'> {
  readonly name: string
  readonly indexes: Indexes<Layout>
  readonly writer: Writer<Layout>
  fieldsIn(layout: Layout): StoredFields
  /** Throws for options that do not fit an index, before it is created or searched. */
  check?(index: IndexDefinition): void
  search(open: OpenIndex<Layout>, request: SearchRequest): Promise<SearchResult>
  /** Whether the error of a search means that there is no such index. */
  isMissing(error: unknown): boolean
  /** True if an index's name is an alias. A swap drops what it led to a moment ago, so a 404 is tried again. */
  readonly hasAliases?: boolean
  readonly vectors?: {
    /** One of these names is the `spaceAttribute`. */
    attributesIn(layout: Layout): readonly string[]
    nearest(open: OpenIndex<Layout>, space: VectorSpace, request: NearestRequest): Promise<Neighbour[]>
  }
}

export function serverEngine<Layout>(server: Primitives<Layout>): StoringEngine {
  const { capabilities, indexes, writer, vectors, searchToken, close } = server
  const layouts = new Layouts((index, signal) => indexes.layoutOf(index, signal), server.fieldsIn)
  const lifecycle = lifecycleOf(server.name, indexes, layouts)

  async function reading<T>(
    index: IndexDefinition,
    used: SearchRequest,
    signal: AbortSignal | undefined,
    read: (open: OpenIndex<Layout>) => Promise<T>,
  ): Promise<T> {
    server.check?.(index)
    for (let isLast = !server.hasAliases; ; isLast = true) {
      try {
        return await read({ index, layout: await layouts.fitting(index, used, signal), signal })
      } catch (error) {
        if (isLast || !isNotFound(error)) throw server.isMissing(error) ? missingIndex(index.name) : error
        layouts.forget(index)
      }
    }
  }

  const engine: StoringEngine = {
    storage: 'external',
    capabilities,
    searchToken,
    close,
    ...lifecycle,
    async createIndex(index) {
      server.check?.(index)
      await lifecycle.createIndex(index)
    },
    search: (index, request, signal) => reading(index, request, signal, (open) => server.search(open, request)),
    async upsert(index, documents) {
      throwIfRejected(index, await writer.upsert(index, documents, () => layouts.fresh(index)))
    },
    remove: (index, keys) => writer.remove(index, keys, () => layouts.fresh(index)),
    ...(vectors && {
      async nearest(index, request, signal) {
        const space = index.vectors
        const used = { ...requestForAll(index), filter: request.filter }
        return space ? reading(index, used, signal, (open) => vectors.nearest(open, space, request)) : []
      },
      spaceOf: async (index) => spaceAmong(vectors.attributesIn(await layouts.fresh(index))),
    }),
  }
  return guarded(engine, { markOf: indexes.markOf, mark: indexes.mark })
}
