import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { finderOf } from '../../core/src/index.js'
import { openDatabase } from '../../core/test/support/setup.js'
import { applySearch, whereFuzzy } from '../src/index.js'
import { idsOf, people, schema, text } from './support.js'

const ROWS = [
  { name: 'John Smith', email: 'js@mail.org', city: 'Zürich' },
  { name: 'Johnson', email: 'smith@work.org', city: '100% Rome' },
  { name: 'Ann Smithers', email: 'ann@mail.org', city: '1000 Lakes' },
]

/** A table that is not searchable, with no Scout. */
async function plain(kind) {
  const User = schema('User', { name: text, email: text, city: text, password: text })
  const { manager, dataSource } = await openDatabase(kind, [User])
  await manager.insert(
    User,
    ROWS.map((row, place) => ({ ...row, id: place + 1, password: 'hunter2' })),
  )
  return { dataSource, query: (alias = 'user') => manager.createQueryBuilder(User, alias) }
}

describe.each(databaseKinds())('on %s', (kind) => {
  describe('applySearch', () => {
    it('needs no Scout, and chooses fields with in, include and except', async () => {
      const { query } = await plain(kind)
      const ids = (words, options) => idsOf(applySearch(query(), words, options))
      expect([await ids('MITH'), await ids('hunter'), await ids(' '), await ids(null)]).toEqual([
        [1, 2, 3],
        [],
        [1, 2, 3],
        [1, 2, 3],
      ])
      expect([
        await ids('smith', { except: 'email' }),
        await ids('zuri'),
        await ids('zuri', { include: 'city' }),
      ]).toEqual([[1, 3], [], [1]])
      expect([await ids('100%', { in: ['city'] }), await ids('_', { in: 'city' })]).toEqual([[2], []])
      expect(await ids('smith john', { in: 'name', strategy: 'fulltext' })).toEqual([1])
      expect([await ids('ann work', { match: 'any' }), await ids('+smith -mail', { match: 'boolean' })]).toEqual([
        [2, 3],
        [2],
      ])
      expect(() => applySearch(query(), '', { in: 'nmae' })).toThrow('Did you mean "name"?')
      expect(() => applySearch(query(), 'x', { except: 'city' })).toThrow('is not searched in "city"')
    })

    it("is one group beside the query's own conditions and parameters, twice, and in a subquery", async () => {
      const { query } = await plain(kind)
      const own = () => query().where('user.id = :a', { a: 1, c: 'unused', s0: 'unused' }).orWhere('user.id = 3')
      expect(await idsOf(applySearch(own(), 'ann'))).toEqual([3])
      expect(await idsOf(applySearch(applySearch(query(), 'john'), 'mail', { strategy: 'fulltext' }))).toEqual([1])
      const inner = applySearch(query('other').select('other.id'), 'work')
      const outer = query().where(`user.id NOT IN (${inner.getQuery()})`, inner.getParameters())
      expect(await idsOf(applySearch(outer, 'john'))).toEqual([1])
    })

    it('orders by relevance if asked, and pages a joined query', async () => {
      const { query } = await plain(kind)
      const ranked = async (relevance) => {
        const joined = query().leftJoin('User', 'twin', 'twin.id > 0')
        const [rows, total] = await applySearch(joined, 'smith', { in: { name: 2, email: 1 }, relevance })
          .addOrderBy('user.id')
          .take(2)
          .getManyAndCount()
        return [rows.map(({ id }) => id), total]
      }
      expect([await ranked(true), await ranked({}), await ranked({ threshold: 2 })]).toEqual([
        [[1, 2], 3],
        [[2, 1], 3],
        [[2], 1],
      ])
    })
  })

  describe('whereFuzzy', () => {
    const available = {
      sqlite: ['levenshtein', 'soundex'],
      postgres: ['trigram', 'levenshtein', 'soundex'],
      mariadb: ['soundex'],
      mysql: ['soundex'],
    }[kind]

    it(`has ${available.join(', ')}, and names what is missing`, async () => {
      const { query, dataSource } = await plain(kind)
      const fuzzy = (words, options) =>
        idsOf(whereFuzzy(query().where('user.id = 1').orWhere('user.id = 3'), ['name', 'city'], words, options))
      const missing = fuzzy('smyth', kind === 'postgres' ? {} : { algorithm: 'trigram' })
      await expect(missing).rejects.toThrow(
        kind === 'postgres' ? 'Run CREATE EXTENSION pg_trgm' : `It has: ${available.join(', ')}`,
      )
      if (kind === 'postgres')
        await dataSource.query(
          'CREATE SCHEMA "Extra"; CREATE EXTENSION pg_trgm SCHEMA "Extra"; CREATE EXTENSION fuzzystrmatch',
        )
      for (const algorithm of [undefined, ...available]) {
        const found = await Promise.all(
          ['Smyth zurick', 'table', 'ann', '', "%'"].map((words) => fuzzy(words, { algorithm })),
        )
        expect(found, algorithm).toEqual([[1], [], [3], [1, 3], []])
      }
      if (!speaksMysql(kind)) expect(await fuzzy('smyte', { algorithm: 'levenshtein', distance: 2 })).toEqual([1])
      await expect(fuzzy('x', { threshold: 30 })).rejects.toThrow('from 0 to 1')
    })
  })

  it('gives the same answers through Finder for a Builder and for a query', async () => {
    const { search, query } = await people(kind, ['a x', 'b x', 'c', 'd x', 'e x', 'f x'])
    const answers = async (finder) => {
      const { items, total, page, perPage, lastPage, hasMore } = await finder.paginate({ page: '2', perPage: 2 })
      const ids = (rows) => rows.map(({ id }) => id)
      return [
        ids(await finder.get()),
        (await finder.first())?.id,
        await finder.count(),
        ids(items),
        { total, page, perPage, lastPage, hasMore },
      ]
    }
    const like = () => query().where("p.name LIKE '% x'").orderBy('p.id')
    const expected = [[2, 4, 5], 2, 5, [5], { total: 3, page: 2, perPage: 2, lastPage: 2, hasMore: false }]
    expect([await answers(search('x').skip(1).take(3)), await answers(finderOf(like().skip(1).take(3)))]).toEqual([
      expected,
      expected,
    ])
    expect(await answers(finderOf(like()))).toEqual(await answers(search('x')))
    expect(await finderOf(like().andWhere('1 = 0')).first()).toBe(null)
  })
})
