import {
  checkRequest,
  type EngineHit,
  InvalidQueryError,
  planOf,
  refinedPlanOf,
  type SearchDocument,
  type SearchEvent,
  type SearchRequest,
  type SearchResult,
  type Sort,
  UnsupportedError,
  untilAborted,
} from '@typeorm-scout/contract'
import { and, type Filter, not } from '@typeorm-scout/query'
import type { QueryPlan } from '@typeorm-scout/text'
import type { Row } from '../entity/options.js'
import { common, type Lowered, lowered } from '../language/lowering.js'
import { highlighted } from '../relevance/highlighting.js'
import { type CustomScore, DEFAULT_WINDOW, rescored } from '../relevance/rescoring.js'
import { expandedText } from './expansion.js'
import { filterOf } from './filter-builder.js'
import { checkMeaning, meaningOf } from './meaning.js'
import { MeaningSearch } from './meaning-search.js'
import type { AnsweredBy, Facets, Hit, Page } from './results.js'
import type { BuilderState } from './state.js'
import type { Loading, SearchTarget, TableAccess } from './target.js'
import { textRequest } from './text-request.js'

const DEFAULT_TAKE = 100

export function tableOf(target: SearchTarget, method: string): TableAccess {
  if (target.table) return target.table
  throw new UnsupportedError(
    `${method} needs a table, and this search is of an array. Use scout.search() on an entity.`,
  )
}

/** A result, and the hits of it that the caller wants loaded. */
interface Answer {
  readonly result: SearchResult
  readonly wanted: readonly EngineHit[]
}

/** One execution of a Builder: its request, and the loading of what the engine answers. */
export class SearchRun<T> {
  readonly target: SearchTarget
  readonly state: BuilderState
  /** For all the matches within `skip` and `take`, with no facets and no total. */
  readonly request: SearchRequest
  readonly #byMeaning: MeaningSearch | undefined
  readonly #customScores: readonly CustomScore[]
  #last: { readonly request: SearchRequest; readonly result: SearchResult } | undefined

  private constructor(
    target: SearchTarget,
    state: BuilderState,
    keys: readonly string[] | undefined,
    text = textRequest(target, state),
  ) {
    this.target = target
    this.state = state
    const { limit = Number.POSITIVE_INFINITY, offset: further = 0 } = state.window ?? {}
    const offset = Math.min(state.skip + further, Number.MAX_SAFE_INTEGER)
    const wanted = meaningOf(target, state)
    const meaning = text || wanted?.vector || wanted?.row !== undefined ? wanted : undefined
    if (meaning) checkMeaning(target, state, meaning, text !== undefined)
    const isScored = (text ?? meaning) !== undefined
    const { searchScore } = target.schema
    const hook = searchScore ? [{ score: searchScore, window: DEFAULT_WINDOW }] : []
    this.#customScores = isScored ? [...hook, ...(state.customScores ?? [])] : []
    this.request = {
      text,
      keys,
      filter: fullFilter(target, state),
      sort: fullSort(target, state.sort, isScored),
      offset,
      limit: Math.min(state.take ?? Number.MAX_SAFE_INTEGER - offset, limit),
      facets: [],
      select: [],
      needsTotal: false,
      native: state.native,
    }
    checkRequest(target, target.schema.index, { ...this.request, facets: state.facets })
    this.#byMeaning = meaning && new MeaningSearch(target, meaning, this.request, state.signal)
  }

  static async start<T>(whole: SearchTarget, asked: BuilderState): Promise<SearchRun<T>> {
    const admitted =
      asked.prefilters.length > 0 ? await untilAborted(asked.signal, () => prefilteredKeys(whole, asked)) : undefined
    const { target, state, keys } = asked.criteria
      ? await untilAborted(asked.signal, () => SearchRun.#lowered(whole, asked, admitted))
      : { target: whole, state: asked, keys: admitted }
    const run = new SearchRun<T>(target, state, keys)
    const { text } = run.request
    return text && state.expanded ? new SearchRun<T>(target, state, keys, await expandedText(run, text)) : run
  }

  static async #lowered(
    target: SearchTarget,
    asked: BuilderState,
    admitted: readonly string[] | undefined,
  ): Promise<Lowered> {
    const result = await lowered(target, asked, {
      filter: fullFilter(target, asked),
      async keysOf(text, limit) {
        const run = new SearchRun(
          target,
          { ...asked, ...text, sort: [], weighted: undefined, meaning: false },
          admitted,
        )
        return (await run.ask({ offset: 0, limit })).hits.map(({ key }) => key)
      },
    })
    return { ...result, keys: common(admitted, result.keys) }
  }

  get loading(): Loading {
    const { relations, callbacks, trashed, selection } = this.state
    return { relations, callbacks, selection, withDeleted: trashed !== 'without' }
  }

  /** How many rows to give where no page is asked for. */
  get top(): number {
    return Math.min(this.state.take ?? DEFAULT_TAKE, this.request.limit)
  }

  get answeredBy(): AnsweredBy {
    return { driver: this.target.driver, algorithm: this.request.text?.algorithm?.name ?? 'fuzzy' }
  }

  /** Of the engine's last answer. */
  get outcome(): Pick<SearchEvent, 'count' | 'cached'> {
    const { request, result } = this.#last ?? {}
    return { count: (request?.needsTotal ? result?.total : result?.hits.length) ?? 0, cached: result?.cached ?? false }
  }

  /** Whether any row matches, on whatever page. */
  async findsAny(): Promise<boolean> {
    const { request, result } = this.#last ?? {}
    if (result && (result.hits.length > 0 || (request?.needsTotal && result.total > 0))) return true
    const wasFirst = request?.offset === 0 && request.filter === this.request.filter
    if (wasFirst && (request.limit > 0 || request.needsTotal)) return false
    return (await this.ask({ offset: 0, limit: 1 })).hits.length > 0
  }

  async search(changes: Partial<SearchRequest>): Promise<SearchResult> {
    const request = { ...this.request, ...changes }
    const customs = this.#customScores
    const ask = (asked: SearchRequest): Promise<SearchResult> =>
      this.#byMeaning ? this.#byMeaning.search(asked) : this.target.search(asked, this.state)
    const result = await untilAborted(this.state.signal, () =>
      customs.length > 0 ? rescored(this, customs, request, ask) : ask(request),
    )
    this.#last = { request, result }
    return result
  }

  /** A request of Scout's own, by words and under the search's filters. */
  ask(changes: Partial<SearchRequest>): Promise<SearchResult> {
    return untilAborted(this.state.signal, () => this.target.search({ ...this.request, ...changes }, this.state))
  }

  /** What the words of a text match. */
  async plan(text = this.request.text): Promise<QueryPlan | undefined> {
    const { schema, capabilities } = this.target
    return text && (capabilities.algorithms ? refinedPlanOf : planOf)(schema.index, text)
  }

  /** The searched texts of some rows. */
  async textsOf(
    keys: readonly string[],
    loaded?: ReadonlyMap<string, Row>,
  ): Promise<ReadonlyMap<string, SearchDocument['text']>> {
    if (keys.length === 0) return new Map()
    const entities = loaded ?? (await this.target.load(keys, { relations: [], callbacks: [], withDeleted: true }))
    return this.target.texts(
      entities,
      this.state.fields.map(({ name }) => name),
    )
  }

  /** Asks and loads. If rows were gone and the index could be mended, it asks again, so that the page is full. */
  async loaded<A extends Answer>(ask: () => Promise<A>): Promise<A & { hits: Map<string, Hit<T>> }> {
    let answer = await ask()
    let hits = await this.load(answer.wanted)
    if (await this.repair(answer.wanted, hits)) {
      answer = await ask()
      hits = await this.load(answer.wanted)
    }
    return { ...answer, hits }
  }

  async repair(wanted: readonly EngineHit[], found: ReadonlyMap<string, unknown>): Promise<boolean> {
    // A query() may hide rows on purpose, and another index is not ours to mend.
    if (found.size === wanted.length || this.state.callbacks.length > 0 || this.state.within !== undefined) return false
    return (await this.target.table?.repair(wanted.map(({ key }) => key).filter((key) => !found.has(key)))) ?? false
  }

  /** The hits whose rows exist, by key, in rank order. */
  async load(wanted: readonly EngineHit[]): Promise<Map<string, Hit<T>>> {
    const hits = new Map<string, Hit<T>>()
    if (wanted.length === 0) return hits
    const keys = wanted.map(({ key }) => key)
    const entities = await untilAborted(this.state.signal, () => this.target.load(keys, this.loading))
    const highlightsOf = await this.#highlighter(entities)
    for (const { key, score, distance } of wanted) {
      const entity = entities.get(key)
      if (entity)
        hits.set(key, {
          entity,
          key: this.target.decodeKey(key),
          score,
          ...(distance !== undefined && { distance }),
          ...highlightsOf(key),
          ...this.#provenance,
        } as Hit<T>)
    }
    return hits
  }

  facets(result: SearchResult): Facets<T> {
    const entries = this.state.facets.map(({ field }) => {
      const counts = result.facets[field] ?? []
      const declared = this.target.schema.values.get(field)
      return [field, counts.map(({ value, count }) => ({ value: declared?.fromStored(value), count }))]
    })
    return Object.fromEntries(entries) as Facets<T>
  }

  /** What every kind of page has. */
  contentOf(found: ReadonlyMap<string, Hit<T>>): Pick<Page<T>, 'items' | 'hits' | 'answeredBy'> {
    const hits = [...found.values()]
    return { items: hits.map((hit) => hit.entity), hits, ...this.#provenance }
  }

  get #provenance(): Pick<Hit<T>, 'answeredBy'> {
    return this.state.fallbacks ? { answeredBy: this.answeredBy } : {}
  }

  async #highlighter(entities: ReadonlyMap<string, Row>): Promise<(key: string) => object> {
    const options = this.state.highlight
    if (!options) return () => ({ highlights: {} })
    const searched = this.state.fields.map(({ name }) => name)
    const plan = await this.plan()
    const texts = await this.target.texts(entities, options.fields ?? searched)
    return (key) => highlighted(this.target.schema.index, texts.get(key) ?? {}, plan, searched, options)
  }
}

function fullFilter({ schema }: SearchTarget, state: BuilderState): Filter | undefined {
  const live: Filter | undefined =
    schema.deletedAt === undefined ? undefined : { type: 'null', field: schema.deletedAt }
  const trashed = { without: live, with: undefined, only: live && not(live) }[state.trashed]
  const parts = [schema.restriction, ...state.constraints, filterOf(state.alternatives), trashed].filter(
    (part) => part !== undefined,
  )
  return parts.length > 0 ? and(parts) : undefined
}

function fullSort({ schema }: SearchTarget, asked: readonly Sort[], scored: boolean): Sort[] {
  const byKey = schema.index.keyFields.map((field): Sort => ({ by: 'field', field, direction: 'asc' }))
  const seen = new Set<string | undefined>(scored ? [] : [undefined])
  return [...(asked.length > 0 ? asked : [{ by: 'score' } as const]), ...byKey].filter((sort) => {
    const name = sort.by === 'field' ? sort.field : undefined
    return !seen.has(name) && seen.add(name)
  })
}

async function prefilteredKeys(target: SearchTarget, state: BuilderState): Promise<string[]> {
  const most = target.capabilities.keyFilter ?? 0
  let keys: string[] | undefined
  for (const callback of state.prefilters) {
    const admitted = new Set(await tableOf(target, 'whereSearchable()').keysWhere(callback, most + 1))
    if (admitted.size > most) {
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `whereSearchable() admits more than ${most} rows of ${target.schema.index.entity}, the most that the "${target.driver}" driver takes. ` +
          'Narrow it, or make the field filterable and use where().',
      )
    }
    keys = keys ? keys.filter((key) => admitted.has(key)) : [...admitted]
  }
  return keys ?? []
}
