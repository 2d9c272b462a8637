import { InvalidQueryError, show } from '@typeorm-scout/contract'
import { and, type Filter, type GeoPoint, not, or } from '@typeorm-scout/query'
import type { BoundOf, FieldOf, InputOf } from '../entity/field-types.js'
import type { Schema } from '../entity/schema.js'
import { conditionOf, FieldConditions } from './conditions.js'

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

/** Alternatives, each a list of conditions that must all hold: AND binds tighter than OR, as in SQL. */
export type Alternatives = readonly (readonly Filter[])[]

export function filterOf(alternatives: Alternatives): Filter | undefined {
  return alternatives.length > 0 ? or(alternatives.map(and)) : undefined
}

/** Checks what a callback gave back: builders are immutable, so one that is not returned is lost. */
export function returned<B>(result: unknown, kind: abstract new (...args: never[]) => B, callback: string): B {
  if (result instanceof kind) return result
  throw new InvalidQueryError(
    'INVALID_VALUE',
    `${callback} returned ${result instanceof Promise ? 'a promise' : show(result)}. Builders are immutable, so return the one that the last call gives.`,
  )
}

/** The conditions of a search. Each method leaves this builder as it is, and returns a new one. */
export abstract class FilterBuilder<T> {
  readonly #schema: Schema
  readonly #alternatives: Alternatives

  constructor(schema: Schema, alternatives: Alternatives) {
    this.#schema = schema
    this.#alternatives = alternatives
  }

  protected abstract withAlternatives(alternatives: Alternatives): this

  /**
   * ```ts
   * builder.where('status', 'published')
   * builder.where('views', '>=', 100)
   * builder.where('views', ['>=', 100])
   * builder.where((group) => group.where('pinned', true).orWhere('views', '>', 1000))
   * ```
   */
  where(group: Group<T>): this
  where<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  where(subject: unknown, ...args: unknown[]): this {
    return this.#and(this.#filter(subject, args))
  }

  /** Starts an alternative to the conditions before it. Scopes and soft deletes still apply to both. */
  orWhere(group: Group<T>): this
  orWhere<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  orWhere(subject: unknown, ...args: unknown[]): this {
    const filter = this.#filter(subject, args)
    return filter ? this.withAlternatives([...this.#alternatives, [filter]]) : this
  }

  /** Admits exactly the rows that `where` would not, those with null among them. */
  whereNot(group: Group<T>): this
  whereNot<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  whereNot(subject: unknown, ...args: unknown[]): this {
    const filter = this.#filter(subject, args)
    return this.#and(filter && not(filter))
  }

  /** An empty list admits nothing. */
  whereIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this {
    return this.#and(this.#on(field).of('in', values))
  }

  whereNotIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this {
    return this.#and(this.#on(field).of('not in', values))
  }

  /** Both bounds are included. */
  whereBetween<P extends FieldOf<T>>(field: P, bounds: readonly [BoundOf<T, P>, BoundOf<T, P>]): this {
    return this.#and(this.#on(field).of('between', bounds))
  }

  /** Also admits an empty list, but not an empty text. */
  whereNull(field: FieldOf<T>): this {
    return this.#and(this.#on(field).of('=', null))
  }

  whereNotNull(field: FieldOf<T>): this {
    return this.#and(this.#on(field).of('!=', null))
  }

  /** Admits the points within a distance of a place. */
  whereNear(field: FieldOf<T>, center: GeoPoint, meters: number): this {
    return this.#and(this.#on(field).near(center, meters))
  }

  /**
   * Applies a callback if the value is truthy, and the other one if it is not.
   *
   * ```ts
   * builder.when(params.status, (b, status) => b.where('status', status))
   * ```
   */
  when<V>(value: V, then: (builder: this, value: NonNullable<V>) => this, otherwise?: (builder: this) => this): this {
    const result = value ? then(this, value) : otherwise ? otherwise(this) : this
    returned(result, FilterBuilder, 'The callback of when()')
    return result
  }

  #on(field: unknown): FieldConditions {
    return new FieldConditions(this.#schema, field)
  }

  #filter(subject: unknown, args: readonly unknown[]): Filter | undefined {
    if (typeof subject !== 'function') return conditionOf(this.#schema, subject, args)
    const group = returned<FilterBuilder<T>>(
      subject(new GroupBuilder(this.#schema, [])),
      GroupBuilder,
      'A group of conditions',
    )
    return filterOf(group.#alternatives)
  }

  #and(filter: Filter | undefined): this {
    if (!filter) return this
    return this.withAlternatives([...this.#alternatives.slice(0, -1), [...(this.#alternatives.at(-1) ?? []), filter]])
  }
}

class GroupBuilder<T> extends FilterBuilder<T> {
  readonly #schema: Schema

  constructor(schema: Schema, alternatives: Alternatives) {
    super(schema, alternatives)
    this.#schema = schema
  }

  protected withAlternatives(alternatives: Alternatives): this {
    return new GroupBuilder<T>(this.#schema, alternatives) as this
  }
}
