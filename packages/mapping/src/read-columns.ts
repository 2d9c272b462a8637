import { choices } from '@typeorm-scout/contract'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { Column } from './columns.js'
import { type Relation, relationPath, resolvePath } from './paths.js'
import { invalidDefinition } from './schema.js'

/** The columns that documents are made of, by the path of the relation that has them. The entity's own are under ''. */
export type ReadColumns = ReadonlyMap<string, readonly Column[]>

interface Definition {
  readonly metadata: EntityMetadata
  readonly fields: readonly string[]
  readonly relations: readonly (readonly Relation[])[]
  /** Whether a hook or a computed field runs the application's code. */
  readonly runsCode: boolean
  readonly dependsOn: readonly string[] | undefined
}

/** Undefined where the application's code might read any column, and `dependsOn` does not say which. */
export function readColumnsOf({
  metadata,
  fields,
  relations,
  runsCode,
  dependsOn,
}: Definition): ReadColumns | undefined {
  const tables = [metadata, ...relations.flatMap((chain) => chain.at(-1)?.inverseEntityMetadata ?? [])]
  if (!dependsOn && (runsCode || tables.some(changesWhenLoaded))) return undefined
  const read = new Map<string, Column[]>()
  for (const name of [...fields, ...(dependsOn ?? [])]) {
    const path = resolvePath(metadata, name)
    const owner = path.relations.at(-1)?.inverseEntityMetadata ?? metadata
    const via = relationPath(path.relations)
    const inside = `${name.slice(via ? via.length + 1 : 0)}.`
    const all = path.column
      ? [path.column]
      : owner.columns.filter(({ propertyPath }) => propertyPath.startsWith(inside))
    const columns = all.filter((column) => !column.isVirtualProperty)
    if (columns.length === 0 && dependsOn?.includes(name)) {
      const known = owner.columns.map(({ propertyPath }) => (via ? `${via}.${propertyPath}` : propertyPath))
      throw invalidDefinition(
        metadata.name,
        `"${name}" in "dependsOn" is no column. ${choices(name, 'Columns', known)}`,
      )
    }
    // A @VirtualColumn is a query, which may read anything.
    if (columns.length < all.length && !dependsOn) return undefined
    read.set(via, [...(read.get(via) ?? []), ...columns])
  }
  return read
}

/** Whether loading a row runs code that can make one property out of others. */
function changesWhenLoaded(metadata: EntityMetadata): boolean {
  const members = [metadata, ...metadata.childEntityMetadatas]
  const classes = members.flatMap(({ target, allEmbeddeds }) => [target, ...allEmbeddeds.map(({ type }) => type)])
  const isOfClass = (listened: unknown): boolean =>
    typeof listened !== 'function' ||
    listened === Object ||
    classes.some((each) => each === listened || Object.prototype.isPrototypeOf.call(listened, each))
  const properties = members.flatMap(({ columns }) => columns.map(({ propertyName }) => propertyName))
  return (
    members.some(({ afterLoadListeners }) => afterLoadListeners.length > 0) ||
    dataSourceOf(metadata).subscribers.some((each) => each.afterLoad && isOfClass(each.listenTo?.())) ||
    classes.some((each) => typeof each === 'function' && properties.some((name) => name in each.prototype))
  )
}

/** TypeORM 1 renamed the property. */
function dataSourceOf(metadata: EntityMetadata): DataSource {
  return Reflect.get(metadata, 'dataSource') ?? Reflect.get(metadata, 'connection')
}
