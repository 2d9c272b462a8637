import { hasPgvector } from '@typeorm-scout/test-servers'
import { describe, expect, it, vi } from 'vitest'
import { migrationsOf, Registry } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, openDatabase, QUIET, range } from '../../core/test/support/setup.js'
import { BUILT_IN } from '../../scout/src/drivers.js'
import { compile } from '../../sql/src/connection/database.js'
import { databaseOf } from '../../sql/src/index.js'
import { Random } from '../../testing/src/conformance/random.js'
import { wordEmbedding } from '../../testing/src/word-embedding.js'

const DEFINITION = { fields: ['text'], filterable: ['stars'] }
const ON_PGVECTOR = { ...QUIET, env: { SCOUT_DRIVER: ' PGVector' } }

const scattered = (dimensions) => ({
  model: 'scattered',
  dimensions,
  embed: async (texts) =>
    texts.map((text) => {
      const random = new Random(Number(text))
      return Array.from({ length: dimensions }, () => random.below(2001) - 1000)
    }),
})

async function notes(rows, embedding, definition = DEFINITION) {
  const Note = noteSchema(definition)
  const app = await openDatabase('postgres', [Note])
  await insertMany(app.manager, Note, rows)
  const scout = await app.start({ ...ON_PGVECTOR, embeddings: { main: embedding } })
  await scout.import(Note)
  return { ...app, Note, scout, search: (text) => scout.search(Note, text) }
}

describe.runIf(hasPgvector())('pgvector', () => {
  it('searches a text by meaning without being asked, and by words too in hybrid()', async () => {
    const rows = ['apple pie', 'applesauce', 'sky'].map((text, place) => ({ id: place + 1, text }))
    // The second has a computed field, which SQL cannot search.
    for (const more of [{}, { toSearchableArray: ({ text }) => ({ text: `${text}!` }) }]) {
      const { search } = await notes(rows, wordEmbedding, { ...DEFINITION, ...more })
      expect(await search('pie apple').paginate()).toMatchObject({
        total: 3,
        hits: [{ key: 1, distance: expect.closeTo(0) }, { key: 2 }, { key: 3 }],
      })
      expect(await search('apple').hybrid({ minSimilarity: 0.5 }).keys()).toEqual([1, 2])
    }
  })

  it('uses HNSW with its settings for one statement only, and fills a page where that gives up', async () => {
    const rows = range(1, 4000).map((id) => ({ id, text: String(id), stars: id % 200 }))
    const { search, dataSource } = await notes(rows, scattered(8))
    const query = vi.spyOn(databaseOf(dataSource), 'query')
    const statements = () =>
      query.mock.calls.map(([sql]) => compile(sql, (place) => `$${place}`)).filter(([text]) => text.includes('<=>'))
    expect([(await search('7').take(300).keys()).length, statements().length]).toEqual([300, 1])
    await search('7').take(5).keys()
    const [text, values] = statements().at(-1)
    expect(JSON.stringify(await dataSource.query(`EXPLAIN ${text}`, values))).toMatch(
      /Index Scan using scout_main_8_cosine_\w+_hnsw/,
    )
    const runner = dataSource.createQueryRunner()
    await runner.query(text, values)
    expect(await runner.query('SHOW hnsw.ef_search')).toEqual([{ 'hnsw.ef_search': '40' }])
    await runner.release()

    query.mockClear()
    expect([
      await search('7').where('stars', 7).take(1).keys(),
      statements().map(([sql]) => sql.startsWith('WITH few')),
    ]).toEqual([[7], [true]])

    // A server on which HNSW is the only plan, and stops early.
    const { database } = (await dataSource.query('SELECT current_database() AS database'))[0]
    for (const setting of ['enable_sort = off', 'hnsw.max_scan_tuples = 1'])
      await dataSource.query(`ALTER DATABASE ${database} SET ${setting}`)
    await dataSource.destroy()
    await dataSource.initialize()
    query.mockClear()
    expect([(await search('7').where('stars', '<', 1).take(10).keys()).length, statements().length]).toEqual([10, 2])
  })

  it.each([3072, 4096])('keeps vectors of %i dimensions', async (dimensions) => {
    const { search } = await notes(
      range(1, 20).map((id) => ({ id, text: String(id) })),
      scattered(dimensions),
    )
    expect(await search('13').take(1).hits()).toMatchObject([{ key: 13, distance: expect.closeTo(0, 5) }])
  })

  it('gives each embedding its table, survives synchronize, and rebuilds without DDL after a migration', async () => {
    const Note = noteSchema({ ...DEFINITION, embedding: 'second' })
    const { dataSource, manager, start } = await openDatabase('postgres', [Note])
    await manager.insert(Note, { id: 1, text: '1' })
    const options = {
      ...ON_PGVECTOR,
      migrate: false,
      embeddings: { first: wordEmbedding, second: { ...scattered(8), table: 'own', distance: 'l2' } },
    }
    await expect(start(options)).rejects.toMatchObject({ code: 'MIGRATION_NEEDED' })
    const registry = await Registry.load({ dataSource, ...options }, BUILT_IN)
    for (const statement of (await migrationsOf(registry))[0].up) await dataSource.query(statement)
    await registry.close(false)
    const scout = await start(options)
    for (const _ of [1, 2]) await scout.import(Note, { fresh: true })
    expect((await dataSource.driver.createSchemaBuilder().log()).upQueries).toEqual([])
    expect([await scout.search(Note, '1').keys(), await manager.query('SELECT key FROM scout_own_8_l2')]).toEqual([
      [1],
      [{ key: '1' }],
    ])
  })
})
