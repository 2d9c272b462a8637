import { UnsupportedError } from '@typeorm-scout/contract'
import type { ArraySource } from './array-source.js'
import type { EntitySource } from './entity-source.js'

/** What a search runs against. */
export type SearchSource = EntitySource | ArraySource

/** For the methods that an array does not have. */
export function tableOf(source: SearchSource, method: string): EntitySource {
  if (source.kind === 'entity') return source
  throw new UnsupportedError(
    `${method} needs a table, and this search is of an array. Use scout.search() on an entity.`,
  )
}

export function requireVectors(source: SearchSource, method: string): void {
  if (source.vectors || (source.kind === 'entity' && source.isBlank)) return
  throw new UnsupportedError(
    `${method}() needs vectors, and ${source.schema.index.entity} has none. Give its @Searchable an "embedding".`,
  )
}
