import { createRequire } from 'node:module'
import { defineConfig } from 'vitest/config'

// SCOUT_TEST_OLDER=1 runs the suites on TypeORM 0.3, Elasticsearch's client 8 and MySQL 8.0.15.
const older = Boolean(process.env.SCOUT_TEST_OLDER)
const fromTestServers = createRequire(new URL('packages/test-servers/', import.meta.url))
const olderPackages = [
  { find: /^typeorm$/, replacement: fromTestServers.resolve('typeorm-0.3') },
  { find: /^@elastic\/elasticsearch$/, replacement: fromTestServers.resolve('elasticsearch-8') },
]

export default defineConfig({
  resolve: { alias: older ? olderPackages : [] },
  test: {
    include: process.env.SCOUT_RECORD_RELEASE
      ? ['packages/scout/test/storage-format/record.ts']
      : ['{packages,examples}/*/test/**/*.test.ts'],
    // The alias does not reach the built package in other processes or Nest's own import, and a search server never meets TypeORM.
    exclude: older
      ? [
          '**/*.built.test.ts',
          'packages/{nestjs,nestjs-paginate,terminus,opentelemetry,adminjs}/**',
          '**/opensearch.test.ts',
          'packages/engine-{algolia,meilisearch,typesense}/**',
          '**/storage-format/servers.test.ts',
        ]
      : [],
    globalSetup: 'packages/test-servers/src/global-setup.ts',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
