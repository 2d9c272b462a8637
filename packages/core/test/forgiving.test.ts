import { describe, expect, it } from 'vitest'
import { Random } from '../../testing/src/conformance/random.js'
import { noteSchema } from './support/notes.js'
import { insertMany, range, setup } from './support/setup.js'

async function notes(driver, rows, options = {}, scoutOptions = {}) {
  const Note = noteSchema(
    { fields: ['text'], filterable: ['stars'], sortable: ['stars'], ...options },
    { stars: { type: Number, nullable: true } },
  )
  const context = await setup('sqlite', [Note], { driver, ...scoutOptions })
  const full = rows.map((row, place) => {
    const [text, stars = 0] = [row].flat()
    return { id: place + 1, text, stars }
  })
  await insertMany(context.manager, Note, full)
  await context.scout.sync()
  const search = (text) => context.scout.search(Note, text)
  const marked = async (builder) =>
    (await builder.highlight({ pre: '[', post: ']' }).hits()).map(({ highlights }) => highlights.text)
  return { ...context, Note, search, marked, found: (text) => marked(search(text)) }
}

const PLAIN = [
  'Garden hose',
  'A hose for the garden',
  'Toothbrush',
  'SD 32 GB',
  'Stick 64GB',
  'getInvoiceNumber',
  'parseHTMLString',
  'Call (020) 7946-0958',
  'Tel 01614960000',
  'Paid 12,500',
  'Owes 1250000',
  'Bottle 1.5 l',
  'Rocky IV',
  'Cable 2 x 3',
  'Apollo 13',
  'Salt & Pepper',
  'Herr Schroeder',
  'San Francisco',
  'Accommodation',
  'John Smith',
  'りんご',
  'カメラ',
  '電腦維修',
  '头发',
  '도서관',
  '닭갈비',
  'کیک',
  'مدرسة',
  'Part 7738121',
  'Clamp',
  'Seal XLS-20',
  'Valve KBC 4400',
]

describe.each(['index', 'collection'])('on %s', (driver) => {
  it('finds and marks what people type', async () => {
    const { found } = await notes(driver, PLAIN)
    const expected = {
      gardenhose: ['[Garden] [hose]'],
      gardenho: ['[Garden] [hose]', 'A hose for the [garden]'],
      'tooth brush': ['[Toothbrush]'],
      'tooth bru': ['[Toothbrush]'],
      '32gb': ['SD [32] [GB]'],
      '64 gb': ['Stick [64GB]'],
      invoice: ['get[Invoice]Number'],
      'invoice num': ['get[InvoiceNumber]'],
      'html string': ['parse[HTMLString]'],
      '02079460958': ['Call ([020) 7946-0958]'],
      '0207946': ['Call ([020) 7946-0958]'],
      '0161 496 0000': ['Tel [01614960000]'],
      '12500': ['Paid [12],[500]', 'Owes [1250000]'],
      '1,250,000': ['Owes [1250000]'],
      'rocky 4': ['[Rocky] [IV]'],
      'apollo xiii': ['[Apollo] [13]'],
      'salt and pepper': ['[Salt] &amp; [Pepper]'],
      Schröder: ['Herr [Schroeder]'],
      'san fransis': ['[San] [Francisco]'],
      acomodat: ['[Accommodation]'],
      'apol 13': ['[Apollo] [13]'],
      'jo smi': ['[John] [Smith]'],
      リンゴ: ['[りんご]'],
      かめら: ['[カメラ]'],
      电脑: ['[電腦]維修'],
      頭髮: ['[头发]'],
      도석: ['[도서관]'],
      도서ㄱ: ['[도서관]'],
      도서고: ['[도서관]'],
      달: ['[닭갈비]'],
      كيك: ['[کیک]'],
      مدرسه: ['[مدرسة]'],
    }
    const got = await Promise.all(Object.keys(expected).map(async (text) => [text, await found(text)]))
    expect(Object.fromEntries(got)).toEqual(expected)
  })

  it('makes no nonsense of it', async () => {
    const { found } = await notes(driver, PLAIN)
    const texts = [
      '7738120',
      '773812 2',
      'bottle 15 l',
      'cable 10',
      'rocky 5',
      'hosegarden',
      'voice',
      'apollo 1 3',
      '32mb',
      'XL-20',
      'seal kb 4400',
      'KB 4400',
      'KB4400',
    ]
    const got = await Promise.all(texts.map(async (text) => [text, await found(text)]))
    expect(got.filter(([, hits]) => hits.length > 0)).toEqual([])
  })

  it('forgives none of it with typoTolerance(0), in a phrase, or for an entity without typos', async () => {
    const { search } = await notes(driver, PLAIN)
    const strict = await notes(driver, PLAIN, { typos: false })
    for (const text of ['gardenhose', 'tooth brush', 'san fransis', 'jo smi', 'rocky 4']) {
      const builders = [search(text).typoTolerance(0), search(text).matchPhrase(), strict.search(text)]
      expect(await Promise.all(builders.map((builder) => builder.count())), text).toEqual([0, 0, 0])
    }
  })

  it('guesses at an unfinished word only when no admitted row has it as typed, on every kind of page', async () => {
    const { search } = await notes(driver, [
      ['Apple', 1],
      ...range(1, 3).map((n) => ['Application', 1 + n]),
      ['Appel', 9],
    ])
    expect(await search('apple').keys()).toEqual([1, 5])
    const others = search('apple').where('stars', '>', 1)
    expect([await others.count(), (await others.facets('stars').paginate()).facets.stars.length]).toEqual([4, 4])
    for (const [builder, expected] of [
      [search('apple'), [1, 5]],
      [others, [2, 3, 4, 5]],
    ]) {
      const ids = []
      for (let cursor = ''; cursor !== null; ) {
        const page = await builder.orderBy('stars').cursorPaginate({ perPage: 1, cursor })
        ids.push(...page.items.map(({ id }) => id))
        cursor = page.nextCursor
      }
      const iterated = []
      for await (const { id } of builder.orderBy('stars').cursor()) iterated.push(id)
      expect([ids, iterated]).toEqual([expected, expected])
    }
  })

  it('ranks what was typed over a guess, and words as they were typed over the same words otherwise', async () => {
    const rows = [
      'Carpet',
      'Car seat for a pet',
      'wine, red',
      'red white wine',
      'old red wine',
      'Rose hip',
      'Rosé fizz',
      'Old harbour',
      'Harbour bank',
    ]
    const { search } = await notes(driver, rows)
    const first = ['car pet', 'carpet', 'red wine', 'rosé', 'rose\u0301', 'rose', 'harbour'].map(
      async (text) => (await search(text).first()).id,
    )
    expect(await Promise.all(first)).toEqual([2, 1, 5, 7, 7, 6, 9])
  })

  it('lets a stop word tell rows apart, among more than are placed, and leaves the matches as they are', async () => {
    const rows = [
      ...range(1, 80).map((n) => `Vitamin B${n}`),
      'Vitamin A drops',
      'Sales manager',
      'Head IT manager',
      'Peanut oil',
      'Peanut butter jar',
    ]
    const { search, marked } = await notes(driver, rows, { language: 'en' })
    const first = ['vitamin a', 'it manager', 'peanut but'].map(async (text) => (await marked(search(text).take(1)))[0])
    expect(await Promise.all(first)).toEqual(['[Vitamin] [A] drops', 'Head [IT] [manager]', '[Peanut] [butter] jar'])
    expect(await search('vitamin a').count()).toBe(81)
  })

  it('finds the parts of compounds, and ae for ä, in the languages that have them', async () => {
    const rows = ['Schreibtischlampen schwarz', 'Lampe', 'Preis', 'Bär', 'Bauer']
    const { search } = await notes(driver, rows, { language: 'de' })
    const ids = ['lampe', 'schreibtisch schwarz', 'reis', 'baer'].map((text) =>
      search(text)
        .typoTolerance(text === 'reis' ? 1 : 2)
        .keys(),
    )
    expect(await Promise.all(ids)).toEqual([[2, 1], [1], [3], [4, 5]])
    expect((await search('reis').explain()).hits[0].matches[0].kind).toBe('typo')
    expect(await (await notes(driver, rows, { language: 'en' })).search('lampe').keys()).toEqual([2])
  })

  it('reads one search in another language', async () => {
    const { search } = await notes(driver, ['Das Haus', 'Happy days', 'Les chevaux'], { language: 'fr' })
    const count = (text, language) =>
      search(text)
        .typoTolerance(0)
        .when(language, (builder) => builder.language(language))
        .keys()
    expect([await count('die Häuser'), await count('die Häuser', 'de-AT')]).toEqual([[], [1]])
    expect([await count('happiness'), await count('happiness', 'English')]).toEqual([[], [2]])
    expect([await count('cheval', 'fr'), await count('cheval', 'en')]).toEqual([[3], []])
    expect(() => search('x').language('klingon')).toThrow('There is no language "klingon"')
  })

  it('follows the language of each field, and of each row', async () => {
    const columns = { locale: { type: String, nullable: true }, german: { type: String, default: '' } }
    const open = async (options, rows) => {
      const Note = noteSchema({ fields: ['text', 'german'], filterable: ['locale'], ...options }, columns)
      const { manager, scout } = await setup('sqlite', [Note], { driver })
      for (const [place, row] of rows.entries()) await manager.insert(Note, { id: place + 1, ...row })
      return async (text) =>
        (await scout.search(Note, text).typoTolerance(0).highlight().orderBy('id').hits()).map(
          ({ key, highlights }) => [key, highlights.text, highlights.german],
        )
    }
    const byField = await open({ language: { text: 'en', german: 'de' } }, [
      { text: 'run Haus' },
      { text: 'x', german: 'run Haus' },
    ])
    expect(await byField('running')).toEqual([[1, '<mark>run</mark> Haus', '']])
    expect(await byField('Häuser')).toEqual([[2, 'x', 'run <mark>Haus</mark>']])
    const byRow = await open(
      { languageField: 'locale' },
      ['en-GB', 'DE', 'tlh', null].map((locale) => ({ text: 'run Haus', locale })),
    )
    const texts = async (text) => (await byRow(text)).map(([key, html]) => [key, html])
    expect(await texts('running')).toEqual([[1, '<mark>run</mark> Haus']])
    expect(await texts('run Häuser')).toEqual([[2, '<mark>run</mark> <mark>Haus</mark>']])
    expect(await texts('haus')).toHaveLength(4)
  })

  it('suggests, corrects and explains by the same rules', async () => {
    const { search } = await notes(driver, PLAIN)
    const suggestions = ['san fransis', 'jo smi', 'invo', '도석'].map((text) => search(text).suggest())
    expect(await Promise.all(suggestions)).toEqual([['san Francisco'], ['jo Smith'], ['Invoice'], ['도서관']])
    const corrections = ['gardenhose', 'tooth brush', 'garden hose'].map((text) => search(text).didYouMean())
    expect((await Promise.all(corrections)).map((all) => all.map(({ text, count }) => [text, count]))).toEqual([
      [['garden hose', 2]],
      [['toothbrush', 1]],
      [],
    ])
    expect((await search('32gb').explain()).hits[0].matches).toMatchObject([
      { word: '32gb', found: '32 gb', kind: 'spelling' },
    ])
  })

  it('settles for most words under the filters, and says which are missing', async () => {
    const rows = [
      ['Red cotton shirt', 1],
      ['Red scarf', 2],
      ['Cotton shirt', 2],
      ['Hand cheap', 2],
      ['Land', 2],
    ]
    const { search } = await notes(driver, rows, { match: 'most' })
    const page = async (builder) => {
      const { hits, total, partialMatch } = await builder.paginate({ perPage: 1 })
      return [hits[0]?.key, total, partialMatch?.missingWords]
    }
    expect(await page(search('red coton shirt'))).toEqual([1, 1, undefined])
    expect(await page(search('red cotton shirt').where('stars', 2))).toEqual([3, 2, []])
    expect(await page(search('Grüne cotton shirt xl'))).toEqual([3, 2, ['Grüne', 'xl']])
    expect((await search('land cheap').keys()).sort()).toEqual([4, 5])
    expect(await page(search('green xl'))).toEqual([undefined, 0, undefined])
    expect(await page(search('green shirt').matchAll())).toEqual([undefined, 0, undefined])
    expect(await search('').usingSearchString('green shirt').count()).toBe(0)
    const first = await search('green shirt').cursorPaginate({ perPage: 1 })
    const second = await search('green shirt').cursorPaginate({ perPage: 1, cursor: first.nextCursor })
    expect([first, second].map(({ items }) => items[0].id)).toEqual([3, 1])
  })

  it('answers a question with any of its words, and lifts the rows that resemble the best', async () => {
    const rows = [
      'Reset a password by email link',
      'Reset the oven clock timer',
      'Password email link expired',
      'Password rules: digits, symbols',
    ]
    const { search } = await notes(driver, [rows[1], rows[3], rows[2], rows[0]], { language: 'en' })
    const question = search('How do I reset a password?').matchMost()
    const { hits, match } = await question.explain()
    const equals = (keys) => keys.filter((key) => key === 2 || key === 3)
    expect([match, hits[0].key, equals(hits.map(({ key }) => key))]).toEqual(['any', 4, [3, 2]])
    expect(equals(await question.matchAny().keys())).toEqual([2, 3])
    for (const { score, parts } of hits) expect(parts.reduce((sum, { value }) => sum + value, 0)).toBeCloseTo(score)
    expect(await question.skip(1).take(2).keys()).toEqual(hits.slice(1, 3).map(({ key }) => key))
  })

  it('blends in a number, but never over a whole field or for a typo', async () => {
    const rows = [
      ['Londa', 5000],
      ['London', 8_000_000],
      ['Lond Hill', 900],
      ['Lund', 2e9],
      ['Londe', -4],
      ['Londi', 0],
      ['Londo', null],
    ]
    const { search } = await notes(driver, rows, { boostBy: 'stars' })
    expect(await search('lond').keys()).toEqual([2, 3, 1, 5, 6, 7, 4])
    expect((await search('londa').first()).id).toBe(1)
    expect((await search('lond').boostBy(null).keys()).slice(0, 2)).toEqual([3, 1])
    expect(() => search('x').boostBy('text')).toThrow('"boostBy" needs a number of Note that is in "sortable"')
  })

  it('keeps a match in the heavy field over a popular mention in a light one', async () => {
    const Note = noteSchema(
      { fields: { text: 3, body: 1 }, sortable: ['stars'], boostBy: 'stars' },
      { body: { type: String } },
    )
    const { manager, scout } = await setup('sqlite', [Note], { driver })
    await manager.insert(Note, [
      { id: 1, text: 'Wool socks', body: 'For boots', stars: 10 },
      { id: 2, text: 'Wool laces', body: 'For boots', stars: 1e6 },
      { id: 3, text: 'Rubber boots', body: 'For rain', stars: 0 },
    ])
    expect(await scout.search(Note, 'boots').keys()).toEqual([3, 2, 1])
  })

  it('takes match, synonyms, stop words and typo rules from createScout, unless the entity has its own', async () => {
    const shared = { match: 'most', synonyms: [['sofa', 'couch']], stopWords: ['acme'], typos: { oneTypo: 6 } }
    const found = async (options) => {
      const { search } = await notes(driver, ['Green couch'], options, shared)
      return Promise.all(
        [search('blue couch'), search('sofa'), search('acme couch').matchAll(), search('gren')].map((each) =>
          each.count(),
        ),
      )
    }
    expect(await found({})).toEqual([1, 1, 1, 0])
    expect(await found({ match: 'all', synonyms: [], stopWords: [], typos: true })).toEqual([0, 0, 0, 1])
  })
})

it('ranks by the BM25 constants of the entity', async () => {
  const rows = ['x fox y y y y y y fox', 'x fox', 'x y']
  const order = async (bm25) => (await notes('index', rows, { bm25 })).search('fox').keys()
  expect([await order(undefined), await order({ b: 0 })]).toEqual([
    [2, 1],
    [1, 2],
  ])
  const [{ score }] = await (await notes('index', rows, { bm25: { k1: 3, b: 0 } })).search('fox').hits()
  expect(score).toBeCloseTo(4 + 2 / (2 + 3))
})

it('refuses options that cannot be', async () => {
  const refusals = [
    ['index', { bm25: { b: 2 } }, 'Give a "k1" above 0 and a "b" from 0 to 1'],
    ['index', { language: { txt: 'en' } }, '"language" has "txt", which is not searched. Did you mean "text"?'],
    ['index', { language: { text: 'xx' } }, 'there is no language "xx"'],
    ['index', { languageField: 'text' }, 'which is not in "filterable"'],
    ['index', { languageField: 'stars' }, '"stars" is no single text'],
    ['index', { languageField: 'stars', language: 'en' }, 'Keep one of them'],
    ['database', { language: { text: 'en' } }, 'cannot use its language for each field or row'],
  ]
  for (const [driver, options, message] of refusals) await expect(notes(driver, [], options)).rejects.toThrow(message)
  await expect(notes('index', [], {}, { match: 'some' })).rejects.toThrow(
    '"match" is "some". Give "all", "most" or "any".',
  )
  await expect(notes('index', [], { match: 3 })).rejects.toThrow('Cannot make Note searchable: "match" is 3.')
  await expect(notes('index', [], { boostBy: 'star' })).rejects.toThrow('Did you mean "stars"?')
})

it.each([undefined, 'de'])(
  'index and collection find the same rows for random slips, in the language %s',
  async (language) => {
    const random = new Random(15)
    const words =
      'auto bahn autobahn autoBahn bahnhof hof 32 gb 32gb 500 12 12500 ii 2 and die bär baer lampe tischlampen lampenschirm かな カナ 電 电 脑'.split(
        ' ',
      )
    const some = (most) => Array.from({ length: 1 + random.below(most) }, () => random.pick(words))
    const rows = range(1, 150).map((n) => [some(4).join(' '), n % 30])
    const [index, collection] = [
      await notes('index', rows, { language }),
      await notes('collection', rows, { language }),
    ]
    const slips = [
      (text) => text,
      (text) => text.replace(' ', ''),
      (text) => text.slice(0, -1 - random.below(3)),
      (text) => text.replace(/^(..)/, '$1 '),
      (text) => text.replace(/.(..)..$/, 'x$1'),
      (text) => text.replace(/. /, ' '),
    ]
    let telling = 0
    for (let round = 0; round < 250; round++) {
      const text = random.pick(slips)(some(3).join(' '))
      const [stars, mode, isBoosted] = [
        random.below(30),
        random.pick(['matchAll', 'matchMost', 'matchAny']),
        random.below(2),
      ]
      const [own, scanned] = await Promise.all(
        [index, collection].map(({ search }) =>
          search(text)
            [mode]()
            .where('stars', '>=', stars)
            .boostBy(isBoosted ? 'stars' : null)
            .orderBy('id')
            .take(150)
            .keys(),
        ),
      )
      expect(own, `${mode} "${text}" from ${stars} stars`).toEqual(scanned)
      if (own.length > 0) telling++
    }
    expect(telling).toBeGreaterThan(150)
  },
)
