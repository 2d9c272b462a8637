import {
  InvalidQueryError,
  invalidArgument,
  requireCapability,
  type Sort,
  type WeightedRelevance,
  wholeNumber,
} from '@typeorm-scout/contract'
import type { SelectQueryBuilder } from 'typeorm'
import type { FieldOf } from '../entity/field-types.js'
import type { WeightedFields } from '../entity/options.js'
import type { ReferencedField } from '../entity/sql-options.js'
import { type HighlightOptions, markupOf } from '../relevance/highlighting.js'
import { directionOf, textField, weightedFields, weightedRelevance, weightOf } from './arguments.js'
import { fieldFor } from './conditions.js'
import { type Alternatives, FilterBuilder } from './filter-builder.js'
import { tableOf } from './search-run.js'
import type { BuilderState } from './state.js'
import type { QueryCallback, SearchTarget } from './target.js'

type OneOrMore<V> = V | readonly V[]

const DEFAULT_FACET_VALUES = 100

function listOf<V>(values: OneOrMore<V>): V[] {
  return [values].flat() as V[]
}

/** The Builder's methods that describe a search, apart from its conditions. */
export abstract class ShapeBuilder<T extends object> extends FilterBuilder<T> {
  readonly #target: SearchTarget
  readonly #state: BuilderState

  constructor(target: SearchTarget, state: BuilderState) {
    super(target.schema, state.alternatives)
    this.#target = target
    this.#state = state
  }

  protected abstract changed(changes: Partial<BuilderState>): this

  protected withAlternatives(alternatives: Alternatives): this {
    return this.changed({ alternatives })
  }

  /**
   * Admits only the rows that a SQL query admits. It runs before ranking and paging.
   *
   * ```ts
   * builder.whereSearchable((qb) => qb.innerJoin('post.author', 'a').where('a.verified = true'))
   * ```
   */
  whereSearchable(callback: (builder: SelectQueryBuilder<T>) => unknown): this {
    tableOf(this.#target, 'whereSearchable()')
    requireCapability(this.#target, 'keyFilter')
    return this.changed({ prefilters: [...this.#state.prefilters, untyped(callback)] })
  }

  /** Includes soft-deleted rows. */
  withTrashed(): this {
    return this.changed({ trashed: 'with' })
  }

  onlyTrashed(): this {
    const { deletedAt, index } = this.#target.schema
    if (deletedAt !== undefined) return this.changed({ trashed: 'only' })
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `${index.entity} has no soft deletes. Give it a @DeleteDateColumn() to use onlyTrashed().`,
    )
  }

  /** Looks for the words in these fields only, with their declared weights or with new ones. */
  searchIn(fields: FieldOf<T> | ReferencedField | WeightedFields<T>): this {
    const { schema } = this.#target
    const entries = weightedFields(fields)
    return this.#inFields(entries.map(([name, weight]) => textField(schema, name, weight, this.#state.fields)))
  }

  /** Looks for the words in these fields too, which the entity need not declare. Their weight is 1 unless it is given. */
  include(fields: FieldOf<T> | ReferencedField | WeightedFields<T>): this {
    requireCapability(this.#target, 'anyField')
    const added = weightedFields(fields).map(([name, weight = 1]) => ({
      name: String(name),
      weight: weightOf(name, weight),
    }))
    return this.#inFields([...new Map([...this.#state.fields, ...added].map((field) => [field.name, field])).values()])
  }

  /** Does not look for the words in these fields. */
  except(fields: OneOrMore<FieldOf<T> | ReferencedField>): this {
    const names = listOf(fields).map((name) => textField(this.#target.schema, name, undefined, this.#state.fields).name)
    return this.#inFields(this.#state.fields.filter(({ name }) => !names.includes(name)))
  }

  /** Every word must match, in any field. This is the default. */
  matchAll(): this {
    return this.changed({ match: 'all', expanded: false })
  }

  /** One matching word is enough. */
  matchAny(): this {
    return this.changed({ match: 'any', expanded: false })
  }

  /** The words must follow one another in one field, whole and spelled as given. */
  matchPhrase(): this {
    return this.changed({ match: 'phrase', expanded: false })
  }

  /** MySQL's name for `matchAny`: one word is enough, and rarer words count more. */
  inNaturalLanguageMode(): this {
    return this.matchAny()
  }

  /** Reads the text as `+must -never "a phrase" pre* (a group) >more <less ~against`, without typos. */
  inBooleanMode(): this {
    return this.changed({ match: 'boolean', expanded: false })
  }

  /** Searches for any word, and then again with the commonest words of the three best rows added. */
  withQueryExpansion(): this {
    return this.changed({ match: 'any', expanded: true })
  }

  /** Ranks by whether each field equals, starts with or contains each word. */
  weightedRelevance(options: WeightedRelevance = {}): this {
    requireCapability(this.#target, 'weightedRelevance')
    return this.changed({ weighted: weightedRelevance(options) })
  }

  /** The most typos in a word. The default is 2; a word needs 4 letters for one, and 8 for two. Only `levenshtein` allows 3. */
  typoTolerance(edits: 0 | 1 | 2 | 3 | boolean): this {
    const most = typeof edits === 'boolean' ? 2 * Number(edits) : edits
    return this.changed({ typos: wholeNumber('typoTolerance', most, 0, 3) })
  }

  /** Orders by a field instead of by relevance. Each call adds a tie-break. Nulls come last. */
  orderBy(field: FieldOf<T>, direction: 'asc' | 'desc' | 'ASC' | 'DESC' = 'asc'): this {
    return this.#byField(field, direction)
  }

  orderByDesc(field: FieldOf<T>): this {
    return this.#byField(field, 'desc')
  }

  /** Adds relevance to the order, best first. */
  orderByScore(): this {
    return this.#sorted({ by: 'score' })
  }

  /** Newest first, by a field or by the `@CreateDateColumn()`. */
  latest(field?: FieldOf<T>): this {
    return this.#byField(field ?? this.#target.schema.createdAt ?? 'createdAt', 'desc')
  }

  oldest(field?: FieldOf<T>): this {
    return this.#byField(field ?? this.#target.schema.createdAt ?? 'createdAt', 'asc')
  }

  take(count: number): this {
    return this.changed({ take: wholeNumber('take', count, 0) })
  }

  skip(count: number): this {
    return this.changed({ skip: wholeNumber('skip', count, 0) })
  }

  /** Makes each page count the values of filterable fields, up to `limit` values a field (100). */
  facets(...fields: OneOrMore<FieldOf<T>>[]): this
  facets(fields: OneOrMore<FieldOf<T>>, options: { readonly limit?: number }): this
  facets(...args: unknown[]): this {
    const [names, options] = splitOptions<{ limit?: number }>(args)
    const limit = wholeNumber('The facet limit', options.limit ?? DEFAULT_FACET_VALUES, 1)
    const added = names.map((name) => {
      const field = fieldFor(this.#target.schema, 'facet', name)
      if (field.type === 'geo')
        throw invalidArgument(`"${field.name}" is a point, which has no facets. Use whereNear().`)
      return { field: field.name, limit }
    })
    const facets = new Map([...this.#state.facets, ...added].map((facet) => [facet.field, facet]))
    return this.changed({ facets: [...facets.values()] })
  }

  /** Gives each hit the HTML of some searched fields, or of all, with the matches in a `<mark>`. */
  highlight(...fields: OneOrMore<FieldOf<T>>[]): this
  highlight(options: HighlightOptions): this
  highlight(fields: OneOrMore<FieldOf<T>>, options: HighlightOptions): this
  highlight(...args: unknown[]): this {
    const [names, options] = splitOptions<HighlightOptions>(args)
    const fields = names.map((name) => textField(this.#target.schema, name).name)
    return this.changed({
      highlight: { fields: fields.length > 0 ? fields : undefined, ...markupOf(options) },
    })
  }

  /** Loads relations with the entities, in the same query. */
  with(...relations: OneOrMore<FieldOf<T>>[]): this {
    const table = tableOf(this.#target, 'with()')
    const paths = relations.flat().map(String)
    for (const path of paths) table.checkRelation(path)
    return this.changed({ relations: [...this.#state.relations, ...paths] })
  }

  /** Changes the query that loads the entities. A condition here hides rows of a page, and leaves the total as it is. */
  query(callback: (builder: SelectQueryBuilder<T>) => unknown): this {
    tableOf(this.#target, 'query()')
    return this.changed({ callbacks: [...this.#state.callbacks, untyped(callback)] })
  }

  /** Searches another index of the same entity, by its full name. */
  within(index: string): this {
    requireCapability(this.#target, 'otherIndexes')
    if (typeof index !== 'string' || index === '') throw invalidArgument('within() needs the name of an index.')
    return this.changed({ within: index })
  }

  /** Passes the engine's own parameters along. */
  options(native: Readonly<Record<string, unknown>>): this {
    return this.changed({ native: { ...this.#state.native, ...native } })
  }

  /** When the signal aborts, the search rejects with its reason, and a request to a server is cancelled. */
  signal(signal: AbortSignal | null | undefined): this {
    if (signal && typeof signal.throwIfAborted !== 'function')
      throw invalidArgument('signal() needs an AbortSignal. Of an AbortController, pass its "signal".')
    return this.changed({ signal: signal ?? undefined })
  }

  #inFields(fields: BuilderState['fields']): this {
    if (fields.length === 0) throw invalidArgument('No field is left to search in. Keep at least one.')
    return this.changed({ fields })
  }

  #byField(name: unknown, direction: unknown): this {
    return this.#sorted({
      by: 'field',
      field: fieldFor(this.#target.schema, 'sort', name).name,
      direction: directionOf(direction),
    })
  }

  #sorted(sort: Sort): this {
    return this.changed({ sort: [...this.#state.sort, sort] })
  }
}

function splitOptions<Options>(args: readonly unknown[]): [names: unknown[], options: Partial<Options>] {
  const last = args.at(-1)
  const hasOptions = typeof last === 'object' && last !== null && !Array.isArray(last)
  return hasOptions ? [args.slice(0, -1).flat(), last] : [args.flat(), {}]
}

function untyped(callback: (builder: never) => unknown): QueryCallback {
  if (typeof callback !== 'function') throw invalidArgument('Give a function that takes a TypeORM query builder.')
  return callback as QueryCallback
}
