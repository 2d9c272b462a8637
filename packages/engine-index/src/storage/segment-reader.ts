import { joinKey } from '@typeorm-scout/contract'
import { Column } from '../format/column.js'
import { Dictionary } from '../format/dictionary.js'
import { HashTable } from '../format/hash-table.js'
import { columnSection, type Layout, Section, type Segment, vectorSection } from '../format/manifest.js'
import { Stems } from '../format/stems.js'
import { decodeTombstones, type Tombstones } from '../format/tombstones.js'
import { Vectors } from '../format/vectors.js'
import type { Pending, Reader } from './reader.js'

// Texts are held twice, as bytes and as a string, and a dictionary adds its sieve.
const TEXT_MEMORY = 1.7

const NO_TOMBSTONES: Pending<undefined> = { value: undefined }

/** Asks a reader for the parts of one segment. */
export class SegmentReader {
  readonly segment: Segment
  readonly #reader: Reader
  readonly #layout: Layout
  readonly #columns = new Map<number, Pending<Column>>()

  constructor(reader: Reader, layout: Layout, segment: Segment) {
    this.#reader = reader
    this.#layout = layout
    this.segment = segment
  }

  dictionary(): Pending<Dictionary> {
    return this.#section(Section.dictionary, TEXT_MEMORY, (bytes) => new Dictionary(bytes))
  }

  stems(): Pending<Stems> {
    return this.#section(Section.stems, TEXT_MEMORY, (bytes) => new Stems(bytes))
  }

  hashes(section: number): Pending<HashTable> {
    return this.#section(section, 1, (bytes) => new HashTable(bytes))
  }

  column(place: number): Pending<Column> {
    const field = this.#layout.valueFields[place]!
    const factor = field.type === 'text' || field.type === 'bigint' ? TEXT_MEMORY : 1
    const column =
      this.#columns.get(place) ??
      this.#section(columnSection(this.#layout, place), factor, (bytes) => new Column(bytes, field))
    this.#columns.set(place, column)
    return column
  }

  vectors(): Pending<Vectors> {
    return this.#section(vectorSection(this.#layout), 1, (bytes) => new Vectors(bytes))
  }

  tombstones(): Pending<Tombstones | undefined> {
    const { tombstones, docs } = this.segment
    if (!tombstones) return NO_TOMBSTONES
    return this.#reader.decoded(tombstones, 0, 0, tombstones.bytes, docs, (bytes) => decodeTombstones(bytes, docs))
  }

  /** Some bytes of the postings or the positions. */
  range(section: number, start: number, end: number): Pending<Uint8Array> {
    const offset = this.segment.sections[section]!
    return this.#reader.range(this.segment, offset + start, offset + end)
  }

  /** Gives a document's key. Keys are not stored apart from their columns. */
  keys(): (doc: number) => string {
    const { keyFields, valueFields } = this.#layout
    const columns = keyFields.map((name) => this.column(valueFields.findIndex((field) => field.name === name)))
    return (doc) => joinKey(columns.map((column) => String(column.value.valueIn(doc))))
  }

  #section<T extends object>(section: number, memoryFactor: number, decode: (bytes: Uint8Array) => T): Pending<T> {
    const start = this.segment.sections[section]!
    const end = this.segment.sections[section + 1]!
    return this.#reader.decoded(this.segment, section, start, end, (end - start) * memoryFactor, decode)
  }
}
