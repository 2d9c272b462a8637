import { HASH_SEED, hashText } from '@typeorm-scout/text'
import { bisect, pack, unpack } from './bytes.js'

/** A segment's documents are numbered below this, so that a hash and a document fit one double. */
const DOC_RANGE = 2 ** 20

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

  static encode(entries: readonly number[]): Uint8Array {
    return pack([new Float64Array(entries).sort()])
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

  /** Adds the entries to a list under new document numbers, without those that map to -1. */
  renumberInto(list: number[], numbers: Int32Array): void {
    for (const entry of this.#entries) {
      const hash = Math.floor(entry / DOC_RANGE)
      const doc = numbers[entry - hash * DOC_RANGE]!
      if (doc >= 0) list.push(hashEntry(hash, doc))
    }
  }
}
