import type { EngineHit, IndexDefinition, SearchRequest, SearchResult } from '@typeorm-scout/contract'
import type { Json } from '@typeorm-scout/server-kit'
import type { Send } from '../connection.js'
import { hitsOf, type Reply, resultOf, WHOLE } from '../request.js'
import { aliasOf } from '../schema.js'

/** The server's default for index.max_result_window. */
export const WINDOW = 10_000
const KEEP_ALIVE = '1m'

/** Past the window, a point in time and `search_after` give one consistent view. */
export async function readDeep(
  send: Send,
  index: IndexDefinition,
  request: SearchRequest,
  body: Json,
): Promise<SearchResult> {
  const path = `/${aliasOf(index.name)}/_pit`
  let { id } = await send<{ id: string }>({ method: 'POST', path, querystring: { keep_alive: KEEP_ALIVE } })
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
