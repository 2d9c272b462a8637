import { ByteReader } from '../format/bytes.js'
import { PostingReader } from '../format/postings.js'
import type { Terms } from './lookup.js'
import type { FieldWeights } from './ranking.js'

/** Steps through the fields that have one term. Positions are read only where they are asked for. */
class Occurrences {
  /** The document times the number of fields, plus the field. Infinity after the last. */
  slot = -1
  readonly #postings: PostingReader
  readonly #positions: ByteReader
  readonly #fieldCount: number
  #passed = 0
  #unread = 0

  constructor({ postings, positions }: Terms, fieldCount: number) {
    this.#postings = new PostingReader(postings.value, fieldCount)
    this.#postings.seek(0, postings.value.length)
    this.#positions = new ByteReader(positions!.value)
    this.#fieldCount = fieldCount
  }

  advance(slot: number): number {
    const postings = this.#postings
    while (this.slot < slot) {
      this.#passed += this.#unread
      this.slot = postings.next() ? postings.doc * this.#fieldCount + postings.field : Number.POSITIVE_INFINITY
      this.#unread = postings.count
    }
    return this.slot
  }

  /** Writes this field's positions, less `offset`, into `starts`. With `count`, keeps only those among that many there. */
  starts(starts: number[], offset: number, count: number | undefined): number {
    const positions = this.#positions
    positions.skipVarints(this.#passed)
    let kept = 0
    for (let left = this.#unread, start = -offset, i = 0; left > 0; left--) {
      start += positions.varint()
      if (count !== undefined) while (i < count && starts[i]! < start) i++
      if (count === undefined || (i < count && starts[i] === start)) starts[kept++] = start
    }
    this.#passed = 0
    this.#unread = 0
    return kept
  }
}

/** A byte for each document: 1 if it has the terms one after another, in a field that is searched. */
export function withPhrase(docs: number, phrase: readonly Terms[], { exact, fieldCount }: FieldWeights): Uint8Array {
  const holders = new Uint8Array(docs)
  const words = phrase.map((terms) => new Occurrences(terms, fieldCount))
  const starts: number[] = []
  for (let slot = 0, agreed = 0, turn = 0; slot < Number.POSITIVE_INFINITY; turn = (turn + 1) % words.length) {
    const next = words[turn]!.advance(slot)
    agreed = next === slot ? agreed + 1 : 1
    slot = next
    if (agreed < words.length || slot === Number.POSITIVE_INFINITY) continue
    if (exact[(slot % fieldCount) << 8]) {
      let count: number | undefined
      for (let i = 0; i < words.length && count !== 0; i++) count = words[i]!.starts(starts, i, count)
      if (count) holders[Math.floor(slot / fieldCount)] = 1
    }
    slot++
    agreed = 0
  }
  return holders
}
