import assert from 'node:assert/strict'
import type { Checks } from './harness.js'

export const filterChecks: Checks = {
  async 'a negation is the exact complement, so it admits null'(h) {
    await h.given({ views: 1 }, { views: 2 }, { views: null })
    const all = h.search()
    await h.ranks(all.where('views', '!=', 1), [2, 3])
    await h.ranks(all.whereNot('views', '>', 1), [1, 3])
    await h.ranks(all.whereNotIn('views', [2]), [1, 3])
    await h.ranks(
      all.whereNot((group) => group.whereBetween('views', [1, 2])),
      [3],
    )
    await h.ranks(all.where('views', '<', 5), [1, 2])
  },

  async 'null and the empty text differ'(h) {
    await h.given({ status: '' }, { status: null }, { status: 'null' })
    await h.ranks(h.search().where('status', ''), [1])
    await h.ranks(h.search().whereNull('status'), [2])
    await h.ranks(h.search().where('status', null), [2])
    await h.ranks(h.search().whereNotNull('status'), [1, 3])
    await h.ranks(h.search().whereIn('status', [null, 'null']), [2, 3])
  },

  async 'whereIn with an empty list admits nothing'(h) {
    await h.given({ views: 1 }, { views: null })
    await h.ranks(h.search().whereIn('views', []), [])
    await h.ranks(h.search().whereNotIn('views', []), [1, 2])
    await h.ranks(h.search().whereIn('views', []).orWhere('views', 1), [1])
  },

  async '= on text is exact, and on a list it means has'(h) {
    await h.given(
      { status: 'Open', tags: ['a', 'b'] },
      { status: 'open', tags: ['ab'] },
      { status: 'open ', tags: [] },
      { status: 'opén' },
    )
    await h.ranks(h.search().where('status', 'open'), [2])
    await h.ranks(h.search().where('tags', 'a'), [1])
    await h.ranks(h.search().where('tags', 'a').where('tags', 'b'), [1])
    await h.ranks(h.search().where('tags', '!=', 'a'), [2, 3, 4])
    await h.ranks(h.search().whereNull('tags'), [3, 4])
  },

  async 'booleans, dates, decimals and bigints'(h) {
    const noon = new Date('2024-03-31T12:00:00Z')
    await h.given(
      { active: true, publishedAt: noon, price: '19.99', serial: '9007199254740991' },
      { active: false, publishedAt: new Date('1969-07-20T20:17:40Z'), price: '100.10', serial: '-5' },
      { active: null, price: '0.00', serial: '9007199254740990' },
    )
    const all = h.search()
    await h.ranks(all.where('active', true), [1])
    await h.ranks(all.where('active', false), [2])
    await h.ranks(all.where('publishedAt', noon), [1])
    await h.ranks(all.where('publishedAt', '<', noon), [2])
    await h.ranks(all.where('publishedAt', ['>=', '2024-03-31T14:00:00+02:00']), [1])
    await h.ranks(all.where('price', 19.99), [1])
    await h.ranks(all.where('price', '>', '20'), [2])
    await h.ranks(all.where('price', 0), [3])
    await h.ranks(all.where('serial', '9007199254740991'), [1])
    await h.ranks(all.where('serial', '<', '9007199254740991'), [2, 3])
  },

  async 'filter text matches literally'(h) {
    const texts = [
      'say "hi"',
      'back`tick',
      'end\\',
      'a,b',
      'a && b',
      '100%',
      'a_b',
      ':name',
      "it's",
      '$1',
      '[x]',
      'a?',
      'axb',
      '100',
    ]
    await h.given(...texts)
    for (const [place, text] of texts.entries()) {
      await h.ranks(h.search().where('title', text), [place + 1])
      await h.ranks(h.search().whereIn('title', [text, 'other']), [place + 1])
    }
    if (!(await h.can('substrings', () => h.search().where('title', 'contains', '%')))) return
    await h.ranks(h.search().where('title', 'contains', '%'), [6])
    await h.ranks(h.search().where('title', 'contains', '_'), [7])
    await h.ranks(h.search().where('title', 'endsWith', '\\'), [3])
  },

  async 'contains, startsWith and endsWith ignore case and accents'(h) {
    await h.given('Résumé tips', 'my RESUME', { title: null }, 'other')
    if (!(await h.can('substrings', () => h.search().where('title', 'startsWith', 'r')))) return
    await h.ranks(h.search().where('title', 'contains', 'sume'), [1, 2])
    await h.ranks(h.search().where('title', 'startsWith', 'RES'), [1])
    await h.ranks(h.search().where('title', 'endsWith', 'umé'), [2])
    await h.ranks(h.search().where('title', '!', 'sume'), [3, 4])
  },

  async 'text ranges go by code point'(h) {
    await h.given({ status: 'a' }, { status: 'B' }, { status: 'b' }, { status: 'é' }, { status: null })
    if (!(await h.can('textRanges', () => h.search().where('status', '>', 'a')))) return
    await h.ranks(h.search().where('status', '>', 'a'), [3, 4])
    await h.ranks(h.search().whereBetween('status', ['B', 'a']), [1, 2])
  },

  async 'AND binds tighter than OR, and a group is a bracket'(h) {
    await h.given(
      { views: 1, active: true },
      { views: 1, active: false },
      { views: 2, active: true },
      { views: 2, active: false },
    )
    await h.ranks(h.search().where('views', 1).orWhere('views', 2).where('active', true), [1, 2, 3])
    await h.ranks(
      h
        .search()
        .where((group) => group.where('views', 1).orWhere('views', 2))
        .where('active', true),
      [1, 3],
    )
  },

  async 'whereNear admits the points within a distance'(h) {
    const paris = { lat: 48.8566, lng: 2.3522 }
    await h.given(
      { place: paris },
      { place: { lat: 51.5074, lng: -0.1278 } },
      { place: null },
      { place: { lat: 0, lng: 179.99 } },
    )
    if (!(await h.can('geo', () => h.search().whereNear('place', paris, 1)))) return
    await h.ranks(h.search().whereNear('place', paris, 340_000), [1])
    await h.ranks(h.search().whereNear('place', paris, 350_000), [1, 2])
    await h.ranks(
      h.search().whereNot((group) => group.whereNear('place', paris, 350_000)),
      [3, 4],
    )
    await h.ranks(h.search().whereNear('place', { lat: 0, lng: -179.99 }, 3000), [4])
    await h.ranks(h.search().whereNull('place'), [3])
  },

  async 'whereSearchable filters by SQL before paging'(h) {
    await h.given(...[5, 10, 15, 20, 25, 30].map((views) => ({ title: 'item', views })))
    const even = (): ReturnType<typeof h.search> =>
      h.search('item').whereSearchable((qb) => qb.where(`${qb.alias}.views % 10 = 0`))
    if (!(await h.can('keyFilter', even))) return
    const page = await even().paginate({ perPage: 2 })
    assert.deepEqual([page.hits.map(({ key }) => key), page.total], [[2, 4], 3])
    await h.ranks(
      even().whereSearchable((qb) => qb.where(`${qb.alias}.views > 99`)),
      [],
    )
  },

  async 'an undeclared field or an undefined value throws'(h) {
    await assert.rejects(async () => h.search().where('body', 'x').keys(), { code: 'UNKNOWN_FIELD' })
    await assert.rejects(async () => h.search().orderBy('title').keys(), { code: 'UNKNOWN_FIELD' })
    await assert.rejects(
      async () =>
        h
          .search()
          .where('views', undefined as never)
          .keys(),
      { code: 'INVALID_VALUE' },
    )
  },

  async 'long texts and close numbers stay apart in filters and facets'(h) {
    const texts = ['a', 'b', 'a'].map((end) => `${'long é '.repeat(30)}${end}`)
    await h.given(...texts.map((title, place) => ({ title, views: 16_777_216 + place })))
    await h.ranks(h.search().where('title', texts[1] ?? ''), [2])
    await h.ranks(h.search().where('title', '!=', texts[1] ?? ''), [1, 3])
    await h.ranks(h.search().where('views', '>', 16_777_216.5).orderByDesc('views'), [3, 2])
    if (!h.engine.capabilities.facets) return
    const { facets } = await h.search().facets('title').paginate()
    assert.deepEqual(facets.title, [
      { value: texts[0], count: 2 },
      { value: texts[1], count: 1 },
    ])
  },

  async 'an aborted search rejects with the reason, and a token needs its capability'(h) {
    await h.given('one')
    const controller = new AbortController()
    const running = h.search('one').signal(controller.signal).keys()
    controller.abort(new Error('left the page'))
    await assert.rejects(running, /left the page/)
    await h.ranks(h.search('one').signal(new AbortController().signal), [1])
    if (!h.engine.capabilities.searchTokens) await assert.rejects(h.search().searchToken(), { code: 'UNSUPPORTED' })
  },

  async 'within and options work, or throw'(h) {
    await h.given('one')
    const [status] = await h.scout.status()
    const own = (): ReturnType<typeof h.search> => h.search('one').within(status?.index ?? '')
    if (await h.can('otherIndexes', own)) {
      await h.ranks(own(), [1])
      await assert.rejects(h.search('one').within('no_such_index').keys(), { code: 'INDEX_MISSING' })
    }
    if (await h.can('nativeOptions', () => h.search().options({}))) await h.ranks(h.search('one').options({}), [1])
  },
}
