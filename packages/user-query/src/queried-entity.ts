import type { Capable, SearchDocument } from '@typeorm-scout/contract'
import type { Row, Schema } from '@typeorm-scout/mapping'
import type { Filter } from '@typeorm-scout/query'
import type { EntityMetadata, SelectQueryBuilder } from 'typeorm'
import type { AnyQueryOptions } from './options.js'

/** An entity, or an array, as users' queries see it. */
export interface QueriedEntity {
  readonly schema: Schema
  readonly query?: AnyQueryOptions | undefined
  /** Unset for an array. */
  readonly metadata?: EntityMetadata
  /** The declared fields that no column has. */
  readonly computedFields?: readonly string[]
  /** Another entity of the same DataSource, if it is searchable. */
  related?(metadata: EntityMetadata): QueriedEntity | undefined
  /** For a related entity: the conditions of its default scopes, as they are now. */
  defaultFilter?(): Filter | undefined
}

/** One whose rows can be read, to find those that no filter can tell. */
export interface QueriedRows extends QueriedEntity, Capable {
  /** Every searchable row, as the database has it now. */
  documents(): AsyncIterable<readonly SearchDocument[]> | Iterable<readonly SearchDocument[]>
  /** The keys of up to `limit` rows that a query admits. Unset for an array. */
  keysWhere?(callback: (builder: SelectQueryBuilder<Row>) => unknown, limit: number): Promise<string[]>
}
