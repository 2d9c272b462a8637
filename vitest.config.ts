import { createRequire } from 'node:module'
import { defineConfig } from 'vitest/config'

// SCOUT_TEST_TYPEORM=0.3 runs the suites on the older TypeORM.
const older = process.env.SCOUT_TEST_TYPEORM === '0.3'
const fromTestServers = createRequire(new URL('packages/test-servers/', import.meta.url))

export default defineConfig({
  resolve: { alias: older ? [{ find: /^typeorm$/, replacement: fromTestServers.resolve('typeorm-0.3') }] : [] },
  test: {
    include: process.env.SCOUT_RECORD_RELEASE
      ? ['packages/scout/test/storage-format/record.ts']
      : ['{packages,examples}/*/test/**/*.test.ts'],
    // The alias does not reach the built package in other processes or Nest's own import, and a search server never meets TypeORM.
    exclude: older
      ? [
          '**/*.built.test.ts',
          'packages/nestjs/**',
          'packages/engine-{algolia,elasticsearch,meilisearch,typesense}/**',
          '**/storage-format/servers.test.ts',
        ]
      : [],
    globalSetup: 'packages/test-servers/src/global-setup.ts',
    maxWorkers: 2,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
