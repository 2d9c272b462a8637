import type { Filter } from '@typeorm-scout/query'

export type Distance = 'cosine' | 'inner-product' | 'l2'

/** The kind of vector that an index holds. */
export interface VectorSpace {
  /** Hexadecimal, and different for each model. An engine keeps it with the index, and gives it back from `spaceOf`. */
  readonly id: string
  readonly dimensions: number
  readonly distance: Distance
  /** A name for where vectors of this kind are kept. */
  readonly table: string
}

export interface NearestRequest {
  readonly vector: Float32Array
  readonly filter: Filter | undefined
  readonly keys: readonly string[] | undefined
  readonly limit: number
}

export interface Neighbour {
  readonly key: string
  /** Of the document's nearest vector: 1 minus the cosine, the negated inner product, or the Euclidean distance. */
  readonly distance: number
}

/** Higher is closer. For `cosine` it is the cosine itself. */
export function similarityOf(distance: Distance, value: number): number {
  return distance === 'cosine' ? 1 - value : distance === 'l2' ? 1 / (1 + value) : 0 - value
}

/** The same direction at length 1. A vector of zeros stays as it is. */
export function unitVector(vector: ArrayLike<number>): Float32Array {
  let sum = 0
  for (let i = 0; i < vector.length; i++) sum += (vector[i] as number) ** 2
  const length = Math.sqrt(sum) || 1
  return Float32Array.from(vector, (value) => value / length)
}

/** From a query to the vector at an offset in many. For `cosine`, both must have length 1. */
export function distanceAt(distance: Distance, query: Float32Array, vectors: Float32Array, offset: number): number {
  const { length } = query
  let [a, b, i] = [0, 0, 0]
  if (distance === 'l2') {
    for (; i < length; i++) a += ((query[i] as number) - (vectors[offset + i] as number)) ** 2
    return Math.sqrt(a)
  }
  // Two sums, so that one addition need not wait for the other.
  for (; i + 1 < length; i += 2) {
    a += (query[i] as number) * (vectors[offset + i] as number)
    b += (query[i + 1] as number) * (vectors[offset + i + 1] as number)
  }
  if (i < length) a += (query[i] as number) * (vectors[offset + i] as number)
  return (distance === 'cosine' ? 1 : 0) - (a + b)
}

/** Nine digits give back the same 32-bit float, in half the text. */
export function numbersOf(vector: Float32Array): number[] {
  return Array.from(vector, (value) => Number(value.toPrecision(9)))
}

/** For an engine that finds passages: asks for more of them until they are of enough documents, or there are no more. */
export async function nearestDocuments(
  limit: number,
  most: number,
  passages: (limit: number) => Promise<readonly Neighbour[]>,
): Promise<Neighbour[]> {
  for (let wanted = Math.min(limit, most); ; wanted = Math.min(4 * wanted, most)) {
    const found = await passages(wanted)
    const best = new Map<string, Neighbour>()
    for (const each of found.toSorted((a, b) => a.distance - b.distance))
      if (!best.has(each.key)) best.set(each.key, each)
    if (best.size >= limit || found.length < wanted || wanted === most) return [...best.values()].slice(0, limit)
  }
}
