import { afterEach, expect, it, vi } from 'vitest'
import { IndexEngine } from '../../engine-index/src/engine.js'
import { shop } from './shop.js'

afterEach(() => vi.restoreAllMocks())

const post = (count: number, params: object, init = {}) => ({
  method: 'POST',
  body: JSON.stringify({ requests: Array(count).fill({ indexName: 'products', params }) }),
  ...init,
})
const many = (count: number, text: (place: number) => string) => Array.from({ length: count }, (_, i) => text(i))
const SPENT = { status: 400, error: { code: 'LIMIT_EXCEEDED', message: expect.stringContaining('units of work') } }

async function turns(count: number) {
  for (let turn = 0; turn < count; turn++) await new Promise(setImmediate)
}

it('answers twenty ordinary searches, and one with the most conditions, without a warning', async () => {
  const { get } = await shop()
  const warn = vi.spyOn(process, 'emitWarning')
  const params = {
    query: 'desk lamp',
    facets: ['*'],
    facetFilters: [['colour:red', 'colour:blue']],
    filters: 'NOT oil',
  }
  const { status, results } = await get('instantsearch', post(20, params))
  expect([status, results.map(({ nbHits }) => nbHits)]).toEqual([200, Array(20).fill(1)])
  expect((await get(`products?where=${many(100, (i) => `-word${i}`).join(' ')}`)).total).toBe(4)
  expect(warn).not.toHaveBeenCalled()
})

it('has one budget for all the searches and conditions of a request', async () => {
  const { get } = await shop()
  const patterns = { filters: many(50, (i) => `colour:*x${i}*`).join(' OR ') }
  const conditions = { facetFilters: many(100, (i) => `colour:-x${i}`) }
  for (const params of [patterns, conditions]) {
    expect(await get('instantsearch', post(20, params))).toMatchObject(SPENT)
    expect((await get('instantsearch', post(2, params))).status).toBe(200)
  }
})

it('counts the searches that suggestions and the site-wide search need', async () => {
  const { get } = await shop({}, { limits: { work: 20 } })
  expect((await get('products?q=lamp')).status).toBe(200)
  expect(await get('products/suggest?q=lamp')).toMatchObject(SPENT)
  expect(await get('all?q=lamp')).toMatchObject(SPENT)
})

it('starts no further search when the client has gone, or another search has failed', async () => {
  const { send } = await shop()
  const controller = new AbortController()
  const { search: original } = IndexEngine.prototype
  const search = vi.spyOn(IndexEngine.prototype, 'search').mockImplementation(function (...args) {
    setImmediate(() => controller.abort())
    return original.apply(this, args)
  })
  expect((await send('instantsearch', post(20, { query: 'lamp' }, { signal: controller.signal }))).status).toBe(499)
  await turns(50)
  expect(search.mock.calls.length).toBeLessThan(5)

  search.mockClear()
  const requests = [{ indexName: 'nothing' }, ...Array(19).fill({ indexName: 'products' })]
  expect((await send('instantsearch', { method: 'POST', body: JSON.stringify({ requests }) })).status).toBe(404)
  await turns(50)
  expect(search).not.toHaveBeenCalled()
})
