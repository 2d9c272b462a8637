import assert from 'node:assert/strict'
import type { Builder } from '@typeorm-scout/core'
import { type Item, KEYED, type Keyed } from './entities.js'
import { type Check, type Checks, idsOf, range } from './harness.js'

async function allCursorPages(builder: Builder<Item>, perPage: number): Promise<number[]> {
  const ids: number[] = []
  let cursor: string | null = null
  do {
    const page = await builder.cursorPaginate({ cursor, perPage })
    assert.ok(page.items.length === perPage || !page.hasMore, 'A page before the last is not full')
    ids.push(...idsOf(page.items))
    cursor = page.nextCursor
  } while (cursor && ids.length < 100_000)
  return ids
}

async function allIterated(builder: Builder<Item>): Promise<number[]> {
  const ids: number[] = []
  for await (const { id } of builder.cursor()) ids.push(id)
  return ids
}

/** `rows` are in key order. */
function keyCheck(schema: (typeof KEYED)[keyof typeof KEYED], rows: readonly Omit<Keyed, 'text'>[]): Check {
  return async (h) => {
    const repository = h.dataSource.getRepository(schema)
    const search = (text: string): Builder<Keyed> => h.searchOf(schema, text)
    const plain = (found: readonly Omit<Keyed, 'text'>[]): unknown[] => found.map(({ id, part }) => [String(id), part])
    await h.fill(
      schema,
      rows.toReversed().map((row) => ({ ...row, text: 'first' })),
    )
    const entities = await search('first').get()
    assert.deepEqual(plain(entities), plain(rows))
    assert.deepEqual(
      await search('first').keys<unknown>(),
      entities.map((entity) => repository.getId(entity)),
    )
    assert.deepEqual(plain(await (await search('first').toQueryBuilder()).getMany()), plain(rows))
    for (const row of rows) {
      const byKey = search('')
        .where('id', row.id)
        .when(row.part !== undefined, (builder) => builder.where('part', row.part ?? ''))
      assert.deepEqual(plain(await byKey.get()), plain([row]))
      await repository.update(row, { text: 'second' })
      assert.deepEqual(plain(await search('second').get()), plain([row]))
      await repository.delete(row)
      assert.equal(await search('second').count(), 0)
    }
    assert.equal(await search('').count(), 0)
  }
}

export const resultChecks: Checks = {
  async 'nulls sort last in both directions, and ties break by key'(h) {
    await h.given(...[null, 10, 9, 10, null, -1].map((views) => ({ title: 'same', views })))
    await h.ranks(h.search().orderBy('views'), [6, 3, 2, 4, 1, 5])
    await h.ranks(h.search('same').orderByDesc('views'), [2, 4, 3, 6, 1, 5])
    await h.ranks(h.search('same').orderByDesc('views').orderByDesc('id'), [4, 2, 3, 6, 5, 1])
    await h.ranks('same', range(1, 6))
  },

  async 'every type sorts by its value'(h) {
    await h.given(
      { status: 'a', price: '100.00', serial: '100', active: true, publishedAt: new Date('2001-01-01Z') },
      { status: 'B', price: '20.50', serial: '20', active: false, publishedAt: new Date('1999-01-01Z') },
    )
    for (const field of ['status', 'price', 'serial', 'active', 'publishedAt'] as const)
      await h.ranks(h.search().orderBy(field), [2, 1])
  },

  async 'a field and then the score'(h) {
    await h.given(
      { body: 'a needle in hay', views: 1 },
      { title: 'a needle', views: 1 },
      { title: 'a needle', views: 0 },
    )
    await h.ranks(h.search('needle').orderBy('views').orderByScore(), [3, 2, 1])
  },

  async 'the score and then a field, and many fields'(h) {
    await h.given(
      { body: 'a needle in hay', views: 0 },
      { title: 'a needle', views: 2, active: true },
      { title: 'a needle', views: 1, active: true },
      { title: 'a needle', views: 1, active: true, status: 'x' },
    )
    await h.ranks(h.search('needle').orderByScore().orderBy('views'), [3, 4, 2, 1])
    await h.ranks(h.search().orderBy('price').orderBy('active').orderBy('views').orderBy('status'), [4, 3, 2, 1])
  },

  async 'filters apply before paging, so pages are full and the total is exact'(h) {
    await h.given(...range(1, 250).map((id) => ({ title: 'row', views: id % 2 })))
    const odd = h.search('row').where('views', 1)
    const { items, hits, facets, ...page } = await odd.paginate({ page: 2, perPage: 3 })
    assert.deepEqual([idsOf(items), hits.map(({ key }) => key), facets], [[7, 9, 11], [7, 9, 11], {}])
    assert.deepEqual(page, { total: 125, page: 2, perPage: 3, lastPage: 42, hasMore: true })
    const last = await odd.paginate({ page: 42, perPage: 3 })
    assert.deepEqual([idsOf(last.items), last.hasMore], [[247, 249], false])
    const beyond = await odd.paginate({ page: 99, perPage: 3 })
    assert.deepEqual([beyond.items, beyond.total], [[], 125])
    const simple = await Promise.all([4, 5].map((number) => odd.simplePaginate({ page: number, perPage: 25 })))
    assert.deepEqual(
      simple.map(({ items, hasMore }) => [items.length, hasMore]),
      [
        [25, true],
        [25, false],
      ],
    )
    assert.equal(await odd.count(), 125)
    await h.ranks('row', range(1, 100))
    await h.ranks(h.search('row').skip(240).take(50), range(241, 250))
    await h.ranks(h.search('row').take(0), [])
  },

  async 'no page size or window of the engine shows'(h) {
    await h.given(...Array<string>(10_050).fill('row'))
    assert.equal(await h.search('row').count(), 10_050)
    await h.ranks(h.search('row').take(20_000), range(1, 10_050))
    await h.ranks(h.search('row').skip(10_040), range(10_041, 10_050))
    assert.deepEqual(await allIterated(h.search().orderByDesc('id')), range(1, 10_050).reverse())
    await assert.rejects(h.search('row').toQueryBuilder(), { code: 'LIMIT_EXCEEDED', message: /take\(/ })
    assert.equal(await (await h.search('row').take(10_000).toQueryBuilder()).getCount(), 10_000)
  },

  async 'cursors visit every match once, in order'(h) {
    await h.given(
      ...range(1, 23).map((id) => ({
        title: `row ${'pad '.repeat(id % 4)}`,
        views: id % 5 === 0 ? null : id % 3,
        status: id % 7 === 0 ? null : `s${id % 2}`,
        active: id % 6 === 0 ? null : id % 4 === 0,
      })),
    )
    const base = h.search('row')
    for (const builder of [
      base,
      h.search(),
      base.orderBy('views'),
      base.orderByDesc('active').orderBy('status'),
      base.orderBy('active').skip(2).take(9),
    ]) {
      const expected = await builder.keys()
      assert.deepEqual(await allCursorPages(builder, 4), expected)
      assert.deepEqual(await allIterated(builder), expected)
    }
  },

  async 'a write between two cursor pages repeats and skips nothing'(h) {
    for (const builder of [h.search('row'), h.search().orderBy('views')]) {
      await h.given(...range(1, 6).map((views) => ({ title: 'row here', views })))
      const { nextCursor } = await builder.cursorPaginate({ perPage: 3 })
      await h.items.insert([7, 8].map((id) => ({ id, title: 'row', views: 0 })))
      await h.items.delete(1)
      assert.deepEqual(idsOf((await builder.cursorPaginate({ cursor: nextCursor, perPage: 3 })).items), [4, 5, 6])
    }
  },

  async 'facets count all the matches, commonest first'(h) {
    await h.given(
      { title: 'shoe', status: 'new', tags: ['b', 'a', 'a'], active: true },
      { title: 'shoe', status: 'used', tags: ['b'], active: false },
      { title: 'shoe', status: 'used', tags: ['c'], active: false },
      { title: 'shoe', status: null, views: 1 },
      { title: 'hat', status: 'new' },
    )
    if (!(await h.can('facets', () => h.search().facets('status')))) return
    const count = <V>(value: V, times: number): { value: V; count: number } => ({ value, count: times })
    assert.deepEqual(
      (await h.search('shoe').facets('status', 'tags', 'active').paginate({ page: 2, perPage: 1 })).facets,
      {
        status: [count('used', 2), count('new', 1)],
        tags: [count('b', 2), count('a', 1), count('c', 1)],
        active: [count(false, 2), count(true, 1)],
      },
    )
    const narrowed = await h.search('shoe').where('active', false).facets('tags', { limit: 1 }).paginate()
    assert.deepEqual(narrowed.facets, { tags: [count('b', 1)] })
  },

  async 'toQueryBuilder keeps the rank order, and takes more SQL'(h) {
    await h.given(
      { body: 'a needle in hay', views: 1 },
      { title: 'a needle', views: 2 },
      { tags: ['a fine needle'], views: 3 },
      { title: 'hay', views: 4 },
    )
    const query = (): ReturnType<Builder<Item>['toQueryBuilder']> => h.search('needle').toQueryBuilder('item')
    assert.deepEqual(idsOf(await (await query()).getMany()), [2, 3, 1])
    const [rows, total] = await (await query()).where('item.views > 1').skip(1).take(5).getManyAndCount()
    assert.deepEqual([idsOf(rows), total], [[3], 2])
    assert.deepEqual(await (await h.search('nothing').toQueryBuilder()).getManyAndCount(), [[], 0])
  },

  'bigint keys': keyCheck(KEYED.bigint, [{ id: '-3' }, { id: '9' }, { id: '10' }, { id: '9007199254740991' }]),
  'UUID keys': keyCheck(KEYED.uuid, [
    { id: '0b1e6f1c-7a52-4c1d-9a53-6f2f6d1f0a11' },
    { id: 'f47ac10b-58cc-4372-a567-0e02b2c3d479' },
  ]),
  'text keys': keyCheck(
    KEYED.text,
    ['*', '007', '7', ':key', '["a"]', 'a "b" \\ c/d', "it's", 'ключ', '鍵🔑'].map((id) => ({ id })),
  ),
  'composite keys': keyCheck(KEYED.composite, [
    { id: 1, part: '1_1' },
    { id: 1, part: 'a", "b' },
    { id: 2, part: '' },
    { id: 11, part: 'é\\' },
  ]),
}
