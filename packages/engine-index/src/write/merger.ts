import { hasCode } from '@typeorm-scout/contract'
import type { Segment } from '../format/manifest.js'
import { isStaged, stage, sweep, withoutBlob } from '../storage/loose-blobs.js'
import { SegmentReader } from '../storage/segment-reader.js'
import type { Storage } from '../storage/storage.js'
import { SLICE_BYTES, type Snapshot, unwanted } from '../storage/store.js'
import { type Merged, mergeSegments } from './merge.js'
import { type Effort, effortAfter, mergeable, nextMerge } from './merge-policy.js'
import type { MergeSource } from './merge-source.js'
import { Pacer } from './pacer.js'
import { Revision } from './revision.js'

/** Past this many unmerged segments, writers wait for the merges. */
const MOST_UNMERGED = 48

/** Merges segments in the background. Writes go on meanwhile, in any process. */
export class Merger {
  readonly #storage: Storage
  readonly #report: (error: unknown) => void
  readonly #running = new Map<string, Promise<void>>()
  #closed = false

  constructor(storage: Storage, report: (error: unknown) => void) {
    this.#storage = storage
    this.#report = report
  }

  async afterWrite({ name, segments }: Snapshot, keysWritten: number): Promise<void> {
    const effort = effortAfter(keysWritten)
    if (!this.#running.has(name) && nextMerge(segments, effort)) {
      const running = this.#mergeAll(name, effort)
        .catch((error: unknown) => {
          // The index was swapped or deleted, or the application is busy: the next write tries again.
          if (!hasCode(error, 'INDEX_MISSING') && !hasCode(error, 'TRANSACTION_OPEN')) this.#report(error)
        })
        .finally(() => this.#running.delete(name))
      this.#running.set(name, running)
    }
    if (mergeable(segments).length > MOST_UNMERGED) await this.#running.get(name)
  }

  async optimize(name: string): Promise<void> {
    await this.#running.get(name)
    await this.#mergeAll(name, 'thorough')
  }

  async close(): Promise<void> {
    this.#closed = true
    await Promise.all(this.#running.values())
  }

  async #mergeAll(name: string, effort: Effort): Promise<void> {
    // Beside steady writes there is always something more to merge, so a thorough run has a budget.
    let budget =
      effort === 'thorough'
        ? ((await this.#storage.store.snapshot(name))?.segments.length ?? 0)
        : Number.POSITIVE_INFINITY
    while (!this.#closed && budget > 0) {
      const work = await this.#storage.consistently(name, async ({ segments, layout }, reader) => {
        const chosen = nextMerge(segments, effort)
        if (!chosen) return null
        const pacer = new Pacer(chosen.reduce((sum, { bytes }) => sum + bytes, 0))
        const tombstones = chosen.map((segment) => new SegmentReader(reader, layout, segment).tombstones())
        const sources: MergeSource[] = []
        for (const [i, segment] of chosen.entries()) {
          const bytes = await reader.whole(segment, () => pacer.rest())
          sources.push({ segment, bytes, tombstones: tombstones[i]?.value })
        }
        return { chosen, merged: await mergeSegments(layout, sources, pacer) }
      })
      if (!work) return
      const isLarge = work.merged.segment.bytes > SLICE_BYTES
      if (isLarge) await stage(this.#storage, name, work.merged.blob)
      await this.#install(name, work.chosen, work.merged, isLarge)
      await sweep(this.#storage, name)
      budget -= work.chosen.length
    }
  }

  /** Puts a merged segment in the place of its sources, with the deaths that they have seen since. */
  #install(name: string, sources: readonly Segment[], merged: Merged, staged: boolean): Promise<unknown> {
    const { id, bytes } = merged.segment
    return this.#storage.consistently(name, async (snapshot, reader) => {
      const others = withoutBlob(snapshot, id)
      const abandoned = (snapshot.loose ?? []).flatMap((blob) => (blob.id === id ? { ...blob, until: 0 } : []))
      const giveUp = async (): Promise<Snapshot | undefined> =>
        abandoned.length === 0
          ? snapshot
          : this.#storage.commit(snapshot, snapshot.segments, [], [...others, ...abandoned])
      const current = sources.flatMap((source) => snapshot.segments.find((segment) => segment.id === source.id) ?? [])
      // A source is gone: it died whole, or another process merged it first.
      if (current.length < sources.length || (staged && !isStaged(snapshot, id, bytes))) return giveUp()
      const tombstones = current.map((segment) => new SegmentReader(reader, snapshot.layout, segment).tombstones())
      await reader.load()
      const dying: number[] = []
      for (const [i, numbers] of merged.numbers.entries()) {
        const dead = tombstones[i]?.value
        for (let doc = 0; doc < numbers.length; doc++) {
          // On SQLite, a rollback can bring back a document that the merge has left out.
          if (numbers[doc]! < 0 && !dead?.[doc]) return giveUp()
          if (numbers[doc]! >= 0 && dead?.[doc]) dying.push(numbers[doc]!)
        }
      }
      const revision = new Revision()
      for (const segment of snapshot.segments) {
        if (segment === current[0]) revision.keep(merged.segment, undefined, dying, staged ? undefined : merged.blob)
        else if (!current.includes(segment)) revision.keep(segment, undefined, [])
      }
      return this.#storage.commit(snapshot, revision.segments, revision.blobs, [...others, ...unwanted(current)])
    })
  }
}
