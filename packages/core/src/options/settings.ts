import {
  ConfigurationError,
  checkOptionNames,
  choices,
  type Driver,
  type Embedding,
  show,
  toBoolean,
} from '@typeorm-scout/contract'
import { type MappingOptions, type Row, textOrderOf } from '@typeorm-scout/mapping'
import type { DialectName } from '@typeorm-scout/sql'
import type { QueueTransport } from '@typeorm-scout/sync'
import { checkQueryOptions, SHARED_QUERY_OPTIONS, type SharedQueryOptions } from '@typeorm-scout/user-query'
import type { BuiltInEmbeddings } from '@typeorm-scout/vectors'
import type { DataSource } from 'typeorm'
import { type CacheOptions, checkCacheOptions } from './cache.js'
import { type MatchMode, matchModeOf } from './match-mode.js'
import { type Preset, presetOf } from './presets.js'

/** The options of `@Searchable` that can be set once, for every entity. An entity's own takes the place of each. */
export interface SharedOptions extends Pick<MappingOptions<Row>, 'synonyms' | 'stopWords' | 'typos' | 'textOrder'> {
  /** How many of a text's words a row must have. The default is `all`. */
  readonly match?: MatchMode | undefined
}

const SHARED_NAMES = ['match', 'synonyms', 'stopWords', 'typos', 'textOrder'] as const satisfies (keyof SharedOptions)[]

export interface ScoutOptions extends SharedOptions {
  /** One initialised DataSource, or several. Each holds the outbox of its own entities. */
  readonly dataSource: DataSource | readonly DataSource[]
  /** The default is `SCOUT_DRIVER`, and then `index`. */
  readonly driver?: string | undefined
  /** Answers while the engine is down. One that keeps an index is imported and kept in step too. */
  readonly fallbackDriver?: string | undefined
  /** Drivers of your own by name, or built-in ones with options. */
  readonly drivers?: Readonly<Record<string, Driver>> | undefined
  /** Goes before every index's name. The default is `SCOUT_PREFIX`. */
  readonly prefix?: string | undefined
  /** Leave indexing to workers. The default is `SCOUT_QUEUE`. */
  readonly queue?: boolean | QueueTransport | undefined
  /** Goes before the names of Scout's tables and triggers. The default is `scout_`. */
  readonly tablePrefix?: string | undefined
  /** False: never run DDL, and throw if some is needed. */
  readonly migrate?: boolean | undefined
  /** How changes are noticed. `subscriber` is for databases that allow no triggers, and sees less. */
  readonly capture?: 'triggers' | 'subscriber' | undefined
  /** Milliseconds between looks for other processes' changes. The default is 1,000. */
  readonly pollInterval?: number | undefined
  /** Milliseconds until others take over from a process that died while indexing. The default is 10,000. */
  readonly leaseDuration?: number | undefined
  /** Models for searching by meaning, by name. The first is the default. */
  readonly embeddings?: Readonly<Record<string, Embedding>> | undefined
  /** How users' queries are read, for every entity. */
  readonly query?: SharedQueryOptions | undefined
  /** Your own, for the Builder's `preset()`. */
  readonly presets?: Readonly<Record<string, Preset>> | undefined
  /** Where the Builder's `cache()` keeps results. */
  readonly cache?: CacheOptions | undefined
  /** The default is `process.env`. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined
}

const OPTION_NAMES = [
  'dataSource',
  'driver',
  'fallbackDriver',
  'drivers',
  'prefix',
  'queue',
  'tablePrefix',
  'migrate',
  'capture',
  'pollInterval',
  'leaseDuration',
  'embeddings',
  'query',
  'presets',
  'cache',
  'env',
  ...SHARED_NAMES,
] satisfies (keyof ScoutOptions)[]

type Resolved = { readonly [Name in keyof ScoutOptions]-?: NonNullable<ScoutOptions[Name]> }

export interface Settings extends Omit<Resolved, 'dataSource' | 'drivers' | keyof SharedOptions> {
  readonly shared: SharedOptions
  readonly dataSources: readonly DataSource[]
  readonly drivers: ReadonlyMap<string, Driver>
  readonly builtIn: BuiltInDrivers
}

/** The drivers that need no `drivers` option. */
export interface BuiltInDrivers extends BuiltInEmbeddings {
  readonly drivers: Readonly<Record<string, Driver>>
  readonly default: string
  /** Other names of drivers. */
  readonly aliases?: ReadonlyMap<string, string> | undefined
  /** Use the default even for an entity that names its own driver. */
  readonly exclusive?: boolean
  /** The driver for the vectors of an entity whose own keeps none. */
  vectorDriver?(dialect: DialectName | undefined): string
  /** Engines that read the table, for the words of an entity whose own keeps none. The first that accepts the entity is used. */
  readonly wordEngines?: readonly Driver[]
}

function invalid(message: string): ConfigurationError {
  return new ConfigurationError('INVALID_CONFIGURATION', message)
}

/** A driver's name in the one spelling that its indexes are stored under. */
export function driverName(name: unknown, aliases: BuiltInDrivers['aliases']): string {
  const typed = String(name).trim().toLowerCase()
  return aliases?.get(typed) ?? typed
}

export function settingsOf(options: ScoutOptions, builtIn: BuiltInDrivers): Settings {
  const dataSources = [options?.dataSource ?? []].flat()
  if (dataSources.length === 0 || !dataSources.every((source) => typeof source.getMetadata === 'function')) {
    throw invalid('Scout needs a TypeORM DataSource, as in createScout({ dataSource }).')
  }
  checkOptionNames('createScout', options, OPTION_NAMES)
  if (!dataSources.every((source) => source.isInitialized)) {
    throw invalid('The DataSource is not initialised. Call await dataSource.initialize() before createScout().')
  }
  const env = options.env ?? process.env
  const tablePrefix = options.tablePrefix ?? 'scout_'
  if (!/^[a-z][a-z\d_]{0,23}$/.test(tablePrefix)) {
    throw invalid(
      `tablePrefix is ${show(tablePrefix)}. Give 1 to 24 small letters, digits or "_", with a letter first.`,
    )
  }
  const capture = options.capture ?? 'triggers'
  if (capture !== 'triggers' && capture !== 'subscriber')
    throw invalid(`capture is ${show(capture)}. Give "triggers" or "subscriber".`)
  const query = options.query ?? {}
  checkQueryOptions('The "query" of createScout', query, SHARED_QUERY_OPTIONS)
  const presets = options.presets ?? {}
  for (const preset of Object.values(presets)) presetOf(preset)
  matchModeOf(options.match, invalid)
  textOrderOf(options.textOrder, invalid)
  return {
    dataSources,
    shared: Object.fromEntries(SHARED_NAMES.map((name) => [name, options[name]])),
    presets,
    cache: checkCacheOptions(options.cache ?? {}),
    fallbackDriver: options.fallbackDriver ?? '',
    query,
    embeddings: options.embeddings ?? {},
    env,
    tablePrefix,
    capture,
    builtIn,
    driver:
      driverName(options.driver ?? '', builtIn.aliases) ||
      driverName(env.SCOUT_DRIVER ?? '', builtIn.aliases) ||
      builtIn.default,
    drivers: driversOf({ ...builtIn.drivers, ...options.drivers }, builtIn.aliases),
    prefix: options.prefix ?? env.SCOUT_PREFIX?.trim() ?? '',
    queue:
      typeof options.queue === 'object'
        ? options.queue
        : flag(options.queue === undefined ? 'SCOUT_QUEUE' : 'queue', options.queue ?? env.SCOUT_QUEUE, false),
    migrate: flag('migrate', options.migrate, true),
    pollInterval: duration('pollInterval', options.pollInterval ?? 1000, 1),
    leaseDuration: duration('leaseDuration', options.leaseDuration ?? 10_000, 100),
  }
}

function driversOf(drivers: Readonly<Record<string, Driver>>, aliases: BuiltInDrivers['aliases']): Map<string, Driver> {
  return new Map(
    Object.entries(drivers).map(([name, driver]) => {
      if (!/^[a-z\d_-]{1,32}$/.test(driverName(name, aliases)))
        throw invalid(`${show(name)} cannot name a driver. Use 1 to 32 letters, digits, "_" or "-".`)
      if (typeof driver !== 'function')
        throw invalid(`The driver "${name}" is ${show(driver)}. Give a function that returns an engine.`)
      return [driverName(name, aliases), driver]
    }),
  )
}

function flag(name: string, value: unknown, fallback: boolean): boolean {
  if (value === undefined || String(value).trim() === '') return fallback
  const parsed = toBoolean(value)
  if (parsed === undefined) throw invalid(`${name} is ${show(value)}. Give true or false.`)
  return parsed
}

// A timer of more than 2^31 milliseconds would fire at once.
function duration(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least && value < 2 ** 31) return value
  throw invalid(`${name} is ${show(value)}. Give whole milliseconds, from ${least} to ${2 ** 31 - 1}.`)
}

export function driverNamed({ drivers }: Settings, name: string): Driver {
  const driver = drivers.get(name)
  if (driver) return driver
  throw new ConfigurationError(
    'UNKNOWN_DRIVER',
    `There is no driver "${name}". ${choices(name, 'Drivers', drivers.keys())} Set one in SCOUT_DRIVER, or add your own to "drivers".`,
  )
}
