import { pack, unpack } from './bytes.js'
import { StringTable } from './string-table.js'

/**
 * The terms of each stem. Postings are kept for words as they were written, which prefixes, typos
 * and phrases need, so a stem is looked up here. A term that is its own stem is not listed.
 */
export class Stems {
  readonly #stems: StringTable
  readonly #bounds: Uint32Array
  readonly #terms: Uint32Array

  constructor(bytes: Uint8Array) {
    const [utf8, stemBounds, bounds, terms] = unpack<[Uint8Array, Uint32Array, Uint32Array, Uint32Array]>(bytes)
    this.#stems = new StringTable(utf8, stemBounds)
    this.#bounds = bounds
    this.#terms = terms
  }

  static encode(groups: ReadonlyMap<string, readonly number[]>): Uint8Array {
    const stems = [...groups.keys()].sort()
    const lists = stems.map((stem) => groups.get(stem) ?? [])
    const bounds = new Uint32Array(stems.length + 1)
    for (let i = 0; i < lists.length; i++) bounds[i + 1] = bounds[i]! + lists[i]!.length
    return pack([...StringTable.encode(stems), bounds, new Uint32Array(lists.flat())])
  }

  termsOf(stem: string): Iterable<number> {
    const place = this.#stems.find(stem)
    return place < 0 ? [] : this.#terms.subarray(this.#bounds[place], this.#bounds[place + 1])
  }
}
