import { emptyIndex } from '../import/import.js'
import type { Purpose } from '../install/trigger-plan.js'
import type { StoredIndex } from '../outbox/stored-index.js'

/** Gives an index its state and its index if it has none. `again` means that this process has had them before. */
export async function openIndex(
  index: StoredIndex,
  { purpose, again }: { purpose: Purpose; again: boolean },
): Promise<void> {
  const { db, engine, live, model, outbox, rows } = index
  const known = (await index.state.read())?.state
  if (!known) {
    await engine.createIndex(live)
    // The whole schema was dropped under a running application, as between tests. Its new rows need no import.
    const created = index.state.create({ signature: model.signature, contents: again ? 'imported' : 'none' })
    await db.write([created, ...(again ? outbox.addComparison() : [])])
    if (again) return
  }
  const current = known?.signature === model.signature && known.contents !== 'none'
  if (purpose !== 'start' || current || known?.import) return
  // An empty table needs no import, whatever the index held or was built for.
  const isEmpty = async (): Promise<boolean> => (await rows.keysAfter(undefined, 1)).length === 0
  if (await isEmpty()) await emptyIndex(index, 'imported', isEmpty)
}
