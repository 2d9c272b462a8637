import {
  COMMON_CAPABILITIES,
  type IndexDefinition,
  type SearchRequest,
  type StoringEngine,
} from '@typeorm-scout/contract'
import {
  isNotFound,
  missingSearchKey,
  plainName,
  type ScanOptions,
  type Server,
  type ServerLimits,
  searchServer,
  serverEngine,
  serverFilters,
  verbatimPlan,
  withoutTieBreak,
} from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { canFilter, compileFilter, filterText, MOST_KEYS } from './filter.js'
import { type IndexOptions, indexesOn } from './indexes.js'
import { replicaName, replicasOf, sortedIndex } from './replicas/replicas.js'
import { isCircle, wordsThatFit } from './request.js'
import { fieldsIn, type Layout } from './schema.js'
import { search } from './searcher.js'
import { writerOn } from './writer.js'

type Options = IndexOptions & ScanOptions

/** `verify`, and the comparisons that keep an index in step, ask for this many keys at a time. */
const BULK = 10_000

/** For an index with a custom ranking, which has to be read whole for the key's order. Reading in bulk must not fail for that. */
function inKeyOrder({ entity, keyFields }: IndexDefinition, { keys, limit }: SearchRequest): Partial<ServerLimits> {
  return {
    sortAdvice: `With a custom ranking, the key's order needs a replica: set replicas: { ${entity}: ['${keyFields[0]}'] }, and run "scout sync-index-settings".`,
    ...((keys || limit >= BULK) && { scanLimit: 2 ** 31 }),
  }
}

export function engineOn(connection: Connection, searchKey: string | undefined, options: Options): StoringEngine {
  const limitsOf = (index: IndexDefinition): ServerLimits => ({
    name: 'Algolia',
    index,
    scanLimit: options.scanLimit,
    sortAdvice: 'An order by one field can have a replica, through "replicas".',
    replan: (plan, text) => verbatimPlan(plan, text, []),
    wordsThatFit,
    canFilter: (filter, taken) => canFilter(index, filter, taken),
    canSort: () => false,
  })

  return serverEngine<Layout>({
    name: 'Algolia',
    capabilities: {
      ...COMMON_CAPABILITIES,
      queryWeights: false,
      booleanMode: false,
      textRanges: false,
      keyFilter: MOST_KEYS,
      otherIndexes: true,
      nativeOptions: true,
      searchTokens: true,
    },
    indexes: indexesOn(connection, options),
    writer: writerOn(connection),
    fieldsIn,
    isMissing: isNotFound,
    search(open, request) {
      const { index, layout } = open
      const server: Server = {
        ...limitsOf(index),
        signal: open.signal,
        ...(layout.isRanked &&
          !request.text &&
          withoutTieBreak(index, request.sort).length === 0 &&
          inKeyOrder(index, request)),
        canFilter: (filter, taken) =>
          isCircle(index, filter) ? !taken.some(({ type }) => type === 'near') : canFilter(index, filter, taken),
        canSort: (sort) =>
          request.limit === 0 || sortedIndex(index, layout, request.text !== undefined, sort) !== undefined,
        search: (asked) => search(connection, open, asked),
      }
      return searchServer(server, request)
    },
    async searchToken(index, filter, expiresAt) {
      if (searchKey === undefined) throw missingSearchKey('algolia', 'ALGOLIA_SEARCH_KEY')
      const name = plainName(index.name)
      const clauses = serverFilters(limitsOf(index), filter).flatMap((part) => compileFilter(index, part) ?? [])
      const filters = filterText(clauses)
      const replicas = replicasOf(index, options.replicas).map((replica) => replicaName(index, replica))
      const restrictions = { restrictIndices: [name, ...replicas], validUntil: expiresAt.getTime() / 1000 }
      const token = connection.securedKey(searchKey, { ...restrictions, ...(filters && { filters }) })
      return { token, index: name, parameters: {} }
    },
  })
}
