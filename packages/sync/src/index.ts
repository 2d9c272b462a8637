export { SyncPause } from './capture/pause.js'
export { mayWrite, subscribe, unsubscribe } from './capture/write-watcher.js'
export { queuedKeys } from './drain/entries.js'
export { emptyIndex, type ImportOptions, type ImportProgress, type ImportResult, runImport } from './import/import.js'
export { importNextRange, queueImport } from './import/queued-import.js'
export { migrationFor } from './install/ddl.js'
export { Installation } from './install/installation.js'
export { indexKeys, removeGone, removeKeys } from './maintenance/keys.js'
export {
  createIfMissing,
  deleteStoredIndex,
  dropFromEngine,
  isOutdated,
  takeOver,
  updateSettings,
} from './maintenance/whole-index.js'
export { storedIndexOf } from './outbox/stored-index.js'
export { guardUnused } from './ownership/unused-index.js'
export { Drainer } from './schedule/drainer.js'
export type { QueueJob, QueueTransport } from './schedule/queue.js'
export { Synchronizer } from './schedule/synchronizer.js'
export { work } from './schedule/worker.js'
export { type IndexStatus, syncStatus } from './verify/status.js'
export { type VerifyOptions, type VerifyResult, verify } from './verify/verify.js'
