import type { ValueFieldDefinition } from '@typeorm-scout/contract'
import { compareScalars, type Scalar } from '@typeorm-scout/query'
import { type Unsigned, unsignedArray } from './bytes.js'
import { encodeColumn, isList, isTextual } from './column.js'

/** The distinct ones, rising. It sorts in place. */
export function distinctNumbers(numbers: Float64Array): Float64Array {
  numbers.sort()
  let size = 0
  for (let i = 0; i < numbers.length; i++)
    if (size === 0 || numbers[i] !== numbers[size - 1]) numbers[size++] = numbers[i]!
  return numbers.subarray(0, size)
}

/** Makes a column of new documents. */
export class ColumnWriter {
  readonly #field: ValueFieldDefinition
  readonly #values: (Scalar | null)[] = []
  readonly #bounds: number[]

  constructor(field: ValueFieldDefinition) {
    this.#field = field
    this.#bounds = isList(field) ? [0] : []
  }

  /** Adds the next document's values. */
  add(values: readonly Scalar[]): void {
    if (!isList(this.#field)) {
      this.#values.push(values[0] ?? null)
      return
    }
    // A facet counts a document once for each distinct element.
    for (const value of this.#field.list && values.length > 1 ? new Set(values) : values) this.#values.push(value)
    this.#bounds.push(this.#values.length)
  }

  encode(): Uint8Array {
    const present = this.#values.filter((value) => value !== null)
    const bounds = new Uint32Array(this.#bounds)
    if (isTextual(this.#field)) {
      const distinct = [...new Set(present)].sort(compareScalars)
      const places = new Map(distinct.map((value, place) => [value, place + 1]))
      return encodeColumn(
        this.#ordinals(distinct.length, (value) => places.get(value)!),
        bounds,
        distinct.map(String),
      )
    }
    const sorted = distinctNumbers(new Float64Array(present.map(Number)))
    const ordinalOf = (value: Scalar): number => {
      const number = Number(value)
      let low = 0
      for (let high = sorted.length - 1; low < high; ) {
        const middle = (low + high) >>> 1
        if (sorted[middle]! < number) low = middle + 1
        else high = middle
      }
      return low + 1
    }
    return encodeColumn(this.#ordinals(sorted.length, ordinalOf), bounds, sorted)
  }

  #ordinals(size: number, ordinalOf: (value: Scalar) => number): Unsigned {
    const ordinals = unsignedArray(this.#values.length, size)
    this.#values.forEach((value, i) => {
      if (value !== null) ordinals[i] = ordinalOf(value)
    })
    return ordinals
  }
}
