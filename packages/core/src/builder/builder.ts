import {
  InvalidQueryError,
  invalidArgument,
  type SearchResult,
  type SearchToken,
  UnsupportedError,
  wholeNumber,
} from '@typeorm-scout/contract'
import type { EntityManager, QueryRunner, SelectQueryBuilder } from 'typeorm'
import type { KeyOf } from '../entity/field-types.js'
import type { Scope } from '../entity/options.js'
import { type Explanation, explain } from '../relevance/explanation.js'
import { type Correction, didYouMean, suggest } from '../relevance/suggestions.js'
import { scopeNamed, searchText } from './arguments.js'
import { cursorPaginate } from './cursor-pagination.js'
import { execute, type Work } from './execution.js'
import { filterOf, returned } from './filter-builder.js'
import { LanguageBuilder } from './language-builder.js'
import { iterate, paginate, simplePaginate } from './pagination.js'
import type { CursorPage, CursorPageOptions, Hit, Page, PageOptions, SimplePage } from './results.js'
import { SearchRun, tableOf } from './search-run.js'
import { type SearchTokenOptions, searchToken } from './search-token.js'
import { type BuilderState, initialState } from './state.js'
import type { SearchTarget } from './target.js'

const MAX_QUERY_BUILDER_KEYS = 10_000
const MOST_SUGGESTIONS = 100

export function builderFor<T extends object>(target: SearchTarget, text: unknown): Builder<T> {
  const { index, preset } = target.schema
  const builder = new Builder<T>(target, initialState(searchText(text), index.textFields))
  return preset === undefined ? builder : builder.preset(preset)
}

let scopedState: (builder: Builder<object>) => BuilderState
let runOf: <T extends object, R>(builder: Builder<T>, work: Work<T, R>) => Promise<R>

/** Runs a search as its own methods do. */
export function executed<T extends object, R>(builder: Builder<T>, work: Work<T, R>): Promise<R> {
  return runOf(builder, work)
}

/** What an entity's default scopes make of a search for all its rows. */
export function defaultState(target: SearchTarget): BuilderState {
  return scopedState(builderFor(target, ''))
}

/**
 * A search. Each method leaves this builder as it is and returns a new one, so a builder can be
 * kept, shared and run many times.
 */
export class Builder<T extends object> extends LanguageBuilder<T> {
  readonly #target: SearchTarget
  readonly #state: BuilderState

  static {
    scopedState = (builder) => builder.#scoped()
    runOf = (builder, work) => builder.#run(work)
  }

  constructor(target: SearchTarget, state: BuilderState) {
    super(target, state)
    this.#target = target
    this.#state = state
  }

  protected changed(changes: Partial<BuilderState>): this {
    return new Builder<T>(this.#target, { ...this.#state, ...changes }) as this
  }

  /** Applies one of the entity's `scopes`, or a function. Its conditions hold beside all others. */
  scope<Args extends unknown[]>(scope: Scope<T, Args>, ...args: Args): this
  scope(name: string, ...args: unknown[]): this
  scope(scope: unknown, ...args: unknown[]): this {
    const { schema } = this.#target
    const apply = typeof scope === 'function' ? scope : scopeNamed(schema, schema.scopes, 'Scopes', String(scope))
    const result: unknown = Reflect.apply(apply, undefined, [this.changed({ alternatives: [] }), ...args])
    const state = returned<Builder<T>>(result, Builder, 'A scope').#state
    const added = filterOf(state.alternatives)
    const constraints = added ? [...state.constraints, added] : state.constraints
    return this.changed({ ...state, constraints, alternatives: this.#state.alternatives })
  }

  /** Lifts some of the entity's `defaultScopes`. */
  withoutScope(...names: string[]): this {
    const { schema } = this.#target
    for (const name of names) scopeNamed(schema, schema.defaultScopes, 'Default scopes', name)
    return this.changed({ liftedScopes: [...this.#state.liftedScopes, ...names] })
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
    return new Builder<T>(tableOf(this.#target, 'inTransaction()').through(runner), this.#state)
  }

  /** The entities, best first. Without `take`, the top 100. */
  async get(): Promise<T[]> {
    return (await this.hits()).map((hit) => hit.entity)
  }

  async first(): Promise<T | null> {
    const [hit] = await this.#hits(1)
    return hit?.entity ?? null
  }

  /** Like `get`, with each entity's key, score and highlights. */
  hits(): Promise<Hit<T>[]> {
    return this.#hits(Number.POSITIVE_INFINITY)
  }

  /** The primary keys of what `get` would give, without loading a row. */
  keys<Key = KeyOf<T>>(): Promise<Key[]> {
    return this.#run(async (run) => {
      const { hits } = await run.search({ limit: run.top })
      return hits.map(({ key }) => this.#target.decodeKey(key) as Key)
    })
  }

  /** The number of matches, whatever `skip` and `take` say. */
  count(): Promise<number> {
    return this.#run(async (run) => (await run.search({ offset: 0, limit: 0, needsTotal: true })).total)
  }

  /** A numbered page, with the total and the facets, from one request to the engine. */
  paginate(options: PageOptions = {}): Promise<Page<T>> {
    return this.#run((run) => paginate(run, options))
  }

  /** A numbered page without a total, which some engines give faster. */
  simplePaginate(options: PageOptions = {}): Promise<SimplePage<T>> {
    return this.#run((run) => simplePaginate(run, options))
  }

  /** The page after a cursor. Rows that are added or removed meanwhile do not shift it. */
  cursorPaginate(options: CursorPageOptions = {}): Promise<CursorPage<T>> {
    return this.#run((run) => cursorPaginate(run, options))
  }

  /** Every match in order, loaded a few hundred at a time. */
  cursor(): AsyncGenerator<T, void, undefined> {
    const [target, state] = [this.#target, this.#scoped()]
    const hasFallback = state.fallbacks !== undefined || Boolean(target.host?.fallbackDrivers.length)
    // Rows that have been given cannot be taken back, so the engine and the algorithm are chosen first.
    const chosen: Work<T, SearchRun<T>> = (run) => run.search({ limit: 1 }).then(() => run)
    return iterate(() => (hasFallback ? execute(target, state, chosen) : SearchRun.start<T>(target, state)))
  }

  /** The engine's result, with keys as text and values as stored. */
  raw(): Promise<SearchResult> {
    return this.#run((run) => run.search({ limit: run.top, facets: run.state.facets, needsTotal: true }))
  }

  /** How the text is read, and what makes up the score of each row that `get` would give. */
  explain(): Promise<Explanation<T>> {
    return this.#run(explain)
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
    return execute<T, string[]>(this.#target, this.#forWords(), (run) => suggest(run, most), false)
  }

  /** Other spellings of the text, which find rows that this search admits. None, if those rows have all its words. */
  async didYouMean(limit = 3): Promise<Correction[]> {
    const most = wholeNumber('The number of corrections', limit, 1, MOST_SUGGESTIONS)
    return execute<T, Correction[]>(this.#target, this.#forWords(), (run) => didYouMean(run, most), false)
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
    const table = tableOf(this.#target, 'toQueryBuilder()')
    const { hits, loading } = await this.#run(async (run) => {
      const { hits } = await run.search({ limit: Math.min(run.request.limit, MAX_QUERY_BUILDER_KEYS + 1) })
      return { hits, loading: run.loading }
    })
    if (hits.length > MAX_QUERY_BUILDER_KEYS) {
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `This search has more than ${MAX_QUERY_BUILDER_KEYS} matches, the most that toQueryBuilder() can pass to SQL. ` +
          `Narrow it, or call take(${MAX_QUERY_BUILDER_KEYS}) first to keep the best.`,
      )
    }
    const builder = await table.queryBuilder(
      hits.map(({ key }) => key),
      loading,
      alias,
    )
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
    return searchToken(this.#target, this.#scoped(), options)
  }

  #hits(most: number): Promise<Hit<T>[]> {
    return this.#run(async (run) => {
      const { hits } = await run.loaded(async () => {
        const result = await run.search({ limit: Math.min(most, run.top) })
        return { result, wanted: result.hits }
      })
      return [...hits.values()]
    })
  }

  #forWords(): BuilderState {
    const { fallbacks, ...state } = this.#scoped()
    return {
      ...state,
      meaning: false,
      expanded: false,
      ...(fallbacks && { fallbacks: { ...fallbacks, algorithms: [] } }),
    }
  }

  // Default scopes run before the first await, in the caller's own async context.
  #scoped(): BuilderState {
    const { liftedScopes } = this.#state
    const scopes = Object.entries(this.#target.schema.defaultScopes ?? {}).filter(
      ([name]) => !liftedScopes.includes(name),
    )
    return scopes.reduce((builder, [, scope]) => builder.scope(scope as unknown as Scope<T>), this).#state
  }

  async #run<R>(work: Work<T, R>): Promise<R> {
    return execute(this.#target, this.#scoped(), work)
  }
}
