// Searches the database that its argument names. Bundled or not, as it is or as ESM.
async function main(database) {
  const { DataSource, EntitySchema } = require('typeorm')
  const { createScout, registerSearchable } = require('typeorm-scout')

  const Note = new EntitySchema({
    name: 'Note',
    columns: { id: { type: Number, primary: true }, title: { type: String } },
  })
  registerSearchable(Note, { language: 'en' })
  const driver = require('pg')
  const dataSource = await new DataSource({ ...database, driver, entities: [Note], synchronize: true }).initialize()
  const scout = await createScout({ dataSource })
  await dataSource.manager.insert(Note, { id: 7, title: 'Walking in Zürich' })
  const found = await scout.search(Note, 'zurihc walks').keys()
  const missing = await createScout({ dataSource, driver: 'meilisearch' }).catch((error) => error.message)
  console.log(JSON.stringify({ found, missing }))
  await scout.close()
  await dataSource.destroy()
}

main(JSON.parse(process.argv[2]))
