import { invalidArgument, show } from '@typeorm-scout/contract'
import { isSchema } from '@typeorm-scout/mapping'
import type { Drainer } from '@typeorm-scout/sync'
import type { EntityIndex } from '../indexes/entity-index.js'
import { indexesOf } from '../indexes/registered-entity.js'
import type { Registry } from './registry.js'

/** The keys in the arguments of `searchable` and `unsearchable`, for each stored index that has them. */
export function keysByDrainer(registry: Registry, args: readonly unknown[]): [Drainer, string[]][] {
  registry.checkOpen()
  const named = typeof args[0] === 'function' || (args.length > 1 && isSchema(args[0]))
  const keys = new Map<EntityIndex, string[]>()
  for (const item of [named ? args[1] : args[0]].flat()) {
    const type: unknown = named ? args[0] : typeof item === 'object' ? item?.constructor : undefined
    if (type === undefined || type === Object) {
      throw invalidArgument(`Cannot tell which entity ${show(item)} is. Name it first, as in searchable(Post, rows).`)
    }
    const { entity } = registry.source(type)
    // In single-table inheritance, a row is also in the index of each searchable ancestor.
    const ofAncestors = entity.engines.indexes.filter(({ model }) =>
      model.metadata.childEntityMetadatas.some((child) => child.target === entity.model.metadata.target),
    )
    for (const index of [...indexesOf(entity), ...ofAncestors]) {
      const list = keys.get(index) ?? []
      list.push(index.model.key.encode(item))
      keys.set(index, list)
    }
  }
  return [...keys].flatMap(([{ drainer }, list]) => (drainer ? [[drainer, list]] : []))
}
