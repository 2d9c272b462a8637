import { expect } from 'vitest'

const sorted = async (search) => (await search.keys()).sort((a, b) => a - b)

/** Reads every kind of thing that an index of the shop stores, as it is after `EDITS`. */
export async function expectEditedShop(scout, Product) {
  const find = (text) => sorted(scout.search(Product, text))
  const all = scout.search(Product)
  const where = (...condition) => sorted(all.where(...condition))
  expect({
    everything: await sorted(all),
    word: await find('brass'),
    prefix: await find('cuck'),
    accent: await find('zurich'),
    synonyms: [await find('couch'), await find('atlas')],
    phrase: await sorted(scout.search(Product, 'garden party').matchPhrase()),
    related: [await find('acme'), await find('gift')],
    gone: [await find('obsolete'), await find('discarded')],
    text: [await where('colour', 'Gold'), await where('labels', 'Grün & "neu"')],
    number: [await where('price', '<', 0), await where('sizes', 1.5)],
    bigint: [await where('serial', 9007199254740991n), await where('batches', 9007199254740992n)],
    boolean: [await where('stocked', false), await where('checks', false)],
    date: [
      await where('madeOn', '<', '1970-01-01'),
      await where('soldAt', new Date('2024-05-06T07:08:09Z')),
      await where('fairs', new Date('1969-07-20T20:17:40.123Z')),
    ],
    point: await sorted(all.whereNear('place', { lat: 47.4, lng: 8.5 }, 10_000)),
    order: await all.whereNotNull('price').orderByDesc('price').keys(),
    facets: (await all.facets('labels').paginate()).facets,
    meaning: await scout.search(Product, 'lamp').semantic({ minSimilarity: 0.5 }).keys(),
    filteredMeaning: await scout.search(Product, 'sofa').semantic().where('price', '>', 0).keys(),
  }).toEqual({
    everything: [1, 2, 3, 4, 6, 7, 8, 9],
    word: [1],
    prefix: [9],
    accent: [3],
    synonyms: [[3, 4], [3]],
    phrase: [1],
    related: [[1], [1, 2]],
    gone: [[], []],
    text: [[1], [1]],
    number: [[2], [1]],
    bigint: [[1], [2]],
    boolean: [[2], [1]],
    date: [[2], [1], [1]],
    point: [3],
    order: [3, 1, 2],
    facets: {
      labels: [
        { value: 'sale', count: 2 },
        { value: 'Grün & "neu"', count: 1 },
      ],
    },
    meaning: [2, 1, 3],
    filteredMeaning: [3, 1],
  })
}

export async function expectStemsAndTypos(scout, Product) {
  const find = (text) => sorted(scout.search(Product, text))
  expect({ stem: await find('parties'), typo: await find('velvat') }).toEqual({ stem: [1], typo: [4] })
  // What 0.1.0 did not forgive needs no import.
  expect({ joined: await find('cuckooclock'), short: await find('cuc clo') }).toEqual({ joined: [9], short: [9] })
}

/** Finds each change of `writeEverywhere`. */
export async function expectWritesEverywhere(scout, Product) {
  const find = (text) => sorted(scout.search(Product, text))
  expect({
    updated: await find('kettle'),
    inserted: await find('pocket'),
    deleted: await find('crate'),
    related: [await find('globex'), await find('acme')],
    junction: await find('outdoor'),
    meaning: await sorted(scout.search(Product, 'map').semantic({ minSimilarity: 0.9 })),
  }).toEqual({ updated: [6], inserted: [10], deleted: [8], related: [[1], []], junction: [1, 3], meaning: [3, 10] })
}
