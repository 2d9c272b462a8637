import { HashTable } from '../format/hash-table.js'
import { compareKeys, type Layout, type Segment } from '../format/manifest.js'
import type { TermWriter } from '../format/postings.js'
import { Stems } from '../format/stems.js'
import { Vectors } from '../format/vectors.js'
import { type NewBlob, newBlob } from '../storage/store.js'
import type { Pacer } from './pacer.js'

const LONGEST_RANGE_KEY = 80
const LONG_STEP_DOCS = 50_000

/** A segment's content, from new documents or from a merge. */
export interface Parts extends Pick<Segment, 'docs' | 'words' | 'holders'> {
  readonly terms: TermWriter
  /** Each term's, unless it is its own. */
  readonly stems: readonly (string | undefined)[]
  /** These are made one at a time, to bound the memory and the time of a step. */
  keyHashes(): Float64Array
  wholeFieldHashes(field: number): Float64Array
  column(field: number): Uint8Array | Promise<Uint8Array>
  /** Each document's, if the layout has any. */
  vectors(): readonly (readonly Float32Array[])[]
  /** Includes the lowest and the highest key. Unset if they are not known. */
  readonly boundingKeys: readonly string[] | undefined
}

export interface NewSegment {
  readonly segment: Segment
  readonly blob: NewBlob
}

export async function assemble(layout: Layout, parts: Parts, pacer: Pacer): Promise<NewSegment> {
  const { terms, stems, docs, words, holders } = parts
  const encoders = [
    () => terms.dictionary(),
    () => Stems.encode(stems),
    () => terms.postings.result(),
    () => terms.positions.result(),
    () => HashTable.encode(parts.keyHashes()),
    ...layout.textFields.map((_, field) => () => HashTable.encode(parts.wholeFieldHashes(field))),
    ...layout.valueFields.map((_, field) => () => parts.column(field)),
    ...(layout.vectors ? [() => Vectors.encode(parts.vectors())] : []),
  ]
  const contents: Uint8Array[] = []
  const sections = [0]
  for (const encode of encoders) {
    await pacer.rest(docs > LONG_STEP_DOCS)
    const content = await encode()
    contents.push(content)
    sections.push(sections.at(-1)! + content.length)
  }
  const bytes = new Uint8Array(sections.at(-1)!)
  for (const [i, content] of contents.entries()) {
    await pacer.rest()
    bytes.set(content, sections[i])
  }
  const blob = newBlob(bytes)
  return {
    blob,
    segment: {
      id: blob.id,
      bytes: bytes.length,
      docs,
      sections,
      words,
      holders,
      keyRange: keyRange(parts.boundingKeys),
    },
  }
}

function keyRange(keys: readonly string[] | undefined): Segment['keyRange'] {
  if (!keys) return undefined
  const lowest = keys.reduce((best, key) => (compareKeys(key, best) < 0 ? key : best))
  const highest = keys.reduce((best, key) => (compareKeys(key, best) > 0 ? key : best))
  return highest.length <= LONGEST_RANGE_KEY ? [lowest, highest] : undefined
}
