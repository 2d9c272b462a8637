import { canStartTypesense, hasTypesense, startTypesense, startTypesenseCluster } from '@typeorm-scout/test-servers'
import { Client } from 'typesense'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { proxyTo } from '../../core/test/support/proxy.js'
import {
  CLEAN,
  DEFINITION,
  notesOn,
  rows,
  serverScenarios,
  tenantNotes,
} from '../../core/test/support/server-scenarios.js'
import { range } from '../../core/test/support/setup.js'
import { typesenseEngine } from '../src/index.js'

const started = hasTypesense() ? await startTypesense() : undefined
afterAll(() => started?.stop())
const { url = 'http://127.0.0.1', key = 'none' } = started ?? {}
const clientFor = (apiKey, at = url) => new Client({ nodes: [{ url: at }], apiKey, connectionTimeoutSeconds: 60 })
const admin = clientFor(key)

const server = {
  url,
  key,
  many: 6000,
  driver: (nodes, options) => typesenseEngine({ nodes, apiKey: key, ...options }),
  indexes: async (prefix) =>
    (await admin.collections().retrieve()).map(({ name }) => name).filter((name) => name.startsWith(prefix)),
  drop: (name) => admin.collections(name).delete(),
  addForeign: (name) => admin.collections().create({ name, fields: [{ name: 'title', type: 'string' }] }),
}
const notes = notesOn(server)
const texts = (...all) => all.map((text, place) => ({ id: place + 1, text, stars: place }))

async function imported(all, entity, options = {}) {
  const opened = await notes(all, { engine: { entities: { Note: entity } }, ...options })
  await opened.scout.import(opened.Note)
  const search = (text) => opened.scout.search(opened.Note, text)
  return { ...opened, search, keys: (text) => search(text).orderBy('id').keys() }
}

/** A proxy that reports another version, and answers for the synonym sets that this server may lack. */
async function posingAs(version) {
  const proxy = await proxyTo(url)
  proxy.fault = ({ url: path, method }) =>
    path === '/debug' ? [200, { version }] : (path.startsWith('/synonym_sets') || method === 'PATCH') && [200, {}]
  return proxy
}

describe.runIf(started)('on a real server', () => {
  serverScenarios(server)

  it('makes a schema from the column types, in which a null is no error', async () => {
    const columns = {
      text: { type: String, nullable: true },
      at: { type: Date, nullable: true },
      tags: { type: 'simple-array', nullable: true },
    }
    const { name, keys } = await imported(
      texts(null),
      {},
      { columns, definition: { ...DEFINITION, filterable: ['text', 'at', 'tags'] } },
    )
    const { fields } = await admin.collections(name).retrieve()
    expect(fields.filter((field) => !field.name.startsWith('scout_'))).toMatchObject([
      { name: 'text', type: 'string', optional: true, facet: true },
      { name: 'at', type: 'int64', optional: true },
      { name: 'tags', type: 'string[]', optional: true },
      { name: 'stars', type: 'float', sort: true },
    ])
    expect(await keys('')).toEqual([1])
  })

  it("applies overrides of fields and of the collection, and keeps the Builder's filters exact", async () => {
    const fields = {
      stars: { type: 'int32', name: 'rating', facet: false, transformTo: (stars) => 10 * stars },
      text: { excluded: true, transformTo: (text) => `${text} extra` },
      label: { type: 'string', searchable: true, valueFrom: ({ stars }) => `grade${'abc'[stars]}` },
      kind: { type: 'string', index: false, valueFrom: 'note' },
      size: { type: 'object', valueFrom: ({ stars }) => ({ width: stars }) },
      anything: { type: 'auto', valueFrom: true },
      some: { type: 'string*', valueFrom: ['x'] },
      places: { type: 'geopoint[]', valueFrom: [[1, 2]] },
    }
    const { name, search, keys } = await imported(texts('one', 'two'), { fields, default_sorting_field: 'rating' })
    expect(await admin.collections(name).retrieve()).toMatchObject({
      default_sorting_field: 'rating',
      enable_nested_fields: true,
    })
    const document = await admin.collections(name).documents('2').retrieve()
    expect(document).toMatchObject({ rating: 10, label: 'gradeb', kind: 'note', size: { width: 1 }, places: [[1, 2]] })
    expect(Object.keys(document).filter((field) => field === 'text' || field === 'stars')).toEqual([])
    expect([await keys('two extra'), await search('gradea').typoTolerance(0).keys()]).toEqual([[2], [1]])
    expect(
      await search('').where('stars', 1).where('text', 'two').options({ filter_by: 'size.width:1' }).keys(),
    ).toEqual([2])
  })

  it('lets the server split the text where separators, symbols or a locale are given', async () => {
    const { keys } = await imported(texts('ada@mail.io 50%', 'mail 50', 'a-b'), {
      token_separators: '@',
      symbols_to_index: ['%'],
    })
    expect([await keys('50%'), await keys('mailio'), await keys('-ab'), await keys('"ada'), await keys('!!')]).toEqual([
      [1],
      [1],
      [3],
      [1],
      [],
    ])
    const thai = await imported(texts('ลงรถไฟ'), { fields: { text: { locale: 'th' } } })
    expect(await thai.keys('รถไฟ')).toEqual([1])
  })

  it('looks inside words where a field has infix, and still wants every word', async () => {
    const { search, keys } = await imported(texts('Jackson', 'Sonja', 'Mason jar'), {
      fields: { text: { infix: true } },
    })
    expect([await keys('son'), await keys('son zebra'), await search('son').options({ infix: 'off' }).keys()]).toEqual([
      [1, 2, 3],
      [],
      [2],
    ])
    expect(await search('son').where('stars', '>', 0).count()).toBe(2)
  })

  it("takes search parameters for an entity and for a search, and keeps the Builder's filters", async () => {
    const definition = { ...DEFINITION, fields: ['text', 'stars'] }
    const { search, keys } = await imported(
      texts('apple', 'apple 0', 'apple'),
      { searchParameters: { num_typos: 0 } },
      { definition },
    )
    expect([await keys('appel'), await search('appel').options({ num_typos: 1 }).count()]).toEqual([[], 3])
    expect([await keys('0'), await search('0').options({ query_by: 'text' }).keys()]).toEqual([[1, 2], [2]])
    const native = { filter_by: 'stars:0 || stars:2', facet_by: 'text', include_fields: ['text'] }
    const { hits, raw } = await search('apple').where('id', '>', 1).options(native).raw()
    expect([hits.map(({ key }) => key), raw.hits[0].document.text, raw.facet_counts[0].field_name]).toEqual([
      ['3'],
      'apple',
      'text',
    ])
    await expect(search('').options({ filter_by: 'stars:0) || (stars:1' }).keys()).rejects.toThrow('do not pair up')
    await expect(search('').options({ sort_by: 'stars:asc' }).keys()).rejects.toThrow('cannot set "sort_by"')
    await expect(search('').options({ filter_by: 'nonsense:1' }).keys()).rejects.toMatchObject({
      code: 'ENGINE_FAILED',
      message: expect.stringContaining('nonsense'),
    })
  })

  it('keeps a word when another text that repeats it is replaced', async () => {
    const { keys, manager, Note } = await imported(texts('rare bird', 'rare rare'), {})
    await manager.update(Note, 2, { text: 'other' })
    expect(await keys('rare')).toEqual([1])
  })

  it('counts and pages a union that is too large to read', async () => {
    const words = ['running', 'runs', 'runningback', 'red', 'red runs']
    const all = range(1, 1500).map((id) => ({ id, text: words[id % 5], stars: id % 2 }))
    const { search } = await imported(all, {}, { definition: { ...DEFINITION, language: 'en' } })
    const page = await search('running')
      .typoTolerance(0)
      .orderBy('id')
      .facets('stars')
      .paginate({ page: 100, perPage: 4 })
    const half = (count) => [0, 1].map((value) => ({ value, count }))
    expect([page.hits.map(({ key }) => key), page.total, page.estimated, page.facets.stars]).toEqual([
      [496, 497, 499, 500],
      1200,
      undefined,
      half(600),
    ])
    expect(await search('running').paginate()).toMatchObject({ total: 1200, estimated: true })
    expect(await search('runs red').matchAny().typoTolerance(0).facets('stars').paginate({ perPage: 1 })).toMatchObject(
      {
        hits: [{ key: 4 }],
        total: 1200,
        facets: { stars: half(600) },
      },
    )
    await expect(search('red q w e r t').matchAny().facets('stars').paginate()).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
    })
  })

  it('reads and verifies many rows with text keys, and deletes them in batches', async () => {
    const all = range(1, 5200).map((n) => ({ id: `row-${String(n).padStart(32, '0')}`, text: 'row', stars: 0 }))
    const { scout, Note, manager, search } = await imported(
      all,
      {},
      { columns: { id: { type: String, primary: true } } },
    )
    expect(await search('').skip(1).take(6000).keys()).toEqual(all.slice(1).map(({ id }) => id))
    await manager.query(`DELETE FROM notes WHERE id > '${all[4499].id}'`)
    expect([await search('').count(), await scout.verify(Note)]).toEqual([4500, { rows: 4500, ...CLEAN }])
  })

  it("fails an import with the server's reason for one row, and stores the others", async () => {
    const fields = { stars: { type: 'int32', transformTo: (stars) => (stars === 1 ? 'many' : stars) } }
    const { scout, Note } = await notes(texts('a', 'b', 'c'), { engine: { entities: { note: { fields } } } })
    await expect(scout.import(Note)).rejects.toThrow(/^Cannot index Note 2: Field `stars` must be an int32/)
    expect(await scout.search(Note).keys()).toEqual([1, 3])
  })

  it("gives a browser a token for one tenant's live rows in one index", async () => {
    const { value: searchKey } = await admin
      .keys()
      .create({ description: 'search', actions: ['documents:search'], collections: ['*'] })
    const { scout, Note } = await tenantNotes(server, { searchKey, client: clientFor(key) })
    const other = await tenantNotes(server, {})
    const { token, index, parameters } = await scout.search(Note).where('id', '>', 1).searchToken({ expiresIn: 60 })
    const found = async (name, more) =>
      (
        await clientFor(token)
          .collections(name)
          .documents()
          .search({ q: 'row', ...parameters, ...more })
      ).hits.map(({ document }) => document)
    expect(await found(index)).toMatchObject([{ id: '4', text: 'row' }])
    expect(await found(index, { filter_by: 'stars:2 || stars:0', pinned_hits: '2:1' })).toEqual([])
    expect(await found(other.name)).toEqual([])
    await expect(clientFor(token).collections(index).documents('2').retrieve()).rejects.toThrow('401')
    await expect(other.scout.search(other.Note).searchToken()).rejects.toThrow('Set TYPESENSE_SEARCH_KEY')
    const { token: brief } = await scout.search(Note).searchToken({ expiresIn: 1 })
    const expired = () =>
      expect(clientFor(brief).collections(index).documents().search({ q: '*' })).rejects.toThrow('401')
    await vi.waitFor(expired, { timeout: 30_000, interval: 500 })
  })

  it('starts from the environment alone', async () => {
    const { hostname, port } = new URL(url)
    const env = {
      SCOUT_DRIVER: 'TYPESENSE',
      TYPESENSE_HOST: ` ${hostname} `,
      TYPESENSE_PORT: port,
      TYPESENSE_PROTOCOL: 'HTTP',
      TYPESENSE_PATH: '',
      TYPESENSE_API_KEY: key,
    }
    const { scout, Note } = await notes(rows(2), {
      env,
      driver: undefined,
      definition: { ...DEFINITION, searchableAs: 'Notés.v2' },
    })
    await scout.import(Note)
    expect([(await scout.status())[0].driver, await scout.search(Note, 'row').keys()]).toEqual(['typesense', [1, 2]])
  })

  it('refuses a parameter that the server is too old for, and a field that is not there', async () => {
    const { url: old } = await posingAs('0.25.2')
    const starting = (fields) => notes([], { url: old, engine: { entities: { Note: { fields } } } })
    await expect(starting({ text: { stem: true } })).rejects.toThrow('"stem" of Note.text needs Typesense 26 or later')
    await expect(starting({ txet: { infix: true } })).rejects.toThrow('Did you mean "text"?')
  })

  it('lets a word outside ASCII have a typo, which the switch for codes would stop from version 27', async () => {
    const proxy = await proxyTo(url)
    const { scout, Note } = await notes(rows(1), { url: proxy.url })
    const sent = async (text) => {
      await scout.search(Note, text).keys()
      return JSON.parse(proxy.requests.at(-1).body).searches[0].enable_typos_for_alpha_numerical_tokens
    }
    expect([await sent('red миксер'), await sent('red ab1234')]).toEqual([true, false])
  })

  it('takes its own synonyms, and no others, out of the set that an upgrade to version 30 made', async () => {
    const proxy = await proxyTo(url)
    const set = '/synonym_sets/moved--a_synonyms_index'
    const replies = {
      '/debug': { version: '30.2' },
      '/collections/moved': { name: 'moved--a', fields: [], synonym_sets: ['moved--a_synonyms_index'] },
      [set]: { items: [{ id: 'scout-0123' }, { id: 'from-the-dashboard' }] },
    }
    proxy.fault = (request) => [200, replies[request.url] ?? {}]
    const engine = await server.driver(proxy.url, {})({ env: {} })
    await engine.updateSettings({ name: 'moved', liveName: 'moved', rules: { synonyms: [] } })
    const writes = proxy.requests.filter(({ method }) => method !== 'GET')
    expect(writes).toMatchObject([{ method: 'DELETE', url: `${set}/items/scout-0123` }])
  })

  it('counts long values itself when the server has cut them at 100 characters', async () => {
    const proxy = await proxyTo(url)
    const texts = ['a', 'b', 'a'].map((end) => `${'x'.repeat(60)}${end}`)
    const { scout, Note } = await notes(
      texts.map((text, id) => ({ id, text, stars: 0 })),
      { url: proxy.url },
    )
    await scout.import(Note)
    const cut = `t${'78'.repeat(44)}7 18${'78'.repeat(3)}7`
    const facet_counts = [{ field_name: 'scout_text_text', counts: [{ value: cut, count: 3 }] }]
    proxy.fault = ({ body }) => body.includes('facet_by') && [200, { results: [{ found: 3, hits: [], facet_counts }] }]
    const { facets } = await scout.search(Note).facets('text').paginate()
    expect([cut.length, facets.text]).toEqual([
      100,
      [
        { value: texts[0], count: 2 },
        { value: texts[1], count: 1 },
      ],
    ])
  })

  it('sends the newer forms to a server that reports version 30', async () => {
    const proxy = await posingAs('30.2')
    const engine = await server.driver(proxy.url, {
      entities: { Note: { fields: { text: { stem: true, token_separators: '-/', store: false } } } },
    })({ env: {} })
    const rules = { synonyms: [{ from: ['tv'], to: [['television']] }] }
    const index = {
      name: 'newer',
      liveName: 'newer',
      entity: 'Note',
      rules,
      textFields: [{ name: 'text' }],
      valueFields: [],
      keyFields: [],
    }
    await engine.createIndex(index)
    await engine.deleteIndex(index)
    const sent = (method, path) =>
      JSON.parse(proxy.requests.find((request) => request.method === method && request.url === path).body || '{}')
    expect(sent('POST', '/collections').fields).toMatchObject([
      { name: 'text', store: false },
      { name: 'scout_words_text', stem: true, token_separators: ['-', '/'] },
      { name: 'scout_nulls' },
    ])
    expect(sent('PUT', '/synonym_sets/newer--a')).toMatchObject({
      items: [{ id: expect.any(String), root: 'tv', synonyms: ['television'] }],
    })
    expect([sent('PATCH', '/collections/newer--a'), sent('DELETE', '/synonym_sets/newer--a')]).toEqual([
      { synonym_sets: ['newer--a'] },
      {},
    ])
  })
})

it.runIf(canStartTypesense())(
  'loses nothing when one of three nodes is killed during an import',
  { timeout: 400_000 },
  async () => {
    const nodes = await startTypesenseCluster(3)
    onTestFinished(() => Promise.all(nodes.map((node) => node.stop())))
    const states = await Promise.all(nodes.map((node) => clientFor(node.key, node.url).debug.retrieve()))
    const leader = nodes[states.findIndex(({ state }) => state === 1)]
    const cluster = { ...server, indexes: async () => [] }
    const engine = { nodes: nodes.map((node) => node.url), nearestNode: leader.url, apiKey: leader.key, retries: 20 }
    const { scout, Note } = await notesOn(cluster)(rows(3000), { engine })
    const onProgress = ({ done }) => done === 1000 && setTimeout(leader.stop, 10)
    expect(await scout.import(Note, { chunkSize: 200, onProgress })).toMatchObject({ rows: 3000 })
    // A follower applies writes a moment after the leader.
    await vi.waitFor(async () => expect(await scout.verify(Note)).toEqual({ rows: 3000, ...CLEAN }), {
      timeout: 60_000,
      interval: 500,
    })
    await expect(fetch(`${leader.url}/health`)).rejects.toThrow()
  },
)

it('refuses wrong options', async () => {
  const field = (options) => () => typesenseEngine({ entities: { Note: { fields: { text: options } } } })
  expect(field({ infxi: true })).toThrow('Did you mean "infix"?')
  expect(field({ type: 'strng' })).toThrow('Did you mean "string"?')
  expect(field({ name: 'id' })).toThrow('needs another "name"')
  expect(() => typesenseEngine({ entities: { Note: { searchParameters: { filter_by: 'a:1' } } } })).toThrow(
    'Use a default scope',
  )
  await expect(typesenseEngine()({ env: {} })).rejects.toThrow('Set TYPESENSE_API_KEY')
  await expect(typesenseEngine({ apiKey: 'k' })({ env: { TYPESENSE_PORT: 'http' } })).rejects.toThrow(
    'TYPESENSE_PORT is "http"',
  )
})
