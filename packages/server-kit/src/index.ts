export {
  Caller,
  type CallLimits,
  type CallOptions,
  DEFAULT_TIMEOUT,
  type Failure,
  ifFound,
  isNotFound,
  isPassing,
  Refusal,
  type TaskLimits,
  type Vendor,
} from './caller.js'
export { codeOf, documentId, firstBytes, fromCode, fromOrderedBits, orderedBits, plainName } from './codes.js'
export { type OpenIndex, serverEngine } from './engine.js'
export { endingsOf, innerWordsOf, isEnding } from './inner-words.js'
export { complementOf, equalTo, type Interval, intervalsOf } from './intervals.js'
export { Layouts, type StoredFields } from './layouts.js'
export { type FoundIndex, foreignIndex, type Indexes } from './lifecycle.js'
export {
  checkEngineOptions,
  forEntity,
  itemsOf,
  loadClient,
  missingSearchKey,
  serverUrl,
  settingOf,
} from './options.js'
export {
  Attribute,
  analysed,
  codeAttribute,
  codesOf,
  commonFields,
  hitAttributes,
  hitOf,
  isOwnName,
  type Json,
  nullMark,
  ownFields,
  pointField,
  spaceAttribute,
  valueField,
} from './record.js'
export { nearestOnServer, searchServer, serverFilters } from './search.js'
export {
  checkNative,
  limitExceeded,
  type ScanOptions,
  type Server,
  type ServerHit,
  type ServerLimits,
  type ServerRequest,
  type ServerResult,
  type TextServer,
  withoutTieBreak,
} from './server.js'
export { combinations, queriesOf, subsetsOf, synonymTable, type Term, termsOf, verbatimPlan } from './terms.js'
export { shortTexts, textAttributes, withTexts } from './texts.js'
export {
  batchesOf,
  type Entry,
  type FailedEntry,
  putInBatches,
  putWithRetries,
  throwIfRejected,
  type Writer,
} from './writer.js'
