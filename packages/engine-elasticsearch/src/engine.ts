import { COMMON_CAPABILITIES, type StoringEngine } from '@typeorm-scout/contract'
import { isNotFound, serverEngine } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import { type IndexOptions, indexesOn } from './indexes.js'
import { fieldsIn, type Layout } from './schema.js'
import { search } from './searcher.js'
import { MOST_NEIGHBOURS, nearest } from './vectors.js'
import { writerOn } from './writer.js'

export function engineOn(connection: Connection, close: () => Promise<void>, options: IndexOptions): StoringEngine {
  const { name, hasVectors } = connection.product
  return serverEngine<Layout>({
    name,
    capabilities: {
      ...COMMON_CAPABILITIES,
      querySynonyms: true,
      variants: true,
      otherIndexes: true,
      nativeOptions: true,
      ...(hasVectors && { vectors: MOST_NEIGHBOURS }),
    },
    indexes: indexesOn(connection, options),
    writer: writerOn(connection),
    fieldsIn,
    isMissing: isNotFound,
    hasAliases: true,
    search: ({ index, signal }, request) => search((call) => connection.send(call, signal), index, request),
    ...(hasVectors && {
      vectors: {
        attributesIn: (layout) => layout,
        nearest: (open, space, request) => nearest(connection, open, space, request),
      },
    }),
    close,
  })
}
