import { emptyIndex } from '../import/import.js'
import type { Purpose } from '../install/trigger-plan.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { unlessForeign } from '../ownership/ownership.js'

interface Opening {
  readonly purpose: Purpose
  readonly again: boolean
}

/** Gives an index its state and its index if it has none. `again` means that this process has had them before. */
export async function openIndex(index: StoredIndex, opening: Opening): Promise<void> {
  await prepare(index, opening)
  // The application starts all the same. Its searches fail, and its changes wait in the outbox.
  const refusal = index.ownership?.refusal
  if (refusal && !opening.again) index.events.warn('FOREIGN_INDEX', refusal.message)
}

async function prepare(index: StoredIndex, { purpose, again }: Opening): Promise<void> {
  const { db, engine, live, model, outbox, ownership, rows } = index
  const known = (await index.state.read())?.state
  if (!known) {
    await unlessForeign(engine.createIndex(live))
    // The whole schema was dropped under a running application, as between tests. Its new rows need no import.
    const created = index.state.create({ signature: model.signature, contents: again ? 'imported' : 'none' })
    await db.write([created, ...(again ? outbox.addComparison() : [])])
    if (again) return
  } else if (!again) await ownership?.start()
  const current = known?.signature === model.signature && known.contents !== 'none'
  if (purpose !== 'start' || current || known?.import) return
  // An empty table needs no import, whatever the index held or was built for.
  const isEmpty = async (): Promise<boolean> => (await rows.keysAfter(undefined, 1)).length === 0
  if (await isEmpty()) await unlessForeign(emptyIndex(index, 'imported', isEmpty))
}
