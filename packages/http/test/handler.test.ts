import { describe, expect, it, vi } from 'vitest'
import { EngineError } from '../../contract/src/index.js'
import { external } from '../../core/test/support/setup.js'
import { searchHandler } from '../src/index.js'
import { shop } from './shop.js'

const ids = ({ hits }) => hits.map(({ item }) => item.id)

describe.each(['index', 'database', 'collection'])('on %s', (driver) => {
  it('gives the listed fields, highlights, facets and pages', async () => {
    const { get } = await shop({ driver })
    expect(await get('products?q=desk+acme&facets=colour')).toEqual({
      status: 200,
      hits: [
        {
          item: { id: 1, name: 'Desk lamp <b>', price: 30, tags: ['home', 'lamps'], maker: { name: 'Acme' } },
          score: expect.any(Number),
          highlights: {
            name: '<mark>Desk</mark> lamp &lt;b&gt;',
            'maker.name': '<mark>Acme</mark>',
            tags: ['home', 'lamps'],
          },
        },
      ],
      ...{ total: 1, page: 1, perPage: 15, lastPage: 1, hasMore: false },
      facets: { colour: [{ value: 'red', count: 1 }] },
      milliseconds: expect.any(Number),
    })
    expect(ids(await get('products/?q=lamp&colour=red,blue&price=(gt)5&sort=-price'))).toEqual([2, 1])
    expect(
      ids(await get(`products?where=${encodeURIComponent('price < 10 or chair sort:price')}&perPage=1&page=%202`)),
    ).toEqual([4])
  })

  it("binds hits, facets, suggestions and the site-wide search to the hook's conditions", async () => {
    const { get } = await shop({ driver })
    const { total, facets } = await get('products?facets=colour&where=colour:gold or not colour:gold')
    expect([total, facets.colour.map(({ value }) => value)]).toEqual([4, ['red', '-green', 'blue']])
    expect((await get('products/suggest?q=lam')).suggestions).toEqual(['lamp', 'lamps'])
    expect((await get('products/suggest?q=prototipe')).corrections).toEqual([])
    const { hits, counts } = await get('all?q=lamp')
    expect(counts).toEqual({ products: 3, pages: 1 })
    expect(hits.find(({ type }) => type === 'pages')).toEqual({
      ...{ type: 'pages', item: { title: 'Lamp care' }, score: expect.any(Number) },
      ...{ snippet: '<mark>Lamp</mark> care', field: 'title', link: '/pages/1' },
    })
    expect(
      (await get('all?q=lamp&in=pages', { headers: { 'x-tenant': '2' } })).hits.map(({ item }) => item.title),
    ).toEqual(['Lamp recall'])
  })

  it("names the words that no hit has, which are also another tenant's and a hidden field's", async () => {
    const { get } = await shop({ driver, match: 'most' })
    const page = await get('products?q=prototype+margin+chair')
    expect([ids(page), page.partialMatch]).toEqual([[4], { missingWords: ['prototype', 'margin'] }])
  })

  it('does not search a field that is not returned', async () => {
    const { get } = await shop({ driver })
    for (const path of [
      'products?q=margin',
      'products?where=margin',
      'products?where="lamentable margin"',
      'all?q=margin',
    ])
      expect((await get(path)).total, path).toBe(0)
  })
})

it('refuses what is not listed, and does not name it', async () => {
  const { get } = await shop()
  const queries =
    'tenant=2 cost=1 id=5 sort=cost facets=cost where=cost:1 where=paid:1 paid=1 cheap=1 where=notes:*m* where=maker.name:Acme maker.iban=DE00 where=has:maker fields=cost where=limit:1 nothing=1'
  for (const query of queries.split(' ')) {
    const { status, error } = await get(`products?${query}`)
    expect([query, status]).toEqual([query, 400])
    expect(error.message.replace(/"[^"]*"/, ''), query).not.toMatch(/cost|tenant|notes|iban/)
  }
  expect(JSON.stringify(await get('products/syntax'))).not.toMatch(/cost|tenant|notes|iban|paid|cheap/)
  expect((await get('pages?tenant=2')).status).toBe(400)
  expect((await get('all?tenant=2')).status).toBe(400)
  expect(await get('prodcts')).toMatchObject({
    status: 404,
    error: { message: expect.stringContaining('Did you mean "products"?') },
  })
  expect((await get('products?where=price > 1 and (')).error).toMatchObject({
    code: 'INVALID_SYNTAX',
    position: expect.any(Number),
  })
})

it('searches a hidden field on request, and shows none of its words', async () => {
  const { scout, Product } = await shop()
  const handler = searchHandler(scout).expose('p', Product, { fields: ['name'], searchIn: ['name', 'notes'] })
  const text = async (path) => (await handler(new Request(`http://shop.test/${path}`))).text()
  for (const path of ['p?q=margin', 'all?q=margin']) expect(await text(path)).toContain('Floor lamp')
  for (const path of ['p?q=margin', 'all?q=margin', 'p/suggest?q=lame', 'p/suggest?q=lamentible'])
    expect(await text(path)).not.toContain('lamentable')
})

it("keeps a hook's alternatives apart from the client's conditions", async () => {
  const { scout, Product } = await shop()
  const scope = (products) => products.where('id', 1).orWhere('id', 2)
  const handler = searchHandler(scout).expose('p', Product, { fields: ['id', 'name'], filters: ['colour'], scope })
  const body = JSON.stringify({
    requests: [{ indexName: 'p', params: { facetFilters: [['colour:blue', 'colour:gold']] } }],
  })
  const { results } = await (
    await handler(new Request('http://shop.test/instantsearch', { method: 'POST', body }))
  ).json()
  expect(results[0].hits.map(({ id }) => id)).toEqual([2])
})

it('refuses input past a limit', async () => {
  const { get, send } = await shop({}, { limits: { bytes: 2000 } })
  const post = (requests) => get('instantsearch', { method: 'POST', body: JSON.stringify({ requests }) })
  const answers = [
    [await get('products?perPage=101'), 400, '"perPage" is "101", and the most is 100.'],
    [await get('products?perPage=ten'), 400, 'Give a whole number'],
    [await get('products?page=67'), 400, 'first 1000 hits'],
    [await get(`products?q=${'x'.repeat(257)}`), 400, 'the most is 256'],
    [await get(`products?where=${'price:1 '.repeat(101)}`), 400, '100'],
    [await get(`products?where=${'x'.repeat(2001)}`), 413, '2000 bytes'],
    [await post(Array(21).fill({ indexName: 'products' })), 400, 'the most is 20'],
    [
      await post([{ indexName: 'products', params: { facetFilters: Array(101).fill('colour:x') } }]),
      400,
      'the most is 100',
    ],
    [await post([{ indexName: 'products', params: { aroundLatLng: '1,2' } }]), 400, 'not supported'],
    [await post([{ indexName: 'products:cost:asc' }]), 400, 'is not sortable'],
    [await post([{ indexName: 'products', params: { numericFilters: ['cost>0'] } }]), 400, 'is not filterable'],
    [await post([{ indexName: 'products', params: { facetFilters: ['price:dear'] } }]), 400, 'number'],
    [await post([null]), 400, 'needs "requests"'],
    [await get('instantsearch', { method: 'POST', body: '{' }), 400, 'not JSON'],
    [await get('products', { method: 'DELETE' }), 405, 'Use GET'],
  ]
  for (const [answer, status, message] of answers)
    expect(answer).toMatchObject({ status, error: { message: expect.stringContaining(message) } })
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(new Uint8Array(500)) })
  expect((await send('instantsearch', { method: 'POST', body: endless, duplex: 'half' })).status).toBe(413)
})

it("sends the hook's own response, and hides the server's errors", async () => {
  const { engine, options } = external()
  const { get, send, errors } = await shop(options)
  expect((await send('products', { headers: {} })).status).toBe(401)
  const broken = await get('products', { headers: { 'x-tenant': 'none' } })
  vi.spyOn(engine, 'search').mockRejectedValue(new EngineError('10.0.0.7 refused'))
  const down = await get('products')
  expect([broken.status, down.status]).toEqual([500, 503])
  expect(JSON.stringify([broken, down])).not.toMatch(/tenant|10\.0/)
  expect(errors.map(({ code }) => code)).toEqual(['INVALID_VALUE', 'ENGINE_FAILED'])
})

it('refuses at the start to expose a whole relation, or what cannot work', async () => {
  const { scout, Product, handler } = await shop()
  const expose = (options) => () => searchHandler(scout).expose('p', Product, options)
  expect(expose({ fields: ['name', 'maker'] })).toThrow('would show all its columns')
  expect(expose({ fields: ['price'] })).toThrow('none of its "fields" is searched')
  expect(expose({ fields: ['name'], filters: ['name'] })).toThrow('neither filterable nor sortable')
  expect(expose({ fields: ['name'], scopes: {} })).toThrow('Did you mean "scope"?')
  expect(() => handler.expose('all', Product, { fields: ['name'] })).toThrow('give a new name')
  expect(() => handler.expose('again', Product, { fields: ['name'] })).toThrow('siteWide: false')
})
