import type { Filter } from '@typeorm-scout/query'
import type { DataSource, EntityMetadata, QueryRunner } from 'typeorm'
import type { IndexDefinition, SearchDocument } from './document.js'
import type { SearchRequest, SearchResult } from './request.js'
import type { NearestRequest, Neighbour } from './vectors.js'

/** What an engine can do beyond words, comparisons, sorting and paging. Unset means that it cannot. */
export interface Capabilities {
  readonly typos?: boolean
  /** `typoTolerance(1)`, as well as 0 and 2. */
  readonly typoLimit?: boolean
  readonly phrases?: boolean
  /** `searchIn` with other weights than the entity's. */
  readonly queryWeights?: boolean
  /** `inBooleanMode`. */
  readonly booleanMode?: boolean
  /** `withSynonyms`. */
  readonly querySynonyms?: boolean
  /** It follows a text's `leniency`, at least by the `variants` of its words. Scout then asks so when nothing is found. */
  readonly variants?: boolean
  /** `using` other than `fuzzy`, `partialMatch` and `maxExpansions`. */
  readonly algorithms?: boolean
  /** `prefixBoost`, `proximityBoost` and `boostRecent`. */
  readonly boosts?: boolean
  /** It applies `boostBy` to every match. Without it, Scout ranks the best and the highest rows again. */
  readonly boostsAll?: boolean
  /** An entity's own tokenizer and stemmer, and for an engine that reads the table, its filters. */
  readonly analysis?: boolean
  /** It counts the words of all matches, for `suggest` and `didYouMean`. Without it, they read the best rows. */
  readonly wordCounts?: boolean
  /** `weightedRelevance`. */
  readonly weightedRelevance?: boolean
  /** `include`, and fields such as `commentable:post.title`: it can search what no document has. */
  readonly anyField?: boolean
  readonly facets?: boolean
  /** `whereNear`. */
  readonly geo?: boolean
  /** `contains`, `startsWith` and `endsWith`. */
  readonly substrings?: boolean
  /** `>`, `<` and `between` on text. */
  readonly textRanges?: boolean
  /** The most keys that a request may be restricted to, for `whereSearchable`. */
  readonly keyFilter?: number
  /** `within`. */
  readonly otherIndexes?: boolean
  /** `options`. */
  readonly nativeOptions?: boolean
  /** `searchToken`. */
  readonly searchTokens?: boolean
  /** It keeps vectors, and `nearest` gives up to so many documents. */
  readonly vectors?: number
}

/** With this, a browser can search one index on the server itself, and only under the token's conditions. */
export interface SearchToken {
  /** The browser's API key. */
  readonly token: string
  /** The index's name on the server. */
  readonly index: string
  /** What the browser should send with each search. */
  readonly parameters: Readonly<Record<string, unknown>>
  readonly expiresAt: Date
}

interface Searching {
  readonly capabilities: Capabilities
  /** Throws `IndexError` with the code `INDEX_MISSING` if there is no such index. */
  search(index: IndexDefinition, request: SearchRequest, signal?: AbortSignal): Promise<SearchResult>
  /** Goes with the `searchTokens` capability. */
  searchToken?(
    index: IndexDefinition,
    filter: Filter | undefined,
    expiresAt: Date,
  ): Promise<Omit<SearchToken, 'expiresAt'>>
  close?(): Promise<void>
}

/** An engine that keeps no copy of the rows, and so needs no triggers. */
export interface TableEngine extends Searching {
  readonly storage: 'none'
  /** Called once, with all its indexes, before any search. It may throw for one that it cannot serve. It changes nothing. */
  open?(indexes: readonly IndexDefinition[]): Promise<void>
  /** The same engine, reading through an open transaction. */
  through?(runner: QueryRunner): TableEngine
  /** The same engine, for only the rows that some SQL admits. Without it, a user's relations and patterns come as keys. */
  restrictedTo?(condition: SqlCondition): TableEngine
  /** What it keeps in the database to find rows faster. */
  readonly structures?: Structures
}

/** A condition on the entity's table under an alias, with TypeORM's `:name` parameters. */
export type SqlCondition = (alias: string) => {
  readonly sql: string
  readonly parameters: Readonly<Record<string, unknown>>
}

export interface Structures {
  /** Makes what is missing for an index. */
  create(index: IndexDefinition): Promise<void>
  drop(index: IndexDefinition): Promise<void>
  /** The DDL of `create` for all its indexes, which must be safe to run where it has run, and the DDL that undoes it. */
  migration(): Promise<{ readonly up: readonly string[]; readonly down: readonly string[] }>
}

/** The entity behind an index. */
export interface IndexedEntity {
  readonly metadata: EntityMetadata
  /** The fields that come from a getter or a hook, and not from a column. */
  readonly computedFields: readonly string[]
  /** Whether `shouldBeSearchable` keeps rows out. */
  readonly hidesRows: boolean
}

/** A table that an engine keeps in the application's database. */
export interface TableDefinition {
  readonly name: string
  /** Statements that create it, and that are safe to run twice. */
  readonly statements: readonly string[]
}

/** An engine that keeps documents. Each write resolves once a search would see it. */
export interface StoringEngine extends Searching {
  /** `database` if it writes through the application's own DataSource. */
  readonly storage: 'database' | 'external'
  /** Adds or replaces documents. Throws `RejectedDocumentsError` if it stored all but some. */
  upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void>
  /** Keys that it does not hold are no error. */
  remove(index: IndexDefinition, keys: readonly string[]): Promise<void>
  /** Leaves an index that exists as it is. */
  createIndex(index: IndexDefinition): Promise<void>
  /** An index that does not exist is no error. */
  deleteIndex(index: IndexDefinition): Promise<void>
  /** In one step, puts `replacement` under the name of `index`. The replacement's own name is then free. */
  replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void>
  /** Sends what can change without an import, such as synonyms, to an index that has the definition's fields. */
  updateSettings?(index: IndexDefinition): Promise<void>
  /** Called at the end of an import. */
  optimize?(index: IndexDefinition): Promise<void>
  /** Scout creates these with its own tables. */
  tables?(index: IndexDefinition): readonly TableDefinition[]
  /** With the `vectors` capability: the documents nearest to a vector, each once. It never compares vectors of two spaces. */
  nearest?(index: IndexDefinition, request: NearestRequest, signal?: AbortSignal): Promise<readonly Neighbour[]>
  /** With the `vectors` capability: the id of the space that the stored index was made for, read afresh. */
  spaceOf?(index: IndexDefinition): Promise<string | undefined>
  /** It keeps only vectors and values. It gets no text request, and its entities are searched by meaning. */
  readonly wordless?: boolean
  /** For an engine whose indexes a second database can reach. */
  readonly owners?: Owners | undefined
}

/** How an engine keeps an index to one database. A mark is 32 hexadecimal digits, and outlives swaps and new settings. */
export interface Owners {
  /** Read afresh. Null if the index has none, and undefined if there is no such index. */
  markOf(index: IndexDefinition, signal?: AbortSignal): Promise<string | null | undefined>
  /** Does nothing if there is no such index. */
  mark(index: IndexDefinition, mark: string): Promise<void>
  /** From now on, every use of the index and of its replacement goes through the guard. */
  guard(index: IndexDefinition, guard: IndexGuard): void
  /** A search that does not. */
  search(index: IndexDefinition, request: SearchRequest): Promise<SearchResult>
}

/** Both throw an `IndexError` with the code `FOREIGN_INDEX` if the index is another database's. */
export interface IndexGuard {
  beforeSearch(signal: AbortSignal | undefined): Promise<void>
  /** `creates` is true if the live index is there after `work`, whether or not it was before. */
  change<T>(work: () => Promise<T>, creates: boolean): Promise<T>
}

export type VectorEngine = StoringEngine & Required<Pick<StoringEngine, 'nearest' | 'spaceOf'>>

export type Engine = TableEngine | StoringEngine

/** What Scout hands to a driver. There is one for each DataSource. */
export interface EngineContext {
  readonly dataSource: DataSource
  readonly env: Readonly<Record<string, string | undefined>>
  /** The start of the name of every table that Scout owns. */
  readonly tablePrefix: string
  /** The searchable rows of an index, read from the database a chunk at a time. */
  documents(index: IndexDefinition): AsyncIterable<readonly SearchDocument[]>
  entityOf(index: IndexDefinition): IndexedEntity
  /** All of this Scout's, this one too. */
  readonly dataSources: readonly DataSource[]
  /** False if the engine must run no DDL unless it is asked to. */
  readonly migrate: boolean
  /** Emits an `IMPORT_NEEDED` warning. */
  advise(message: string): void
  /** Emits an `error` event for a failure in background work. */
  report(error: unknown): void
}

/** Makes an engine. Scout calls it once for each DataSource that has an entity on this driver. */
export type Driver = (context: EngineContext) => Engine | Promise<Engine>
