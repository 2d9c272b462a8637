import { type IndexDefinition, pointOf, type SearchDocument, scalarsOf } from '@typeorm-scout/core'
import { hashOfWords, wordsOf } from '@typeorm-scout/text'
import { ColumnWriter } from '../format/column.js'
import { hashEntry, hashOfKey } from '../format/hash-table.js'
import { type Layout, storedField } from '../format/manifest.js'
import { lengthCode, TermWriter } from '../format/postings.js'
import { Vectors } from '../format/vectors.js'
import { assemble, type NewSegment } from './assemble.js'
import { Pacer } from './pacer.js'

/** Makes a segment of documents. Fields that the layout lacks are left out, and those that the documents lack are null. */
export async function buildSegment(
  layout: Layout,
  index: IndexDefinition,
  documents: readonly SearchDocument[],
): Promise<NewSegment> {
  const pacer = new Pacer()
  const fieldCount = layout.textFields.length
  const words = layout.textFields.map(() => 0)
  const holders = layout.textFields.map(() => 0)
  const wholeFieldHashes = layout.textFields.map((): number[] => [])
  // A slot is one field of one document. Each term has its slots and positions, in pairs.
  const lengths = new Uint8Array(documents.length * fieldCount)
  const occurrences = new Map<string, number[]>()

  for (const [doc, document] of documents.entries()) {
    if (doc % 64 === 0 && pacer.due) await pacer.rest()
    layout.textFields.forEach((name, field) => {
      const slot = doc * fieldCount + field
      let position = 0
      let length = 0
      for (const text of document.text[name] ?? []) {
        const found = wordsOf(text)
        if (found.length === 0) continue
        for (const word of found) {
          const pairs = occurrences.get(word)
          if (pairs) pairs.push(slot, position++)
          else occurrences.set(word, [slot, position++])
        }
        wholeFieldHashes[field]!.push(hashEntry(hashOfWords(found), doc))
        length += found.length
        // The gap keeps a phrase from running from one element of a list into the next.
        position++
      }
      lengths[slot] = lengthCode(length)
      words[field]! += length
      if (length > 0) holders[field]!++
    })
  }

  const terms = new TermWriter(fieldCount)
  for (const term of [...occurrences.keys()].sort()) {
    const pairs = occurrences.get(term)!
    for (let i = 0; i < pairs.length; ) {
      const slot = pairs[i]!
      let count = 0
      for (let previous = 0; pairs[i] === slot; i += 2, count++) {
        terms.positions.varint(pairs[i + 1]! - previous)
        previous = pairs[i + 1]!
      }
      terms.posting(Math.floor(slot / fieldCount), slot % fieldCount, count, lengths[slot]!)
    }
    terms.endTerm(term)
  }

  const keys = documents.map(({ key }) => key)
  const keyHashes = keys.map((key, doc) => hashEntry(hashOfKey(key), doc))
  const column = (place: number): ColumnWriter => {
    const field = layout.valueFields[place]!
    const current = storedField(layout, index, field.name) === place
    const writer = new ColumnWriter(field)
    for (const { values } of documents) {
      const value = current ? values[field.name] : null
      const point = pointOf(value)
      writer.add(point ? [point.lat, point.lng] : scalarsOf(value))
    }
    return writer
  }
  const space = layout.vectors?.id === index.vectors?.id ? layout.vectors : undefined
  const vectors = (): Float32Array[][] =>
    documents.map((document) => (space && document.vectors?.map((vector) => Vectors.stored(space, vector))) ?? [])
  return assemble(
    layout,
    { docs: documents.length, words, holders, terms, keyHashes, wholeFieldHashes, column, vectors, boundingKeys: keys },
    pacer,
  )
}
