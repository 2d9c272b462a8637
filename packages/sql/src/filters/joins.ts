import { type Column, checkJoinable, isToMany, type Relation } from '@typeorm-scout/mapping'
import type { EntityMetadata } from 'typeorm'
import { allOf } from '../dialects/conditions.js'
import type { Statement } from './statement.js'

/** Tables beside a row's own, the conditions that tie them to it, and the alias of the last. */
export interface Joined {
  readonly from: readonly string[]
  readonly where: readonly string[]
  readonly alias: string
}

/** One step from a row to others. */
export interface Hop {
  /** The same for hops that lead to the same rows. */
  readonly name: string
  readonly toMany: boolean
  join(s: Statement, parent: string): Joined
}

/** In a shared table, the rows of a subclass. */
export function ofClass(s: Statement, metadata: EntityMetadata, alias: string): string[] {
  const column = metadata.discriminatorColumn
  if (!column || !metadata.parentEntityMetadata) return []
  const values = [metadata, ...metadata.childEntityMetadatas].map(({ discriminatorValue }) =>
    s.bind(discriminatorValue),
  )
  return [`${s.column(alias, column)} IN (${values.join(', ')})`]
}

/** The related rows that TypeORM would load. */
export function visible(s: Statement, metadata: EntityMetadata, alias: string): string[] {
  const deleted = metadata.deleteDateColumn
  return [...ofClass(s, metadata, alias), ...(deleted ? [`${s.column(alias, deleted)} IS NULL`] : [])]
}

export function relationHop(relation: Relation): Hop {
  checkJoinable(relation)
  const target = relation.inverseEntityMetadata
  const owner = relation.isOwning ? relation : (relation.inverseRelation ?? relation)
  return {
    name: relation.propertyPath,
    toMany: isToMany(relation),
    join(s, parent) {
      const alias = s.alias()
      const [owning, owned] = relation.isOwning ? [parent, alias] : [alias, parent]
      const links = (holder: string, columns: readonly Column[], referenced: string): string[] =>
        columns.map(
          (column) => `${s.column(holder, column)} = ${s.column(referenced, column.referencedColumn ?? column)}`,
        )
      const junction = owner.junctionEntityMetadata
      const between = s.alias()
      const ties = junction
        ? [...links(between, owner.joinColumns, owning), ...links(between, owner.inverseJoinColumns, owned)]
        : links(owning, owner.joinColumns, owned)
      return {
        alias,
        from: [...(junction ? [`${s.table(junction)} ${between}`] : []), `${s.table(target)} ${alias}`],
        where: [...ties, ...visible(s, target, alias)],
      }
    },
  }
}

export function follow(s: Statement, hops: readonly Hop[], root: string): Joined {
  return hops.reduce<Joined>(
    ({ from, where, alias }, hop) => {
      const next = hop.join(s, alias)
      return { from: [...from, ...next.from], where: [...where, ...next.where], alias: next.alias }
    },
    { from: [], where: [], alias: root },
  )
}

/** A subquery, and not a join, so that a row with many related ones is still one row. */
export function exists({ from, where }: Omit<Joined, 'alias'>, condition: string): string {
  const all = allOf([...where, condition])
  if (from.length === 0) return all
  const rows = `FROM ${from.join(', ')} WHERE ${all}`
  // MySQL 8.0 may turn EXISTS into a join in which JSON_TABLE no longer sees the outer row, and then nothing matches.
  return from.some((table) => table.startsWith('JSON_TABLE('))
    ? `(SELECT COUNT(*) ${rows}) > 0`
    : `EXISTS (SELECT 1 ${rows})`
}

export function subquery({ from, where }: Omit<Joined, 'alias'>, value: string): string {
  return `(SELECT ${value} FROM ${from.join(', ')} WHERE ${allOf(where)})`
}
