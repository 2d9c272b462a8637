import assert from 'node:assert/strict'
import type { Embedding } from '@typeorm-scout/contract'
import { type Builder, registerSearchable } from '@typeorm-scout/core'
import { EntitySchema } from 'typeorm'
import { type Checks, type Harness, idsOf, range } from './harness.js'
import { Random } from './random.js'

interface Point {
  id: number
  text: string | null
  group: string | null
  size: number | null
  deletedAt: Date | null
}

const Point = new EntitySchema<Point>({
  name: 'ConformancePoint',
  tableName: 'conformance_point',
  columns: {
    id: { type: Number, primary: true },
    text: { type: 'text', nullable: true },
    group: { type: String, nullable: true },
    size: { type: Number, nullable: true },
    deletedAt: { type: Date, nullable: true, deleteDate: true },
  },
})

const PASSAGE_LENGTH = 60

/** A text is its own vector: its first three numbers. So a test knows every distance. */
export const POINTS: Embedding = {
  model: 'coordinates',
  dimensions: 3,
  passageLength: PASSAGE_LENGTH,
  embed: async (texts) => texts.map((text) => [0, 1, 2].map((axis) => Number(text.match(/-?\d+/g)?.[axis] ?? 0))),
}

export function vectorEntity(): EntitySchema {
  registerSearchable(Point, {
    fields: ['text'],
    filterable: ['group', 'size'],
    sortable: ['size'],
    embedding: 'points',
  })
  return Point as EntitySchema
}

function given(h: Harness, ...rows: (string | null | Partial<Point>)[]): Promise<void> {
  const points = rows.map((row) => (typeof row === 'string' || row === null ? { text: row } : row))
  return h.fill(Point, points)
}

function near(h: Harness, text: string, minSimilarity?: number): Builder<Point> {
  return h.scout.search(Point, text).semantic({ minSimilarity })
}

function passages(...texts: string[]): string {
  return texts.map((text) => text.padEnd(PASSAGE_LENGTH - 5, '_')).join('\n\n')
}

export const vectorChecks: Checks = {
  async 'rows come nearest first, with their distances, and ties break by key'(h) {
    await given(h, '0 1 0', '3 4 0', '5 0 0', null, '-1 0 0', '1 0 0', 'no numbers')
    const { hits, total } = await near(h, '1 0 0').paginate()
    const rounded = (value = Number.NaN): number => Math.round(1000 * value) / 1000 + 0
    assert.deepEqual(
      [total, hits.map(({ key, score, distance }) => [key, rounded(score), rounded(distance)])],
      [
        5,
        [
          [3, 1, 0],
          [6, 1, 0],
          [2, 0.6, 0.4],
          [1, 0, 1],
          [5, -1, 2],
        ],
      ],
    )
    await h.ranks(near(h, '1 0 0').take(1), [3])
    await h.ranks(near(h, ' ').take(9), range(1, 7))
  },

  async 'a search can start from a vector or from a row'(h) {
    await given(h, '1 0 0', '9 1 0', '0 1 0', null)
    const all = h.scout.search(Point)
    await h.ranks(all.nearestTo([0, 2, 0]), [3, 2, 1])
    await h.ranks(all.similarTo(1), [2, 3])
    await h.ranks(all.similarTo({ id: 2 }, { minSimilarity: 0.5 }), [1])
    await h.ranks(all.similarTo(4), [])
    assert.equal(await all.similarTo(1).count(), 2)
    await assert.rejects(all.nearestTo([1, 0]).keys(), { code: 'INVALID_VALUE', message: /2 dimensions/ })
  },

  async 'a least similarity binds totals, facets, pages and other orders'(h) {
    await given(h, ...range(1, 300).map((id) => ({ text: `100 ${id} 0`, group: id % 2 ? 'odd' : 'even', size: -id })))
    // The cosine of the angle to "100 150 0" is 0.5547.
    const search = near(h, '1 0 0', 0.554)
    const { items, total, facets } = await search.facets('group').paginate({ page: 2, perPage: 2 })
    assert.deepEqual([idsOf(items), total, facets.group?.map(({ count }) => count)], [[3, 4], 150, [75, 75]])
    const first = await search.orderBy('size').cursorPaginate({ perPage: 2 })
    const second = await search.orderBy('size').cursorPaginate({ perPage: 2, cursor: first.nextCursor })
    assert.deepEqual(idsOf([...first.items, ...second.items]), [150, 149, 148, 147])
    assert.equal(await near(h, '1 0 0').where('group', 'odd').count(), 150)
  },

  async 'filters of every kind apply before ranking, so a selective one still fills the page'(h) {
    const random = new Random(h.seed)
    const rows = range(1, 1500).map((id) => ({
      id,
      size: id,
      group: id % 100 === 0 ? 'rare' : null,
      axes: range(1, 3).map(() => random.below(2001) - 1000),
    }))
    await h.fill(
      Point,
      rows.map(({ axes, ...row }) => ({ ...row, text: axes.join(' ') })),
    )
    const cosine = ({ axes }: { axes: number[] }): number => (axes[0] ?? 0) / Math.hypot(...axes)
    const best = (admitted: typeof rows): number[] =>
      idsOf(admitted.toSorted((a, b) => cosine(b) - cosine(a)).slice(0, 10))
    const [search, rare] = [near(h, '1 0 0').take(10), best(rows.filter(({ group }) => group))]
    // Among many rows, an index may be approximate.
    const found = await search.keys()
    assert.ok(
      found.length === 10 && best(rows).filter((id) => found.includes(id)).length >= 8,
      `Too few of the nearest: ${found}`,
    )
    await h.ranks(search.where('group', 'rare'), rare)
    await h.ranks(search.where('group', 'contains', 'AR'), rare)
    await h.ranks(
      search.whereSearchable((qb) => qb.where(`${qb.alias}.size % 100 = 0`)),
      rare,
    )
    await h.ranks(search.whereNull('group').where('size', '<=', 20), best(rows.slice(0, 20)))
    await h.ranks(search.where('group', 'none'), [])
  },

  async 'the best passage scores a row, which comes once, and a shorter text loses its passages'(h) {
    await given(
      h,
      { text: passages('0 1 0', '0 0 1', '1 0 0'), group: 'a' },
      '1 1 0',
      passages(...range(1, 30).map((n) => `100 ${n} 0`)),
    )
    await h.ranks(near(h, '1 0 0').take(3), [1, 3, 2])
    await h.ranks(
      near(h, '0 0 1', 0.9).whereSearchable((qb) => qb.where(`${qb.alias}.id < 3`)),
      [1],
    )
    assert.deepEqual((await near(h, '1 0 0').facets('group').paginate()).facets.group, [{ value: 'a', count: 1 }])
    await h.dataSource.manager.update(Point, 1, { text: '0 1 0' })
    await h.dataSource.manager.delete(Point, 3)
    await h.ranks(near(h, '1 0 0', 0.5), [2])
    await h.dataSource.manager.update(Point, 2, { text: null })
    await h.ranks(near(h, '1 0 0'), [1])
    assert.deepEqual(await h.scout.verify(Point), { rows: 2, missing: [], stale: [], orphaned: [] })
  },

  async 'soft-deleted rows are hidden until they are asked for'(h) {
    await given(h, '1 0 0', '1 1 0')
    await h.dataSource.manager.softDelete(Point, 1)
    await h.ranks(near(h, '1 0 0'), [2])
    await h.ranks(near(h, '1 0 0').withTrashed(), [1, 2])
    await h.ranks(near(h, '1 0 0').onlyTrashed(), [1])
  },

  async 'a hybrid search fuses the ranks by words and by meaning, with weights'(h) {
    await given(
      h,
      { text: '0 9 0 apple', size: 3 },
      { text: '9 1 0', size: 2 },
      { text: '9 3 0 apple and more', size: 1 },
      { text: '0 0 9', size: 0 },
    )
    const hybrid = (options = {}): Builder<Point> =>
      h.scout
        .search(Point, 'apple')
        .nearestTo([1, 0, 0])
        .hybrid({ minSimilarity: 0.5, ...options })
    assert.deepEqual((await hybrid().keys())[0], 3)
    await h.ranks(hybrid({ textWeight: 2 }), [3, 1, 2])
    await h.ranks(hybrid({ semanticWeight: 100 }), [2, 3, 1])
    await h.ranks(hybrid({ textWeight: 0 }), [2, 3])
    await h.ranks(hybrid().where('size', '>', 1).orderBy('size'), [2, 1])
    assert.equal(await hybrid().count(), 3)
  },
}
