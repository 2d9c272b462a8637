import type { IndexDefinition, ValueFieldDefinition, VectorSpace } from '@typeorm-scout/contract'

/** What an index's segments hold. It is fixed when the index is created. */
export interface Layout {
  readonly language?: IndexDefinition['language']
  readonly textFields: readonly string[]
  readonly valueFields: readonly ValueFieldDefinition[]
  readonly keyFields: readonly string[]
  readonly vectors?: Omit<VectorSpace, 'table'> | undefined
}

/** Bytes that never change, stored in pages. Ids are random, so a cached page is valid in any process for ever. */
export interface Blob {
  readonly id: number
  readonly bytes: number
}

export interface Segment extends Blob {
  readonly docs: number
  /** Section `i` runs from `sections[i]` to `sections[i + 1]`. */
  readonly sections: readonly number[]
  /** For each text field, its words in all, and the documents that have any. */
  readonly words: readonly number[]
  readonly holders: readonly number[]
  /** The lowest and highest key by `compareKeys`, unless they are long. */
  readonly keyRange?: readonly [string, string] | undefined
  readonly tombstones?: (Blob & { readonly count: number }) | undefined
}

/** As much as is stored of a blob that is no segment: it is being written, or it waits to be deleted. */
export interface LooseBlob extends Blob {
  /** After this time it may be deleted. 0 once it is known to be unwanted. */
  readonly until: number
}

/** The one row of an index that changes. Every write replaces it, if it is still the one that the writer read. */
export interface Manifest {
  readonly layout: Layout
  /** The table that holds the pages. */
  readonly table: string
  readonly segments: readonly Segment[]
  readonly loose?: readonly LooseBlob[] | undefined
}

/** The sections of a segment. One hash table for each text field follows them, then one column for each value field, then any vectors. */
export const Section = { dictionary: 0, stems: 1, postings: 2, positions: 3, keys: 4, firstOfFields: 5 } as const

export function wholeFieldSection(field: number): number {
  return Section.firstOfFields + field
}

export function columnSection(layout: Layout, field: number): number {
  return Section.firstOfFields + layout.textFields.length + field
}

export function vectorSection(layout: Layout): number {
  return columnSection(layout, layout.valueFields.length)
}

export function layoutOf({ language, textFields, valueFields, keyFields, vectors: space }: IndexDefinition): Layout {
  const vectors = space && { id: space.id, dimensions: space.dimensions, distance: space.distance }
  return { language, textFields: textFields.map(({ name }) => name), valueFields, keyFields, vectors }
}

/** The place in a layout of a field that still has the same type, or -1. */
export function storedField(layout: Layout, index: IndexDefinition, name: string): number {
  const wanted = index.valueFields.find((field) => field.name === name)
  return layout.valueFields.findIndex(
    (field) => field.name === name && field.type === wanted?.type && field.list === wanted.list,
  )
}

export function hasSameKey(layout: Layout, index: IndexDefinition): boolean {
  const { keyFields } = index
  return (
    keyFields.length === layout.keyFields.length &&
    keyFields.every((name, i) => name === layout.keyFields[i] && storedField(layout, index, name) >= 0)
  )
}

export function liveDocs(segment: Segment): number {
  return segment.docs - (segment.tombstones?.count ?? 0)
}

export function blobsOf({ segments, loose = [] }: Manifest): Blob[] {
  return [...segments.flatMap((segment) => (segment.tombstones ? [segment, segment.tombstones] : [segment])), ...loose]
}

/** Shorter keys first, so that rising integers rise here too, and an import never looks into earlier segments. */
export function compareKeys(a: string, b: string): number {
  return a.length - b.length || (a < b ? -1 : Number(a > b))
}
