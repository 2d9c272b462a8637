import type { Row } from '@typeorm-scout/mapping'
import type { EntityMetadata, SelectQueryBuilder } from 'typeorm'

type Query = SelectQueryBuilder<Row>['expressionMap']
export type Join = Query['joinAttributes'][number]

export interface Table {
  readonly name: string
  readonly metadata: EntityMetadata
}

/** One statement's share of a query with to-many joins. */
export interface Branch {
  /** The branch whose rows this one's belong to. The trunk, which has the entity's own columns, has none. */
  readonly parent: Branch | undefined
  /** The joins whose columns it reads: a to-many relation and the to-one relations behind it. */
  readonly own: Join[]
  /** The other joins that its statement needs. */
  readonly through: readonly Join[]
  /** The tables from the entity's to the one that its relation starts at. */
  readonly path: readonly Table[]
}

function isToMany({ relation }: Join): boolean {
  return Boolean(relation?.isOneToMany || relation?.isManyToMany)
}

/** The joins that lead to one, nearest last. */
function ancestorsOf(join: Join, joins: readonly Join[]): Join[] {
  const parent = joins.find(({ alias }) => alias.name === join.parentAlias)
  return parent ? [...ancestorsOf(parent, joins), parent] : []
}

/** Whether two to-many joins lie side by side, so that one statement would give every pair of their rows. */
export function multipliesRows({ joinAttributes: joins }: Query): boolean {
  const lists = joins.filter(isToMany)
  return lists.some((join, i) => i > 0 && !ancestorsOf(join, joins).includes(lists[i - 1] as Join))
}

/** Whether a selection is a join's table, or one of its columns. */
export function selects({ alias: { name } }: Join, selection: string): boolean {
  return selection === name || selection.startsWith(`${name}.`)
}

/** The trunk, and a branch for each to-many join that can be read apart. Parents come first. */
export function branchesOf(query: Query): Branch[] {
  const { joinAttributes: joins, mainAlias } = query
  const fixed = joins.some(isToMany) ? fixedJoins(query) : joins
  const trunk: Branch = { parent: undefined, own: [], through: [], path: [] }
  const branches = [trunk]
  for (const join of joins) {
    const ancestors = ancestorsOf(join, joins)
    const parent = branches.find(({ own }) => own.includes(ancestors.at(-1) as Join)) ?? trunk
    if (!mainAlias || !isToMany(join) || fixed.includes(join)) parent.own.push(join)
    else {
      const path = [mainAlias, ...ancestors.map(({ alias }) => alias)]
      branches.push({ parent, own: [join], through: [...fixed, ...ancestors], path })
    }
  }
  return branches
}

/** The joins that decide which rows a query gives, or that the rest of it may refer to. Every statement keeps them. */
function fixedJoins(query: Query): readonly Join[] {
  const { joinAttributes: joins, limit, offset, take, skip } = query
  const counts = [limit, offset, take, skip].some((count) => count !== undefined)
  const groups = [query.groupBys, query.havings, query.selectDistinctOn].some(({ length }) => length > 0)
  if (counts || groups || query.aliases.filter(({ type }) => type === 'from').length > 1) return joins

  const isPlain = ({ selection, aliasName }: Query['selects'][number]): boolean =>
    !aliasName && /^[\p{L}\p{N}_$.]+$/u.test(selection)
  const clauses = namesIn([query.wheres, Object.keys(query.orderBys), query.lockTables])
  const computed = namesIn(query.selects.filter((each) => !isPlain(each)).map(({ selection }) => selection))
  const conditions = joins.map(({ condition }) => namesIn(condition))
  const isNamed = (join: Join): boolean => {
    const tables = [join.alias.name, ...(join.relation?.isManyToMany ? [join.junctionAlias] : [])]
    const words = [...tables, ...(join.metadata?.columns.map(({ databaseName }) => databaseName) ?? [])]
    const elsewhere = conditions.filter(
      (_, i) => joins[i] !== join && !ancestorsOf(joins[i] as Join, joins).includes(join),
    )
    return (
      // An order may name a selected column by its alias, which starts with the table's.
      Object.keys(query.orderBys).some((order) => order.replace(/["`]/g, '').startsWith(`${join.alias.name}_`)) ||
      [clauses, computed, ...elsewhere].some((names) => words.some((word) => names.has(word.toLowerCase())))
    )
  }
  const needed = joins.filter((join) => join.direction !== 'LEFT' || !join.relation || isNamed(join))
  return needed.flatMap((join) => [...ancestorsOf(join, joins), join])
}

/** The names in some SQL that may be a table's alias, or a column without one. */
function namesIn(sql: unknown): Set<string> {
  const names = new Set<string>()
  const visit = (part: unknown): void => {
    if (typeof part === 'string') {
      const unquoted = part.toLowerCase().replace(/["`]/g, '')
      for (const [name] of unquoted.matchAll(/(?<![\p{L}\p{N}_$.:])[\p{L}_][\p{L}\p{N}_$]*/gu)) names.add(name)
    } else if (typeof part === 'object' && part !== null) {
      // These two hold TypeORM's own words for a condition, such as "simple" and "brackets".
      for (const [key, value] of Object.entries(part)) if (key !== 'type' && key !== 'operator') visit(value)
    }
  }
  visit(sql)
  return names
}

/** A copy of a query with only the joins that a branch needs. */
export function withJoinsOf(builder: SelectQueryBuilder<Row>, { own, through }: Branch): SelectQueryBuilder<Row> {
  const copy = builder.clone()
  const kept = new Set([...own, ...through].map(({ alias }) => alias.name))
  const { expressionMap } = copy
  expressionMap.joinAttributes = expressionMap.joinAttributes.filter(({ alias }) => kept.has(alias.name))
  return copy
}
