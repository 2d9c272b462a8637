import { UnsupportedError } from '@typeorm-scout/contract'
import type { EntityIndex } from '../indexes/entity-index.js'
import type { RegisteredEntity } from '../indexes/registered-entity.js'
import { EntitySource } from './entity-source.js'

/** The same entity on another driver, for when its own engine is down. */
export async function fallbackSource(
  { context, entity, metadata }: EntitySource,
  driver: string,
): Promise<EntitySource> {
  const index = entity.fallbackIndex?.driver === driver ? entity.fallbackIndex : await onTable(entity, driver)
  if (!index)
    throw new UnsupportedError(
      `The "${driver}" driver has no index of ${metadata.name} to fall back on. Make it the "fallbackDriver" and import again, or fall back on a driver that reads the table.`,
    )
  // Vectors that are the entity's own index are on the engine that is down.
  const vectorIndex = entity.vectorIndex === entity.index ? undefined : entity.vectorIndex
  return new EntitySource(context, { ...entity, index, vectorIndex, fallbackIndex: undefined }, metadata)
}

async function onTable({ model, index, engines }: RegisteredEntity, driver: string): Promise<EntityIndex | undefined> {
  const engine = await engines.tableEngine(driver, model)
  return engine && { model, rows: index.rows, driver, engine }
}
