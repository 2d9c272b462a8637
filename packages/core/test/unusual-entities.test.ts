import { databaseKinds } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../src/index.js'
import { openDatabase, setup } from './support/setup.js'

const id = { type: 'int', primary: true } as const
const name = { type: 'varchar' } as const
const plain = (value) => JSON.parse(JSON.stringify(value))

describe.each(databaseKinds())('eager relations in a circle on %s', (kind) => {
  async function town(driver) {
    const eager = (target) =>
      ({ type: 'many-to-one', target, eager: true, createForeignKeyConstraints: false }) as const
    const entity = (entity, relations) => new EntitySchema({ name: entity, columns: { id, name }, relations })
    const Shop = entity('shop', { owner: eager('owner') })
    const Review = entity('review', { shop: { ...eager('shop'), eager: false } })
    const Topic = entity('topic', { parent: eager('topic') })
    for (const each of [Shop, Review, Topic]) registerSearchable(each, { fields: ['name'] })
    const entities = [
      Shop,
      Review,
      Topic,
      entity('owner', { town: eager('town') }),
      entity('town', { best: eager('shop') }),
    ]
    const context = await setup(kind, entities, { driver }, { relationLoadStrategy: 'query' })
    const { manager } = context
    await manager.insert('town', { id: 1, name: 'Bath', best: { id: 1 } })
    await manager.insert('owner', { id: 1, name: 'Ada', town: { id: 1 } })
    await manager.insert(Shop, { id: 1, name: 'bakery', owner: { id: 1 } })
    await manager.insert(Review, { id: 1, name: 'good', shop: { id: 1 } })
    await manager.insert(Topic, [
      { id: 1, name: 'food', parent: null },
      { id: 2, name: 'bread', parent: { id: 1 } },
      { id: 3, name: 'rye', parent: { id: 2 } },
    ])
    return { ...context, Shop, Review, Topic }
  }
  const bakery = { id: 1, name: 'bakery', owner: { id: 1, name: 'Ada', town: { id: 1, name: 'Bath' } } }

  it.each(['index', 'database', 'collection'])('load until the circle closes, on the %s driver', async (driver) => {
    const { scout, Shop, Review, Topic } = await town(driver)
    expect(plain(await scout.search(Shop, 'bakery').get())).toEqual([bakery])
    expect(plain(await scout.search(Review, 'good').with('shop').get())).toEqual([
      { id: 1, name: 'good', shop: bakery },
    ])
    expect(plain(await scout.search(Topic, 'rye').get())).toEqual([
      { id: 3, name: 'rye', parent: { id: 2, name: 'bread' } },
    ])
    expect((await scout.search(Topic, 'rye').with('parent.parent').first()).parent.parent.name).toBe('food')
  })

  // In TypeORM 0.3, find() itself overflows the stack.
  it.skipIf(process.env.SCOUT_TEST_OLDER)('are those that find() loads', async () => {
    const { scout, manager, Shop, Topic } = await town('index')
    for (const entity of [Shop, Topic])
      expect(await scout.search(entity).orderBy('id').get()).toEqual(
        await manager.find(entity, { order: { id: 'ASC' } }),
      )
  })
})

describe('a bare @Searchable()', () => {
  async function warningsFor(columns, options) {
    const Thing = new EntitySchema({ name: 'Thing', columns })
    registerSearchable(Thing, options)
    const { warnings } = await setup('sqlite', [Thing])
    await new Promise((resolve) => setImmediate(resolve))
    return warnings
  }

  it.each([
    ['only a key', { word: { ...name, primary: true } }, undefined],
    ['only a secret and a hidden text', { id, token: name, note: { ...name, select: false } }, undefined],
    ['a document of numbers', { id, name }, { toSearchableArray: (row) => ({ id: row.id }) }],
  ])('warns when it has %s', async (_, columns, options) => {
    expect(await warningsFor(columns, options)).toEqual([
      { code: 'NO_TEXT_FIELDS', message: expect.stringMatching(/^Thing has no text .* in "fields"/) },
    ])
  })

  it('is silent when it has a text, or asks for none', async () => {
    expect(await warningsFor({ id, name }, undefined)).toEqual([])
    expect(await warningsFor({ id }, { fields: [] })).toEqual([])
  })
})

describe.each([
  ['many-to-many', /Post\.other has no join table\. Put @JoinTable\(\)/],
  ['one-to-one', /Post\.other has no join column\. Put @JoinColumn\(\)/],
])('a %s relation of which no side holds the link', (type, advice) => {
  async function open(options) {
    const Post = new EntitySchema({
      name: 'Post',
      columns: { id, name },
      relations: { other: { type, target: 'Other' } },
    })
    registerSearchable(Post, options)
    return {
      Post,
      ...(await openDatabase('sqlite', [Post, new EntitySchema({ name: 'Other', columns: { id, name } })])),
    }
  }

  it.each([
    { fields: ['other.name'] },
    { fields: ['name'], filterable: ['other.id'] },
    { fields: ['name'], relations: ['other'] },
    { fields: ['name'], query: { relations: ['other'] } },
  ])('stops the start with %j', async (options) => {
    await expect((await open(options)).start()).rejects.toThrow(advice)
  })

  it('is refused by a search that names it, and harms no other', async () => {
    const { Post, start, manager } = await open({ fields: ['name'] })
    const scout = await start({ driver: 'database' })
    await manager.insert(Post, { id: 1, name: 'comet' })
    const search = scout.search(Post, 'comet')
    expect(() => search.with('other')).toThrow(advice)
    await expect((async () => search.include('other.name').get())()).rejects.toThrow(advice)
    expect(await search.count()).toBe(1)
  })
})
