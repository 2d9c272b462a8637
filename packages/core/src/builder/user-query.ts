import { and } from '@typeorm-scout/query'
import { asFilter, onIndex, partsOf, type Reading } from '@typeorm-scout/user-query'
import type { Changes, SearchState } from '../search/state.js'

/** Adds a user's query as one group, which holds beside all other conditions. */
export function withUserQuery(state: SearchState, { criterion, keywords }: Reading): Changes {
  const { constraints, criteria = [], sort, window = {} } = state
  const parts = partsOf(onIndex(criterion))
  const filters = parts.flatMap((part) => asFilter(part) ?? [])
  const others = [...criteria, ...parts.filter((part) => !asFilter(part))]
  const { limit = window.limit, offset = window.offset, selection = state.selection } = keywords
  return {
    constraints: filters.length > 0 ? [...constraints, and(filters)] : constraints,
    sort: [...sort, ...keywords.sort],
    ...(others.length > 0 && { criteria: others }),
    ...((limit ?? offset) !== undefined && { window: { limit, offset } }),
    ...(selection && { selection }),
  }
}
