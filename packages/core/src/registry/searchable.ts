import { checkOptionNames, processWide } from '@typeorm-scout/contract'
import {
  type EntityClass,
  type FieldOf,
  isSchema,
  keepFulltextIndex,
  type MappingOptions,
  type Row,
  type SearchableTarget,
  type SqlOptions,
} from '@typeorm-scout/mapping'
import type { QueryOptions } from '@typeorm-scout/user-query'
import type { EntityEmbedding } from '@typeorm-scout/vectors'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { Scope } from '../builder/builder.js'
import type { MatchMode } from '../options/match-mode.js'
import type { Preset, PresetName } from '../options/presets.js'
import { guardDropDatabase } from './drop-database.js'

export interface SearchableOptions<T extends object> extends MappingOptions<T> {
  /** How many of a text's words a row must have. The default is that of `createScout`, and then `all`. */
  readonly match?: MatchMode | undefined
  /** A sortable number, such as sales. Rows with a higher one rank higher, unless others match far better. */
  readonly boostBy?: FieldOf<T>
  /** What every search of this entity begins with. */
  readonly preset?: PresetName | Preset
  /** Keeps vectors too, for `semantic()` and `hybrid()`: `true` for the default embedding, or its name, or more. */
  readonly embedding?: boolean | string | EntityEmbedding<T>
  readonly sql?: SqlOptions<T>
  /** How users' search strings, URL filters and JSON queries are read. */
  readonly query?: QueryOptions<T>
  /** This entity's driver, in place of Scout's. */
  readonly driver?: string
  /** In place of Scout's `fallbackDriver`. */
  readonly fallbackDriver?: string
  /** A row's address, for the hits of `searchAcross`. */
  readonly link?: (entity: T) => string | null | undefined
  /** Applied by name with `scope()`. */
  readonly scopes?: Readonly<Record<string, Scope<T, never[]>>>
  /** Applied to every search when it runs, unless `withoutScope()` names them. */
  readonly defaultScopes?: Readonly<Record<string, Scope<T>>>
}

const OPTION_NAMES = [
  'fields',
  'filterable',
  'sortable',
  'textOrder',
  'language',
  'languageField',
  'bm25',
  'synonyms',
  'stopWords',
  'analysis',
  'match',
  'boostBy',
  'preset',
  'typos',
  'types',
  'relations',
  'dependsOn',
  'embedding',
  'sql',
  'query',
  'driver',
  'fallbackDriver',
  'link',
  'scopes',
  'defaultScopes',
  'searchableAs',
  'toSearchableArray',
  'shouldBeSearchable',
  'searchIndexShouldBeUpdated',
  'searchScore',
] satisfies (keyof SearchableOptions<Row>)[]

const registered = processWide('entities', () => new Map<object, SearchableOptions<Row>>())

/**
 * Makes an entity searchable. Subclasses inherit it, and their own `@Searchable` overrides it option by option.
 *
 * ```ts
 * @Entity()
 * @Searchable({ fields: { title: 10, body: 1 }, filterable: ['status'] })
 * class Post {}
 * ```
 */
export function Searchable<T extends object>(
  options?: SearchableOptions<NoInfer<T>>,
): (target: EntityClass<T>) => void {
  return (target) => registerSearchable(target, options)
}

/** `@Searchable` without a decorator, for an `EntitySchema` or a class. Call it before `createScout`. */
export function registerSearchable<T extends object>(
  target: SearchableTarget<T>,
  options: SearchableOptions<NoInfer<T>> = {},
): void {
  checkOptionNames('@Searchable', options, OPTION_NAMES)
  guardDropDatabase()
  if (!registered.has(target)) keepFulltextIndex(target as SearchableTarget<object>)
  // The entity's type has done its work at the call. From here on, names are checked against metadata.
  registered.set(target, options as unknown as SearchableOptions<Row>)
}

export interface Registration {
  readonly options: SearchableOptions<Row>
  /** False if all of it is inherited. */
  readonly own: boolean
}

/** What was registered for an entity and its ancestors. */
export function registrationOf(dataSource: DataSource, metadata: EntityMetadata): Registration | undefined {
  const found: (SearchableOptions<Row> | undefined)[] = []
  // A DataSource that finds its entities by a glob does not tell which schemas it loaded.
  const listed: unknown[] = Object.values(dataSource.options.entities ?? [])
  const byGlob = listed.some((entity) => typeof entity === 'string')
  const schemas = [...listed, ...(byGlob ? registered.keys() : [])].filter(isSchema)
  const schema = schemas.find(({ options }) => (options.target ?? options.name) === metadata.target)
  const ofSchema = schema && registered.get(schema)
  if (ofSchema) found.push(ofSchema)
  for (let target: unknown = metadata.target; typeof target === 'function'; target = Object.getPrototypeOf(target)) {
    found.push(registered.get(target))
  }
  const chain = found.filter((options) => options !== undefined).reverse()
  if (chain.length === 0) return undefined
  const options: SearchableOptions<Row> = Object.assign({}, ...chain, {
    scopes: Object.assign({}, ...chain.map(({ scopes }) => scopes)),
    defaultScopes: Object.assign({}, ...chain.map(({ defaultScopes }) => defaultScopes)),
  })
  return { options, own: found[0] !== undefined }
}
