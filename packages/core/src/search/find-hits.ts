import type { EngineHit, SearchRequest, SearchResult } from '@typeorm-scout/contract'
import { askEngine } from './ask.js'
import type { Hit } from './hit.js'
import { hydrate, repair } from './hydrate.js'
import type { Search } from './search.js'

/**
 * Asks the engine, and loads the hits that `pick` keeps. If rows were gone and the index could be mended, it asks once
 * more, so that the page is full.
 */
export async function findHits<T>(
  search: Search,
  changes: Partial<SearchRequest>,
  pick = (hits: readonly EngineHit[]): readonly EngineHit[] => hits,
): Promise<{ result: SearchResult; hits: Map<string, Hit<T>> }> {
  for (let isFirst = true; ; isFirst = false) {
    const result = await askEngine(search, changes)
    const wanted = pick(result.hits)
    const hits = await hydrate<T>(search, wanted)
    if (!isFirst || !(await repair(search, wanted, hits))) return { result, hits }
  }
}
