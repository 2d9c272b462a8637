// What a search means, spelled out naively. It shares no code with any engine.
import type { Item } from './entities.js'

export type Field = 'id' | 'status' | 'views' | 'price' | 'serial' | 'active' | 'publishedAt' | 'tags'
export type Value = string | number | boolean | Date

export type Clause =
  | { readonly kind: 'all' | 'some'; readonly clauses: readonly Clause[] }
  | { readonly kind: 'not'; readonly clause: Clause }
  | {
      readonly kind: 'test'
      readonly field: Field
      readonly operator: string
      readonly value: Value | null | readonly (Value | null)[]
    }

export interface Query {
  readonly words: readonly string[]
  readonly match: 'all' | 'any' | 'phrase'
  readonly typos: boolean
  readonly clause: Clause | undefined
  readonly order: readonly { readonly field: Exclude<Field, 'tags'>; readonly descending: boolean }[]
  readonly trashed: boolean
}

function comparable(field: Field, value: unknown): string | number {
  return field === 'status' || field === 'tags' ? String(value) : Number(value)
}

function holds(row: Item, clause: Clause): boolean {
  if (clause.kind === 'not') return !holds(row, clause.clause)
  if (clause.kind !== 'test')
    return clause.clauses[clause.kind === 'all' ? 'every' : 'some']((each) => holds(row, each))
  const { field, operator, value } = clause
  const opposite = { '!=': '=', 'not in': 'in', '!': 'contains' }[operator]
  if (opposite) return !holds(row, { ...clause, operator: opposite })
  const given = [value].flat()
  if (operator === 'in') return given.some((each) => holds(row, { ...clause, operator: '=', value: each }))

  const own = [row[field] ?? []].flat().map((each) => comparable(field, each))
  if (value === null) return own.length === 0
  const [first = '', second = ''] = given.map((each) => comparable(field, each))
  const lower = (text: unknown): string => String(text).toLowerCase()
  const tests: Record<string, (each: string | number) => boolean> = {
    '=': (each) => each === first,
    '>': (each) => each > first,
    '>=': (each) => each >= first,
    '<': (each) => each < first,
    '<=': (each) => each <= first,
    between: (each) => each >= first && each <= second,
    contains: (each) => lower(each).includes(lower(first)),
    startsWith: (each) => lower(each).startsWith(lower(first)),
    endsWith: (each) => lower(each).endsWith(lower(first)),
  }
  return own.some((each) => tests[operator]?.(each))
}

function withinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true
  if (a && a[0] === b[0]) return withinEdits(a.slice(1), b.slice(1), edits)
  if (edits === 0) return false
  const swapped = a.length > 1 && a[0] === b[1] && a[1] === b[0]
  const cuts = [[1, 0], [0, 1], [1, 1], ...(swapped ? [[2, 2]] : [])]
  return cuts.some(([x, y]) => withinEdits(a.slice(x), b.slice(y), edits - 1))
}

function matches(row: Item, { words, match, typos }: Query): boolean {
  if (words.length === 0) return true
  const texts = [row.title ?? '', row.body ?? '', ...(row.tags ?? [])].map((text) => text.toLowerCase())
  if (match === 'phrase') return texts.some((text) => ` ${text} `.includes(` ${words.join(' ')} `))
  const own = texts.flatMap((text) => text.split(' '))
  const found = words.map((word, place) => {
    const edits = !typos || /\d/.test(word) || word.length < 4 ? 0 : word.length < 8 ? 1 : 2
    return own.some((each) => withinEdits(word, each, edits) || (place === words.length - 1 && each.startsWith(word)))
  })
  return match === 'all' ? found.every(Boolean) : found.some(Boolean)
}

/** What may be forgiven beside a space too many or too few. */
export interface Slips {
  readonly misspelledStart: boolean
  /** Words before the last may be unfinished too. */
  readonly shortWords: boolean
}

/** The slips that Scout itself forgives, which depends on what is found without them. */
export function slipsOf(rows: readonly Item[], query: Query): Slips {
  const plain = expectedRows(rows, { ...query, typos: false })
  const shortWords = expectedRows(rows, query).length === 0
  return { shortWords, misspelledStart: query.match === 'all' ? plain.length === 0 : shortWords }
}

/** The most that an engine may find. */
export function isForgivable(row: Item, { words, match, typos }: Query, slips: Slips): boolean {
  const own = [row.title ?? '', row.body ?? '', ...(row.tags ?? [])].flatMap((text) => text.toLowerCase().split(' '))
  const joined = (list: readonly string[], from: number, count: number): string =>
    list.slice(from, from + count).join('')
  const has = (word: string, isLast: boolean): boolean => {
    const edits = !typos || word.length < 4 ? 0 : word.length < 8 ? 1 : 2
    const starts = (each: string): string[] => Array.from(each, (_, end) => each.slice(0, end + 1))
    const forms = isLast && slips.misspelledStart ? own.flatMap(starts) : own
    const pairs = own.map((_, at) => joined(own, at, 2))
    const isStart =
      (isLast || slips.shortWords) && (slips.shortWords ? pairs : own).some((each) => each.startsWith(word))
    return isStart || pairs.includes(word) || forms.some((form) => withinEdits(word, form, edits))
  }
  const distinct = [...new Set(words)]
  const runs = [distinct, words].flatMap((list) =>
    list.flatMap((_, from) => [1, 2, 3].map((count) => list.slice(from, from + count))),
  )
  const found = runs.filter((run) => has(run.join(''), run.includes(words.at(-1) ?? ''))).flat()
  return match !== 'phrase' && distinct[match === 'all' ? 'every' : 'some']((word) => found.includes(word))
}

/** The rows that a query finds, in its order and then by id. */
export function expectedRows(rows: Iterable<Item>, query: Query): Item[] {
  const compare = (a: Item, b: Item): number => {
    for (const { field, descending } of query.order) {
      if (a[field] === null || b[field] === null) {
        if (a[field] !== b[field]) return a[field] === null ? 1 : -1
        continue
      }
      const [x, y] = [comparable(field, a[field]), comparable(field, b[field])]
      if (x !== y) return x < y !== descending ? -1 : 1
    }
    return a.id - b.id
  }
  return [...rows]
    .filter(
      (row) => (query.trashed || !row.deletedAt) && matches(row, query) && (!query.clause || holds(row, query.clause)),
    )
    .sort(compare)
}
