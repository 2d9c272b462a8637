import { checkOptionNames, type Driver } from '@typeorm-scout/contract'
import { DatabaseEngine } from './engine.js'

export { type ApplySearchOptions, applySearch } from './apply-search.js'
export { type FuzzyOptions, whereFuzzy } from './where-fuzzy.js'

export interface DatabaseEngineOptions {
  /** With `false`, it makes, uses and asks for no full-text index, and each search reads its table. */
  readonly indexes?: boolean | undefined
}

/** Searches the application's own tables with SQL. It keeps no copy of the rows. */
export function databaseEngine(options: DatabaseEngineOptions = {}): Driver {
  checkOptionNames('databaseEngine', options, ['indexes'])
  return (context) => new DatabaseEngine(context, options.indexes !== false)
}
