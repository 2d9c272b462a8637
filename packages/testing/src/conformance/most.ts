import assert from 'node:assert/strict'
import type { Builder } from '@typeorm-scout/core'
import type { Item } from './entities.js'
import { type Checks, range } from './harness.js'

/** The keys of all the pages, one after another. */
async function paged(search: Builder<Item>, perPage: number): Promise<number[]> {
  const keys: number[] = []
  for (let page = 1, isLast = false; !isLast; page++) {
    const { hits, total } = await search.paginate({ page, perPage })
    keys.push(...hits.map(({ key }) => key))
    isLast = page * perPage >= total
  }
  return keys
}

const rising = (keys: readonly number[]): number[] => keys.toSorted((a, b) => a - b)

export const mostChecks: Checks = {
  async 'matchMost gives the rows with every word, if there are any'(h) {
    await h.given('oak table', 'oak dining table', 'pine dining chair')
    const page = await h.search('oak dining table').matchMost().paginate()
    assert.deepEqual([page.hits.map(({ key }) => key), page.total, page.partialMatch], [[2], 1, undefined])
  },

  async 'matchMost settles for some of the words, the most first, and says which no hit has'(h) {
    await h.given('oak shelf', 'glass vase', 'oak dining table', 'dining chair')
    const page = await h.search('Bargain oak dining table').matchMost().paginate()
    const keys = page.hits.map(({ key }) => key)
    assert.deepEqual([keys[0], rising(keys), page.total], [3, [1, 3, 4], 3])
    assert.deepEqual(page.partialMatch, { missingWords: ['Bargain'] })
    assert.deepEqual((await h.search('glass shelf').matchMost().paginate()).partialMatch, { missingWords: [] })
    const none = await h.search('zinc bucket').matchMost().paginate()
    assert.deepEqual([none.total, none.partialMatch], [0, undefined])
  },

  async 'matchMost chooses under the filters, and alike on every page'(h) {
    await h.given(
      { title: 'oak table', status: 'sold' },
      ...range(2, 8).map((n) => ({ title: n % 2 ? 'oak bed' : 'pine table', status: 'new' })),
    )
    const search = h.search('oak table').matchMost()
    assert.deepEqual(rising(await paged(search.where('status', 'new'), 3)), range(2, 8))
    assert.deepEqual((await search.where('status', 'new').paginate({ page: 3, perPage: 3 })).partialMatch, {
      missingWords: [],
    })
    const beyond = await search.paginate({ page: 2, perPage: 1 })
    assert.deepEqual([beyond.hits, beyond.total], [[], 1])
  },

  async 'boostBy lifts the popular among like matches, and not over a far better one'(h) {
    await h.given(
      { title: 'Parma', views: 200 },
      { title: 'Paris', views: 2_000_000 },
      { title: 'Pardo', views: 3 },
      { title: 'Lyon', body: 'a long way by road or by rail from Pardo and from the sea', views: 500_000 },
    )
    assert.deepEqual((await h.search('par').boostBy('views').keys()).slice(0, 2), [2, 1])
    await h.ranks(h.search('pardo').boostBy('views'), [3, 4])
    await h.ranks(h.search('par').boostBy('views').orderBy('views'), [3, 1, 4, 2])
  },

  async 'to boostBy, null, zero and negative numbers are all alike'(h) {
    await h.given(...[null, -40, 0, 7, null, -1].map((views) => ({ title: 'stool', views })))
    const hits = await h.search('stool').boostBy('views').hits()
    assert.deepEqual(
      hits.map(({ key }) => key),
      [4, 1, 2, 3, 5, 6],
    )
    assert.ok(hits.every(({ score }) => Number.isFinite(score)))
  },

  async 'boostBy finds the popular among hundreds of matches, and its pages hold each row once'(h) {
    await h.given(...range(1, 330).map((id) => ({ title: 'stool', views: id % 50 === 0 ? 1000 * id : id % 7 || null })))
    const search = h.search('stool').boostBy('views')
    const keys = await paged(search, 45)
    assert.deepEqual([keys.slice(0, 6), rising(keys)], [[300, 250, 200, 150, 100, 50], range(1, 330)])
    assert.deepEqual(await search.take(330).keys(), keys)
  },
}
