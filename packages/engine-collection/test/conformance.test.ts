import { databaseKinds, documentedSlips, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, it } from 'vitest'
import { collectionEngine } from '../src/index.js'

for (const kind of databaseKinds()) {
  const database = await TestDatabase.create(kind)
  afterAll(() => database.drop())
  describeEngine(`collection on ${kind}`, {
    driver: collectionEngine(),
    runner: { describe, it, afterAll },
    forgives: documentedSlips('collection'),
    dataSource: (entities) => database.open({ entities }),
  })
}
