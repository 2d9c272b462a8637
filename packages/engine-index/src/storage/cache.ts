import { LRUCache } from 'lru-cache'
import { blobsOf } from '../format/manifest.js'
import { type NewBlob, PAGE_BYTES, PAGES_PER_BLOB, pagesOf, type Snapshot } from './store.js'

// An object, its key and its place in the cache.
const ENTRY_OVERHEAD = 200

export const SMALL_BLOB = 4 * PAGE_BYTES

/** Pages are under their ids, decoded sections under negative numbers, and long ranges under texts that begin with the blob's id. */
type Key = number | string

function blobOf(key: Key): number {
  return typeof key === 'string' ? Number.parseInt(key, 10) : Math.floor(Math.abs(key) / PAGES_PER_BLOB)
}

/** Parts of blobs. Nothing in it ever changes. */
export class Cache {
  readonly #entries: LRUCache<Key, object>
  readonly #keysOfBlob = new Map<number, Set<Key>>()
  readonly #seen = new Map<string, Snapshot>()

  constructor(bytes: number) {
    this.#entries = new LRUCache({
      maxSize: bytes,
      dispose: (_, key) => {
        const keys = this.#keysOfBlob.get(blobOf(key))
        if (keys?.delete(key) && keys.size === 0) this.#keysOfBlob.delete(blobOf(key))
      },
    })
  }

  get(key: Key): object | undefined {
    return this.#entries.get(key)
  }

  keep(key: Key, value: object, bytes: number): void {
    this.#entries.set(key, value, { size: Math.ceil(bytes) + ENTRY_OVERHEAD })
    this.#keysOfBlob.set(blobOf(key), (this.#keysOfBlob.get(blobOf(key)) ?? new Set<Key>()).add(key))
  }

  /** A small blob that was just written is about to be read. */
  prime(blob: NewBlob): void {
    if (blob.content.length > SMALL_BLOB) return
    for (const [id, bytes] of pagesOf(blob)) this.keep(id, bytes.slice(), bytes.length)
  }

  /** Drops the blobs that an index no longer has. Every write leaves some, and they would fill the cache to its limit. */
  follow(snapshot: Snapshot): void {
    const before = this.#seen.get(snapshot.name)
    if (before?.version === snapshot.version) return
    this.#seen.set(snapshot.name, snapshot)
    const current = new Set(blobsOf(snapshot).map(({ id }) => id))
    for (const { id } of before ? blobsOf(before) : []) {
      if (current.has(id)) continue
      for (const key of this.#keysOfBlob.get(id) ?? []) this.#entries.delete(key)
      this.#keysOfBlob.delete(id)
    }
  }
}
