// An index has no place for notes. The order of a facet that no document has changes no search, and rebuilds nothing.

import type { Layout } from './schema.js'

const FACET = 'scout_owner_'

export function markIn({ faceting }: Layout): string | null {
  const facet = Object.keys(faceting.sortFacetValuesBy).find((name) => name.startsWith(FACET))
  return facet?.slice(FACET.length) ?? null
}

export function withMark(faceting: Layout['faceting'] | undefined, mark: string): Layout['faceting'] {
  const others = Object.entries(faceting?.sortFacetValuesBy ?? {}).filter(([name]) => !name.startsWith(FACET))
  const sortFacetValuesBy = Object.fromEntries([...others, [FACET + mark, 'count']])
  return { ...faceting, sortFacetValuesBy } as Layout['faceting']
}
