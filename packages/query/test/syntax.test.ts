import { describe, expect, it } from 'vitest'
import { Random } from '../../testing/src/conformance/random.js'
import {
  adaptQuery,
  checkQuery,
  completeSearchString,
  mapQuery,
  parseExtended,
  parseJsonQuery,
  parseSearchString,
  parseUrlFilters,
  printQuery,
  QuerySyntaxError,
} from '../src/index.js'
import { every, negation, some } from '../src/syntax/tree.js'

const placeless = (tree) => JSON.parse(JSON.stringify(tree, (key, value) => (key === 'position' ? undefined : value)))
const term = (text, phrase = false) => ({ type: 'term', text, phrase })

const PIECES = [
  ...'ab1 ()[]{}"\'“”‘’«:=<>!-+*,.~|&\\/#@%$^_\n\u00a0\u200b\0é東',
  ...[
    '😀',
    ' or ',
    ' and ',
    'not ',
    'or',
    'in',
    ' in ',
    'is',
    'has',
    'all',
    'any',
    'between',
    'null',
    ' TO ',
    'this',
    'week',
    'last',
    'days',
    'ago',
    'mailto',
    'http://',
    'f:',
    '..',
  ],
]

describe('search strings', () => {
  it('give a tree with positions', () => {
    expect(parseSearchString('a -views:>3 or c:(x) > 2')).toEqual({
      type: 'or',
      nodes: [
        {
          type: 'and',
          nodes: [
            { ...term('a'), position: 0 },
            { type: 'not', node: { type: 'field', field: 'views', operator: '>', values: ['3'], position: 3 } },
          ],
        },
        {
          type: 'relation',
          relation: 'c',
          node: { ...term('x'), position: 18 },
          count: { operator: '>', value: 2 },
          position: 15,
        },
      ],
    })
  })

  it.each([
    "O'Brien",
    "'tis",
    'c++',
    'e-mail',
    'a@b.co',
    '5"',
    '12:30',
    '-',
    '--force',
    '!!',
    '#tag',
    'order',
    'nota',
    'C\\d',
    'mailto:a@b.co',
    'https://a.org/b_(c)?d=e,f',
    'www.a.org/?b=c',
  ])('take %s as a word', (text) => expect(placeless(parseSearchString(`(${text} )`))).toEqual(term(text)))

  it('take prose with "in", "is" and "has" as words, and a URL or a time as a value', () => {
    const words = 'love is in the air between us and has any'.split(' ').filter((word) => word !== 'and')
    expect(placeless(parseSearchString('love is in the air between us and has any')).nodes).toEqual(
      words.map((word) => term(word)),
    )
    const values = (text) => parseSearchString(text).values
    expect([values('link: https://a.org/b,c'), values('at:12:30'), values('name:\'O\'Brien\',"a \\"b\\""')]).toEqual([
      ['https://a.org/b,c'],
      ['12:30'],
      ["O'Brien", 'a "b"'],
    ])
  })

  it.each([
    ['a "b', 2, 'never closed'],
    ['a (b (c)', 2, 'never closed'],
    ['a b)', 3, 'never opened'],
    ['or a', 0, 'something before'],
    ['a or', 2, 'something after'],
    ['a and or b', 2, 'something after'],
    ['(not)', 1, 'something after'],
    ['title:', 6, 'A value for "title" is missing'],
    ['title: views:3', 7, 'A value for "title" is missing'],
    ['a in (b c)', 8, 'A comma'],
    ['a:[1 2]', 2, '[10 TO 50]'],
    ['a between(1)', 9, 'two values'],
    ['a:(b) > c', 8, 'number of rows'],
  ])('refuse %s', (text, position, reason) => {
    expect(() => parseSearchString(text)).toThrow(
      expect.objectContaining({ position, reason: expect.stringContaining(reason) }),
    )
  })

  it('show only the surroundings of an error in a long text', () => {
    expect(() => parseSearchString(`${'a'.repeat(500)} ) ${'b'.repeat(500)}`)).toThrow(
      `\n  …${'a'.repeat(39)} ) ${'b'.repeat(38)}…\n${' '.repeat(43)}^`,
    )
  })
})

describe('limits', () => {
  const nested = (wrap, depth = 100_000) => Array.from({ length: depth }).reduce(wrap, 'a')
  const cycle = {}
  cycle.not = cycle

  it.each([
    ['a long text', () => parseSearchString('a'.repeat(8193))],
    ['many negations', () => parseSearchString('not '.repeat(2000))],
    ['many patterns', () => parseSearchString(`a:${'b*,'.repeat(300)}`)],
    ['deep extended brackets', () => parseExtended('('.repeat(8000))],
    ['deep JSON', () => parseJsonQuery(nested((inner) => [inner]))],
    ['deep relations in JSON', () => parseJsonQuery(nested((inner) => ({ a: inner })))],
    ['cyclic JSON', () => parseJsonQuery(cycle)],
    ['a long list in JSON', () => parseJsonQuery({ a: Array(100_000).fill('') })],
    ['a deep parameter', () => parseUrlFilters(`a${'[b]'.repeat(100)}=1`)],
    ['a cyclic object of parameters', () => parseUrlFilters(cycle)],
    ['many parameters', () => parseUrlFilters(Array.from({ length: 300 }, (_, n) => `a${n}=1`).join('&'))],
    ['a deep tree', () => checkQuery(nested((node) => ({ type: 'not', node })))],
  ])('refuse %s', (_, parse) => expect(parse).toThrow(expect.objectContaining({ code: 'LIMIT_EXCEEDED' })))

  it('admit what is just within them', () => {
    const deepest = nested((inner) => `a b or c:(${inner})`, 32)
    expect(parseSearchString('a '.repeat(256)).nodes.length).toBe(256)
    expect(parseSearchString('a'.repeat(8192)).text.length).toBe(8192)
    expect(() => checkQuery(parseSearchString(deepest))).not.toThrow()
  })

  it('leave prototypes alone', () => {
    expect(printQuery(parseUrlFilters('__proto__[polluted]=1&constructor[prototype][x]=2'))).toBe(
      '__proto__.polluted:1 constructor.prototype.x:2',
    )
    expect({}.polluted).toBeUndefined()
  })
})

it('turns a tree into anything with an adapter, and changes it with a visitor', () => {
  const tree = parseSearchString('a (b:1 or not c:(d))')
  const lisp = adaptQuery(tree, {
    and: (parts) => `(and ${parts.join(' ')})`,
    or: (parts) => `(or ${parts.join(' ')})`,
    not: (part) => `(not ${part})`,
    term: ({ text }) => text,
    field: ({ field, operator, values }) => `(${operator} ${field} ${values})`,
    relation: ({ relation }, inner) => `(has ${relation} ${inner})`,
  })
  expect(lisp).toBe('(and a (or (= b 1) (not (has c d))))')
  expect(printQuery(mapQuery(tree, (node) => (node.type === 'term' ? undefined : null)))).toBe('a')
})

describe('for seeded random input', () => {
  it('printing and then parsing gives the same tree', () => {
    const random = new Random(1)
    const text = (least = 0) => random.times(least, 3, () => random.pick(PIECES)).join('')
    const value = () => (random.below(8) === 0 ? null : text())
    const nodeOf = (depth) => {
      const parts = () => random.times(0, 3, () => nodeOf(depth - 1))
      const operator = random.pick(['=', '>', '>=', '<', '<=', 'between', 'all', 'contains', 'startsWith', 'endsWith'])
      const [least, most] = { between: [2, 2], '=': [0, 3], all: [0, 3] }[operator] ?? [1, 3]
      const count = { operator: random.pick(['=', '>', '>=', '<', '<=']), value: random.below(20) }
      const kinds = [
        () => term(text(1)),
        () => term(text(1)),
        () => term(text(), true),
        () => ({
          type: 'field',
          field: text(),
          operator,
          values: random.times(least, most, /with|contains/i.test(operator) ? text : value),
        }),
        () => every(parts()),
        () => every(parts()),
        () => some(parts()),
        () => negation(nodeOf(depth - 1)),
        () => ({ type: 'relation', relation: text(), node: nodeOf(depth - 1), ...(random.below(2) && { count }) }),
      ]
      return kinds[random.below(depth > 0 ? kinds.length : 4)]()
    }
    for (let i = 0; i < 20_000; i++) {
      const tree = nodeOf(3)
      const printed = printQuery(tree)
      expect(placeless(parseSearchString(printed)), printed).toEqual(tree)
    }
  })

  it('any text gives a tree that prints and parses back, or a syntax error', () => {
    const random = new Random(2)
    const help = { fields: [], keywords: { sort: 'sort' }, forms: [] }
    const outcomes = { trees: 0, errors: 0 }
    for (let i = 0; i < 20_000; i++) {
      const text = random.times(0, 12, () => random.pick(PIECES)).join('')
      checkQuery(parseSearchString(text, { lenient: true }))
      completeSearchString(text, random.below(text.length + 1), help)
      for (const parse of [
        parseSearchString,
        parseExtended,
        (each) => parseUrlFilters(`f=${each}`),
        (each) => parseUrlFilters(`${each}=1`),
      ]) {
        let tree: unknown
        try {
          tree = placeless(parse(text))
        } catch (error) {
          expect(error, text).toBeInstanceOf(QuerySyntaxError)
          outcomes.errors++
          continue
        }
        expect(placeless(parseSearchString(printQuery(tree))), `${text} → ${printQuery(tree)}`).toEqual(tree)
        outcomes.trees++
      }
    }
    expect(Math.min(outcomes.trees, outcomes.errors)).toBeGreaterThan(5000)
  })
})
