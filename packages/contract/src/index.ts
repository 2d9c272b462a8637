export { untilAborted } from './abort.js'
export { checkOptionNames, invalidArgument, invalidOption, isWeight, wholeNumber } from './arguments.js'
export { type Capable, COMMON_CAPABILITIES, checkRequest, requireCapability } from './capabilities.js'
export { chunksOf } from './chunks.js'
export {
  BM25,
  CHECKSUM_FIELD,
  type FieldValue,
  type IndexDefinition,
  indexedFields,
  isReplacement,
  joinKey,
  lackingField,
  pointOf,
  replacementOf,
  type SearchDocument,
  scalarsOf,
  sortedField,
  splitKey,
  TEXT_FIELD,
  type TextFieldDefinition,
  type ValueFieldDefinition,
  type ValueType,
} from './document.js'
export { EMBEDDING_SETTINGS, type Embedding, type EmbeddingSettings, type EmbedRequest } from './embedding.js'
export type {
  Capabilities,
  Driver,
  Engine,
  EngineContext,
  IndexedEntity,
  IndexGuard,
  Owners,
  SearchToken,
  SqlCondition,
  StoringEngine,
  Structures,
  TableDefinition,
  TableEngine,
  VectorEngine,
} from './engine.js'
export {
  ConfigurationError,
  choices,
  EmbeddingError,
  EngineError,
  hasCode,
  IndexError,
  InvalidQueryError,
  messageOf,
  missingIndex,
  outdatedIndex,
  QueryInputError,
  type RejectedDocument,
  RejectedDocumentsError,
  reasonOf,
  ScoutError,
  type ScoutErrorCode,
  SyncError,
  show,
  UnsupportedError,
} from './errors.js'
export {
  type DocumentsEvent,
  type EmbeddedEvent,
  Events,
  type ScoutEvents,
  type SearchEvent,
  type WarningEvent,
} from './events.js'
export { digest } from './hash.js'
export { bestHits, FacetTally, noMatches, pageOfHits, plainHit, type RankedHit } from './hits.js'
export { bestHitsInSteps, commonestInSteps, pageInSteps } from './in-steps.js'
export { continuing, hitBatches, keysetOrder } from './keyset.js'
export { conjunctsOf, type Literal, literalOf, literalsOf, normalForm } from './normal-form.js'
export { Pace, type Steps } from './pace.js'
export { languageField, planOf, readPlan, refinedPlanOf, rowLanguage } from './plan.js'
export { processWide } from './process-wide.js'
export { documentReader, putAt, valueAt } from './property-path.js'
export {
  type Boosts,
  type EngineFacetCount,
  type EngineHit,
  type FacetRequest,
  fieldsUsedBy,
  type QueryRules,
  requestForAll,
  type ScorePart,
  type SearchRequest,
  type SearchResult,
  type Sort,
  type TextRequest,
  type WeightedRelevance,
  type WordCount,
} from './request.js'
export { EXPECTED, type ScalarType, type Shape, shapeOf, toBoolean, toPoint, toScalar } from './values.js'
export {
  type Distance,
  distanceAt,
  type NearestRequest,
  type Neighbour,
  nearestDocuments,
  numbersOf,
  similarityOf,
  unitVector,
  type VectorSpace,
} from './vectors.js'
export { WORK, workOfRows, workOfSearch } from './work.js'
