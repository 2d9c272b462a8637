import { setImmediate as nextTurnOfLoop } from 'node:timers/promises'
import type { LooseBlob } from '../format/manifest.js'
import type { Storage } from './storage.js'
import { type NewBlob, PAGE_BYTES, pagesOf, SLICE_BYTES, type Snapshot } from './store.js'

// A large blob is written and deleted a slice at a time, so that no transaction holds the event loop or a lock for long.
// Each slice is committed with the manifest, which lists what is stored of it. So a crash or a rollback loses no page.

/** A blob whose next slice has not come in this time was abandoned. */
const PATIENCE_MS = 600_000

export function withoutBlob({ loose = [] }: Snapshot, id: number): LooseBlob[] {
  return loose.filter((blob) => blob.id !== id)
}

/** Whether so many bytes of a blob are stored, and nobody has begun to delete them. */
export function isStaged({ loose = [] }: Snapshot, id: number, bytes: number): boolean {
  return loose.some((blob) => blob.id === id && blob.bytes === bytes && blob.until > 0)
}

/** Stores a blob that no segment names yet. It stops if what it has stored is gone. */
export async function stage(storage: Storage, name: string, blob: NewBlob): Promise<void> {
  const pages = pagesOf(blob)
  for (let done = 0, isIntact = true; isIntact && done < blob.content.length; done += SLICE_BYTES) {
    await nextTurnOfLoop()
    const bytes = Math.min(blob.content.length, done + SLICE_BYTES)
    isIntact = await storage.consistently(name, async (snapshot) => {
      if (done > 0 && !isStaged(snapshot, blob.id, done)) return false
      const loose = [...withoutBlob(snapshot, blob.id), { id: blob.id, bytes, until: Date.now() + PATIENCE_MS }]
      const slice = pages.slice(done / PAGE_BYTES, Math.ceil(bytes / PAGE_BYTES))
      return (await storage.store.commit(snapshot, { loose }, slice)) && true
    })
  }
}

/** Deletes the loose blobs that nobody needs. */
export async function sweep(storage: Storage, name: string): Promise<void> {
  const next = async (snapshot: Snapshot): Promise<boolean | undefined> => {
    const doomed = snapshot.loose?.find(({ until }) => until < Date.now())
    if (!doomed) return false
    const bytes = (Math.ceil(doomed.bytes / SLICE_BYTES) - 1) * SLICE_BYTES
    const loose = [...withoutBlob(snapshot, doomed.id), ...(bytes > 0 ? [{ id: doomed.id, bytes, until: 0 }] : [])]
    return (await storage.store.commit(snapshot, { loose }, [])) && true
  }
  while (await storage.consistently(name, next)) await nextTurnOfLoop()
}
