import type { Pace, SearchRequest } from '@typeorm-scout/contract'
import { areSure, leastWithoutTypo, needsPlaces, placedPlan } from '@typeorm-scout/matching'
import { Closeness, type QueryPlan } from '@typeorm-scout/text'
import type { Reader } from '../storage/reader.js'
import { type Collected, collect, needsEveryMatch, type OpenSegment } from './collect.js'
import type { Found } from './lookup.js'
import { setScratchAside } from './scratch.js'
import type { Scoring, TextSearch } from './text-search.js'

interface Opened {
  readonly words: TextSearch
  readonly segments: readonly OpenSegment[]
  readonly reader: Reader
  readonly pace: Pace
}

interface Matches {
  readonly result: Collected
  readonly found: Scoring['found']
}

/** The hits up to the end of the page, and of a window whose hits are traced. Undefined if `onlyIfSure` refuses them. */
export async function matchesOf(opened: Opened, request: SearchRequest, window: number): Promise<Matches | undefined> {
  const { words, pace } = opened
  const needed = request.text?.onlyIfSure
  if (needed && !words.hasEveryWord() && !(await pace.run(words.mayBeSure(needed)))) return undefined
  const matches = await inRounds(opened, request, window)
  if (!needed) return matches
  const { plan } = words
  const close: number[] = []
  for (const { plainScore } of matches.result.hits) if (plainScore >= leastWithoutTypo(plan)) close.push(plainScore)
  if (areSure(close, plan, needed)) return matches

  const scoring = await pace.run(words.prepare(Closeness.prefix, 1))
  if (!scoring) return undefined
  await opened.reader.load()
  const sort = [{ by: 'score' } as const]
  const best = { ...request, text: undefined, sort, offset: 0, limit: needed, facets: [], needsTotal: false }
  const steps = collect(opened.segments, best, { words, scoring, evidence: [], tracedWords: 0 })
  const scores = (await pace.run(steps, setScratchAside)).hits.map(({ score }) => score)
  return areSure(scores, plan, needed) ? matches : undefined
}

/** A closer match always scores higher, so looser ones are looked for only while the page is not full. */
async function inRounds(
  { words, segments, reader, pace }: Opened,
  request: SearchRequest,
  window: number,
): Promise<Matches> {
  const { plan } = words
  const { text, offset, limit } = request
  const widened = window > offset + limit ? { ...request, limit: window - offset } : request
  const tracedWords = window > 0 ? placedPlan(plan).words.length : 0
  const collected = (scoring: Scoring, evidence: (Found | undefined)[]): Promise<Collected> =>
    pace.run(collect(segments, widened, { words, scoring, evidence, tracedWords }), setScratchAside)
  for (const floor of earlyRounds(plan, request)) {
    const scoring = await pace.run(words.prepare(floor, offset + limit))
    if (!scoring) continue
    await reader.load()
    const result = await collected(scoring, [])
    const last = result.hits[offset + limit - 1]
    if (last && last.plainScore >= Closeness.exact * (plan.words.length - 1) + floor)
      return { result, found: scoring.found }
  }
  const scoring = (await pace.run(words.prepare(Closeness.twoTypos, 0)))!
  const withPlaces = needsPlaces(text?.boosts)
  const evidence = withPlaces || text?.countWords ? await pace.run(words.evidence(withPlaces)) : []
  await reader.load()
  return { result: await collected(scoring, evidence), found: scoring.found }
}

/** The closenesses at which a search may stop before it has every match. */
function earlyRounds({ words, match, tree }: QueryPlan, request: SearchRequest): number[] {
  const isStepped = !tree && (match === 'all' || (match === 'any' && words.length === 1))
  const boosts = request.text?.boosts
  // `boostBy` alone never lifts a typo over a closer match, though it can lift a completion over the word itself.
  const isByNumber = boosts?.by !== undefined && Object.keys(boosts).length === 1
  const isExhaustive = needsEveryMatch(isByNumber ? { ...request, text: undefined } : request)
  if (!isStepped || isExhaustive || request.sort[0]?.by !== 'score') return []
  const isLoose = words.some(({ typos, likeness }) => typos > 0 || likeness)
  // Several words often have fewer matches than a page holds, and then each round is wasted.
  if (words.length !== 1) return isLoose ? [Closeness.prefix] : []
  const exact = isByNumber ? [] : [Closeness.exact]
  return [...exact, ...(isLoose ? [Closeness.prefix] : []), ...(words[0]!.typos > 1 ? [Closeness.oneTypo] : [])]
}
