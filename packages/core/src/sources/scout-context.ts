import type { Events } from '@typeorm-scout/contract'
import type { QueriedEntity } from '@typeorm-scout/user-query'
import type { EntityMetadata } from 'typeorm'
import type { RegisteredEntity } from '../indexes/registered-entity.js'
import type { ResultCache } from '../indexes/result-cache.js'
import type { Settings } from '../options/settings.js'

/** Runs around a search of an entity, from its first request to its last loaded row. */
export type SearchWrapper = <R>(entity: string, search: () => Promise<R>) => Promise<R>

/** What the entities of one Scout share. */
export interface ScoutContext {
  readonly settings: Settings
  readonly events: Events
  readonly cache: ResultCache
  readonly searchWrappers: ReadonlySet<SearchWrapper>
  /** Throws once the Scout has been closed. */
  checkOpen(): void
  /** Another entity of the same DataSource, if it is searchable. */
  relatedTo(entity: RegisteredEntity, metadata: EntityMetadata): QueriedEntity | undefined
}
