import { ByteReader, ByteWriter, pack, unsignedArray } from './bytes.js'
import { extended, ProfileWriter } from './profiles.js'
import { StringTable } from './string-table.js'

/** A list of postings can be entered after every so many documents. */
export const SKIP_DOCS = 32
/** A term in fewer documents has no profiles. */
export const PROFILED_DOCS = 8 * SKIP_DOCS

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
  /** The count, the field and the bit, as they are stored. */
  packed = 0
  readonly #bits: number
  #end = 0

  constructor(bytes: Uint8Array, fieldCount: number) {
    super(bytes)
    this.#bits = fieldBits(fieldCount)
  }

  /** `doc` is the one before the posting at `start`. */
  seek(start: number, end: number, doc = 0): void {
    this.at = start
    this.#end = end
    this.doc = doc
  }

  next(): boolean {
    if (this.at >= this.#end) return false
    this.doc += this.varint()
    const packed = this.varint()
    this.packed = packed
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
  readonly #skips: number[] = []
  readonly #profiles = new ProfileWriter()
  /** Of the current term's documents. */
  #current = new Float64Array(16)
  readonly #bits: number
  #lastDoc = 0
  #frequency = 0

  constructor(fieldCount: number, expected: { postings?: number; positions?: number } = {}) {
    this.postings = new ByteWriter(expected.postings)
    this.positions = new ByteWriter(expected.positions)
    this.#bits = fieldBits(fieldCount)
  }

  /** `positionsAt` is where its positions begin. */
  posting(doc: number, field: number, count: number, length: number, isWhole: boolean, positionsAt: number): void {
    if (doc !== this.#lastDoc || this.#frequency === 0) {
      if (this.#frequency > 0 && this.#frequency % SKIP_DOCS === 0)
        this.#skips.push(this.postings.length, this.#lastDoc, positionsAt)
      if (this.#frequency === this.#current.length) {
        const larger = new Float64Array(4 * this.#frequency)
        larger.set(this.#current)
        this.#current = larger
      }
      this.#current[this.#frequency++] = 0
    }
    this.postings.varint(doc - this.#lastDoc)
    const packed = (((count << this.#bits) | field) << 1) | (isWhole ? 1 : 0)
    this.#current[this.#frequency - 1] = extended(this.#current[this.#frequency - 1]!, packed, length)
    this.postings.varint(packed)
    this.postings.byte(length)
    this.#lastDoc = doc
  }

  /** Names the postings written since the last call. A term without any is left out. */
  endTerm(term: string): void {
    if (this.#frequency === 0) return
    if (this.#frequency >= PROFILED_DOCS)
      this.#profiles.add(this.terms.length, this.#current.subarray(0, this.#frequency), SKIP_DOCS)
    this.terms.push(term)
    this.#postingBounds.push(this.postings.length)
    this.#positionBounds.push(this.positions.length)
    this.#frequencies.push(this.#frequency)
    this.#lastDoc = 0
    this.#frequency = 0
  }

  dictionary(): Uint8Array {
    const frequencies = unsignedArray(
      this.#frequencies.length,
      this.#frequencies.reduce((a, b) => Math.max(a, b), 0),
    )
    frequencies.set(this.#frequencies)
    const bounds = [this.#postingBounds, this.#positionBounds].map((list) => new Uint32Array(list))
    return pack([
      ...StringTable.encode(this.terms),
      ...bounds,
      frequencies,
      new Uint32Array(this.#skips),
      ...this.#profiles.result(),
    ])
  }
}
