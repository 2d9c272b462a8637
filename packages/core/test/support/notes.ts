import { EntitySchema } from 'typeorm'
import { registerSearchable, type SearchableOptions } from '../../src/index.js'

export interface Note {
  id: number
  text: string
  stars: number
}

/** A new schema of the one table `notes` each time, so that a test can have two definitions of it. */
export function noteSchema(options: SearchableOptions<Note> = { fields: ['text'] }, columns = {}) {
  const schema = new EntitySchema<Note>({
    name: 'Note',
    tableName: 'notes',
    columns: {
      id: { type: Number, primary: true },
      text: { type: String },
      stars: { type: Number, default: 0 },
      ...columns,
    },
  })
  registerSearchable(schema, options)
  return schema
}
