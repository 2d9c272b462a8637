import { ByteReader } from '../format/bytes.js'
import { Column, ColumnWriter } from '../format/column.js'
import { Dictionary } from '../format/dictionary.js'
import { HashTable } from '../format/hash-table.js'
import {
  columnSection,
  type Layout,
  liveDocs,
  Section,
  type Segment,
  vectorSection,
  wholeFieldSection,
} from '../format/manifest.js'
import { PostingReader, TermWriter } from '../format/postings.js'
import { Stems } from '../format/stems.js'
import type { Tombstones } from '../format/tombstones.js'
import { Vectors } from '../format/vectors.js'
import { assemble, type NewSegment, type Parts } from './assemble.js'
import { Pacer } from './pacer.js'

export interface MergeSource {
  readonly segment: Segment
  readonly bytes: Uint8Array
  readonly tombstones: Tombstones | undefined
}

export interface Merged extends NewSegment {
  /** For each source, its documents' new numbers: -1 for those that were left out. */
  readonly numbers: readonly Int32Array[]
}

/** Makes one segment of the live documents of several. */
export async function mergeSegments(layout: Layout, sources: readonly MergeSource[]): Promise<Merged> {
  const pacer = new Pacer(sources.reduce((sum, { bytes }) => sum + bytes.length, 0))
  let docs = 0
  const numbers = sources.map(({ segment, tombstones }) =>
    new Int32Array(segment.docs).map((_, doc) => (tombstones?.[doc] ? -1 : docs++)),
  )
  const hashes = (section: number): number[] => {
    const entries: number[] = []
    sources.forEach((source, i) => {
      new HashTable(sectionOf(source, section)).renumberInto(entries, numbers[i]!)
    })
    return entries
  }
  const column = (place: number): ColumnWriter => {
    const field = layout.valueFields[place]!
    const writer = new ColumnWriter(field)
    for (const source of sources) {
      const from = new Column(sectionOf(source, columnSection(layout, place)), field)
      for (let doc = 0; doc < source.segment.docs; doc++) if (!source.tombstones?.[doc]) writer.copy(from, doc)
    }
    return writer
  }
  const vectors = (): Float32Array[][] =>
    sources.flatMap((source) => {
      const from = new Vectors(sectionOf(source, vectorSection(layout)))
      return Array.from({ length: source.segment.docs }, (_, doc) => [from.of(doc)]).filter(
        (_, doc) => !source.tombstones?.[doc],
      )
    })
  // Lengths are not kept by document, so removed ones are taken to have been of average length.
  const total = (counts: 'words' | 'holders'): number[] =>
    layout.textFields.map((_, field) =>
      Math.ceil(
        sources.reduce((sum, { segment }) => sum + (segment[counts][field]! * liveDocs(segment)) / segment.docs, 0),
      ),
    )
  const ranges = sources.map(({ segment }) => segment.keyRange)
  const { terms, stems } = await mergeTerms(layout, sources, numbers, pacer)
  const parts = {
    docs,
    terms,
    stems,
    column,
    vectors,
    words: total('words'),
    holders: total('holders'),
    keyHashes: hashes(Section.keys),
    wholeFieldHashes: layout.textFields.map((_, field) => hashes(wholeFieldSection(field))),
    boundingKeys: ranges.includes(undefined) ? undefined : ranges.flatMap((range) => range ?? []),
  }
  return { ...(await assemble(layout, parts, pacer)), numbers }
}

// A copy, because typed arrays need a section to start on a multiple of eight.
function sectionOf({ segment, bytes }: MergeSource, section: number): Uint8Array {
  return bytes.slice(segment.sections[section], segment.sections[section + 1])
}

/** Steps through the terms of one source. */
class TermCursor {
  term: string | undefined
  readonly #dictionary: Dictionary
  readonly #postings: PostingReader
  readonly #positions: ByteReader
  readonly #postingsStart: number
  readonly #numbers: Int32Array
  readonly #stems: readonly (string | undefined)[]
  #place = -1

  constructor(layout: Layout, source: MergeSource, numbers: Int32Array) {
    const { sections } = source.segment
    this.#dictionary = new Dictionary(sectionOf(source, Section.dictionary))
    this.#postings = new PostingReader(source.bytes, layout.textFields.length)
    this.#postingsStart = sections[Section.postings]!
    this.#positions = new ByteReader(source.bytes, sections[Section.positions])
    this.#numbers = numbers
    this.#stems = new Stems(sectionOf(source, Section.stems)).ofTerms(this.#dictionary.terms.size)
    this.#advance()
  }

  get stem(): string | undefined {
    return this.#stems[this.#place]
  }

  /** Copies the current term's live postings, and moves to the next term. */
  copyTo(writer: TermWriter): void {
    const postings = this.#postings
    const positions = this.#positions
    const bounds = this.#dictionary.postingBounds
    postings.seek(this.#postingsStart + bounds[this.#place]!, this.#postingsStart + bounds[this.#place + 1]!)
    while (postings.next()) {
      const start = positions.at
      positions.skipVarints(postings.count)
      const doc = this.#numbers[postings.doc]!
      if (doc < 0) continue
      writer.posting(doc, postings.field, postings.count, postings.length, postings.isWhole)
      writer.positions.copy(positions.bytes, start, positions.at)
    }
    this.#advance()
  }

  #advance(): void {
    const { terms } = this.#dictionary
    this.term = ++this.#place < terms.size ? terms.at(this.#place) : undefined
  }
}

async function mergeTerms(
  layout: Layout,
  sources: readonly MergeSource[],
  numbers: readonly Int32Array[],
  pacer: Pacer,
): Promise<Pick<Parts, 'terms' | 'stems'>> {
  const bytesOf = (section: number): number =>
    sources.reduce((sum, { segment: { sections } }) => sum + sections[section + 1]! - sections[section]!, 0)
  // The gap to a term's first document in each source may grow by a byte.
  const expected = { postings: Math.ceil(1.1 * bytesOf(Section.postings)), positions: bytesOf(Section.positions) }
  const writer = new TermWriter(layout.textFields.length, expected)
  const cursors = sources.map((source, i) => new TermCursor(layout, source, numbers[i]!))
  const stems: (string | undefined)[] = []
  for (let round = 0; ; round++) {
    if (round % 64 === 0 && pacer.due) await pacer.rest()
    let least: string | undefined
    for (const { term } of cursors) if (term !== undefined && (least === undefined || term < least)) least = term
    if (least === undefined) return { terms: writer, stems }
    let stem: string | undefined
    for (const cursor of cursors) {
      if (cursor.term !== least) continue
      stem = cursor.stem
      cursor.copyTo(writer)
    }
    writer.endTerm(least)
    if (writer.terms.length > stems.length) stems.push(stem)
  }
}
