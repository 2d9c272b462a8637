import { checkOptionNames, InvalidQueryError, invalidArgument, wholeNumber } from '@typeorm-scout/contract'
import type { AlgorithmName, Markup } from '@typeorm-scout/text'
import { weightOf } from '../builder/arguments.js'
import { Builder } from '../builder/builder.js'
import { returned } from '../builder/filter-builder.js'
import { pageNumberOf, perPageOf } from '../builder/pagination.js'
import type { PageOptions } from '../builder/results.js'
import type { FieldOf } from '../entity/field-types.js'
import type { Row } from '../entity/options.js'
import type { SearchableTarget } from '../entity/registry.js'
import type { AlgorithmOptions } from '../relevance/algorithm.js'
import { type HighlightOptions, markupOf } from '../relevance/highlighting.js'
import { type AcrossHit, bestOf, type Source } from './source.js'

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
  readonly sources: readonly Source[]
  readonly markup: Markup
  readonly take?: number
  /** Tells which entity a class, a schema or a name is. */
  identify(entity: unknown): { readonly identity: unknown; readonly type: string }
}

/** Every entity loads this many rows for the last page. */
const DEEPEST_HIT = 10_000
const SNIPPET = 160

export function across<T extends object>(sources: readonly Source[], identify: State['identify']): Across<T> {
  return new Across({ sources, identify, markup: markupOf({ snippet: SNIPPET }) })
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
    const own = this.#sourceOf(entity)
    const changed: Source = {
      ...own,
      builder: search ? refined(own.builder, search) : own.builder,
      weight: weight === undefined ? own.weight : weightOf(own.type, weight),
      link: link ?? own.link,
      snippetFields: snippetFields ?? own.snippetFields,
    }
    return this.#with({ sources: this.#state.sources.map((source) => (source === own ? changed : source)) })
  }

  /** Applies a function to the search of every entity. */
  each(search: (builder: Builder<Row>) => Builder<Row>): Across<T> {
    const sources = this.#state.sources.map((source) => ({ ...source, builder: refined(source.builder, search) }))
    return this.#with({ sources })
  }

  without(...entities: SearchableTarget<object>[]): Across<T> {
    const left = entities.map((entity) => this.#state.identify(entity).identity)
    return this.#with({ sources: this.#state.sources.filter(({ identity }) => !left.includes(identity)) })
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
    const hits = answers
      .flatMap(({ best }) => best.map((candidate, place) => ({ ...candidate, place })))
      .sort((a, b) => b.score - a.score || a.place - b.place)
      .slice(from, to)
      .map(({ hit }) => hit() as AcrossHit<T>)
    const counts: Record<string, number> = {}
    for (const { type, total } of answers) counts[type] = (counts[type] ?? 0) + total
    return { hits, counts }
  }

  #answers(count: number): Promise<({ type: string } & Awaited<ReturnType<typeof bestOf>>)[]> {
    const { sources, markup } = this.#state
    return Promise.all(sources.map(async (source) => ({ type: source.type, ...(await bestOf(source, count, markup)) })))
  }

  #sourceOf(entity: unknown): Source {
    const { sources, identify } = this.#state
    const { identity, type } = identify(entity)
    const source = sources.find((each) => each.identity === identity)
    if (source) return source
    throw invalidArgument(
      `${type} is not part of this search, which has ${sources.map((each) => each.type).join(', ')}. Add it to searchAcross().`,
    )
  }

  #with(changes: Partial<State>): Across<T> {
    return new Across({ ...this.#state, ...changes })
  }
}

/** As a scope, so that an `orWhere` in it cannot escape earlier conditions. */
function refined(builder: Builder<Row>, search: (builder: Builder<Row>) => Builder<Row>): Builder<Row> {
  return builder.scope((own) => returned<Builder<Row>>(search(own), Builder, 'The function for an entity'))
}
