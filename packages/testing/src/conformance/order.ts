import assert from 'node:assert/strict'
import { type Builder, registerSearchable } from '@typeorm-scout/core'
import { EntitySchema } from 'typeorm'
import { type Checks, type Harness, idsOf } from './harness.js'
import { Random } from './random.js'

interface Book {
  id: number
  text: string
  title: string | null
  shelf: string | null
  year: number | null
}

const Book = new EntitySchema<Book>({
  name: 'ConformanceBook',
  tableName: 'conformance_book',
  columns: {
    id: { type: Number, primary: true },
    text: { type: String },
    title: { type: 'text', nullable: true },
    shelf: { type: String, nullable: true },
    year: { type: Number, nullable: true },
  },
})

const Room = new EntitySchema<{ id: string; text: string }>({
  name: 'ConformanceRoom',
  tableName: 'conformance_room',
  columns: { id: { type: String, primary: true }, text: { type: String } },
})

export function orderEntities(hasVectors: boolean): EntitySchema[] {
  const common = { fields: ['text'], textOrder: 'natural', embedding: hasVectors && 'words' } as const
  registerSearchable(Book, { ...common, filterable: ['title', 'shelf'], sortable: ['title', 'shelf', 'year'] })
  registerSearchable(Room, common)
  return [Book, Room] as EntitySchema[]
}

function given(h: Harness, rows: readonly (string | null | Partial<Book>)[]): Promise<void> {
  const books = rows.map((row) => ({ text: 'book', ...(typeof row === 'object' && row ? row : { title: row }) }))
  return h.fill(Book, books)
}

/** Every way of reading a search gives these keys. */
async function readsAs<T extends { id: unknown }>(
  search: Builder<T>,
  expected: readonly unknown[],
  perPage: number,
  note = '',
): Promise<void> {
  const ids = (rows: readonly T[]): unknown[] => rows.map(({ id }) => id)
  const [pages, cursors, iterated]: [T[], T[], T[]] = [[], [], []]
  for (let page = 1; (page - 1) * perPage < expected.length; page++) {
    const { items, total } = await search.paginate({ page, perPage })
    assert.equal(total, expected.length, `${note} total`)
    pages.push(...items)
  }
  let cursor: string | null = null
  do {
    const page: { items: readonly T[]; nextCursor: string | null } = await search.cursorPaginate({ cursor, perPage })
    cursors.push(...page.items)
    cursor = page.nextCursor
  } while (cursor && cursors.length <= expected.length)
  for await (const row of search.cursor()) iterated.push(row)
  const queried = await (await search.toQueryBuilder()).getMany()
  for (const [way, rows] of Object.entries({ pages, cursors, iterated, queried }))
    assert.deepEqual(ids(rows), expected, `${note} ${way}: ${ids(rows).join()} is not ${expected.join()}`)
}

const LONG =
  'the collected papers of the society for the diffusion of useful knowledge, with notes and an index, volume '
const LONG_IN_BYTES = 'полное собрание сочинении и писем в тридцати томах, том номер '

/** What titles are made of, each with how it is read. The oracle knows no other folding. */
const PIECES = Object.entries({
  ...Object.fromEntries(
    [...'ab z-_.019я中😀', '00', '10', '99999999', '123456789012345678901'].map((same) => [same, same]),
  ),
  ...{ A: 'a', á: 'a', 'A\u0301': 'a', B: 'b', Z: 'z', ß: 'ss', Ł: 'l', Я: 'я', Ё: 'е', Ά: 'α' },
  ...{ '٣': '3', '७': '7', '２': '2' },
})
const STARTS = ['', '', '', LONG, LONG_IN_BYTES]

function compareRead(a: string, b: string): number {
  const [left = [], right = []] = [a, b].map((text): string[] => text.match(/\d+|./gsu) ?? [])
  for (const [place, x] of left.entries()) {
    const y = right[place]
    if (y === undefined) return 1
    const areNumbers = /\d/.test(x) && /\d/.test(y)
    const order = areNumbers ? Number(BigInt(x) - BigInt(y)) : Number(x.codePointAt(0)) - Number(y.codePointAt(0))
    if (order !== 0) return order
  }
  return left.length - right.length
}

type Order = readonly [field: 'title' | 'shelf' | 'year', direction: 'asc' | 'desc']

/** The ids in an order, from rows whose texts are as they are read. */
function oracle(rows: readonly Book[], orders: readonly Order[]): number[] {
  const by = (a: Book, b: Book, [field, direction]: Order): number => {
    const [x, y] = [a[field], b[field]]
    if (x === null || y === null) return Number(x === null) - Number(y === null)
    return (direction === 'asc' ? 1 : -1) * (field === 'year' ? Number(x) - Number(y) : compareRead(`${x}`, `${y}`))
  }
  return idsOf(rows.toSorted((a, b) => orders.map((order) => by(a, b, order)).find(Boolean) ?? a.id - b.id))
}

export const orderChecks: Checks = {
  async 'a natural order ignores case and accents, and reads digits as numbers'(h) {
    const titles = [
      ...['', '0', '1', '1½', '002', '٣', '10', '99999999', '100000000', '9007199254740992', '9007199254740993'],
      ...['9'.repeat(120), `1${'0'.repeat(120)}`],
      ...['almond', 'Cashew', 'Chapter 1', 'Chapter 2', 'Chapter 10', 'Chapter 21', 'Doughnut', 'Éclair', 'Flan'],
      ...['pecan', 'Tart', 'v1.9', 'v1.10', 'Walnut', 'άλφα', 'Βήτα', 'ёж', 'Яма'],
    ]
    await given(h, titles.toReversed())
    const sorted = async (direction: 'asc' | 'desc'): Promise<unknown[]> =>
      (await h.searchOf(Book, 'book').orderBy('title', direction).get()).map(({ title }) => title)
    assert.deepEqual([await sorted('asc'), await sorted('desc')], [titles, titles.toReversed()])
  },

  async 'texts that read alike tie by key, and null is last in both directions'(h) {
    await given(h, [null, 'ROOM 7', 'room 007', 'attic', 'Róom 7', null])
    await readsAs(h.scout.search(Book).orderBy('title'), [4, 2, 3, 5, 1, 6], 2)
    await readsAs(h.scout.search(Book).orderByDesc('title'), [2, 3, 5, 4, 1, 6], 2)
    await h.ranks(h.scout.search(Book).usingSearchString('sort:-title,-id'), [5, 3, 2, 4, 6, 1])
  },

  async 'a natural order changes no filter and no facet'(h) {
    await given(h, ['a10', 'A2', 'a2', 'a02'])
    const sorted = h.scout.search(Book).orderBy('title')
    await h.ranks(sorted.where('title', 'a2'), [3])
    if (h.engine.capabilities.textRanges) await h.ranks(sorted.where('title', '<', 'a2'), [2, 4, 1])
    if (!h.engine.capabilities.facets) return
    const counts = ['A2', 'a02', 'a10', 'a2'].map((value) => ({ value, count: 1 }))
    const first = await sorted.facets('title').cursorPaginate({ perPage: 3 })
    const second = await sorted.facets('title').cursorPaginate({ perPage: 3, cursor: first.nextCursor })
    assert.deepEqual([first.facets.title, second.facets.title, idsOf(second.items)], [counts, counts, [1]])
  },

  async 'a text key sorts naturally when it is asked for, and breaks ties by code point'(h) {
    await h.fill(
      Room,
      ['b1', 'a10', 'C1', 'a2', 'a02'].map((id) => ({ id, text: 'room' })),
    )
    await readsAs(h.searchOf(Room, 'room').orderBy('id'), ['a02', 'a2', 'a10', 'b1', 'C1'], 2)
    await readsAs(h.scout.search(Room).orderByDesc('id'), ['C1', 'b1', 'a10', 'a02', 'a2'], 2)
    assert.deepEqual(await h.scout.search(Room).keys(), ['C1', 'a02', 'a10', 'a2', 'b1'])
  },

  async 'long texts that begin alike are ordered by their first 1,000 characters'(h) {
    const volumes = Array.from({ length: 60 }, (_, place) => 60 - place)
    await given(h, [...volumes.map((volume) => LONG + volume), ...['b', 'a'].map((end) => 'x'.repeat(1000) + end)])
    await readsAs(h.scout.search(Book).orderBy('title'), [...volumes, 61, 62], 13)
  },

  async 'a changed title moves to its new place'(h) {
    await given(h, ['b2', 'B10', 'b30'])
    await h.dataSource.getRepository(Book).update(1, { title: 'B20' })
    await h.scout.sync()
    await h.ranks(h.scout.search(Book).orderBy('title'), [2, 1, 3])
  },

  async 'random titles come in the order of an independent comparison, however they are read'(h) {
    const random = new Random(h.seed)
    const text = (start: string, most: number): readonly [written: string | null, read: string | null] => {
      const pieces = random.times(0, most, () => random.pick(PIECES))
      const joined = (side: 0 | 1): string => start + pieces.map((piece) => piece[side]).join('')
      return random.below(10) === 0 ? [null, null] : [joined(0), joined(1)]
    }
    const made = random.times(90, 90, () => ({
      title: text(random.pick(STARTS), 4),
      shelf: text(random.pick(['', LONG]), 1),
      year: random.pick([null, 1999, 2000]),
      text: random.pick(['book', 'book', 'folio']),
    }))
    const rows = (side: 0 | 1): Book[] =>
      made.map((row, place) => ({ ...row, id: place + 1, title: row.title[side], shelf: row.shelf[side] }))
    await given(h, rows(0))
    const direction = (): Order[1] => random.pick(['asc', 'desc'] as const)
    const orders: Order[][] = [
      [['title', 'asc']],
      [['title', 'desc']],
      ...(['shelf', 'year'] as const).flatMap((other): Order[][] => [
        [
          [other, direction()],
          ['title', direction()],
        ],
        [
          ['title', direction()],
          [other, direction()],
        ],
      ]),
    ]
    for (const [place, order] of orders.entries()) {
      const words = place % 2 === 1 ? 'book' : undefined
      const search = order.reduce((builder, [field, way]) => builder.orderBy(field, way), h.searchOf(Book, words))
      const matching = rows(1).filter((row) => !words || row.text === words)
      await readsAs(
        search,
        oracle(matching, order),
        7 + random.below(15),
        `With seed ${h.seed}, by ${order.join(' ')},`,
      )
    }
  },
}

/** For an engine with vectors. */
export const orderByMeaningChecks: Checks = {
  async 'matches by meaning, alone and with words, take a natural order'(h) {
    await given(h, ['b10', { title: 'a', text: 'map' }, 'B9', null, `${LONG}10`, `${LONG}9`])
    const search = h.scout.search(Book, 'book').orderBy('title')
    await readsAs(search.semantic({ minSimilarity: 0.5 }), [3, 1, 6, 5, 4], 2)
    await readsAs(search.hybrid({ minSimilarity: 0.5 }), [3, 1, 6, 5, 4], 1)
  },
}
