import assert from 'node:assert/strict'
import { Article, GermanArticle } from './entities.js'
import { type Checks, type Harness, range } from './harness.js'
import { SLIPS, type Slip, type SlipCase, VARIANT_SLIPS } from './slips.js'

async function firstKey(h: Harness, { language, rows, text }: SlipCase): Promise<number | undefined> {
  if (!language) {
    await h.given(...rows)
    return (await h.search(text).keys())[0]
  }
  const schema = language === 'en' ? Article : GermanArticle
  await h.fill(
    schema,
    rows.map((row) => ({ text: row })),
  )
  return (await h.scout.search(schema, text).keys())[0]
}

function slipCheck(slip: Slip): Checks[string] {
  return async (h) => {
    const isOwed = h.forgives ? h.forgives.includes(slip) : h.engine.capabilities.variants && slip in VARIANT_SLIPS
    if (!isOwed && !h.forgives) return
    const missed: string[] = []
    for (const each of SLIPS[slip]) if ((await firstKey(h, each)) !== each.rows.length) missed.push(each.text)
    if (isOwed) assert.deepEqual(missed, [], 'These texts do not have the row that is meant first')
    else assert.notDeepEqual(missed, [], `The engine forgives this. Add "${slip}" to "forgives".`)
  }
}

export const forgivingChecks: Checks = {
  ...Object.fromEntries((Object.keys(SLIPS) as Slip[]).map((slip) => [`${slip}: as declared`, slipCheck(slip)])),

  async 'a number never matches its neighbour'(h) {
    await h.given('Gasket 5512907', 'Gasket 15512908', 'Flask 2.5 l', 'Call 030 5550 1234', 'Sizes 3-5')
    for (const text of ['5512908', 'flask 25 l', '03055501235', '305550123', 'sizes 35']) await h.finds(text, [])
  },

  async 'the halves of a word must stand together, and a word is not found inside any other'(h) {
    await h.given('Pet bed for the car', 'Fox and glove', 'Sparrow', 'MAGICCARPETS')
    for (const text of ['carpet', 'foxglove', 'arro']) await h.finds(text, [])
  },

  async 'what was typed ranks above a guess, and keeps out rows that lack a word'(h) {
    await h.given('Notebook', 'A book with one note in it', 'Book')
    const ids = await h.search('note book').keys()
    assert.deepEqual([ids[0], ids.includes(3)], [2, false])
  },

  async 'typoTolerance(0) and a phrase forgive no slip'(h) {
    await h.given('Henry VIII', 'Marie Curie', 'Nuts & Bolts')
    for (const text of ['henry 8', 'mar curie', 'nuts and bolts']) {
      await h.finds(h.search(text).typoTolerance(0), [])
      if (h.engine.capabilities.phrases) await h.finds(h.search(text).matchPhrase(), [])
    }
  },

  async 'a forgiven text has the right total, facets, order and pages'(h) {
    if (!h.engine.capabilities.variants) return
    const titles = ['Henry VIII', 'Henry VII', 'VIII Henry']
    await h.given(
      ...range(1, 420).map((id) => ({ title: titles[id % 3] ?? '', views: id, status: id % 2 ? 'odd' : 'even' })),
    )
    const search = h.search('henry 8').where('views', '>', 30)
    const page = await search
      .orderByDesc('views')
      .when(h.engine.capabilities.facets, (builder) => builder.facets('status'))
      .paginate({ page: 2, perPage: 3 })
    assert.deepEqual([page.total, page.hits.map(({ key }) => key)], [130, [411, 408, 405]])
    if (h.engine.capabilities.facets)
      assert.deepEqual(
        page.facets.status?.map(({ count }) => count),
        [65, 65],
      )
    await h.finds(search.where('views', '<', 40), [33, 36, 39])
  },

  async 'a forgiven text may match over a thousand rows'(h) {
    if (!h.engine.capabilities.variants) return
    await h.given(...range(1, 1300).map((id) => ({ title: id % 13 ? 'King Henry VIII' : 'King Henry VII', views: id })))
    for (const text of ['henry 8', 'king henry 8', 'henry 8 king']) {
      const { total, hits } = await h.search(text).orderByDesc('views').paginate({ perPage: 2 })
      assert.deepEqual([total, hits.map(({ key }) => key)], [1200, [1299, 1298]], text)
    }
  },

  async 'a row with the stop words as typed is found among many, and no page repeats a row'(h) {
    if (!h.forgives?.includes('stop word')) return
    await h.fill(Article, [...range(1, 130).map((n) => ({ text: `Office ${n}` })), { text: 'The Office' }])
    const search = h.scout.search(Article, 'the office')
    const keys: number[] = []
    for (const page of range(1, 9))
      keys.push(...(await search.paginate({ page, perPage: 15 })).hits.map(({ key }) => key))
    assert.deepEqual([keys[0], keys.toSorted((a, b) => a - b)], [131, range(1, 131)])
  },
}
