// A server has no "or" between words, and takes only a last word as a prefix. So the words of a loose search are looked
// up one by one, each among the documents that have the others, until few are left. Those are read and matched here.

import { requestForAll } from '@typeorm-scout/contract'
import type { QueryPlan, QueryWord } from '@typeorm-scout/text'
import { DEFAULT_SCAN_LIMIT, type ServerRequest, type ServerResult, type TextServer } from './server.js'
import { type Way, waysOf } from './ways.js'

/** Reading so many costs less than looking up another word. */
const FEW = 100
/** The most documents whose texts are read. */
const MOST_READ = 1000
/** Each costs a request or two. */
const MOST_LOOKED_UP = 6

/** The ways in which some documents have a word, the commonest first. */
interface Found {
  readonly word: QueryWord | undefined
  readonly ways: readonly Way[]
  /** At least the number of those documents. */
  readonly count: number
}

export type Narrowed =
  /** Every match is among these. */
  | { readonly candidates: readonly string[] }
  /** There are too many to read. This plain request is for the commonest way to have the words. */
  | { readonly commonest: ServerRequest }

export async function narrowed(server: TextServer, request: ServerRequest, plan: QueryPlan): Promise<Narrowed> {
  const { scanLimit = DEFAULT_SCAN_LIMIT } = server
  const sort = [{ by: 'score' } as const, ...requestForAll(server.index).sort]
  const ask = (ways: readonly Way[], keys: ServerRequest['keys'], limit: number): Promise<ServerResult[]> =>
    server.searchEach(
      ways.map(({ plan }) => ({
        ...request,
        plan,
        keys,
        sort,
        offset: 0,
        limit,
        facets: [],
        select: [],
        needsTotal: true,
      })),
    )
  const find = async (word: QueryWord | undefined, ways: readonly Way[]): Promise<Found> => {
    // Each query would repeat a long list of keys, and a count may be too high.
    const keys = request.keys && request.keys.length <= MOST_READ ? request.keys : undefined
    const totals = (await ask(ways, keys, 0)).map(({ total }) => total)
    const live = ways.map((way, place) => ({ way, total: totals[place] ?? 0 })).filter(({ total }) => total > 0)
    live.sort((a, b) => b.total - a.total)
    return { word, ways: live.map(({ way }) => way), count: live.reduce((sum, { total }) => sum + total, 0) }
  }

  // A long word is likely to be rare.
  const longest = plan.words.toSorted((a, b) => b.text.length - a.text.length).slice(0, MOST_LOOKED_UP)
  const found: Found[] = []
  if (plan.match === 'any')
    found.push(
      await find(
        undefined,
        longest.flatMap((word) => waysOf(plan, word)),
      ),
    )
  for (const word of plan.match === 'all' ? longest : []) {
    found.push(await find(word, waysOf(plan, word)))
    if (found.some(({ count }) => count <= FEW)) break
  }

  let { keys } = request
  let isNarrowed = false
  for (const { ways, count } of found.toSorted((a, b) => a.count - b.count)) {
    if (count === 0) return { candidates: [] }
    if (!isNarrowed && count > scanLimit) break
    const results = await ask(ways, keys, Math.min(count, scanLimit))
    keys = [...new Set(results.flatMap(({ hits }) => hits.map(({ key }) => key)))]
    isNarrowed = true
    if (keys.length <= FEW) break
  }
  if (isNarrowed && keys && keys.length <= MOST_READ) return { candidates: keys }
  return { commonest: { ...request, keys, plan: commonestPlan(plan, found, isNarrowed) } }
}

/** A plan that a server can follow by itself. Where keys stand for the words that were looked up, one of those is enough. */
function commonestPlan(plan: QueryPlan, found: readonly Found[], hasKeys: boolean): QueryPlan {
  const commonest = (word: QueryWord): QueryWord | undefined =>
    found.find((each) => (each.word ?? word) === word)?.ways.find((way) => way.word)?.word
  const lastFound = plan.words.findLast(commonest)
  const words = (plan.match === 'any' ? plan.words.slice(0, 1) : plan.words).flatMap((word) =>
    hasKeys && plan.match === 'all' && word !== lastFound && commonest(word) ? [] : (commonest(word) ?? word),
  )
  const distinct = [...new Map(words.map((word) => [word.text, word])).values()]
  const growing = distinct.findLast(({ prefix }) => prefix)
  return { ...plan, match: 'all', words: distinct.map((word) => ({ ...word, prefix: word === growing })) }
}
