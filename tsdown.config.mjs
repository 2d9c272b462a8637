import { defineConfig } from 'tsdown'
import { optionalImports } from './scripts/optional-imports.mjs'

export default defineConfig({
  entry: {
    main: 'packages/scout/src/index.ts',
    adminjs: 'packages/adminjs/src/index.ts',
    algolia: 'packages/engine-algolia/src/index.ts',
    bin: 'packages/scout/src/bin.ts',
    bullmq: 'packages/bullmq/src/index.ts',
    collection: 'packages/engine-collection/src/index.ts',
    database: 'packages/engine-database/src/index.ts',
    elasticsearch: 'packages/scout/src/elasticsearch.ts',
    embeddings: 'packages/embeddings/src/index.ts',
    filters: 'packages/text/src/html.ts',
    http: 'packages/http/src/index.ts',
    index: 'packages/engine-index/src/index.ts',
    instantsearch: 'packages/http/src/instantsearch/client.ts',
    meilisearch: 'packages/engine-meilisearch/src/index.ts',
    nestjs: 'packages/scout/src/nestjs.ts',
    'nestjs-paginate': 'packages/nestjs-paginate/src/index.ts',
    opensearch: 'packages/scout/src/opensearch.ts',
    opentelemetry: 'packages/opentelemetry/src/index.ts',
    pgvector: 'packages/engine-pgvector/src/index.ts',
    query: 'packages/query/src/index.ts',
    terminus: 'packages/terminus/src/index.ts',
    testing: 'packages/testing/src/index.ts',
    typesense: 'packages/engine-typesense/src/index.ts',
  },
  tsconfig: 'tsconfig.build.json',
  format: ['esm', 'cjs'],
  dts: true,
  plugins: [optionalImports()],
  target: 'node20.19',
  // Jest cannot run import() in CommonJS without a flag.
  outputOptions: { dynamicImportInCjs: false },
})
