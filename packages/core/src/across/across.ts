import { checkOptionNames, InvalidQueryError, invalidArgument, Pace, wholeNumber } from '@typeorm-scout/contract'
import type { FieldOf, Row, SearchableTarget } from '@typeorm-scout/mapping'
import type { AlgorithmName, Markup } from '@typeorm-scout/text'
import type { EntityMetadata } from 'typeorm'
import { weightOf } from '../builder/arguments.js'
import { Builder, type Scope } from '../builder/builder.js'
import { startingState } from '../builder/relevance.js'
import type { PageOptions } from '../results/page.js'
import { pageNumberOf, perPageOf } from '../results/pagination.js'
import type { AlgorithmOptions } from '../search/algorithm.js'
import { type HighlightOptions, markupOf } from '../search/highlighting.js'
import type { EntitySource } from '../sources/entity-source.js'
import { type AcrossHit, bestOf, type EntitySearch } from './entity-search.js'

export interface AcrossPage<T> {
  readonly items: T[]
  readonly hits: AcrossHit<T>[]
  readonly total: number
  /** The matches of each entity, by its name. */
  readonly counts: Readonly<Record<string, number>>
  readonly page: number
  readonly perPage: number
  readonly lastPage: number
  readonly hasMore: boolean
}

export interface AcrossGroup<T> {
  readonly type: string
  readonly total: number
  readonly hits: AcrossHit<T>[]
}

export interface AcrossOptions<E extends object> {
  /** Narrows or tunes this entity's search. */
  readonly search?: ((builder: Builder<E>) => Builder<E>) | undefined
  /** Multiplies its scores. The default is 1. */
  readonly weight?: number | undefined
  /** In place of the `link` of its `@Searchable`. */
  readonly link?: ((entity: E) => string | null | undefined) | undefined
  /** The searched fields that a snippet may show. The default is all. */
  readonly snippetFields?: readonly FieldOf<E>[] | undefined
}

interface State {
  readonly searches: readonly EntitySearch[]
  readonly markup: Markup
  readonly take?: number
  /** Tells which entity a class, a schema or a name is. */
  identify(entity: unknown): EntityMetadata
}

/** Every entity loads this many rows for the last page. */
const DEEPEST_HIT = 10_000
const SNIPPET = 160

export function across<T extends object>(
  sources: readonly EntitySource[],
  text: unknown,
  identify: State['identify'],
): Across<T> {
  const searches = [...new Map(sources.map((source) => [source.metadata, source])).values()].map((source) => ({
    source,
    state: startingState(source, text),
    weight: 1,
    link: source.defaults.link,
  }))
  return new Across({ searches, identify, markup: markupOf({ snippet: SNIPPET }) })
}

/** A search of several entities, each on its own engine and under its own default scopes. It is immutable, as a Builder is. */
export class Across<T extends object> {
  readonly #state: State

  constructor(state: State) {
    this.#state = state
  }

  /**
   * Sets how one of the entities takes part.
   *
   * ```ts
   * across.for(Post, { search: (posts) => posts.where('status', 'published'), link: ({ id }) => `/posts/${id}` })
   * ```
   */
  for<E extends object>(entity: SearchableTarget<E>, options: AcrossOptions<NoInfer<E>>): Across<T> {
    checkOptionNames('for', options, ['search', 'weight', 'link', 'snippetFields'])
    const { search, weight, link, snippetFields } = options as unknown as AcrossOptions<Row>
    const own = this.#searchOf(entity)
    const changed: EntitySearch = {
      ...(search ? refined(own, search) : own),
      weight: weight === undefined ? own.weight : weightOf(own.source.metadata.name, weight),
      link: link ?? own.link,
      snippetFields: snippetFields ?? own.snippetFields,
    }
    return this.#with({ searches: this.#state.searches.map((each) => (each === own ? changed : each)) })
  }

  /** Applies a function to the search of every entity. */
  each(search: (builder: Builder<Row>) => Builder<Row>): Across<T> {
    return this.#with({ searches: this.#state.searches.map((each) => refined(each, search)) })
  }

  without(...entities: SearchableTarget<object>[]): Across<T> {
    const left = entities.map((entity) => this.#state.identify(entity))
    return this.#with({ searches: this.#state.searches.filter(({ source }) => !left.includes(source.metadata)) })
  }

  using(algorithm: AlgorithmName, options?: AlgorithmOptions): Across<T> {
    return this.each((builder) => builder.using(algorithm, options))
  }

  signal(signal: AbortSignal | null | undefined): Across<T> {
    return this.each((builder) => builder.signal(signal))
  }

  /** How snippets are marked, and their length (160). */
  highlight(options: HighlightOptions): Across<T> {
    return this.#with({ markup: markupOf({ snippet: SNIPPET, ...options }) })
  }

  /** How many hits `hits` and `get` give (100), and how many each group has (5). */
  take(count: number): Across<T> {
    return this.#with({ take: wholeNumber('take', count, 0, DEEPEST_HIT) })
  }

  async hits(): Promise<AcrossHit<T>[]> {
    return (await this.#ranked(0, this.#state.take ?? 100)).hits
  }

  async get(): Promise<T[]> {
    return (await this.hits()).map(({ entity }) => entity as T)
  }

  async paginate(options: PageOptions = {}): Promise<AcrossPage<T>> {
    const [perPage, page] = [perPageOf(options), pageNumberOf(options)]
    if (page * perPage > DEEPEST_HIT) {
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `searchAcross() pages through the first ${DEEPEST_HIT} hits. Narrow the search, or search one entity.`,
      )
    }
    const { hits, counts } = await this.#ranked((page - 1) * perPage, page * perPage)
    const total = Object.values(counts).reduce((sum, count) => sum + count, 0)
    const lastPage = Math.max(1, Math.ceil(total / perPage))
    return {
      items: hits.map(({ entity }) => entity as T),
      hits,
      total,
      counts,
      page,
      perPage,
      lastPage,
      hasMore: page < lastPage,
    }
  }

  /** A group for each entity that has matches, the one with the best hit first. */
  async grouped(): Promise<AcrossGroup<T>[]> {
    return (await this.#answers(this.#state.take ?? 5))
      .filter(({ total }) => total > 0)
      .sort((a, b) => (b.best[0]?.score ?? 0) - (a.best[0]?.score ?? 0))
      .map(({ type, total, best }) => ({ type, total, hits: best.map(({ hit }) => hit() as AcrossHit<T>) }))
  }

  /** The matches of each entity, by its name. No row is loaded. */
  async counts(): Promise<Record<string, number>> {
    return (await this.#ranked(0, 0)).counts
  }

  async #ranked(from: number, to: number): Promise<{ hits: AcrossHit<T>[]; counts: Record<string, number> }> {
    const answers = await this.#answers(to)
    // Of equals, the entities take turns.
    const shown = answers
      .flatMap(({ best }) => best.map((candidate, place) => ({ ...candidate, place })))
      .sort((a, b) => b.score - a.score || a.place - b.place)
      .slice(from, to)
    const hits = await Pace.of(this.#state.searches[0]?.state.signal).map(shown, ({ hit }) => hit() as AcrossHit<T>)
    const counts: Record<string, number> = {}
    for (const { type, total } of answers) counts[type] = (counts[type] ?? 0) + total
    return { hits, counts }
  }

  #answers(count: number): Promise<Awaited<ReturnType<typeof bestOf>>[]> {
    const { searches, markup } = this.#state
    return Promise.all(
      searches.map(async (search, place) => {
        // Searches that start together on SQLite go in step, and would all load their rows in one turn of the event loop.
        if (place > 0 && search.state.signal) await Pace.of(search.state.signal).rest()
        return bestOf(search, count, markup)
      }),
    )
  }

  #searchOf(entity: unknown): EntitySearch {
    const { searches, identify } = this.#state
    const metadata = identify(entity)
    const search = searches.find(({ source }) => source.metadata === metadata)
    if (search) return search
    const names = searches.map(({ source }) => source.metadata.name).join(', ')
    throw invalidArgument(`${metadata.name} is not part of this search, which has ${names}. Add it to searchAcross().`)
  }

  #with(changes: Partial<State>): Across<T> {
    return new Across({ ...this.#state, ...changes })
  }
}

/** As a scope, so that an `orWhere` in it cannot escape earlier conditions. */
function refined(search: EntitySearch, scope: Scope<Row>): EntitySearch {
  return { ...search, state: Builder.scoped(search.source, search.state, scope, 'The function for an entity') }
}
