import {
  codeAttribute,
  type Json,
  limitExceeded,
  type OpenIndex,
  plainName,
  type ServerRequest,
  type ServerResult,
} from '@typeorm-scout/server-kit'
import type { SearchParamsObject, SearchResponse } from 'algoliasearch'
import type { Connection } from './connection.js'
import { sortedIndex } from './replicas/replicas.js'
import { baseParameters, hitsOf } from './request.js'
import { type Layout, WINDOW } from './schema.js'

/** The most hits of one request, and the most values of a facet. */
const PAGE = 1000
/** With so many optional words, each further 1,000 records must have more of them. */
const THINNING_WORDS = 4

export async function search(
  connection: Connection,
  open: OpenIndex<Layout>,
  request: ServerRequest,
): Promise<ServerResult> {
  const { index, layout, signal } = open
  const { offset, limit, plan } = request
  const indexName = sortedIndex(index, layout, plan !== undefined, request.sort) ?? plainName(index.name)
  const base = baseParameters(index, layout, request)
  const ask = (parameters: SearchParamsObject): Promise<SearchResponse<Json>> =>
    connection.send(
      (client) => client.searchSingleIndex<Json>({ indexName, searchParams: { ...base, ...parameters } }),
      signal,
    )
  const attributes = request.facets.map(({ field }) => codeAttribute(index, field))
  const facets =
    attributes.length > 0 ? { facets: [...attributes, ...[base.facets ?? []].flat()], maxValuesPerFacet: PAGE } : {}

  const end = offset + limit
  // Browsing has no ceiling, but it knows only the key's order.
  const browsing = !plan && indexName === plainName(index.name) && end > PAGE && limit > 0
  const page = (from: number): SearchParamsObject => ({
    offset: from,
    length: Math.min(PAGE, Math.min(end, WINDOW) - from),
  })
  const first = await ask({
    ...facets,
    ...(browsing || limit === 0 || offset >= WINDOW ? { hitsPerPage: 0 } : page(offset)),
  })
  const total = first.nbHits ?? 0
  const isThinned = [base.optionalWords ?? []].flat().length >= THINNING_WORDS && total >= PAGE
  if (isThinned && limit > 0 && end > PAGE) {
    throw limitExceeded(
      `With matchAny() and ${THINNING_WORDS} words or more, Algolia drops matches after the first ${PAGE}, and this search reads past them. Narrow it, or call take(${PAGE}).`,
    )
  }
  if (!browsing && limit > 0 && total > Math.max(offset, WINDOW) && end > WINDOW) {
    throw limitExceeded(
      `Algolia ranks the first ${WINDOW} matches, and this search reads past them. Narrow it, or call take(${WINDOW}).`,
    )
  }
  const records: Json[] = browsing ? await browsed(connection, open, base, request) : [...first.hits]
  while (
    !browsing &&
    records.length > 0 &&
    records.length % PAGE === 0 &&
    offset + records.length < Math.min(end, WINDOW)
  ) {
    const { hits } = await ask({ ...page(offset + records.length), analytics: false })
    if (hits.length === 0) break
    records.push(...hits)
  }

  return {
    hits: hitsOf(index, request, records),
    total,
    estimated:
      isThinned ||
      first.exhaustive?.nbHits === false ||
      (attributes.length > 0 && first.exhaustive?.facetsCount === false),
    facets: request.facets.map(({ field, limit: wanted }, place) => {
      const counts = new Map(Object.entries(first.facets?.[attributes[place] ?? ''] ?? {}))
      if (wanted <= PAGE || counts.size < PAGE) return counts
      throw limitExceeded(
        `"${field}" has ${PAGE} values or more, the most that Algolia counts. Lower the facet's limit.`,
      )
    }),
    raw: first,
  }
}

async function browsed(
  connection: Connection,
  { index, signal }: OpenIndex<Layout>,
  base: SearchParamsObject,
  { offset, limit }: ServerRequest,
): Promise<Json[]> {
  const records: Json[] = []
  let seen = 0
  let cursor: string | undefined
  do {
    const browseParams = { ...base, hitsPerPage: PAGE, ...(cursor && { cursor }) }
    const reply = await connection.send(
      (client) => client.browse<Json>({ indexName: plainName(index.name), browseParams }),
      signal,
    )
    records.push(...reply.hits.slice(Math.max(0, offset - seen), offset + limit - seen))
    seen += reply.hits.length
    cursor = reply.cursor
  } while (cursor && seen < offset + limit)
  return records
}
