import {
  FacetTally,
  fieldsUsedBy,
  type IndexDefinition,
  outdatedIndex,
  pageOfHits,
  planOf,
  type RankedHit,
  type SearchRequest,
  type SearchResult,
} from '@typeorm-scout/core'
import type { QueryPlan } from '@typeorm-scout/text'
import type { Column } from '../format/column.js'
import { hasSameKey, type Layout, type Manifest, storedField } from '../format/manifest.js'
import type { Reader } from '../storage/reader.js'
import { SegmentReader } from '../storage/segment-reader.js'
import { prepareBoolean } from './boolean.js'
import { compileFilter } from './filter.js'
import { everyDocument, type Matches } from './scorer.js'
import { prepareText } from './text-search.js'
import { byColumn, byScore, inTurn, topDocuments } from './top-documents.js'

/** Answers a request with at most two fetches: the sections that it needs, and then the postings. */
export async function search(
  manifest: Manifest,
  reader: Reader,
  index: IndexDefinition,
  request: SearchRequest,
): Promise<SearchResult> {
  const { layout } = manifest
  const { text, filter, sort } = request
  const places = columnPlaces(layout, index, request)
  const segments = manifest.segments.map((segment) => new SegmentReader(reader, layout, segment))
  const opened = segments.map((segment) => {
    for (const place of places.values()) segment.column(place)
    return { segment, tombstones: segment.tombstones(), keyOf: segment.keys() }
  })
  const plan = text && (await planOf({ language: layout.language, rules: index.rules }, text))
  const prepare = (each: QueryPlan): Promise<(() => Matches)[]> => prepareText(manifest, reader, segments, text!, each)
  const sizes = manifest.segments.map(({ docs }) => docs)
  const scoring = plan && (await (plan.tree ? prepareBoolean(plan.tree, sizes, prepare) : prepare(plan)))
  await reader.load()

  const keys = request.keys && new Set(request.keys)
  const facets = new FacetTally(request.facets)
  const hits: RankedHit[] = []
  let total = 0
  for (const [i, { segment, tombstones, keyOf }] of opened.entries()) {
    const columnOf = (field: string): Column => segment.column(places.get(field)!).value
    const admitted = filter ? compileFilter(filter, columnOf) : true
    if (admitted === false) continue
    const { docs: matching, scores } = scoring?.[i]?.() ?? everyDocument(segment.segment.docs)
    const dead = tombstones.value
    let docs = dead ? keep(matching, (doc) => dead[doc] === 0) : matching
    if (admitted !== true) docs = keep(docs, admitted)
    if (keys) docs = keep(docs, (doc) => keys.has(keyOf(doc)))
    if (docs.length === 0) continue

    total += docs.length
    request.facets.forEach(({ field }, facet) => {
      countFacet(facets, facet, columnOf(field), docs)
    })
    const order = inTurn(
      sort.map((entry) => (entry.by === 'score' ? byScore(scores) : byColumn(columnOf(entry.field), entry.direction))),
    )
    for (const doc of topDocuments(docs, request.limit === 0 ? 0 : request.offset + request.limit, order)) {
      const score = scores?.[doc] ?? 0
      hits.push({
        key: keyOf(doc),
        score,
        sortValues: sort.map((entry) => (entry.by === 'score' ? score : columnOf(entry.field).valueIn(doc))),
        values: request.select.map((field) => columnOf(field).valueIn(doc)),
      })
    }
  }
  return { hits: pageOfHits(hits, request), total, facets: facets.result() }
}

/** Filters in place. */
function keep(docs: Uint32Array, test: (doc: number) => boolean): Uint32Array {
  let count = 0
  for (let i = 0; i < docs.length; i++) if (test(docs[i]!)) docs[count++] = docs[i]!
  return docs.subarray(0, count)
}

function countFacet(tally: FacetTally, facet: number, column: Column, docs: Uint32Array): void {
  const { ordinals, bounds } = column
  const counts = new Uint32Array(column.size + 1)
  const present: number[] = []
  for (let i = 0; i < docs.length; i++) {
    const doc = docs[i]!
    const end = bounds ? bounds[doc + 1]! : doc + 1
    for (let place = bounds ? bounds[doc]! : doc; place < end; place++) {
      if (counts[ordinals[place]!]!++ === 0) present.push(ordinals[place]!)
    }
  }
  for (const ordinal of present) if (ordinal > 0) tally.add(facet, column.valueAt(ordinal), counts[ordinal]!)
}

/** Where the fields of a request are stored. One that the index was built without cannot be answered. */
export function columnPlaces(layout: Layout, index: IndexDefinition, request: SearchRequest): Map<string, number> {
  const outdated = (lacking: string): Error => outdatedIndex(index, lacking)
  if (!hasSameKey(layout, index)) throw outdated('the present primary key')
  const [searched] = request.text?.fields ?? []
  if (searched && !request.text?.fields.some(({ name }) => layout.textFields.includes(name)))
    throw outdated(`the words of "${searched.name}"`)

  return new Map(
    Array.from(fieldsUsedBy(request), (name) => {
      const place = storedField(layout, index, name)
      if (place < 0) throw outdated(`the field "${name}" in its present type`)
      return [name, place]
    }),
  )
}
