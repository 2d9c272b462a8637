import { TestDatabase } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { createScout, registerSearchable } from '../../scout/src/index.js'

const id = { type: Number, primary: true }
const text = { type: String, nullable: true }
const to = (type, target, more = {}) => ({ type, target, nullable: true, ...more })

export const Author = new EntitySchema({
  name: 'Author',
  columns: { id, name: text, age: { type: Number }, active: { type: Boolean }, email: text },
  relations: { posts: to('one-to-many', 'Post', { inverseSide: 'author' }) },
})
export const Tag = new EntitySchema({ name: 'Tag', columns: { id, name: text, note: text } })
export const Comment = new EntitySchema({
  name: 'Comment',
  columns: { id, title: text, spam: { type: Boolean }, likes: { type: Number }, hidden: { type: Boolean }, ip: text },
  relations: { post: to('many-to-one', 'Post'), author: to('many-to-one', 'Author') },
})
export const Post = new EntitySchema({
  name: 'Post',
  columns: {
    id,
    title: text,
    body: text,
    status: { type: 'simple-enum', enum: ['Finished', 'Archived', 'Draft'] },
    rating: { type: 'double precision' },
    published: { type: Boolean },
    createdAt: { type: Date, nullable: true },
    due: { type: 'date', nullable: true },
    labels: { type: 'simple-array', nullable: true },
    tenantId: { type: Number },
    secret: text,
  },
  relations: {
    author: to('many-to-one', 'Author'),
    comments: to('one-to-many', 'Comment', { inverseSide: 'post' }),
    tags: to('many-to-many', 'Tag', { joinTable: true }),
  },
})

registerSearchable(Author, { fields: ['name'], filterable: ['name', 'age', 'active'], query: { relations: ['posts'] } })
registerSearchable(Comment, {
  fields: ['title'],
  filterable: ['title', 'spam', 'likes', 'hidden'],
  defaultScopes: { shown: (comments) => comments.where('hidden', false) },
  query: { relations: ['author'], except: ['hidden'] },
})
registerSearchable(Post, {
  fields: ['title', 'body'],
  filterable: [
    'title',
    'status',
    'rating',
    'published',
    'createdAt',
    'due',
    'labels',
    'tenantId',
    'tags.name',
    'author.name',
  ],
  sortable: ['rating', 'createdAt', 'published'],
  query: { relations: ['comments', 'author'] },
})

/** A Wednesday. */
export const NOW = new Date('2024-03-13T12:00:00Z')

const AUTHORS = [
  { id: 1, name: 'John', age: 30, active: true, email: 'john@example.com' },
  { id: 2, name: 'Mary', age: 19, active: false },
  { id: 3, name: 'Smith, John', age: 45, active: true },
]

// biome-ignore format: a table
const POSTS = [
  [1, 'Hello', 'World of apples', 'Finished', 0, true, '2020-12-31T16:30:00Z', 1, [1, 2], ['a', 'b']],
  [2, 'Hello World', null, 'Archived', 99.99, false, '2020-12-31T17:15:10Z', 2, [1], ['a']],
  [3, 'My super article', 'John Doe eats an apple', 'Draft', 4, true, '2020-01-15T00:00:00Z', null, [], null],
  [4, 'Banana, split', 'Doe John wrote to foo@example.com', 'Finished', 30, false, '2018-07-06T00:00:00Z', 3, [2], ['b']],
  [5, 'Café Carlos', 'see https://example.org/a?b=c', 'Draft', 5, true, '2024-03-13T08:00:00Z', 1, [], null],
  [6, 'Zebra', 'savanna', 'Draft', 50, false, '2024-03-14T10:00:00Z', 2, [], null],
  [7, 'Old plum 100%', 'pear', 'Archived', 10, true, null, null, [], null],
  [8, 'Recent pear', 'ripe', 'Finished', 3, false, '2024-03-08T10:00:00Z', null, [], null],
]

// biome-ignore format: a table
const COMMENTS = [
  [1, 'Superbe', false, 12, 1], [1, 'buy pills', true, 0, 2], [1, 'great quality', false, 3, 2],
  [2, 'pills', true, 1, 2], [2, 'pills', true, 1, 2], [2, 'pills', true, 1, 2], [2, 'private', false, 40, 1, true],
  [3, 'Superbe', false, 25, 2],
  [4, 'meh', false, 2, 1],
  [5, 'private', false, 40, 1, true],
]

/** Eight posts: the odd ones are tenant 7's. */
export async function openForum(kind, options = {}) {
  const database = await TestDatabase.create(kind)
  const dataSource = await database.open({ entities: [Author, Tag, Comment, Post] })
  const { manager } = dataSource
  await manager.insert(Author, AUTHORS)
  await manager.insert(Tag, [
    { id: 1, name: 'news', note: 'internal' },
    { id: 2, name: 'sport', note: 'internal' },
  ])
  for (const [id, title, body, status, rating, published, time, author, tags, labels] of POSTS) {
    const dates = { createdAt: time && new Date(time), due: time?.slice(0, 10) ?? null }
    const related = { author: author && { id: author }, tags: tags.map((id) => ({ id })) }
    const own = { id, title, body, status, rating, published, labels, tenantId: 8 - (id % 2), secret: 'hush' }
    await manager.save(Post, { ...own, ...dates, ...related })
  }
  await manager.insert(
    Comment,
    COMMENTS.map(([post, title, spam, likes, author, hidden = false], place) => {
      return { id: place + 1, title, spam, likes, hidden, ip: '127.0.0.1', post: { id: post }, author: { id: author } }
    }),
  )
  const scout = await createScout({ dataSource, env: {}, query: { now: () => NOW }, ...options })
  for (const entity of [Author, Post]) await scout.import(entity)
  return {
    scout,
    dataSource,
    posts: (text = undefined) => scout.search(Post, text),
    async close() {
      await scout.close()
      await database.drop()
    },
  }
}

export async function idsOf(search) {
  return (await search.keys()).sort((a, b) => a - b)
}
