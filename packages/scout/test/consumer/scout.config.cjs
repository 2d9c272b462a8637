const Database = require('better-sqlite3')
const { DataSource, EntitySchema } = require('typeorm')
const { registerSearchable } = require('typeorm-scout')

new Database('notes.sqlite')
  .exec(
    "CREATE TABLE IF NOT EXISTS note (id integer PRIMARY KEY, text text); INSERT OR IGNORE INTO note VALUES (1, 'a sofa')",
  )
  .close()

const Note = new EntitySchema({
  name: 'Note',
  columns: { id: { type: Number, primary: true }, text: { type: String } },
})
registerSearchable(Note, { fields: ['text'], synonyms: [process.env.SYNONYMS?.split(',') ?? []] })

module.exports = { dataSource: new DataSource({ type: 'better-sqlite3', database: 'notes.sqlite', entities: [Note] }) }
