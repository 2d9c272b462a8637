// Run as it is, and as ESM with `require` turned into `await import`.
async function main() {
  const { DataSource, EntitySchema } = require('typeorm')
  const { createScout, registerSearchable, ScoutError } = require('typeorm-scout')
  const { indexEngine } = require('typeorm-scout/index')
  const { searchArray } = require('typeorm-scout/collection')
  const { fakeScout } = require('typeorm-scout/testing')
  const { not } = require('typeorm-scout/query')
  const { bullmqQueue } = require('typeorm-scout/bullmq')

  const Note = new EntitySchema({
    name: 'Note',
    columns: { id: { type: Number, primary: true }, title: { type: String } },
  })
  registerSearchable(Note, { language: 'en' })
  const dataSource = await new DataSource({
    type: 'better-sqlite3',
    database: ':memory:',
    entities: [Note],
    synchronize: true,
  }).initialize()
  const scouts = [
    await createScout({ dataSource }),
    await createScout({ dataSource, driver: 'collection' }),
    await createScout({ dataSource, prefix: 'own_', drivers: { index: indexEngine({ tables: 'separate' }) } }),
    await fakeScout({ dataSource }),
  ]
  await dataSource.manager.insert(Note, { id: 7, title: 'Walking in Zürich' })
  const found = []
  for (const scout of scouts) found.push(await scout.search(Note, 'zurihc walks').keys())
  const missingPeer = await bullmqQueue({ connection: {} })
    .push([])
    .catch((error) => error instanceof ScoutError && error.message)
  const missingClient = await createScout({ dataSource, env: { SCOUT_DRIVER: 'elastic' } }).catch(
    (error) => error.message,
  )
  console.log(
    JSON.stringify({
      found,
      array: await searchArray([{ a: 'x' }], 'x').count(),
      tree: not({ type: 'null', field: 'a' }).type,
      missingPeer,
      missingClient,
    }),
  )
  // Nothing is closed: an idle Scout must not keep a process alive.
}

main()
