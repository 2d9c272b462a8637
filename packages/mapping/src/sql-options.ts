import { type EntitySchemaIndexOptions, getMetadataArgsStorage } from 'typeorm'
import type { SearchableTarget } from './entity-class.js'
import type { FieldOf } from './field-types.js'

/** How a field is matched in SQL: by its words, by its start, or anywhere in it. */
export type Strategy = 'fulltext' | 'prefix' | 'substring'

/** A field of a row that is named by an id, and perhaps a type, in place of a relation: `commentable:post.title`. */
export type ReferencedField = `${string}:${string}.${string}`

export interface Reference {
  /** The property with the row's key. The default is the reference's name and `Id`. */
  readonly id?: string
  /** The property that says which entity it is of. The default is the name and `Type`, if there is one. */
  readonly type?: string
  /** The entity for each type. The default is the one whose class or table has that name. */
  readonly entities?: Readonly<Record<string, () => SearchableTarget<object>>>
}

/** For searches that run as SQL on the entity's own table. Other engines do not read it. */
export interface SqlOptions<T> {
  /** The default is `fulltext`. */
  readonly strategies?: { readonly [P in FieldOf<T> | ReferencedField]?: Strategy }
  readonly references?: Readonly<Record<string, Reference>>
}

export function isReferenced(field: string): boolean {
  return /^[^:]+:[^.]+\../.test(field)
}

/** The name of a table's full-text index where the name cannot be made from its columns. */
export const FULLTEXT_INDEX = 'scout_fulltext'

/** TypeORM's `synchronize` and `migration:generate` drop a MySQL index unless the entity tells them to leave it. */
export function keepFulltextIndex(target: SearchableTarget<object>): void {
  const index = { name: FULLTEXT_INDEX, synchronize: false, columns: [] }
  if (typeof target === 'function') {
    getMetadataArgsStorage().indices.push({ target, ...index })
    return
  }
  const others: EntitySchemaIndexOptions[] = target.options.indices ?? []
  target.options.indices = [...others.filter(({ name }) => name !== FULLTEXT_INDEX), index]
}
