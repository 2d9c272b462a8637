import { hasMeilisearch, startMeilisearch } from '@typeorm-scout/test-servers'
import { Meilisearch } from 'meilisearch'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { proxyTo } from '../../core/test/support/proxy.js'
import { DEFINITION, notesOn, rows, serverScenarios, tenantNotes } from '../../core/test/support/server-scenarios.js'
import { range } from '../../core/test/support/setup.js'
import { meilisearchEngine } from '../src/index.js'
import { ownSettings, serverSettings } from '../src/schema.js'

const started = hasMeilisearch() ? await startMeilisearch() : undefined
afterAll(() => started?.stop())
const { url = 'http://127.0.0.1', key } = started ?? {}
const admin = new Meilisearch({ host: url, apiKey: key })

const server = {
  url,
  key,
  many: 5000,
  driver: (host, options) => meilisearchEngine({ host, apiKey: key, ...options }),
  indexes: async (prefix) =>
    (await admin.getRawIndexes({ limit: 1000 })).results.map(({ uid }) => uid).filter((uid) => uid.startsWith(prefix)),
  drop: (name) => admin.deleteIndex(name).waitTask(),
  addForeign: (name) =>
    admin
      .index(name)
      .addDocuments([{ id: 1 }])
      .waitTask(),
}
const notes = notesOn(server)

describe.runIf(started)('on a real server', () => {
  serverScenarios(server)

  it('makes its settings from the decorator', async () => {
    const definition = {
      fields: { stars: 1, text: 5 },
      sortable: ['stars'],
      language: 'en',
      synonyms: [{ from: 'Jog', to: 'running' }],
      typos: { oneTypo: 5, exceptFields: ['stars'], exceptWords: ['Row'] },
    }
    const { name } = await notes([], { definition })
    expect(await admin.index(name).getSettings()).toMatchObject({
      searchableAttributes: ['scout_words_text', 'scout_exact_text', 'scout_words_stars', 'scout_exact_stars'],
      sortableAttributes: expect.arrayContaining(['id', 'stars']),
      synonyms: { jog: ['running', 'run'] },
      typoTolerance: {
        minWordSizeForTypos: { oneTypo: 5, twoTypos: 8 },
        disableOnWords: ['row'],
        disableOnAttributes: ['scout_exact_stars', 'scout_exact_text', 'scout_words_stars'],
      },
    })
  })

  it('takes ranking rules, and keeps orderBy() above them', async () => {
    const customize = (settings) => {
      settings.rankingRules = ['words', 'stars:desc', 'sort', 'typo']
    }
    const { scout, Note } = await notes(rows(4), { engine: { customize } })
    await scout.import(Note)
    expect(await scout.search(Note, 'row').keys()).toEqual([2, 1, 4, 3])
    expect(await scout.search(Note, 'row').orderByDesc('id').keys()).toEqual([4, 3, 2, 1])
  })

  it('leaves out the "attribute" rule beside either of its halves', () => {
    const index = { textFields: [], valueFields: [], keyFields: [], rules: { synonyms: [] } }
    for (const half of ['attributeRank', 'wordPosition']) {
      const own = ownSettings(index, undefined, 1000)
      own.rankingRules.push(half)
      expect(serverSettings(index, own).rankingRules).toEqual([
        'sort',
        'words',
        'typo',
        'exactness',
        'proximity',
        half,
        'scout_order:asc',
      ])
    }
  })

  it("applies a filter itself that is nested too deep for the server's parser", async () => {
    const { scout, Note } = await notes(rows(3))
    await scout.import(Note)
    const nested = (depth) => (group) =>
      depth === 0
        ? group.where('id', 2)
        : depth % 2
          ? group.where('id', '>', 0).where(nested(depth - 1))
          : group.where('id', 0).orWhere(nested(depth - 1))
    for (const depth of [34, 80]) expect(await scout.search(Note).where(nested(depth)).keys()).toEqual([2])
  })

  it('reads every match without an offset, for which a server from 1.47 builds the hits that it skips', async () => {
    const proxy = await proxyTo(url)
    const { scout, Note } = await notes(rows(1100), { url: proxy.url })
    await scout.import(Note)
    let count = 0
    for (const search of [
      scout.search(Note),
      scout.search(Note, 'row'),
      scout.search(Note).where('text', 'contains', 'o'),
    ])
      for await (const _ of search.cursor()) count++
    await scout.verify(Note)
    const searches = proxy.requests
      .filter((request) => request.url.endsWith('/search'))
      .map(({ body }) => JSON.parse(body))
    expect([count, searches.filter(({ offset, page }) => offset > 0 || page > 1)]).toEqual([3300, []])
  })

  it('says so when a lowered ceiling hides hits or facet values', async () => {
    const customize = ({ pagination, faceting }) => {
      pagination.maxTotalHits = 20
      faceting.maxValuesPerFacet = 5
    }
    const { scout, Note } = await notes(rows(30), { engine: { customize } })
    await scout.import(Note)
    const search = scout.search(Note, 'row')
    expect(await search.paginate({ perPage: 10 })).toMatchObject({ total: 20, estimated: true })
    await expect(search.take(25).keys()).rejects.toThrow('Raise its "pagination.maxTotalHits"')
    await expect(search.facets('id').paginate()).rejects.toThrow('Raise its "faceting.maxValuesPerFacet"')
  })

  it("passes native parameters along through an injected client, and keeps the Builder's filters", async () => {
    const client = new Meilisearch({ host: url, apiKey: key })
    const post = vi.spyOn(client.httpRequest, 'post')
    const { scout, Note } = await notes(rows(9), { engine: { client } })
    await scout.import(Note)
    const native = {
      filter: 'id > 3 OR stars = 2',
      facets: ['stars'],
      attributesToRetrieve: ['text'],
      attributesToSearchOn: ['text'],
    }
    const { hits, raw } = await scout.search(Note, 'row').where('stars', 1).options(native).raw()
    expect([hits.map(({ key }) => key), raw.hits[0].text, raw.facetDistribution]).toEqual([
      ['4', '7'],
      'row',
      { stars: { 1: 2 } },
    ])
    expect(post.mock.lastCall[0].path).toMatch(/search$/)
    await expect(scout.search(Note).options({ sort: [] }).keys()).rejects.toThrow('cannot set "sort"')
    await expect(scout.search(Note).options({ nonsense: 1 }).keys()).rejects.toThrow(/answered 400.*nonsense/)
  })

  it('finds a word past the position at which the server stops, and refuses a text with too many different words', async () => {
    const long = `${'filler '.repeat(70_000)}needle`
    const varied = range(1, 70_000)
      .map((n) => `w${n}`)
      .join(' ')
    const { scout, Note } = await notes([...rows(1, long), { id: 2, text: varied, stars: 0 }], {
      definition: { fields: ['text'] },
    })
    await expect(scout.import(Note)).rejects.toThrow(/^Cannot index Note 2: "text" has more different words/)
    expect(await scout.search(Note, 'needle').keys()).toEqual([1])
  })

  it("fails an import with the server's reason when it takes a batch and then fails the task", async () => {
    const proxy = await proxyTo(url)
    const { scout, Note, name } = await notes(rows(5), { url: proxy.url })
    // Row 4 arrives with a point that the server checks only in the task.
    proxy.rewrite = (body) => body.replace('"scout_id":"4"', '"_geo":{"lat":"x","lng":0},$&')
    await admin
      .index(name)
      .updateSortableAttributes([...(await admin.index(name).getSortableAttributes()), '_geo'])
      .waitTask()
    const engine = await server.driver(proxy.url, {})({ env: {} })
    const index = { name, liveName: name, entity: 'Note', textFields: [], valueFields: [], keyFields: [] }
    const documents = range(1, 5).map((id) => ({ key: String(id), text: {}, values: {} }))
    await expect(engine.upsert(index, documents)).rejects.toThrow(
      /^Cannot index Note 4: Meilisearch's task \d+ failed: .*latitude/,
    )
    expect((await admin.index(name).getStats()).numberOfDocuments).toBe(4)

    proxy.rewrite = (body) => body
    proxy.fault = (request) =>
      request.url.startsWith('/tasks/') && [
        200,
        { status: 'failed', error: { code: 'no_space_left_on_device', message: 'The disk is full.' } },
      ]
    await expect(scout.import(Note)).rejects.toThrow(/task \d+ failed: The disk is full/)
    proxy.fault = () => undefined
  })

  it('gives up on a task that never ends, and never repeats a swap', async () => {
    const proxy = await proxyTo(url)
    const { scout, Note } = await notes(rows(3), { url: proxy.url, engine: { taskTimeout: 5000 } })
    proxy.fault = (request) => request.url === '/swap-indexes' && 'lose'
    await expect(scout.import(Note, { fresh: true })).rejects.toThrow('Cannot reach Meilisearch')
    expect(proxy.requests.filter((request) => request.url === '/swap-indexes')).toHaveLength(1)
    proxy.fault = (request) => request.url.startsWith('/tasks/') && [200, { status: 'enqueued' }]
    await expect(scout.import(Note)).rejects.toThrow('has not finished after 5000 ms')
    proxy.fault = () => undefined
    await scout.import(Note)
    expect(await scout.search(Note).count()).toBe(3)
  })

  it("gives a browser a token for one tenant's live rows in one index", async () => {
    const searchKey = (await admin.getKeys()).results.find(({ name }) => name === 'Default Search API Key').key
    const { scout, Note } = await tenantNotes(server, { searchKey })
    const other = await notes(rows(1))
    const { token, index, parameters, expiresAt } = await scout
      .search(Note)
      .where('id', '>', 1)
      .searchToken({ expiresIn: 60 })
    const browser = new Meilisearch({ host: url, apiKey: token })
    const found = async (more) => (await browser.index(index).search('row', { ...parameters, ...more })).hits
    expect(await found()).toMatchObject([{ id: 4, text: 'row' }])
    expect(await found({ filter: 'stars = 2 OR id = 7' })).toEqual([])
    await expect(browser.index(other.name).search('')).rejects.toThrow(/tenant token|cannot access/i)
    await expect(browser.index(index).getDocuments()).rejects.toThrow(/invalid/)
    expect(JSON.parse(atob(token.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'))).exp * 1000).toBe(
      expiresAt.getTime(),
    )
    await expect(scout.search(Note).where('text', 'contains', 'x').searchToken()).rejects.toMatchObject({
      code: 'UNSUPPORTED',
    })
    await expect(other.scout.search(other.Note).searchToken()).rejects.toThrow('Set MEILISEARCH_SEARCH_KEY')
  })

  it('starts from the environment alone', async () => {
    const env = {
      SCOUT_DRIVER: ' Meilisearch',
      MEILISEARCH_HOST: ` ${url.replace('http://', '')}/ `,
      MEILISEARCH_KEY: `${key} `,
    }
    const { scout, Note } = await notes(rows(2), {
      env,
      driver: undefined,
      definition: { ...DEFINITION, searchableAs: 'Notés.v2' },
    })
    await scout.import(Note)
    expect([(await scout.status())[0].driver, await scout.search(Note, 'row').keys()]).toEqual(['meilisearch', [1, 2]])
  })
})

it('refuses wrong options, without showing a password', async () => {
  expect(() => meilisearchEngine({ hots: '' })).toThrow('Did you mean "host"?')
  expect(() => meilisearchEngine({ scanLimit: 0 })).toThrow('scanLimit is 0')
  await expect(meilisearchEngine({ host: 'ftp://user:hunter2@127.0.0.1' })({ env: {} })).rejects.toThrow(
    /^MEILISEARCH_HOST is not an http or https URL. Write it as https:\/\/host:7700.$/,
  )
})
