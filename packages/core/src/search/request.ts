import {
  type Boosts,
  checkRequest,
  invalidArgument,
  type SearchRequest,
  type Sort,
  sortedField,
  type TextRequest,
} from '@typeorm-scout/contract'
import { and, type Filter, not } from '@typeorm-scout/query'
import type { SearchSource } from '../sources/search-source.js'
import { requestedAlgorithm } from './algorithm.js'
import { filterOf, type SearchState } from './state.js'

const MINUTE = 60_000

/** The request for all the matches within `skip` and `take`, with no facets and no total. */
export function requestOf(
  source: SearchSource,
  state: SearchState,
  { text, keys }: Pick<SearchRequest, 'text' | 'keys'>,
  isScored: boolean,
): SearchRequest {
  const { limit = Number.POSITIVE_INFINITY, offset: further = 0 } = state.window ?? {}
  const offset = Math.min(state.skip + further, Number.MAX_SAFE_INTEGER)
  const request: SearchRequest = {
    text,
    keys,
    filter: fullFilter(source, state),
    sort: fullSort(source, state.sort, isScored),
    offset,
    limit: Math.min(state.take ?? Number.MAX_SAFE_INTEGER - offset, limit),
    facets: [],
    select: [],
    needsTotal: false,
    native: state.native,
  }
  checkRequest(source, source.schema.index, { ...request, facets: state.facets })
  return request
}

/** Best first, and of equals the one with the lowest key. */
export function byRelevance(source: SearchSource): Sort[] {
  return fullSort(source, [], true)
}

/** Undefined where every row matches. */
export function textRequest(source: SearchSource, state: SearchState): TextRequest | undefined {
  const { capabilities, schema } = source
  const typed = state.text.trim()
  if (typed === '' || typed === '*') return undefined
  const { match, fields, weighted, partial, maxExpansions, rules } = state
  const algorithm = requestedAlgorithm(state.algorithm, state.typos)
  if ((algorithm ?? partial) !== undefined && (match === 'phrase' || match === 'boolean') && !state.criteria) {
    throw invalidArgument(
      `A phrase and boolean mode match words as they are typed. Leave out using() and partialMatch(), or that mode.`,
    )
  }
  // The rules of `fuzzy` never allow a third typo.
  const typos = Math.min(state.typos ?? (capabilities.typos ? 2 : 0), 2) as TextRequest['typos']
  const by = capabilities.boostsAll ? state.boostBy : undefined
  return {
    // A text that a filter empties has no word, and is not the text that matches every row.
    text: schema.queryFilter ? schema.queryFilter(typed).trim() || '?' : typed,
    match,
    typos,
    fields,
    weighted,
    ...(algorithm && { algorithm }),
    ...(partial !== undefined && { partial }),
    ...(maxExpansions !== undefined && { maxExpansions }),
    ...(rules && { rules }),
    ...(state.language && state.language !== schema.index.language && { language: state.language }),
    // An engine with a dictionary of its own looks up other spellings in no time. Others are asked when nothing is found.
    ...(capabilities.algorithms && forgivesSlips(source, state) && { leniency: 'usual' }),
    ...((state.boosts || by) && { boosts: { ...boostsOf(state.boosts ?? {}), ...(by && { by }) } }),
  }
}

/** Whether a row may have the words otherwise than they were typed. */
export function forgivesSlips({ capabilities, schema }: SearchSource, state: SearchState): boolean {
  const { match, typos, algorithm, weighted } = state
  const isFuzzy = (algorithm?.name ?? 'fuzzy') === 'fuzzy' && typos !== 0 && schema.index.rules.typos !== undefined
  return Boolean(capabilities.variants) && isFuzzy && !weighted && (match === 'all' || match === 'any')
}

function boostsOf({ recent, ...others }: NonNullable<SearchState['boosts']>): Boosts {
  if (!recent) return others
  // In whole minutes, so that the request stays the same for the cache.
  const value = Math.floor((Date.now() - recent.days * 24 * 60 * MINUTE) / MINUTE) * MINUTE
  return {
    ...others,
    recent: { factor: recent.factor, filter: { type: 'compare', field: recent.field, operator: '>=', value } },
  }
}

export function fullFilter({ schema, restriction }: SearchSource, state: SearchState): Filter | undefined {
  const live: Filter | undefined =
    schema.deletedAt === undefined ? undefined : { type: 'null', field: schema.deletedAt }
  const trashed = { without: live, with: undefined, only: live && not(live) }[state.trashed]
  const parts = [restriction, ...state.constraints, filterOf(state.alternatives), trashed].filter(
    (part) => part !== undefined,
  )
  return parts.length > 0 ? and(parts) : undefined
}

function fullSort({ schema }: SearchSource, asked: readonly Sort[], scored: boolean): Sort[] {
  const byKey = schema.index.keyFields.map((field): Sort => ({ by: 'field', field, direction: 'asc' }))
  const seen = new Set<string | undefined>(scored ? [] : [undefined])
  const own = asked.map((sort) =>
    sort.by === 'field' ? { ...sort, field: sortedField(schema.index, sort.field) } : sort,
  )
  return [...(own.length > 0 ? own : [{ by: 'score' } as const]), ...byKey].filter((sort) => {
    const name = sort.by === 'field' ? sort.field : undefined
    return !seen.has(name) && seen.add(name)
  })
}
