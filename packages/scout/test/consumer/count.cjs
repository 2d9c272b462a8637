const { createScout } = require('typeorm-scout')
const { dataSource } = require('./scout.config.cjs')

async function main() {
  const scout = await createScout({ dataSource: await dataSource.initialize() })
  console.log(String(await scout.search(dataSource.options.entities[0], 'sofa').count()))
}

main()
