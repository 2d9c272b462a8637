import assert from 'node:assert/strict'
import { inspect, isDeepStrictEqual } from 'node:util'
import type { Builder, FilterBuilder } from '@typeorm-scout/core'
import { Item } from './entities.js'
import { randomItem, randomQuery } from './generate.js'
import { type Checks, type Harness, range } from './harness.js'
import { type Clause, expectedRows, isForgivable, type Query, slipsOf } from './oracle.js'
import { Random } from './random.js'

const ROUNDS = 40
const QUERIES_PER_ROUND = 8
const HIGHEST_ID = 80

function applied(group: FilterBuilder<Item>, clause: Clause): FilterBuilder<Item> {
  const nested = (inner: Clause) => (each: FilterBuilder<Item>) => applied(each, inner)
  switch (clause.kind) {
    case 'all':
      return clause.clauses.reduce((result, each) => result.where(nested(each)), group)
    case 'some':
      return clause.clauses.reduce((result, each) => result.orWhere(nested(each)), group)
    case 'not':
      return group.whereNot(nested(clause.clause))
    case 'test':
      // The generator pairs fields, operators and values in ways that the compiler cannot follow.
      return Reflect.apply(group.where, group, [clause.field, clause.operator, clause.value])
  }
}

function builderOf(h: Harness, query: Query): Builder<Item> {
  const base = h.search(query.words.join(' ')).typoTolerance(query.typos)
  const matching = query.match === 'all' ? base : query.match === 'any' ? base.matchAny() : base.matchPhrase()
  return query.order
    .reduce((builder, { field, descending }) => builder.orderBy(field, descending ? 'desc' : 'asc'), matching)
    .when(query.clause, (builder, clause) => builder.where((group) => applied(group, clause)))
    .when(query.trashed, (builder) => builder.withTrashed())
}

/** Makes one write of a random kind, to the table and to the oracle's copy. */
async function randomWrite(h: Harness, random: Random, rows: Map<number, Item>): Promise<void> {
  const id = 1 + random.below(HIGHEST_ID)
  const next = randomItem(random, id)
  const current = rows.get(id)
  switch (current ? random.pick(['update', 'upsert', 'many', 'delete', 'trash', 'rollback'] as const) : 'insert') {
    case 'insert':
      await h.items.save({ ...next })
      rows.set(id, next)
      break
    case 'update':
      await h.items.update(id, { title: next.title, tags: next.tags })
      Object.assign(current ?? {}, { title: next.title, tags: next.tags })
      break
    case 'upsert':
      await h.items.upsert({ ...next }, ['id'])
      rows.set(id, next)
      break
    case 'many':
      await h.items
        .createQueryBuilder()
        .update()
        .set({ views: next.views })
        .where(`id % 7 = ${id % 7}`)
        .execute()
      for (const row of rows.values()) if (row.id % 7 === id % 7) row.views = next.views
      break
    case 'delete':
      await h.items.delete(id)
      rows.delete(id)
      break
    case 'trash':
      await (current?.deletedAt ? h.items.restore(id) : h.items.softDelete(id))
      Object.assign(current ?? {}, { deletedAt: current?.deletedAt ? null : new Date() })
      break
    case 'rollback': {
      const undone = h.dataSource.transaction(async (manager) => {
        await manager.update(Item, id, { title: next.title, status: next.status })
        throw new Error('undo')
      })
      await assert.rejects(undone, /undo/)
    }
  }
}

/** The rows that must match, and those of the others that were found and may have been. */
function expectedAmong(h: Harness, all: readonly Item[], query: Query, found: readonly number[]): Item[] {
  if (!h.ownMatching && !(h.engine.capabilities.variants && query.typos)) return expectedRows(all, query)
  const certain = expectedRows(all, h.ownMatching ? { ...query, typos: false } : query)
  const slips = h.ownMatching ? { misspelledStart: true, shortWords: certain.length === 0 } : slipsOf(all, query)
  return expectedRows(all, { ...query, words: [] }).filter(
    (row) => certain.includes(row) || (found.includes(row.id) && isForgivable(row, query, slips)),
  )
}

async function compare(h: Harness, rows: Map<number, Item>, query: Query): Promise<number> {
  const { facets } = h.engine.capabilities
  const page = await builderOf(h, query)
    .when(facets, (builder) => builder.facets('tags'))
    .paginate({ perPage: HIGHEST_ID })
  const ids = page.hits.map(({ key }) => key)
  const expected = expectedAmong(h, [...rows.values()], query, ids)
  const byRelevance = query.words.length > 0 && query.order.length === 0
  const tags = [...new Set(expected.flatMap((row) => row.tags ?? []))]
  const got = {
    ids: byRelevance ? ids.toSorted((a, b) => a - b) : ids,
    total: page.total,
    tags: Object.fromEntries(page.facets.tags?.map(({ value, count }) => [value, count]) ?? []),
  }
  const wanted = {
    ids: expected.map(({ id }) => id),
    total: expected.length,
    tags: Object.fromEntries(
      facets ? tags.map((tag) => [tag, expected.filter((row) => row.tags?.includes(tag)).length]) : [],
    ),
  }
  const differing = [...rows.values()].filter(({ id }) => ids.includes(id) !== wanted.ids.includes(id))
  if (!isDeepStrictEqual(got, wanted))
    assert.fail(`With seed ${h.seed}: ${inspect({ query, got, wanted, differing }, { depth: null })}`)
  // A small page must be that part of the whole order. A merge in between may reorder near ties in relevance.
  if (!byRelevance) assert.deepEqual(await builderOf(h, query).skip(2).take(3).keys(), ids.slice(2, 5))
  return expected.length
}

export const propertyChecks: Checks = {
  async 'random rows, writes and filter trees give the keys of a naive oracle'(h) {
    const random = new Random(h.seed)
    const rows = new Map(range(1, 60).map((id) => [id, randomItem(random, id)]))
    await h.fill(Item, [...rows.values()])
    let telling = 0
    for (let round = 0; round < ROUNDS; round++) {
      for (let writes = 1 + random.below(4); writes > 0; writes--) await randomWrite(h, random, rows)
      for (let i = 0; i < QUERIES_PER_ROUND; i++) {
        const query = randomQuery(random, h.engine.capabilities)
        const found = await compare(h, rows, h.byMeaning ? { ...query, words: [] } : query)
        if (found > 0 && found < rows.size) telling++
      }
    }
    assert.ok(telling > (ROUNDS * QUERIES_PER_ROUND) / 3, 'Too many queries found nothing or everything to tell much')
  },
}
