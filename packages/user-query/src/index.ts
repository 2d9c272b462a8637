export { applyReading } from './apply.js'
export { asFilter, type Criterion, onIndex, partsOf } from './criteria.js'
export { helpOf } from './help.js'
export { commonKeys, lowered } from './lowering.js'
export {
  type AnyQueryOptions,
  checkQueryOptions,
  mergedOptions,
  QUERY_OPTIONS,
  type QueryOptions,
  SHARED_QUERY_OPTIONS,
  type SharedQueryOptions,
} from './options.js'
export type { QueriedEntity, QueriedRows } from './queried-entity.js'
export { type FilteredOptions, type Reading, read, readTree, readUrlFilters, vocabularyOf } from './reading.js'
export { Selection } from './selection.js'
export { Vocabulary } from './vocabulary.js'
