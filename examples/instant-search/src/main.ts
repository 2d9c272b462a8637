import { fileURLToPath } from 'node:url'
import { serve } from '@hono/node-server'
import { DataSource } from 'typeorm'
import { createScout } from 'typeorm-scout'
import { createApp } from './app.js'
import { City, Country } from './entities.js'
import { seed } from './seed.js'

const { DEMO_DATABASE, DEMO_LEAST_POPULATION = '0', PORT = '3000' } = process.env
const dataSource = await new DataSource({
  type: 'better-sqlite3',
  database: DEMO_DATABASE ?? fileURLToPath(new URL('../.cache/demo.db', import.meta.url)),
  enableWAL: true,
  entities: [City, Country],
  synchronize: true,
}).initialize()
if (!(await dataSource.manager.exists(City))) {
  console.log('Loading the cities, once.')
  await seed(dataSource, Number(DEMO_LEAST_POPULATION))
}

const scout = await createScout({ dataSource })
if ((await scout.status()).some(({ state, rows, documents }) => state !== 'ready' || documents !== rows)) {
  console.log('Indexing.')
  for (const entity of [Country, City]) await scout.import(entity, { chunkSize: 10_000 })
}

const { fetch } = await createApp(dataSource, scout)
const server = serve({ fetch, hostname: '127.0.0.1', port: Number(PORT) }, ({ port }) =>
  console.log(`Open http://127.0.0.1:${port}/ and stop with Ctrl+C.`),
)
async function stop(problem?: string): Promise<void> {
  if (problem) console.error(problem)
  server.close()
  await scout.close()
  await dataSource.destroy()
  process.exit(problem ? 1 : 0)
}
server.on('error', ({ message }) => stop(`${message}. Choose another port, as in: PORT=3001 npm run demo`))
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop())
