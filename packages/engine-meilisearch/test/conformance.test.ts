import { documentedSlips, hasMeilisearch, startMeilisearch, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, it } from 'vitest'
import { describeLanguages } from '../../user-query/test/suite.js'
import { meilisearchEngine } from '../src/index.js'

const server = hasMeilisearch() ? await startMeilisearch() : undefined
const database = await TestDatabase.create('sqlite')
afterAll(() => Promise.all([server?.stop(), database.drop()]))

describe.runIf(server)('on a real server', () => {
  const driver = meilisearchEngine({ host: server?.url, apiKey: server?.key })
  describeLanguages('meilisearch', 'sqlite', driver)
  describeEngine('meilisearch', {
    driver,
    dataSource: (entities) => database.open({ entities }),
    runner: { describe, it, afterAll },
    forgives: documentedSlips('meilisearch'),
    vectors: true,
    seed: Number(process.env.SCOUT_TEST_SEED ?? 1),
    ownMatching: true,
  })
})
