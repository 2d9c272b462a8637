import { EntitySchema } from 'typeorm'
import { registerSearchable } from '../../core/src/index.js'
import { setup } from '../../core/test/support/setup.js'
import { searchHandler } from '../src/index.js'

/** Two tenants' products and pages. The header `x-tenant` tells who asks. */
export async function shop(scoutOptions = {}, handlerOptions = {}) {
  const id = { type: Number, primary: true }
  const Maker = new EntitySchema({ name: 'Maker', columns: { id, name: { type: String }, iban: { type: String } } })
  const Page = new EntitySchema({ name: 'Page', columns: { id, title: { type: String }, tenant: { type: Number } } })
  const Product = new EntitySchema({
    name: 'Product',
    columns: {
      id,
      name: { type: String },
      notes: { type: String, default: '' },
      colour: { type: String },
      price: { type: Number },
      cost: { type: Number, default: 1 },
      tenant: { type: Number },
      tags: { type: 'simple-array', default: '' },
    },
    relations: { maker: { type: 'many-to-one', target: 'Maker' } },
  })
  registerSearchable(Page, { fields: ['title'], filterable: ['tenant'], link: (page) => `/pages/${page.id}` })
  registerSearchable(Product, {
    fields: ['name', 'notes', 'maker.name', 'tags'],
    filterable: ['colour', 'price', 'cost', 'tenant', 'tags'],
    sortable: ['price', 'cost'],
    query: { relations: ['maker'], aliases: { paid: 'cost' }, filters: { cheap: () => ({ cost: 1 }) }, onError: 'all' },
  })
  const context = await setup('sqlite', [Maker, Page, Product], scoutOptions)
  const { manager, scout } = context
  await manager.insert(Maker, { id: 1, name: 'Acme', iban: 'DE00' })
  await manager.insert(Page, [
    { id: 1, title: 'Lamp care', tenant: 1 },
    { id: 2, title: 'Lamp recall', tenant: 2 },
  ])
  await manager.insert(Product, [
    { id: 1, name: 'Desk lamp <b>', colour: 'red', price: 30, tenant: 1, maker: { id: 1 }, tags: ['home', 'lamps'] },
    { id: 2, name: 'Floor lamp', colour: 'blue', price: 80, tenant: 1, notes: 'lamentable margin' },
    { id: 3, name: 'Lamp oil', colour: 'red', price: 5, tenant: 1 },
    { id: 4, name: 'Chair', colour: '-green', price: 50, tenant: 1 },
    { id: 5, name: 'Lampshade prototype', colour: 'gold', price: 999, tenant: 2 },
  ])
  await scout.sync()
  const errors = []
  const scope = async (builder, tenant) => builder.where('tenant', tenant)
  const handler = searchHandler(scout, {
    context: ({ headers }) =>
      headers.has('x-tenant') ? Number(headers.get('x-tenant')) : new Response('Who?', { status: 401 }),
    onError: (error) => errors.push(error),
    ...handlerOptions,
  })
    .expose('products', Product, {
      fields: ['id', 'name', 'price', 'tags', 'maker.name'],
      filters: ['colour', 'price', 'tags'],
      scope,
    })
    .expose('pages', Page, { fields: ['title'], scope })
  const send = (path, init = {}) =>
    handler(new Request(`http://shop.test/api/search/${path}`, { headers: { 'x-tenant': '1' }, ...init }))
  const get = async (path, init = {}) => {
    const response = await send(path, init)
    return { status: response.status, ...(await response.json()) }
  }
  return { ...context, Product, Page, handler, send, get, errors }
}
