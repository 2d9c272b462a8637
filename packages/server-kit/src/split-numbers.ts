import { planOf } from '@typeorm-scout/contract'
import { DocumentScorer } from '@typeorm-scout/matching'
import type { ServerHit, ServerRequest, ServerResult, TextServer } from './server.js'

/** Among more matches, those with a split number come last, and finding them would cost each search a request. */
const MOST_CHECKED = 10

/** For a server that finds "1.5" for a last word "15": the keys of the other matches. Undefined if it has found no such row. */
export async function keysWithWholeNumber(
  server: TextServer,
  request: ServerRequest,
  { hits, total }: ServerResult,
): Promise<string[] | undefined> {
  const { plan, text } = request
  const number = plan?.match === 'all' && plan.words.find((word) => word.prefix && /^\d{2,}$/.test(word.text))
  if (!server.splitsNumbers || !number || !text || request.native || total === 0 || total > MOST_CHECKED)
    return undefined
  const lenient = await planOf(server.index, { ...text, leniency: 'usual' })
  const words = lenient.words.filter((word) => word.text === number.text)
  const scorer = new DocumentScorer({ ...lenient, words }, text.fields)
  const hasIt = ({ texts = {} }: ServerHit): boolean => scorer.score(scorer.passagesOf(texts)) !== undefined
  if (hits.length === total && hits.every(hasIt)) return undefined
  const { hits: all } = await server.search({ ...request, offset: 0, limit: MOST_CHECKED, facets: [], texts: 'all' })
  const kept = all.filter(hasIt)
  return kept.length < all.length ? kept.map(({ key }) => key) : undefined
}
