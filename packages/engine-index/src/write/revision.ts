import type { Segment } from '../format/manifest.js'
import { encodeTombstones, type Tombstones } from '../format/tombstones.js'
import { type NewBlob, newBlob } from '../storage/store.js'

/** A list of segments that is about to be committed, and the blobs that are new in it. */
export class Revision {
  readonly segments: Segment[] = []
  readonly blobs: NewBlob[] = []

  /** Keeps a segment, with some more of its live documents dead. A segment with none left is dropped. */
  keep(segment: Segment, earlier: Tombstones | undefined, dying: readonly number[], content?: NewBlob): void {
    const count = (segment.tombstones?.count ?? 0) + dying.length
    if (count === segment.docs) return
    if (content) this.blobs.push(content)
    if (dying.length === 0) {
      this.segments.push(segment)
      return
    }
    const tombstones = earlier?.slice() ?? new Uint8Array(segment.docs)
    for (const doc of dying) tombstones[doc] = 1
    const blob = newBlob(encodeTombstones(tombstones))
    this.blobs.push(blob)
    this.segments.push({ ...segment, tombstones: { id: blob.id, bytes: blob.content.length, count } })
  }
}
