import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { proxyTo } from '../../../core/test/support/proxy.js'
import { openDatabase, QUIET } from '../../../core/test/support/setup.js'
import { restore } from './dump.js'
import { readFixture } from './fixtures.js'
import { importShop } from './import-shop.js'
import { SERVERS, startServer } from './servers.js'
import { withoutAdditions } from './servers-additions.js'
import { withoutMarks } from './servers-marks.js'
import { embeddingsOf, shopOn, writeEverywhere } from './shop.js'
import { expectEditedShop, expectStemsAndTypos, expectWritesEverywhere } from './shop-searches.js'
import { contentOf, writesAmong } from './writes.js'

describe.each(SERVERS)('the indexes that 0.1.0 made on $name', (which) => {
  const released = readFixture(`0.1.0/${which.name}.json`)
  let server: Awaited<ReturnType<typeof startServer>>
  beforeAll(async () => {
    server = await startServer(which)
  })
  afterEach(() => server.clear())
  afterAll(() => server?.stop())

  it('answer without an import, and take later writes', async () => {
    const { Product, Review, entities } = shopOn('sqlite')
    const { dataSource, manager, start, warnings } = await openDatabase('sqlite', entities)
    await restore(dataSource, released.database)
    await server.replay(released.writes)
    const proxy = await proxyTo(server.url)
    const embedded = []
    const scout = await start({ ...QUIET, ...server.optionsAt(proxy.url), embeddings: embeddingsOf(embedded) })

    expect((await scout.status()).map(({ index, state, documents }) => [index, state, documents])).toEqual([
      ['released_product', 'ready', 8],
      ['released_product__vectors', 'ready', 8],
      ['released_review', 'ready', 4],
    ])
    await expectEditedShop(scout, Product)
    // The stand-in has neither.
    if (which.name !== 'algolia') await expectStemsAndTypos(scout, Product)
    expect(await scout.search(Review, 'too bright').where('productId', 1).orderByDesc('author').take(1).keys()).toEqual(
      [{ productId: 1, author: 'zoë "z" / 1' }],
    )
    expect(await scout.verify(Product)).toEqual({ rows: 8, missing: [], stale: [], orphaned: [] })
    expect([withoutMarks(which.name, writesAmong(proxy.requests), released.writes), embedded]).toEqual([[], []])

    await writeEverywhere(manager)
    await manager.delete(Review, { productId: 1 })
    await scout.sync()
    await expectWritesEverywhere(scout, Product)
    expect(await scout.verify(Review)).toEqual({ rows: 2, missing: [], stale: [], orphaned: [] })
    expect([embedded.sort(), warnings]).toEqual([['Copper kettle', 'Pocket map'], []])
  })

  it('are not wiped by another database that is upgraded first', async () => {
    const { Product, entities } = shopOn('sqlite')
    await server.replay(released.writes)
    const options = { ...QUIET, ...server.optionsAt(server.url), embeddings: embeddingsOf([]) }
    const stranger = await openDatabase('sqlite', entities)
    const other = await stranger.start(options)
    await expect(other.flush(Product)).rejects.toMatchObject({ code: 'FOREIGN_INDEX' })

    const { dataSource, start } = await openDatabase('sqlite', entities)
    await restore(dataSource, released.database)
    expect((await (await start(options)).status()).map(({ documents }) => documents)).toEqual([8, 8, 4])
  })

  it('have the settings, synonyms and documents that an import sends now', async () => {
    const { writes } = await importShop(server)
    const before = contentOf(which.name, released.writes)
    expect(withoutAdditions(contentOf(which.name, withoutMarks(which.name, writes, released.writes)), before)).toEqual(
      before,
    )
  })
})
