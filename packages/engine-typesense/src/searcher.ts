import {
  type Json,
  limitExceeded,
  queriesOf,
  type ServerRequest,
  type ServerResult,
  type Term,
} from '@typeorm-scout/server-kit'
import type { QueryPlan } from '@typeorm-scout/text'
import { readWindows } from './multi-search/pages.js'
import { type Collection, MOST_FACET_VALUES, readQueries, windowOf } from './multi-search/queries.js'
import { facetCounts, facetParameters, filterOf, includedFields, scoredHit } from './request.js'
import { merged, searchUnion, withValues } from './union/union.js'

/** Each deeper page costs the server more, so past this an export is quicker. */
const MOST_PAGED = 5000
const LONGEST_URL_FILTER = 1000

export async function search(collection: Collection, request: ServerRequest): Promise<ServerResult> {
  const { plan, offset, limit, facets } = request
  const needed = plan && withoutImpliedPrefix(plan)
  const [terms = [], ...others] = [...new Set([plan, needed])].flatMap((each) => (each ? queriesOf(each) : []))
  if (needed && others.length > 0) return searchUnion(collection, request, needed, [terms, ...others])

  const isPlain = !plan && facets.length === 0 && !request.native
  if (isPlain && limit > MOST_PAGED && filterOf(collection.index, request).length <= LONGEST_URL_FILTER) {
    const { total } = await read(collection, { ...request, limit: 0 }, terms, 0)
    // An export has no order, so it is of use only when most of it is wanted.
    if (total > MOST_PAGED && total <= 2 * (offset + limit)) return exported(collection, request)
  }
  // The server breaks ties in counts as it likes, so it is asked for more values than are wanted.
  const most = Math.min(MOST_FACET_VALUES, 2 * Math.max(0, ...facets.map((facet) => facet.limit)) + 50)
  const result = await read(collection, request, terms, most)
  const isUndecided = (counts: ReadonlyMap<string, number>, place: number): boolean => {
    const sorted = [...counts.values()]
    return counts.size === most && sorted.at(-1) === sorted[(facets[place]?.limit ?? 0) - 1]
  }
  if (most === MOST_FACET_VALUES || !result.facets.some(isUndecided)) return result
  return { ...result, facets: (await read(collection, { ...request, limit: 0 }, terms, MOST_FACET_VALUES)).facets }
}

/** For requests without facets, whose plans each take one query. */
export async function searchEach(collection: Collection, requests: readonly ServerRequest[]): Promise<ServerResult[]> {
  const windows = requests.map((request) => {
    const [terms = []] = request.plan ? queriesOf(withoutImpliedPrefix(request.plan)) : []
    return windowOf(collection, request, { terms, offset: request.offset, limit: request.limit, once: {} })
  })
  const answers = await readWindows(collection.connection, windows, collection.signal)
  return requests.map((request, place) => {
    const { first, hits = [] } = answers[place] ?? {}
    const scored = hits.map((hit) => scoredHit(collection.index, request, hit))
    return { hits: scored, total: first?.found ?? 0, estimated: first?.search_cutoff === true, facets: [], raw: first }
  })
}

/** In "san sa", the first word is all that a document needs. The server would want a second word for the prefix. */
function withoutImpliedPrefix(plan: QueryPlan): QueryPlan {
  const last = plan.words.find(({ prefix }) => prefix)
  const covering = last && plan.words.find((word) => word !== last && word.text.startsWith(last.text))
  if (plan.match !== 'all' || !covering) return plan
  const spelled = { ...covering, stem: undefined, typos: 0, synonyms: [] }
  return {
    ...plan,
    words: plan.words.filter((word) => word !== last).map((word) => (word === covering ? spelled : word)),
  }
}

async function read(
  collection: Collection,
  request: ServerRequest,
  terms: readonly Term[],
  facetValues: number,
): Promise<ServerResult> {
  const { index } = collection
  const { offset, limit } = request
  const once = facetParameters(index, request, facetValues)
  const [answer] = await readQueries(collection, request, [{ terms, offset, limit, once }])
  const { first, hits } = answer ?? { first: { found: 0, hits: [] }, hits: [] }
  // A write between two pages can repeat a document.
  const distinct = new Map(hits.map((hit) => scoredHit(index, request, hit)).map((hit) => [hit.key, hit]))
  return {
    hits: [...distinct.values()],
    total: first.found,
    estimated: first.search_cutoff === true,
    facets: request.facets.map(({ field, limit: wanted }) => {
      const counts = new Map(facetCounts(index, field, first))
      if (wanted <= MOST_FACET_VALUES || counts.size < MOST_FACET_VALUES) return counts
      throw limitExceeded(
        `"${field}" has ${MOST_FACET_VALUES} values or more, the most that are counted on Typesense. Lower the facet's limit.`,
      )
    }),
    raw: first,
  }
}

async function exported(
  { connection, name, index, signal }: Collection,
  request: ServerRequest,
): Promise<ServerResult> {
  const asked = withValues(request)
  const filter = filterOf(index, request)
  const query = { include_fields: includedFields(asked), ...(filter && { filter_by: filter }) }
  const lines = await connection.send<string>('get', `/collections/${name}/documents/export`, { query, signal })
  const found = lines.split('\n').flatMap((line) => (line ? { document: JSON.parse(line) as Json } : []))
  const hits = merged(index, asked, found).slice(request.offset, request.offset + request.limit)
  return { hits, total: found.length, estimated: false, facets: [], raw: undefined }
}
