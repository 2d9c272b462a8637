import {
  type EngineHit,
  fieldsUsedBy,
  type IndexDefinition,
  lackingField,
  languageField,
  noMatches,
  outdatedIndex,
  type Pace,
  plainHit,
  refinedPlanOf,
  rowLanguage,
  type SearchRequest,
  type SearchResult,
} from '@typeorm-scout/contract'

import { isPlaced } from '@typeorm-scout/matching'
import type { LanguageCode } from '@typeorm-scout/text'
import { hasSameKey, type Layout, type Manifest, storedField } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import { SegmentReader } from '../storage/segment-reader.js'
import { collect, type OpenSegment } from './collect.js'
import { placed, placedHits } from './placement.js'
import { matchesOf } from './rounds.js'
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
  const told = text && languageField(index)
  const languages = told === undefined ? undefined : await languagesIn(readers, places.get(told)!, reader)
  const segments = readers.map((segment, at): OpenSegment => {
    for (const place of places.values()) segment.column(place)
    return {
      size: segment.segment.docs,
      tombstones: segment.tombstones(),
      keyOf: segment.keys(),
      columnOf: (field) => segment.column(places.get(field)!).value,
      languageOf: languages?.[at]?.of,
    }
  })
  const pageOf = (result: SearchResult, hits: readonly EngineHit[]): SearchResult => ({
    ...result,
    hits: hits.slice(request.offset, request.offset + request.limit).map(plainHit),
  })
  if (!text) {
    await reader.load()
    const result = await pace.run(collect(segments, request, undefined), setScratchAside)
    return pageOf(result, result.hits)
  }

  const reading = {
    language: layout.language,
    languages: index.languages,
    rules: index.rules,
    analysis: index.analysis,
  }
  const plan = await refinedPlanOf(reading, text, languages && [...new Set(languages.flatMap(({ codes }) => codes))])
  const words = await TextSearch.open(manifest, reader, readers, text, plan, pace, index.bm25)
  const window = isPlaced(plan, request) && request.offset < placedHits(plan) ? placedHits(plan) : 0
  const matches = await matchesOf({ words, segments, reader, pace }, request, window)
  if (!matches) return noMatches(request)
  const { result, found = [] } = matches
  if (window === 0 || result.hits.length === 0) return pageOf(result, result.hits)
  const searched = { plan, weights: words.weights, found, reader, segments: readers }
  return pageOf(result, [...(await placed(result.hits.slice(0, window), searched)), ...result.hits.slice(window)])
}

/** For each segment, the languages that its rows have, and which each has. */
async function languagesIn(
  segments: readonly SegmentReader[],
  place: number,
  reader: Reader,
): Promise<{ codes: LanguageCode[]; of(doc: number): LanguageCode | null }[]> {
  const columns = segments.map((segment) => segment.column(place))
  await reader.load()
  return columns.map(({ value: column }) => {
    const byOrdinal = Array.from({ length: column.size + 1 }, (_, at) =>
      at > 0 ? rowLanguage(column.valueAt(at)) : null,
    )
    return { codes: byOrdinal.filter((code) => code !== null), of: (doc) => byOrdinal[column.ordinals[doc]!] ?? null }
  })
}

/** Where the fields of a request are stored. One that the index was built without cannot be answered. */
export function columnPlaces(layout: Layout, index: IndexDefinition, request: SearchRequest): Map<string, number> {
  const outdated = (lacking: string): Error => outdatedIndex(index, lacking)
  if (!hasSameKey(layout, index)) throw outdated('the present primary key')
  const [searched] = request.text?.fields ?? []
  if (searched && !request.text?.fields.some(({ name }) => layout.textFields.includes(name)))
    throw outdated(`the words of "${searched.name}"`)

  const places = new Map<string, number>()
  const told = request.text && languageField(index)
  for (const name of told === undefined ? fieldsUsedBy(request) : fieldsUsedBy(request).add(told)) {
    const place = storedField(layout, index, name)
    if (place < 0) throw outdated(lackingField(index, name))
    places.set(name, place)
  }
  return places
}
