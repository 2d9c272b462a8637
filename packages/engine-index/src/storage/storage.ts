import { IndexError, missingIndex } from '@typeorm-scout/contract'
import type { Manifest } from '../format/manifest.js'
import type { Cache } from './cache.js'
import { PageGone, Reader } from './reader.js'
import { type NewBlob, pagesOf, type Snapshot, type Store } from './store.js'

/** The store and its cache, for work on one consistent state of an index. */
export class Storage {
  readonly store: Store
  readonly #cache: Cache

  constructor(store: Store, cache: Cache) {
    this.store = store
    this.#cache = cache
  }

  /** Runs `work` on the current manifest, and again on the next if a page was deleted under it, or if it gives undefined. */
  async consistently<T>(
    name: string,
    work: (snapshot: Snapshot, reader: Reader) => Promise<T | undefined>,
  ): Promise<T> {
    let incomplete: string | undefined
    for (;;) {
      const snapshot = await this.store.snapshot(name)
      if (!snapshot) throw missingIndex(name)
      if (snapshot.version === incomplete) {
        throw new IndexError(
          'INDEX_DAMAGED',
          `Rows of the index "${name}" are missing from ${snapshot.table}. Build it again with "scout import --fresh".`,
        )
      }
      this.#cache.follow(snapshot)
      try {
        const result = await work(snapshot, new Reader(this.store, this.#cache, snapshot.table))
        if (result !== undefined) return result
      } catch (error) {
        if (!(error instanceof PageGone)) throw error
        incomplete = snapshot.version
      }
    }
  }

  /** Undefined if another write came first. */
  async commit(
    before: Snapshot,
    segments: Manifest['segments'],
    added: readonly NewBlob[],
    loose = before.loose,
  ): Promise<Snapshot | undefined> {
    const after = await this.store.commit(before, { segments, loose }, added.flatMap(pagesOf))
    if (!after) return undefined
    this.#cache.follow(after)
    for (const blob of added) this.#cache.prime(blob)
    return after
  }
}
