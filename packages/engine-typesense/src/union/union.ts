// The server has no "or" between words. So stems and matchAny() take several queries, whose matches are merged here.

import { bestHits, fieldsUsedBy, type IndexDefinition, requestForAll, scalarsOf } from '@typeorm-scout/contract'
import {
  codesOf,
  combinations,
  limitExceeded,
  type ServerHit,
  type ServerRequest,
  type ServerResult,
  subsetsOf,
  type Term,
  termsOf,
} from '@typeorm-scout/server-kit'
import type { QueryPlan } from '@typeorm-scout/text'
import { PAGE } from '../multi-search/pages.js'
import { type Collection, MOST_FACET_VALUES, readQueries } from '../multi-search/queries.js'
import { facetCounts, facetParameters, matchOf, type ReplyHit, scoredHit } from '../request.js'

/** Up to five alternatives can be counted, with 31 queries. */
const MOST_ALTERNATIVES = 5

/** The request with the fields that it sorts by and counts among those that come back. */
export function withValues(request: ServerRequest): ServerRequest {
  return { ...request, select: [...fieldsUsedBy({ ...request, filter: undefined })] }
}

/** Hits that come in no one order, in the request's. A document counts once, with its best score. */
export function merged(index: IndexDefinition, request: ServerRequest, found: readonly ReplyHit[]): ServerHit[] {
  const best = new Map<string, { hit: ServerHit; match: bigint }>()
  for (const each of found) {
    const [hit, match] = [scoredHit(index, request, each), matchOf(each)]
    if (match >= (best.get(hit.key)?.match ?? 0n)) best.set(hit.key, { hit, match })
  }
  const ranked = Array.from(best.values(), ({ hit, match }) => ({
    ...hit,
    values: [],
    sortValues: request.sort.map((sort) =>
      sort.by === 'score' ? match : (scalarsOf(hit.values[sort.field])[0] ?? null),
    ),
  }))
  return bestHits(ranked, { ...requestForAll(index), sort: request.sort }).flatMap(
    ({ key }) => best.get(key)?.hit ?? [],
  )
}

export async function searchUnion(
  collection: Collection,
  request: ServerRequest,
  plan: QueryPlan,
  queries: readonly (readonly Term[])[],
): Promise<ServerResult> {
  const { offset, limit } = request
  const asked = withValues(request)
  const isCounted = request.needsTotal || request.facets.length > 0
  const depth = Math.max(limit > 0 ? offset + limit : 0, isCounted ? PAGE : 0)
  const windows = queries.map((terms) => ({ terms, offset: 0, limit: depth, once: {} }))
  const answers = await readQueries(collection, asked, windows)
  const found = answers.flatMap(({ hits }) => hits)
  const all = merged(collection.index, asked, found)
  const result = {
    hits: all.slice(offset, offset + limit),
    total: Math.max(all.length, ...answers.map(({ first }) => first.found)),
    estimated: answers.some(({ first }) => first.search_cutoff),
    facets: request.facets.map(({ field }) =>
      tally(all.flatMap(({ values }) => codesOf(values[field]).map((code) => [code, 1]))),
    ),
    raw: answers.map(({ first }) => first),
  }
  if (!isCounted || answers.every(({ first, hits }) => hits.length >= first.found)) return result
  const counts = await summed(collection, request, plan)
  return {
    ...result,
    ...counts,
    total: Math.max(result.total, counts?.total ?? 0),
    estimated: result.estimated || counts?.estimated !== false,
  }
}

function tally(counts: readonly (readonly [code: string, count: number])[]): Map<string, number> {
  const sums = new Map<string, number>()
  for (const [code, count] of counts) sums.set(code, (sums.get(code) ?? 0) + count)
  return sums
}

/** Counts matches that are too many to read, by |A or B| = |A| + |B| - |A and B|. Undefined if that takes too many queries. */
async function summed(
  collection: Collection,
  request: ServerRequest,
  plan: QueryPlan,
): Promise<Pick<ServerResult, 'total' | 'facets' | 'estimated'> | undefined> {
  const { index } = collection
  const words = termsOf(plan)
  const groups = plan.match === 'any' ? [words.flat()] : words
  if (groups.some(({ length }) => length > MOST_ALTERNATIVES)) {
    if (request.facets.length === 0) return undefined
    throw limitExceeded(
      `With matchAny() and over ${PAGE} matches, Typesense counts facets for up to five words and stems. Use fewer words, or matchAll().`,
    )
  }
  const sums = combinations(groups.map(subsetsOf))
  const once = facetParameters(index, request, MOST_FACET_VALUES)
  const queries = sums.map((subsets) => ({ terms: subsets.flat(), offset: 0, limit: 0, once }))
  const answers = await readQueries(collection, request, queries)
  const signed = answers.map(({ first }, place) => ({
    first,
    sign: (sums[place] ?? []).reduce((sign, { length }) => (length % 2 === 0 ? -sign : sign), 1),
  }))
  const isCut = answers.some(({ first }) =>
    first.facet_counts?.some(({ counts }) => counts.length >= MOST_FACET_VALUES),
  )
  return {
    total: signed.reduce((sum, { first, sign }) => sum + sign * first.found, 0),
    facets: request.facets.map(({ field }) =>
      tally(
        signed.flatMap(({ first, sign }) =>
          facetCounts(index, field, first).map(([code, count]) => [code, sign * count]),
        ),
      ),
    ),
    // The server tries fewer typos and synonyms for a word in a longer query, so the sum can be a little off.
    estimated: isCut || Boolean(request.plan?.words.some(({ typos, synonyms }) => typos > 0 || synonyms.length > 0)),
  }
}
