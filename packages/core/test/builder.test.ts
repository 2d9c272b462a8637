import { AsyncLocalStorage } from 'node:async_hooks'
import { databaseKinds } from '@typeorm-scout/test-servers'
import { describe, expect, it, vi } from 'vitest'
import { InvalidQueryError, ScoutError } from '../../contract/src/index.js'
import { Author, BLOG, Comment, Post, Tag } from './support/blog.js'
import { noteSchema } from './support/notes.js'
import { external, insertMany, range, setup } from './support/setup.js'

async function blog(kind, options = {}) {
  const context = await setup(kind, BLOG, options)
  const { manager, dataSource } = context
  const [zed, amy] = await manager.save(Author, [{ name: 'Zed' }, { name: 'Amy' }])
  const tags = await manager.save(Tag, [{ name: 'space' }, { name: 'film' }])
  await manager.save(Post, [
    { title: 'Notes', body: 'on star trek and more', views: 5, author: zed, tags },
    { title: 'Star Trek', views: 50, author: zed, tags },
    { title: 'Star Trek: Picard', views: 500, status: 'archived', author: amy, tags: [tags[0]] },
    { title: 'Cooking', slug: 'pinned', author: amy },
  ])
  await context.scout.sync()
  const logged = vi.spyOn(dataSource.logger, 'logQuery')
  return {
    ...context,
    trek: context.scout.search(Post, 'star trek'),
    queries: () => logged.mock.calls.map(([sql]) => sql),
  }
}

const ids = (rows) => rows.map(({ id }) => id)

describe.each(databaseKinds())('loading on %s', (kind) => {
  it('loads entities and their relations with one query, in rank order, and keys with none', async () => {
    const { trek, queries } = await blog(kind)
    expect(await trek.keys()).toEqual([2, 3, 1])
    expect(queries()).toEqual([])
    const posts = await trek.with('tags', 'author.company').get()
    expect(posts.map((post) => [post.id, post.author.name, post.author.company, post.tags.length])).toEqual([
      [2, 'Zed', null, 2],
      [3, 'Amy', null, 1],
      [1, 'Zed', null, 2],
    ])
    expect(posts[0]).toBeInstanceOf(Post)
    expect(queries()).toHaveLength(1)
  })

  it('lets query() shape and hide entities, and never the total or the keys', async () => {
    const { trek, warnings } = await blog(kind)
    const page = await trek
      .query((qb) => qb.select(['post.title']).where('post.views > :n', { n: 100 }).orWhere('post.views = 0'))
      .paginate()
    expect([page.items.map((post) => ({ ...post })), page.hits[0].key, page.total]).toEqual([
      [{ title: 'Star Trek: Picard' }],
      3,
      3,
    ])
    expect(warnings).toEqual([])
  })

  it('leaves soft-deleted related rows out, even with withTrashed', async () => {
    const { trek, manager } = await blog(kind)
    await manager.save(Comment, [
      { text: 'kept', post: { id: 2 } },
      { text: 'gone', post: { id: 2 }, deletedAt: new Date() },
    ])
    await manager.softDelete(Post, 2)
    expect((await trek.withTrashed().with('comments').first()).comments).toMatchObject([{ text: 'kept' }])
  })

  it('gives a query builder that loads nothing until it runs, and pages over joins in rank order', async () => {
    const { trek, queries } = await blog(kind)
    const builder = await trek.toQueryBuilder('p')
    expect(queries()).toEqual([])
    const [posts, total] = await builder.leftJoinAndSelect('p.tags', 'tag').skip(1).take(2).getManyAndCount()
    expect([posts.map((post) => [post.id, post.tags.length]), total]).toEqual([
      [
        [3, 1],
        [1, 2],
      ],
      3,
    ])
  })

  it('gives a query builder that can be ordered, narrowed and selected from, but not widened', async () => {
    const { trek, scout, dataSource } = await blog(kind)
    const builder = await trek.toQueryBuilder()
    const byAuthor = builder
      .clone()
      .innerJoinAndSelect('post.author', 'author')
      .orderBy('author.name')
      .addOrderBy('post.createdAt')
      .addOrderBy('post.id')
    expect(ids(await byAuthor.take(3).getMany())).toEqual([3, 1, 2])
    expect(ids(await builder.clone().where('post.views > 100').orWhere("post.slug = 'pinned'").getMany())).toEqual([3])
    expect(ids(await builder.clone().select(['post.id']).take(2).getMany())).toEqual([2, 3])
    expect(Number((await builder.clone().orderBy().select('SUM(post.views)', 'sum').getRawOne()).sum)).toBe(555)

    const inner = (await scout.search(Post, 'picard').toQueryBuilder('hit')).orderBy().select('hit.id')
    const outer = builder.andWhere(`post.id NOT IN (${inner.getQuery()})`, inner.getParameters())
    expect(ids(await outer.getMany())).toEqual([2, 1])
    expect(await dataSource.getRepository(Post).count()).toBe(4)
  })

  it('pre-filters through a join', async () => {
    const { trek } = await blog(kind)
    const page = await trek
      .whereSearchable((qb) =>
        qb.innerJoin('post.tags', 'tag').innerJoin('post.author', 'a').where('a.name = :name', { name: 'Zed' }),
      )
      .paginate()
    expect([ids(page.items), page.total]).toEqual([[2, 1], 2])
  })

  it('loads more keys than one statement can bind', async () => {
    const Note = noteSchema(undefined, { id: { type: String, primary: true } })
    const { scout, manager } = await setup(kind, [Note])
    await insertMany(
      manager,
      Note,
      range(100_000, 120_500).map((id) => ({ id: `k${id}`, text: 'x' })),
    )
    const notes = await scout.search(Note).take(30_000).get()
    expect([notes.length, notes.at(-1).id]).toEqual([20_501, 'k120500'])
    expect(
      ids(await (await scout.search(Note).orderByDesc('id').take(10_000).toQueryBuilder()).take(1).getMany()),
    ).toEqual(['k120500'])
  })
})

describe('the Builder', () => {
  it('is immutable', async () => {
    const { trek } = await blog('sqlite')
    expect([await trek.where('views', 5).count(), await trek.take(1).keys(), await trek.keys()]).toEqual([
      1,
      [2],
      [2, 3, 1],
    ])
  })

  it('gives entities, total and facets from one engine request', async () => {
    const { engine, options } = external()
    const { trek } = await blog('sqlite', options)
    const search = vi.spyOn(engine, 'search')
    const page = await trek.facets('tags.name').paginate({ page: '2', perPage: ' 2 ' })
    expect([ids(page.items), page.total, page.facets['tags.name']]).toEqual([
      [1],
      3,
      [
        { value: 'space', count: 3 },
        { value: 'film', count: 2 },
      ],
    ])
    expect(search).toHaveBeenCalledTimes(1)
  })

  it('pages within skip and take', async () => {
    const { scout } = await blog('sqlite')
    const window = scout.search(Post).skip(1).take(2)
    expect(await window.paginate({ page: 2, perPage: 1 })).toMatchObject({
      items: [{ id: 3 }],
      total: 2,
      lastPage: 2,
      hasMore: false,
    })
    expect(await window.simplePaginate({ perPage: 5 })).toMatchObject({ items: [{ id: 2 }, { id: 3 }], hasMore: false })
    expect([await window.count(), (await window.first()).id, await window.take(0).first()]).toEqual([4, 2, null])
    expect(await scout.search(Post, 'nothing').paginate({ page: '', perPage: null })).toMatchObject({
      total: 0,
      page: 1,
      perPage: 15,
      lastPage: 1,
    })
  })

  it('counts facets of all the matches on a later cursor page', async () => {
    const { trek } = await blog('sqlite')
    const search = trek.orderBy('views').facets('status')
    const first = await search.cursorPaginate({ perPage: 2 })
    const second = await search.cursorPaginate({ perPage: 2, cursor: first.nextCursor })
    expect([ids(second.items), second.nextCursor, second.facets]).toEqual([[3], null, first.facets])
    for (const cursor of ['junk', first.nextCursor.slice(0, -4), Buffer.from('{}').toString('base64url')]) {
      await expect(search.cursorPaginate({ cursor })).rejects.toMatchObject({ code: 'INVALID_CURSOR' })
    }
    await expect(trek.orderByDesc('views').cursorPaginate({ cursor: first.nextCursor })).rejects.toMatchObject({
      code: 'INVALID_CURSOR',
    })
  })

  it('orders by the creation date, and by a related field', async () => {
    const { scout, manager } = await blog('sqlite')
    await manager.update(Post, 3, { createdAt: new Date('2001-01-01') })
    await manager.update(Post, 2, { createdAt: new Date('2999-01-01') })
    const all = scout.search(Post)
    expect([
      (await all.oldest().first()).id,
      (await all.latest().first()).id,
      (await all.latest('views').first()).id,
    ]).toEqual([3, 2, 3])
    expect(await all.orderBy('author.name', 'ASC').keys()).toEqual([3, 4, 1, 2])
  })

  it('highlights typos, prefixes and related fields, in a tag of choice', async () => {
    const { scout } = await blog('sqlite')
    const [hit] = await scout.search(Post, 'pcard spa').highlight(['title', 'tags.name', 'body'], { tag: 'em' }).hits()
    expect(hit.highlights).toEqual({ title: 'Star Trek: <em>Picard</em>', 'tags.name': ['<em>space</em>'] })
  })

  it('reads values as a URL gives them', async () => {
    const { scout } = await blog('sqlite')
    const all = scout.search(Post)
    expect(await all.where('views', ' 50 ').keys()).toEqual([2])
    expect(await all.where('views', 'NOT IN', ['0', '5']).where('status', '<>', 'archived').keys()).toEqual([2])
    expect(
      await all
        .where('createdAt', '>', '2001/2/3 4:05')
        .whereIn('id', new Set([1]))
        .keys(),
    ).toEqual([1])
    expect(
      await all
        .when(
          '',
          (b) => b.take(0),
          (b) => b.take(1),
        )
        .when(5, (b, views) => b.where('views', views))
        .keys(),
    ).toEqual([1])
  })

  it('keeps a scope in its own bracket', async () => {
    const { scout } = await blog('sqlite')
    const all = scout.search(Post)
    expect(await all.scope('popular', 50).keys()).toEqual([3, 2, 4])
    expect(await all.scope('popular', 50).scope('published').keys()).toEqual([2, 4])
    expect(await all.where('id', 1).scope('published').orWhere('id', 3).keys()).toEqual([1])
    expect(await all.scope((search, id) => search.where('id', id), 4).keys()).toEqual([4])
  })

  it('applies a default scope to every kind of result, with the tenant of the call that runs it', async () => {
    const tenant = new AsyncLocalStorage<number>()
    const Note = noteSchema({
      fields: ['text'],
      filterable: ['stars'],
      defaultScopes: { tenant: (notes) => notes.where('stars', tenant.getStore()) },
    })
    const { scout, manager } = await setup('sqlite', [Note])
    await manager.insert(Note, [
      { id: 1, text: 'a', stars: 7 },
      { id: 2, text: 'a', stars: 8 },
    ])
    const search = scout.search(Note, 'a').where('id', 1).orWhere('stars', 8)
    expect(await Promise.all([7, 8].map((id) => tenant.run(id, () => search.keys())))).toEqual([[1], [2]])
    await tenant.run(7, async () => {
      expect(await search.facets('stars').paginate()).toMatchObject({
        total: 1,
        facets: { stars: [{ value: 7, count: 1 }] },
      })
      expect(ids(await (await search.toQueryBuilder()).orWhere('1 = 1').getMany())).toEqual([1])
    })
    const iterator = tenant.run(8, () => search.cursor())
    expect((await iterator.next()).value.id).toBe(2)
    await expect(search.get()).rejects.toThrow('the value is undefined')
    expect(await search.withoutScope('tenant').keys()).toEqual([1, 2])
  })

  it('refuses a pre-filter that admits more keys than the engine takes', async () => {
    const { engine, options } = external()
    engine.capabilities.keyFilter = 3
    const { trek } = await blog('sqlite', options)
    await expect(trek.whereSearchable((qb) => qb).keys()).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringContaining('more than 3 rows'),
    })
  })

  it('names the cause and the fix of a mistake', async () => {
    const { trek, scout } = await blog('sqlite')
    const mistakes = [
      [
        () => trek.where('veiws', 1),
        'UNKNOWN_FIELD',
        'Cannot filter Post by "veiws". Did you mean "views"? Filterable fields: id, status, views',
      ],
      [() => trek.where('author.name', 'x'), 'UNKNOWN_FIELD', 'add it to "filterable"'],
      [() => trek.where('constructor', 1), 'UNKNOWN_FIELD', 'Cannot filter Post by "constructor"'],
      [() => trek.orderBy('status'), 'UNKNOWN_FIELD', 'add it to "sortable"'],
      [() => trek.facets('title'), 'UNKNOWN_FIELD', 'Cannot count facets of Post by "title"'],
      [() => trek.searchIn('titel'), 'UNKNOWN_FIELD', 'Did you mean "title"?'],
      [() => trek.with('auther'), 'UNKNOWN_RELATION', 'Did you mean "author"?'],
      [() => trek.scope('publishd'), 'UNKNOWN_SCOPE', 'Did you mean "published"?'],
      [() => trek.withoutScope('tenant'), 'UNKNOWN_SCOPE', 'Default scopes: none'],
      [() => trek.where('views', 'many'), 'INVALID_VALUE', 'expected a number, but got "many"'],
      [() => trek.where('views', ''), 'INVALID_VALUE', 'expected a number'],
      [() => trek.where('views', Number.NaN), 'INVALID_VALUE', 'expected a number, but got NaN'],
      [() => trek.where('status', 5), 'INVALID_VALUE', 'expected text, but got 5'],
      [() => trek.where('status', { $ne: '' }), 'INVALID_VALUE', 'but got an object'],
      [() => trek.where('createdAt', '01/02/2024'), 'INVALID_VALUE', 'such as 2024-03-31'],
      [() => trek.where('createdAt', '2023-02-29'), 'INVALID_VALUE', 'such as 2024-03-31'],
      [() => trek.where('views', undefined), 'INVALID_VALUE', 'use when()'],
      [() => trek.where('views', '>', undefined), 'INVALID_VALUE', 'the value is undefined'],
      [() => trek.whereIn('views', [1, undefined]), 'INVALID_VALUE', 'the value is undefined'],
      [() => trek.where('views', '>', null), 'INVALID_VALUE', 'Use whereNull()'],
      [() => trek.where('status', ['draft', 'published']), 'INVALID_VALUE', 'use whereIn()'],
      [() => trek.where('status', 'like', 'x'), 'INVALID_VALUE', 'there is no operator "like"'],
      [() => trek.where('views', 'contains', '1'), 'INVALID_VALUE', 'is for text'],
      [() => trek.whereBetween('views', [1]), 'INVALID_VALUE', 'needs [lowest, highest]'],
      [() => trek.whereNear('views', { lat: 0, lng: 0 }, 1), 'INVALID_VALUE', "'geo'"],
      [() => trek.where((group) => void group.where('views', 1)), 'INVALID_VALUE', 'Builders are immutable'],
      [() => trek.scope(async (search) => search), 'INVALID_VALUE', 'A scope returned a promise'],
      [() => trek.query(async () => {}).get(), 'INVALID_VALUE', 'returned a promise'],
      [() => trek.whereSearchable((qb) => qb.limit(1)).get(), 'INVALID_VALUE', 'no limit or offset'],
      [() => trek.take(-1), 'INVALID_VALUE', 'take is -1'],
      [() => trek.orderBy('views', 'up'), 'INVALID_VALUE', '"asc" or "desc"'],
      [() => trek.highlight({ tag: 'b onclick=x' }), 'INVALID_VALUE', "Give an element's name"],
      [() => trek.searchIn('title').except('title'), 'INVALID_VALUE', 'No field is left'],
      [() => trek.paginate({ page: 0 }), 'INVALID_VALUE', 'page is 0'],
      [() => trek.paginate({ perPage: 10_001 }), 'LIMIT_EXCEEDED', 'The most is 10000'],
      [() => trek.paginate(20), 'INVALID_VALUE', '{ page, perPage }'],
      [() => trek.typoTolerance(4), 'LIMIT_EXCEEDED', 'The most is 3'],
      [() => scout.search(Post, ['a']), 'INVALID_VALUE', 'Give a string'],
    ]
    for (const [mistake, code, message] of mistakes) {
      const error = await (async () => mistake())().then(
        () => undefined,
        (thrown) => thrown,
      )
      expect(error, String(mistake)).toBeInstanceOf(InvalidQueryError)
      expect(error).toBeInstanceOf(ScoutError)
      expect([error.code, error.message]).toEqual([code, expect.stringContaining(message)])
    }
  })
})
