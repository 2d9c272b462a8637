import { type IndexDefinition, pointOf, type SearchDocument, scalarsOf } from '@typeorm-scout/contract'
import { analyzerOf, languageOf } from '@typeorm-scout/text'
import { ColumnWriter } from '../format/column-writer.js'
import { hashEntry, hashOfKey } from '../format/hash-table.js'
import { type Layout, storedField } from '../format/manifest.js'
import { Vectors } from '../format/vectors.js'
import { assemble, type NewSegment } from './assemble.js'
import { Inverter } from './inverter.js'
import { Pacer } from './pacer.js'

/** Makes a segment of documents. Fields that the layout lacks are left out, and those that the documents lack are null. */
export async function buildSegment(
  layout: Layout,
  index: IndexDefinition,
  documents: readonly SearchDocument[],
): Promise<NewSegment> {
  const pacer = new Pacer()
  const inverter = new Inverter(layout.textFields.length, documents.length, analyzerOf(index.analysis))
  for (const [doc, document] of documents.entries()) {
    if (doc % 64 === 0 && pacer.due) await pacer.rest()
    for (const [field, name] of layout.textFields.entries()) inverter.add(doc, field, document.text[name] ?? [])
  }
  const { words, holders } = inverter
  const wholeFieldHashes = (field: number): Float64Array => new Float64Array(inverter.wholeFieldHashes[field]!)
  const terms = await inverter.terms(pacer)
  const language = await languageOf(layout.language, index.analysis)
  const stems: (string | undefined)[] = []
  for (const term of language ? terms.terms : []) {
    if (stems.length % 256 === 0 && pacer.due) await pacer.rest()
    const stem = language?.stem(term)
    stems.push(stem === term ? undefined : stem)
  }

  const keys = documents.map(({ key }) => key)
  const keyHashes = (): Float64Array => new Float64Array(keys.map((key, doc) => hashEntry(hashOfKey(key), doc)))
  const column = (place: number): Uint8Array => {
    const field = layout.valueFields[place]!
    const current = storedField(layout, index, field.name) === place
    const writer = new ColumnWriter(field)
    for (const { values } of documents) {
      const value = current ? values[field.name] : null
      const point = pointOf(value)
      writer.add(point ? [point.lat, point.lng] : scalarsOf(value))
    }
    return writer.encode()
  }
  const space = layout.vectors?.id === index.vectors?.id ? layout.vectors : undefined
  const vectors = (): Float32Array[][] =>
    documents.map((document) => (space && document.vectors?.map((vector) => Vectors.stored(space, vector))) ?? [])
  return assemble(
    layout,
    {
      docs: documents.length,
      words,
      holders,
      terms,
      stems,
      keyHashes,
      wholeFieldHashes,
      column,
      vectors,
      boundingKeys: keys,
    },
    pacer,
  )
}
