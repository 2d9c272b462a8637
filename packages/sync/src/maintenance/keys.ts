import { chunksOf } from '@typeorm-scout/contract'
import { writeChanges, writtenIndexes } from '../drain/writer.js'
import { BATCH_SIZE } from '../outbox/outbox.js'
import type { Drainer } from '../schedule/drainer.js'

/** Indexes rows as the database has them now, or with a queue, has workers do that. */
export function indexKeys(drainer: Drainer, keys: readonly string[]): Promise<void> {
  const { index, activity } = drainer
  return drainer.joining(async () => {
    await index.db.write(index.outbox.addForced(keys))
    activity.written()
    if (!activity.settings.queue) await drainer.sync('none')
  })
}

/** Removes documents, whatever their rows say. */
export function removeKeys(drainer: Drainer, keys: readonly string[]): Promise<void> {
  const { index } = drainer
  return drainer.joining(async () => {
    // Otherwise a change that is still waiting would bring the document back.
    await drainer.settle()
    for (const removals of chunksOf(keys, BATCH_SIZE)) {
      await index.lease.run(async (turn) => {
        await writeChanges(index, turn, await writtenIndexes(index, turn), { upserts: [], removals, rejected: [] })
        await turn.commit([])
      })
    }
  })
}

/** Mends an index that gave keys without a row. True if a new search would see that. */
export async function removeGone(drainer: Drainer, keys: readonly string[]): Promise<boolean> {
  const { db, outbox, engine, live, events } = drainer.index
  if (db.gate.inTransaction && engine.storage === 'external') return false
  try {
    const waiting = await drainer.joining(() => outbox.waiting(keys))
    const unexplained = keys.filter((key) => !waiting.has(key))
    if (unexplained.length > 0) {
      await drainer.joining(() => db.write(outbox.addForced(unexplained)))
      events.warn(
        'ROWS_GONE',
        `The index of ${live.entity} gave ${unexplained.length} keys that have no row, such as ${unexplained[0]}. They were skipped, and are being removed.`,
      )
    }
  } catch (error) {
    drainer.activity.report(error)
    return false
  }
  drainer.activity.written()
  return !drainer.activity.isDeferred
}
