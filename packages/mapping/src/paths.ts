import { choices, InvalidQueryError } from '@typeorm-scout/contract'
import type { EntityMetadata } from 'typeorm'
import { type Column, isJson } from './columns.js'

export type Relation = EntityMetadata['relations'][number]

/** Where a dotted name leads in an entity's metadata. */
export interface ResolvedPath {
  readonly relations: readonly Relation[]
  /** Unset if the path ends at an embedded object, or at something that TypeORM does not map. */
  readonly column: Column | undefined
  /** The path goes on into a JSON column. */
  readonly insideJson: boolean
  readonly embedded: boolean
  /** The properties to follow on a loaded entity. */
  readonly steps: readonly string[]
}

export function resolvePath(metadata: EntityMetadata, path: string, via: readonly Relation[] = []): ResolvedPath {
  // A join column without a property of its own is only selected for the entity being indexed.
  const column = metadata.columns.find((c) => c.propertyPath === path && (!c.isVirtual || via.length === 0))
  const relation = metadata.relations.find((r) => path.startsWith(`${r.propertyPath}.`))
  if (!column && relation) {
    return resolvePath(relation.inverseEntityMetadata, path.slice(relation.propertyPath.length + 1), [...via, relation])
  }
  const json = metadata.columns.find((c) => isJson(c) && path.startsWith(`${c.propertyPath}.`))
  return {
    relations: via,
    column: column ?? json,
    insideJson: !column && json !== undefined,
    embedded: metadata.allEmbeddeds.some((embedded) => embedded.propertyPath === path),
    steps: [...via.flatMap(loadedSteps), ...path.split('.')],
  }
}

/** TypeORM keeps a joined lazy relation beside its promise. */
function loadedSteps(relation: Relation): string[] {
  const steps = relation.propertyPath.split('.')
  return relation.isLazy ? steps.with(-1, `__${relation.propertyName}__`) : steps
}

export function isToMany(relation: Relation): boolean {
  return relation.isOneToMany || relation.isManyToMany
}

export function relationPath(chain: readonly Relation[]): string {
  return chain.map((relation) => relation.propertyPath).join('.')
}

/** TypeORM accepts a relation of which neither side holds the link, and fails only when it is joined. */
export function checkJoinable(relation: Relation): void {
  if (!(relation.isManyToMany || relation.isOneToOne) || relation.isOwning || relation.inverseRelation?.isOwning) return
  const [kind, holder, decorator, option] = relation.isManyToMany
    ? ['many-to-many', 'join table', '@JoinTable()', 'joinTable']
    : ['one-to-one', 'join column', '@JoinColumn()', 'joinColumn']
  throw new InvalidQueryError(
    'UNKNOWN_RELATION',
    `The ${kind} relation ${relation.entityMetadata.name}.${relation.propertyPath} has no ${holder}. ` +
      `Put ${decorator} on one of its sides ("${option}: true" in an EntitySchema). If the other side has it, name that side in this one.`,
  )
}

/** The relations that `author.company` goes through. */
export function resolveRelations(metadata: EntityMetadata, path: string): Relation[] {
  const relation = metadata.relations.find((r) => path === r.propertyPath || path.startsWith(`${r.propertyPath}.`))
  if (!relation) {
    const known = metadata.relations.map((r) => r.propertyPath)
    throw new InvalidQueryError(
      'UNKNOWN_RELATION',
      `${metadata.name} has no relation "${path}". ${choices(path.split('.')[0], 'Relations', known)}`,
    )
  }
  checkJoinable(relation)
  const rest = path.slice(relation.propertyPath.length + 1)
  return rest ? [relation, ...resolveRelations(relation.inverseEntityMetadata, rest)] : [relation]
}

/** The chains and all their beginnings, each once, parents first. */
export function withPrefixes(chains: readonly (readonly Relation[])[]): (readonly Relation[])[] {
  const prefixes = chains.flatMap((chain) => chain.map((_, i) => chain.slice(0, i + 1)))
  return [...new Map(prefixes.map((chain) => [relationPath(chain), chain])).values()]
}

/** The relations that `find` would load without being asked. */
export function eagerChains(metadata: EntityMetadata, via: readonly Relation[] = []): Relation[][] {
  return metadata.eagerRelations
    .filter((relation) => !via.includes(relation))
    .flatMap((relation) => [[...via, relation], ...eagerChains(relation.inverseEntityMetadata, [...via, relation])])
}
