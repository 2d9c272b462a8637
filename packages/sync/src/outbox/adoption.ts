import { hasCode, type IndexDefinition, type Owners, requestForAll } from '@typeorm-scout/contract'
import type { RowReader } from '@typeorm-scout/sql'
import type { Adoption } from '../ownership/ownership.js'
import { Lane, type Outbox } from './outbox.js'
import type { StateRow } from './state.js'

const SAMPLE = 100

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
  const { keys, total } = await sampleOf(owners, live)
  if (total === 0) return 'allowed'
  if (!mayHaveFollowed || !(await state.read())) return 'refused'
  // A row that was deleted is in the outbox until its document is gone.
  const known = new Set([...(await rows.load(keys)).map(({ key }) => key), ...(await outbox.waiting(keys))])
  const most = (await rows.count()) + (await outbox.backlog(Lane.changes)).count
  return 2 * known.size >= keys.length && 2 * most >= total ? 'allowed' : 'unclear'
}

async function sampleOf(
  owners: Owners,
  live: IndexDefinition,
  limit = SAMPLE,
): Promise<{ keys: string[]; total: number }> {
  try {
    const { hits, total } = await owners.search(live, { ...requestForAll(live), limit, needsTotal: true })
    return { keys: hits.map(({ key }) => key), total }
  } catch (error) {
    if (hasCode(error, 'INDEX_MISSING')) return { keys: [], total: 0 }
    // Its key has another type than the entity's now, so it can be neither read nor taken for empty.
    if (hasCode(error, 'INDEX_OUTDATED')) return { keys: [], total: 1 }
    // The server lacks the key's order, and can still count.
    if (hasCode(error, 'LIMIT_EXCEEDED') && limit > 0) return sampleOf(owners, live, 0)
    throw error
  }
}
