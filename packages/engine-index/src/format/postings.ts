import { ByteReader, ByteWriter, pack } from './bytes.js'
import { StringTable } from './string-table.js'

const EXACT_LENGTHS = 128
const LENGTH_STEP = 1.06

/** A field's length in words as one byte: exact when short, and within 3% when long. */
export function lengthCode(words: number): number {
  if (words < EXACT_LENGTHS) return words
  return Math.min(255, EXACT_LENGTHS + Math.round(Math.log(words / EXACT_LENGTHS) / Math.log(LENGTH_STEP)))
}

export const LENGTHS: readonly number[] = Array.from({ length: 256 }, (_, code) =>
  code < EXACT_LENGTHS ? code : EXACT_LENGTHS * LENGTH_STEP ** (code - EXACT_LENGTHS),
)

export function fieldBits(fieldCount: number): number {
  return 32 - Math.clz32(Math.max(0, fieldCount - 1))
}

/**
 * Steps through a term's postings. There is one for each field of each document that has the term:
 * the gap from the previous document; in one varint the count, the field, and a bit for a value that is this word
 * alone; and the field's length.
 */
export class PostingReader extends ByteReader {
  doc = 0
  field = 0
  count = 0
  length = 0
  isWhole = false
  readonly #bits: number
  #end = 0

  constructor(bytes: Uint8Array, fieldCount: number) {
    super(bytes)
    this.#bits = fieldBits(fieldCount)
  }

  seek(start: number, end: number): void {
    this.at = start
    this.#end = end
    this.doc = 0
  }

  next(): boolean {
    if (this.at >= this.#end) return false
    this.doc += this.varint()
    const packed = this.varint()
    this.count = packed >>> (this.#bits + 1)
    this.field = (packed >>> 1) & ((1 << this.#bits) - 1)
    this.isWhole = (packed & 1) === 1
    this.length = this.byte()
    return true
  }
}

/** Writes the terms of a segment, in sorted order. Each posting's positions follow as `count` varint gaps. */
export class TermWriter {
  readonly terms: string[] = []
  readonly postings: ByteWriter
  readonly positions: ByteWriter
  readonly #postingBounds = [0]
  readonly #positionBounds = [0]
  readonly #frequencies: number[] = []
  readonly #bits: number
  #lastDoc = 0
  #frequency = 0

  constructor(fieldCount: number, expected: { postings?: number; positions?: number } = {}) {
    this.postings = new ByteWriter(expected.postings)
    this.positions = new ByteWriter(expected.positions)
    this.#bits = fieldBits(fieldCount)
  }

  posting(doc: number, field: number, count: number, length: number, isWhole: boolean): void {
    if (doc !== this.#lastDoc || this.#frequency === 0) this.#frequency++
    this.postings.varint(doc - this.#lastDoc)
    this.postings.varint((((count << this.#bits) | field) << 1) | (isWhole ? 1 : 0))
    this.postings.byte(length)
    this.#lastDoc = doc
  }

  /** Names the postings written since the last call. A term without any is left out. */
  endTerm(term: string): void {
    if (this.#frequency === 0) return
    this.terms.push(term)
    this.#postingBounds.push(this.postings.length)
    this.#positionBounds.push(this.positions.length)
    this.#frequencies.push(this.#frequency)
    this.#lastDoc = 0
    this.#frequency = 0
  }

  dictionary(): Uint8Array {
    const { terms } = this
    const shared = new Uint8Array(terms.length)
    for (let i = 1; i < terms.length; i++) {
      const term = terms[i]!
      const previous = terms[i - 1]!
      let length = 0
      while (length < previous.length && term.charCodeAt(length) === previous.charCodeAt(length)) length++
      shared[i] = length
    }
    const numbers = [this.#postingBounds, this.#positionBounds, this.#frequencies].map((list) => new Uint32Array(list))
    return pack([...StringTable.encode(terms), shared, ...numbers])
  }
}
