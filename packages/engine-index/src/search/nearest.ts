import {
  type IndexDefinition,
  type NearestRequest,
  type Neighbour,
  type Pace,
  requestForAll,
} from '@typeorm-scout/contract'
import type { Manifest } from '../format/manifest.js'
import { Vectors } from '../format/vectors.js'
import type { Reader } from '../storage/reader.js'
import { SegmentReader } from '../storage/segment-reader.js'
import { compileFilter } from './filter.js'
import { columnPlaces } from './search.js'
import { inStrides } from './strides.js'
import { topDocuments } from './top-documents.js'

/** Compares a vector with every one that the filter admits. It takes a segment at a time, so that the cache bounds its memory. */
export async function nearest(
  manifest: Manifest,
  reader: Reader,
  index: IndexDefinition,
  request: NearestRequest,
  pace: Pace,
): Promise<Neighbour[]> {
  const { layout } = manifest
  const space = layout.vectors
  if (!space || space.id !== index.vectors?.id) return []
  const { filter, limit } = request
  const places = columnPlaces(layout, index, { ...requestForAll(index), filter })
  const query = Vectors.stored(space, request.vector)
  const keys = request.keys && new Set(request.keys)
  const found: Neighbour[][] = []
  for (const each of manifest.segments) {
    const segment = new SegmentReader(reader, layout, each)
    for (const place of places.values()) segment.column(place)
    const [tombstones, keyOf, vectors] = [segment.tombstones(), segment.keys(), segment.vectors()]
    await reader.load()
    const admitted = filter ? compileFilter(filter, (field) => segment.column(places.get(field)!).value) : true
    const dead = tombstones.value
    const distances = new Float64Array(each.docs)
    const docs = new Uint32Array(each.docs)
    let count = 0
    if (admitted === false) continue
    await pace.run(
      inStrides(each.docs, (from, to) => {
        for (let doc = from; doc < to; doc++) {
          if (dead?.[doc] || (admitted !== true && !admitted(doc)) || keys?.has(keyOf(doc)) === false) continue
          distances[doc] = vectors.value.distance(space.distance, query, doc)
          if (distances[doc] !== Number.POSITIVE_INFINITY) docs[count++] = doc
        }
      }),
    )
    const best = await pace.run(topDocuments(docs.subarray(0, count), limit, (a, b) => distances[a]! - distances[b]!))
    found.push(Array.from(best, (doc) => ({ key: keyOf(doc), distance: distances[doc]! })))
  }
  return found
    .flat()
    .sort((a, b) => a.distance - b.distance)
    .slice(0, limit)
}
