import type {
  Capable,
  NearestRequest,
  Neighbour,
  SearchDocument,
  SearchEvent,
  SearchRequest,
  SearchResult,
  SearchToken,
  VectorSpace,
} from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import type { EntityMetadata, QueryRunner, SelectQueryBuilder } from 'typeorm'
import type { Statement } from '../compile/statement.js'
import type { Row } from '../entity/options.js'
import type { Schema } from '../entity/schema.js'
import type { Selection } from '../language/selection.js'
import type { Preset } from '../relevance/presets.js'
import type { Meaning } from './meaning.js'
import type { BuilderState } from './state.js'

export type QueryCallback = (builder: SelectQueryBuilder<Row>) => unknown

/** How the entities of a result are loaded. */
export interface Loading {
  readonly relations: readonly string[]
  readonly callbacks: readonly QueryCallback[]
  readonly withDeleted: boolean
  readonly selection?: Selection | undefined
}

/** What a Builder runs against: an entity on an engine, or a plain array. */
export interface SearchTarget extends Capable {
  readonly schema: Schema
  search(request: SearchRequest, options: Pick<BuilderState, 'within' | 'signal' | 'cache'>): Promise<SearchResult>
  searchToken?(filter: Filter | undefined, expiresAt: Date): Promise<Omit<SearchToken, 'expiresAt'> | undefined>
  decodeKey(key: string): unknown
  /** The entities that still exist, by key. */
  load(keys: readonly string[], loading: Loading): Promise<ReadonlyMap<string, Row>>
  /** The searched texts of some loaded entities, by key. */
  texts(
    entities: ReadonlyMap<string, Row>,
    fields: readonly string[],
  ): Promise<ReadonlyMap<string, SearchDocument['text']>>
  /** Every searchable row, as the database has it now. */
  documents(): AsyncIterable<readonly SearchDocument[]> | Iterable<readonly SearchDocument[]>
  /** Unset unless the entity has vectors. */
  readonly meaning?: MeaningAccess | undefined
  /** True if its engine keeps nothing, and finds nothing by any means. */
  readonly isBlank?: boolean
  /** Unset where there is no table behind the search. */
  readonly table?: TableAccess
  /** Unset for an array. */
  readonly host?: SearchHost
}

/** The Scout that a search belongs to. */
export interface SearchHost {
  readonly presets: Readonly<Record<string, Preset>>
  /** Asked after those of `fallback()`. */
  readonly fallbackDrivers: readonly string[]
  /** Checks a driver's name, and gives its one spelling. */
  fallbackName(given: unknown): string
  /** The same entity on another driver. */
  on(driver: string): Promise<SearchTarget>
  report(error: unknown): void
  announce(create: () => SearchEvent): void
}

export interface MeaningAccess {
  /** Whether a text is searched for by meaning unless the search says otherwise. */
  readonly isDefault: boolean
  /** The most neighbours that the engine gives. */
  readonly most: number
  keyOf(row: unknown): string
  nearest(
    query: Pick<Meaning, 'vector' | 'row'> & { readonly text: string | undefined },
    request: Omit<NearestRequest, 'vector'>,
    signal: AbortSignal | undefined,
  ): Promise<{ readonly neighbours: readonly Neighbour[]; readonly space: VectorSpace }>
  /** A request without text, on the index of vectors. */
  search(request: SearchRequest, signal: AbortSignal | undefined): Promise<SearchResult>
}

export interface TableAccess {
  readonly metadata: EntityMetadata
  /** The declared fields that no column has. */
  readonly computedFields: readonly string[]
  /** Another entity of the same DataSource, if it is searchable. */
  related(metadata: EntityMetadata): SearchTarget | undefined
  /** The conditions of the default scopes, as they are now. */
  defaultFilter(): Filter | undefined
  /** The same entity under a condition that its engine adds to its own SQL, if it has any. */
  restrictedTo(write: (s: Statement, alias: string) => string): SearchTarget | undefined
  checkRelation(path: string): void
  /** The same entity, searched by reading its rows through a runner. */
  through(runner: QueryRunner): SearchTarget
  /** The keys of up to `limit` rows that a query admits. */
  keysWhere(callback: QueryCallback, limit: number): Promise<string[]>
  queryBuilder(keys: readonly string[], loading: Loading, alias: string | undefined): Promise<SelectQueryBuilder<Row>>
  /** Mends the index for keys whose rows were not found. True if a new search would see that. */
  repair(keys: readonly string[]): Promise<boolean>
}
