import { conditionsOf, type Filter } from '@typeorm-scout/query'

/** The units of a budget of work. A pattern is tested on every value, which costs as much as a search. */
export const WORK = { search: 10, word: 1, facet: 1, condition: 1, pattern: 10, slice: 1 } as const

/** What a search costs, apart from its facets and the rows that it reads one by one. */
export function workOfSearch(text: string, filter?: Filter): number {
  const words = text.match(/[\p{L}\p{N}]+/gu)?.length ?? 0
  return (filter ? conditionsOf(filter) : []).reduce(
    (sum, { type }) => sum + (type === 'substring' ? WORK.pattern : WORK.condition),
    WORK.search + words * WORK.word,
  )
}

/** What it costs to read rows one by one, or to list their keys. */
export function workOfRows(rows: number): number {
  return rows / 3000
}
