import { databaseKinds } from '@typeorm-scout/test-servers'
import { PaginationType } from 'nestjs-paginate'
import { EntitySchema, MoreThan } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../../core/src/index.js'
import { setup } from '../../core/test/support/setup.js'
import { paginateSearch } from '../src/index.js'

const id = { type: 'int', primary: true } as const
const text = { type: 'varchar' } as const

/** Neither the order of the ids, nor that of the views. */
const RANK = [3, 1, 4, 2, 5, 6]

async function blog(kind) {
  const Post = new EntitySchema({
    name: 'Post',
    columns: {
      id,
      title: text,
      body: text,
      views: { type: 'int' },
      deletedAt: { type: kind === 'postgres' ? 'timestamp' : 'datetime', nullable: true, deleteDate: true },
    },
    relations: {
      author: { type: 'many-to-one', target: 'Author', eager: true },
      tags: { type: 'many-to-many', target: 'Tag', joinTable: true },
    },
  })
  registerSearchable(Post, { fields: ['title', 'body'], searchScore: (post) => 9 - RANK.indexOf(post.id) })
  const others = ['Author', 'Tag'].map((name) => new EntitySchema({ name, columns: { id, name: text } }))
  const { scout, manager } = await setup(kind, [Post, ...others])
  const [ada, bob] = await manager.save('Author', [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bob' },
  ])
  const tags = await manager.save('Tag', [
    { id: 1, name: 'sky' },
    { id: 2, name: 'ice' },
  ])
  await manager.save(Post, [
    { id: 1, title: 'comet tails', body: 'dust', views: 20, author: ada, tags },
    { id: 2, title: 'ice', body: 'a comet is made of it, and of dust', views: 30, author: bob, tags },
    { id: 3, title: 'comet', body: 'one', views: 10, author: bob, tags: [] },
    { id: 4, title: 'news', body: 'comet', views: 30, author: ada, tags },
    { id: 5, title: 'planet', body: 'rock', views: 99, author: ada, tags },
    { id: 6, title: 'old', body: 'once there was a comet here, long ago', views: 0, deletedAt: new Date(), tags },
  ])
  const page = (query, config = {}) =>
    paginateSearch({ path: 'http://blog.test/posts', ...query }, scout.search(Post, query.search), {
      sortableColumns: ['id', 'views'],
      defaultSortBy: [['id', 'DESC']],
      searchableColumns: ['title', 'body'],
      filterableColumns: { views: true },
      ...config,
    })
  return { scout, Post, page, ids: async (query, config) => (await page(query, config)).data.map((post) => post.id) }
}

const search = 'comet'

describe.each(databaseKinds())('nestjs-paginate on %s', (kind) => {
  it('orders by the requested sort, then by rank', async () => {
    const { ids } = await blog(kind)
    const sortBy = [['views', 'DESC']]
    for (const config of [{}, { relations: { tags: true } }, { select: ['id', 'views'] }, { nullSort: 'last' }]) {
      expect(await ids({ search, sortBy }, config)).toEqual([4, 2, 1, 3])
      expect(await ids({ search, sortBy, limit: 3, page: 2 }, config)).toEqual([3])
      expect(await ids({ search, limit: 3 }, config)).toEqual([3, 1, 4])
    }
    expect(await ids({ search, sortBy: [...sortBy, ['id', 'ASC']] })).toEqual([2, 4, 1, 3])
    expect(await ids({ search, sortBy: [['body', 'ASC']] })).toEqual([3, 1, 4, 2])
    expect(await ids({ search: ' ' })).toEqual([5, 4, 3, 2, 1])
  })

  it("applies the request's filters, and the configuration's conditions and relations", async () => {
    const { ids, page } = await blog(kind)
    expect(await ids({ search, filter: { views: '$gte:20' } })).toEqual([1, 4, 2])
    const where = [{ author: { name: 'Ada' }, views: MoreThan(20) }, { id: 3 }]
    expect(await ids({ search }, { where })).toEqual([3, 4])
    const tagged = await page({ search, limit: 1 }, { where: { tags: { name: 'ice' } }, relations: { tags: true } })
    expect([tagged.meta.totalItems, tagged.data[0].tags.length]).toEqual([3, 2])
    expect((await page({ search }, { loadEagerRelations: true })).data[0].author.name).toBe('Bob')
    expect(await ids({ search }, { withDeleted: true, where: { views: 0 } })).toEqual([6])
    expect(await ids({ search, withDeleted: true })).not.toContain(6)
  })
})

describe('a page of nestjs-paginate', () => {
  it('has the matches with a typo, and links that keep the rank', async () => {
    const { meta, links } = await (await blog('sqlite')).page({ search: 'commet', limit: 3 })
    expect(meta).toMatchObject({ totalItems: 4, totalPages: 2, sortBy: [], search: 'commet' })
    expect(links.next).toBe('http://blog.test/posts?page=2&limit=3&search=commet')
  })

  it('looks only in the columns of searchBy that the configuration allows', async () => {
    const { page, ids } = await blog('sqlite')
    const { data, meta, links } = await page({ search, searchBy: ['body', 'secret'], limit: 1 })
    expect([data[0].id, meta.totalItems, meta.searchBy]).toEqual([4, 2, ['body']])
    expect(links.next).toBe('http://blog.test/posts?page=2&limit=1&search=comet&searchBy=body')
    expect(await ids({ search, searchBy: ['body'] }, { ignoreSearchByInQueryParam: true })).toHaveLength(4)
  })

  it('follows a cursor, in the order of its columns', async () => {
    const { page, ids } = await blog('sqlite')
    const config = { paginationType: PaginationType.CURSOR }
    const { data, links } = await page({ search, limit: 2 }, config)
    const cursor = new URL(links.next).searchParams.get('cursor')
    expect([data.map((post) => post.id), await ids({ search, limit: 2, cursor }, config)]).toEqual([
      [4, 3],
      [2, 1],
    ])
  })

  it('refuses a query builder in place of the search', async () => {
    const { scout, Post } = await blog('sqlite')
    const builder = await scout.search(Post).toQueryBuilder()
    await expect(paginateSearch({ path: '/' }, builder, { sortableColumns: ['id'] })).rejects.toThrow(/takes a search/)
  })
})
