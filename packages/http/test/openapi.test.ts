import { Validator } from '@seriousme/openapi-schema-validator'
import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { Ajv } from 'ajv'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../../core/src/index.js'
import { setup } from '../../core/test/support/setup.js'
import { searchHandler } from '../src/index.js'
import { shop } from './shop.js'

/** What is wrong with an answer by its schema. A property that the schema does not describe counts too. */
async function faultsOf(operation, response: Response): Promise<unknown> {
  const { schema } = operation.responses[response.status].content['application/json']
  const closed = JSON.parse(JSON.stringify(schema), (_, part) =>
    part?.type === 'object' && part.properties ? { ...part, additionalProperties: false } : part,
  )
  const formats = { uuid: /^[\da-f-]{36}$/, date: /^\d{4}-\d\d-\d\d$/, 'date-time': /^\d{4}-\d\d-\d\dT.*Z$/ }
  const validate = new Ajv({ formats }).compile(closed)
  return validate(await response.json()) ? [] : validate.errors
}

describe('the OpenAPI document', () => {
  it('is valid, and has every route under the path', async () => {
    const document = (await shop()).handler.openApi({ path: '/api/search/', title: 'Shop' })
    expect(await new Validator().validate(document)).toEqual({ valid: true })
    expect(document.info).toEqual({ title: 'Shop', version: '1.0.0' })
    expect(Object.keys(document.paths).map((path) => path.replace('/api/search/', ''))).toEqual([
      ...['products', 'pages'].flatMap((name) => [name, `${name}/suggest`, `${name}/syntax`]),
      'all',
      'instantsearch',
    ])
  })

  it('describes what the routes answer', async () => {
    const { handler, send } = await shop()
    const { paths } = handler.openApi()
    const post = { method: 'POST', body: JSON.stringify({ requests: [{ indexName: 'products' }] }) }
    for (const [url, status, init] of [
      ['products?q=lamp&facets=colour,tags', 200],
      ['products?where=price>', 400],
      ['products/suggest?q=lam', 200],
      ['products/suggest?q=flor', 200],
      ['products/syntax', 200],
      ['pages', 200],
      ['all?q=lamp', 200],
      ['instantsearch', 200, post],
    ]) {
      const response = await send(url, init)
      const [operation] = Object.values(paths[`/${url.split('?')[0]}`])
      expect([url, response.status, await faultsOf(operation, response)]).toEqual([url, status, []])
    }
  })

  it('lists only parameters and values that the handler takes, and no field that is not exposed', async () => {
    const { handler, get } = await shop({}, { limits: { perPage: 7 } })
    const document = handler.openApi()
    const parametersOf = (path) => document.paths[path].get.parameters
    expect(
      parametersOf('/products')
        .map(({ name }) => name)
        .join(' '),
    ).toBe('q colour price tags where sort page perPage facets facetLimit')
    for (const path of ['/products', '/products/suggest', '/pages', '/all']) {
      for (const { name, schema } of parametersOf(path)) {
        for (const value of schema.items?.enum ?? [schema.maximum ?? (name === 'where' ? 'price>1' : 1)])
          expect([name, (await get(`${path.slice(1)}?${name}=${value}`)).status]).toEqual([name, 200])
        if (schema.maximum) expect((await get(`${path.slice(1)}?${name}=${schema.maximum + 1}`)).status).toBe(400)
      }
    }
    expect(JSON.stringify(document)).not.toMatch(/cost|tenant|iban|notes/)
  })

  it.each(databaseKinds())("has the types in which %s gives an entity's columns", async (kind) => {
    const Lot = new EntitySchema({
      name: 'Lot',
      columns: {
        id: { type: 'uuid', primary: true, generated: 'uuid', ...(kind === 'mysql' && { type: 'varchar' }) },
        name: { type: 'varchar' },
        price: { type: 'decimal', precision: 6, scale: 2 },
        views: { type: 'bigint', nullable: true },
        open: { type: Boolean },
        day: { type: 'date' },
        at: { type: speaksMysql(kind) || kind === 'sqlite' ? 'datetime' : 'timestamptz', nullable: true },
        state: { type: 'simple-enum', enum: ['new', 'used'], nullable: true },
        extra: { type: 'simple-json' },
      },
      embeddeds: { size: { schema: new EntitySchema({ name: 'Size', columns: { width: { type: 'int' } } }) } },
    })
    registerSearchable(Lot, { fields: ['name'] })
    const { scout, manager } = await setup(kind, [Lot])
    const lot = { name: 'vase', price: 1.5, open: true, day: '2020-01-02', extra: { a: 1 }, size: { width: 2 } }
    await manager.save(Lot, [{ ...lot }, { ...lot, views: 7, at: new Date(), state: 'new' }])
    const handler = searchHandler(scout).expose('lots', Lot, {
      fields: [...Object.keys(Lot.options.columns), 'size.width'],
    })
    const operation = handler.openApi().paths['/lots'].get
    const response = await handler(new Request('http://shop.test/lots'))
    expect((await response.clone().json()).hits).toHaveLength(2)
    expect(await faultsOf(operation, response)).toEqual([])
    expect(
      operation.responses[200].content['application/json'].schema.properties.hits.items.properties.item.properties,
    ).toMatchObject({
      open: { type: 'boolean' },
      state: { type: 'string', enum: ['new', 'used', null], nullable: true },
      size: { properties: { width: { type: 'integer' } } },
    })
  })

  it('refuses a path that is a URL', async () => {
    const { handler } = await shop()
    expect(() => handler.openApi({ path: 'https://shop.test/search' })).toThrow(/such as "\/search"/)
  })
})
