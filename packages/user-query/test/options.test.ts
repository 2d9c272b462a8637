import { EntitySchema } from 'typeorm'
import { afterAll, describe, expect, it } from 'vitest'
import { z } from 'zod'
import { InvalidQueryError, QueryInputError } from '../../contract/src/index.js'
import { registerSearchable, searchArray } from '../../core/src/index.js'
import { external, insertMany, openDatabase, range, setup } from '../../core/test/support/setup.js'
import { collectionEngine } from '../../engine-collection/src/index.js'
import { databaseEngine } from '../../engine-database/src/index.js'
import { completeSearchString, mapQuery, parseSearchString } from '../../query/src/index.js'
import { ALL, but } from './forms.js'
import { idsOf, NOW, openForum } from './forum.js'

const forum = await openForum('sqlite')
afterAll(() => forum.close())

const { posts } = forum
const find = async (text, options = undefined) => idsOf(posts().usingSearchString(text, options))

function refusal(use) {
  try {
    use()
  } catch (error) {
    return error
  }
}

describe('names and values', () => {
  it('takes aliases by text or pattern, for one field or several', async () => {
    const aliases = [
      ['score', 'rating'],
      [/^(live|out)$/i, 'published'],
      ['stars', ['rating', 'comments.likes']],
      [/^repl(y|ies)$/, 'comments'],
    ]
    const found = await Promise.all(
      ['score:4', 'LIVE rating>5', 'stars:3', 'reply.spam', 'replies:(spam) > 1'].map((text) =>
        find(text, { aliases }),
      ),
    )
    expect(found).toEqual([[3], [7], [1, 8], [1, 2], [2]])
    expect(
      await posts()
        .usingSearchString('sort:-when limit:1', { aliases: { when: 'createdAt' } })
        .keys(),
    ).toEqual([6])
  })

  it('maps values, also to several and to null, and in a relation', async () => {
    const values = {
      status: { done: ['Finished', 'Archived'] },
      createdAt: { never: null },
      'comments.likes': { none: 0 },
    }
    const found = await Promise.all(
      ['status:DONE', 'createdAt:never', 'comments:(likes:none)'].map((text) => find(text, { values })),
    )
    expect(found).toEqual([but(3, 5, 6), [7], [1]])
  })

  it('validates values and lists with a Standard Schema, and uses its output', async () => {
    const options = {
      validate: { rating: z.number().min(0), labels: z.string().toLowerCase(), createdAt: z.date().max(NOW) },
      validateList: { labels: z.array(z.string()).max(2) },
    }
    expect([await find('rating:4', options), await find('labels:A', options)]).toEqual([[3], [1, 2]])
    for (const text of ['rating:-1', 'rating:-1..5', 'rating:[-1 TO 5]', 'labels:a,b,c', 'createdAt>2030'])
      await expect(find(text, options), text).rejects.toMatchObject({
        code: 'INVALID_VALUE',
        position: 0,
        reason: expect.stringMatching(/Too (small|big)/),
      })
    await expect(find('rating:1', { validate: { rating: z.number().refine(async () => true) } })).rejects.toThrow(
      'async validator',
    )
  })

  it('has tokens and filters of its own, whose values stay values', async () => {
    const options = {
      tokens: [
        [/^#(.+)/, ([, tag]) => ({ 'tags.name': tag })],
        [/^\d+$/, ([number]) => ({ or: { rating: ['>=', number], 'comments.likes': ['>=', number] } })],
      ],
      filters: {
        who: ({ operator, values }) => ({
          or: { 'author.name': [operator, values], 'comments.author.name': [operator, values] },
        }),
        rating: ({ values }) => (values[0] === 'top' ? { rating: ['>', 40] } : undefined),
        'author.active': () => ({ rating: 4 }),
      },
    }
    const texts = [
      '#sport -#news',
      '25',
      'who:Mar*',
      'who:"x or published"',
      'rating:top',
      'rating:3',
      'author:(active:1)',
    ]
    expect(await Promise.all(texts.map((text) => find(text, options)))).toEqual([
      [4],
      [2, 3, 4, 6],
      [1, 2, 3, 6],
      [],
      [2, 6],
      [8],
      [3],
    ])
    const between = { filters: { date: ({ values }) => ({ createdAt: ['between', values] }) } }
    expect(await idsOf(posts().filtered('date[]=2018-01-01&date[]=2020-02-01', between))).toEqual([3, 4])
  })

  it('chooses the fields of bare words, the names that stand alone, and loose matching', async () => {
    expect([
      await find('pear', { wordFields: ['title'] }),
      await find('pear body:ripe', { wordFields: ['title'] }),
    ]).toEqual([[8], [8]])
    expect([
      await find('published', { bare: { published: false } }),
      await find('labels', { bare: { labels: true } }),
    ]).toEqual([[], [1, 2, 4]])
    expect(await find('title:hello status:draft,archived', { loose: true })).toEqual([2])
  })

  it('renames keywords and switches them off, and lets a field have the name of one', async () => {
    const keywords = { sort: ['order', 'by'], limit: false }
    expect(await posts().usingSearchString('status:Draft by:-rating', { keywords }).keys()).toEqual([6, 5, 3])
    await expect(find('limit:1', { keywords })).rejects.toMatchObject({ code: 'UNKNOWN_FIELD' })
    expect(await find('from:Mary offset:1', { aliases: { from: 'author.name' } })).toEqual([6])
  })

  it('forgives typos in words that are wanted, and none in those that are excluded', async () => {
    expect([await find('zebar'), await find('zebar or rating:3'), await find('-zebar'), await find('-zeb')]).toEqual([
      [6],
      [6, 8],
      ALL,
      ALL,
    ])
    expect(await posts().usingSearchString('ripe or pear').keys()).toEqual([8, 7])
  })

  it('takes a tree that a visitor has changed, after a trip through JSON', async () => {
    const tree = mapQuery(parseSearchString('state:Draft debug:1'), (node) =>
      node.field === 'debug' ? null : { ...node, field: 'status' },
    )
    expect(await idsOf(posts().usingTree(JSON.parse(JSON.stringify(tree))))).toEqual([3, 5, 6])
    for (const wrong of [
      null,
      'a',
      { type: 'field', field: 'rating', operator: '= 1 OR 1', values: ['1'] },
      { type: 'and' },
    ])
      expect(refusal(() => posts().usingTree(wrong))).toMatchObject({ code: 'INVALID_SYNTAX' })
  })

  it('takes other names for the parameters of a URL', async () => {
    const options = { modeParameter: 'match', separator: '|', ignore: ['tab'] }
    expect(await idsOf(posts().filtered('match=or&tab=2&title=Banana, split|Zebra&rating=3', options))).toEqual([
      4, 6, 8,
    ])
    expect(await posts().filtered(new URL('http://localhost/?sort=-rating,+createdAt&limit=2&page=9')).keys()).toEqual([
      2, 6,
    ])
    expect(refusal(() => posts().filtered('stauts=Draft'))).toMatchObject({
      message: expect.stringContaining('Did you mean "status"?'),
    })
    expect(await idsOf(posts().filtered('tab=2&status=Draft&rating=abc', { onError: 'lenient' }))).toEqual([3, 5, 6])
  })
})

describe('dates', () => {
  it("are in the application's time zone, except in a date column", async () => {
    const tokyo = { timeZone: 'Asia/Tokyo' }
    expect([
      await find('createdAt:2021', tokyo),
      await find('due:2021', tokyo),
      await find('createdAt:"2021-01-01 1am"', tokyo),
    ]).toEqual([[1, 2], [], [1]])
    expect(await find('due:today', { timeZone: 'Pacific/Kiritimati' })).toEqual([6])
  })

  it('need an order of day and month only where it matters', async () => {
    await expect(find('createdAt:06/07/2018')).rejects.toThrow('"06/07/2018" could be 6 July or 7 June')
    expect([
      await find('createdAt:06/07/2018', { dateOrder: 'dmy' }),
      await find('createdAt:06/07/2018', { dateOrder: 'mdy' }),
    ]).toEqual([[4], []])
  })
})

describe('safety', () => {
  it.each([
    'secret:hush',
    'has:secret',
    'sort:title',
    'sort:secret',
    'fields:secret',
    'author.email:*',
    'author:(email:x)',
    'comments.ip:1*',
    'comments.hidden:true',
    'comments.post.secret:x',
    'comments.author.posts.secret:x',
    'tags.note:internal',
    'tags:(note:*)',
    'fields:author.email',
    'fields:comments.ip',
    'sort:author.age',
    'constructor:1',
    '__proto__:1',
    'scoutChecksum>0',
  ])('refuses the undeclared %s', async (text) => {
    await expect(find(text)).rejects.toMatchObject({ name: 'QueryInputError', code: 'UNKNOWN_FIELD' })
  })

  it('narrows the names with only and except, through aliases and relations too', async () => {
    const except = { except: ['rating', 'author.age'], aliases: { score: 'rating' } }
    for (const text of ['rating:1', 'score:1', 'sort:rating', 'author:(age:1)', 'author.age:1', 'fields:author.age'])
      expect(refusal(() => posts().usingSearchString(text, except))?.code, text).toBe('UNKNOWN_FIELD')
    const only = { only: ['status', 'comments.spam'] }
    expect(await find('status:Archived comments.spam', only)).toEqual([2])
    for (const text of ['rating:1', 'comments.likes:1', 'comments:(pills)'])
      expect(refusal(() => posts().usingSearchString(text, only))?.code, text).toBe('UNKNOWN_FIELD')
    expect(refusal(() => posts().usingSearchString('x:1', only)).reason).not.toContain('rating')
  })

  it("never raises the application's limit", async () => {
    const rows = range(1, 300).map((id) => ({ id, name: 'x' }))
    const user = (text) => searchArray(rows).usingSearchString(text)
    const counts = [
      user('limit:200').keys(),
      user('limit:200').take(20).keys(),
      searchArray(rows).take(20).usingSearchString('limit:200').get(),
      user('limit:5').take(20).keys(),
    ]
    expect((await Promise.all(counts)).map(({ length }) => length)).toEqual([100, 20, 20, 5])
    expect(await user('limit:200 from:10').paginate({ perPage: 3 })).toMatchObject({
      total: 200,
      items: [{ id: 11 }, { id: 12 }, { id: 13 }],
    })
  })

  it('throws with the position, a caret and a suggestion', () => {
    const error = refusal(() => posts().usingSearchString('published and ratnig > 3'))
    expect([error instanceof QueryInputError, error instanceof InvalidQueryError, error.position]).toEqual([
      true,
      true,
      14,
    ])
    expect(error.message).toMatch(
      /^Cannot filter Post by "ratnig". Did you mean "rating"\? .*\n {2}published and ratnig > 3\n {16}\^$/,
    )
    expect(refusal(() => posts().usingSearchString('a status:Darft')).reason).toContain('Did you mean "Draft"?')
    expect(refusal(() => posts().usingSearchString('comments:(lieks:1)'))).toMatchObject({
      position: 10,
      reason: expect.stringContaining('"likes"'),
    })
    expect(refusal(() => posts().usingSearchString('a (b'))).toMatchObject({ code: 'INVALID_SYNTAX', position: 2 })
  })

  it.each([
    'rating:many',
    'published>1',
    'createdAt:2020-13',
    'limit:-1',
    'limit:1.5',
    'not sort:rating',
    'rating:*5',
    'body>a',
    'rating>null',
    'comments>x',
    'comments:(limit:1)',
    'rating:(1) > 2',
    'rating:1e999',
  ])(
    'refuses the value in %s',
    async (text) => await expect(find(text)).rejects.toMatchObject({ name: 'QueryInputError', code: 'INVALID_VALUE' }),
  )

  it('can give no rows, all rows, or the best reading instead', async () => {
    const mine = (text, onError) => idsOf(posts().where('tenantId', 7).usingSearchString(text, { onError }))
    for (const text of ['oops:1', '"open'])
      expect([await mine(text, 'none'), await mine(text, 'all')]).toEqual([[], [1, 3, 5, 7]])
    const lenient = ['status:Draft "john do', 'status:Draft (doe or', 'doe:john', 'eats:'].map((text) =>
      mine(text, 'lenient'),
    )
    expect(await Promise.all(lenient)).toEqual([[3], [3], [3], [3]])
  })

  it('refuses what is past a limit, which can be changed', async () => {
    const long = [
      'é'.repeat(4097),
      'a '.repeat(257),
      `${'('.repeat(33)}a${')'.repeat(33)}`,
      'comments.author.posts.comments.author.age:1',
    ]
    for (const text of long)
      await expect(find(text, { onError: 'lenient' })).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
    const limits = { bytes: 10_000, clauses: 300, depth: 40, relations: 5 }
    expect(await Promise.all(long.map((text) => find(text, { limits })))).toEqual([[], [5], [1, 3, 5], []])
  })

  it('refuses options that would do nothing', async () => {
    const wrong = [
      { alias: {} },
      { aliases: { a: 'secret' } },
      { except: ['ratnig'] },
      { relations: ['nope'] },
      { wordFields: ['rating'] },
      { timeZone: 'Mars' },
      { onError: 'ignore' },
      { limits: { depth: 0 } },
      { values: { nope: {} } },
    ]
    for (const options of wrong)
      expect(refusal(() => posts().usingSearchString('', options))?.code, JSON.stringify(options)).toBe(
        'INVALID_CONFIGURATION',
      )
    const Bad = new EntitySchema({
      name: 'Bad',
      columns: { id: { type: Number, primary: true }, name: { type: String } },
    })
    registerSearchable(Bad, { query: { aliases: { title: 'nmae' } } })
    await expect((await openDatabase('sqlite', [Bad])).start()).rejects.toThrow('Did you mean "name"?')
  })
})

describe('other targets', () => {
  it('reads queries on a plain array, with nested objects and points', async () => {
    const rows = [
      { id: 1, name: 'John Doe', home: { city: 'Paris', zip: 75 }, at: { lat: 48.86, lng: 2.35 } },
      { id: 2, name: 'Jane Doe Sr', home: { city: 'Lyon', zip: 69 }, at: { lat: 45.76, lng: 4.83 } },
    ]
    const texts = ['home:(zip>70)', 'doe -jane', 'at:45.7,4.8,20km', 'name:*sr']
    expect(await Promise.all(texts.map((text) => searchArray(rows).usingSearchString(text).keys()))).toEqual([
      [1],
      [1],
      [2],
      [2],
    ])
    expect([
      await searchArray(rows, 'Sr$ | =nobody').extended().keys(),
      await searchArray(rows).filtered('home:zip=!75').keys(),
    ]).toEqual([[2], [2]])
  })

  it('works on composite keys and computed fields, and says when a set of rows is too large', async () => {
    const Line = new EntitySchema({
      name: 'Line',
      columns: {
        book: { type: String, primary: true },
        number: { type: Number, primary: true },
        text: { type: String },
      },
    })
    registerSearchable(Line, { fields: ['shout'], toSearchableArray: ({ text }) => ({ shout: `${text}!` }) })
    const { options } = external()
    const { scout, manager } = await setup('sqlite', [Line], options)
    await insertMany(
      manager,
      Line,
      range(1, 600).map((number) => ({ book: 'a', number, text: number < 3 ? `rare${number}` : 'usual' })),
    )
    const lines = (text = undefined) => scout.search(Line, text)
    expect([await lines('e2!$').extended().keys(), await lines('usual!$').extended().count()]).toEqual([
      [{ book: 'a', number: 2 }],
      598,
    ])
    expect(await lines().usingSearchString('-rare1').count()).toBe(599)
    await expect(lines().usingSearchString('-usual').keys()).rejects.toThrow('more than 500 rows of Line')
    expect(await lines().where('number', '<', 9).usingSearchString('-usual').count()).toBe(2)
  })
})

describe('sets of rows', () => {
  it("are bounded by the engine's keyFilter, except in the database engine's own SQL", async () => {
    const bounded = (driver) => async (context) => {
      const engine = await driver(context)
      return Object.assign(engine, { capabilities: { ...engine.capabilities, keyFilter: 3 } })
    }
    const outcomes = []
    for (const driver of [collectionEngine(), databaseEngine()]) {
      const other = await openForum('sqlite', { driver: 'tested', drivers: { tested: bounded(driver) } })
      for (const search of [other.posts(), other.posts().where('tenantId', 7)])
        outcomes.push(
          await search
            .usingSearchString('has:comments')
            .count()
            .catch(({ code }) => code),
        )
      await other.close()
    }
    expect(outcomes).toEqual(['LIMIT_EXCEEDED', 2, 4, 2])
  })
})

describe('help for a search box', () => {
  const help = JSON.parse(JSON.stringify(posts().syntaxHelp({ aliases: { state: 'status' }, except: ['tenantId'] })))
  const complete = (marked) => {
    const text = marked.replace('|', '')
    return completeSearchString(text, marked.indexOf('|'), help).map(
      (each) => text.slice(0, each.start) + each.text + text.slice(each.end),
    )
  }

  it('lists only what users may name, with examples that run', async () => {
    const names = help.fields.map(({ name }) => name)
    expect(names).toEqual(expect.arrayContaining(['state', 'body', 'comments', 'comments.likes', 'tags.name']))
    expect(names.filter((name) => /secret|tenant|email|hidden|note|checksum/i.test(name))).toEqual([])
    expect(help.forms.length).toBe(18)
    for (const { example } of help.forms) await posts().usingSearchString(example).get()
  })

  it('completes names, keywords and values at the cursor', () => {
    const expected = {
      'sta|': ['state:', 'status:'],
      'red -pub| blue': ['red -published: blue'],
      'ra|ing:5': ['rating:5'],
      'status:d|': ['status:Draft'],
      'status = Draft,|': ['status = Draft,Finished', 'status = Draft,Archived', 'status = Draft,Draft'],
      'status:Draft li|': ['status:Draft limit:'],
      'sort:rating,-cr|': ['sort:rating,-createdAt'],
      'createdAt:>"this w|': ['createdAt:>"this week"'],
      'comments:(li|)': ['comments:(likes:)'],
      'comments:(spam:t|': ['comments:(spam:true'],
      'comments:(spam) (ra|': ['comments:(spam) (rating:'],
      'author.ag|': ['author.age:'],
      'has:tags|': ['has:tags', 'has:tags.name'],
      'title:"a sta|': [],
    }
    for (const [marked, texts] of Object.entries(expected)) expect.soft(complete(marked), marked).toEqual(texts)
  })
})
