import { proxyTo } from '../../../core/test/support/proxy.js'
import { openDatabase, QUIET } from '../../../core/test/support/setup.js'
import { EDITS, embeddingsOf, insertRows, shopOn } from './shop.js'
import { writesAmong } from './writes.js'

/** Imports the edited shop from SQLite into a search server, and gives the writes that the server got. */
export async function importShop(server) {
  const { Product, Review, entities } = shopOn('sqlite')
  const { dataSource, manager, start } = await openDatabase('sqlite', entities)
  await insertRows(manager)
  for (const edit of EDITS) await edit(manager)
  const proxy = await proxyTo(server.url)
  const scout = await start({ ...QUIET, ...server.optionsAt(proxy.url), embeddings: embeddingsOf() })
  await scout.import(Product)
  await scout.import(Review)
  await scout.close()
  return { dataSource, writes: writesAmong(proxy.requests) }
}
