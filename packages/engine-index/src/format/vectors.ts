import { type Distance, distanceAt, unitVector, type VectorSpace } from '@typeorm-scout/contract'
import { pack, unpack } from './bytes.js'

/** A segment's vectors, end to end. Those of document `i` run from `bounds[i]` to `bounds[i + 1]`, counted in numbers. */
export class Vectors {
  readonly #bounds: Uint32Array
  readonly #numbers: Float32Array

  constructor(bytes: Uint8Array) {
    const [bounds, bits] = unpack<[Uint32Array, Uint32Array]>(bytes)
    this.#bounds = bounds
    this.#numbers = new Float32Array(bits.buffer, bits.byteOffset, bits.length)
  }

  /** Each document's vectors, as `stored` or `of` gave them. */
  static encode(documents: readonly (readonly Float32Array[])[]): Uint8Array {
    const bounds = new Uint32Array(documents.length + 1)
    const numbers = new Float32Array(documents.flat().reduce((sum, { length }) => sum + length, 0))
    let at = 0
    for (const [doc, vectors] of documents.entries()) {
      for (const vector of vectors) {
        numbers.set(vector, at)
        at += vector.length
      }
      bounds[doc + 1] = at
    }
    return pack([bounds, new Uint32Array(numbers.buffer)])
  }

  /** At length 1, the cosine is the inner product. */
  static stored({ distance }: Pick<VectorSpace, 'distance'>, vector: Float32Array): Float32Array {
    return distance === 'cosine' ? unitVector(vector) : vector
  }

  of(doc: number): Float32Array {
    return this.#numbers.subarray(this.#bounds[doc], this.#bounds[doc + 1])
  }

  /** To a document's nearest vector. Infinity if it has none. */
  distance(distance: Distance, query: Float32Array, doc: number): number {
    let least = Number.POSITIVE_INFINITY
    for (let at = this.#bounds[doc]!; at < this.#bounds[doc + 1]!; at += query.length)
      least = Math.min(least, distanceAt(distance, query, this.#numbers, at))
    return least
  }
}
