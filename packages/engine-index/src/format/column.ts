import type { ValueFieldDefinition } from '@typeorm-scout/core'
import { compareScalars, type Scalar } from '@typeorm-scout/query'
import { bisect, pack, type Unsigned, unpack, unsignedArray } from './bytes.js'
import { StringTable } from './string-table.js'

/** A point is stored as the list of its latitude and longitude. */
function isList({ list, type }: ValueFieldDefinition): boolean {
  return list || type === 'geo'
}

function isTextual({ type }: ValueFieldDefinition): boolean {
  return type === 'text' || type === 'bigint'
}

/**
 * One field of a segment: its distinct values in order, and for each document their places,
 * counted from 1. These ordinals filter, sort and count as the values would. Ordinal 0 is null.
 */
export class Column {
  /** The number of distinct values. */
  readonly size: number
  readonly ordinals: Unsigned
  /** For a list: a document's ordinals run from `bounds[doc]` to `bounds[doc + 1]`. */
  readonly bounds: Uint32Array | undefined
  readonly #type: ValueFieldDefinition['type']
  readonly #values: StringTable | Float64Array

  constructor(bytes: Uint8Array, field: ValueFieldDefinition) {
    const [ordinals, bounds, values, textBounds] =
      unpack<[Unsigned, Uint32Array, Uint8Array | Float64Array, Uint32Array?]>(bytes)
    this.ordinals = ordinals
    this.bounds = isList(field) ? bounds : undefined
    this.#type = field.type
    this.#values = values instanceof Float64Array ? values : new StringTable(values, textBounds!)
    this.size = textBounds ? textBounds.length - 1 : values.length
  }

  valueAt(ordinal: number): Scalar {
    const values = this.#values
    if (values instanceof Float64Array)
      return this.#type === 'boolean' ? values[ordinal - 1] === 1 : values[ordinal - 1]!
    return this.#type === 'bigint' ? BigInt(values.at(ordinal - 1)) : values.at(ordinal - 1)
  }

  /** The value of a field that is no list. */
  valueIn(doc: number): Scalar | null {
    const ordinal = this.ordinals[doc]!
    return ordinal === 0 ? null : this.valueAt(ordinal)
  }

  /** The first ordinal whose value is at least this one, or with `above`, more than it. */
  seek(value: Scalar, above = false): number {
    const limit = above ? 1 : 0
    return 1 + bisect(this.size, (place) => compareScalars(this.valueAt(place + 1), value) < limit)
  }
}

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

  /** Adds a document of another segment. */
  copy(column: Column, doc: number): void {
    const { bounds, ordinals } = column
    if (!bounds) {
      this.#values.push(column.valueIn(doc))
      return
    }
    for (let i = bounds[doc]!; i < bounds[doc + 1]!; i++) this.#values.push(column.valueAt(ordinals[i]!))
    this.#bounds.push(this.#values.length)
  }

  encode(): Uint8Array {
    const [ordinals, ...table] = isTextual(this.#field) ? this.#encodeTexts() : this.#encodeNumbers()
    return pack([ordinals, new Uint32Array(this.#bounds), ...table])
  }

  #encodeTexts(): [Unsigned, Uint8Array, Uint32Array] {
    const distinct = [...new Set(this.#values)].filter((value) => value !== null).sort(compareScalars)
    const places = new Map<Scalar, number>()
    for (const value of distinct) places.set(value, places.size + 1)
    return [this.#ordinals(distinct.length, (value) => places.get(value)!), ...StringTable.encode(distinct.map(String))]
  }

  #encodeNumbers(): [Unsigned, Float64Array] {
    const all = new Float64Array(this.#values.length)
    let count = 0
    for (const value of this.#values) if (value !== null) all[count++] = Number(value)
    const sorted = all.subarray(0, count).sort()
    let size = 0
    for (let i = 0; i < count; i++) if (size === 0 || sorted[i] !== sorted[size - 1]) sorted[size++] = sorted[i]!
    const ordinalOf = (value: Scalar): number => {
      const number = Number(value)
      return 1 + bisect(size, (place) => sorted[place]! < number)
    }
    return [this.#ordinals(size, ordinalOf), sorted.subarray(0, size)]
  }

  #ordinals(size: number, ordinalOf: (value: Scalar) => number): Unsigned {
    const ordinals = unsignedArray(this.#values.length, size)
    this.#values.forEach((value, i) => {
      if (value !== null) ordinals[i] = ordinalOf(value)
    })
    return ordinals
  }
}
