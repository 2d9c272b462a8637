import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../src/index.js'
import { external, openDatabase, QUIET, range } from './support/setup.js'

const id = { type: 'int', primary: true } as const
const name = { type: 'varchar' } as const
const EACH = 6
const LISTS = { labels: true, tags: true, variants: { prices: true, photos: true }, maker: { awards: true } }
const PATHS = ['labels', 'tags', 'variants.prices', 'variants.photos', 'maker.awards']
/** The rows of one product. Their product is 6^6. */
const ROWS = 1 + 4 * EACH + 2 * EACH * EACH

async function shop(kind, { eager = false, options = {} } = {}) {
  const many = (target, inverseSide) => ({ type: 'one-to-many', target, inverseSide, eager }) as const
  const child = (entity, parent, target, inverseSide, columns = {}, relations = {}) =>
    new EntitySchema({
      name: entity,
      columns: { id, name, ...columns },
      relations: { [parent]: { type: 'many-to-one', target, inverseSide }, ...relations },
    })
  const Product = new EntitySchema({
    name: 'product',
    columns: { shop: { type: 'varchar', length: 8, primary: true }, id, name },
    relations: {
      labels: many('label', 'product'),
      tags: { type: 'many-to-many', target: 'tag', joinTable: true, eager },
      variants: many('variant', 'product'),
      maker: { type: 'many-to-one', target: 'maker', eager },
    },
    relationIds: { tagIds: { relationName: 'tags' }, makerKey: { relationName: 'maker' } },
  })
  registerSearchable(Product, { fields: ['name', 'labels.secret', ...PATHS.map((path) => `${path}.name`)] })
  const deletedAt = { type: kind === 'postgres' ? 'timestamp' : 'datetime', nullable: true, deleteDate: true }
  const context = await openDatabase(kind, [
    Product,
    new EntitySchema({ name: 'tag', columns: { id, name } }),
    new EntitySchema({ name: 'maker', columns: { id, name }, relations: { awards: many('award', 'maker') } }),
    child('award', 'maker', 'maker', 'awards'),
    child('label', 'product', 'product', 'labels', { secret: { ...name, select: false }, deletedAt }),
    child(
      'variant',
      'product',
      'product',
      'variants',
      {},
      { prices: many('price', 'variant'), photos: many('photo', 'variant') },
    ),
    child('price', 'variant', 'variant', 'prices'),
    child('photo', 'variant', 'variant', 'photos'),
  ])
  const { manager, dataSource } = context
  const add = (entity, parent, more) =>
    manager.insert(
      entity,
      range(1, EACH).map((n) => ({ id: parent * 10 + n, name: `${entity}${parent}x${n}`, ...more })),
    )
  await manager.insert('maker', { id: 1, name: 'acme' })
  await add('award', 1, { maker: { id: 1 } })
  await add('tag', 1, {})
  // The third has no related rows at all, and shares half its key with the first.
  await manager.insert(Product, { shop: 'b', id: 1, name: 'lamp' })
  for (const n of [1, 2]) {
    const product = { shop: 'a', id: n }
    await manager.insert(Product, { ...product, name: 'lamp', maker: { id: 1 } })
    await dataSource
      .createQueryBuilder()
      .relation(Product, 'tags')
      .of(product)
      .add(range(11, 10 + EACH))
    await add('label', n, { product, secret: `hush${n}` })
    await add('variant', n, { product })
    for (const variant of range(n * 10 + 1, n * 10 + EACH))
      for (const entity of ['price', 'photo']) await add(entity, variant, { variant: { id: variant } })
  }
  await manager.softDelete('label', 11)
  const scout = await context.start({ ...QUIET, ...options })

  const reads = []
  dataSource.subscribers.push({
    afterQuery({ query, rawResults }) {
      const rows = kind === 'postgres' ? rawResults?.rows : rawResults
      if (/JOIN/.test(query) && Array.isArray(rows)) reads.push(rows.length)
    },
  })
  const counted = async (work) => {
    reads.length = 0
    const value = await work()
    return { value, statements: reads.length, rows: reads.reduce((sum, rows) => sum + rows, 0) }
  }
  const imported = await counted(() => scout.import(Product))
  return {
    ...context,
    Product,
    scout,
    counted,
    imported,
    lamps: () => scout.search(Product, 'lamp').orderBy('shop').orderBy('id'),
  }
}

/** No query gives related rows in a promised order. */
function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted).sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1))
  if (typeof value !== 'object' || value === null) return value
  return Object.fromEntries(
    Object.keys(value)
      .sort()
      .map((key) => [key, sorted(value[key])]),
  )
}

describe.each(databaseKinds())('sibling to-many relations on %s', (kind) => {
  it('are imported and highlighted in the sum of their rows', async () => {
    const { engine, options } = external()
    const { imported, counted, lamps, scout, Product } = await shop(kind, { options })
    expect(imported.rows).toBeLessThan(3 * ROWS)
    const names = (entity, parents) => parents.flatMap((parent) => range(1, EACH).map((n) => `${entity}${parent}x${n}`))
    const documents = engine.documents({ name: 'product' })
    expect(sorted(documents.get('["a","1"]').text)).toEqual({
      name: ['lamp'],
      'labels.secret': Array(EACH - 1).fill('hush1'),
      'labels.name': names('label', [1]).slice(1),
      'tags.name': names('tag', [1]),
      'variants.prices.name': names('price', range(11, 16)),
      'variants.photos.name': names('photo', range(11, 16)),
      'maker.awards.name': names('award', [1]),
    })
    expect(Object.values(documents.get('["b","1"]').text).flat()).toEqual(['lamp'])
    const { value, rows } = await counted(() => lamps().highlight().hits())
    expect([value.length, rows < 3 * ROWS]).toEqual([3, true])
    expect(await scout.verify(Product)).toMatchObject({ rows: 3, missing: [], stale: [], orphaned: [] })
  })

  it.each([false, true])(
    'give the entities that find gives (eager: %s), and each is loaded once, whole',
    async (eager) => {
      const { counted, lamps, manager, dataSource, Product } = await shop(kind, { eager })
      // One list at a time, which is what TypeORM does well.
      const expected = await manager.find(Product, { loadEagerRelations: false, order: { shop: 'ASC', id: 'ASC' } })
      for (const [relation, inner] of Object.entries(LISTS)) {
        const found = await manager.find(Product, {
          relations: { [relation]: inner },
          loadEagerRelations: false,
          order: { shop: 'ASC', id: 'ASC' },
        })
        for (const [i, product] of found.entries()) expected[i][relation] = product[relation]
      }
      const seen = []
      dataSource.subscribers.push({
        listenTo: () => 'product',
        afterLoad: ({ labels, tags, variants }) => void seen.push([labels.length, tags.length, variants.length].join()),
      })
      const { value, rows } = await counted(() => (eager ? lamps() : lamps().with(...PATHS)).get())
      expect(value.map(sorted)).toEqual(expected.map(sorted))
      expect([seen.sort(), rows < 3 * ROWS]).toEqual([['0,0,0', '5,6,6', '6,6,6'], true])
    },
  )

  it('leave one query to a search that has none', async () => {
    const { counted, lamps } = await shop(kind)
    // The second statement is TypeORM's, for the ids of the tags.
    const plain = await counted(() => lamps().with('maker').get())
    expect((await counted(() => lamps().with('maker', 'variants.prices').get())).statements).toBe(plain.statements)
  })

  it('keep the meaning of a query() that filters or orders by one of them', async () => {
    const { counted, lamps } = await shop(kind)
    const { value, rows } = await counted(() =>
      lamps()
        .with('labels', 'maker.awards')
        .query((query) =>
          query
            .leftJoinAndSelect('product.variants', 'v')
            .leftJoinAndSelect('v.prices', 'p', 'p.id <> :gone', { gone: 221 })
            .leftJoinAndSelect('product.tags', 't')
            .where('v.id IN (:...ids)', { ids: [22, 23] })
            .orderBy('t.id', 'DESC'),
        )
        .get(),
    )
    expect(value).toHaveLength(1)
    const [{ tags, variants, labels, maker }] = value
    expect(tags.map((tag) => tag.id)).toEqual([16, 15, 14, 13, 12, 11])
    expect(sorted(variants.map((variant) => [variant.id, variant.prices.length]))).toEqual([
      [22, 5],
      [23, 6],
    ])
    expect([labels.length, maker.awards.length, rows < 300]).toEqual([EACH, EACH, true])
  })

  it('are read as a transaction sees them', async () => {
    const { lamps, dataSource } = await shop(kind)
    const counts = await dataSource.transaction(async (manager) => {
      await manager.delete('label', 12)
      await manager.delete('award', 11)
      const [{ labels, maker }] = await lamps()
        .with(...PATHS)
        .inTransaction(manager)
        .get()
      return [labels.length, maker.awards.length]
    })
    expect(counts).toEqual([4, 5])
  })
})
