// SQLite runs a statement on the event loop. So a search lists the rows that may match, which is quick, and then tests a slice at a time.

import { conjunctsOf } from '@typeorm-scout/contract'
import { conditionsOf, type Filter } from '@typeorm-scout/query'
import type { SearchedEntity } from './searched-entity.js'

/** In tests of one word on one row: some 10 ms. */
const COST_OF_SLICE = 2000
const COST_OF_COMPARISON = 0.05
const FEWEST_ROWS = 20
const MOST_QUICK_CONDITIONS = 4

export interface FilterWeight {
  /** The few parts of it that are quick on all the rows of a table. */
  readonly quick: Filter[]
  readonly isQuick: boolean
  /** What a row costs for the whole of it. */
  readonly cost: number
}

export function weighFilter({ valueField }: SearchedEntity, filter: Filter | undefined): FilterWeight {
  const isComparison = (part: Filter): boolean =>
    (part.type === 'compare' || part.type === 'in' || part.type === 'between' || part.type === 'null') &&
    !valueField(part.field).definition.list
  const parts = conjunctsOf(filter)
  const quick = parts.filter(isComparison).slice(0, MOST_QUICK_CONDITIONS)
  const cost = parts.flatMap(conditionsOf).reduce((sum, part) => sum + (isComparison(part) ? COST_OF_COMPARISON : 1), 0)
  return { quick, isQuick: quick.length === parts.length, cost }
}

export const Slices = {
  size: (costOfRow: number): number => Math.max(FEWEST_ROWS, Math.floor(COST_OF_SLICE / Math.max(costOfRow, 0.25))),

  /** Cuts a list with commas into JSON arrays. It stays text, since a number cannot hold every rowid. */
  of(rowids: string, costOfRow: number): string[] {
    const size = Slices.size(costOfRow)
    const lists: string[] = []
    let rows = 0
    for (let start = 0, end = 0; end >= 0 && rowids !== ''; ) {
      end = rowids.indexOf(',', end + 1)
      if (++rows % size !== 0 && end >= 0) continue
      lists.push(`[${rowids.slice(start, end < 0 ? undefined : end)}]`)
      start = end + 1
    }
    return lists
  },
}
