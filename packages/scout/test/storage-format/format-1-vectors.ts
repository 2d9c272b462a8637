import { EntitySchema } from 'typeorm'
import { registerSearchable } from '../../src/index.js'

export const Note = new EntitySchema({
  name: 'note',
  columns: { id: { type: Number, primary: true }, text: { type: String }, stars: { type: Number } },
})

registerSearchable(Note, { fields: ['text'], filterable: ['stars'], embedding: true })

/** Words on the database engine, and so vectors on pgvector or the index engine. `embedded` gets the documents' texts. */
export function optionsOf(embedded) {
  const embed = async (texts, { purpose }) => {
    if (purpose === 'document') embedded.push(...texts)
    return texts.map((text) => [...'aeo'].map((letter) => text.split(letter).length - 1))
  }
  return { driver: 'database', embeddings: { vowels: { model: 'counts', dimensions: 3, passageLength: 50, embed } } }
}
