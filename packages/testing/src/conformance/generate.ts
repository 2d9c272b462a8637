import type { Capabilities } from '@typeorm-scout/contract'
import type { Item } from './entities.js'
import type { Clause, Field, Query, Value } from './oracle.js'
import type { Random } from './random.js'

// Words that are prefixes and near misses of one another.
const WORDS =
  'car card cart care carpet scar star start stare stream streams streamer steamer mountain fountain mountains maintain a at 12 1234 1243 x9'.split(
    ' ',
  )

const VALUES: Readonly<Record<Field, readonly Value[]>> = {
  id: [1, 5, 17, 30, 60],
  status: ['', 'open', 'Open', 'opened', 'reopen', 'a"b', '10', '9'],
  views: [-7, 0, 1, 2, 10, 2_000_000_000],
  price: [-0.5, 0, 0.1, 9.99, 10, 12345678.91],
  serial: [-1, 0, 9, 10, 4_294_967_296, 9_007_199_254_740_991],
  active: [true, false],
  publishedAt: ['1960-01-01T00:00:00Z', '1970-01-01T00:00:00Z', '2024-02-29T23:59:59Z', '2024-03-01T00:00:00Z'].map(
    (text) => new Date(text),
  ),
  tags: ['car', 'star', 'Star', 'star stream', 'zed'],
}

const FIELDS = Object.keys(VALUES) as Field[]

export function randomItem(random: Random, id: number): Item {
  const maybe = <T>(value: T): T | null => (random.below(5) === 0 ? null : value)
  const value = <T>(field: Field): T | null => maybe(random.pick(VALUES[field]) as T)
  const text = (most: number): string | null => maybe(random.times(1, most, () => random.pick(WORDS)).join(' '))
  return {
    id,
    title: text(3),
    body: text(6),
    status: value('status'),
    views: value('views'),
    price: value('price'),
    serial: value('serial'),
    active: value('active'),
    publishedAt: value('publishedAt'),
    tags: maybe(random.times(0, 3, () => String(random.pick(VALUES.tags)))),
    place: null,
    deletedAt: null,
  }
}

function randomClause(random: Random, capabilities: Capabilities, depth: number): Clause {
  const shape = depth === 0 ? 'test' : random.pick(['test', 'test', 'all', 'some', 'not'] as const)
  const inner = (): Clause => randomClause(random, capabilities, depth - 1)
  if (shape === 'not') return { kind: shape, clause: inner() }
  if (shape !== 'test') return { kind: shape, clauses: random.times(1, 3, inner) }

  const field = random.pick(FIELDS)
  const isText = field === 'status' || field === 'tags'
  const ranges = field !== 'active' && (!isText || capabilities.textRanges) ? ['>', '>=', '<', '<=', 'between'] : []
  const substrings = isText && capabilities.substrings ? ['contains', '!', 'startsWith', 'endsWith'] : []
  const operator = random.pick(['=', '!=', 'in', 'not in', ...ranges, ...substrings])
  const one = (): Value => random.pick(VALUES[field])
  const oneOrNull = (): Value | null => (random.below(6) === 0 ? null : one())
  const test = (value: Extract<Clause, { kind: 'test' }>['value']): Clause => ({ kind: 'test', field, operator, value })
  if (operator === 'in' || operator === 'not in') return test(random.times(0, 3, oneOrNull))
  if (operator === 'between') return test([one(), one()])
  if (substrings.includes(operator)) return test(String(one()).slice(random.below(3), 2 + random.below(4)))
  return test(ranges.includes(operator) ? one() : oneOrNull())
}

function randomWord(random: Random): string {
  const word = random.pick(WORDS)
  const at = random.below(word.length)
  const [before, letter, next, after] = [word.slice(0, at), word.charAt(at), word.charAt(at + 1), word.slice(at + 2)]
  const forms = [
    word,
    word,
    word,
    before + letter,
    before + next + letter + after,
    `${before}e${next}${after}`,
    before + next + after,
    `${before}t${word.slice(at)}`,
  ]
  return random.pick(forms) || word
}

export function randomQuery(random: Random, capabilities: Capabilities): Query {
  const match = random.pick(['all', 'all', 'any', ...(capabilities.phrases ? ['phrase' as const] : [])] as const)
  const sortable = FIELDS.filter((field) => field !== 'tags')
  return {
    match,
    words: random.times(0, 3, () => (match === 'phrase' ? random.pick(WORDS) : randomWord(random))),
    typos: Boolean(capabilities.typos) && random.below(4) > 0,
    clause: random.below(4) === 0 ? undefined : randomClause(random, capabilities, 3),
    order: random.times(0, 2, () => ({ field: random.pick(sortable), descending: random.below(2) === 0 })),
    trashed: random.below(4) === 0,
  }
}
