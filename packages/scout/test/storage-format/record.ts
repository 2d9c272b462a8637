// On the commit of a release with a new format: SCOUT_RECORD_RELEASE=<version> npm test
import { mkdirSync, writeFileSync } from 'node:fs'
import { expect, it, onTestFinished } from 'vitest'
import { openDatabase, QUIET, stopAt } from '../../../core/test/support/setup.js'
import { dump } from './dump.js'
import { DATABASES, fixtureUrl } from './fixtures.js'
import { importShop } from './import-shop.js'
import { SERVERS, startServer } from './servers.js'
import { EDITS, embeddingsOf, insertRows, shopOn, writeEverywhere } from './shop.js'

const release = process.env.SCOUT_RECORD_RELEASE

const listOf = (items) => `[\n${items.map((item) => JSON.stringify(item)).join(',\n')}\n]`

/** It refuses to replace a fixture. */
function save(name, json) {
  mkdirSync(fixtureUrl(release), { recursive: true })
  writeFileSync(fixtureUrl(`${release}/${name}.json`), `${json}\n`, { flag: 'wx' })
}

it.each(DATABASES)('records a database on $name', async ({ name, kind, vectorDriver }) => {
  const { Product, Review, entities } = shopOn(kind, vectorDriver)
  const { dataSource, manager, start } = await openDatabase(kind, entities)
  await insertRows(manager)
  const scout = await start({ ...QUIET, queue: true, embeddings: embeddingsOf() })
  await scout.import(Product)
  for (const edit of EDITS) {
    await edit(manager)
    await scout.sync()
  }
  await expect(scout.import(Product, { fresh: true, chunkSize: 4, ...stopAt(1) })).rejects.toThrow('aborted')
  await expect(scout.import(Review, { chunkSize: 2, ...stopAt(1) })).rejects.toThrow('aborted')
  await scout.close()
  await writeEverywhere(manager)
  save(name, listOf(await dump(dataSource)))
})

it.each(SERVERS)('records the writes to $name', async (which) => {
  const server = await startServer(which)
  onTestFinished(server.stop)
  const { dataSource, writes } = await importShop(server)
  save(which.name, `{"writes": ${listOf(writes)}, "database": ${listOf(await dump(dataSource))}}`)
})
