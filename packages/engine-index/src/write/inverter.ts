import { type Analyzer, hashOfWords, passagesOf } from '@typeorm-scout/text'
import { hashEntry } from '../format/hash-table.js'
import { lengthCode, TermWriter } from '../format/postings.js'
import type { Pacer } from './pacer.js'
import { sortedPlaces } from './sort-terms.js'

/** Turns the texts of documents, given in order, into the postings of terms. A slot is one field of one document. */
export class Inverter {
  readonly words: number[]
  readonly holders: number[]
  /** For each field, the values of several words. */
  readonly wholeFieldHashes: number[][]
  readonly #fieldCount: number
  readonly #analyzer: Analyzer
  readonly #lengths: Uint8Array
  readonly #numbers = new Map<string, number>()
  /** For each term, its first and its last occurrence. */
  readonly #firsts: number[] = []
  readonly #lasts: number[] = []
  /** In threes: the slot; twice the position, plus 1 for a value of one word; and the term's next occurrence, or 0. */
  #occurrences = new Uint32Array(3 * 64)
  #size = 0

  constructor(fieldCount: number, docs: number, analyzer: Analyzer) {
    this.#fieldCount = fieldCount
    this.#analyzer = analyzer
    this.#lengths = new Uint8Array(docs * fieldCount)
    this.words = new Array<number>(fieldCount).fill(0)
    this.holders = new Array<number>(fieldCount).fill(0)
    this.wholeFieldHashes = this.words.map(() => [])
  }

  add(doc: number, field: number, texts: readonly string[]): void {
    const slot = doc * this.#fieldCount + field
    let length = 0
    for (const { words, position, isWhole, isCompound } of passagesOf(texts, this.#analyzer)) {
      const isAlone = isWhole && words.length === 1
      for (let i = 0; i < words.length; i++) this.#note(words[i]!, slot, 2 * (position + i) + (isAlone ? 1 : 0))
      if (isWhole && !isAlone) this.wholeFieldHashes[field]!.push(hashEntry(hashOfWords(words), doc))
      if (!isCompound) length += words.length
    }
    this.#lengths[slot] = lengthCode(length)
    this.words[field]! += length
    if (length > 0) this.holders[field]!++
  }

  async terms(pacer: Pacer): Promise<TermWriter> {
    const writer = new TermWriter(this.#fieldCount, { postings: this.#size + 256, positions: (this.#size >> 1) + 256 })
    const terms = [...this.#numbers.keys()]
    for (const term of sortedPlaces(terms)) {
      if (writer.terms.length % 256 === 0 && pacer.due) await pacer.rest()
      this.#write(writer, this.#firsts[term]!)
      writer.endTerm(terms[term]!)
    }
    return writer
  }

  #note(word: string, slot: number, place: number): void {
    const at = this.#size
    if (at === this.#occurrences.length) {
      const larger = new Uint32Array(4 * at)
      larger.set(this.#occurrences)
      this.#occurrences = larger
    }
    const occurrences = this.#occurrences
    const term = this.#numbers.get(word)
    if (term === undefined) {
      this.#numbers.set(word, this.#firsts.length)
      this.#firsts.push(at)
      this.#lasts.push(at)
    } else {
      occurrences[this.#lasts[term]! + 2] = at
      this.#lasts[term] = at
    }
    occurrences[at] = slot
    occurrences[at + 1] = place
    this.#size = at + 3
  }

  #write(writer: TermWriter, first: number): void {
    const occurrences = this.#occurrences
    let at = first
    do {
      const slot = occurrences[at]!
      const positionsAt = writer.positions.length
      let count = 0
      let previous = 0
      let alone = 0
      do {
        const place = occurrences[at + 1]!
        writer.positions.varint((place >>> 1) - previous)
        previous = place >>> 1
        alone |= place & 1
        count++
        at = occurrences[at + 2]!
      } while (at !== 0 && occurrences[at] === slot)
      writer.posting(
        Math.floor(slot / this.#fieldCount),
        slot % this.#fieldCount,
        count,
        this.#lengths[slot]!,
        alone === 1,
        positionsAt,
      )
    } while (at !== 0)
  }
}
