import {
  conjunctsOf,
  FacetTally,
  fieldsUsedBy,
  literalsOf,
  type NearestRequest,
  noMatches,
  Pace,
  planOf,
  refinedPlanOf,
  requestForAll,
  type SearchRequest,
  type SearchResult,
  scalarsOf,
  type TextRequest,
  UnsupportedError,
} from '@typeorm-scout/contract'
import { DocumentScorer, MatchCollector, placedScore } from '@typeorm-scout/matching'
import { and, type Filter, type Scalar } from '@typeorm-scout/query'
import type { QueryPlan } from '@typeorm-scout/text'
import { codeOf, fromCode } from './codes.js'
import { searchInExactOrder, withoutLongBounds } from './long-keys.js'
import { narrowed } from './loose.js'
import { codeAttribute, valueField } from './record.js'
import { isReranked, reranked } from './rerank.js'
import {
  DEFAULT_SCAN_LIMIT,
  limitExceeded,
  type Server,
  type ServerLimits,
  type ServerRequest,
  type ServerResult,
  type TextServer,
} from './server.js'
import { keysWithWholeNumber } from './split-numbers.js'

/** Answers a request on a server. What the server cannot do is done here, on all of its matches, or refused. */
export async function searchServer(server: Server | TextServer, request: SearchRequest): Promise<SearchResult> {
  const { filters, residue } = divided(server, request.filter)
  const { text } = request
  const isLenient = text?.leniency !== undefined && 'searchEach' in server
  const own = text && (await planOf(server.index, isLenient ? text : { ...text, leniency: undefined }))
  const plan = (own && server.replan?.(own, text.text)) ?? own
  if (plan?.words.length === 0 || request.keys?.length === 0 || [...filters, ...residue].some(admitsNothing))
    return noMatches(request)
  const asked = { ...request, filters, plan }
  if (!isLenient || !plan || plan.match === 'phrase') return answer(server, asked, residue)
  const bounded = await withoutLongBounds(server, { ...asked, plan: undefined })
  const found = await narrowed(server, bounded, plan)
  if ('candidates' in found) return matchedHere(server, { ...bounded, keys: found.candidates }, text, residue)
  const result = await answer(server, found.commonest, residue)
  return result.total > 0 ? { ...result, estimated: true } : result
}

async function answer(
  server: Server | TextServer,
  request: ServerRequest,
  residue: readonly Filter[],
): Promise<SearchResult> {
  const short = await shortened(server, request)
  if (!short || short.keys?.length === 0) return noMatches(request)
  const asked = await withoutLongBounds(server, short)
  // A count is the same in any order.
  const sort = request.limit === 0 ? plainOrder(server, asked) : request.sort
  if (residue.length > 0 || !server.canSort(sort)) {
    return residue.length > 0
      ? scan(server, asked, residue, `apply ${described(residue)}`)
      : scan(server, asked, residue, 'sort in this order', server.sortAdvice)
  }

  const result =
    'searchEach' in server && asked.text && !asked.text.leniency && isReranked(server, asked)
      ? await reranked(server, asked, asked.text)
      : await searchInExactOrder(server, { ...asked, sort })
  const keys = 'searchEach' in server && (await keysWithWholeNumber(server, { ...asked, sort }, result))
  if (keys) return answer(server, { ...asked, keys }, residue)
  const { isCut } = server
  if (isCut && result.facets.some((counts) => [...counts.keys()].some(isCut)))
    return scan(server, asked, [], 'count such long values of a facet', 'A newer server can.')
  return {
    hits: result.hits.map(({ key, score, values }) => ({
      key,
      score,
      values: request.select.map((name) => scalarsOf(values[name])[0] ?? null),
    })),
    total: result.total,
    ...(result.estimated && { estimated: true }),
    facets: await facetsOf(server, request, result),
    raw: result.raw,
  }
}

/** A request for neighbours as a server can take it: a condition that it lacks becomes the keys that meet it. Undefined if none can. */
export async function nearestOnServer(
  server: Server,
  { filter, keys, limit }: NearestRequest,
): Promise<ServerRequest | undefined> {
  const { filters, residue } = divided(server, filter)
  const plain = { ...requestForAll(server.index), filter, keys }
  const admitted = residue.length > 0 ? (await searchServer(server, plain)).hits.map(({ key }) => key) : keys
  if (admitted?.length === 0 || filters.some(admitsNothing)) return undefined
  return { ...plain, keys: admitted, filters, plan: undefined, limit }
}

/** A token's filter, all of which the server itself must apply. */
export function serverFilters(server: ServerLimits, filter: Filter | undefined): readonly Filter[] {
  const { filters, residue } = divided(server, filter)
  if (residue.length === 0) return filters
  throw new UnsupportedError(
    `${server.name} cannot apply ${described(residue)} by itself, so a search token cannot hold it. Use = or whereIn() there.`,
  )
}

function admitsNothing(filter: Filter): boolean {
  return filter.type === 'or' && filter.filters.length === 0
}

function divided(server: ServerLimits, filter: Filter | undefined): { filters: Filter[]; residue: Filter[] } {
  const filters: Filter[] = []
  const residue: Filter[] = []
  for (const part of conjunctsOf(filter)) (server.canFilter(part, filters) ? filters : residue).push(part)
  return { filters, residue }
}

function described(residue: readonly Filter[]): string {
  const fields = new Set(residue.flatMap(literalsOf).map(({ condition }) => `"${condition.field}"`))
  return `the condition on ${[...fields].join(', ')}`
}

function plainOrder({ index }: Server, { plan }: ServerRequest): SearchRequest['sort'] {
  return [...(plan ? [{ by: 'score' } as const] : []), ...requestForAll(index).sort]
}

/** Every match, in an order that any server has. */
async function allMatches(server: Server, request: ServerRequest, task: string, advice = ''): Promise<ServerResult> {
  const { scanLimit = DEFAULT_SCAN_LIMIT } = server
  const whole = { ...request, sort: plainOrder(server, request), offset: 0, facets: [], needsTotal: true }
  const refuse = (total: number): void => {
    if (total <= scanLimit) return
    throw limitExceeded(
      `${server.name} cannot ${task}, so Scout must read every match, and there are more than ${scanLimit}. ` +
        `Narrow the search with words or other conditions, or raise the driver's "scanLimit".${advice && ` ${advice}`}`,
    )
  }
  const first = await server.search({ ...whole, limit: Math.min(250, scanLimit) })
  refuse(first.total)
  if (first.hits.length >= first.total && !first.estimated) return first
  const result = await server.search({ ...whole, limit: scanLimit + 1 })
  refuse(result.hits.length)
  return result
}

async function scan(
  server: Server,
  request: ServerRequest,
  residue: readonly Filter[],
  task: string,
  advice?: string,
): Promise<SearchResult> {
  const local = { ...request, filter: and(residue), keys: undefined }
  const { hits, raw } = await allMatches(server, { ...request, select: [...fieldsUsedBy(local)] }, task, advice)
  const collector = new MatchCollector(local)
  const pace = Pace.of(server.signal)
  await pace.map(hits, (hit) => collector.admits(hit) && collector.add(hit, hit.score))
  return { ...(await pace.run(collector.result())), raw }
}

/** Reads the documents with the request's keys, and matches their texts as `collection` would. */
async function matchedHere(
  server: Server,
  request: ServerRequest,
  text: TextRequest,
  residue: readonly Filter[],
): Promise<SearchResult> {
  const limit = request.keys?.length
  if (!limit) return noMatches(request)
  const local = { ...request, filter: and(residue), keys: undefined }
  const { sort } = requestForAll(server.index)
  const select = [...fieldsUsedBy(local)]
  const read = { ...request, plan: undefined, sort, offset: 0, limit, facets: [], select, texts: 'all' as const }
  const { hits, raw } = await server.search(read)
  const scorer = new DocumentScorer(await refinedPlanOf(server.index, text), text.fields)
  const collector = new MatchCollector(local)
  const pace = Pace.of(server.signal)
  await pace.map(hits, (hit) => {
    const score = collector.admits(hit) ? placedScore(scorer, hit.texts ?? {}) : undefined
    // From 0 to 1, as a server's own are.
    if (score !== undefined) collector.add(hit, score / (score + 1))
  })
  return { ...(await pace.run(collector.result())), raw }
}

/** Trades the words that do not fit in one query for the keys that have them. Undefined if nothing can match. */
async function shortened(server: Server, request: ServerRequest): Promise<ServerRequest | undefined> {
  const { plan } = request
  if (plan?.match !== 'all') return request
  const asking = (words: QueryPlan['words'], keys: ServerRequest['keys']): ServerRequest => ({
    ...request,
    keys,
    plan: { ...plan, words },
  })
  let { keys } = request
  let { words } = plan
  for (let fit = server.wordsThatFit(words); fit < words.length; fit = server.wordsThatFit(words)) {
    if (keys?.length === 0) return undefined
    const part = { ...asking(words.slice(0, fit), keys), select: [] }
    keys = (await allMatches(server, part, 'take so many words at once')).hits.map(({ key }) => key)
    words = words.slice(fit)
  }
  return asking(words, keys)
}

async function facetsOf(server: Server, request: ServerRequest, result: ServerResult): Promise<SearchResult['facets']> {
  const tally = new FacetTally(request.facets)
  for (const [place, { field, limit }] of request.facets.entries()) {
    const { type } = valueField(server.index, field)
    const counts = [...(result.facets[place] ?? [])]
      .filter(([, count]) => count > 0)
      .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
      .slice(0, limit)
    const cut = counts.map(([code]) => code).filter((code) => fromCode(type, code) === undefined)
    const long = await longTexts(server, field, cut)
    for (const [code, count] of counts) {
      const value = fromCode(type, code) ?? long.get(code)
      if (value !== undefined) tally.add(place, value, count)
    }
  }
  return tally.result()
}

/** Reads the texts that codes have only the start of, from documents that hold them. */
async function longTexts(server: Server, field: string, codes: readonly string[]): Promise<Map<string, Scalar>> {
  const found = new Map<string, Scalar>()
  for (let left = codes; left.length > 0; ) {
    const among = { attribute: codeAttribute(server.index, field), codes: left.slice(0, 100) }
    const request = { ...requestForAll(server.index), filters: [], plan: undefined, among, select: [field], limit: 100 }
    const { hits } = await server.search(request)
    for (const value of hits.flatMap(({ values }) => scalarsOf(values[field]))) found.set(codeOf(value), value)
    const rest = left.filter((code) => !found.has(code))
    // No document has these any more.
    left = rest.length < left.length ? rest : rest.slice(among.codes.length)
  }
  return found
}
