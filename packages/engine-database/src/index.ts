import { checkOptionNames, type Driver, invalidOption, show } from '@typeorm-scout/contract'
import { DatabaseEngine } from './engine.js'

export { type ApplySearchOptions, applySearch } from './apply-search.js'
export { type FuzzyOptions, whereFuzzy } from './where-fuzzy.js'

export interface DatabaseEngineOptions {
  /** With `false`, it makes, uses and asks for no full-text index, and each search reads its table. */
  readonly indexes?: boolean | undefined
  /** The most matches that it reads to put them in natural order. The default is 50,000. */
  readonly scanLimit?: number | undefined
}

const DEFAULT_SCAN_LIMIT = 50_000

/** Searches the application's own tables with SQL. It keeps no copy of the rows. */
export function databaseEngine(options: DatabaseEngineOptions = {}): Driver {
  checkOptionNames('databaseEngine', options, ['indexes', 'scanLimit'])
  const { scanLimit = DEFAULT_SCAN_LIMIT } = options
  if (!Number.isSafeInteger(scanLimit) || scanLimit < 1)
    throw invalidOption(`"scanLimit" of databaseEngine is ${show(scanLimit)}. Give a whole number, 1 or more.`)
  return (context) => new DatabaseEngine(context, options.indexes !== false, scanLimit)
}
