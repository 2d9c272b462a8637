import { databaseKinds, documentedSlips, speaksMysql, TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, it } from 'vitest'
import { databaseEngine } from '../src/index.js'

const databases = []
afterAll(() => Promise.all(databases.map((database) => database.drop())))

for (const kind of databaseKinds()) {
  for (const indexes of [true, false]) {
    describeEngine(`database on ${kind}, ${indexes ? 'with' : 'without'} full-text indexes`, {
      driver: databaseEngine({ indexes }),
      async dataSource(entities) {
        const database = await TestDatabase.create(kind)
        databases.push(database)
        const dataSource = await database.open({ entities, synchronize: false })
        // MariaDB's full-text index folds by the columns' collation, and its default knows neither ß nor ł.
        if (speaksMysql(kind) && indexes) await dataSource.query('ALTER DATABASE COLLATE utf8mb4_unicode_520_ci')
        await dataSource.synchronize()
        return dataSource
      },
      runner: { describe, it, afterAll },
      forgives: documentedSlips('database'),
      seed: Number(process.env.SCOUT_TEST_SEED ?? 1),
    })
  }
}
