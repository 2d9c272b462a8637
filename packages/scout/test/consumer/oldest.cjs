// Saves a note and finds it, on the database and the driver that its argument names.
require('reflect-metadata')
const { NestFactory } = require('@nestjs/core')
const { TypeOrmModule } = require('@nestjs/typeorm')
const { DataSource, EntitySchema } = require('typeorm')
const { registerSearchable } = require('typeorm-scout')
const { algoliaEngine } = require('typeorm-scout/algolia')
const { bullmqQueue } = require('typeorm-scout/bullmq')
const { getScoutToken, ScoutModule } = require('typeorm-scout/nestjs')
const { instrumentScout } = require('typeorm-scout/opentelemetry')

async function main({ database, env, embedding, algolia, redis }) {
  const Note = new EntitySchema({
    name: 'Note',
    columns: { id: { type: Number, primary: true }, text: { type: String } },
  })
  registerSearchable(Note, { fields: ['text'], ...(embedding && { embedding }) })
  const options = { env, prefix: `oldest${process.pid}_` }
  if (algolia)
    options.drivers = { algolia: algoliaEngine({ client: require('algoliasearch').algoliasearch(...algolia) }) }
  if (redis)
    Object.assign(options, { queue: bullmqQueue({ connection: redis, name: options.prefix }), pollInterval: 2 ** 30 })
  const imports = [
    TypeOrmModule.forRoot({ ...database, entities: [Note], synchronize: true }),
    ScoutModule.forRoot(options),
  ]
  const app = await NestFactory.createApplicationContext({ module: class App {}, imports }, { logger: ['error'] })
  const scout = app.get(getScoutToken())
  instrumentScout(scout)
  scout.on('error', (error) => console.log(error))

  const working = redis && scout.work()
  for (const id of [1, 2]) {
    const indexed = new Promise((resolve) => scout.on('indexed', ({ keys }) => keys.includes(id) && resolve()))
    await app.get(DataSource).manager.insert(Note, { id, text: id === 1 ? 'comet' : 'a planet' })
    await (redis ? indexed : scout.sync())
  }
  const search = scout.search(Note, 'comet')
  const found = await (embedding ? search.semantic().take(1) : search).get()
  console.log(JSON.stringify(found))
  const { driver } = app.get(DataSource)
  const disconnect = driver.disconnect.bind(driver)
  driver.disconnect = async () => {
    if ((await scout.health().catch((error) => error.code)) !== 'CLOSED') console.log('Scout outlived its database.')
    await disconnect()
  }
  await app.close()
  await working
}

main(JSON.parse(process.argv[2]))
