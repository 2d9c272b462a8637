import type { ValueFieldDefinition } from '@typeorm-scout/contract'
import { compareScalars, type Scalar } from '@typeorm-scout/query'
import { bisect, pack, type Unsigned, unpack } from './bytes.js'
import { StringTable } from './string-table.js'

const MOST_RUNS = 4096

/** A point is stored as the list of its latitude and longitude. */
export function isList({ list, type }: ValueFieldDefinition): boolean {
  return list || type === 'geo'
}

export function isTextual({ type }: ValueFieldDefinition): boolean {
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
  #runs: readonly number[] | null | undefined
  readonly #type: ValueFieldDefinition['type']
  readonly #values: StringTable | Float64Array | Uint32Array

  constructor(bytes: Uint8Array, field: ValueFieldDefinition) {
    const [ordinals, bounds, values, textBounds] =
      unpack<[Unsigned, Uint32Array, Uint8Array | Float64Array | Uint32Array, Uint32Array?]>(bytes)
    this.bounds = isList(field) ? bounds : undefined
    this.#type = field.type
    this.#values = values instanceof Uint8Array ? new StringTable(values, textBounds!) : values
    this.size = textBounds ? textBounds.length - 1 : values.length
    this.ordinals = ordinals.length === 0 ? countingTo(this.size) : ordinals
  }

  /** The documents whose value is not above that of the one before. Undefined if they are many. */
  get runs(): readonly number[] | undefined {
    if (this.#runs === undefined) {
      const { ordinals } = this
      const starts: number[] = []
      // Null is ordinal 0, which this wraps round to the highest.
      for (let doc = 1; doc < ordinals.length && starts.length <= MOST_RUNS; doc++)
        if ((ordinals[doc]! - 1) >>> 0 <= (ordinals[doc - 1]! - 1) >>> 0) starts.push(doc)
      this.#runs = starts.length > MOST_RUNS ? null : starts
    }
    return this.#runs ?? undefined
  }

  valueAt(ordinal: number): Scalar {
    const values = this.#values
    if (!(values instanceof StringTable))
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

/** Ordinals that only count from 1, as a rising key's do, are left out. Numbers take four bytes if they can. */
export function encodeColumn(
  ordinals: Unsigned,
  bounds: Uint32Array,
  values: Float64Array | readonly string[],
): Uint8Array {
  let isCounting = ordinals.length === values.length
  for (let i = 0; isCounting && i < ordinals.length; i++) isCounting = ordinals[i] === i + 1
  const stored = isCounting ? new Uint8Array(0) : ordinals
  if (!(values instanceof Float64Array)) return pack([stored, bounds, ...StringTable.encode(values)])
  let isWhole = true
  for (let i = 0; isWhole && i < values.length; i++) isWhole = values[i] === values[i]! >>> 0
  return pack([stored, bounds, isWhole ? new Uint32Array(values) : values])
}

let counting = new Uint32Array(0)

function countingTo(last: number): Uint32Array {
  if (counting.length < last) {
    counting = new Uint32Array(2 ** Math.ceil(Math.log2(last)))
    for (let i = 0; i < counting.length; i++) counting[i] = i + 1
  }
  return counting.subarray(0, last)
}
