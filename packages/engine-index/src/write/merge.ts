import { Column } from '../format/column.js'
import { HashTable } from '../format/hash-table.js'
import { columnSection, type Layout, liveDocs, Section, vectorSection, wholeFieldSection } from '../format/manifest.js'
import { Vectors } from '../format/vectors.js'
import { assemble, type NewSegment } from './assemble.js'
import { mergeColumns } from './merge-columns.js'
import { type MergeSource, sectionOf } from './merge-source.js'
import { mergeTerms } from './merge-terms.js'
import type { Pacer } from './pacer.js'

export interface Merged extends NewSegment {
  /** For each source, its documents' new numbers: -1 for those that were left out. */
  readonly numbers: readonly Int32Array[]
}

/** Makes one segment of the live documents of several. */
export async function mergeSegments(layout: Layout, sources: readonly MergeSource[], pacer: Pacer): Promise<Merged> {
  let docs = 0
  const numbers = sources.map(({ segment, tombstones }) => {
    const own = new Int32Array(segment.docs)
    for (let doc = 0; doc < own.length; doc++) own[doc] = tombstones?.[doc] ? -1 : docs++
    return own
  })
  const hashes = (section: number): Float64Array => {
    const tables = sources.map((source) => new HashTable(sectionOf(source, section)))
    const entries = new Float64Array(tables.reduce((sum, { size }) => sum + size, 0))
    return entries.subarray(
      0,
      tables.reduce((next, table, i) => table.renumberInto(entries, next, numbers[i]!), 0),
    )
  }
  const column = (place: number): Promise<Uint8Array> => {
    const field = layout.valueFields[place]!
    const columns = sources.map((source, i) => ({
      column: new Column(sectionOf(source, columnSection(layout, place)), field),
      numbers: numbers[i]!,
    }))
    return mergeColumns(field, columns, pacer)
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
    keyHashes: () => hashes(Section.keys),
    wholeFieldHashes: (field: number) => hashes(wholeFieldSection(field)),
    boundingKeys: ranges.includes(undefined) ? undefined : ranges.flatMap((range) => range ?? []),
  }
  return { ...(await assemble(layout, parts, pacer)), numbers }
}
