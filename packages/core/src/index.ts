// The other packages' view of core. What users get is chosen in packages/scout.

export { Across, type AcrossGroup, type AcrossPage } from './across/across.js'
export type { AcrossHit } from './across/entity-search.js'
export { searchText, weightedFields, weightedRelevance, weightOf } from './builder/arguments.js'
export { Builder, type Scope } from './builder/builder.js'
export type { FilterBuilder } from './builder/filter-builder.js'
export type { HybridOptions, SemanticOptions } from './builder/meaning.js'
export { structuresOf } from './indexes/entity-index.js'
export type { IndexHealth } from './indexes/health.js'
export { indexesOf, type RegisteredEntity } from './indexes/registered-entity.js'
export type { CacheStore } from './options/cache.js'
export type { MatchMode } from './options/match-mode.js'
export type { Preset } from './options/presets.js'
export type { BuiltInDrivers, ScoutOptions } from './options/settings.js'
export {
  createIndex,
  deleteIndex,
  type Migration,
  migrationsOf,
  uninstall,
  unusedIndexes,
} from './registry/maintenance.js'
export { Registry } from './registry/registry.js'
export { registerSearchable, registrationOf, Searchable, type SearchableOptions } from './registry/searchable.js'
export type { Explanation } from './results/explanation.js'
export { type Finder, type FinderPage, finderOf } from './results/finder.js'
export type {
  CursorPage,
  CursorPageOptions,
  FacetCount,
  Facets,
  Page,
  PageOptions,
  SimplePage,
} from './results/page.js'
export type { PartialMatch } from './results/partial-match.js'
export type { SearchTokenOptions } from './results/search-token.js'
export type { Correction } from './results/suggestions.js'
export { Scout } from './scout.js'
export type { HighlightOptions } from './search/highlighting.js'
export type { Hit, TextMatch } from './search/hit.js'
export { type SearchArrayOptions, searchArray } from './search-array.js'
export { SearchableEntity } from './searchable-entity.js'
export type { RowEmbedding } from './sources/vector-source.js'
