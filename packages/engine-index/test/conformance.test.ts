import { databaseKinds, documentedSlips, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, it } from 'vitest'
import { indexEngine } from '../src/index.js'

const setups = [
  ...databaseKinds().map((kind) => [`on ${kind}`, kind, {}] as const),
  [
    'with separate tables and a cache that holds nothing',
    'sqlite',
    { tables: 'separate', cacheMegabytes: 0.0001 },
  ] as const,
]

for (const [seed, [name, kind, options]] of setups.entries()) {
  const database = await TestDatabase.create(kind)
  afterAll(() => database.drop())
  describeEngine(`index ${name}`, {
    driver: indexEngine(options),
    runner: { describe, it, afterAll },
    forgives: documentedSlips('index'),
    vectors: true,
    dataSource: (entities) => database.open({ entities }),
    seed: seed + 2,
  })
}
