import { type IndexStatus, syncStatus } from '@typeorm-scout/sync'
import type { EntityIndex } from './entity-index.js'

/** The part of an index's status that needs no count of its rows. */
export type IndexHealth = Pick<
  IndexStatus,
  'entity' | 'driver' | 'index' | 'state' | 'backlog' | 'lagMs' | 'failed' | 'error'
>

const WITHOUT_COPY = { state: 'ready', backlog: 0, lagMs: 0, failed: 0, error: null } as const

export async function healthOf({ model, driver, drainer }: EntityIndex, timeout: number): Promise<IndexHealth> {
  const { entity, name } = model.schema.index
  const { state, backlog, lagMs, failed, error } = drainer ? await syncStatus(drainer.index, timeout) : WITHOUT_COPY
  return { entity, driver, index: name, state, backlog, lagMs, failed, error }
}
