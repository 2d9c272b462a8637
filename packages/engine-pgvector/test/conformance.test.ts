import { hasPgvector, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, it } from 'vitest'
import { pgvectorEngine } from '../src/index.js'

const database = hasPgvector() ? await TestDatabase.create('postgres') : undefined
afterAll(() => database?.drop())

describe.runIf(database)('on a real server', () => {
  describeEngine('pgvector', {
    driver: pgvectorEngine(),
    dataSource: (entities) => database.open({ entities }),
    runner: { describe, it, afterAll },
    vectors: 'only',
  })
})
