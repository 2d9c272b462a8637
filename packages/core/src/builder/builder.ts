import {
  InvalidQueryError,
  invalidArgument,
  isWeight,
  requireCapability,
  type SearchResult,
  type SearchToken,
  show,
  UnsupportedError,
  type WeightedRelevance,
  wholeNumber,
} from '@typeorm-scout/contract'
import {
  type BoundOf,
  conditionOf,
  FieldConditions,
  type FieldOf,
  type FindConditions,
  findConditionsOf,
  type InputOf,
  type KeyOf,
  type ReferencedField,
  resolveRelations,
  type Synonyms,
  type WeightedFields,
} from '@typeorm-scout/mapping'
import {
  type Filter,
  type GeoPoint,
  type JsonQuery,
  not,
  parseExtended,
  parseJsonQuery,
  parseSearchString,
  type QueryNode,
  type SyntaxHelp,
  type UrlParameters,
} from '@typeorm-scout/query'
import type { AlgorithmName, LanguageCode } from '@typeorm-scout/text'
import {
  type FilteredOptions,
  helpOf,
  type QueryOptions,
  type Reading,
  read,
  readTree,
  readUrlFilters,
  vocabularyOf,
} from '@typeorm-scout/user-query'
import { type EntityManager, EntityNotFoundError, type QueryRunner, type SelectQueryBuilder } from 'typeorm'
import type { Preset, PresetName } from '../options/presets.js'
import { cursorPaginate } from '../results/cursor-pagination.js'
import { type Explanation, explain } from '../results/explanation.js'
import { iterate } from '../results/iterate.js'
import type { CursorPage, CursorPageOptions, Page, PageOptions, SimplePage } from '../results/page.js'
import { paginate, simplePaginate } from '../results/pagination.js'
import { queryBuilderOf } from '../results/query-builder.js'
import { type SearchTokenOptions, searchToken } from '../results/search-token.js'
import { byWordsAlone, type Correction, didYouMean, suggest } from '../results/suggestions.js'
import type { AlgorithmOptions } from '../search/algorithm.js'
import { askEngine } from '../search/ask.js'
import type { Work } from '../search/attempts.js'
import { findHits } from '../search/find-hits.js'
import type { HighlightOptions } from '../search/highlighting.js'
import type { Hit } from '../search/hit.js'
import { run } from '../search/run.js'
import { defaultLimit } from '../search/search.js'
import { type Changes, filterOf, initialState, type Meaning, type SearchState } from '../search/state.js'
import { requireVectors, type SearchSource, tableOf } from '../sources/search-source.js'
import { type OneOrMore, scopeNamed, untyped, weightedRelevance } from './arguments.js'
import { fewerFields, moreFields, onlyFields, sortedBy, withFacets, withHighlights } from './fields.js'
import type { FilterBuilder, Group, WhereArguments } from './filter-builder.js'
import { type HybridOptions, hybridOptions, type SemanticOptions, semanticOptions, vectorOf } from './meaning.js'
import {
  algorithmFor,
  boostedBy,
  inLanguage,
  matching,
  startingState,
  withBoost,
  withCustomScore,
  withFallback,
  withPartialMatch,
  withPreset,
  withRecentBoost,
  withStopWords,
  withSynonyms,
  withTypos,
} from './relevance.js'
import { withUserQuery } from './user-query.js'

/** Narrows or orders a search. Its conditions form one group, which an `orWhere` cannot escape. */
export type Scope<T extends object, Args extends unknown[] = []> = (builder: Builder<T>, ...args: Args) => Builder<T>

const MOST_SUGGESTIONS = 100
/** What a group of conditions begins with. It may change nothing but `alternatives`. */
const GROUP = initialState('', [])

export function builderFor<T extends object>(source: SearchSource, text: unknown): Builder<T> {
  return new Builder<T>(source, startingState(source, text))
}

/**
 * A search. Each method leaves this builder as it is and returns a new one, so a builder can be
 * kept, shared and run many times.
 */
export class Builder<T extends object> implements FilterBuilder<T> {
  readonly #source: SearchSource
  readonly #state: SearchState

  constructor(source: SearchSource, state: SearchState) {
    this.#source = source
    this.#state = state
  }

  /** The state that a scope makes of another. `name` is what an error calls the function. */
  static scoped(
    source: SearchSource,
    state: SearchState,
    scope: (builder: never) => unknown,
    name = 'A scope',
  ): SearchState {
    const own = new Builder(source, { ...state, alternatives: [] })
    const result = returned(Reflect.apply(scope, undefined, [own]), name).#state
    const added = filterOf(result.alternatives)
    const constraints = added ? [...result.constraints, added] : result.constraints
    return { ...state, ...result, constraints, alternatives: state.alternatives }
  }

  /** The state that runs. Call it before the first await, so that scopes see the caller's own async context. */
  static withDefaultScopes(source: SearchSource, state: SearchState): SearchState {
    return Object.entries(source.defaults.defaultScopes ?? {})
      .filter(([name]) => !state.liftedScopes.includes(name))
      .reduce((before, [, scope]) => Builder.scoped(source, before, scope), state)
  }

  // Conditions. Those of a group are described in FilterBuilder.

  where(group: Group<T>): this
  where(conditions: FindConditions<T>): this
  where<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  where(subject: unknown, ...args: unknown[]): this {
    return this.#and(this.#filter(subject, args))
  }

  orWhere(group: Group<T>): this
  orWhere(conditions: FindConditions<T>): this
  orWhere<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  orWhere(subject: unknown, ...args: unknown[]): this {
    return this.#or(this.#filter(subject, args))
  }

  whereNot(group: Group<T>): this
  whereNot(conditions: FindConditions<T>): this
  whereNot<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  whereNot(subject: unknown, ...args: unknown[]): this {
    const filter = this.#filter(subject, args)
    return this.#and(filter && not(filter))
  }

  whereIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this {
    return this.#and(this.#on(field).of('in', values))
  }

  whereNotIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this {
    return this.#and(this.#on(field).of('not in', values))
  }

  whereBetween<P extends FieldOf<T>>(field: P, bounds: readonly [BoundOf<T, P>, BoundOf<T, P>]): this {
    return this.#and(this.#on(field).of('between', bounds))
  }

  whereNull(field: FieldOf<T>): this {
    return this.#and(this.#on(field).of('=', null))
  }

  whereNotNull(field: FieldOf<T>): this {
    return this.#and(this.#on(field).of('!=', null))
  }

  whereNear(field: FieldOf<T>, center: GeoPoint, meters: number): this {
    return this.#and(this.#on(field).near(center, meters))
  }

  orWhereNot(group: Group<T>): this
  orWhereNot(conditions: FindConditions<T>): this
  orWhereNot<P extends FieldOf<T>>(field: P, ...args: WhereArguments<T, P>): this
  orWhereNot(subject: unknown, ...args: unknown[]): this {
    const filter = this.#filter(subject, args)
    return this.#or(filter && not(filter))
  }

  orWhereIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this {
    return this.#or(this.#on(field).of('in', values))
  }

  orWhereNotIn<P extends FieldOf<T>>(field: P, values: readonly (InputOf<T, P> | null)[]): this {
    return this.#or(this.#on(field).of('not in', values))
  }

  orWhereBetween<P extends FieldOf<T>>(field: P, bounds: readonly [BoundOf<T, P>, BoundOf<T, P>]): this {
    return this.#or(this.#on(field).of('between', bounds))
  }

  orWhereNull(field: FieldOf<T>): this {
    return this.#or(this.#on(field).of('=', null))
  }

  orWhereNotNull(field: FieldOf<T>): this {
    return this.#or(this.#on(field).of('!=', null))
  }

  orWhereNear(field: FieldOf<T>, center: GeoPoint, meters: number): this {
    return this.#or(this.#on(field).near(center, meters))
  }

  when<V>(value: V, then: (builder: this, value: NonNullable<V>) => this, otherwise?: (builder: this) => this): this {
    const result = value ? then(this, value) : otherwise ? otherwise(this) : this
    returned(result, 'The callback of when()')
    return result
  }

  /**
   * Admits only the rows that a SQL query admits. It runs before ranking and paging.
   *
   * ```ts
   * builder.whereSearchable((qb) => qb.innerJoin('post.author', 'a').where('a.verified = true'))
   * ```
   */
  whereSearchable(callback: (builder: SelectQueryBuilder<T>) => unknown): this {
    requireCapability(tableOf(this.#source, 'whereSearchable()'), 'keyFilter')
    return this.#with({ prefilters: [...this.#state.prefilters, untyped(callback)] })
  }

  /** Includes soft-deleted rows. */
  withTrashed(): this {
    return this.#with({ trashed: 'with' })
  }

  onlyTrashed(): this {
    const { deletedAt, index } = this.#source.schema
    if (deletedAt !== undefined) return this.#with({ trashed: 'only' })
    throw new InvalidQueryError(
      'UNKNOWN_FIELD',
      `${index.entity} has no soft deletes. Give it a @DeleteDateColumn() to use onlyTrashed().`,
    )
  }

  /** Applies one of the entity's `scopes`, or a function. Its conditions hold beside all others. */
  scope<Args extends unknown[]>(scope: Scope<T, Args>, ...args: Args): this
  scope(name: string, ...args: unknown[]): this
  scope(scope: unknown, ...args: unknown[]): this {
    const { schema, defaults } = this.#source
    const apply = typeof scope === 'function' ? scope : scopeNamed(schema, defaults.scopes, 'Scopes', String(scope))
    return this.#with(
      Builder.scoped(this.#source, this.#state, (own) => Reflect.apply(apply, undefined, [own, ...args])),
    )
  }

  /** Lifts some of the entity's `defaultScopes`. */
  withoutScope(...names: string[]): this {
    const { schema, defaults } = this.#source
    for (const name of names) scopeNamed(schema, defaults.defaultScopes, 'Default scopes', name)
    return this.#with({ liftedScopes: [...this.#state.liftedScopes, ...names] })
  }

  // Users' queries. Each is one group, which holds beside all other conditions.

  /**
   * ```ts
   * builder.usingSearchString('title:"My post" or not published sort:-createdAt')
   * ```
   */
  usingSearchString(text: string | null | undefined, options?: QueryOptions<T>): this {
    return this.#read(readTree(vocabularyOf('usingSearchString', this.#source, options), text ?? '', parseSearchString))
  }

  /**
   * ```ts
   * builder.filtered(new URLSearchParams('status=draft,review&views=(ge)100&sort=-views'))
   * ```
   */
  filtered(parameters: UrlParameters, options: FilteredOptions<T> = {}): this {
    return this.#read(readUrlFilters(this.#source, parameters, options))
  }

  /**
   * ```ts
   * builder.usingJson({ views: ['>', 100], or: ['pinned', { 'tags.name': ['news', 'sport'] }] })
   * ```
   */
  usingJson(json: JsonQuery | undefined, options?: QueryOptions<T>): this {
    return this.#read(
      read(vocabularyOf('usingJson', this.#source, options), (parsing) => parseJsonQuery(json, parsing)),
    )
  }

  /** Takes what a parser of `typeorm-scout/query` gave, here or in a browser. */
  usingTree(tree: QueryNode, options?: QueryOptions<T>): this {
    return this.#read(readTree(vocabularyOf('usingTree', this.#source, options), tree))
  }

  /** Reads the search's text as `=exact ^prefix suffix$ !not 'include | ( ) "phrase"`. A plain word may be anywhere in a field. */
  extended(options?: QueryOptions<T>): this {
    const text = this.#state.text.trim() === '*' ? '' : this.#state.text
    return this.#with({ text: '' }).#read(
      readTree(vocabularyOf('extended', this.#source, options), text, parseExtended),
    )
  }

  /** The names and forms that a search string can have here, for a help text and for `completeSearchString`. */
  syntaxHelp(options?: QueryOptions<T>): SyntaxHelp {
    return helpOf(vocabularyOf('syntaxHelp', this.#source, options))
  }

  // Which words match

  /** Looks for the words in these fields only, with their declared weights or with new ones. */
  searchIn(fields: FieldOf<T> | ReferencedField | WeightedFields<T>): this {
    return this.#with(onlyFields(this.#source, this.#state, fields))
  }

  /** Looks for the words in these fields too, which the entity need not declare. Their weight is 1 unless it is given. */
  include(fields: FieldOf<T> | ReferencedField | WeightedFields<T>): this {
    return this.#with(moreFields(this.#source, this.#state, fields))
  }

  /** Does not look for the words in these fields. */
  except(fields: OneOrMore<FieldOf<T> | ReferencedField>): this {
    return this.#with(fewerFields(this.#source, this.#state, fields))
  }

  /** Every word must match, in any field. This is the default. */
  matchAll(): this {
    return this.#with(matching('all'))
  }

  /**
   * Finds the rows with every word if there are any, and otherwise those with some of the words, the best first.
   *
   * ```ts
   * const page = await scout.search(Product, 'cheap hiking boots').matchMost().paginate()
   * page.partialMatch // { missingWords: ['cheap'] }, if no row has every word
   * ```
   */
  matchMost(): this {
    return this.#with(matching('most'))
  }

  /** One matching word is enough. */
  matchAny(): this {
    return this.#with(matching('any'))
  }

  /** The words must follow one another in one field, whole and spelled as given. */
  matchPhrase(): this {
    return this.#with(matching('phrase'))
  }

  /** MySQL's name for `matchAny`: one word is enough, and rarer words count more. */
  inNaturalLanguageMode(): this {
    return this.matchAny()
  }

  /** Reads the text as `+must -never "a phrase" pre* (a group) >more <less ~against`, without typos. */
  inBooleanMode(): this {
    return this.#with(matching('boolean'))
  }

  /** Searches for any word, and then again with the commonest words of the three best rows added. */
  withQueryExpansion(): this {
    return this.#with({ match: 'any', expanded: true })
  }

  /** The most typos in a word. The default is 2; a word needs 4 letters for one, and 8 for two. Only `levenshtein` allows 3. */
  typoTolerance(edits: 0 | 1 | 2 | 3 | boolean): this {
    return this.#with(withTypos(edits))
  }

  /**
   * Chooses which other words a word of the text matches. The default is `fuzzy`.
   *
   * ```ts
   * scout.search(User, 'stephen').using('metaphone') // finds Steven
   * ```
   */
  using(algorithm: AlgorithmName, options?: AlgorithmOptions): this {
    return this.#with({ algorithm: algorithmFor(this.#source, algorithm, options) })
  }

  /** Adds an algorithm to try when nothing is found, or a driver to ask when the engine is down. Results then have `answeredBy`. */
  fallback(algorithm: AlgorithmName, options?: AlgorithmOptions): this
  fallback(engine: { readonly driver: string }): this
  fallback(given: unknown, options?: AlgorithmOptions): this {
    return this.#with(withFallback(this.#source, this.#state, given, options))
  }

  /** Each word of at least `minLength` letters (2) also matches inside other words. */
  partialMatch(options: { readonly minLength?: number } | boolean = true): this {
    return this.#with(withPartialMatch(this.#source, options))
  }

  /** Each word matches its own forms, and only so many other words: the closest. */
  maxExpansions(count: number): this {
    requireCapability(this.#source, 'algorithms', 'maxExpansions()')
    return this.#with({ maxExpansions: wholeNumber('maxExpansions', count, 0) })
  }

  /**
   * Reads the text in a language, whatever the entity's is: its word forms, stop words and compounds. It takes `de`, `de-AT` or `German`.
   *
   * ```ts
   * scout.search(Translation, 'Häuser').where('locale', 'de').language('de') // finds "Haus"
   * ```
   */
  language(language: LanguageCode | (string & {})): this {
    return this.#with(inLanguage(language))
  }

  /** Leaves some words out of the text: these, or a language's. The default is the entity's language, or English. */
  ignoreStopWords(words?: LanguageCode | readonly string[]): this {
    return this.#with(withStopWords(this.#source, this.#state, words))
  }

  /**
   * Synonyms for this search, beside the entity's.
   *
   * ```ts
   * builder.withSynonyms({ laptop: ['notebook', 'macbook'] }).withSynonyms([['sofa', 'couch']])
   * ```
   */
  withSynonyms(synonyms: Synonyms): this {
    return this.#with(withSynonyms(this.#source, this.#state, synonyms))
  }

  /** Applies `blog`, `ecommerce`, `users`, `phonetic`, `exact`, one of `createScout({ presets })`, or such an object. */
  preset(preset: PresetName | Preset): this {
    return this.#with(withPreset(this.#source, this.#state, preset))
  }

  // Searching by meaning, which needs an `embedding` in the entity's `@Searchable`

  /**
   * Ranks rows by how near their best passage is to the text. Without `minSimilarity`, every row that has a text matches.
   *
   * ```ts
   * scout.search(Post, 'how do I get my money back').semantic({ minSimilarity: 0.4 })
   * ```
   */
  semantic(options: SemanticOptions = {}): this {
    return this.#byMeaning('semantic', { ...semanticOptions('semantic', options), hybrid: undefined })
  }

  /** Fuses the best rows by words with the best by meaning, by their ranks. */
  hybrid(options: HybridOptions = {}): this {
    return this.#byMeaning('hybrid', hybridOptions(options))
  }

  /** Ranks by nearness to a vector of the entity's model. */
  nearestTo(vector: ArrayLike<number>, options: SemanticOptions = {}): this {
    const shared = semanticOptions('nearestTo', options)
    return this.#byMeaning('nearestTo', { ...shared, vector: vectorOf(vector), row: undefined })
  }

  /** Ranks the other rows by nearness to one row, given as an entity or its key. */
  similarTo(row: Partial<T> | KeyOf<T>, options: SemanticOptions = {}): this {
    const shared = semanticOptions('similarTo', options)
    return this.#byMeaning('similarTo', { ...shared, vector: undefined, row: this.#source.vectors?.keyOf(row) })
  }

  // Scores and order

  /** Ranks by whether each field equals, starts with or contains each word. */
  weightedRelevance(options: WeightedRelevance = {}): this {
    requireCapability(this.#source, 'weightedRelevance')
    return this.#with({ weighted: weightedRelevance(options) })
  }

  /**
   * Ranks rows with a higher number higher, unless others match far better. `null` lifts the entity's own `boostBy`.
   *
   * ```ts
   * scout.search(City, 'lond').boostBy('population') // London, then Londa
   * ```
   */
  boostBy(field: FieldOf<T> | null): this {
    return this.#with(boostedBy(this.#source, field))
  }

  /** Multiplies the score of a row in which a field begins with the text. */
  prefixBoost(factor = 2): this {
    return this.#with(withBoost(this.#source, this.#state, 'prefix', factor))
  }

  /** Multiplies the score of a row by up to so much, the more nearly it has the words together and in order. */
  proximityBoost(factor = 1.5): this {
    return this.#with(withBoost(this.#source, this.#state, 'proximity', factor))
  }

  /** Multiplies the score of a row whose date is at most `days` old. The field defaults to the `@CreateDateColumn()`. */
  boostRecent(factor = 1.5, field?: FieldOf<T>, days = 30): this {
    return this.#with(withRecentBoost(this.#source, this.#state, { factor, field, days }))
  }

  /**
   * Scores the best `window` matches (1,000) again, and orders them by that, whichever page is asked for.
   *
   * ```ts
   * builder.customScore((user, score) => (user.verified ? 1.5 * score : score))
   * ```
   */
  customScore(score: (entity: T, score: number) => number, options: { readonly window?: number } = {}): this {
    return this.#with(withCustomScore(this.#state, score, options))
  }

  /** Orders by a field instead of by relevance. Each call adds a tie-break. Nulls come last. */
  orderBy(field: FieldOf<T>, direction: 'asc' | 'desc' | 'ASC' | 'DESC' = 'asc'): this {
    return this.#with(sortedBy(this.#source, this.#state, field, direction))
  }

  orderByDesc(field: FieldOf<T>): this {
    return this.orderBy(field, 'desc')
  }

  /** Adds relevance to the order, best first. */
  orderByScore(): this {
    return this.#with({ sort: [...this.#state.sort, { by: 'score' }] })
  }

  /** Newest first, by a field or by the `@CreateDateColumn()`. */
  latest(field?: FieldOf<T>): this {
    return this.#byDate(field, 'desc')
  }

  oldest(field?: FieldOf<T>): this {
    return this.#byDate(field, 'asc')
  }

  // What a result has, and how it is fetched

  take(count: number): this {
    return this.#with({ take: wholeNumber('take', count, 0) })
  }

  skip(count: number): this {
    return this.#with({ skip: wholeNumber('skip', count, 0) })
  }

  /** Makes each page count the values of filterable fields, up to `limit` values a field (100). */
  facets(...fields: OneOrMore<FieldOf<T>>[]): this
  facets(fields: OneOrMore<FieldOf<T>>, options: { readonly limit?: number }): this
  facets(...args: unknown[]): this {
    return this.#with(withFacets(this.#source, this.#state, args))
  }

  /** Gives each hit the HTML of some searched fields, or of all, with the matches in a `<mark>`. */
  highlight(...fields: OneOrMore<FieldOf<T>>[]): this
  highlight(options: HighlightOptions): this
  highlight(fields: OneOrMore<FieldOf<T>>, options: HighlightOptions): this
  highlight(...args: unknown[]): this {
    return this.#with(withHighlights(this.#source, args))
  }

  /** Loads relations with the entities, in the same query. */
  with(...relations: OneOrMore<FieldOf<T>>[]): this {
    const { metadata } = tableOf(this.#source, 'with()')
    const paths = relations.flat().map(String)
    for (const path of paths) resolveRelations(metadata, path)
    return this.#with({ relations: [...this.#state.relations, ...paths] })
  }

  /** Changes the query that loads the entities. A condition here hides rows of a page, and leaves the total as it is. */
  query(callback: (builder: SelectQueryBuilder<T>) => unknown): this {
    tableOf(this.#source, 'query()')
    return this.#with({ callbacks: [...this.#state.callbacks, untyped(callback)] })
  }

  /** Searches another index of the same entity, by its full name. */
  within(index: string): this {
    requireCapability(this.#source, 'otherIndexes')
    if (typeof index !== 'string' || index === '') throw invalidArgument('within() needs the name of an index.')
    return this.#with({ within: index })
  }

  /** Passes the engine's own parameters along. */
  options(native: Readonly<Record<string, unknown>>): this {
    return this.#with({ native: { ...this.#state.native, ...native } })
  }

  /** When the signal aborts, the search rejects with its reason, and a request to a server is cancelled. */
  signal(signal: AbortSignal | null | undefined): this {
    if (signal && typeof signal.throwIfAborted !== 'function')
      throw invalidArgument('signal() needs an AbortSignal. Of an AbortController, pass its "signal".')
    return this.#with({ signal: signal ?? undefined })
  }

  /** Keeps the engine's answer for so many seconds, or until a write. `false` asks the engine. Entities are always loaded afresh. */
  cache(seconds: number | boolean = true): this {
    if (typeof seconds === 'boolean' || isWeight(seconds)) return this.#with({ cache: seconds })
    throw invalidArgument(`cache() was given ${show(seconds)}. Give seconds above 0, or true or false.`)
  }

  /**
   * Searches the rows as an open transaction sees them, its uncommitted writes included. No index
   * has those, so this reads every row, as the `collection` driver does. It is meant for tests.
   */
  inTransaction(transaction: EntityManager | QueryRunner): Builder<T> {
    const runner = 'startTransaction' in transaction ? transaction : transaction.queryRunner
    if (!runner) throw invalidArgument('inTransaction() needs the EntityManager or the QueryRunner of a transaction.')
    if (this.#state.meaning)
      throw new UnsupportedError(
        'Uncommitted rows have no vectors, so inTransaction() searches by words. Leave one of them out.',
      )
    return new Builder<T>(tableOf(this.#source, 'inTransaction()').through(runner), this.#state)
  }

  // Running the search

  /** The entities, best first. Without `take`, the top 100. */
  async get(): Promise<T[]> {
    return (await this.hits()).map((hit) => hit.entity)
  }

  async first(): Promise<T | null> {
    const [hit] = await this.#hits(1)
    return hit?.entity ?? null
  }

  /**
   * Like `first`, but with no match it throws TypeORM's `EntityNotFoundError`, as `findOneOrFail` does.
   *
   * ```ts
   * const post = await scout.search(Post, 'star trek').firstOrFail()
   * ```
   */
  async firstOrFail(): Promise<T> {
    const entity = await this.first()
    if (entity) return entity
    const source = this.#source
    throw new EntityNotFoundError(
      source.kind === 'entity' ? source.metadata.target : source.schema.index.entity,
      this.#state.text,
    )
  }

  /** Like `get`, with each entity's key, score and highlights. */
  hits(): Promise<Hit<T>[]> {
    return this.#hits(Number.POSITIVE_INFINITY)
  }

  /** The primary keys of what `get` would give, without loading a row. */
  keys<Key = KeyOf<T>>(): Promise<Key[]> {
    return this.#run(async (search) => {
      const { hits } = await askEngine(search, { limit: defaultLimit(search) })
      return hits.map(({ key }) => search.source.decodeKey(key) as Key)
    })
  }

  /** The number of matches, whatever `skip` and `take` say. */
  count(): Promise<number> {
    return this.#run(async (search) => (await askEngine(search, { offset: 0, limit: 0, needsTotal: true })).total)
  }

  /** A numbered page, with the total and the facets, from one request to the engine. */
  paginate(options: PageOptions = {}): Promise<Page<T>> {
    return this.#run((search) => paginate(search, options))
  }

  /** A numbered page without a total, which some engines give faster. */
  simplePaginate(options: PageOptions = {}): Promise<SimplePage<T>> {
    return this.#run((search) => simplePaginate(search, options))
  }

  /** The page after a cursor. Rows that are added or removed meanwhile do not shift it. */
  cursorPaginate(options: CursorPageOptions = {}): Promise<CursorPage<T>> {
    return this.#run((search) => cursorPaginate(search, options))
  }

  /** Every match in order, loaded a few hundred at a time. */
  cursor(): AsyncGenerator<T, void, undefined> {
    return iterate(this.#source, this.#finalState())
  }

  /** The engine's result, with keys as text and values as stored. */
  raw(): Promise<SearchResult> {
    return this.#run((search) =>
      askEngine(search, { limit: defaultLimit(search), facets: search.state.facets, needsTotal: true }),
    )
  }

  /** How the text is read, and what makes up the score of each row that `get` would give. */
  explain(): Promise<Explanation<T>> {
    return this.#run(explain<T>)
  }

  /**
   * The text with its last word completed, from the rows that this search admits.
   *
   * ```ts
   * await scout.search(User, 'joh').suggest() // ['John', 'Johnny', 'Johanna']
   * ```
   */
  async suggest(limit = 5): Promise<string[]> {
    const most = wholeNumber('The number of suggestions', limit, 1, MOST_SUGGESTIONS)
    return run(this.#source, byWordsAlone(this.#finalState()), (search) => suggest(search, most), false)
  }

  /** Other spellings of the text, which find rows that this search admits. None, if those rows have all its words. */
  async didYouMean(limit = 3): Promise<Correction[]> {
    const most = wholeNumber('The number of corrections', limit, 1, MOST_SUGGESTIONS)
    return run(this.#source, byWordsAlone(this.#finalState()), (search) => didYouMean(search, most), false)
  }

  /**
   * A TypeORM query for all the matches, in rank order. No entity is loaded until you run it.
   *
   * ```ts
   * const qb = await scout.search(Post, 'star trek').toQueryBuilder('post')
   * const [posts, total] = await qb.innerJoinAndSelect('post.author', 'author').take(20).getManyAndCount()
   * ```
   */
  async toQueryBuilder(alias?: string): Promise<SelectQueryBuilder<T>> {
    const builder = await queryBuilderOf(tableOf(this.#source, 'toQueryBuilder()'), this.#finalState(), alias)
    return builder as unknown as SelectQueryBuilder<T>
  }

  /**
   * A key with which a browser can search this entity's index on the server, under this builder's
   * conditions and default scopes. The browser cannot lift them.
   *
   * ```ts
   * const { token, index } = await scout.search(Post).where('tenantId', 7).searchToken({ expiresIn: 900 })
   * ```
   */
  async searchToken(options: SearchTokenOptions = {}): Promise<SearchToken> {
    return searchToken(this.#source, this.#finalState(), options)
  }

  #with(changes: Changes): this {
    return new Builder<T>(this.#source, { ...this.#state, ...changes }) as this
  }

  #on(field: unknown): FieldConditions {
    return new FieldConditions(this.#source.schema, field)
  }

  #filter(subject: unknown, args: readonly unknown[]): Filter | undefined {
    if (typeof subject === 'object' && subject !== null && args.length === 0)
      return findConditionsOf(this.#source, subject)
    if (typeof subject !== 'function') return conditionOf(this.#source.schema, subject, args)
    const group = returned(subject(new Builder(this.#source, GROUP)), 'A group of conditions')
    const { alternatives, ...rest } = group.#state
    if (
      group.#source === this.#source &&
      Object.entries(rest).every(([part, value]) => value === Reflect.get(GROUP, part))
    )
      return filterOf(alternatives)
    throw invalidArgument(
      'A group of conditions returned more than conditions. Call only where() and its kin on the builder that it is given, and return that.',
    )
  }

  #and(filter: Filter | undefined): this {
    if (!filter) return this
    const { alternatives } = this.#state
    return this.#with({ alternatives: [...alternatives.slice(0, -1), [...(alternatives.at(-1) ?? []), filter]] })
  }

  #or(filter: Filter | undefined): this {
    return filter ? this.#with({ alternatives: [...this.#state.alternatives, [filter]] }) : this
  }

  #read(reading: Reading): this {
    return this.#with(withUserQuery(this.#state, reading))
  }

  #byMeaning(method: string, changes: Meaning): this {
    requireVectors(this.#source, method)
    return this.#with({ meaning: { ...(this.#state.meaning || {}), ...changes } })
  }

  #byDate(field: string | undefined, direction: string): this {
    const name = field ?? this.#source.schema.createdAt ?? 'createdAt'
    return this.#with(sortedBy(this.#source, this.#state, name, direction))
  }

  #hits(most: number): Promise<Hit<T>[]> {
    return this.#run(async (search) => {
      const { hits } = await findHits<T>(search, { limit: Math.min(most, defaultLimit(search)) })
      return [...hits.values()]
    })
  }

  #finalState(): SearchState {
    return Builder.withDefaultScopes(this.#source, this.#state)
  }

  async #run<R>(work: Work<R>): Promise<R> {
    return run(this.#source, this.#finalState(), work)
  }
}

/** Checks what a callback gave back: builders are immutable, so one that is not returned is lost. */
function returned(result: unknown, callback: string): Builder<object> {
  if (result instanceof Builder) return result
  throw new InvalidQueryError(
    'INVALID_VALUE',
    `${callback} returned ${result instanceof Promise ? 'a promise' : show(result)}. Builders are immutable, so return the one that the last call gives.`,
  )
}
