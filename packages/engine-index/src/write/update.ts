import {
  type IndexDefinition,
  joinKey,
  type RejectedDocument,
  type SearchDocument,
  scalarsOf,
} from '@typeorm-scout/contract'
import { hashOfKey } from '../format/hash-table.js'
import { compareKeys, hasSameKey, Section, type Segment } from '../format/manifest.js'
import { SegmentReader } from '../storage/segment-reader.js'
import type { Storage } from '../storage/storage.js'
import type { Snapshot } from '../storage/store.js'
import type { NewSegment } from './assemble.js'
import { buildSegment } from './build.js'
import { Revision } from './revision.js'

// Together these keep a new segment far below the 128 MB that a blob's page ids can address.
const LARGEST_DOCUMENT = 8_000_000
const SEGMENT_CHARACTERS = 2_000_000
const SEGMENT_DOCS = 10_000

/** Splits documents into batches of one segment each, and sets apart those that cannot be stored. */
export function batchesOf(
  index: IndexDefinition,
  documents: readonly SearchDocument[],
): { batches: SearchDocument[][]; rejected: RejectedDocument[] } {
  const batches: SearchDocument[][] = []
  const rejected: RejectedDocument[] = []
  let room = 0
  for (const [key, document] of new Map(documents.map((each) => [each.key, each]))) {
    const size = charactersIn(index, document)
    if (size > LARGEST_DOCUMENT) {
      rejected.push({
        key,
        reason: `it has ${size} characters, and the most is ${LARGEST_DOCUMENT}. Shorten it in toSearchableArray().`,
      })
    } else if (key !== joinKey(index.keyFields.map((field) => String(document.values[field])))) {
      rejected.push({
        key,
        reason: 'its key does not fit the type of its column. For a key past 2^53, use the type bigint.',
      })
    } else {
      if (size > room || batches.length === 0 || batches.at(-1)?.length === SEGMENT_DOCS) {
        batches.push([])
        room = SEGMENT_CHARACTERS
      }
      batches.at(-1)?.push(document)
      room -= size
    }
  }
  return { batches, rejected }
}

/** A vector's number counts as a character. */
function charactersIn({ textFields }: IndexDefinition, { text, values, vectors = [] }: SearchDocument): number {
  let size = 0
  for (const vector of vectors) size += vector.length
  for (const { name } of textFields) for (const each of text[name] ?? []) size += each.length
  for (const name in values)
    for (const each of scalarsOf(values[name])) size += typeof each === 'string' ? each.length : 1
  return size
}

/** In one commit, marks the documents with these keys as dead and adds a segment of new ones. */
export function update(
  storage: Storage,
  index: IndexDefinition,
  keys: readonly string[],
  documents: readonly SearchDocument[],
): Promise<Snapshot> {
  const built = new Map<string, NewSegment>()
  return storage.consistently(index.name, async (snapshot, reader) => {
    const { layout } = snapshot
    // Nothing can be matched with documents that have another key. Searches say so, and the import that follows replaces them all.
    if (!hasSameKey(layout, index)) return snapshot

    const layoutName = JSON.stringify(layout)
    if (documents.length > 0 && !built.has(layoutName))
      built.set(layoutName, await buildSegment(layout, index, documents))
    const lookups = snapshot.segments.map((segment) => {
      const wanted = keys.filter((key) => mayHold(segment, key))
      const parts = new SegmentReader(reader, layout, segment)
      return { segment, wanted, parts, hashes: wanted.length > 0 ? parts.hashes(Section.keys) : undefined }
    })
    await reader.load()
    const suspects = lookups.map(({ segment, wanted, parts, hashes }) => {
      const docs = wanted.flatMap((key) => hashes?.value.docsWith(hashOfKey(key)) ?? [])
      return {
        segment,
        docs: [...new Set(docs)],
        ...(docs.length > 0 && { keyOf: parts.keys(), tombstones: parts.tombstones() }),
      }
    })
    await reader.load()

    const removed = new Set(keys)
    const revision = new Revision()
    for (const { segment, docs, keyOf, tombstones } of suspects) {
      const dying = docs.filter((doc) => keyOf && !tombstones?.value?.[doc] && removed.has(keyOf(doc)))
      revision.keep(segment, tombstones?.value, dying)
    }
    const added = built.get(layoutName)
    if (added) revision.keep(added.segment, undefined, [], added.blob)
    const unchanged = revision.blobs.length === 0 && revision.segments.length === snapshot.segments.length
    return unchanged ? snapshot : storage.commit(snapshot, revision.segments, revision.blobs)
  })
}

function mayHold({ keyRange }: Segment, key: string): boolean {
  return !keyRange || (compareKeys(key, keyRange[0]) >= 0 && compareKeys(key, keyRange[1]) <= 0)
}
