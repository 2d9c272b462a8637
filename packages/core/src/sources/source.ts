import type { SearchDocument, SearchRequest, SearchResult } from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import type { Filter } from '@typeorm-scout/query'
import type { QueriedRows, Selection } from '@typeorm-scout/user-query'
import type { SelectQueryBuilder } from 'typeorm'
import type { SearchDefaults } from '../indexes/registered-entity.js'
import type { Preset } from '../options/presets.js'
import type { VectorSource } from './vector-source.js'

export type QueryCallback = (builder: SelectQueryBuilder<Row>) => unknown

/** How the entities of a result are loaded. */
export interface Loading {
  readonly relations: readonly string[]
  readonly callbacks: readonly QueryCallback[]
  readonly withDeleted: boolean
  readonly selection?: Selection | undefined
}

/** What goes with a request, and is no part of it. */
export interface RequestOptions {
  readonly within?: string
  readonly signal?: AbortSignal | undefined
  readonly cache?: number | boolean
}

/** What an entity and an array both give a search. */
export interface Source extends QueriedRows {
  readonly defaults: SearchDefaults
  /** Those of `createScout`. */
  readonly presets?: Readonly<Record<string, Preset>>
  /** Restricts an index that subclasses share to one of them. */
  readonly restriction?: Filter | undefined
  /** Unset unless the entity has vectors. */
  readonly vectors?: VectorSource | undefined
  search(request: SearchRequest, options: RequestOptions): Promise<SearchResult>
  decodeKey(key: string): unknown
  /** The entities that still exist, by key. */
  load(keys: readonly string[], loading: Loading): Promise<ReadonlyMap<string, Row>>
  /** The searched texts of some loaded entities, by key. */
  texts(
    entities: ReadonlyMap<string, Row>,
    fields: readonly string[],
  ): Promise<ReadonlyMap<string, SearchDocument['text']>>
}
