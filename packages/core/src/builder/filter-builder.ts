import type { BoundOf, FieldOf, FindConditions, InputOf } from '@typeorm-scout/mapping'
import type { GeoPoint } from '@typeorm-scout/query'

/** An operator and its value. */
export type Comparison<T, P extends string> =
  | [operator: '=' | '!=', value: InputOf<T, P> | null]
  | [operator: '>' | '>=' | '<' | '<=', value: BoundOf<T, P>]
  | [operator: 'in' | 'not in', values: readonly (InputOf<T, P> | null)[]]
  | [operator: 'between', bounds: readonly [BoundOf<T, P>, BoundOf<T, P>]]
  | [operator: 'contains' | '!' | 'startsWith' | 'endsWith', text: string]

/** What follows the field: a value, `[operator, value]`, or the operator and the value. */
export type WhereArguments<T, P extends string> =
  | [value: InputOf<T, P> | null]
  | [comparison: Readonly<Comparison<T, P>>]
  | Comparison<T, P>

/** Builds a group of conditions, as brackets do in SQL. It must return the builder. */
export type Group<T> = (group: FilterBuilder<T>) => FilterBuilder<T>

/** The conditions of a search. Each method leaves this builder as it is, and returns a new one. */
export interface FilterBuilder<T> {
  /**
   * ```ts
   * builder.where('status', 'published')
   * builder.where('views', '>=', 100)
   * builder.where('views', ['>=', 100])
   * builder.where((group) => group.where('pinned', true).orWhere('views', '>', 1000))
   * ```
   */
  where(group: Group<T>): this
  /**
   * Takes the conditions of TypeORM's `find`, on filterable fields. A list is of alternatives.
   *
   * ```ts
   * builder.where({ status: 'published', views: MoreThan(5), author: { name: In(['Ada', 'Bob']) } })
   * ```
   */
  where(conditions: FindConditions<T>): this
  where<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  /** Starts an alternative to the conditions before it. Scopes and soft deletes still apply to both. */
  orWhere(group: Group<T>): this
  orWhere(conditions: FindConditions<T>): this
  orWhere<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  /** Admits exactly the rows that `where` would not, those with null among them. */
  whereNot(group: Group<T>): this
  whereNot(conditions: FindConditions<T>): this
  whereNot<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  /** An empty list admits nothing. */
  whereIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this
  whereNotIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this
  /** Both bounds are included. */
  whereBetween<P extends FieldOf<T>>(field: P, bounds: readonly [BoundOf<T, P>, BoundOf<T, P>]): this
  /** Also admits an empty list, but not an empty text. */
  whereNull(field: FieldOf<T>): this
  whereNotNull(field: FieldOf<T>): this
  /** Admits the points within a distance of a place. */
  whereNear(field: FieldOf<T>, center: GeoPoint, meters: number): this
  /**
   * This and the other `or` methods start an alternative, as `orWhere` does.
   *
   * ```ts
   * builder.where('pinned', true).orWhereNot('status', 'draft')
   * builder.where('pinned', true).orWhereIn('author.id', [1, 2]).orWhereNull('publishedAt')
   * ```
   */
  orWhereNot(group: Group<T>): this
  orWhereNot(conditions: FindConditions<T>): this
  orWhereNot<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  orWhereIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this
  orWhereNotIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this
  orWhereBetween<P extends FieldOf<T>>(field: P, bounds: readonly [BoundOf<T, P>, BoundOf<T, P>]): this
  orWhereNull(field: FieldOf<T>): this
  orWhereNotNull(field: FieldOf<T>): this
  orWhereNear(field: FieldOf<T>, center: GeoPoint, meters: number): this
  /**
   * Applies a callback if the value is truthy, and the other one if it is not.
   *
   * ```ts
   * builder.when(params.status, (b, status) => b.where('status', status))
   * ```
   */
  when<V>(value: V, then: (builder: this, value: NonNullable<V>) => this, otherwise?: (builder: this) => this): this
}
