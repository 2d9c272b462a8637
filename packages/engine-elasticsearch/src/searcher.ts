import {
  digest,
  type EngineHit,
  type IndexDefinition,
  InvalidQueryError,
  planOf,
  type SearchRequest,
  type SearchResult,
} from '@typeorm-scout/contract'
import { type Call, isTooComplex } from './connection.js'
import { hitsOf, type Reply, resultOf, searchBody } from './request.js'
import { aliasOf, type Json } from './schema.js'
import { RANKED_WORDS } from './text.js'

type Send = <Body>(call: Call) => Promise<Body>

/** The server's default for index.max_result_window. */
const WINDOW = 10_000
const KEEP_ALIVE = '1m'

// By default the server leaves out a shard that fails, and with it rows.
export const WHOLE = { allow_partial_search_results: false }

export async function search(send: Send, index: IndexDefinition, request: SearchRequest): Promise<SearchResult> {
  const plan = request.text && (await planOf(index, request.text))
  try {
    // A pasted page may have too many words for one query. If its first words match nothing, nor does all of it.
    if (plan?.match === 'all' && plan.words.length > RANKED_WORDS) {
      const probe = { ...request, offset: 0, limit: 1 }
      const first = await read(
        send,
        index,
        probe,
        searchBody(probe, { ...plan, words: plan.words.slice(0, RANKED_WORDS) }),
      )
      if (first.hits.length === 0) return first
    }
    return await read(send, index, request, searchBody(request, plan))
  } catch (error) {
    if (!isTooComplex(error)) throw error
    throw new InvalidQueryError(
      'LIMIT_EXCEEDED',
      'This search has more clauses than Elasticsearch takes. Use fewer words, fields or conditions.',
    )
  }
}

async function read(send: Send, index: IndexDefinition, request: SearchRequest, body: Json): Promise<SearchResult> {
  const { offset, limit } = request
  if (offset >= WINDOW && limit > 0) return readDeep(send, index, request, body)
  const size = Math.min(limit, WINDOW - offset)
  // Copies of a shard score a little differently, so the pages of one text go to the same copy.
  const querystring = request.text ? { ...WHOLE, preference: digest(request.text.text, 8) } : WHOLE
  const page = limit === 0 ? { size: 0 } : { from: offset, size }
  const reply = await send<Reply>({
    method: 'POST',
    path: `/${aliasOf(index.name)}/_search`,
    querystring,
    body: { ...body, ...page },
  })
  if (size < limit && reply.hits.hits.length === size && limit > 0) return readDeep(send, index, request, body)
  return resultOf(index, request, reply, hitsOf(index, request, reply.hits.hits))
}

/** Past the window, a point in time and `search_after` give one consistent view. */
async function readDeep(send: Send, index: IndexDefinition, request: SearchRequest, body: Json): Promise<SearchResult> {
  const opening = {
    method: 'POST',
    path: `/${aliasOf(index.name)}/_pit`,
    querystring: { keep_alive: KEEP_ALIVE },
  } as const
  let { id } = await send<{ id: string }>(opening)
  const end = request.offset + request.limit
  const hits: EngineHit[] = []
  let first: Reply | undefined
  try {
    let later: Json = {}
    for (let seen = 0; ; seen += WINDOW) {
      const size = Math.min(WINDOW, end - seen)
      const next = { ...body, ...later, size, pit: { id, keep_alive: KEEP_ALIVE } }
      const reply = await send<Reply>({ method: 'POST', path: '/_search', querystring: WHOLE, body: next })
      const page = reply.hits.hits
      first ??= reply
      id = reply.pit_id ?? id
      hits.push(...hitsOf(index, request, page.slice(Math.max(0, request.offset - seen))))
      if (page.length < WINDOW || seen + WINDOW >= end) return resultOf(index, request, first, hits)
      later = { search_after: page.at(-1)?.sort, aggs: {}, track_total_hits: false }
    }
  } finally {
    // It expires by itself.
    await send({ method: 'DELETE', path: '/_pit', body: { id } }).catch(() => undefined)
  }
}
