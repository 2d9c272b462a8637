import type { IndexDefinition, SearchRequest } from '@typeorm-scout/contract'
import {
  Attribute,
  checkNative,
  codeAttribute,
  hitAttributes,
  hitOf,
  type Json,
  limitExceeded,
  plainName,
  queriesOf,
  type ServerRequest,
  type ServerResult,
  type Term,
  textAttributes,
  withoutTieBreak,
  withTexts,
} from '@typeorm-scout/server-kit'
import { idOf } from './documents.js'
import { among, compileFilter } from './filter.js'
import { ID, keyOrder, type Layout } from './schema.js'

type Distribution = Readonly<Record<string, Readonly<Record<string, number>> | undefined>>

export interface Reply {
  readonly hits: readonly (Json & { _rankingScore?: number; _federation?: { weightedRankingScore: number } })[]
  readonly totalHits?: number
  readonly estimatedTotalHits?: number
  readonly facetDistribution?: Distribution
  readonly facetsByIndex?: Readonly<Record<string, { readonly distribution: Distribution }>>
}

// These would change which page comes back, or drop words.
const RESERVED = [
  'q',
  'offset',
  'limit',
  'page',
  'hitsPerPage',
  'sort',
  'matchingStrategy',
  'indexUid',
  'federationOptions',
]

/** Ranking rules have one order: the fields, then relevance, then the key. */
export function canSort(index: IndexDefinition, sort: SearchRequest['sort']): boolean {
  const score = sort.findIndex(({ by }) => by === 'score')
  const asked = withoutTieBreak(index, sort)
  return score < 0 || (asked.length < sort.length && score === asked.length - 1)
}

function sortOf(index: IndexDefinition, sort: SearchRequest['sort']): string[] {
  const asked = withoutTieBreak(index, sort)
  const fields = asked.flatMap((entry) =>
    entry.by === 'field' ? `${codeAttribute(index, entry.field)}:${entry.direction}` : [],
  )
  return fields.length < asked.length || asked.length === sort.length ? fields : [...fields, keyOrder(index)]
}

function textOf(terms: readonly Term[]): string {
  // A space after the last word keeps it from being a prefix.
  return terms.map(({ text, literal, prefix }) => (literal ? `"${text}" ` : prefix ? text : `${text} `)).join('')
}

function searchedAttributes(layout: Layout, { text, plan }: ServerRequest, chosen: unknown): string[] {
  const names = Array.isArray(chosen) ? chosen.map(String) : (text?.fields ?? []).map(({ name }) => name)
  const forgiving = plan?.words.some(({ typos }) => typos > 0)
  const copies = (name: string): string[] => {
    if (plan?.match === 'phrase') return [Attribute.words(name)]
    if (!forgiving || plan?.exactFields.has(name)) return [Attribute.exact(name)]
    // Searching both copies takes longer, so inner words wait for a lenient search unless stems are wanted anyway.
    return plan?.language || text?.leniency ? [Attribute.words(name), Attribute.exact(name)] : [Attribute.words(name)]
  }
  const has = (name: string): boolean => layout.searchableAttributes.includes(Attribute.words(name))
  // The server names an attribute of options() that it does not know.
  return names.flatMap((name) => (has(name) ? copies(name) : chosen ? name : []))
}

/** One query, or a federation of them where the matches are a union. */
export function searchCall(
  index: IndexDefinition,
  layout: Layout,
  request: ServerRequest,
): { path: string; body: Json } {
  const { plan, offset, limit, keys } = request
  const {
    filter: own = [],
    facets: ownFacets = [],
    attributesToRetrieve = [],
    attributesToSearchOn,
    ...native
  } = request.native ?? {}
  checkNative(native, RESERVED, 'filter')
  const uid = plainName(index.name)
  const facets = [...request.facets.map(({ field }) => codeAttribute(index, field)), ...[ownFacets].flat()]
  const query = {
    ...native,
    // A list's items must all hold, so the application's cannot reach past the Builder's.
    filter: [
      ...request.filters.map((filter) => compileFilter(index, filter)),
      ...(keys ? [among(ID, keys.map(idOf))] : []),
      ...(request.among ? [among(request.among.attribute, request.among.codes)] : []),
      ...[own].flat(),
    ],
    sort: sortOf(index, request.sort),
    attributesToRetrieve: [
      ...hitAttributes(request.select),
      ...textAttributes(request),
      ...[attributesToRetrieve].flat(),
    ],
    ...(plan && {
      matchingStrategy: 'all',
      attributesToSearchOn: searchedAttributes(layout, request, attributesToSearchOn),
    }),
  }
  const queries = plan ? queriesOf(plan) : [[]]
  if (queries.length === 1) {
    const page =
      request.needsTotal && (offset === 0 || offset % limit === 0)
        ? { page: offset === 0 ? 1 : offset / limit + 1, hitsPerPage: limit }
        : { offset, limit }
    const body = { ...query, ...page, facets, ...(plan && { q: textOf(queries[0] ?? []), showRankingScore: true }) }
    return { path: `indexes/${uid}/search`, body }
  }
  const longest = Math.max(...queries.map(({ length }) => length))
  return {
    path: 'multi-search',
    body: {
      federation: { offset, limit, ...(facets.length > 0 && { facetsByIndex: { [uid]: facets } }) },
      queries: queries.map((terms) => ({
        ...query,
        indexUid: uid,
        q: textOf(terms),
        federationOptions: { weight: 4 ** (terms.length - longest) },
      })),
    },
  }
}

export function resultOf(index: IndexDefinition, layout: Layout, request: ServerRequest, reply: Reply): ServerResult {
  const { maxTotalHits } = layout.pagination
  const { maxValuesPerFacet } = layout.faceting
  const total = reply.totalHits ?? reply.estimatedTotalHits ?? 0
  const exceeded = (problem: string, setting: string): Error =>
    limitExceeded(`${problem}, the most that "${index.name}" is set to give. Raise its "${setting}".`)
  if (total >= maxTotalHits && request.offset + request.limit > maxTotalHits)
    throw exceeded(`This search reads past ${maxTotalHits} hits`, 'pagination.maxTotalHits')
  const distribution = reply.facetDistribution ?? Object.values(reply.facetsByIndex ?? {})[0]?.distribution
  return {
    total,
    estimated: total >= maxTotalHits,
    hits: reply.hits.map((hit) =>
      withTexts(
        hitOf(index, request.select, hit, hit._federation?.weightedRankingScore ?? hit._rankingScore ?? 0),
        request,
        hit,
      ),
    ),
    facets: request.facets.map(({ field, limit }) => {
      const counts = new Map(Object.entries(distribution?.[codeAttribute(index, field)] ?? {}))
      if (limit > maxValuesPerFacet && counts.size >= maxValuesPerFacet)
        throw exceeded(`"${field}" has ${maxValuesPerFacet} values or more`, 'faceting.maxValuesPerFacet')
      return counts
    }),
    raw: reply,
  }
}
