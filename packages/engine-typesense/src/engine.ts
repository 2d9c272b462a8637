import { COMMON_CAPABILITIES, type IndexDefinition, type StoringEngine } from '@typeorm-scout/contract'
import {
  Attribute,
  missingSearchKey,
  nearestOnServer,
  type OpenIndex,
  plainName,
  type ScanOptions,
  type Server,
  type ServerLimits,
  searchServer,
  serverEngine,
  serverFilters,
  type TextServer,
  verbatimPlan,
} from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { indexMark } from './documents.js'
import { canFilter, compileFilter } from './filter.js'
import { indexesOn, nameOf } from './indexes.js'
import type { Collection } from './multi-search/queries.js'
import {
  type Entities,
  indexedSymbols,
  isAnalysedByServer,
  keepsTexts,
  overridesOf,
  type TypesenseEntity,
} from './overrides/overrides.js'
import { canSort, curationParameters } from './request.js'
import { fieldsIn, type Layout } from './schema.js'
import { search, searchEach } from './searcher.js'
import { browserParameters } from './text.js'
import { isCut } from './values.js'
import { MOST_NEIGHBOURS, nearest } from './vectors.js'
import { writerOn } from './writer.js'

/** The server tries every combination of the words' spellings. */
const MOST_WORDS = 6

interface Options extends ScanOptions {
  readonly entities?: Entities | undefined
}

export function engineOn(connection: Connection, searchKey: string | undefined, options: Options): StoringEngine {
  const { entities, scanLimit } = options
  const limitsOf = (index: IndexDefinition, entity: TypesenseEntity): ServerLimits => ({
    name: 'Typesense',
    index,
    scanLimit,
    wordsThatFit: () => MOST_WORDS,
    canFilter: (filter, taken) => canFilter(index, filter, taken),
    canSort: (sort) => canSort(index, sort),
    ...(isAnalysedByServer(entity) && { replan: (plan, text) => verbatimPlan(plan, text, indexedSymbols(entity)) }),
  })
  const collectionOf = async (open: OpenIndex<Layout>): Promise<Collection> => ({
    ...open,
    connection,
    name: await nameOf(connection, open.index),
    entity: overridesOf(entities, open.index),
  })
  const serverOf = (collection: Collection): Server | TextServer => ({
    ...limitsOf(collection.index, collection.entity),
    search: (request) => search(collection, request),
    isCut,
    signal: collection.signal,
    ...(keepsTexts(collection.index, collection.entity) && {
      hasOwnRanking: false,
      searchEach: (requests) => searchEach(collection, requests),
    }),
  })

  return serverEngine<Layout>({
    name: 'Typesense',
    capabilities: {
      ...COMMON_CAPABILITIES,
      booleanMode: false,
      textRanges: false,
      variants: true,
      otherIndexes: true,
      nativeOptions: true,
      searchTokens: true,
      vectors: MOST_NEIGHBOURS,
    },
    indexes: indexesOn(connection, entities),
    writer: writerOn(connection, entities),
    fieldsIn,
    check: (index) => overridesOf(entities, index),
    // An unknown field is a 404 too. A missing index shows when its layout is read again.
    isMissing: () => false,
    hasAliases: true,
    async search(open, request) {
      const collection = await collectionOf(open)
      const own = collection.entity.searchParameters
      // Parameters for words and ranking have no place in a search without text, such as that of verify.
      const asked = own && request.text ? { ...request, native: { ...own, ...request.native } } : request
      return searchServer(serverOf(collection), asked)
    },
    vectors: {
      attributesIn: ({ fields }) => fields.map(({ name }) => name),
      async nearest(open, space, request) {
        const collection = await collectionOf(open)
        const asked = await nearestOnServer(serverOf(collection), request)
        return asked ? nearest(collection, space, request.vector, asked) : []
      },
    },
    async searchToken(index, filter, expiresAt) {
      if (searchKey === undefined) throw missingSearchKey('typesense', 'TYPESENSE_SEARCH_KEY')
      const entity = overridesOf(entities, index)
      const conditions = serverFilters(limitsOf(index, entity), filter).map((part) => compileFilter(index, part))
      const token = connection.scopedKey(searchKey, {
        filter_by: [`${Attribute.nulls}:=${indexMark(index)}`, ...conditions].join(' && '),
        ...curationParameters(await connection.version()),
        // Older servers let a pinned hit pass any filter.
        pinned_hits: '',
        exclude_fields: Attribute.values,
        expires_at: expiresAt.getTime() / 1000,
      })
      return { token, index: plainName(index.name), parameters: browserParameters(index, entity) }
    },
  })
}
