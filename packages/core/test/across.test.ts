import { EntitySchema } from 'typeorm'
import { expect, it } from 'vitest'
import { registerSearchable } from '../src/index.js'
import { external, range, setup } from './support/setup.js'

function entity(name, key, options) {
  const columns = { id: { type: key, primary: true }, title: { type: String }, body: { type: String, default: '' } }
  const schema = new EntitySchema({ name, columns })
  registerSearchable(schema, { fields: { title: 5, body: 1 }, filterable: ['body'], ...options })
  return schema
}

async function site() {
  const Post = entity('Post', Number, { link: ({ id }) => `/posts/${id}` })
  const Page = entity('Page', String, { driver: 'database' })
  const Person = entity('Person', Number, {
    driver: 'memory',
    defaultScopes: { shown: (builder) => builder.where('body', '!=', 'hidden') },
  })
  const context = await setup('sqlite', [Post, Page, Person], { drivers: external().options.drivers })
  const { manager } = context
  await manager.insert(Post, [
    { id: 1, title: 'Notes', body: `${'Lorem ipsum. '.repeat(30)}We met <Ada> there. ${'Lorem ipsum. '.repeat(30)}` },
    { id: 2, title: 'Adaptive layouts' },
  ])
  await manager.insert(Page, [{ id: 'about', title: 'About Ada' }])
  await manager.insert(Person, [
    { id: 1, title: 'Ada' },
    { id: 2, title: 'Ada', body: 'hidden' },
  ])
  return { ...context, Post, Page, Person }
}

const named = (hits) => hits.map(({ type, key }) => `${type} ${key}`)

it('ranks the rows of entities on three engines in one list, with snippets and links', async () => {
  const { scout } = await site()
  const hits = await scout.searchAcross('ada').hits()
  expect(named(hits)).toEqual(['Person 1', 'Page about', 'Post 1', 'Post 2'])
  expect(hits.map(({ answeredBy }) => answeredBy.driver)).toEqual(['memory', 'database', 'index', 'index'])
  expect(hits.map(({ link }) => link)).toEqual([undefined, undefined, '/posts/1', '/posts/2'])
  expect(hits[2]).toMatchObject({ field: 'body', snippet: expect.stringMatching(/^….*&lt;<mark>Ada<\/mark>&gt;.*…$/) })
})

it('groups and counts', async () => {
  const { scout, Post, Page, Person } = await site()
  const groups = await scout.searchAcross([Post, Page], 'ada').take(1).grouped()
  expect(groups.map(({ type, total, hits }) => [type, total, named(hits)])).toEqual([
    ['Page', 1, ['Page about']],
    ['Post', 2, ['Post 1']],
  ])
  expect(await scout.searchAcross('layouts').without(Person).counts()).toEqual({ Post: 1, Page: 0 })
})

it("takes an entity's own conditions, weight and link", async () => {
  const { scout, Post, Page, Person } = await site()
  const search = scout
    .searchAcross([Post, Person], 'ada')
    .for(Post, { search: (posts) => posts.where('id', 2), weight: 10, link: () => '/x' })
  expect((await search.hits()).map(({ key, link }) => [key, link])).toEqual([
    [2, '/x'],
    [1, undefined],
  ])
  expect(() => search.for(Page, {})).toThrow('Page is not part of this search')
  expect(() => scout.searchAcross([], 'ada')).toThrow('no entity')
})

it('has pages that join up, and refuses one that is too deep', async () => {
  const { scout, manager, Post, Page, Person } = await site()
  for (const [target, keyOf] of [
    [Post, Number],
    [Page, String],
    [Person, Number],
  ])
    await manager.insert(
      target,
      range(10, 22).map((n) => ({ id: keyOf(n), title: `zed ${'x '.repeat(n % 4)}` })),
    )
  const search = scout.searchAcross('zed')
  const pages = await Promise.all(range(1, 8).map((page) => search.paginate({ page, perPage: 5 })))
  expect(named(pages.flatMap(({ hits }) => hits))).toEqual(named(await search.hits()))
  expect(pages[7]).toMatchObject({ total: 39, lastPage: 8, hasMore: false, counts: { Post: 13, Page: 13, Person: 13 } })
  await expect(search.paginate({ page: 1000, perPage: 50 })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
})
