import {
  bestHits,
  invalidArgument,
  type RankedHit,
  type SearchRequest,
  type SearchResult,
  show,
} from '@typeorm-scout/contract'
import type { Search } from './search.js'
import { loadingOf } from './state.js'

function windowOf({ customScores }: Search): number {
  return Math.max(...customScores.map(({ window }) => window))
}

function isByScore({ sort }: SearchRequest): boolean {
  return sort.some(({ by }) => by === 'score')
}

/** What to ask the engine, so that `rescored` can answer a request. Undefined if no custom score touches its page. */
export function requestToRescore(search: Search, request: SearchRequest): SearchRequest | undefined {
  const { sort, select, offset, limit } = request
  if (search.customScores.length === 0 || limit === 0) return undefined
  if (!isByScore(request)) return request
  // The window is the same for every page, so pages never overlap.
  const window = windowOf(search)
  if (offset >= window) return undefined
  const fields = [...select, ...sort.flatMap((entry) => (entry.by === 'field' ? entry.field : []))]
  return { ...request, select: fields, offset: 0, limit: Math.max(window, offset + limit) }
}

/** Answers a request with the application's own scores, from the `result` of what was `asked` for it. */
export async function rescored(
  search: Search,
  request: SearchRequest,
  asked: SearchRequest,
  result: SearchResult,
): Promise<SearchResult> {
  const { source, state, customScores } = search
  const { sort, select, offset, limit } = request
  const [window, isRanked] = [windowOf(search), isByScore(request)]
  const head = result.hits.slice(0, window)
  const keys = head.map(({ key }) => key)
  const entities = await source.load(keys, { ...loadingOf(state), callbacks: [], selection: undefined })
  const scored = head.map((hit): RankedHit => {
    const entity = entities.get(hit.key)
    const score = entity
      ? customScores.reduce((before, custom) => checked(custom.score(entity, before)), hit.score)
      : hit.score
    const sortValues = sort.map((entry) =>
      entry.by === 'score' ? score : (hit.values[asked.select.indexOf(entry.field)] ?? null),
    )
    const parts = request.text?.explain && [
      ...(hit.parts ?? [{ kind: 'engine', value: hit.score } as const]),
      { kind: 'customScore', value: score - hit.score } as const,
    ]
    return { ...hit, score, sortValues, ...(parts && { parts }) }
  })
  const all = [
    ...(isRanked ? bestHits(scored, { ...request, offset: 0, limit: window }) : scored),
    ...result.hits.slice(window),
  ]
  const page = isRanked ? all.slice(offset, offset + limit) : all
  const hits = page.map(({ key, score, distance, parts, values }) => ({
    key,
    score,
    values: values.slice(0, select.length),
    ...(distance !== undefined && { distance }),
    ...(parts && { parts }),
  }))
  return { ...result, hits }
}

function checked(score: unknown): number {
  if (typeof score === 'number' && Number.isFinite(score)) return score
  const fix = score instanceof Promise ? 'It cannot be async: load what it needs with with().' : 'Return a number.'
  throw invalidArgument(`A custom score is ${show(score)}. ${fix}`)
}
