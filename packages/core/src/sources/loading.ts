import { invalidArgument, putAt } from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import type { SelectQueryBuilder } from 'typeorm'
import { circularEagerPaths } from './eager-circles.js'
import type { Loading, QueryCallback } from './source.js'

/** Adds what a search asks to have loaded. With `eager`, the entities come as `find` gives them. */
export function withLoading(
  builder: SelectQueryBuilder<Row>,
  { relations, callbacks, selection, withDeleted }: Loading,
  eager: boolean,
): SelectQueryBuilder<Row> {
  const metadata = builder.expressionMap.mainAlias?.metadata
  if (metadata && (relations.length > 0 || (eager && metadata.eagerRelations.length > 0))) {
    const circular = eager ? circularEagerPaths(metadata, relations) : undefined
    const paths = [...relations, ...(circular ?? [])].sort((a, b) => a.length - b.length)
    const wanted: Row = {}
    for (const path of paths) putAt(wanted, path.split('.'), {})
    builder.setFindOptions({
      relations: leavesTrue(wanted),
      loadEagerRelations: eager && !circular,
      relationLoadStrategy: 'join',
    })
  }
  for (const callback of callbacks) applyCallback(callback, builder)
  selection?.applyTo(builder)
  // After the joins, so that they still leave out soft-deleted related rows.
  return withDeleted ? builder.withDeleted() : builder
}

export function applyCallback(callback: QueryCallback, builder: SelectQueryBuilder<Row>): void {
  if (!(callback(builder) instanceof Promise)) return
  throw invalidArgument(
    'A query builder callback returned a promise. Await what it needs first, and pass a plain function.',
  )
}

function leavesTrue(tree: Row): Record<string, boolean> {
  const entries = Object.entries(tree).map(([name, child]) => [
    name,
    Object.keys(child as Row).length === 0 || leavesTrue(child as Row),
  ])
  return Object.fromEntries(entries)
}
