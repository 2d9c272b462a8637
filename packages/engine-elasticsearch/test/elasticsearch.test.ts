import { randomBytes } from 'node:crypto'
import { Client } from '@elastic/elasticsearch'
import {
  canStartElasticsearch,
  documentedSlips,
  hasElasticsearch,
  startElasticsearch,
  TestDatabase,
} from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { ownerScenarios } from '../../core/test/support/owner-scenarios.js'
import { insertMany, openDatabase, QUIET, range, stopAt } from '../../core/test/support/setup.js'
import { describeLanguages } from '../../user-query/test/suite.js'
import { elasticsearchEngine } from '../src/index.js'

const given = process.env.SCOUT_TEST_ELASTICSEARCH_URL
const node = !given && canStartElasticsearch() ? await startElasticsearch() : undefined
const url = given ?? node?.url
afterAll(() => node?.stop())

const CLEAN = { missing: [], stale: [], orphaned: [] }
const DEFINITION = { fields: ['text'], filterable: ['stars', 'text'], sortable: ['stars'] }

const http = (method, path, body) =>
  fetch(`${url}${path}`, {
    method,
    headers: { 'content-type': 'application/json' },
    body: body && JSON.stringify(body),
  }).then((reply) => reply.json())

async function notes(rows, { engine = {}, definition = DEFINITION, columns = {}, ...options } = {}) {
  const Note = noteSchema(definition, columns)
  const context = await openDatabase('sqlite', [Note])
  await insertMany(context.manager, Note, rows)
  const prefix = `t${randomBytes(4).toString('hex')}_`
  const settings = {
    ...QUIET,
    prefix,
    env: { SCOUT_DRIVER: 'Elastic', ELASTICSEARCH_URL: url },
    drivers: { elasticsearch: elasticsearchEngine({ replicas: 0, ...engine }) },
    ...options,
  }
  const scout = await context.start(settings)
  const indexes = async () => Object.keys(await http('GET', `/${prefix}*`))
  onTestFinished(async () => {
    await scout.close()
    for (const name of await indexes()) await http('DELETE', `/${name}`)
  })
  return { ...context, Note, scout, settings, indexes, alias: `${prefix}notes` }
}

const rows = (count, text = 'row') => range(1, count).map((id) => ({ id, text, stars: id % 3 }))

describe.runIf(hasElasticsearch())('on a real server', async () => {
  const database = await TestDatabase.create('sqlite')
  ownerScenarios(notes)
  afterAll(() => database.drop())
  describeLanguages('elasticsearch', 'sqlite', elasticsearchEngine({ url, replicas: 0 }))
  describeEngine('elasticsearch', {
    driver: elasticsearchEngine({ url, replicas: 0 }),
    dataSource: (entities) => database.open({ entities }),
    runner: { describe, it, afterAll },
    forgives: documentedSlips('elasticsearch'),
    vectors: true,
  })

  it('gives a second page, its total and its facets with one request of an injected client', async () => {
    const client = new Client({ node: url })
    onTestFinished(() => client.close())
    const { scout, Note } = await notes(rows(30), { engine: { client, shards: 3 } })
    await scout.import(Note)
    await scout.search(Note).count()
    const request = vi.spyOn(client.transport, 'request')
    const page = await scout.search(Note).where('id', '>', 1).facets('stars').paginate({ page: 2, perPage: 2 })
    expect(page).toMatchObject({
      items: [{ id: 4 }, { id: 5 }],
      total: 29,
      facets: {
        stars: [
          { value: 0, count: 10 },
          { value: 2, count: 10 },
          { value: 1, count: 9 },
        ],
      },
    })
    expect(request).toHaveBeenCalledTimes(1)
  })

  it('reads all of 20,000 matches across shards, in any order', async () => {
    const all = rows(20_000).map((row) => ({ ...row, stars: row.id % 5 === 0 ? null : row.stars }))
    const { scout, Note } = await notes(all, {
      engine: { shards: 2 },
      columns: { stars: { type: Number, nullable: true } },
    })
    await scout.import(Note, { fresh: true, chunkSize: 5000 })
    const search = scout.search(Note, 'row')
    expect(new Set(await search.take(50_000).keys()).size).toBe(20_000)
    const byStars = [2, 1, 0, null].flatMap((stars) => all.filter((row) => row.stars === stars).map(({ id }) => id))
    expect(await search.orderByDesc('stars').take(50_000).keys()).toEqual(byStars)
    expect(await search.orderByDesc('stars').facets('stars').paginate({ page: 9999, perPage: 2 })).toMatchObject({
      hits: byStars.slice(19_996, 19_998).map((key) => ({ key })),
      total: 20_000,
      facets: { stars: { length: 3 } },
    })
    expect(await scout.search(Note).whereIn('id', range(19_999, 90_000)).keys()).toEqual([19_999, 20_000])
  })

  it('finds every term that is one typo away, and answers a pasted page', async () => {
    const letters = [...'abcdefghijklmnopqrstuvwxyz']
    const near = [...new Set(letters.flatMap((letter) => [`${letter}ord`, `w${letter}rd`, `wo${letter}d`]))]
    const { scout, Note, manager } = await notes(near.map((text, id) => ({ id, text })))
    await scout.import(Note)
    expect(await scout.search(Note, 'word').count()).toBe(76)
    const page = range(1, 20_000)
      .map((n) => `x${n}`)
      .join(' ')
    expect(await scout.search(Note, page).count()).toBe(0)
    await manager.insert(Note, { id: 100, text: page.slice(0, 400) })
    await expect(scout.search(Note, page).count()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    await manager.delete(Note, 100)
    expect(await scout.search(Note, `${page} zord last`).matchAny().count()).toBe(1)
  })

  it('keeps bigints of any size in order, and long or empty keys apart', async () => {
    const sizes = [-(10n ** 30n), -10n, -9n, 0n, 2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 64n]
    const keys = ['', '#', 'é'.repeat(400), `${'é'.repeat(400)}x`, 'a', 'b', 'c']
    const definition = {
      fields: [],
      filterable: ['size'],
      sortable: ['size'],
      toSearchableArray: ({ stars }) => ({ size: sizes[stars] }),
    }
    const { scout, Note } = await notes(
      keys.map((id, stars) => ({ id, stars, text: '' })),
      { definition, columns: { id: { type: String, primary: true } } },
    )
    await scout.import(Note)
    expect(await scout.search(Note).orderBy('size').keys()).toEqual(keys)
    const { facets } = await scout
      .search(Note)
      .whereBetween('size', [-10n, 2n ** 53n + 1n])
      .facets('size')
      .paginate()
    expect(facets.size.map(({ value }) => value)).toEqual(sizes.slice(1, 5))
    expect(await scout.verify(Note)).toMatchObject(CLEAN)
  })

  it('makes an index again that another process dropped, whether an update or a delete comes first', async () => {
    const { scout, Note, manager, warnings, indexes, alias } = await notes(rows(3), { queue: true })
    for (const write of [() => manager.update(Note, 1, { text: 'new' }), () => manager.delete(Note, 2)]) {
      await scout.import(Note)
      await http('DELETE', `/${(await indexes())[0]}`)
      await expect(scout.search(Note).keys()).rejects.toMatchObject({ code: 'INDEX_MISSING' })
      await write()
      await scout.sync()
      expect([await indexes(), (await scout.status())[0].state]).toEqual([
        [expect.stringContaining(`${alias}--`)],
        'import needed',
      ])
    }
    expect(warnings.map(({ code }) => code)).toEqual(['IMPORT_NEEDED', 'IMPORT_NEEDED'])
  })

  it("fails an import with the server's reason for one row, and stores the others", async () => {
    const { scout, Note } = await notes([...rows(2), { id: 3, text: 'x'.repeat(40_000), stars: 0 }])
    await expect(scout.import(Note)).rejects.toThrow(/^Cannot index Note 3: .*32766/)
    expect(await scout.search(Note).keys()).toEqual([1, 2])
  })

  it('blames no row for an index that is blocked', async () => {
    const { scout, Note, manager, alias } = await notes([], { queue: true })
    await http('PUT', `/${alias}/_settings`, { 'index.blocks.write': true })
    await manager.insert(Note, rows(2))
    await expect(scout.sync()).rejects.toMatchObject({
      code: 'SYNC_FAILED',
      message: expect.stringContaining('cluster_block_exception'),
    })
    await http('PUT', `/${alias}/_settings`, { 'index.blocks.write': false })
    await scout.sync()
    expect(await scout.search(Note).count()).toBe(2)
  })

  it("answers throughout rebuilds, leaves one index, and never touches another's", async () => {
    const { scout, Note, indexes, alias } = await notes(rows(50))
    await http('PUT', `/${alias}-other`, { settings: { number_of_replicas: 0 } })
    await scout.import(Note)
    let rebuilding = true
    const rebuilds = (async () => {
      for (const _ of range(1, 5)) await scout.import(Note, { fresh: true, chunkSize: 20 })
    })().finally(() => {
      rebuilding = false
    })
    const totals = new Set()
    while (rebuilding) totals.add(await scout.search(Note, 'row').count())
    await rebuilds
    expect([[...totals], (await indexes()).sort()]).toEqual([
      [50],
      [expect.stringContaining(`${alias}--`), `${alias}-other`],
    ])
  })

  it('refuses a filter on a field that the index was built without', async () => {
    const { scout, Note, start, connect, settings, manager } = await notes(rows(3), {
      definition: { fields: ['text'], filterable: ['text'] },
    })
    await scout.import(Note)
    await scout.close()
    const Next = noteSchema({ fields: ['text'], filterable: ['stars'] })
    const next = await start({ ...settings, dataSource: await connect([Next]) })
    await manager.update(Note, 1, { text: 'new' })
    expect(await next.search(Next, 'new').keys()).toEqual([1])
    await expect(next.search(Next).where('stars', '!=', 1).keys()).rejects.toMatchObject({ code: 'INDEX_OUTDATED' })
    await next.import(Next)
    expect(await next.search(Next).where('stars', '!=', 1).keys()).toEqual([2, 3])
  })

  it("passes native parameters and mappings along, and keeps the Builder's filters", async () => {
    const customize = ({ settings, mappings }) => {
      settings.refresh_interval = '7s'
      mappings.properties['values.stars'].type = 'integer'
    }
    const { scout, Note, alias } = await notes(rows(9), { engine: { customize, shards: 2 } })
    await scout.import(Note)
    const [created] = Object.values(await http('GET', `/${alias}`))
    expect([created.settings.index, created.mappings.properties['values.stars']]).toMatchObject([
      { refresh_interval: '7s', number_of_shards: '2' },
      { type: 'integer' },
    ])
    const native = { query: { range: { 'values.id': { gt: 3 } } }, aggs: { top: { max: { field: 'values.id' } } } }
    const { hits, raw } = await scout.search(Note, 'row').where('stars', 1).orderBy('id').options(native).raw()
    expect([hits.map(({ key }) => key), raw.aggregations.top.value]).toEqual([['4', '7'], 7])
    await expect(scout.search(Note).options({ knn: {} }).keys()).rejects.toThrow('cannot set "knn"')
    await expect(scout.search(Note).options({ nonsense: 1 }).keys()).rejects.toMatchObject({
      code: 'ENGINE_FAILED',
      message: expect.stringContaining('nonsense'),
    })
  })

  it.runIf(node)('loses nothing when one of two nodes is killed during an import', { timeout: 400_000 }, async () => {
    const second = await startElasticsearch(node)
    onTestFinished(second.stop)
    const { scout, Note, alias } = await notes(rows(6000), {
      engine: { url: [second.url, url], shards: 2, replicas: 1, retries: 8 },
    })
    await scout.import(Note, { fresh: true, chunkSize: 200, ...stopAt(200) }).catch(() => {})
    expect((await http('GET', `/_cluster/health/${alias}__next?wait_for_status=green&timeout=60s`)).active_shards).toBe(
      4,
    )
    const onProgress = ({ done }) => done === 2000 && setTimeout(second.stop, 15)
    expect(await scout.import(Note, { chunkSize: 200, onProgress })).toEqual({ rows: 6000, resumed: true })
    expect([(await http('GET', '/_cluster/health')).number_of_nodes, await scout.verify(Note)]).toEqual([
      1,
      { rows: 6000, ...CLEAN },
    ])
  })
})
