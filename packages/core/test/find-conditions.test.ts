import { databaseKinds } from '@typeorm-scout/test-servers'
import {
  And,
  Any,
  ArrayContainedBy,
  ArrayContains,
  ArrayOverlap,
  Between,
  EntityNotFoundError,
  EntitySchema,
  Equal,
  ILike,
  In,
  IsNull,
  LessThan,
  LessThanOrEqual,
  Like,
  MoreThan,
  MoreThanOrEqual,
  Not,
  Or,
  Raw,
} from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable, searchArray } from '../src/index.js'
import { setup } from './support/setup.js'

const id = { type: 'int', primary: true } as const
const name = { type: 'varchar' } as const
const day = (month) => new Date(Date.UTC(2024, month, 1))

async function blog(kind, driver = 'index') {
  const Post = new EntitySchema({
    name: 'Post',
    columns: {
      id,
      title: name,
      views: { type: 'int', nullable: true },
      pinned: { type: Boolean },
      at: { type: Date },
      cents: { type: 'int', transformer: { to: (euros) => euros * 100, from: (cents) => cents / 100 } },
      editorId: { type: 'int', nullable: true },
      ...(kind === 'postgres' && { labels: { type: 'text', array: true } }),
    },
    embeddeds: { size: { schema: new EntitySchema({ name: 'Size', columns: { words: { type: 'int' } } }) } },
    relations: {
      author: { type: 'many-to-one', target: 'Person' },
      editor: { type: 'many-to-one', target: 'Person', joinColumn: { name: 'editorId' } },
      tags: { type: 'many-to-many', target: 'Tag', joinTable: true },
    },
  })
  const columns = Object.keys(Post.options.columns)
  const filterable = [...columns, 'size.words', 'author.id', 'author.name', 'tags.id', 'tags.name']
  registerSearchable(Post, { fields: ['title'], filterable })
  const others = ['Person', 'Tag'].map((entity) => new EntitySchema({ name: entity, columns: { id, name } }))
  const { scout, manager } = await setup(kind, [Post, ...others], { driver })
  const named = (...names) => names.map((each, place) => ({ id: place + 1, name: each }))
  const [[ada, bob], [sky, ice]] = [
    await manager.save('Person', named('Ada', 'Bob')),
    await manager.save('Tag', named('sky', 'ice')),
  ]
  const rows = [
    { title: 'comet tail', views: 5, author: ada, editor: bob, tags: [sky, ice], labels: ['a', 'b'] },
    { title: 'red comet', views: 10, author: bob, editor: ada, tags: [ice], labels: ['b'] },
    { title: 'planet', views: null, author: null, editor: null, tags: [], labels: [] },
    { title: 'moon', views: 20, author: ada, editor: ada, tags: [sky], labels: ['c'] },
  ]
  await manager.save(
    Post,
    rows.map((row, i) => ({ ...row, id: i + 1, pinned: i < 2, at: day(i), cents: i, size: { words: i } })),
  )
  return { manager, Post, posts: scout.search(Post).orderBy('id'), scout }
}

/** Each with the rows that it admits. They are made anew for each use, since TypeORM changes an operator as it runs. */
const cases = (kind) => [
  [{ title: 'moon' }, [4]],
  [{ pinned: true, views: MoreThan(5) }, [2]],
  [
    [{ views: LessThan(10) }, { pinned: false, views: MoreThanOrEqual(20) }],
    [1, 4],
  ],
  [{ views: Between(5, 10), at: LessThanOrEqual(day(0)) }, [1]],
  [{ cents: 2, size: { words: Equal(2) } }, [3]],
  [{ views: In([5, 20]) }, [1, 4]],
  [{ views: In([]) }, []],
  [{ views: IsNull() }, [3]],
  [{ views: Not(IsNull()) }, [1, 2, 4]],
  [{ views: Not(5) }, [2, 4]],
  [{ views: Not(Not(5)) }, [1]],
  [{ views: Not(In([5, 10])) }, [4]],
  [{ views: Not(In([])) }, [1, 2, 3, 4]],
  [{ views: Not(MoreThan(5)) }, [1]],
  [{ views: And(MoreThan(5), Not(20)) }, [2]],
  [{ views: Or(IsNull(), Equal(5)) }, [1, 3]],
  [{ views: Not(And(MoreThan(5), LessThan(20))) }, [1, 4]],
  [{ title: Like('comet%') }, [1]],
  [{ title: Like('%comet') }, [2]],
  [{ title: Like('moon') }, [4]],
  [{ title: Not(ILike('%COMET%')) }, [3, 4]],
  [{ author: { name: In(['Ada']) }, editor: { id: 1 } }, [4]],
  [{ author: [{ name: 'Bob' }, { id: 1 }], pinned: true }, [1, 2]],
  [{ author: { name: Not('Ada') } }, [2]],
  [{ author: IsNull() }, [3]],
  [{ editor: Not(IsNull()), tags: { name: 'ice' } }, [1, 2]],
  [{ tags: [{ name: 'ice' }, { id: 1 }] }, [1, 2, 4]],
  [{ tags: { id: IsNull() } }, [3]],
  [{}, [1, 2, 3, 4]],
  ...(kind === 'postgres'
    ? [
        [{ views: Any([5, 10]) }, [1, 2]],
        [{ labels: ArrayContains(['a', 'b']) }, [1]],
        [{ labels: ArrayOverlap(['a', 'c']) }, [1, 4]],
      ]
    : []),
]

describe.each(databaseKinds())('find conditions on %s', (kind) => {
  it.each(['index', 'database'])('admit the rows that find() gives, on the %s driver', async (driver) => {
    const { manager, Post, posts } = await blog(kind, driver)
    const [searched, found] = [[], []]
    for (const [where] of cases(kind)) searched.push(await posts.where(where).keys())
    for (const [where] of cases(kind))
      found.push((await manager.find(Post, { where, order: { id: 'ASC' } })).map((post) => post.id))
    expect(searched).toEqual(cases(kind).map(([, ids]) => ids))
    expect(searched).toEqual(found)
    expect(await posts.where([]).keys()).toEqual([])
  })
})

describe('find conditions', () => {
  it('combine with other conditions, in groups too', async () => {
    const { posts } = await blog('sqlite')
    expect(await posts.where({ pinned: true }).where('views', 5).orWhere({ title: 'moon' }).keys()).toEqual([1, 4])
    expect(
      await posts
        .where((group) => group.where({ id: 1 }).orWhere([{ id: 2 }, { id: 3 }]))
        .where({ pinned: true })
        .keys(),
    ).toEqual([1, 2])
    expect(await posts.whereNot({ tags: { name: 'ice' } }).keys()).toEqual([3, 4])
    expect(await posts.where({ views: null }).keys()).toEqual([3])
  })

  it('refuse what an index cannot answer, and say what can', async () => {
    const { posts } = await blog('sqlite')
    for (const [where, message] of [
      [{ views: undefined }, /"views": the value is undefined/],
      [{ veiws: 1 }, /Did you mean "views"/],
      [{ editor: { name: 'Ada' } }, /by "editor\.name".*add it to "filterable"/],
      [{ views: [1, 2] }, /use In\(/],
      [{ views: { type: 'moreThan', value: 1, '@instanceof': 'FindOperator' } }, /expected a number/],
      [{ views: Raw('1') }, /cannot run Raw\(\).*whereSearchable/],
      [{ title: ArrayContainedBy(['a']) }, /cannot run ArrayContainedBy\(\)/],
      [{ title: Like('c%t') }, /a pattern here must be/],
      [{ title: Like('%c_t') }, /a pattern here must be/],
      [{ title: ILike('moon') }, /a pattern here must be/],
      [{ tags: { name: Not('ice') } }, /use whereNot\(\)/],
      [{ tags: { id: And(MoreThan(1), LessThan(2)) } }, /one element meets all/],
      [{ tags: { id: 1, name: 'ice' } }, /several conditions on "tags"/],
      [[{ id: 1 }, null], /Give an object of conditions/],
      [{ author: Promise.resolve({ id: 1 }) }, /Give an object of conditions/],
      [MoreThan(1), /an operator alone/],
    ])
      expect(() => posts.where(where)).toThrow(message)
    const where = { tags: { id: 2, name: 'ice' } }
    expect(await posts.whereSearchable((qb) => qb.setFindOptions({ where })).keys()).toEqual([1, 2])
    expect(await posts.whereSearchable((qb) => qb.where({ views: Raw('5') })).keys()).toEqual([1])
  })

  it('work on an array, with escaped patterns', async () => {
    const items = [
      { name: '50%_off', parts: [{ a: 1, b: 2 }] },
      { name: '50 off', parts: [{ a: 2, b: 1 }] },
    ]
    const search = searchArray(items, '', { fields: ['name'], filterable: ['name', 'parts.a', 'parts.b'] })
    expect(await search.where({ name: Like('50\\%\\_%') }).get()).toEqual([items[0]])
    expect(await search.where({ parts: { a: 2 } }).get()).toEqual([items[1]])
    expect(() => search.where({ parts: { a: 1, b: 1 } })).toThrow('several conditions on "parts"')
  })
})

it('starts an alternative with each of the or-methods', async () => {
  const first = (await blog('sqlite')).posts.where('id', 1)
  const searches = [
    first.orWhereIn('views', [20]),
    first.orWhereNotIn('views', [5, 20]),
    first.orWhereBetween('views', [6, 10]),
    first.orWhereNull('views'),
    first.orWhereNotNull('views').where('pinned', false),
    first.orWhereNot('pinned', true),
    first.orWhereNot({ views: MoreThan(5) }),
  ]
  expect(await Promise.all(searches.map((search) => search.keys()))).toEqual([
    [1, 4],
    [1, 2, 3],
    [1, 2],
    [1, 3],
    [1, 4],
    [1, 3, 4],
    [1, 3],
  ])
  const places = [0, 1, 2].map((lat) => ({ name: `p${lat}`, at: { lat, lng: 0 } }))
  const near = searchArray(places, '', { fields: ['name'], filterable: ['name', 'at'], types: { at: 'geo' } })
  expect(await near.where('name', 'p0').orWhereNear('at', { lat: 2, lng: 0 }, 10).get()).toEqual([places[0], places[2]])
})

it("gives the best match from firstOrFail(), or TypeORM's own error", async () => {
  const { scout, Post } = await blog('sqlite')
  expect((await scout.search(Post, 'moon').firstOrFail()).id).toBe(4)
  const error = await scout
    .search(Post, 'quasar')
    .firstOrFail()
    .catch((failure) => failure)
  expect(error).toBeInstanceOf(EntityNotFoundError)
  expect([error.entityClass, error.message]).toEqual([
    'Post',
    'Could not find any entity of type "Post" matching: "quasar"',
  ])
})
