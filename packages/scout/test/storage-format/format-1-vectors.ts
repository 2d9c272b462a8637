import { EntitySchema } from 'typeorm'
import { registerSearchable } from '../../src/index.js'

export const Note = new EntitySchema({
  name: 'note',
  columns: { id: { type: Number, primary: true }, text: { type: String }, stars: { type: Number } },
})

registerSearchable(Note, { fields: ['text'], filterable: ['stars'], embedding: true })

/** Words on the database engine, and so vectors on pgvector or the index engine. `embedded` gets the documents' texts. */
export function optionsOf(embedded = []) {
  const embed = async (texts, { purpose }) => {
    if (purpose === 'document') embedded.push(...texts)
    return texts.map((text) => [...'aeo'].map((letter) => text.split(letter).length - 1))
  }
  return { driver: 'database', embeddings: { vowels: { model: 'counts', dimensions: 3, passageLength: 50, embed } } }
}

export const NOTES = [
  { id: 1, text: 'Banana salad', stars: 1 },
  { id: 2, text: 'Seven green trees were left between these streets. Good food from Toronto.', stars: 2 },
  { id: 3, text: 'Zürich opera', stars: 2 },
]

export function tablesOn(kind) {
  const ofEngine =
    kind === 'postgres'
      ? ['scout_vector_indexes', 'scout_vowels_3_cosine']
      : ['scout_index_manifests', 'scout_index_pages']
  return ['note', 'scout_meta', 'scout_indexes', 'scout_embeddings', ...ofEngine]
}
