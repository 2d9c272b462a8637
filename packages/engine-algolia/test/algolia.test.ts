import { createHmac } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { TestDatabase } from '@typeorm-scout/test-servers'
import { describeEngine } from '@typeorm-scout/testing'
import { algoliasearch } from 'algoliasearch'
import ts from 'typescript'
import { afterAll, describe, expect, it } from 'vitest'
import { proxyTo } from '../../core/test/support/proxy.js'
import { DEFINITION, notesOn, rows, serverScenarios, tenantNotes } from '../../core/test/support/server-scenarios.js'
import { range } from '../../core/test/support/setup.js'
import { algoliaEngine } from '../src/index.js'
import { startStandIn } from './stand-in.js'

const key = 'stand-in-admin-key'
const standIn = await startStandIn(key)
const database = await TestDatabase.create('sqlite')
afterAll(() => Promise.all([standIn.stop(), database.drop()]))

// With `hosts`, the client knows no other address than this one.
const clientAt = (url) =>
  algoliasearch('STANDIN', key, {
    hosts: [{ url: new URL(url).host, accept: 'readWrite', protocol: 'http' }],
    timeouts: { connect: 60_000, read: 60_000, write: 60_000 },
  })

const server = {
  url: standIn.url,
  key,
  many: 2500,
  cancels: false,
  driver: (url, options) => algoliaEngine({ client: clientAt(url), apiKey: key, ...options }),
  indexes: async (prefix) => [...standIn.indexes.keys()].filter((name) => name.startsWith(prefix)).sort(),
  drop: async (name) => standIn.indexes.delete(name),
  addForeign: async (name) => standIn.made(name).records.set('1', { objectID: '1' }),
}
const notes = notesOn(server)
const lastBody = (route) => standIn.requests.findLast((request) => request.route === route).body

describe('against a stand-in', () => {
  serverScenarios(server)

  // No conformance: these show that the requests mean what was asked, if the service does as it is documented to.
  describeEngine('filters, results and writes', {
    driver: server.driver(standIn.url, { scanLimit: 20_000 }),
    dataSource: (entities) => database.open({ entities }),
    runner: {
      describe: (name, body) =>
        !['text', 'rules', 'modes', 'relevance', 'forgiving', 'most'].includes(name) && describe(name, body),
      it: (name, body) => !/the score|rank order/.test(name) && it(name, body),
      afterAll,
    },
    ownMatching: true,
  })

  it('makes its settings from the decorator', async () => {
    const definition = {
      fields: { stars: 1, text: 5 },
      filterable: ['stars'],
      language: 'de',
      synonyms: [{ from: 'TV', to: ['Fern Seher'] }],
      typos: { twoTypos: 9, exceptFields: ['text'], exceptWords: ['Row'] },
    }
    const { name } = await notes([], {
      definition,
      engine: { customize: ({ customRanking }) => customRanking.push('desc(stars)') },
    })
    expect(standIn.indexes.get(name)).toMatchObject({
      synonyms: [{ type: 'onewaysynonym', input: 'tv', synonyms: ['fern seher'] }],
      settings: {
        searchableAttributes: ['unordered(text)', 'unordered(scout_words_stars)'],
        attributesForFaceting: expect.arrayContaining(['stars']),
        customRanking: ['desc(stars)', 'asc(scout_number_id)'],
        minWordSizefor2Typos: 9,
        disableTypoToleranceOnAttributes: ['text'],
        disableTypoToleranceOnWords: ['row'],
        ignorePlurals: true,
        queryLanguages: ['de'],
      },
    })
  })

  it('asks for text as the Builder says, and never as syntax', async () => {
    const { scout, Note } = await notes(rows(1), { definition: { ...DEFINITION, language: 'en' } })
    const sent = async (search) => {
      await search.keys()
      return lastBody('POST query')
    }
    const search = scout.search(Note, 'the "Red" -elephants %')
    expect(await sent(search)).toMatchObject({
      query: 'Red elephants',
      advancedSyntax: false,
      typoTolerance: true,
      minWordSizefor2Typos: 8,
      optionalWords: [],
    })
    expect(await sent(search.matchAny().typoTolerance(1))).toMatchObject({
      optionalWords: ['Red', 'elephants'],
      minWordSizefor2Typos: 1000,
    })
    expect(await sent(search.matchPhrase().searchIn('text'))).toMatchObject({
      query: '"the Red elephants %"',
      advancedSyntax: true,
      typoTolerance: false,
      restrictSearchableAttributes: ['text'],
    })
    expect(await sent(scout.search(Note, 'red'))).toMatchObject({ queryType: 'prefixLast' })
    await scout.import(Note)
    expect(await scout.search(Note, '%').count()).toBe(0)
  })

  it('sorts on a replica where there is one, through a rebuild, and drops those that are no longer wanted', async () => {
    const all = ['c', 'a', 'b'].map((end, place) => ({
      id: place + 1,
      text: `${'long '.repeat(12)}${end}`,
      stars: place,
    }))
    const definition = { ...DEFINITION, sortable: ['stars', 'text'] }
    const first = await notes(all, { definition, engine: { scanLimit: 1, replicas: { Note: ['stars:DESC', 'text'] } } })
    await first.scout.import(first.Note, { fresh: true })
    const search = first.scout.search(first.Note, 'long')
    expect([await search.orderByDesc('stars').keys(), await search.orderBy('text').keys()]).toEqual([
      [3, 2, 1],
      [2, 3, 1],
    ])
    await expect(search.orderBy('stars').keys()).rejects.toThrow(/cannot sort in this order.*"replicas"/)
    const { scout, Note } = await first.redeploy(definition, { replicas: { Note: ['text asc'] } })
    await scout.import(Note)
    expect(await first.indexes()).toEqual([first.name, `${first.name}--text-asc`])
    await expect(notes([], { engine: { replicas: { Note: ['stras'] } } })).rejects.toThrow('Did you mean "stars"?')
  })

  it('keeps a natural order in replicas, and reads around a page of long texts within the scanLimit', async () => {
    const definition = { ...DEFINITION, sortable: ['text'], textOrder: 'natural' }
    const long = range(1, 30).map((id) => ({ id, text: `${'long '.repeat(30)}${31 - id}`, stars: 0 }))
    const all = [...long, { id: 31, text: 'a10', stars: 0 }, { id: 32, text: 'A9', stars: 0 }]
    const replicas = { Note: ['text'] }
    const first = await notes(all, { definition, engine: { scanLimit: 31, replicas } })
    await first.scout.import(first.Note)
    expect(await first.indexes()).toEqual([first.name, `${first.name}--scout_natural_text-asc`])
    const page = (number) =>
      first.scout
        .search(first.Note)
        .orderBy('text')
        .skip(4 * number)
        .take(4)
        .keys()
    expect((await Promise.all(range(0, 7).map(page))).flat()).toEqual(range(1, 32).reverse())

    const { scout, Note } = await first.redeploy(definition, { scanLimit: 5, replicas })
    expect(await scout.search(Note).orderBy('text').take(2).keys()).toEqual([32, 31])
    await expect(scout.search(Note).orderBy('text').take(3).keys()).rejects.toThrow('more than 5 matches begin alike')
  })

  it('lets a custom ranking break ties in relevance, and keeps the order of keys, cursors and verify', async () => {
    const customize = ({ customRanking }) => customRanking.push('desc(text)')
    const all = ['row b', 'row c', 'row a'].map((text, place) => ({ id: place + 1, text, stars: 0 }))
    const first = await notes(all, { engine: { customize } })
    await first.scout.import(first.Note)
    const inOrder = async ({ scout, Note }) => {
      const search = scout.search(Note)
      const { nextCursor } = await search.cursorPaginate({ perPage: 1 })
      const { items } = await search.cursorPaginate({ perPage: 2, cursor: nextCursor })
      expect([await search.take(3).keys(), items.map(({ id }) => id)]).toEqual([
        [1, 2, 3],
        [2, 3],
      ])
      expect(await scout.search(Note, 'row').keys()).toEqual([2, 1, 3])
    }
    await inOrder(first)

    const large = await first.redeploy(DEFINITION, { customize, scanLimit: 1 })
    await expect(large.scout.search(large.Note).take(2).keys()).rejects.toThrow("replicas: { Note: ['id'] }")
    expect([await large.scout.search(large.Note).count(), await large.scout.verify(large.Note)]).toEqual([
      3,
      { rows: 3, missing: [], stale: [], orphaned: [] },
    ])
    await large.scout.close()

    const replicated = await first.redeploy(DEFINITION, { customize, scanLimit: 1, replicas: { Note: ['id'] } })
    await replicated.scout.import(replicated.Note)
    await inOrder(replicated)
  })

  it('says so where the service drops the matches of four optional words, past the first 1,000', async () => {
    const { scout, Note } = await notes(rows(1001))
    await scout.import(Note)
    const [three, four] = ['row red green', 'row red green blue'].map((text) => scout.search(Note, text).matchAny())
    expect([(await three.take(2000).keys()).length, (await four.take(1000).keys()).length]).toEqual([1001, 1000])
    expect(await four.paginate()).toMatchObject({ estimated: true })
    await expect(four.take(2000).keys()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
  })

  it("filters and counts without the facets that are under the fields' own names", async () => {
    const customize = (settings) => {
      settings.attributesForFaceting = []
    }
    const { scout, Note, name } = await notes(rows(3), { engine: { customize } })
    await scout.import(Note)
    expect(standIn.indexes.get(name).settings.attributesForFaceting).not.toContain('stars')
    const { facets } = await scout.search(Note).where('stars', 1).facets('stars').paginate()
    expect(facets.stars).toEqual([{ value: 1, count: 1 }])
  })

  it("keeps the dashboard's rules and synonyms through a rebuild", async () => {
    const { scout, Note, name } = await notes(rows(1))
    const own = { rules: ['a rule'], synonyms: [{ input: 'line', synonyms: ['row'] }] }
    Object.assign(standIn.indexes.get(name), own)
    await scout.import(Note, { fresh: true })
    expect(standIn.indexes.get(name)).toMatchObject(own)
  })

  it('reads past 20,000 rows without text, and says so with it', async () => {
    const { scout, Note } = await notes(rows(20_010))
    await scout.import(Note, { chunkSize: 10_000 })
    expect(await scout.search(Note).skip(20_005).keys()).toEqual(range(20_006, 20_010))
    await expect(scout.search(Note, 'row').skip(19_990).keys()).rejects.toThrow('Algolia ranks the first 20000 matches')
  })

  it("fails an import with the service's reason for one record, and stores the others", async () => {
    const { scout, Note } = await notes([...rows(2), { id: 3, text: 'x'.repeat(20_000), stars: 0 }])
    await expect(scout.import(Note)).rejects.toThrow(/^Cannot index Note 3: .*too big/)
    expect(await scout.search(Note).keys()).toEqual([1, 2])
  })

  it("passes native parameters along, keeps the Builder's filters, and marks an inexact total", async () => {
    const proxy = await proxyTo(standIn.url)
    const { scout, Note } = await notes(rows(6), { url: proxy.url })
    await scout.import(Note)
    const search = scout.search(Note).where('id', '>', 3)
    expect(await search.options({ filters: 'stars:1 OR stars:2', analyticsTags: ['x'] }).keys()).toEqual([4, 5])
    expect(lastBody('POST query').analyticsTags).toEqual(['x'])
    for (const filters of ['a:1) OR (b:2', 'a:1 OR b:2 AND c:3'])
      await expect(search.options({ filters }).keys()).rejects.toThrow('close each bracket')
    proxy.fault = ({ url }) => url.includes('/query') && [200, { hits: [], nbHits: 900, exhaustive: { nbHits: false } }]
    expect(await search.paginate()).toMatchObject({ total: 900, estimated: true })
  })

  it('gives one score to records that rank alike, so that a field can break their tie', async () => {
    const proxy = await proxyTo(standIn.url)
    const { scout, Note } = await notes([], { url: proxy.url })
    const hit = (id, nbTypos) => ({
      scout_key: String(id),
      scout_values: JSON.stringify({ id, stars: id }),
      _rankingInfo: { nbTypos, userScore: id },
    })
    proxy.fault = ({ url }) => url.includes('/query') && [200, { hits: [hit(1, 0), hit(2, 0), hit(3, 1)], nbHits: 3 }]
    expect(await scout.search(Note, 'word').orderByScore().orderByDesc('stars').keys()).toEqual([2, 1, 3])
  })

  it("signs a token for one tenant's live rows in one index", async () => {
    const { scout, Note, name } = await tenantNotes(server, { searchKey: 'search-key' })
    const { token, expiresAt } = await scout.search(Note).where('id', '>', 1).searchToken()
    const [signature, query] = [atob(token).slice(0, 64), atob(token).slice(64)]
    const { filters, ...others } = Object.fromEntries(new URLSearchParams(query))
    expect([signature, others]).toEqual([
      createHmac('sha256', 'search-key').update(query).digest('hex'),
      { restrictIndices: name, validUntil: String(expiresAt / 1000) },
    ])
    const { hits } = await clientAt(standIn.url).searchSingleIndex({ indexName: name, searchParams: { filters } })
    expect(hits).toMatchObject([{ id: 4, text: 'row' }])
  })

  // Last, since it looks at what all the others sent.
  it("sent only requests that fit the types which Algolia generates from its API's description", () => {
    const TYPES = {
      'PUT settings': 'IndexSettings',
      'POST batch': 'BatchWriteParams',
      'POST synonyms': 'SynonymHit[]',
      'POST operation': 'OperationIndexParams',
      'POST query': 'SearchParamsObject',
      'POST browse': 'BrowseParamsObject',
    }
    const shorten = (_, value) =>
      Array.isArray(value) ? value.slice(0, 12) : typeof value === 'string' ? value.slice(0, 40) : value
    const sent = standIn.requests.filter(({ route }) => route in TYPES)
    expect(new Set(sent.map(({ route }) => route))).toEqual(new Set(Object.keys(TYPES)))
    const lines = new Set(
      sent.map(({ route, body }) => `;(${JSON.stringify(body, shorten)} satisfies api.${TYPES[route]})`),
    )
    const file = fileURLToPath(new URL('requests.ts', import.meta.url))
    const source = [
      "import type * as api from 'algoliasearch'",
      ...lines,
      ';({ nonsense: 1 } satisfies api.SearchParamsObject)',
    ].join('\n')
    const options = { strict: true, skipLibCheck: true, module: ts.ModuleKind.NodeNext, types: [] }
    const host = ts.createCompilerHost(options)
    const { readFile } = host
    host.readFile = (path) => (path === file ? source : readFile(path))
    const problems = ts.getPreEmitDiagnostics(ts.createProgram([file], options, host))
    expect(problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))).toEqual([
      expect.stringContaining('nonsense'),
    ])
  })
})

it('names what is missing from the environment, and shows no key', async () => {
  await expect(algoliaEngine()({ env: { ALGOLIA_APP_ID: 'APP', ALGOLIA_SECRET: ' ' } })).rejects.toThrow(
    'needs ALGOLIA_APP_ID and ALGOLIA_SECRET',
  )
  await expect(algoliaEngine()({ env: { ALGOLIA_APP_ID: 'f'.repeat(32), ALGOLIA_SECRET: 'APP' } })).rejects.toThrow(
    /^ALGOLIA_APP_ID is not an application id, which is about ten letters and digits.$/,
  )
})
