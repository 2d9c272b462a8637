// The application that the built command and the HTTP handler are run on. It is also a configuration for the command.
import { once } from 'node:events'
import { DataSource, EntitySchema } from 'typeorm'
import { registerSearchable } from 'typeorm-scout'

const columns = { id: { type: Number, primary: true }, text: { type: String }, stars: { type: Number } }
export const Note = new EntitySchema({ name: 'Note', columns })
const Broken = new EntitySchema({ name: 'Broken', columns })

registerSearchable(Note, {
  fields: ['text'],
  filterable: ['stars'],
  sortable: ['stars'],
  link: ({ id }) => `/notes/${id}`,
})
registerSearchable(Broken, {
  defaultScopes: {
    faulty() {
      throw new Error("A fault in the application's own code.")
    },
  },
})

/** Stands in for someone who stops the command. The timer keeps the process alive until the signal has arrived. */
async function interrupt(signal) {
  const timer = setTimeout(() => {}, 60_000)
  await Promise.all([once(process, signal), process.kill(process.pid, signal)])
  clearTimeout(timer)
}

export default async function options() {
  const dataSource = new DataSource({ type: 'better-sqlite3', database: ':memory:', entities: [Note, Broken] })
  await (await dataSource.initialize()).synchronize()
  await dataSource.manager.insert(Note, [
    { id: 1, text: 'brass lantern', stars: 1 },
    { id: 2, text: 'paper lantern', stars: 2 },
  ])
  if (process.env.SAMPLE_SIGNAL) await interrupt(process.env.SAMPLE_SIGNAL)
  return { dataSource, env: {} }
}
