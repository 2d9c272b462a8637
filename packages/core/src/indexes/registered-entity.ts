import { type EntityModel, invalidDefinition, type Row } from '@typeorm-scout/mapping'
import type { AnyQueryOptions } from '@typeorm-scout/user-query'
import type { MatchMode } from '../options/match-mode.js'
import type { Preset, PresetName } from '../options/presets.js'
import type { EngineManager } from './engine-manager.js'
import type { EntityIndex } from './entity-index.js'

/** The options of `@Searchable` that a search reads. The Builder knows the scopes' real type. */
export interface SearchDefaults {
  readonly query?: AnyQueryOptions
  readonly preset?: PresetName | Preset
  readonly match?: MatchMode | undefined
  readonly boostBy?: string | undefined
  readonly link?: (entity: Row) => string | null | undefined
  readonly scopes?: Readonly<Record<string, (builder: never, ...args: never[]) => unknown>>
  readonly defaultScopes?: Readonly<Record<string, (builder: never) => unknown>>
}

/** A searchable entity of a DataSource, with its indexes. */
export interface RegisteredEntity {
  /** The entity as it is declared. */
  readonly model: EntityModel
  readonly defaults: SearchDefaults
  readonly engines: EngineManager
  /** The index that searches go to. */
  readonly index: EntityIndex
  /** For an entity with an `embedding`. On a driver that keeps no words, it is `index` itself. */
  readonly vectorIndex?: EntityIndex | undefined
  /** The index on the `fallbackDriver`. */
  readonly fallbackIndex?: EntityIndex | undefined
}

export function indexesOf({ index, vectorIndex, fallbackIndex }: RegisteredEntity): EntityIndex[] {
  return [...new Set([index, vectorIndex, fallbackIndex])].filter((each) => each !== undefined)
}

/** Two entities that wrote to one index would overwrite each other's documents. */
export function checkIndexNames(entities: readonly RegisteredEntity[]): void {
  for (const [place, entity] of entities.entries()) {
    for (const { model, engine, driver } of indexesOf(entity)) {
      const { name } = model.schema.index
      const shares = (earlier: RegisteredEntity): boolean =>
        indexesOf(earlier).some(
          (index) =>
            index.model.schema.index.name === name &&
            (earlier.engines === entity.engines || (engine.storage === 'external' && index.driver === driver)),
        )
      const other = entities.slice(0, place).find(shares)
      if (other)
        throw invalidDefinition(
          model.schema.index.entity,
          `${other.model.metadata.name} has the index name "${name}" already. Give one of them another with "searchableAs".`,
        )
    }
  }
}
