import { existsSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { openDatabase, QUIET, scoutObjects } from '../../../core/test/support/setup.js'
import { dump, restore } from './dump.js'
import { DATABASES, fixtureUrl, readFixture } from './fixtures.js'
import { embeddingsOf, shopOn } from './shop.js'
import { expectEditedShop, expectStemsAndTypos, expectWritesEverywhere } from './shop-searches.js'

const CLEAN = { missing: [], stale: [], orphaned: [] }
const RECORDED = DATABASES.filter(({ name }) => existsSync(fixtureUrl(`0.1.0/${name}.json`)))

describe.each(RECORDED)('the database that 0.1.0 left on $name', ({ name, kind, vectorDriver }) => {
  const { Product, Review, entities } = shopOn(kind, vectorDriver)

  /** In queue mode, nothing is indexed until the test asks for it. */
  async function restored() {
    const opened = await openDatabase(kind, entities)
    await restore(opened.dataSource, readFixture(`0.1.0/${name}.json`))
    const embedded = []
    const start = (options = {}) =>
      opened.start({ ...QUIET, queue: true, embeddings: embeddingsOf(embedded), ...options })
    return { ...opened, start, embedded }
  }

  it('has several segments, tombstones, waiting changes, half-done imports and vectors', async () => {
    const { manager } = await restored()
    const json = async (sql) => JSON.parse((await manager.query(sql))[0].json)
    const count = async (from) => Number((await manager.query(`SELECT COUNT(*) AS n FROM ${from}`))[0].n)
    const segments = async (index) =>
      (await json(`SELECT body AS json FROM scout_index_manifests WHERE name = '${index}'`)).segments.map(
        ({ docs, tombstones }) => ({ docs, dead: tombstones?.count ?? 0 }),
      )
    const importOf = async (index) =>
      (await json(`SELECT state AS json FROM scout_indexes WHERE channel = 'index:${index}'`)).import

    expect(await segments('product')).toEqual([
      { docs: 8, dead: 2 },
      { docs: 1, dead: 0 },
      { docs: 1, dead: 0 },
    ])
    expect(await count("scout_outbox WHERE channel = 'index:product'")).toBe(5)
    expect(await importOf('product')).toMatchObject({ phase: 'reading', fresh: true, rows: 4 })
    expect(await segments('product__next')).toEqual([{ docs: 4, dead: 0 }])
    expect(await importOf('review')).toMatchObject({ phase: 'reading', fresh: false, rows: 2 })
    expect(await count('scout_embeddings')).toBe(9)
    if (vectorDriver === 'pgvector') expect(await count('scout_topics_4_cosine')).toBeGreaterThan(8)
    else expect(await segments('product__vectors')).toEqual(await segments('product'))
  })

  it.each([false, true])(
    'answers at once with migrate: %s, and keeps its data and the names of its triggers',
    async (migrate) => {
      const { dataSource, start, embedded } = await restored()
      // A start notes what the watched tables look like, and with `migrate` it gives triggers new bodies.
      const isKept = (sql) =>
        !sql.includes("VALUES ('watched:") && !(migrate && /^CREATE (OR REPLACE FUNCTION|TRIGGER)/.test(sql))
      const kept = async () => [(await dump(dataSource)).filter(isKept), await scoutObjects(dataSource)]
      const before = await kept()
      const scout = await start({ migrate })
      await expectEditedShop(scout, Product)
      await expectStemsAndTypos(scout, Product)
      expect(
        (await scout.status()).map(({ index, state, documents, backlog }) => [index, state, documents, backlog]),
      ).toEqual([
        ['product', 'importing', 8, 5],
        ['product__vectors', 'ready', 8, 5],
        ['review', 'importing', 2, 0],
      ])
      expect(await kept()).toEqual(before)
      expect(embedded).toEqual([])
    },
  )

  it('drains the changes that wait, and embeds only the new texts', async () => {
    const { start, embedded, warnings } = await restored()
    const scout = await start()
    await scout.sync()
    await expectWritesEverywhere(scout, Product)
    expect(await scout.verify(Product)).toEqual({ rows: 8, ...CLEAN })
    expect([embedded.sort(), warnings]).toEqual([['Copper kettle', 'Pocket map'], []])
  })

  it('resumes a first import after the last key that it read', async () => {
    const scout = await (await restored()).start()
    const indexed = []
    scout.on('indexed', ({ keys }) => indexed.push(...keys))
    expect(await scout.import(Review)).toEqual({ rows: 4, resumed: true })
    expect(indexed).toEqual([
      { productId: 2, author: 'ada' },
      { productId: 3, author: 'bob' },
    ])
    expect(await scout.search(Review, 'bright').count()).toBe(3)
    expect(await scout.verify(Review)).toEqual({ rows: 4, ...CLEAN })
  })

  it('resumes a fresh import, and swaps it in', async () => {
    const { start, embedded } = await restored()
    const scout = await start()
    expect(await scout.import(Product)).toEqual({ rows: 8, resumed: true })
    expect((await scout.status())[0]).toMatchObject({ index: 'product', state: 'ready', backlog: 0 })
    await expectWritesEverywhere(scout, Product)
    expect(await scout.verify(Product)).toEqual({ rows: 8, ...CLEAN })
    expect(embedded.sort()).toEqual(['Copper kettle', 'Pocket map'])
  })

  it.each([false, true])('follows later writes with migrate: %s', async (migrate) => {
    const { manager, start, warnings } = await restored()
    const scout = await start({ migrate })
    await scout.sync()
    await manager.update(Product, 9, { name: 'Sofa bed' })
    await manager.update('tag', 1, { name: 'camping' })
    await manager.delete('brand', 2)
    await scout.sync()
    const find = (text) => scout.search(Product, text).orderBy('id').keys()
    expect([await find('couch'), await find('camping'), await find('lantern')]).toEqual([[3, 4, 9], [1, 3], [1]])
    expect(await scout.search(Product, 'sofa').semantic({ minSimilarity: 0.9 }).orderBy('id').keys()).toEqual([4, 9])
    expect(warnings).toEqual([])
  })
})
