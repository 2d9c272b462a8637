import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { invalidOption, messageOf } from '@typeorm-scout/contract'
import type { ScoutOptions } from '@typeorm-scout/core'
import { glob } from 'tinyglobby'
import type { DataSource, DataSourceOptions } from 'typeorm'
import { loadEnvFile } from './env-file.js'
import { type Importer, importerFor } from './modules.js'

export interface ProjectFlags {
  readonly config?: string
  readonly dataSource?: string
  readonly env?: string
}

interface Project {
  /** The configuration, or the file of the DataSource. */
  readonly entry: string
  readonly exported: Record<string, unknown>
  readonly options: ScoutOptions & { dataSource: DataSource[] }
  readonly load: Importer
}

const CONFIG_NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `scout.config.${extension}`)

export function configIn(folder: string): string | undefined {
  return CONFIG_NAMES.map((name) => join(folder, name)).find((path) => existsSync(path))
}

function findConfig(folder: string): string | undefined {
  return configIn(folder) ?? (dirname(folder) === folder ? undefined : findConfig(dirname(folder)))
}

/** Reads `.env` and the project's options, and connects its DataSources. */
export async function loadProject(flags: ProjectFlags): Promise<Project['options']> {
  const { options, load } = await readProject(flags)
  for (const dataSource of options.dataSource) await connect(dataSource, load)
  return options
}

export async function readProject(flags: ProjectFlags): Promise<Project> {
  if (flags.config && flags.dataSource) throw invalidOption('Give --config or --data-source, not both.')
  const named = flags.config ?? flags.dataSource
  const entry = named === undefined ? findConfig(process.cwd()) : resolve(named)
  if (!entry) {
    throw invalidOption(
      'There is no scout.config.ts here. Run "scout init" to write one, or pass -d path/to/data-source.ts.',
    )
  }
  if (!existsSync(entry)) throw invalidOption(`There is no file ${entry}. Correct the path.`)
  // The paths in a configuration are meant from its own folder, as when the application starts there.
  const explicitEnv = flags.env === undefined ? undefined : resolve(flags.env)
  if (named === undefined) process.chdir(dirname(entry))
  loadEnvFile(process.env, explicitEnv ?? resolve('.env'), explicitEnv !== undefined)

  const load = importerFor(entry)
  const exported = await load(entry).catch((cause: unknown) => {
    throw invalidOption(`Cannot load ${entry}: ${messageOf(cause)}`, cause)
  })
  const options = await optionsIn(exported, entry, flags.dataSource === undefined)
  const dataSources = [await options.dataSource].flat()
  if (!dataSources.every(isDataSource))
    throw invalidOption('"dataSource" in the configuration is not a TypeORM DataSource. Pass new DataSource({ ... }).')
  return { entry, exported, load, options: { ...options, dataSource: dataSources } }
}

function isDataSource(value: unknown): value is DataSource {
  return typeof value === 'object' && value !== null && 'getMetadata' in value && 'initialize' in value
}

async function optionsIn(exported: Record<string, unknown>, entry: string, isConfig: boolean): Promise<ScoutOptions> {
  const main: unknown = await (isConfig && typeof exported.default === 'function'
    ? exported.default()
    : exported.default)
  if (isDataSource(main)) return { dataSource: main }
  if (isConfig && typeof main === 'object' && main !== null && 'dataSource' in main) return main as ScoutOptions
  // A CommonJS file has its exports as its default.
  const values = await Promise.all(Object.values({ ...exported, ...(typeof main === 'object' ? main : {}) }))
  const [dataSource, ...others] = new Set(values.filter(isDataSource))
  if (dataSource && others.length === 0) return { dataSource }
  throw invalidOption(
    `${entry} exports ${dataSource ? 'more than one' : 'no'} DataSource. Export exactly one, or create a scout.config.ts with "export default { dataSource }".`,
  )
}

export async function connect(dataSource: DataSource, load: Importer): Promise<void> {
  if (dataSource.isInitialized) return
  const { entities, subscribers } = dataSource.options
  // As with TypeORM's own command, connecting must not change the schema.
  const changes = {
    synchronize: false,
    dropSchema: false,
    migrationsRun: false,
    migrations: [],
    logging: false,
    entities: await expand(entities, load),
    subscribers: await expand(subscribers, load),
  }
  dataSource.setOptions(changes as Partial<DataSourceOptions>)
  await dataSource.initialize().catch((cause: unknown) => {
    const reason = cause instanceof AggregateError ? cause.errors.map(messageOf).join('; ') : messageOf(cause)
    throw invalidOption(`Cannot open the ${dataSource.options.type} DataSource: ${reason}`, cause)
  })
}

/** TypeORM would import a glob's files with Node alone, which cannot read TypeScript. */
async function expand(list: object | undefined, load: Importer): Promise<unknown[]> {
  const items: unknown[] = Object.values(list ?? [])
  const patterns = items.filter((item) => typeof item === 'string').map((pattern) => pattern.replaceAll('\\', '/'))
  const found = items.filter((item) => typeof item !== 'string')
  for (const file of (await glob(patterns, { absolute: true, expandDirectories: false })).sort()) {
    if (!/\.[cm]?[jt]s$/.test(file) || /\.d\.[cm]?ts$/.test(file)) continue
    const exported = await load(file)
    const values = [exported, exported.default, ...Object.values(exported)].flat()
    found.push(
      ...values.filter(
        (value) => typeof value === 'function' || (typeof value === 'object' && value !== null && 'options' in value),
      ),
    )
  }
  return [...new Set(found)]
}
