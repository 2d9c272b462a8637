import {
  bestHits,
  invalidArgument,
  type RankedHit,
  type SearchRequest,
  type SearchResult,
  show,
} from '@typeorm-scout/contract'
import type { SearchRun } from '../builder/search-run.js'
import type { Row } from '../entity/options.js'

export interface CustomScore {
  readonly score: (entity: Row, score: number) => unknown
  /** How many of the best matches are loaded and scored again. The rest follow them in the engine's order. */
  readonly window: number
}

export const DEFAULT_WINDOW = 1000

/** Answers a request with the application's own scores. The window is the same for every page, so pages never overlap. */
export async function rescored<T>(
  run: SearchRun<T>,
  customs: readonly CustomScore[],
  request: SearchRequest,
  search: (request: SearchRequest) => Promise<SearchResult>,
): Promise<SearchResult> {
  const { sort, select, offset, limit } = request
  const window = Math.max(...customs.map((custom) => custom.window))
  const isRanked = sort.some(({ by }) => by === 'score')
  if (limit === 0 || (isRanked && offset >= window)) return search(request)

  const fields = [...select, ...sort.flatMap((entry) => (entry.by === 'field' ? entry.field : []))]
  const result = await search(
    isRanked ? { ...request, select: fields, offset: 0, limit: Math.max(window, offset + limit) } : request,
  )
  const head = result.hits.slice(0, window)
  const keys = head.map(({ key }) => key)
  const entities = await run.target.load(keys, { ...run.loading, callbacks: [], selection: undefined })
  const scored = head.map((hit): RankedHit => {
    const entity = entities.get(hit.key)
    const score = entity
      ? customs.reduce((before, custom) => checked(custom.score(entity, before)), hit.score)
      : hit.score
    const sortValues = sort.map((entry) =>
      entry.by === 'score' ? score : (hit.values[fields.indexOf(entry.field)] ?? null),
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
