import { createRequire } from 'node:module'
import { describe, expect, it, onTestFinished } from 'vitest'
import { searchClient } from '../src/instantsearch/client.js'
import { shop } from './shop.js'

const require = createRequire(import.meta.url)
const [{ default: instantsearch }, connectors] = [
  require('instantsearch.js'),
  require('instantsearch.js/cjs/connectors'),
]

/** The real library, with each widget's logic and no DOM. The demo's test has the widgets themselves. */
async function widgets(driver, wanted) {
  const { handler } = await shop({ driver })
  const client = searchClient('http://shop.test/search/', {
    headers: async () => ({ 'x-tenant': '1' }),
    fetch: (url, init) => handler(new Request(url, init)),
  })
  const search = instantsearch({
    indexName: 'products',
    searchClient: client,
    future: { preserveSharedStateOnUnmount: true },
  })
  const state = {}
  const errors = []
  search.on('error', (error) => errors.push(error))
  search.addWidgets(
    Object.entries(wanted).map(([name, options]) =>
      connectors[`connect${name}`]((next) => Object.assign(state, { [name]: next }))(options),
    ),
  )
  search.start()
  onTestFinished(() => search.dispose())
  return { state, errors, search, ids: () => state.Hits.items.map(({ id }) => id) }
}

describe.each(['index', 'database', 'collection'])('InstantSearch on %s', (driver) => {
  it('searches, highlights and pages', async () => {
    const Configure = { searchParameters: { hitsPerPage: 2, attributesToSnippet: ['name:1'] } }
    const SortBy = { items: [{ value: 'products' }, { value: 'products:price:desc' }] }
    const { state, ids } = await widgets(driver, {
      Configure,
      SearchBox: {},
      Hits: {},
      Stats: {},
      Pagination: {},
      SortBy,
    })
    await expect.poll(ids).toEqual([1, 2])
    state.SearchBox.refine('lamp')
    state.SortBy.refine('products:price:desc')
    await expect.poll(ids).toEqual([2, 1])
    expect([state.Stats.nbHits, state.Pagination.nbPages]).toEqual([3, 2])
    expect(state.Hits.items[1]).toMatchObject({
      objectID: '1',
      _highlightResult: {
        name: { value: 'Desk <mark>lamp</mark> &lt;b&gt;', matchLevel: 'full' },
        maker: { name: { value: 'Acme', matchLevel: 'none' } },
        tags: [{ value: 'home' }, { value: '<mark>lamps</mark>' }],
      },
      _snippetResult: { name: { value: '…<mark>lamp</mark>…' } },
    })
    state.Pagination.refine(1)
    await expect.poll(ids).toEqual([3])
  })

  it("refines by facets and a range, among the tenant's rows", async () => {
    const Configure = { searchParameters: { maxValuesPerFacet: 3 } }
    const { state, ids } = await widgets(driver, {
      Configure,
      Hits: {},
      RefinementList: { attribute: 'colour', limit: 3 },
      Range: { attribute: 'price' },
    })
    const counts = () => state.RefinementList.items.map(({ label, count }) => `${label} ${count}`).sort()
    await expect.poll(counts).toEqual(['-green 1', 'blue 1', 'red 2'])
    expect(state.Range.range).toEqual({ min: 5, max: 80 })
    for (const { label, value } of state.RefinementList.items) if (label !== 'blue') state.RefinementList.refine(value)
    await expect.poll(ids).toEqual([1, 3, 4])
    expect(counts()).toEqual(['-green 1', 'blue 1', 'red 2'])
    state.Range.refine([10, 40])
    await expect.poll(ids).toEqual([1])
    expect(state.Range.range).toEqual({ min: 5, max: 50 })
  })

  it('searches the values of a facet, and takes a filter of its own', async () => {
    const Configure = { searchParameters: { filters: 'price > 10 AND NOT colour:"-green"' } }
    const { state, ids } = await widgets(driver, { Configure, Hits: {}, RefinementList: { attribute: 'colour' } })
    await expect.poll(ids).toEqual([1, 2])
    state.RefinementList.searchForItems('L')
    await expect
      .poll(() => state.RefinementList.items.map(({ highlighted }) => highlighted))
      .toEqual(['b<mark>l</mark>ue'])
  })
})

it('escapes highlights for a widget that does not', async () => {
  const { state, ids } = await widgets('index', {
    Configure: { searchParameters: { query: 'desk' } },
    Hits: { escapeHTML: false },
  })
  await expect.poll(ids).toEqual([1])
  expect(state.Hits.items[0]._highlightResult.name.value).toMatch(/^<\w+>Desk<\/\w+> lamp &#60;b&#62;$/)
})

it("passes the server's message on", async () => {
  const { errors } = await widgets('index', { RefinementList: { attribute: 'cost' } })
  await expect
    .poll(() => errors[0]?.message)
    .toBe('"cost" of "products" is not filterable. Fields: colour, price, tags.')
})
