import { chunksOf, hitBatches, keysetOrder } from '@typeorm-scout/contract'
import { askEngine } from '../search/ask.js'
import { hydrate, repair } from '../search/hydrate.js'
import { prepare } from '../search/prepare.js'
import { fallbackDrivers, run } from '../search/run.js'
import type { SearchState } from '../search/state.js'
import type { SearchSource } from '../sources/search-source.js'

const LOADED_AT_ONCE = 500

/** Every match in order. */
export async function* iterate<T>(source: SearchSource, state: SearchState): AsyncGenerator<T, void, undefined> {
  const hasFallback = state.fallbacks !== undefined || fallbackDrivers(source, state).length > 0
  // Rows that have been given cannot be taken back, so the engine and the reading of the text are chosen first.
  const search = await (hasFallback || state.text.trim() !== '' || state.criteria
    ? run(source, state, (tried) => askEngine(tried, { limit: 1 }).then(() => tried), hasFallback)
    : prepare(source, state))
  const order = keysetOrder(source.schema.index, search.source.capabilities, search.request.sort)
  for await (const batch of hitBatches((request) => askEngine(search, request), search.request, order)) {
    for (const wanted of chunksOf(batch, LOADED_AT_ONCE)) {
      const hits = await hydrate<T>(search, wanted)
      await repair(search, wanted, hits)
      for (const hit of hits.values()) yield hit.entity
    }
  }
}
