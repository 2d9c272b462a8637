export { batchesOf } from './batches.js'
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
  type Vendor,
} from './caller.js'
export { codeOf, documentId, fromCode, fromOrderedBits, orderedBits, plainName } from './codes.js'
export {
  checkEngineOptions,
  foreignIndex,
  itemsOf,
  loadClient,
  missingSearchKey,
  serverUrl,
  settingOf,
} from './engine-options.js'
export { complementOf, equalTo, type Interval, intervalsOf } from './intervals.js'
export { Layouts } from './layouts.js'
export {
  Attribute,
  analysed,
  codesOf,
  commonFields,
  isOwnName,
  type Json,
  lackingFor,
  nullMark,
  ownFields,
  spaceAmong,
  spaceAttribute,
  storedValues,
  valueField,
} from './record.js'
export { nearestOnServer, searchServer, serverFilters } from './search.js'
export {
  checkNative,
  DEFAULT_SCAN_LIMIT,
  type Server,
  type ServerHit,
  type ServerLimits,
  type ServerRequest,
  type ServerResult,
  withoutTieBreak,
} from './server.js'
export { awaitTask } from './tasks.js'
export { combinations, queriesOf, subsetsOf, synonymTable, type Term, termsOf, verbatimPlan } from './terms.js'
