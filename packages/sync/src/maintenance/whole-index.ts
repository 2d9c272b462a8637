import {
  type Engine,
  hasCode,
  type IndexDefinition,
  replacementOf,
  requestForAll,
  type StoringEngine,
} from '@typeorm-scout/contract'
import { Lane } from '../outbox/outbox.js'
import type { StoredIndex } from '../outbox/stored-index.js'
import { unlessForeign } from '../ownership/ownership.js'

/** Creates the index if its engine lacks it. */
export function createIfMissing({ engine, live, lease, model }: StoredIndex): Promise<void> {
  return lease.run(async (turn) => {
    try {
      await engine.search(live, { ...requestForAll(live), limit: 0 })
    } catch (error) {
      if (!hasCode(error, 'INDEX_MISSING')) throw error
      await turn.save([], { signature: model.signature, contents: 'none' })
      await engine.createIndex(live)
    }
  })
}

/** Whether it was built for another definition. */
export async function isOutdated({ state, model }: StoredIndex): Promise<boolean> {
  const record = await state.read()
  return record !== undefined && record.state.signature !== model.signature
}

/** Sends the settings that need no import. False if the engine keeps none. */
export async function updateSettings({ engine, live, lease }: StoredIndex): Promise<boolean> {
  await lease.run(async () => engine.updateSettings?.(live))
  return engine.updateSettings !== undefined
}

/** Its triggers stay, so the next write makes it again, empty. */
export function deleteStoredIndex({ engine, live, lease, model, outbox }: StoredIndex): Promise<void> {
  return lease.run(async (turn) => {
    await turn.save([], { signature: model.signature, contents: 'none' })
    for (const lane of Object.values(Lane)) await outbox.clear(lane)
    await dropBoth(engine, live)
  })
}

/** Removes all that an engine keeps for an index, unless that is another database's. */
export async function dropFromEngine(engine: Engine, index: IndexDefinition): Promise<void> {
  await (engine.storage === 'none' ? engine.structures?.drop(index) : unlessForeign(dropBoth(engine, index)))
}

// The live index goes last, since it says whose both are.
async function dropBoth(engine: StoringEngine, index: IndexDefinition): Promise<void> {
  await engine.deleteIndex(replacementOf(index))
  await engine.deleteIndex(index)
}

/** Makes an index on a server this database's. It needs a fresh import then, since its documents may be another's. */
export async function takeOver({ lease, ownership }: StoredIndex): Promise<void> {
  if (!ownership) return
  await lease.run(async (turn) => {
    await turn.save([], { ...turn.state, contents: 'none', import: undefined })
    await ownership.takeOver()
  })
}
