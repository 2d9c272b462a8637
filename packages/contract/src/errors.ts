import { editDistance } from '@typeorm-scout/text'

export type ScoutErrorCode =
  | 'INVALID_CONFIGURATION'
  | 'INVALID_DEFINITION'
  | 'NOT_SEARCHABLE'
  | 'UNKNOWN_DRIVER'
  | 'MIGRATION_NEEDED'
  | 'STORAGE_TOO_NEW'
  | 'CLOSED'
  | 'UNKNOWN_FIELD'
  | 'UNKNOWN_RELATION'
  | 'UNKNOWN_SCOPE'
  | 'INVALID_VALUE'
  | 'INVALID_SYNTAX'
  | 'INVALID_CURSOR'
  | 'LIMIT_EXCEEDED'
  | 'UNSUPPORTED'
  | 'INDEX_MISSING'
  | 'INDEX_OUTDATED'
  | 'INDEX_DAMAGED'
  | 'FOREIGN_INDEX'
  | 'ENGINE_FAILED'
  | 'EMBEDDING_FAILED'
  | 'DOCUMENTS_REJECTED'
  | 'SYNC_FAILED'
  | 'TRANSACTION_OPEN'

/** The base of every error that Scout raises. `code` is stable; the message names the fix. */
export class ScoutError extends Error {
  override name = 'ScoutError'
  readonly code: ScoutErrorCode

  constructor(code: ScoutErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
  }
}

/** An option, an environment variable or an entity's definition is wrong. */
export class ConfigurationError extends ScoutError {
  override name = 'ConfigurationError'
}

/** A search names something undeclared, has a bad value, or is past a limit. */
export class InvalidQueryError extends ScoutError {
  override name = 'InvalidQueryError'
}

/** A user's search string, URL filters or JSON query is wrong. Its message can be shown to that user. */
export class QueryInputError extends InvalidQueryError {
  override name = 'QueryInputError'
  /** The message without the search string and its caret. */
  readonly reason: string
  /** An index into the search string, where there is one. */
  readonly position: number | undefined

  constructor(
    code: ScoutErrorCode,
    { message, reason, position }: Pick<QueryInputError, 'message' | 'reason' | 'position'>,
  ) {
    super(code, message)
    this.reason = reason
    this.position = position
  }
}

/** The engine or the database cannot do what was asked. */
export class UnsupportedError extends ScoutError {
  override name = 'UnsupportedError'

  constructor(message: string) {
    super('UNSUPPORTED', message)
  }
}

/** The stored index is missing, damaged, built for another definition, or another database's. */
export class IndexError extends ScoutError {
  override name = 'IndexError'
}

export function missingIndex(name: string): IndexError {
  return new IndexError(
    'INDEX_MISSING',
    `There is no index "${name}". Run "scout import" for its entity, or call scout.import().`,
  )
}

export function outdatedIndex({ name, entity }: { name: string; entity: string }, lacking: string): IndexError {
  return new IndexError(
    'INDEX_OUTDATED',
    `The index "${name}" was built without ${lacking}. Run "scout import ${entity}", or call scout.import(${entity}).`,
  )
}

/** A search server could not be reached, or refused a request. */
export class EngineError extends ScoutError {
  override name = 'EngineError'

  constructor(message: string) {
    super('ENGINE_FAILED', message)
  }
}

/** An embedding provider could not be reached, refused a request, or gave something unusable. */
export class EmbeddingError extends ScoutError {
  override name = 'EmbeddingError'

  constructor(message: string, options?: { cause?: unknown }) {
    super('EMBEDDING_FAILED', message, options)
  }
}

/** Changes could not be indexed. They stay in the outbox. */
export class SyncError extends ScoutError {
  override name = 'SyncError'
}

export interface RejectedDocument {
  readonly key: string
  readonly reason: string
}

/** Some rows of a batch could not be indexed, and the others were. */
export class RejectedDocumentsError extends SyncError {
  override name = 'RejectedDocumentsError'
  readonly rejected: readonly RejectedDocument[]

  constructor(entity: string, rejected: readonly RejectedDocument[]) {
    const shown = rejected.slice(0, 3).map(({ key, reason }) => `${entity} ${key}: ${reason}`)
    const more = rejected.length > shown.length ? ` (and ${rejected.length - shown.length} more rows)` : ''
    super('DOCUMENTS_REJECTED', `Cannot index ${shown.join('; ')}${more}`)
    this.rejected = rejected
  }
}

/** Compares codes, because an engine may hold the other of the ESM and CommonJS copies of the classes. */
export function hasCode(error: unknown, code: ScoutErrorCode): error is ScoutError {
  return error instanceof Error && 'code' in error && error.code === code
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** An error's message, to stand inside a sentence. */
export function reasonOf(error: unknown): string {
  return messageOf(error).replace(/\.$/, '')
}

/** The end of a message about an unknown name: `Did you mean "views"? Filterable fields: status, views.` */
export function choices(name: unknown, label: string, known: Iterable<string>): string {
  const names = [...known]
  const typed = String(name).trim().toLowerCase().slice(0, 100)
  const nearest = names
    .map((candidate) => ({ candidate, edits: editDistance(typed, candidate.toLowerCase(), 2) }))
    .filter(({ edits }) => edits <= (typed.length > 4 ? 2 : 1))
    .sort((a, b) => a.edits - b.edits)[0]
  const guess = nearest ? `Did you mean "${nearest.candidate}"? ` : ''
  return `${guess}${label}: ${names.join(', ') || 'none'}.`
}

/** A value, short enough for a message. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? 'an invalid Date' : 'a Date'
  if (Array.isArray(value)) return 'a list'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}
