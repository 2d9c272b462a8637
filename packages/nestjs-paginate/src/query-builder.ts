import type { FindOptionsWhere, ObjectLiteral, SelectQueryBuilder } from 'typeorm'

/** Makes the query's present order the tie-break of each sort that is added later. */
export function keepOrderLast<T extends ObjectLiteral>(builder: SelectQueryBuilder<T>): void {
  const last = { ...builder.expressionMap.orderBys }
  const add = builder.addOrderBy.bind(builder)
  builder.addOrderBy = (...args) => {
    const added = Object.entries(add(...args).expressionMap.orderBys).filter(([sort]) => !(sort in last))
    return builder.orderBy({ ...Object.fromEntries(added), ...last })
  }
}

/** Adds find conditions. They go in a subquery, whose joins cannot clash with the query's, nor thin out the relations it loads. */
export function narrow<T extends ObjectLiteral>(
  builder: SelectQueryBuilder<T>,
  where: FindOptionsWhere<T> | FindOptionsWhere<T>[],
): void {
  const metadata = builder.expressionMap.mainAlias?.metadata
  if (!metadata) return
  const alias = 'scout_where'
  const inner = builder.subQuery().from(metadata.target, alias).setFindOptions({ where, loadEagerRelations: false })
  for (const { databaseName } of metadata.primaryColumns) {
    const column = (table: string): string => `${builder.escape(table)}.${builder.escape(databaseName)}`
    inner.andWhere(`${column(alias)} = ${column(builder.alias)}`)
  }
  builder.andWhere(`EXISTS ${inner.select('1').withDeleted().getQuery()}`)
}
