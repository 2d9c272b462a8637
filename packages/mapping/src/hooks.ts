import type { EntityMetadata } from 'typeorm'
import type { Row } from './entity-class.js'
import type { MappingOptions } from './options.js'

type HookName = 'toSearchableArray' | 'shouldBeSearchable' | 'searchIndexShouldBeUpdated'
type Hook = (entity: Row) => unknown

/** Each hook that an entity has, as an option or as a method. */
export type Hooks = Readonly<Record<HookName, Hook | undefined>>

function hasMethod(metadata: EntityMetadata, name: string): boolean {
  return typeof metadata.target === 'function' && typeof metadata.target.prototype[name] === 'function'
}

export function hooksOf(metadata: EntityMetadata, options: MappingOptions<Row>): Hooks {
  // In single-table inheritance, a method may be on some of the subclasses only.
  const hook = (name: HookName, without: Hook): Hook | undefined => {
    if (options[name]) return options[name]
    if (![metadata, ...metadata.childEntityMetadatas].some((member) => hasMethod(member, name))) return undefined
    return (entity) => (typeof entity[name] === 'function' ? entity[name]() : without(entity))
  }
  return {
    toSearchableArray: hook('toSearchableArray', (entity) => entity),
    shouldBeSearchable: hook('shouldBeSearchable', () => true),
    searchIndexShouldBeUpdated: hook('searchIndexShouldBeUpdated', () => true),
  }
}

/** The `searchScore` option, or the method of that name. */
export function scoreHookOf(
  metadata: EntityMetadata,
  options: MappingOptions<Row>,
): MappingOptions<Row>['searchScore'] {
  if (options.searchScore) return options.searchScore
  if (![metadata, ...metadata.childEntityMetadatas].some((member) => hasMethod(member, 'searchScore'))) return undefined
  return (entity, score) => (typeof entity.searchScore === 'function' ? entity.searchScore(score) : score)
}

/** The index's name before the prefix: the option, a static or instance `searchableAs()`, or the table's name. */
export function indexNameOf(metadata: EntityMetadata, options: MappingOptions<Row>): unknown {
  if (options.searchableAs !== undefined) return options.searchableAs
  const holder: unknown = hasMethod(metadata, 'searchableAs') ? metadata.create() : metadata.target
  const method: unknown = typeof holder === 'string' ? undefined : Reflect.get(Object(holder), 'searchableAs')
  if (typeof method === 'function') return method.call(holder)
  const child = metadata.tableType === 'entity-child' ? metadata.discriminatorValue : undefined
  return [metadata.schema, metadata.tableName, child]
    .filter((part) => part !== undefined && part !== '')
    .join('_')
    .replace(/[^\p{L}\p{N}_-]/gu, '_')
}
