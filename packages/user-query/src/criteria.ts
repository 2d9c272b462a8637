import { and, type Filter, not, or } from '@typeorm-scout/query'
import type { Vocabulary } from './vocabulary.js'

/** Words that the engine looks for, or in a related row SQL. Without `fields`, in all the searched ones. */
export interface Words {
  readonly type: 'words'
  readonly text: string
  readonly phrase: boolean
  readonly fields: readonly string[] | undefined
}

/** Part or all of a searched field, whatever its case and accents. */
export interface TextTest {
  readonly type: 'text'
  readonly operator: 'contains' | 'startsWith' | 'endsWith' | 'equals'
  readonly value: string
  readonly fields: readonly string[] | undefined
}

export interface Related {
  readonly type: 'related'
  readonly rows: Vocabulary
  readonly where: Criterion
  /** A filter on the field `COUNT`. Without it, one row is enough. */
  readonly count?: Filter | undefined
  /** Set for a dotted path, which shares its row with its neighbours: the fields that it tests for equality. */
  readonly equalities?: readonly string[] | undefined
  /** The same test on a field that the index has. */
  readonly indexed?: Criterion | undefined
}

/** A user's query, checked against an entity. It is a filter with leaves that no engine's filter has. */
export type Criterion =
  | { readonly type: 'and'; readonly parts: readonly Criterion[] }
  | { readonly type: 'or'; readonly parts: readonly Criterion[] }
  | { readonly type: 'not'; readonly part: Criterion }
  | { readonly type: 'filter'; readonly filter: Filter }
  | Words
  | TextTest
  | Related

export const COUNT = 'count'
export const EVERY_ROW: Criterion = { type: 'and', parts: [] }
export const NO_ROW: Criterion = { type: 'or', parts: [] }

export function joined(type: 'and' | 'or', parts: readonly Criterion[]): Criterion {
  const flat = parts.flatMap((part) => (part.type === type ? part.parts : part))
  return flat.length === 1 && flat[0] ? flat[0] : { type, parts: flat }
}

export function either(parts: readonly Criterion[]): Criterion {
  return joined('or', parts)
}

export function opposite(part: Criterion): Criterion {
  return part.type === 'not' ? part.part : { type: 'not', part }
}

export function partsOf(criterion: Criterion): readonly Criterion[] {
  return criterion.type === 'and' ? criterion.parts : [criterion]
}

function shareRow(a: Criterion, b: Criterion): boolean {
  if (a.type !== 'related' || b.type !== 'related' || a.rows !== b.rows) return false
  return Boolean(a.equalities && b.equalities?.every((field) => !a.equalities?.includes(field)))
}

/**
 * All of some criteria, where paths through one relation are about the same row. Two values for one field cannot be,
 * so `tags.name:a tags.name:b` asks for both tags.
 */
export function together(parts: readonly Criterion[]): Criterion {
  const result: Criterion[] = []
  for (const part of parts.flatMap(partsOf)) {
    const place = result.findIndex((other) => shareRow(part, other))
    const other = result[place]
    if (part.type !== 'related' || other?.type !== 'related') result.push(part)
    else {
      const equalities = [...(other.equalities ?? []), ...(part.equalities ?? [])]
      result[place] = { type: 'related', rows: part.rows, where: together([other.where, part.where]), equalities }
    }
  }
  return joined('and', result)
}

export function mapLeaves(criterion: Criterion, change: (leaf: Leaf) => Criterion): Criterion {
  const map = (part: Criterion): Criterion => mapLeaves(part, change)
  if ('parts' in criterion) return joined(criterion.type, criterion.parts.map(map))
  return criterion.type === 'not' ? opposite(map(criterion.part)) : change(criterion)
}

/** With the index's own fields in place of relations, wherever it has them. */
export function onIndex(criterion: Criterion): Criterion {
  return mapLeaves(criterion, (leaf) => (leaf.type === 'related' && leaf.indexed) || leaf)
}

/** Undefined if it has a leaf that is no filter. */
export function asFilter(criterion: Criterion): Filter | undefined {
  if (criterion.type === 'filter') return criterion.filter
  if (criterion.type === 'not') {
    const inner = asFilter(criterion.part)
    return inner && not(inner)
  }
  if (!('parts' in criterion)) return undefined
  const parts = criterion.parts.map(asFilter)
  return parts.every((part) => part !== undefined) ? (criterion.type === 'and' ? and : or)(parts) : undefined
}

export type Leaf = Exclude<Criterion, { type: 'and' | 'or' | 'not' }>

export function leavesOf(criterion: Criterion): Leaf[] {
  if ('parts' in criterion) return criterion.parts.flatMap(leavesOf)
  return criterion.type === 'not' ? leavesOf(criterion.part) : [criterion]
}

export function holds(criterion: Criterion, test: (leaf: Leaf) => boolean): boolean {
  if ('parts' in criterion)
    return criterion.parts[criterion.type === 'and' ? 'every' : 'some']((part) => holds(part, test))
  return criterion.type === 'not' ? !holds(criterion.part, test) : test(criterion)
}
