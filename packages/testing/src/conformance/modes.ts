import assert from 'node:assert/strict'
import type { Checks } from './harness.js'

export const modeChecks: Checks = {
  async 'natural language mode takes any word, within the chosen fields and in the chosen order'(h) {
    await h.given(
      { title: 'a rug', views: 2 },
      { title: 'the rug tied the room', views: 2 },
      { title: 'a room', views: 1 },
      { body: 'rug', views: 1 },
    )
    const search = h.search('room rug').inNaturalLanguageMode()
    await h.finds(search, [1, 2, 3, 4])
    await h.ranks(search.searchIn('title').orderBy('views').orderByScore(), [3, 2, 1])
  },

  async 'boolean mode has must, never, phrases, prefixes and groups'(h) {
    await h.given(
      'apple pie',
      'apple juice',
      'green applesauce',
      'pie of plum',
      { title: 'apple', body: 'e-mail pie' },
      'plum juice',
    )
    const boolean = (text: string): ReturnType<typeof h.search> => h.search(text).inBooleanMode()
    if (!(await h.can('booleanMode', () => boolean('+apple')))) return
    const expected = {
      'apple plum': [1, 2, 4, 5, 6],
      '+apple +pie': [1, 5],
      '+apple -pie': [2],
      '+apple juice': [1, 2, 5],
      'apple*': [1, 2, 3, 5],
      '"apple pie"': [1],
      '“Apple Pie': [1],
      '+(apple plum) +juice': [2, 6],
      '(+apple +juice) (+plum +pie)': [2, 4],
      '+pie -(apple juice': [4],
      '+e-mail': [5],
      '+aple': [],
      '-apple': [],
      '+() ) +* - "" +plum -of': [6],
    }
    for (const [text, ids] of Object.entries(expected))
      assert.deepEqual((await boolean(text).keys()).toSorted(), ids, text)
    await h.finds(boolean('+apple -pie').searchIn('title'), [2, 5])
    assert.equal((await boolean('+apple juice').searchIn('title').where('id', '<', 5).keys())[0], 2)
    await h.ranks(boolean('+juice (<apple >plum)'), [6, 2])
    await h.ranks(boolean('+juice (>apple <plum)'), [2, 6])
    const [hit] = await boolean('+pie -apple').highlight('title').hits()
    assert.deepEqual(hit?.highlights, { title: '<mark>pie</mark> of plum' })
    await assert.rejects(boolean('('.repeat(100_000)).keys(), { code: 'LIMIT_EXCEEDED' })
  },

  async 'query expansion also finds rows that share words with the best, and no hidden row lends one'(h) {
    await h.given(
      { title: 'the database oracle', status: 'open' },
      { title: 'oracle tuning', status: 'open' },
      { title: 'the garden', status: 'open' },
      { title: 'database secret', status: 'hidden' },
      { title: 'secret recipe', status: 'open' },
    )
    const search = h.search('database').where('status', 'open').withQueryExpansion()
    await h.ranks(search, [1, 2])
    assert.equal(await search.count(), 2)
    await h.ranks(search.matchAny(), [1])
    await h.ranks(h.search('nothing').withQueryExpansion(), [])
  },

  async 'weighted relevance and further fields work, or throw'(h) {
    await h.given({ title: 'a tea', status: 'green' }, { title: 'tea' }, { body: 'tea' })
    const weighted = (): ReturnType<typeof h.search> => h.search('tea').weightedRelevance()
    if (await h.can('weightedRelevance', weighted)) await h.ranks(weighted(), [2, 3, 1])
    const included = (): ReturnType<typeof h.search> => h.search('green').include('status')
    if (await h.can('anyField', included)) await h.ranks(included(), [1])
  },
}
