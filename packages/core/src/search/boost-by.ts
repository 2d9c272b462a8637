import { bestHits, Pace, type RankedHit, type SearchRequest, type SearchResult } from '@typeorm-scout/contract'
import { DocumentScorer, popularityGain } from '@typeorm-scout/matching'
import { withNoWordRequired } from '@typeorm-scout/text'
import { searchedTexts } from './hydrate.js'
import { queryPlan, type Search } from './search.js'

/** So many of the best matches, and so many of those with the highest number, are ranked again. */
const WINDOW = 100

/** Asks the engine. If it cannot apply `boostBy` itself, the likeliest rows are loaded and ranked as `collection` would. */
export function searchBoosted(search: Search, request: SearchRequest): Promise<SearchResult> {
  const { source, state } = search
  const isRanked = request.text && request.sort[0]?.by === 'score' && request.limit > 0
  return state.boostBy === undefined || !isRanked || source.capabilities.boostsAll
    ? source.search(request, state)
    : rankedHere(search, request, state.boostBy)
}

async function rankedHere(search: Search, request: SearchRequest, field: string): Promise<SearchResult> {
  const { source, state } = search
  const { sort, offset, limit } = request
  const ties = sort.filter((entry) => entry.by === 'field')
  const select = [...request.select, field, ...ties.map((tie) => tie.field)]
  const asked = { ...request, select: [...new Set(select)], offset: 0 }
  const byNumber = [{ by: 'field', field, direction: 'desc' } as const, ...ties.filter((tie) => tie.field !== field)]
  // The windows are the same for every page, so pages never overlap.
  const result = await source.search({ ...asked, limit: Math.max(WINDOW, offset + limit) }, state)
  const highest =
    result.hits.length < WINDOW
      ? undefined
      : await source.search({ ...asked, sort: byNumber, limit: WINDOW, facets: [], needsTotal: false }, state)
  const head = new Map([...result.hits.slice(0, WINDOW), ...(highest?.hits ?? [])].map((hit) => [hit.key, hit]))

  const texts = await searchedTexts(search, [...head.keys()])
  const plan = await queryPlan(search)
  if (!plan) return result
  const scorer = new DocumentScorer(withNoWordRequired(plan), state.fields)
  const valueIn = ({ values }: SearchResult['hits'][number], name: string): RankedHit['values'][number] =>
    values[asked.select.indexOf(name)] ?? null
  const scored = await Pace.of(state.signal).map(head.values(), (hit): RankedHit => {
    const own = scorer.score(scorer.passagesOf(texts.get(hit.key) ?? {})) ?? 0
    const gain = popularityGain(own, plan, { popularity: valueIn(hit, field), strength: scorer.strengthOf(own) })
    const parts = [
      { kind: 'engine', value: own },
      { kind: 'boostBy', value: gain },
    ] as const
    const sortValues = [own + gain, ...ties.map((tie) => valueIn(hit, tie.field))]
    return { ...hit, score: own + gain, parts, sortValues }
  })
  const best = bestHits(scored, { ...request, offset: 0, limit: head.size })
  const rest = result.hits.flatMap((hit) => (head.has(hit.key) ? [] : { ...hit, score: 0, parts: undefined }))
  const hits = [...best, ...rest].slice(offset, offset + limit).map((hit) => ({
    key: hit.key,
    score: hit.score,
    values: request.select.map((name) => valueIn(hit, name)),
    ...(request.text?.explain && hit.parts && { parts: hit.parts }),
  }))
  return { ...result, hits }
}
