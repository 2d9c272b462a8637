import {
  fieldsUsedBy,
  type IndexDefinition,
  outdatedIndex,
  type Pace,
  refinedPlanOf,
  type SearchRequest,
  type SearchResult,
} from '@typeorm-scout/contract'
import { needsPlaces } from '@typeorm-scout/matching'
import { Closeness, type QueryPlan } from '@typeorm-scout/text'
import { hasSameKey, type Layout, type Manifest, storedField } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import { SegmentReader } from '../storage/segment-reader.js'
import { collect, needsEveryMatch, type OpenSegment } from './collect.js'
import { setScratchAside } from './scratch.js'
import { TextSearch } from './text-search.js'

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
  if (!text) {
    await reader.load()
    return pace.run(collect(segments, request, undefined), setScratchAside)
  }

  const plan = await refinedPlanOf({ language: layout.language, rules: index.rules, analysis: index.analysis }, text)
  const words = await TextSearch.open(manifest, reader, readers, text, plan, pace)
  const wanted = request.offset + request.limit
  // A closer match always scores higher, so looser ones are looked for only while the page is not full.
  for (const floor of earlyRounds(plan, request)) {
    const scoring = await pace.run(words.prepare(floor, wanted))
    if (!scoring) continue
    await reader.load()
    const result = await pace.run(collect(segments, request, { words, scoring, evidence: [] }), setScratchAside)
    const last = result.hits[request.limit - 1]
    if (last && last.score >= Closeness.exact * (plan.words.length - 1) + floor) return result
  }
  const scoring = (await pace.run(words.prepare(Closeness.twoTypos, 0)))!
  const placed = needsPlaces(text.boosts)
  const evidence = placed || text.countWords ? await pace.run(words.evidence(placed)) : []
  await reader.load()
  return pace.run(collect(segments, request, { words, scoring, evidence }), setScratchAside)
}

/** The closenesses at which a search may stop before it has every match. */
function earlyRounds({ words, match, tree }: QueryPlan, request: SearchRequest): number[] {
  const isStepped = !tree && (match === 'all' || (match === 'any' && words.length === 1))
  if (!isStepped || needsEveryMatch(request) || request.sort[0]?.by !== 'score') return []
  const isLoose = words.some(({ typos, likeness }) => typos > 0 || likeness)
  // Several words often have fewer matches than a page holds, and then each round is wasted.
  if (words.length !== 1) return isLoose ? [Closeness.prefix] : []
  return [Closeness.exact, ...(isLoose ? [Closeness.prefix] : []), ...(words[0]!.typos > 1 ? [Closeness.oneTypo] : [])]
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
