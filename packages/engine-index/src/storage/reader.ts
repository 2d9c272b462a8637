import type { Blob } from '../format/manifest.js'
import { type Cache, SMALL_BLOB } from './cache.js'
import { PAGE_BYTES, PAGES_PER_BLOB, SLICE_BYTES, type Store } from './store.js'

/** A page was deleted after the manifest that names it was read. The caller reads the manifest again. */
export class PageGone extends Error {}

const NO_BYTES: Uint8Array = new Uint8Array(0)

/** A value that is there once its reader's `load` has resolved. */
export interface Pending<T> {
  readonly value: T
}

interface Wanted {
  readonly blob: Blob
  readonly start: number
  readonly end: number
  readonly keepPages: boolean
  deliver(bytes: Uint8Array): void
}

/** Gathers what an operation needs, and fetches all that is not cached in one statement. */
export class Reader {
  readonly #store: Store
  readonly #cache: Cache
  readonly #table: string
  #wanted: Wanted[] = []

  constructor(store: Store, cache: Cache, table: string) {
    this.#store = store
    this.#cache = cache
    this.#table = table
  }

  /** Bytes of a blob. Their pages stay cached, and they may be a view of one. A long range is cached in one piece instead. */
  range(blob: Blob, start: number, end: number): Pending<Uint8Array> {
    const within = start % PAGE_BYTES
    const isLong = end - start > PAGE_BYTES
    const key = isLong ? `${blob.id} ${start} ${end}` : firstPage(blob, start)
    const known = this.#cache.get(key) as Uint8Array | undefined
    if (known && isLong) return { value: known }
    if (known && within + end - start <= PAGE_BYTES) return { value: known.subarray(within, within + end - start) }
    const pending = { value: NO_BYTES }
    const deliver = (bytes: Uint8Array): void => {
      pending.value = bytes
      if (isLong) this.#cache.keep(key, bytes, bytes.length)
    }
    this.#wanted.push({ blob, start, end, keepPages: !isLong, deliver })
    return pending
  }

  /** Loads a whole blob that is read once, and would only push others out of the cache. It rests between slices. */
  async whole(blob: Blob, rest: () => Promise<void>): Promise<Uint8Array> {
    const bytes = new Uint8Array(blob.bytes)
    for (let start = 0; start < blob.bytes; start += SLICE_BYTES) {
      const end = Math.min(blob.bytes, start + SLICE_BYTES)
      this.#wanted.push({ blob, start, end, keepPages: false, deliver: (slice) => bytes.set(slice, start) })
      await this.load()
      await rest()
    }
    return bytes
  }

  /** A part of a blob that is cached in its decoded form. `memory` estimates its size then. */
  decoded<T extends object>(
    blob: Blob,
    part: number,
    start: number,
    end: number,
    memory: number,
    decode: (bytes: Uint8Array) => T,
  ): Pending<T> {
    const key = -(blob.id * PAGES_PER_BLOB + part)
    const pending = { value: this.#cache.get(key) as T }
    if (pending.value) return pending
    const deliver = (bytes: Uint8Array): void => {
      pending.value = decode(bytes)
      this.#cache.keep(key, pending.value, memory)
    }
    this.#wanted.push({ blob, start, end, keepPages: false, deliver })
    return pending
  }

  async load(): Promise<void> {
    const wanted = this.#wanted
    if (wanted.length === 0) return
    this.#wanted = []
    const pages = new Map<number, Uint8Array>()
    const missing = new Map<number, boolean>()
    for (const { blob, start, end, keepPages } of wanted) {
      for (let id = firstPage(blob, start); id <= firstPage(blob, end - 1) && start < end; id++) {
        const page = pages.get(id) ?? (this.#cache.get(id) as Uint8Array | undefined)
        if (page) pages.set(id, page)
        else missing.set(id, missing.get(id) || keepPages || blob.bytes <= SMALL_BLOB)
      }
    }
    for (const [id, bytes] of missing.size > 0 ? await this.#store.pages(this.#table, [...missing.keys()]) : []) {
      // A driver's buffer may be a view of a much larger one, which the cache must not keep alive.
      const page =
        missing.get(id) && bytes.buffer.byteLength > bytes.length
          ? new Uint8Array(bytes)
          : new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length)
      pages.set(id, page)
      if (missing.get(id)) this.#cache.keep(id, page, page.length)
    }
    // What did arrive is decoded and cached first, so that a second attempt has less to fetch.
    const incomplete = wanted.filter((each) => {
      const bytes = assemble(each, pages)
      if (bytes) each.deliver(bytes)
      return !bytes
    })
    if (incomplete.length > 0) throw new PageGone()
  }
}

function firstPage(blob: Blob, offset: number): number {
  return blob.id * PAGES_PER_BLOB + Math.floor(offset / PAGE_BYTES)
}

function assemble(
  { blob, start, end, keepPages }: Wanted,
  pages: ReadonlyMap<number, Uint8Array>,
): Uint8Array | undefined {
  const within = start % PAGE_BYTES
  if (keepPages && start < end && within + end - start <= PAGE_BYTES) {
    return pages.get(firstPage(blob, start))?.subarray(within, within + end - start)
  }
  const bytes = new Uint8Array(end - start)
  for (let offset = start; offset < end; ) {
    const from = offset % PAGE_BYTES
    const length = Math.min(PAGE_BYTES - from, end - offset)
    const page = pages.get(firstPage(blob, offset))
    if (!page || page.length < from + length) return undefined
    bytes.set(page.subarray(from, from + length), offset - start)
    offset += length
  }
  return bytes
}
