import type { Driver } from '@typeorm-scout/contract'
import { MEMORY_CAPABILITIES, searchDocuments } from '@typeorm-scout/matching'

export { type SearchArrayOptions, searchArray } from '@typeorm-scout/core'

/** Reads every row for each search, a chunk at a time, and matches in memory. It needs no index and no import. */
export function collectionEngine(): Driver {
  return ({ documents }) => ({
    storage: 'none',
    capabilities: MEMORY_CAPABILITIES,
    search: (index, request, signal) => searchDocuments(index, () => documents(index), request, signal),
  })
}
