import { randomBytes } from 'node:crypto'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { insertMany, range } from '../../core/test/support/setup.js'
import { but, CONDITIONS, EXTENDED_FORMS, JSON_FORMS, URL_FORMS } from './forms.js'
import { Author, idsOf, openForum, Post } from './forum.js'

/** Each spelling in a table finds the ids at the end of its row. */
export async function expectForms(rows, find) {
  for (const row of rows)
    for (const form of row.slice(0, -1))
      expect.soft(await find(form).catch(String), JSON.stringify(form)).toEqual(row.at(-1))
}

/** The query languages on one driver, with its rows in one kind of database. */
export function describeLanguages(name, kind, driver) {
  describe(`query languages on ${name}`, () => {
    let forum: Awaited<ReturnType<typeof openForum>>
    const posts = (text = undefined) => forum.posts(text)
    beforeAll(async () => {
      const options = typeof driver === 'string' ? { driver } : { driver: 'tested', drivers: { tested: driver } }
      forum = await openForum(kind, { ...options, prefix: `t${randomBytes(4).toString('hex')}_` })
    })
    afterAll(() => forum.close())

    it.each(Object.keys(CONDITIONS))('reads %s in a search string', (group) =>
      expectForms(CONDITIONS[group], async (text) => idsOf(posts().usingSearchString(text))),
    )
    it('reads JSON', () => expectForms(JSON_FORMS, async (json) => idsOf(posts().usingJson(json))))
    it('reads URL filters', () => expectForms(URL_FORMS, async (parameters) => idsOf(posts().filtered(parameters))))
    it('reads the extended syntax', () => expectForms(EXTENDED_FORMS, async (text) => idsOf(posts(text).extended())))

    it('orders texts, unless the engine cannot', async () => {
      const found = await idsOf(posts().usingSearchString('title < C')).catch(({ message }) => message)
      expect(found).toEqual(name === 'typesense' ? expect.stringContaining('textRanges') : [4])
    })

    it('sorts, limits and skips', async () => {
      const expected = {
        'sort:-createdAt': [6, 5, 8, 2, 1, 3, 4, 7],
        'sort:published,-rating': [2, 6, 4, 8, 7, 5, 3, 1],
        'sort:rating-desc limit:2': [2, 6],
        'not comments sort:rating from:1 limit:2': [5, 7],
        'limit:0': [],
      }
      for (const [text, ids] of Object.entries(expected))
        expect(await posts().usingSearchString(text).keys(), text).toEqual(ids)
    })

    it('pages an extended search in all three ways', async () => {
      const search = posts('!doe').extended().orderBy('rating')
      const page = await search.paginate({ page: 2, perPage: 4 })
      const simple = await search.simplePaginate({ perPage: 4 })
      const { nextCursor } = await search.cursorPaginate({ perPage: 4 })
      const last = await search.cursorPaginate({ perPage: 4, cursor: nextCursor })
      expect(
        [page, simple, last].map(({ items, total, hasMore }) => [items.map(({ id }) => id), total, hasMore]),
      ).toEqual([
        [[6, 2], 6, false],
        [[1, 8, 5, 7], undefined, true],
        [[6, 2], undefined, false],
      ])
    })

    it("counts facets and highlights words under a user's query", async () => {
      const { facets, hits } = await posts()
        .usingSearchString('hello comments.spam -apples')
        .facets('status')
        .highlight('title')
        .paginate()
      expect([facets.status, hits.map(({ highlights }) => highlights.title)]).toEqual([
        [{ value: 'Archived', count: 1 }],
        ['<mark>Hello</mark> World'],
      ])
    })

    it("looks for a word in the related entity's own searched fields", async () => {
      const authors = (text) => idsOf(forum.scout.search(Author).usingSearchString(text))
      expect([
        await authors('posts: (savanna)'),
        await authors('posts: (hush)'),
        await authors('posts: (mary)'),
      ]).toEqual([[2], [], []])
    })

    it("keeps a user's or, and not, inside the application's conditions", async () => {
      const mine = posts().where('tenantId', 7)
      expect(await idsOf(mine.filtered('mode=or&tenantId=8&status=Draft'))).toEqual([3, 5])
      expect(await idsOf(mine.usingSearchString('tenantId:8 or zebra or not comments'))).toEqual([5, 7])
      expect(await idsOf(posts().usingSearchString('published').where('rating', 4).orWhere('rating', 3))).toEqual([3])
      expect(await idsOf(posts('doe').usingSearchString('wrote or zebra'))).toEqual([4])
      expect(await idsOf(posts().except('body').usingSearchString('pear or body:ripe'))).toEqual([8])
    })

    it("sees a transaction's own rows", async () => {
      const runner = forum.dataSource.createQueryRunner()
      await runner.startTransaction()
      await runner.manager.update(Author, 2, { age: 99 })
      const found = await idsOf(posts().usingSearchString('author.age:99 -zebra').inTransaction(runner)).catch(String)
      await runner.rollbackTransaction()
      await runner.release()
      expect(found).toEqual([2])
    })

    it('excludes and joins thousands of rows', async () => {
      const more = range(101, 3100).map((id) => ({
        id,
        title: 'filler',
        status: 'Draft',
        rating: 1,
        published: false,
        tenantId: 9,
        author: { id: 3 },
      }))
      await insertMany(forum.dataSource.manager, Post, more)
      // A search waits for a bulk write only so long, and a busy server can need longer.
      await forum.scout.sync()
      expect(await idsOf(posts().usingSearchString('-filler'))).toEqual(but())
      expect(await idsOf(posts().usingSearchString('not author.age:45'))).toEqual(but(4))
      expect(await posts().usingSearchString('author.age:45 or rating:3').count()).toBe(more.length + 2)
    })
  })
}
