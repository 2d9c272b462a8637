import { Database, Resource } from '@adminjs/typeorm'
import { databaseKinds } from '@typeorm-scout/test-servers'
import AdminJS, { ApiController } from 'adminjs'
import { BaseEntity, Column, Entity, ManyToOne, PrimaryColumn } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { Searchable } from '../../core/src/index.js'
import { setup } from '../../core/test/support/setup.js'
import { searchFeature } from '../src/index.js'

AdminJS.registerAdapter({ Database, Resource })

@Entity()
class Author extends BaseEntity {
  @PrimaryColumn('int') id!: number
  @Column('varchar') name!: string
}

/** Matches are ranked by `score`. `views` and `day` are filterable, and the other columns are not. */
@Entity()
@Searchable({
  fields: ['title'],
  filterable: ['views', 'day'],
  shouldBeSearchable: (post) => post.id !== 6,
  searchScore: (post) => post.score,
})
class Post extends BaseEntity {
  @PrimaryColumn('int') id!: number
  @Column('varchar') title!: string
  @Column('varchar') note!: string
  @Column('int') views!: number
  @Column('int') score!: number
  @Column({ type: Boolean }) pinned!: boolean
  @Column({ type: Date }) day!: Date
  @ManyToOne(() => Author) author!: Author
}

async function panel(kind, options = {}) {
  const { scout, manager } = await setup(kind, [Author, Post])
  await manager.insert(Author, [
    { id: 1, name: 'Ada' },
    { id: 2, name: 'Bob' },
  ])
  const rows = [
    [1, 'comet tails', 20, 3],
    [2, 'a comet', 30, 1],
    [3, 'comet', 10, 4],
    [4, 'comet news', 30, 2],
    [5, 'planet', 30, 9],
    [6, 'hidden comet', 30, 9],
  ] as const
  await manager.insert(
    Post,
    rows.map(([id, title, views, score]) => {
      const day = new Date(Date.UTC(2020, id, 1))
      return { id, title, views, score, day, note: `note ${id}`, pinned: id < 3, author: { id: 1 + (id % 2) } }
    }),
  )
  const admin = new AdminJS({
    resources: [Author, { resource: Post, options, features: [searchFeature(scout, Post)] }],
  })
  const act = (action, query, params = {}) =>
    new ApiController({ admin }, undefined).resourceAction(
      { method: 'get', params: { resourceId: 'Post', action, ...params }, query },
      {},
    )
  const idsOf = ({ records }) => records.map(({ id }) => id)
  return { scout, admin, act, idsOf, list: async (query) => idsOf(await act('list', query)) }
}

const comet = { 'filters.search': 'commet' }

describe.each(databaseKinds())('the list of AdminJS on %s', (kind) => {
  it('pages the matches by rank, or by the column that was clicked', async () => {
    const { act, list, idsOf } = await panel(kind)
    const second = await act('list', { ...comet, perPage: '3', page: '2' })
    expect([await list(comet), idsOf(second), second.meta.total]).toEqual([[3, 1, 4, 2], [2], 4])
    expect(await list({ ...comet, sortBy: 'views', direction: 'desc' })).toEqual([4, 2, 1, 3])
    expect(await list({ filters: { search: 'nothing' } })).toEqual([])
  })

  it('admits the same rows for each filter as it does without a search', async () => {
    const { list } = await panel(kind)
    for (const [filter, expected] of [
      [{ 'filters.views': '30' }, [2, 4]],
      [{ 'filters.pinned': 'true' }, [1, 2]],
      [{ 'filters.note': 'e 3' }, [3]],
      [{ 'filters.author.id': '2' }, [1, 3]],
      [{ 'filters.day~~from': '2020-02-15T00:00:00Z', 'filters.day~~to': '2020-04-15T00:00:00Z' }, [2, 3]],
      [{ 'filters.views': '30', 'filters.pinned': 'false' }, [4]],
    ]) {
      const query = { ...filter, sortBy: 'id', direction: 'asc' }
      expect([filter, await list({ ...comet, ...query })]).toEqual([filter, expected])
      if (!('filters.author.id' in filter)) expect((await list(query)).filter((id) => id < 5)).toEqual(expected)
    }
  })
})

describe('the feature', () => {
  it('leaves a list without words to AdminJS, which shows rows that are not searchable too', async () => {
    const { list } = await panel('sqlite')
    expect(await list({ 'filters.search': ' ', sortBy: 'id', direction: 'asc' })).toEqual([1, 2, 3, 4, 5, 6])
  })

  it('searches for the picker of a relation, unless that names a property', async () => {
    const { act, idsOf } = await panel('sqlite')
    expect(idsOf(await act('search', {}, { query: 'commet' }))).toEqual([3, 1, 4, 2])
    expect(idsOf(await act('search', { searchProperty: 'note' }, { query: 'note 5' }))).toEqual([5])
  })

  it("shows its box first among the filters, and keeps the resource's own hooks", async () => {
    const before = (request) => ({ ...request, query: { ...request.query, 'filters.pinned': 'true' } })
    const { admin, list } = await panel('sqlite', { actions: { list: { before } } })
    const { filterProperties, listProperties, editProperties } = admin.findResource('Post').decorate().toJSON()
    expect(filterProperties[0].name).toBe('search')
    expect([...listProperties, ...editProperties].map(({ name }) => name)).not.toContain('search')
    expect(await list(comet)).toEqual([1, 2])
  })

  it('refuses an entity that is not searchable, a name that is a column, and an unknown filter', async () => {
    const { scout, list } = await panel('sqlite')
    expect(() => searchFeature(scout, Author)).toThrow(/Author is not searchable/)
    expect(() => searchFeature(scout, Post, { property: 'title' })).toThrow(/cannot be named "title"/)
    await expect(list({ ...comet, 'filters.colour': 'red' })).rejects.toThrow(/no filter "colour"/)
  })
})
