import { InvalidQueryError, show } from '@typeorm-scout/contract'
import { and, type Filter, or } from '@typeorm-scout/query'
import type { EntityMetadata, FindOptionsWhere } from 'typeorm'
import { FieldConditions } from './conditions.js'
import { findFilterOf, isFindOperator } from './find-operators.js'
import { isToMany, relationPath, resolvePath } from './paths.js'
import type { Schema } from './schema.js'

/** What TypeORM's `find` takes as `where`. A function is none, though it has a `name` as many entities do. */
export type FindConditions<T> =
  | (FindOptionsWhere<T> & object & { readonly [Symbol.hasInstance]?: never })
  | readonly FindOptionsWhere<T>[]

/** An entity, or an array of objects, which has no metadata. */
interface Subject {
  readonly schema: Schema
  readonly metadata?: EntityMetadata
}

interface Part {
  readonly filter: Filter
  /** The to-many relations that it looks into. */
  readonly lists: readonly string[]
}

/** The filter for find conditions. Undefined if they have no condition. */
export function findConditionsOf(subject: Subject, conditions: object): Filter | undefined {
  return partOf(subject, '', conditions)?.filter
}

function partOf(subject: Subject, path: string, value: unknown): Part | undefined {
  if (path !== '' && !isNested(subject.schema, path, value)) return leafOf(subject, path, value)
  if (Array.isArray(value)) {
    const parts = value.flatMap((each) => partOf(subject, path, each) ?? [])
    return parts.length > 0 || value.length === 0 ? joined(or, parts) : undefined
  }
  if (!isConditions(value)) {
    throw new InvalidQueryError(
      'INVALID_VALUE',
      `Cannot filter ${subject.schema.index.entity} by ${isFindOperator(value) ? 'an operator alone' : show(value)}. Give an object of conditions, as in { views: MoreThan(5) }, or a list of them.`,
    )
  }
  const parts = Object.entries(value).flatMap(
    ([name, each]) => partOf(subject, path ? `${path}.${name}` : name, each) ?? [],
  )
  const lists = parts.flatMap((part) => part.lists)
  const shared = lists.find((list, place) => lists.indexOf(list) < place)
  if (shared === undefined) return parts.length > 0 ? joined(and, parts) : undefined
  throw new InvalidQueryError(
    'INVALID_VALUE',
    `Cannot filter ${subject.schema.index.entity} by several conditions on "${shared}" at once: the index cannot tell whether one of its rows ` +
      'meets them all. If different rows may, call where() for each. Otherwise use whereSearchable((qb) => qb.setFindOptions({ where })).',
  )
}

/** A promise or a Map has no properties, and must not pass for an empty condition. */
function isConditions(value: unknown): value is object {
  if (typeof value !== 'object' || value === null || isFindOperator(value)) return false
  return Object.prototype.toString.call(value) === '[object Object]'
}

function joined(combine: typeof and, parts: readonly Part[]): Part {
  return {
    filter: combine(parts.map(({ filter }) => filter)),
    lists: [...new Set(parts.flatMap(({ lists }) => lists))],
  }
}

/** Whether a value holds conditions on the fields below a path. An object may also be a value, for a transformer. */
function isNested(schema: Schema, path: string, value: unknown): boolean {
  if (typeof value !== 'object' || value === null || value instanceof Date || ArrayBuffer.isView(value)) return false
  if (isFindOperator(value)) return false
  return !schema.values.has(path) || [...schema.values.keys()].some((name) => name.startsWith(`${path}.`))
}

function leafOf(subject: Subject, path: string, value: unknown): Part {
  const { schema, metadata } = subject
  const name = schema.values.get(path)?.filterable ? path : (foreignKeyOf(subject, path) ?? path)
  const isList = schema.values.get(name)?.list ?? false
  const filter = findFilterOf(new FieldConditions(schema, name), isList, value)
  const relations = metadata ? resolvePath(metadata, name).relations : []
  const first = relations.findIndex(isToMany)
  if (first >= 0) return { filter, lists: [relationPath(relations.slice(0, first + 1))] }
  return { filter, lists: !metadata && isList && name.includes('.') ? [name.slice(0, name.lastIndexOf('.'))] : [] }
}

/** `author` and `author.id` both mean the foreign key, which is filterable as `author.id` or as `authorId`. */
function foreignKeyOf({ schema, metadata }: Subject, path: string): string | undefined {
  const names = (metadata?.relations ?? []).flatMap(({ propertyPath, joinColumns, isWithJoinColumn }) => {
    const [column, ...others] = isWithJoinColumn ? joinColumns : []
    const key = `${propertyPath}.${column?.referencedColumn?.propertyPath}`
    return column && others.length === 0 && [propertyPath, key].includes(path) ? [key, column.propertyPath] : []
  })
  return names.find((name) => schema.values.get(name)?.filterable)
}
