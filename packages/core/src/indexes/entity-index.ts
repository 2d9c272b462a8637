import type { Engine, Structures } from '@typeorm-scout/contract'
import { type EntityModel, invalidDefinition, isReferenced } from '@typeorm-scout/mapping'
import type { RowReader } from '@typeorm-scout/sql'
import type { Drainer } from '@typeorm-scout/sync'
import type { VectorIndex } from '@typeorm-scout/vectors'

/** One index of an entity, on one engine. */
export interface EntityIndex {
  /** What the index stores. For one of vectors, that is not what the entity declares. */
  readonly model: EntityModel
  readonly rows: RowReader
  readonly driver: string
  readonly engine: Engine
  /** Set for an index of vectors. */
  readonly vectors?: VectorIndex
  /** Set once all entities are loaded, if the engine stores documents. */
  drainer?: Drainer | undefined
}

export function isWordless(engine: Engine): boolean {
  return engine.storage !== 'none' && engine.wordless === true
}

/** What an engine without documents keeps in the database, if anything. */
export function structuresOf({ engine }: EntityIndex): Structures | undefined {
  return engine.storage === 'none' ? engine.structures : undefined
}

export function checkReferences({ model, engine, driver }: EntityIndex): void {
  const { entity, textFields } = model.schema.index
  const field = textFields.find(({ name }) => isReferenced(name))
  if (!field || engine.capabilities.anyField) return
  throw invalidDefinition(
    entity,
    `"${field.name}" is reached by a type and an id, which the "${driver}" driver cannot follow. Give the entity a driver that has the "anyField" capability.`,
  )
}

export function checkAnalysis({ model, engine, driver }: Pick<EntityIndex, 'model' | 'engine' | 'driver'>): void {
  const { entity, analysis, languages } = model.schema.index
  if (engine.capabilities.analysis || !(analysis || languages || (model.isFiltered && engine.storage === 'none')))
    return
  throw invalidDefinition(
    entity,
    `the "${driver}" driver cannot use its ${analysis ? 'tokenizer or stemmer' : languages ? 'language for each field or row' : 'filters'}. Leave that out, or give the entity a driver that has the "analysis" capability.`,
  )
}
