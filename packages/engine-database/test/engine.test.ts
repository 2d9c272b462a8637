import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { openDatabase } from '../../core/test/support/setup.js'
import { idsOf, ON_DATABASE, people, schema, text } from './support.js'

describe.each(databaseKinds())('the database engine on %s', (kind) => {
  it('matches each field by its strategy, and takes %, _ and operators literally', async () => {
    const rows = [
      { name: 'Ada Lovelace', email: 'ada@maths.org', code: 'AB_12 100%' },
      { name: 'Bob', email: 'bob.ada@mail.org', code: 'ABX12 1000' },
      { name: 'Cy +Ada', email: 'cy@mail.org', code: 'a\\b!c' },
    ]
    const strategies = { email: 'Prefix', code: 'substring' }
    const { ids } = await people(kind, rows, { fields: ['name', 'email', 'code'], sql: { strategies } }, { code: text })
    const expected = {
      'ada@ma': [1],
      ada: [1, 3],
      mail: [],
      velace: [],
      '12': [1, 2],
      b_1: [1],
      '0%': [1],
      '%': [1],
      '\\b!c': [3],
      'x12 bob': [2],
      'x12 lovelace': [],
      '-ada cy': [3],
      "'": [],
    }
    for (const [words, found] of Object.entries(expected)) expect(await ids(words), words).toEqual(found)
  })

  it('gives weighted relevance, its phrase bonus, phrase-only mode and a threshold only when asked', async () => {
    const rows = [
      { name: 'John' },
      { name: 'John Doe' },
      { name: 'Doe John' },
      { email: 'mr.john@doe.org' },
      { name: 'Jane' },
    ]
    const strategies = { name: 'substring', email: 'substring' }
    const { search } = await people(kind, rows, { fields: { name: 10, email: 2 }, sql: { strategies } })
    const scores = async (options) =>
      (await search('john  DOE').matchAny().weightedRelevance(options).hits()).map(
        ({ key, score }) => `${key}: ${score}`,
      )
    // 15 + 5 + 1 for "John"; 5 + 1 and 1 for a first and a second word; 1 and 1 in the e-mail address.
    expect(await scores()).toEqual(['1: 210', '2: 70', '3: 70', '4: 4'])
    expect(await scores({ phraseBonus: true })).toEqual(['2: 370', '1: 210', '3: 70', '4: 4'])
    expect(await scores({ phraseOnly: true })).toEqual(['2: 210'])
    expect(await scores({ threshold: 70 })).toEqual(['1: 210'])
    expect(await search('mr.john').weightedRelevance().count()).toBe(1)
    expect(await search('doe').weightedRelevance({ threshold: true }).paginate({ perPage: 1 })).toMatchObject({
      total: 2,
    })
    expect(() => search('doe').weightedRelevance({ threshold: 'high' })).toThrow('Give a number')
  })

  it('counts a rare word for more in natural language mode, and applies scopes', async () => {
    const definition = { fields: ['name'], scopes: { early: (search) => search.where('id', '<', 4) } }
    const { search } = await people(kind, ['one tall', 'two tall', 'one zebra', 'six tall'], definition)
    expect(await search('zebra tall').inNaturalLanguageMode().scope('early').keys()).toEqual([3, 1, 2])
  })

  it('finds the forms of an English word, and in another language the words that begin with its stem', async () => {
    const english = await people(kind, ['studies', 'studying', 'student', 'happiness', 'organization', 'stopped'], {
      fields: ['name'],
      language: 'en',
    })
    const found = await Promise.all(
      ['studied x', 'study', 'happy', 'organizes', 'stops'].map((words) =>
        english.search(words).matchAny().orderBy('id').keys(),
      ),
    )
    expect(found).toEqual([[1, 2], [1, 2], [4], [5], [6]])
    const german = await people(kind, ['Häuser', 'Haus', 'Maus'], { fields: ['name'], language: 'de' })
    expect(await german.ids('Häusern')).toEqual([1, 2])
  })

  it('filters, sorts and counts days, fine times, floats, enums, UUIDs, embedded columns and JSON', async () => {
    const pick = (sqlite, postgres, mariadb) => ({ sqlite, postgres, mariadb, mysql: mariadb })[kind]
    const Thing = schema(
      'Thing',
      {
        day: { type: 'date' },
        at: { type: pick('datetime', 'timestamp', 'datetime'), precision: 6 },
        ratio: { type: pick('real', 'real', 'float') },
        size: { type: pick('simple-enum', 'enum', 'enum'), enum: ['small', 'big'] },
        token: { type: 'uuid' },
        extra: { type: pick('simple-json', 'jsonb', 'json') },
        labels: pick({ type: 'simple-array' }, { type: 'text', array: true }, { type: 'set', enum: ['red', 'blue'] }),
      },
      {
        embeddeds: {
          place: {
            schema: new EntitySchema({
              name: 'Place',
              columns: { city: text, lat: { type: 'double precision' }, lng: { type: 'double precision' } },
            }),
            prefix: 'place_',
          },
        },
        searchable: {
          fields: ['place.city', 'extra.note', 'size', 'labels'],
          filterable: [
            'day',
            'at',
            'ratio',
            'size',
            'token',
            'extra.count',
            'extra.on',
            'extra.tags',
            'extra.note',
            'place',
            'labels',
          ],
          sortable: ['day', 'at', 'size', 'extra.count'],
          types: { 'extra.count': 'number', 'extra.on': 'boolean', 'extra.tags': 'text[]', place: 'geo' },
        },
      },
    )
    const { manager, dataSource, start } = await openDatabase(kind, [Thing])
    const tokens = ['f47ac10b-58cc-4372-a567-0e02b2c3d479', '0b1e6f1c-7a52-4c1d-9a53-6f2f6d1f0a11']
    const at = new Date('2024-01-01T10:00:00Z')
    await manager.insert(Thing, [
      {
        id: 1,
        day: '2024-03-01',
        at,
        ratio: 0.1,
        size: 'small',
        token: tokens[0],
        labels: ['red', 'blue'],
        extra: { count: 10, on: true, tags: ['a', 'b'], note: 'Café' },
        place: { city: 'Paris', lat: 48.86, lng: 2.35 },
      },
      {
        id: 2,
        day: '2024-03-02',
        at,
        ratio: 0.5,
        size: 'big',
        token: tokens[1],
        labels: [],
        extra: { count: 9, on: false, tags: [], note: null },
        place: { city: 'Oslo', lat: 59.9, lng: 10.7 },
      },
    ])
    // The same millisecond, written as the database itself would write it.
    const finer = pick("'2024-01-01 10:00:00'", "at + interval '500 microseconds'", 'at + INTERVAL 500 MICROSECOND')
    await dataSource.query(`UPDATE thing SET at = ${finer} WHERE id = ${pick(2, 1, 1)}`)
    const scout = await start(ON_DATABASE)
    await scout.import(Thing)
    const reference = await start({ driver: 'collection' })
    const searches = [
      (all) => all.where('day', '2024-03-01'),
      (all) => all.where('day', '>', '2024-03-01T12:00:00Z'),
      (all) => all.where('at', at).where('day', '<=', '2024-03-01T12:00:00Z'),
      (all) => all.where('at', '<=', at).orderBy('size'),
      (all) => all.where('ratio', 0.1),
      (all) => all.where('size', '<', 'c'),
      (all) => all.whereIn('token', [tokens[1], 'no uuid']),
      (all) => all.where('token', '!=', tokens[1]),
      (all) => all.where('extra.count', '>', 9.5),
      (all) => all.where('extra.on', false),
      (all) => all.where('extra.tags', 'b').where('labels', 'blue'),
      (all) => all.whereNull('extra.tags').whereNull('extra.note').whereNull('labels'),
      (all) => all.whereNear('place', { lat: 60, lng: 10.7 }, 12_000),
      (all) => all.orderBy('extra.count'),
    ]
    const facets = ['day', 'at', 'ratio', 'size', 'token', 'extra.on', 'extra.tags', 'labels']
    for (const narrowed of searches) {
      const [got, wanted] = await Promise.all(
        [scout, reference].map((each) => narrowed(each.search(Thing)).facets(facets).raw()),
      )
      expect([got, wanted.hits.length > 0], String(narrowed)).toEqual([wanted, true])
    }
    for (const words of ['paris cafe small', 'blu']) expect(await scout.search(Thing, words).keys()).toEqual([1])
    const first = await scout.search(Thing).orderBy('at').cursorPaginate({ perPage: 1 })
    const second = await scout.search(Thing).orderBy('at').cursorPaginate({ perPage: 1, cursor: first.nextCursor })
    expect([...first.items, ...second.items].map(({ id }) => id)).toEqual([1, 2])
  })

  it('searches further fields for one query, and refuses too long a text', async () => {
    const { search } = await people(
      kind,
      [{ name: 'Ann', email: 'x', city: 'Rome' }, 'Rome'],
      { fields: ['name'] },
      { city: text },
    )
    const wider = search('rome').include({ city: 5 })
    expect([await wider.keys(), await wider.searchIn('city').keys(), await wider.except('city').keys()]).toEqual([
      [1, 2],
      [1],
      [2],
    ])
    expect(await idsOf(wider.toQueryBuilder())).toEqual([1, 2])
    await expect(search('rome').include('ctiy').keys()).rejects.toThrow('Did you mean "city"?')
    const page = Array.from({ length: 101 }, (_, n) => `w${n}`)
    expect(await search(page.slice(1).join(' ')).matchAny().count()).toBe(0)
    await expect(search(page.join(' ')).count()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
  })
})

describe('at start', () => {
  const starting = (searchable) => people('sqlite', ['Ann'], searchable)

  it.each([
    [
      { fields: ['initials'], toSearchableArray: ({ name }) => ({ initials: name[0] }) },
      /"initials" is computed.*such as "index"/,
    ],
    [{ fields: ['name'], toSearchableArray: ({ name }) => ({ name: `Dr ${name}` }) }, '"name" is computed'],
    [{ fields: ['name'], toSearchableArray: ({ email }) => ({ name: email }) }, '"name" is computed'],
    [
      { fields: ['name'], sortable: ['size'], toSearchableArray: ({ name }) => ({ name, size: name.length }) },
      '"size" is computed',
    ],
    [{ fields: ['name'], shouldBeSearchable: () => true }, /shouldBeSearchable\(\) cannot run in SQL.*"defaultScopes"/],
    [{ fields: ['name'], sql: { strategies: { name: 'substrng' } } }, 'Did you mean "substring"?'],
    [{ fields: ['name'], sql: { strategies: { nmae: 'prefix' } } }, 'Did you mean "name"?'],
    [{ fields: ['owner:person.name'] }, 'has no column "ownerId"'],
  ])('refuses %j', async (searchable, message) => {
    await expect(starting(searchable)).rejects.toThrow(message)
  })

  it('accepts a toSearchableArray that only passes columns on', async () => {
    const { ids } = await starting({ toSearchableArray: ({ id, name }) => ({ id, name }) })
    expect(await ids('ann')).toEqual([1])
  })
})

it('searches with LOWER and LIKE on a driver that it does not know', async () => {
  const Person = schema(
    'Person',
    { name: text, age: { type: Number } },
    { searchable: { fields: ['name'], filterable: ['age'], sortable: ['name'] } },
  )
  const { dataSource, manager, start } = await openDatabase('sqlite', [Person])
  await manager.insert(
    Person,
    ['Tom Brown', 'ATOM', null, 'Tommy'].map((name, id) => ({ id, name, age: id % 2 })),
  )
  // The same database under another name.
  Object.assign(dataSource.options, { type: 'sqljs' })
  const scout = await start(ON_DATABASE)
  await scout.import(Person)
  const page = await scout
    .search(Person, 'TOM')
    .where('id', '<', 9)
    .orderBy('name')
    .facets('age')
    .paginate({ perPage: 2 })
  expect(page).toMatchObject({
    items: [{ id: 1 }, { id: 0 }],
    total: 3,
    facets: {
      age: [
        { value: 1, count: 2 },
        { value: 0, count: 1 },
      ],
    },
  })
  expect([
    await scout.search(Person, 'tom brown').matchPhrase().keys(),
    await scout.search(Person, 'tommy').keys(),
  ]).toEqual([[0], [3]])
})

it.each(
  databaseKinds()
    .filter(speaksMysql)
    .flatMap((kind) => [0, 4326].map((srid) => [kind, srid])),
)('reads a point column of %s with SRID %i in its own order of axes, as other engines do', async (kind, srid) => {
  const Town = schema(
    'Town',
    { name: text, place: { type: 'point', srid, nullable: true } },
    { searchable: { fields: ['name'], filterable: ['place'] } },
  )
  // By default TypeORM 0.3 calls spatial functions that MySQL 8 does not have.
  const { manager, start } = await openDatabase(kind, [Town], { legacySpatialSupport: false })
  const point = (lat, lng) => (kind === 'mysql' && srid === 4326 ? `POINT(${lat} ${lng})` : `POINT(${lng} ${lat})`)
  await manager.insert(Town, [
    { id: 1, name: 'Paris', place: point(48.86, 2.35) },
    { id: 2, name: 'At sea', place: point(2.35, 48.86) },
    { id: 3, name: 'Sydney', place: point(-33.87, 151.21) },
    { id: 4, name: 'Nowhere', place: null },
  ])
  for (const driver of ['database', 'collection', 'index']) {
    const scout = await start({ driver })
    await scout.import(Town)
    const near = (lat, lng) => scout.search(Town).whereNear('place', { lat, lng }, 10_000).keys()
    expect([driver, await near(48.85, 2.3), await near(-33.9, 151.2)]).toEqual([driver, [1], [3]])
  }
})
