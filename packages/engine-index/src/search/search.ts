import {
  fieldsUsedBy,
  type IndexDefinition,
  noMatches,
  outdatedIndex,
  type Pace,
  pageInSteps,
  type RankedHit,
  refinedPlanOf,
  type SearchRequest,
  type SearchResult,
} from '@typeorm-scout/contract'
import { areSure, isPlaced, leastWithoutTypo, needsPlaces, SURE_MATCHES } from '@typeorm-scout/matching'
import { Closeness, type QueryPlan } from '@typeorm-scout/text'
import { hasSameKey, type Layout, type Manifest, storedField } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import { SegmentReader } from '../storage/segment-reader.js'
import { type Collected, collect, needsEveryMatch, type OpenSegment } from './collect.js'
import type { Found } from './lookup.js'
import { PLACED_WORDS, placed, placedHits } from './placement.js'
import { setScratchAside } from './scratch.js'
import { type Scoring, TextSearch } from './text-search.js'

/** Answers a request with one fetch for the sections that it needs, and one for the postings of each round. */
export async function search(
  manifest: Manifest,
  reader: Reader,
  index: IndexDefinition,
  request: SearchRequest,
  pace: Pace,
): Promise<SearchResult> {
  const { layout } = manifest
  const { text } = request
  const places = columnPlaces(layout, index, request)
  const readers = manifest.segments.map((segment) => new SegmentReader(reader, layout, segment))
  const segments = readers.map((segment): OpenSegment => {
    for (const place of places.values()) segment.column(place)
    return {
      size: segment.segment.docs,
      tombstones: segment.tombstones(),
      keyOf: segment.keys(),
      columnOf: (field) => segment.column(places.get(field)!).value,
    }
  })
  const pageOf = async (result: SearchResult, hits: readonly RankedHit[]): Promise<SearchResult> => ({
    ...result,
    hits: await pace.run(pageInSteps([...hits], request)),
  })
  if (!text) {
    await reader.load()
    const result = await pace.run(collect(segments, request, undefined), setScratchAside)
    return pageOf(result, result.hits)
  }

  const plan = await refinedPlanOf({ language: layout.language, rules: index.rules, analysis: index.analysis }, text)
  const words = await TextSearch.open(manifest, reader, readers, text, plan, pace)
  const window = isPlaced(plan, request) && request.offset < placedHits(plan) ? placedHits(plan) : 0
  const matches = await matchesOf({ words, segments, reader, pace }, request, window)
  if (!matches) return noMatches(request)
  const { result, found = [] } = matches
  const best = await placed(result.hits.slice(0, window), {
    plan,
    weights: words.weights,
    found,
    reader,
    segments: readers,
  })
  return pageOf(result, [...best, ...result.hits.slice(window)])
}

const BEST_FEW: Partial<SearchRequest> = {
  text: undefined,
  sort: [{ by: 'score' }],
  offset: 0,
  limit: SURE_MATCHES,
  facets: [],
  needsTotal: false,
}

interface Opened {
  readonly words: TextSearch
  readonly segments: readonly OpenSegment[]
  readonly reader: Reader
  readonly pace: Pace
}

/** The hits up to the end of the page, and of a window whose hits are traced. Undefined for `onlyIfSure`. */
async function matchesOf(
  { words, segments, reader, pace }: Opened,
  request: SearchRequest,
  window: number,
): Promise<{ result: Collected; found: Scoring['found'] } | undefined> {
  const { plan } = words
  const { text, offset, limit } = request
  const widened = { ...request, limit: Math.max(limit, window - offset) }
  const tracedWords = window > 0 ? Math.min(plan.words.length, PLACED_WORDS) : 0
  const collected = async (
    asked: SearchRequest,
    scoring: Scoring,
    evidence: (Found | undefined)[] = [],
  ): Promise<Collected> => {
    await reader.load()
    return pace.run(collect(segments, asked, { words, scoring, evidence, tracedWords }), setScratchAside)
  }
  const seemSure = ({ hits }: Collected): boolean =>
    areSure(
      hits.flatMap(({ plainScore }) => (plainScore >= leastWithoutTypo(plan) ? plainScore : [])),
      plan,
    )
  const isSure = !text?.onlyIfSure
  const confirm = async (result: Collected): Promise<boolean> => {
    if (isSure || seemSure(result)) return true
    const strict = await pace.run(words.prepare(Closeness.prefix, 1))
    const best = { ...request, ...BEST_FEW }
    const scores = strict ? (await collected(best, strict)).hits.map(({ score }) => score) : []
    return areSure(scores, plan)
  }
  if (!isSure && !(await pace.run(words.mayBeSure()))) return undefined

  // A closer match always scores higher, so looser ones are looked for only while the page is not full.
  for (const floor of earlyRounds(plan, request)) {
    const scoring = await pace.run(words.prepare(floor, offset + limit))
    if (!scoring) continue
    const result = await collected(widened, scoring)
    const last = result.hits[offset + limit - 1]
    if (last && last.plainScore >= Closeness.exact * (plan.words.length - 1) + floor)
      return (await confirm(result)) ? { result, found: scoring.found } : undefined
  }
  const scoring = (await pace.run(words.prepare(Closeness.twoTypos, 0)))!
  const withPlaces = needsPlaces(text?.boosts)
  const evidence = withPlaces || text?.countWords ? await pace.run(words.evidence(withPlaces)) : []
  const result = await collected(widened, scoring, evidence)
  return (await confirm(result)) ? { result, found: scoring.found } : undefined
}

/** The closenesses at which a search may stop before it has every match. */
function earlyRounds({ words, match, tree }: QueryPlan, request: SearchRequest): number[] {
  const isStepped = !tree && (match === 'all' || (match === 'any' && words.length === 1))
  const { by, ...factors } = request.text?.boosts ?? {}
  const text = request.text && { ...request.text, boosts: Object.keys(factors).length > 0 ? factors : undefined }
  if (!isStepped || needsEveryMatch({ ...request, text }) || request.sort[0]?.by !== 'score') return []
  const isLoose = words.some(({ typos, likeness }) => typos > 0 || likeness)
  // Several words often have fewer matches than a page holds, and then each round is wasted.
  if (words.length !== 1) return isLoose ? [Closeness.prefix] : []
  // A number can lift a completion over the word itself.
  const exact = by === undefined ? [Closeness.exact] : []
  return [...exact, ...(isLoose ? [Closeness.prefix] : []), ...(words[0]!.typos > 1 ? [Closeness.oneTypo] : [])]
}

/** Where the fields of a request are stored. One that the index was built without cannot be answered. */
export function columnPlaces(layout: Layout, index: IndexDefinition, request: SearchRequest): Map<string, number> {
  const outdated = (lacking: string): Error => outdatedIndex(index, lacking)
  if (!hasSameKey(layout, index)) throw outdated('the present primary key')
  const [searched] = request.text?.fields ?? []
  if (searched && !request.text?.fields.some(({ name }) => layout.textFields.includes(name)))
    throw outdated(`the words of "${searched.name}"`)

  const places = new Map<string, number>()
  for (const name of fieldsUsedBy(request)) {
    const place = storedField(layout, index, name)
    if (place < 0) throw outdated(`the field "${name}" in its present type`)
    places.set(name, place)
  }
  return places
}
