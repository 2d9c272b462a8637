import { sortedField, UnsupportedError } from '@typeorm-scout/contract'
import { embeddedIn, NEVER, narrow } from '@typeorm-scout/sql'
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import { criterionSql, sqlField } from './criteria-sql.js'
import type { Reading } from './reading.js'
import type { Vocabulary } from './vocabulary.js'

/** Adds a user's query to a TypeORM query, all of it as SQL. */
export function applyReading<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  root: Vocabulary,
  { criterion, keywords }: Reading,
): SelectQueryBuilder<T> {
  const { s, root: alias } = embeddedIn(query)
  const condition = criterionSql(s, alias, root, criterion)
  const orders = keywords.sort.flatMap((sort) => {
    if (sort.by === 'score')
      throw new UnsupportedError('A TypeORM query has no relevance to sort by. Use scout.search().')
    if (sortedField(root.schema.index, sort.field) !== sort.field)
      throw new UnsupportedError(
        `SQL cannot sort "${sort.field}" in natural order. Use scout.search().toQueryBuilder().`,
      )
    const field = sqlField(root, sort.field)
    const { order } = field.value(s, alias)
    const nullsLast = field.nullable ? [[`CASE WHEN ${order} IS NULL THEN 1 ELSE 0 END`, 'ASC'] as const] : []
    return [...nullsLast, [order, sort.direction === 'asc' ? 'ASC' : 'DESC'] as const]
  })
  keywords.selection?.applyTo(query)
  for (const [order, direction] of orders) {
    // TypeORM can page a joined query only by something selected.
    const name = s.alias()
    query.addSelect(`(${order})`, name).addOrderBy(name, direction)
  }
  const { take, limit, skip, offset } = query.expressionMap
  const most = Math.min(take ?? limit ?? Number.POSITIVE_INFINITY, keywords.limit ?? Number.POSITIVE_INFINITY)
  if (keywords.limit !== undefined || keywords.offset !== undefined || keywords.selection) {
    query
      .limit()
      .offset()
      .take(Number.isFinite(most) ? most : undefined)
    // MySQL takes no offset without a limit.
    const start = (skip ?? offset ?? 0) + (keywords.offset ?? 0)
    if (start > 0) query.skip(start).take(Math.min(most, Number.MAX_SAFE_INTEGER))
  }
  // Older releases of TypeORM read take(0) as no limit.
  return narrow(query, s, most === 0 ? NEVER : condition)
}
