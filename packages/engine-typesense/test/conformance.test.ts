import { documentedSlips, hasTypesense, startTypesense, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, it } from 'vitest'
import { describeLanguages } from '../../user-query/test/suite.js'
import { typesenseEngine } from '../src/index.js'

const server = hasTypesense() ? await startTypesense() : undefined
const database = await TestDatabase.create('sqlite')
afterAll(() => Promise.all([server?.stop(), database.drop()]))

describe.runIf(server)('on a real server', () => {
  const driver = typesenseEngine({ nodes: server?.url, apiKey: server?.key })
  describeLanguages('typesense', 'sqlite', driver)
  describeEngine('typesense', {
    driver,
    dataSource: (entities) => database.open({ entities }),
    runner: { describe, it, afterAll },
    forgives: documentedSlips('typesense'),
    vectors: true,
    seed: Number(process.env.SCOUT_TEST_SEED ?? 1),
    ownMatching: true,
  })
})
