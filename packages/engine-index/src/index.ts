import { endianness } from 'node:os'
import { ConfigurationError, checkOptionNames, type Driver, show, UnsupportedError } from '@typeorm-scout/contract'
import { IndexEngine } from './engine.js'

export interface IndexEngineOptions {
  /** `separate` gives each entity a table of its own for its pages. It takes effect at the next fresh import. */
  readonly tables?: 'shared' | 'separate'
  /** The most memory for cached parts of the indexes of one DataSource. The default is 256. */
  readonly cacheMegabytes?: number
}

/**
 * The default engine: an inverted index in tables of the application's own database.
 *
 * ```ts
 * await createScout({ dataSource, drivers: { index: indexEngine({ tables: 'separate' }) } })
 * ```
 */
export function indexEngine(options: IndexEngineOptions = {}): Driver {
  checkOptionNames('indexEngine', options, ['tables', 'cacheMegabytes'])
  const { tables = 'shared', cacheMegabytes = 256 } = options
  if (tables !== 'shared' && tables !== 'separate') {
    throw new ConfigurationError('INVALID_CONFIGURATION', `tables is ${show(tables)}. Give "shared" or "separate".`)
  }
  if (!Number.isFinite(cacheMegabytes) || cacheMegabytes <= 0) {
    throw new ConfigurationError(
      'INVALID_CONFIGURATION',
      `cacheMegabytes is ${show(cacheMegabytes)}. Give a number above 0.`,
    )
  }
  if (endianness() !== 'LE')
    throw new UnsupportedError('The index engine needs a little-endian processor. Set SCOUT_DRIVER to another driver.')
  return (context) => new IndexEngine(context, tables === 'separate', Math.ceil(cacheMegabytes * 2 ** 20))
}
