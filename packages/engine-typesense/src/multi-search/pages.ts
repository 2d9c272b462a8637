import { chunksOf } from '@typeorm-scout/contract'
import type { Json } from '@typeorm-scout/server-kit'
import type { Connection } from '../connection.js'
import type { Reply, ReplyHit } from '../request.js'

export const PAGE = 250
/** The server's default for limit_multi_searches. */
const SEARCHES_AT_ONCE = 50
const DEEPEST = 2 ** 31 - 1

export interface Window {
  readonly parameters: Json
  /** Added for its first page. */
  readonly once: Json
  readonly offset: number
  readonly limit: number
}

export interface Answer {
  readonly first: Reply
  readonly hits: readonly ReplyHit[]
}

/** The smallest page size with which one page holds these rows, or else the largest. */
function pageSize({ offset, limit }: Window): number {
  for (let size = limit; size < PAGE; size++) {
    if (Math.floor(offset / size) === Math.floor((offset + limit - 1) / size)) return size
  }
  return PAGE
}

/** Windows of up to 250 rows mostly take one request together. */
export async function readWindows(
  connection: Connection,
  windows: readonly Window[],
  signal: AbortSignal | undefined,
): Promise<Answer[]> {
  const run = async (searches: readonly Json[]): Promise<Reply[]> => {
    const replies: Reply[] = []
    for (const chunk of chunksOf(searches, SEARCHES_AT_ONCE))
      replies.push(...(await connection.searchAll<Reply>(chunk, signal)))
    return replies
  }
  const paged = windows.map((window) => {
    const size = window.limit === 0 || window.offset > DEEPEST - PAGE ? 0 : pageSize(window)
    const page = (number: number): Json => ({
      limit_hits: DEEPEST,
      ...window.parameters,
      per_page: size,
      page: number + 1,
    })
    return { ...window, size, page, start: size === 0 ? 0 : Math.floor(window.offset / size) }
  })
  const firsts = await run(paged.map(({ page, start, once }) => ({ ...page(start), ...once })))
  const results: Answer[] = []
  for (const [place, first] of firsts.entries()) {
    const { offset = 0, limit = 0, size = 0, start = 0, page } = paged[place] ?? {}
    const later = size === 0 ? 0 : Math.ceil(Math.min(first.found, offset + limit) / size) - start - 1
    const replies = await run(Array.from({ length: Math.max(0, later) }, (_, i) => page?.(start + 1 + i) ?? {}))
    const from = offset - start * size
    results.push({ first, hits: [first, ...replies].flatMap(({ hits }) => hits).slice(from, from + limit) })
  }
  return results
}
