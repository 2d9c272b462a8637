import { and, type Filter, not } from '@typeorm-scout/query'
import { highlight, planIn } from '@typeorm-scout/text'
import { untilAborted } from '../abort.js'
import { checkRequest } from '../engine/capabilities.js'
import {
  type EngineHit,
  planOf,
  type SearchRequest,
  type SearchResult,
  type Sort,
  type TextRequest,
} from '../engine/request.js'
import type { Row } from '../entity/options.js'
import { InvalidQueryError, UnsupportedError } from '../errors.js'
import { common, type Lowered, lowered } from '../language/lowering.js'
import { expandedText } from './expansion.js'
import { filterOf } from './filter-builder.js'
import { checkMeaning, meaningOf } from './meaning.js'
import { MeaningSearch } from './meaning-search.js'
import type { Facets, Hit } from './results.js'
import type { BuilderState } from './state.js'
import type { Loading, SearchTarget, TableAccess } from './target.js'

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
    this.request = {
      text,
      keys,
      filter: fullFilter(target, state),
      sort: fullSort(target, state.sort, (text ?? meaning) !== undefined),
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
        return (await run.search({ offset: 0, limit })).hits.map(({ key }) => key)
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

  search(changes: Partial<SearchRequest>): Promise<SearchResult> {
    const { within, signal } = this.state
    const request = { ...this.request, ...changes }
    return untilAborted(signal, () => this.#byMeaning?.search(request) ?? this.target.search(request, within, signal))
  }

  /** Asks and loads. If rows were gone and the index could be mended, it asks again, so that the page is full. */
  async loaded<A extends Answer>(ask: () => Promise<A>): Promise<A & { hits: Hit<T>[] }> {
    let answer = await ask()
    let hits = await this.load(answer.wanted)
    if (await this.repair(answer.wanted, hits)) {
      answer = await ask()
      hits = await this.load(answer.wanted)
    }
    return { ...answer, hits: [...hits.values()] }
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
          highlights: highlightsOf(key),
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

  async #highlighter(entities: ReadonlyMap<string, Row>): Promise<(key: string) => object> {
    const options = this.state.highlight
    if (!options) return () => ({})
    const { index } = this.target.schema
    const searched = this.state.fields.map(({ name }) => name)
    const fields = options.fields ?? searched
    const nothing = await planOf(index, { text: '', match: 'all', typos: 0 })
    const plan = this.request.text ? await planOf(index, this.request.text) : nothing
    const texts = await this.target.texts(entities, fields)
    return (key) =>
      Object.fromEntries(
        fields.flatMap((field): [string, string | string[]][] => {
          const marked = (text: string): string =>
            highlight(text, searched.includes(field) ? planIn(field, plan) : nothing, options.tag)
          const html = (texts.get(key)?.[field] ?? []).map(marked)
          if (index.textFields.some(({ name, list }) => list && name === field)) return [[field, html]]
          return html.length > 0 ? [[field, html.join(' ')]] : []
        }),
      )
  }
}

function textRequest({ capabilities }: SearchTarget, state: BuilderState): TextRequest | undefined {
  const text = state.text.trim()
  if (text === '' || text === '*') return undefined
  return {
    text,
    match: state.match,
    typos: state.typos ?? (capabilities.typos ? 2 : 0),
    fields: state.fields,
    weighted: state.weighted,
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
