import { type Relation, relationPath, resolveRelations } from '@typeorm-scout/mapping'
import type { EntityMetadata } from 'typeorm'

/**
 * The paths of the eager relations of an entity and of some of its relations, if any of them lead in a circle. TypeORM would
 * join those without end. They stop where its `query` strategy does: before a table that the path has already left.
 */
export function circularEagerPaths(metadata: EntityMetadata, asked: readonly string[]): string[] | undefined {
  const starts = [[], ...asked.flatMap((path) => beginningsOf(resolveRelations(metadata, path)))]
  const ownerOf = (chain: readonly Relation[]): EntityMetadata => chain.at(-1)?.inverseEntityMetadata ?? metadata
  if (!starts.some((chain) => reachesCircle(ownerOf(chain), []))) return undefined

  const below = (chain: readonly Relation[]): string[] =>
    ownerOf(chain).eagerRelations.flatMap((relation) => {
      const { tablePath } = relation.inverseEntityMetadata
      if (chain.some(({ isEager, entityMetadata }) => isEager && entityMetadata.tablePath === tablePath)) return []
      return [relationPath([...chain, relation]), ...below([...chain, relation])]
    })
  return starts.flatMap(below)
}

function beginningsOf(chain: readonly Relation[]): Relation[][] {
  return chain.map((_, last) => chain.slice(0, last + 1))
}

function reachesCircle(metadata: EntityMetadata, above: readonly EntityMetadata[]): boolean {
  return (
    above.includes(metadata) ||
    metadata.eagerRelations.some(({ inverseEntityMetadata }) =>
      reachesCircle(inverseEntityMetadata, [...above, metadata]),
    )
  )
}
