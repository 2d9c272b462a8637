import type { Driver } from '@typeorm-scout/contract'
import type { BuiltInDrivers } from '@typeorm-scout/core'
import { MEMORY_CAPABILITIES } from '@typeorm-scout/matching'

/** Finds nothing and stores nothing. It accepts every clause, since no row could tell that one was dropped. */
const nullEngine: Driver = () => ({
  storage: 'none',
  capabilities: {
    ...MEMORY_CAPABILITIES,
    otherIndexes: true,
    nativeOptions: true,
    searchTokens: true,
    weightedRelevance: true,
    anyField: true,
    vectors: 100_000,
  },
  search: async () => ({ hits: [], total: 0, facets: {} }),
  searchToken: async ({ name }) => ({ token: '', index: name, parameters: {} }),
})

const providers = (): Promise<typeof import('@typeorm-scout/embeddings')> => import('@typeorm-scout/embeddings')

/** Each engine's code loads when an entity first uses it. */
export const BUILT_IN: BuiltInDrivers = {
  default: 'index',
  aliases: new Map([['elastic', 'elasticsearch']]),
  drivers: {
    index: async (context) => (await import('@typeorm-scout/engine-index')).indexEngine()(context),
    database: async (context) => (await import('@typeorm-scout/engine-database')).databaseEngine()(context),
    collection: async (context) => (await import('@typeorm-scout/engine-collection')).collectionEngine()(context),
    meilisearch: async (context) => (await import('@typeorm-scout/engine-meilisearch')).meilisearchEngine()(context),
    typesense: async (context) => (await import('@typeorm-scout/engine-typesense')).typesenseEngine()(context),
    elasticsearch: async (context) =>
      (await import('@typeorm-scout/engine-elasticsearch')).elasticsearchEngine()(context),
    opensearch: async (context) => (await import('@typeorm-scout/engine-elasticsearch')).opensearchEngine()(context),
    algolia: async (context) => (await import('@typeorm-scout/engine-algolia')).algoliaEngine()(context),
    pgvector: async (context) => (await import('@typeorm-scout/engine-pgvector')).pgvectorEngine()(context),
    null: nullEngine,
  },
  embeddings: {
    openai: { variable: 'OPENAI_API_KEY', load: async () => (await providers()).openaiEmbedding() },
    gemini: { variable: 'GEMINI_API_KEY', load: async () => (await providers()).geminiEmbedding() },
    ollama: { load: async () => (await providers()).ollamaEmbedding() },
  },
  vectorDriver: (dialect) => (dialect === 'postgres' ? 'pgvector' : 'index'),
  wordEngines: [
    async (context) => (await import('@typeorm-scout/engine-database')).databaseEngine({ indexes: false })(context),
    async (context) => (await import('@typeorm-scout/engine-collection')).collectionEngine()(context),
  ],
}
