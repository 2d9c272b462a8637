import { choices, InvalidQueryError, type TextFieldDefinition } from '@typeorm-scout/contract'
import {
  type Column,
  columnShape,
  isJson,
  isReferenced,
  keyColumn,
  kindOf,
  type Row,
  type SqlOptions,
  type Strategy,
} from '@typeorm-scout/mapping'
import { asText, type Hop, placeOf, type Statement, visible } from '@typeorm-scout/sql'
import type { DataSource, EntityMetadata } from 'typeorm'

export interface TextColumn {
  readonly column: Column
  readonly json: readonly string[] | undefined
  readonly weight: number
  readonly strategy: Strategy
}

/** The searched columns of the rows at the end of some hops. */
export interface LocalSource {
  readonly hops: readonly Hop[]
  readonly metadata: EntityMetadata
  readonly columns: TextColumn[]
}

/** Rows of another DataSource, whose key is in a column at the end of some hops. */
export interface RemoteSource extends Link {
  readonly dataSource: DataSource
  readonly fields: SearchedField[]
}

export interface Sources {
  readonly local: readonly LocalSource[]
  readonly remote: readonly RemoteSource[]
}

export interface SearchedField extends TextFieldDefinition {
  readonly strategy: Strategy
}

export interface Scope {
  readonly dataSource: DataSource
  /** The others in which a referenced entity may be. */
  readonly dataSources?: readonly DataSource[]
  readonly references?: SqlOptions<Row>['references']
}

interface Link {
  readonly hops: readonly Hop[]
  readonly id: Column
  readonly target: EntityMetadata
  /** The conditions that a row's id is one of the target's. */
  typed(s: Statement, alias: string): string[]
}

/** Groups fields by the rows that they are in, so that each table is visited once for a word. */
export function sourcesOf(scope: Scope, root: EntityMetadata, fields: readonly SearchedField[]): Sources {
  const local = new Map<string, LocalSource>()
  const remote = new Map<string, RemoteSource>()
  const add = (field: SearchedField, from: EntityMetadata, path: string, before: readonly Hop[]): void => {
    const fail = (problem: string): never => {
      throw new InvalidQueryError('UNKNOWN_FIELD', `Cannot search ${root.name} in "${field.name}": ${problem}`)
    }
    if (isReferenced(path)) {
      const [, name = '', type = '', rest = ''] = path.match(/^([^:]+):([^.]+)\.(.+)$/s) ?? []
      const { dataSource, ...link } = linkOf(scope, from, name, type, fail)
      const hops = [...before, ...link.hops]
      if (dataSource === scope.dataSource) {
        add(field, link.target, rest, [...hops, referenceHop(`${name}:${type}`, link)])
        return
      }
      const key = [...before.map((hop) => hop.name), name, type].join()
      const source = remote.get(key) ?? { ...link, hops, dataSource, fields: [] }
      source.fields.push({ ...field, name: rest })
      remote.set(key, source)
      // Throws now for a wrong name.
      sourcesOf({ dataSource }, link.target, source.fields)
      return
    }
    const known = from.columns.map(({ propertyPath }) => propertyPath)
    const place = placeOf(from, path) ?? fail(`it is no column. ${choices(path, 'Columns', known)}`)
    const hops = [...before, ...place.hops]
    const key = hops.map((hop) => hop.name).join()
    const source = local.get(key) ?? { hops, metadata: place.metadata, columns: [] }
    for (const column of place.columns) {
      if (!place.json && isJson(column))
        fail('SQL cannot tell the texts of a JSON column from its keys. Name a path inside it.')
      source.columns.push({ column, json: place.json, weight: field.weight, strategy: field.strategy })
    }
    local.set(key, source)
  }
  for (const field of fields) add(field, root, field.name, [])
  return { local: [...local.values()], remote: [...remote.values()] }
}

function linkOf(
  scope: Scope,
  from: EntityMetadata,
  name: string,
  type: string,
  fail: (problem: string) => never,
): Link & { dataSource: DataSource } {
  const given = scope.references && Object.hasOwn(scope.references, name) ? scope.references[name] : undefined
  const columnAt = (path: string | undefined, suffix: string): ReturnType<typeof placeOf> =>
    path === undefined
      ? (placeOf(from, `${name}${suffix}`) ?? placeOf(from, `${name}_${suffix.toLowerCase()}`))
      : placeOf(from, path)
  const [id, kind] = [columnAt(given?.id, 'Id'), columnAt(given?.type, 'Type')]
  const [idColumn, typeColumn] = [id?.columns[0], kind?.columns[0]]
  if (!id || !idColumn)
    return fail(
      `${from.name} has no column "${given?.id ?? `${name}Id`}". Name the right one in sql.references.${name}.id.`,
    )
  if (given?.type !== undefined && !typeColumn)
    fail(`${from.name} has no column "${given.type}". Correct sql.references.${name}.type.`)

  const entity = given?.entities && Object.hasOwn(given.entities, type) ? given.entities[type]?.() : undefined
  const isNamed = (metadata: EntityMetadata): boolean =>
    !metadata.isJunction &&
    [metadata.name, metadata.tableName].some((each) => each.toLowerCase() === type.toLowerCase())
  for (const dataSource of new Set([scope.dataSource, ...(scope.dataSources ?? [])])) {
    const target = entity
      ? dataSource.hasMetadata(entity) && dataSource.getMetadata(entity)
      : dataSource.entityMetadatas.find(isNamed)
    if (!target) continue
    if (target.primaryColumns.length !== 1)
      fail(`one id cannot name a row of ${target.name}, whose key has several parts. Use a relation.`)
    const typed = (s: Statement, alias: string): string[] =>
      typeColumn ? [`LOWER(${s.dialect.text(s.column(alias, typeColumn))}) = ${s.text(type.toLowerCase())}`] : []
    return { dataSource, target, hops: id.hops, id: idColumn, typed }
  }
  return fail(
    `there is no entity for "${type}". Name it in sql.references.${name}.entities. If it is in another DataSource, give that to createScout too, and use scout.search().`,
  )
}

function referenceHop(name: string, { id, target, typed }: Link): Hop {
  const key = target.primaryColumns[0] as Column
  return {
    name,
    toMany: false,
    join(s, parent) {
      const alias = s.alias()
      const [own, theirs] = [s.column(parent, id), s.column(alias, key)]
      // One column for the ids of several entities is often text.
      const isAlike = columnShape(id)?.type !== 'text' ? columnShape(key)?.type !== 'text' : kindOf(id) === kindOf(key)
      const equal = isAlike
        ? `${own} = ${theirs}`
        : `${s.dialect.text(own)} = ${asText(s.dialect.name, keyColumn(key), theirs)}`
      return {
        alias,
        from: [`${s.table(target)} ${alias}`],
        where: [...typed(s, parent), equal, ...visible(s, target, alias)],
      }
    },
  }
}
