import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { insertMany, openDatabase, range } from '../../core/test/support/setup.js'
import { applySearch } from '../src/index.js'
import { idsOf, ON_DATABASE, schema, text, usesIndex } from './support.js'

const createdAt = { type: Date, createDate: true }
const to = (type, target, more = {}) => ({ type, target, nullable: true, ...more })

async function blog(kind, searchable = {}, others = []) {
  const Company = schema('Company', { name: text })
  const Author = schema(
    'Author',
    { name: text, createdAt },
    {
      searchable: { fields: ['name'] },
      relations: {
        company: to('many-to-one', 'Company'),
        profile: to('one-to-one', 'Profile', { inverseSide: 'author' }),
      },
    },
  )
  const Profile = schema(
    'Profile',
    { bio: text },
    { relations: { author: to('one-to-one', 'Author', { joinColumn: true, inverseSide: 'profile' }) } },
  )
  const Tag = schema(
    'Tag',
    { name: text },
    {
      searchable: { fields: ['posts.title'] },
      relations: { posts: to('many-to-many', 'Post', { inverseSide: 'tags' }) },
    },
  )
  const Reply = schema(
    'Reply',
    { body: text, deletedAt: { type: Date, nullable: true, deleteDate: true } },
    { relations: { post: to('many-to-one', 'Post', { inverseSide: 'replies' }) } },
  )
  const Post = schema(
    'Post',
    { title: text, createdAt },
    {
      relations: {
        author: to('many-to-one', 'Author'),
        tags: to('many-to-many', 'Tag', { joinTable: true, inverseSide: 'posts' }),
        replies: to('one-to-many', 'Reply', { inverseSide: 'post' }),
      },
      searchable: {
        fields: {
          title: 10,
          'author.name': 3,
          'author.company.name': 1,
          'author.profile.bio': 1,
          'tags.name': 2,
          'replies.body': 1,
        },
        filterable: ['tags.name', 'author.name', 'author.id'],
        sortable: ['author.name', 'createdAt'],
        ...searchable,
      },
    },
  )
  const sql = []
  const logger = new Proxy(
    {},
    {
      get:
        (_, method) =>
        (...query) =>
          method === 'logQuery' && sql.push(query),
    },
  )
  const context = await openDatabase(kind, [Company, Author, Profile, Tag, Reply, Post, ...others], { logger })
  const { manager } = context
  await manager.insert(Company, { id: 1, name: 'Initech' })
  await manager.insert(Author, [
    { id: 1, name: 'Zed Quill', company: { id: 1 } },
    { id: 2, name: 'Ada Quill' },
  ])
  await manager.insert(Profile, { id: 1, bio: 'gardener', author: { id: 2 } })
  await manager.insert(Tag, [
    { id: 1, name: 'red' },
    { id: 2, name: 'reddish' },
  ])
  await manager.save(Post, [
    { id: 1, title: 'first story', author: { id: 1 }, tags: [{ id: 1 }, { id: 2 }] },
    { id: 2, title: 'second story', author: { id: 2 }, tags: [{ id: 2 }] },
    { id: 3, title: 'red story' },
  ])
  await manager.insert(Reply, [
    ...[1, 2, 3].map((id) => ({ id, body: 'great stuff', post: { id: 1 } })),
    { id: 4, body: 'great spam', post: { id: 2 }, deletedAt: new Date() },
  ])
  const scout = await context.start(ON_DATABASE)
  for (const entity of [Post, Author]) await scout.import(entity)
  return { ...context, sql, scout, Post, Tag, Author, ids: (words) => scout.search(Post, words).orderBy('id').keys() }
}

describe.each(databaseKinds())('relations on %s', (kind) => {
  it('are searched through every kind, with each row once and no soft-deleted one', async () => {
    const { scout, ids, Post, Tag } = await blog(kind)
    const expected = {
      zed: [1],
      initech: [1],
      gardener: [2],
      reddish: [1, 2],
      great: [1],
      spam: [],
      'quill story redd': [1, 2],
      'zed gardener': [],
    }
    for (const [words, found] of Object.entries(expected)) expect(await ids(words), words).toEqual(found)
    expect(await scout.search(Tag, 'second').keys()).toEqual([2])
    expect(await scout.search(Post, 'red').paginate({ perPage: 2 })).toMatchObject({
      items: [{ id: 1 }, { id: 3 }],
      total: 3,
    })
    expect(await scout.search(Post, '+story -great').inBooleanMode().keys()).toEqual([3, 2])
    const [{ score }] = await scout.search(Post, 'great').weightedRelevance().hits()
    expect(score).toBe(6)
  })

  it('are filtered, counted and sorted by, though both tables have id and createdAt', async () => {
    const { scout, manager, Post } = await blog(kind)
    const stories = scout.search(Post, 'story')
    expect(await stories.orderBy('author.name').latest().keys()).toEqual([2, 1, 3])
    expect(await stories.where('tags.name', '!=', 'red').orderBy('id').keys()).toEqual([2, 3])
    expect([await stories.whereNull('author.name').keys(), await stories.where('author.id', 2).keys()]).toEqual([
      [3],
      [2],
    ])
    expect((await stories.facets('tags.name').paginate()).facets['tags.name']).toEqual([
      { value: 'reddish', count: 2 },
      { value: 'red', count: 1 },
    ])
    const joined = (query) =>
      query.innerJoinAndSelect('post.author', 'author').orderBy('author.name').addOrderBy('post.createdAt').take(5)
    const queries = [
      await stories.toQueryBuilder('post'),
      applySearch(manager.createQueryBuilder(Post, 'post'), 'story quill'),
    ]
    for (const query of queries)
      expect(await joined(query).getManyAndCount()).toMatchObject([[{ id: 2 }, { id: 1 }], 2])
  })

  it("use the related entity's own index", async () => {
    const app = await blog(kind, { fields: ['title', 'author.name'] })
    // With thousands of different words, InnoDB would be flushing its full-text cache during the search.
    const words = speaksMysql(kind) ? 100 : 9000
    await insertMany(
      app.manager,
      app.Author,
      range(3, 9000).map((id) => ({ id, name: `name${id % words}` })),
    )
    await insertMany(
      app.manager,
      app.Post,
      range(4, 9000).map((id) => ({ id, title: `title${id % words}`, author: { id } })),
    )
    // Only MySQL indexes a foreign key by itself.
    const column = app.dataSource.driver.escape('authorId')
    if (!speaksMysql(kind)) await app.dataSource.query(`CREATE INDEX by_author ON post (${column})`)
    await app.dataSource.query(
      kind === 'postgres' ? 'VACUUM ANALYZE' : kind === 'sqlite' ? 'ANALYZE' : 'ANALYZE TABLE post, author',
    )
    expect([await app.scout.search(app.Post, 'quill').keys(), await usesIndex(app)]).toEqual([[1, 2], true])
  })

  it('follow a type and an id to several entities, and on from there', async () => {
    const Video = schema('Video', { name: text })
    const Comment = schema(
      'Comment',
      { body: text, commentableType: text, commentableId: text, kind: text, ref: { type: Number, nullable: true } },
      {
        searchable: {
          fields: [
            'body',
            'commentable:post.title',
            'commentable:video.name',
            'commentable:post.author.name',
            'about:clip.name',
          ],
          sql: { references: { about: { type: 'kind', id: 'ref', entities: { clip: () => Video } } } },
        },
      },
    )
    const { manager, scout, start } = await blog(kind, {}, [Video, Comment])
    await manager.insert(Video, { id: 1, name: 'holiday' })
    await manager.insert(Comment, [
      { id: 1, commentableType: 'Post', commentableId: '1' },
      { id: 2, commentableType: 'video', commentableId: '1' },
      { id: 3, body: 'orphan', kind: 'clip', ref: 1 },
    ])
    const found = await Promise.all(
      ['first', 'holiday', 'zed', 'orphan holiday'].map((words) => scout.search(Comment, words).orderBy('id').keys()),
    )
    expect(found).toEqual([[1], [2, 3], [1], [3]])
    expect(
      await idsOf(applySearch(manager.createQueryBuilder(Comment, 'c'), 'holiday', { except: 'about:clip.name' })),
    ).toEqual([2])
    await expect(start({ driver: 'index' })).rejects.toThrow('"commentable:post.title" is reached by a type and an id')
  })

  it('reach into another DataSource, with every match or an error', async () => {
    const Town = schema('Town', { name: text })
    const Customer = schema('Customer', { name: text }, { relations: { town: to('many-to-one', 'Town') } })
    const Order = schema(
      'Purchase',
      { note: text, customerId: { type: Number, nullable: true } },
      { searchable: { fields: ['note', 'customer:Customer.name', 'customer:Customer.town.name'] } },
    )
    const [here, there] = [await openDatabase(kind, [Order]), await openDatabase('sqlite', [Town, Customer])]
    await there.manager.insert(Town, { id: 1, name: 'Leeds' })
    await insertMany(
      there.manager,
      Customer,
      range(1, 3000).map((id) => ({ id, name: id === 7 ? 'Smithers' : 'Smith', town: id === 9 ? { id: 1 } : null })),
    )
    await insertMany(
      here.manager,
      Order,
      range(1, 3001).map((id) => ({
        id,
        note: id % 1000 ? 'plain' : 'urgent',
        customerId: id > 3000 ? null : 3001 - id,
      })),
    )
    const scout = await here.start({ ...ON_DATABASE, dataSource: [here.dataSource, there.dataSource] })
    await scout.import(Order)
    const search = (words) => scout.search(Order, words)
    expect([await search('smith').count(), await search('smith').skip(2999).keys()]).toEqual([3000, [2994]])
    expect([await search('urgent smith').keys(), await search('leeds').keys()]).toEqual([[1000, 2000, 3000], [2992]])
    expect(await search('+plain -smith').inBooleanMode().keys()).toEqual([2994, 3001])
    expect(() => applySearch(here.manager.createQueryBuilder(Order, 'o'), 'smith')).toThrow('use scout.search()')
    await there.dataSource.query(
      "INSERT INTO customer (id, name) WITH RECURSIVE n(id) AS (SELECT 3001 UNION ALL SELECT id + 1 FROM n WHERE id < 100001) SELECT id, 'Smith' FROM n",
    )
    await expect(search('smith').count()).rejects.toThrow('more than 100000 rows of Customer')
  })
})
