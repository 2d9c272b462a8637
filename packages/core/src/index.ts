// The other packages' view of core. What users get is chosen in packages/scout.

export { Across, type AcrossGroup, type AcrossPage } from './across/across.js'
export type { AcrossHit } from './across/source.js'
export { searchText, weightedFields, weightedRelevance, weightOf } from './builder/arguments.js'
export { Builder } from './builder/builder.js'
export type { Operator } from './builder/conditions.js'
export { FilterBuilder } from './builder/filter-builder.js'
export { type Finder, type FinderPage, finderOf } from './builder/finder.js'
export type { FilteredOptions } from './builder/language-builder.js'
export type { HybridOptions, SemanticOptions } from './builder/meaning.js'
export type {
  CursorPage,
  CursorPageOptions,
  FacetCount,
  Facets,
  Hit,
  Page,
  PageOptions,
  SimplePage,
  TextMatch,
} from './builder/results.js'
export type { SearchTokenOptions } from './builder/search-token.js'
export { isSpaced } from './compile/dialects/dialect.js'
export { dialectFor } from './compile/dialects/index.js'
export { type Functions, foldSql, wordsSql } from './compile/dialects/postgres.js'
export { connectionOf } from './compile/dialects/sqlite.js'
export { placeOf, SqlField } from './compile/field.js'
export { compileFilter, nearSql } from './compile/filter.js'
export { exists, follow, type Hop, ofClass, subquery, visible } from './compile/joins.js'
export { like } from './compile/like.js'
export { type Embedded, embeddedIn, entityOf, narrow } from './compile/query-builder.js'
export { ALWAYS, allOf, anyOf, NEVER, negated, numeral, Statement } from './compile/statement.js'
export type { AnalysisOptions } from './entity/analysis.js'
export { automaticFields } from './entity/auto-fields.js'
export { columnShape, isJson } from './entity/columns.js'
export type { FieldOf, KeyOf } from './entity/field-types.js'
export { matchRulesOf } from './entity/match-rules.js'
export type { Row, Scope, SearchableOptions, WeightedFields } from './entity/options.js'
export { registerSearchable, registrationOf, Searchable, type SearchableTarget } from './entity/registry.js'
export { invalidDefinition } from './entity/schema.js'
export {
  FULLTEXT_INDEX,
  isReferenced,
  type ReferencedField,
  type SqlOptions,
  type Strategy,
} from './entity/sql-options.js'
export { decodeText } from './entity/word-list.js'
export type { QueryOptions } from './language/options.js'
export { type SearchArrayOptions, searchArray } from './memory/search-array.js'
export type { Explanation } from './relevance/explanation.js'
export type { HighlightOptions } from './relevance/highlighting.js'
export type { Preset } from './relevance/presets.js'
export type { Correction } from './relevance/suggestions.js'
export {
  deleteIndex,
  ensureIndex,
  importQueuedRanges,
  isOutdated,
  type Migration,
  migrationsOf,
  structuresOf,
  uninstall,
  unusedIndexes,
  updateSettings,
} from './runtime/maintenance.js'
export type { RowEmbedding } from './runtime/meaning-access.js'
export type { CacheStore } from './runtime/result-cache.js'
export { Runtime } from './runtime/runtime.js'
export { sampleWords } from './runtime/sample-words.js'
export { SearchableEntity } from './runtime/searchable-entity.js'
export type { BuiltInDrivers, ScoutOptions } from './runtime/settings.js'
export { allIndexesOf, type Binding } from './runtime/site.js'
export { Scout } from './scout.js'
export { databaseOf, dialectOf } from './sql/connect.js'
export { type Bind, type Database, deleteByIds, type Guard, literal, quoteWith, type Sql } from './sql/database.js'
export { asText, type Column, columnTypeName, KeySql, keyColumn, kindOf } from './sql/key-columns.js'
export { queuedKeys } from './sync/entries.js'
export type { ImportOptions, ImportProgress, ImportResult } from './sync/import.js'
export type { IndexStatus, VerifyOptions, VerifyResult } from './sync/inspection.js'
export type { QueueJob, QueueTransport } from './sync/queue.js'
export { insertIfNew, tableOptions } from './sync/tables.js'
export { subscribe } from './sync/write-watcher.js'
