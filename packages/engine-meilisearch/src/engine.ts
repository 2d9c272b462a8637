import { type IndexDefinition, requestForAll, type StoringEngine } from '@typeorm-scout/contract'
import {
  nearestOnServer,
  type OpenIndex,
  plainName,
  Refusal,
  type ScanOptions,
  type Server,
  type ServerLimits,
  searchServer,
  serverEngine,
  serverFilters,
  type TextServer,
} from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { canFilter, compileFilter } from './filter.js'
import { indexesOn } from './indexes.js'
import { canSort, type Reply, resultOf, searchCall } from './request.js'
import { type Customize, fieldsIn, hasOwnRanking, type Layout, showsTexts } from './schema.js'
import { tokenSigner } from './token.js'
import { nearest } from './vectors.js'
import { writerOn } from './writer.js'

/** The server ignores a query's later words. */
const MOST_WORDS = 10

interface Options extends ScanOptions {
  readonly customize?: Customize | undefined
}

export function engineOn(connection: Connection, searchKey: string | undefined, options: Options): StoringEngine {
  const limitsOf = (index: IndexDefinition): ServerLimits => ({
    name: 'Meilisearch',
    index,
    scanLimit: options.scanLimit,
    wordsThatFit: () => MOST_WORDS,
    canFilter: (filter) => canFilter(index, filter),
    canSort: (sort) => canSort(index, sort),
  })
  const serverOf = ({ index, layout, signal }: OpenIndex<Layout>): Server | TextServer => ({
    ...limitsOf(index),
    signal,
    search: async (request) => {
      const { path, body } = searchCall(index, layout, request)
      return resultOf(index, layout, request, await connection.search<Reply>(path, body, request.limit, { signal }))
    },
    ...(showsTexts(index, layout) && {
      hasOwnRanking: hasOwnRanking(layout),
      splitsNumbers: true,
      searchEach: async (requests) => {
        const indexUid = plainName(index.name)
        const queries = requests.map((request) => ({ ...searchCall(index, layout, request).body, indexUid }))
        const hits = Math.max(...requests.map(({ limit }) => limit))
        const { results } = await connection.search<{ results: Reply[] }>('multi-search', { queries }, hits, { signal })
        return requests.map((request, place) => resultOf(index, layout, request, results[place] ?? { hits: [] }))
      },
    }),
  })
  const sign = tokenSigner(connection, searchKey)

  return serverEngine<Layout>({
    name: 'Meilisearch',
    capabilities: {
      typos: true,
      phrases: true,
      variants: true,
      facets: true,
      geo: true,
      substrings: true,
      textRanges: true,
      keyFilter: 100_000,
      otherIndexes: true,
      nativeOptions: true,
      searchTokens: true,
      vectors: 10_000,
    },
    indexes: indexesOn(connection, options.customize),
    writer: writerOn(connection),
    fieldsIn,
    isMissing: (error) => error instanceof Refusal && error.reason === 'index_not_found',
    async search(open, request) {
      try {
        return await searchServer(serverOf(open), request)
      } catch (error) {
        // An index that has never had a document knows no attribute to search.
        if (!(error instanceof Refusal && error.reason === 'invalid_search_attributes_to_search_on')) throw error
        const counting = { ...requestForAll(open.index), limit: 0, facets: request.facets, needsTotal: true }
        const all = await searchServer(serverOf(open), counting)
        if (all.total > 0) throw error
        return all
      }
    },
    vectors: {
      attributesIn: ({ embedders }) => Object.keys(embedders ?? {}),
      async nearest(open, space, request) {
        const asked = await nearestOnServer(serverOf(open), request)
        return asked ? nearest(connection, open, space, request.vector, asked) : []
      },
    },
    async searchToken(index, filter, expiresAt) {
      const uid = plainName(index.name)
      const filters = serverFilters(limitsOf(index), filter).map((part) => compileFilter(index, part))
      return { token: await sign(uid, filters, expiresAt), index: uid, parameters: { matchingStrategy: 'all' } }
    },
  })
}
