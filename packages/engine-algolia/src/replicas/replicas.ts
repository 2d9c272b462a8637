// An index has one order, so each further order is a copy of it.

import { choices, type IndexDefinition, invalidOption, type SearchRequest, sortedField } from '@typeorm-scout/contract'
import { forEntity, plainName, withoutTieBreak } from '@typeorm-scout/server-kit'
import type { IndexSettings } from 'algoliasearch'
import { criteria, type Layout } from '../schema.js'

interface Replica {
  readonly field: string
  readonly direction: 'asc' | 'desc'
}

/** By the name of the entity. */
export type ReplicaOrders = Readonly<Record<string, readonly string[]>>

export function replicaSettings(
  index: IndexDefinition,
  primary: IndexSettings,
  { field, direction }: Replica,
): IndexSettings {
  const customRanking = criteria(index, index.keyFields, 'asc')
  return { ...primary, ranking: [...criteria(index, [field], direction), 'custom', 'geo'], customRanking }
}

export function replicaName({ name }: IndexDefinition, { field, direction }: Replica): string {
  return `${plainName(name)}--${plainName(field)}-${direction}`
}

/** Searches without an order go by the key's code points, so a natural order of the key does not take that replica's place. */
function replicasFor(index: IndexDefinition, name: string, direction: Replica['direction']): Replica[] {
  const isKeyOrder = name === index.keyFields[0] && direction === 'asc'
  return [...new Set([sortedField(index, name), ...(isKeyOrder ? [name] : [])])].map((field) => ({ field, direction }))
}

/** Reads `views`, `views desc` and `views:DESC` alike. */
export function replicasOf(index: IndexDefinition, orders: ReplicaOrders | undefined): Replica[] {
  const own = forEntity(orders, index) ?? []
  const sortable = index.valueFields.filter((field) => field.sortable && !field.naturalOrderOf).map(({ name }) => name)
  return [own].flat().flatMap((order) => {
    const [, field = '', direction = 'asc'] =
      String(order)
        .trim()
        .match(/^(.*?)(?:[\s:]+(asc|desc))?$/i) ?? []
    if (sortable.includes(field)) return replicasFor(index, field, direction.toLowerCase() === 'asc' ? 'asc' : 'desc')
    throw invalidOption(
      `${index.entity} cannot have a replica for "${order}". ${choices(field, 'Sortable fields', sortable)}`,
    )
  })
}

export function isOwnReplica({ name }: IndexDefinition, replica: string): boolean {
  return replica.startsWith(`${plainName(name)}--`)
}

/** The index that has its records in this order, if there is one. */
export function sortedIndex(
  index: IndexDefinition,
  { replicas, isRanked }: Layout,
  hasText: boolean,
  sort: SearchRequest['sort'],
): string | undefined {
  const asked = withoutTieBreak(index, sort)
  const [first, second] = asked
  const endsInKey = asked.length < sort.length
  if (endsInKey && !second && (hasText ? first?.by === 'score' : !first)) {
    if (hasText || !isRanked) return plainName(index.name)
    // A custom ranking has taken the key's place. A replica by the key's first field has the key's order.
    const byKey = replicaName(index, { field: index.keyFields[0] ?? '', direction: 'asc' })
    return replicas.find((replica) => replica === byKey)
  }
  const [only, other] = endsInKey && first ? asked : sort
  const name = only?.by === 'field' && !other ? replicaName(index, only) : undefined
  return replicas.find((replica) => replica === name)
}
