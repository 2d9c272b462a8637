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

  /** `stemsOfTerms` has nothing for a term that is its own stem. */
  static encode(stemsOfTerms: readonly (string | undefined)[]): Uint8Array {
    const groups = new Map<string, number[]>()
    stemsOfTerms.forEach((stem, term) => {
      if (stem !== undefined && !groups.get(stem)?.push(term)) groups.set(stem, [term])
    })
    const stems = [...groups.keys()].sort()
    const lists = stems.map((stem) => groups.get(stem) ?? [])
    const bounds = new Uint32Array(stems.length + 1)
    for (let i = 0; i < lists.length; i++) bounds[i + 1] = bounds[i]! + lists[i]!.length
    return pack([...StringTable.encode(stems), bounds, new Uint32Array(lists.flat())])
  }

  /** What `encode` was given. */
  ofTerms(count: number): (string | undefined)[] {
    const stems = new Array<string | undefined>(count)
    for (let place = 0; place < this.#stems.size; place++) {
      const stem = this.#stems.at(place)
      for (let i = this.#bounds[place]!; i < this.#bounds[place + 1]!; i++) stems[this.#terms[i]!] = stem
    }
    return stems
  }

  termsOf(stem: string): Iterable<number> {
    const place = this.#stems.find(stem)
    return place < 0 ? [] : this.#terms.subarray(this.#bounds[place], this.#bounds[place + 1])
  }
}
