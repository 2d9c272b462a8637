import { hasCode, type IndexDefinition, type Owners, requestForAll } from '@typeorm-scout/contract'
import type { RowReader } from '@typeorm-scout/sql'
import { Lane, type Outbox } from '../outbox/outbox.js'
import type { StateRow } from '../outbox/state.js'

const SAMPLE = 100

/** `unclear` is judged by the documents, and may change. */
export type Adoption = 'allowed' | 'refused' | 'unclear'

interface Parts {
  readonly live: IndexDefinition
  readonly rows: RowReader
  readonly state: StateRow
  readonly outbox: Outbox
}

/**
 * Judges an index without a mark, which an earlier release made or rebuilt. An empty one is anybody's. Another is this
 * database's if that has followed it before, and has the rows of most of its documents.
 */
export async function adoptionOf(owners: Owners, parts: Parts, mayHaveFollowed: boolean): Promise<Adoption> {
  const { live, rows, state, outbox } = parts
  const { hits, total } = await owners
    .search(live, { ...requestForAll(live), limit: SAMPLE, needsTotal: true })
    .catch((error: unknown) => {
      if (hasCode(error, 'INDEX_MISSING')) return { hits: [], total: 0, facets: {} }
      // Its key has another type than the entity's now, so only the count can be had.
      if (!hasCode(error, 'INDEX_OUTDATED')) throw error
      return owners.search(live, { ...requestForAll(live), sort: [], limit: 0, needsTotal: true })
    })
  if (total === 0) return 'allowed'
  if (!mayHaveFollowed || !(await state.read())) return 'refused'
  const keys = hits.map(({ key }) => key)
  // A row that was deleted is in the outbox until its document is gone.
  const known = new Set([...(await rows.load(keys)).map(({ key }) => key), ...(await outbox.waiting(keys))])
  const most = (await rows.count()) + (await outbox.backlog(Lane.changes)).count
  return 2 * known.size >= keys.length && 2 * most >= total ? 'allowed' : 'unclear'
}
