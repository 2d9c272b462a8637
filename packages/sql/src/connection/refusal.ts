const REFUSALS = new Set([
  // PostgreSQL: read_only_sql_transaction and insufficient_privilege.
  '25006',
  '42501',
  'ER_OPTION_PREVENTS_STATEMENT',
  'ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION',
  'ER_READ_ONLY_MODE',
  'ER_TABLEACCESS_DENIED_ERROR',
  'ER_COLUMNACCESS_DENIED_ERROR',
])

/** Whether an error, or its cause, says that the database is read-only or that the user lacks a privilege. */
export function isWriteRefused(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  const code = 'code' in error ? String(error.code) : ''
  return REFUSALS.has(code) || code.startsWith('SQLITE_READONLY') || isWriteRefused(error.cause)
}
