import { HASH_SEED, hashText } from '@typeorm-scout/text'
import { bisect, pack, unpack } from './bytes.js'

/** A segment's documents are numbered below this, so that a hash and a document fit one double. */
export const DOC_RANGE = 2 ** 20

export function hashOfKey(key: string): number {
  return hashText(HASH_SEED, key)
}

export function hashEntry(hash: number, doc: number): number {
  return hash * DOC_RANGE + doc
}

/** Finds documents by a 32-bit hash: of their key, or of all the words of a field. */
export class HashTable {
  readonly #entries: Float64Array

  constructor(bytes: Uint8Array) {
    this.#entries = unpack<[Float64Array]>(bytes)[0]
  }

  get size(): number {
    return this.#entries.length
  }

  /** It sorts the entries in place. */
  static encode(entries: Float64Array): Uint8Array {
    return pack([entries.sort()])
  }

  docsWith(hash: number): number[] {
    const entries = this.#entries
    const least = hashEntry(hash, 0)
    const docs: number[] = []
    for (let i = bisect(entries.length, (place) => entries[place]! < least); entries[i]! < least + DOC_RANGE; i++) {
      docs.push(entries[i]! - least)
    }
    return docs
  }

  /** Writes the entries from a place on, under new document numbers and without those that map to -1. Gives the next place. */
  renumberInto(list: Float64Array, from: number, numbers: Int32Array): number {
    const entries = this.#entries
    let next = from
    for (let i = 0; i < entries.length; i++) {
      const hash = Math.floor(entries[i]! / DOC_RANGE)
      const doc = numbers[entries[i]! - hash * DOC_RANGE]!
      if (doc >= 0) list[next++] = hashEntry(hash, doc)
    }
    return next
  }
}
