import type { Row } from '@typeorm-scout/mapping'
import { type QueryRunner, SelectQueryBuilder } from 'typeorm'
import { type Branch, branchesOf, selects, type Table, withJoinsOf } from './join-plan.js'

/**
 * Reads each to-many relation with a statement of its own, and hands TypeORM the rows as if one statement had given them.
 * So TypeORM still makes the entities in one go, and `@AfterLoad` runs once, with every relation in place.
 */
class BranchedQuery extends SelectQueryBuilder<Row> {
  protected override async loadRawResults(runner: QueryRunner): Promise<Row[]> {
    const branches = branchesOf(this.expressionMap)
    if (branches.length === 1) return super.loadRawResults(runner)
    const read = new Map<Branch, Row[]>()
    for (const branch of branches) {
      const isEmpty = branch.parent && read.get(branch.parent)?.length === 0
      read.set(branch, isEmpty ? [] : await super.loadRawResults.call(statementOf(this, branch, branches), runner))
    }
    return joined(read)
  }
}

/** The same query, whose entities cost the sum of their related rows and not the product. */
export function branched(builder: SelectQueryBuilder<Row>): SelectQueryBuilder<Row> {
  // The constructor alone would drop the find options.
  return Object.assign(new BranchedQuery(builder), builder)
}

/** The key columns of some tables, under names that are the same in every statement. */
function placeColumns(
  path: readonly Table[],
  tables: readonly Table[],
): { table: string; column: string; as: string }[] {
  return path.flatMap((table) =>
    table.metadata.primaryColumns.map(({ databaseName }, i) => ({
      table: table.name,
      column: databaseName,
      as: `scout_place_${tables.indexOf(table)}_${i}`,
    })),
  )
}

function statementOf(
  whole: SelectQueryBuilder<Row>,
  branch: Branch,
  branches: readonly Branch[],
): SelectQueryBuilder<Row> {
  const statement = withJoinsOf(whole, branch)
  const query = statement.expressionMap
  const { joinAttributes: joins, queryEntity, cacheId } = whole.expressionMap
  query.queryEntity = queryEntity
  query.selects = query.selects.filter(({ selection, aliasName }) => {
    const join = joins.find((each) => selects(each, selection))
    return join && !aliasName ? branch.own.includes(join) : !branch.parent || aliasName
  })
  if (branch.parent) {
    statement.orderBy({}).distinct(false)
    if (cacheId) query.cacheId = `${cacheId}-${branches.indexOf(branch)}`
  }
  const paths = branches.flatMap((each) => (each === branch || each.parent === branch ? each.path : []))
  for (const { table, column, as } of placeColumns([...new Set(paths)], tablesOf(branches)))
    statement.addSelect(`${statement.escape(table)}.${statement.escape(column)}`, as)
  return statement
}

function tablesOf(branches: Iterable<Branch>): Table[] {
  return [...branches].flatMap(({ path }) => path)
}

/** Completes each row with the columns of the row that it belongs to, and with null for the other branches. */
function joined(read: ReadonlyMap<Branch, readonly Row[]>): Row[] {
  const names = [...read.values()].flatMap(([first]) => Object.keys(first ?? {}))
  const blank = Object.fromEntries(names.map((name) => [name, null]))
  const tables = tablesOf(read.keys())
  const complete = new Map<Branch, Row[]>()
  for (const [branch, rows] of read) {
    const columns = placeColumns(branch.path, tables)
    const placeOf = (row: Row): string =>
      JSON.stringify(columns.map(({ as }) => (typeof row[as] === 'bigint' ? String(row[as]) : row[as])))
    const above = (branch.parent && complete.get(branch.parent)) ?? [blank]
    const parents = new Map(above.map((row) => [placeOf(row), row]))
    complete.set(
      branch,
      rows.flatMap((row) => {
        // A parent that was inserted between two statements is left out, as it would be by one.
        const parent = parents.get(placeOf(row))
        return parent ? [{ ...parent, ...row }] : []
      }),
    )
  }
  return [...complete.values()].flat()
}
