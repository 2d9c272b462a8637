import { checkOptionNames, processWide } from '@typeorm-scout/contract'
import type { DataSource, EntityMetadata, EntitySchema } from 'typeorm'
import { OPTION_NAMES, type Row, type SearchableOptions } from './options.js'
import { keepFulltextIndex } from './sql-options.js'

export type EntityClass<T> = abstract new (...args: never[]) => T

/** An entity's class or its `EntitySchema`. */
export type SearchableTarget<T> = EntityClass<T> | EntitySchema<T>

export type EntityOf<Target> =
  Target extends EntityClass<infer T extends object>
    ? T
    : Target extends EntitySchema<infer T extends object>
      ? T
      : never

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
  if (!registered.has(target)) keepFulltextIndex(target as SearchableTarget<object>)
  // The entity's type has done its work at the call. From here on, names are checked against metadata.
  registered.set(target, options as unknown as SearchableOptions<Row>)
}

export interface Registration {
  readonly options: SearchableOptions<Row>
  /** False if all of it is inherited. */
  readonly own: boolean
}

export function isSchema(target: unknown): target is EntitySchema {
  return typeof target === 'object' && target !== null && 'options' in target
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
