import { databaseKinds } from '@typeorm-scout/test-servers'
import { afterAll, describe, expect, it } from 'vitest'
import { parseExtended, parseJsonQuery, parseUrlFilters } from '../../query/src/index.js'
import { CONDITIONS, EXTENDED_FORMS, JSON_FORMS, URL_FORMS } from './forms.js'
import { openForum, Post } from './forum.js'
import { expectForms } from './suite.js'

describe.each(databaseKinds())('on %s', async (kind) => {
  const forum = await openForum(kind)
  afterAll(() => forum.close())
  const query = () => forum.dataSource.createQueryBuilder(Post, 'p')
  const ids = async (builder) => (await builder.getMany()).map(({ id }) => id)
  const applied = async (input) => ids(forum.scout.applyQuery(query(), input).orderBy('p.id'))

  describe('applyQuery', () => {
    it('runs every form as SQL', async () => {
      await expectForms(Object.values(CONDITIONS).flat(), applied)
      await expectForms(JSON_FORMS, (json) => applied(parseJsonQuery(json)))
      await expectForms(URL_FORMS, (parameters) => applied(parseUrlFilters(parameters)))
      await expectForms(EXTENDED_FORMS.slice(0, -1), (text) => applied(parseExtended(text)))
    })

    it("stays within the query's conditions and limit, beside a join of a table with the same columns", async () => {
      const own = () => query().leftJoinAndSelect('p.comments', 'c').where('p.id = 1').orWhere('p.id > 3').take(3)
      const expected = {
        'id:2 or id>0 sort:-createdAt limit:99': [6, 5, 8],
        'sort:createdAt from:4': [6, 7],
        'limit:0': [],
        'sort:-rating limit:1': [6],
      }
      for (const [text, found] of Object.entries(expected))
        expect(await ids(forum.scout.applyQuery(own(), text)), text).toEqual(found)
      expect(await ids(forum.scout.applyQuery(query().orderBy('p.id'), 'from:6'))).toEqual([7, 8])
      const { entities, raw } = await forum.scout
        .applyQuery(query(), 'id:1 fields:title,commentsCount')
        .getRawAndEntities()
      expect([entities, Number(raw[0].commentsCount)]).toEqual([[{ id: 1, title: 'Hello' }], 3])
    })
  })

  describe('fields:', () => {
    const first = (text, search = forum.posts()) => search.usingSearchString(`id:2 ${text}`).first()

    it('selects columns, or leaves some out', async () => {
      expect(await first('fields:title,rating')).toEqual({ id: 2, title: 'Hello World', rating: 99.99 })
      const rest = await first('not fields:rating,title')
      expect([rest.status, 'rating' in rest, 'title' in rest]).toEqual(['Archived', false, false])
    })

    it("selects a relation's declared fields and its count, under its default scopes", async () => {
      const spam = [4, 5, 6].map((id) => ({ id, title: 'pills', spam: true, likes: 1 }))
      const sorted = ({ comments, ...post }) => ({ ...post, comments: comments.toSorted((a, b) => a.id - b.id) })
      expect(sorted(await first('select:comments'))).toEqual({ id: 2, comments: spam })
      expect(await first('select:author.name,tags,comments_count')).toEqual({
        id: 2,
        author: { id: 2, name: 'Mary' },
        tags: [{ id: 1, name: 'news' }],
        commentsCount: 3,
      })
      expect((await first('select:comments.author.age')).comments[0].author).toEqual({ id: 2, age: 19 })
      expect(await first('select:tagsCount')).toMatchObject({ title: 'Hello World', tagsCount: 1 })
    })

    it('never widens what the application selects, and keeps what it loads', async () => {
      const narrow = forum.posts().query((qb) => qb.select(['post.id', 'post.title']))
      expect(await first('fields:title,rating', narrow)).toEqual({ id: 2, title: 'Hello World' })
      expect(await first('fields:rating,author.name', forum.posts().with('author'))).toMatchObject({
        rating: 99.99,
        author: { age: 19 },
      })
      const builder = await forum.posts().usingSearchString('hello fields:rating sort:-rating').toQueryBuilder()
      expect(await builder.take(1).getMany()).toEqual([{ id: 2, rating: 99.99 }])
    })
  })
})
