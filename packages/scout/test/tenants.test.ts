import { serverUrl, TestDatabase } from '@typeorm-scout/test-servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { createScout, external, QUIET } from '../../core/test/support/setup.js'

/** The set-up of docs/tenants.md: a DataSource and a Scout for each schema, on the same entities. */
async function tenants(options = {}) {
  const Note = noteSchema()
  const database = await TestDatabase.create('postgres')
  const scouts = []
  onTestFinished(async () => {
    for (const scout of scouts) await scout.close()
    await database.drop()
  })
  const admin = await database.open({ entities: [] })
  const entries = new Map()
  const store = { get: async (key) => entries.get(key), set: async (key, value) => void entries.set(key, value) }
  async function open(schema: string, place: number) {
    await admin.query(`CREATE SCHEMA "${schema}"`)
    const dataSource = await database.open({ entities: [Note], schema, poolSize: 2 })
    await dataSource.manager.insert(Note, { id: 1, text: `comet of tenant${place}` })
    const own = typeof options === 'function' ? options(place) : options
    const scout = await createScout({ dataSource, env: {}, ...QUIET, cache: { store }, ...own })
    scouts.push(scout)
    await scout.import(Note)
    const find = async (text) =>
      (await scout.search(Note, text).typoTolerance(0).cache().get()).map((note) => note.text)
    return { scout, find, manager: dataSource.manager }
  }
  const [acme, other] = await Promise.all(['acme', 'Other-Co'].map(open))
  return { Note, admin, acme, other }
}

describe.runIf(serverUrl('postgres'))('a schema for each tenant', () => {
  const { options: server } = external()
  it.each([
    ['index', { driver: 'index' }],
    ['database', { driver: 'database' }],
    ['a search server, with a prefix each', (place) => ({ ...server, prefix: `t${place}_` })],
  ])("keeps each tenant's rows, writes and cached results apart on %s", async (_, options) => {
    const { admin, acme, other } = await tenants(options)
    expect([await acme.find('comet'), await other.find('comet')]).toEqual([['comet of tenant0'], ['comet of tenant1']])
    expect(await acme.find('tenant1')).toEqual([])

    await admin.query(`INSERT INTO "Other-Co".notes (id, text) VALUES (2, 'planet')`)
    await Promise.all([acme.scout.sync(), other.scout.sync()])
    expect([await acme.find('planet'), await other.find('planet')]).toEqual([[], ['planet']])
  })

  it.each(['index', 'database'])(
    'keeps all of %s in the schema, so that dropping one harms no other',
    async (driver) => {
      const { Note, admin, acme, other } = await tenants({ driver })
      const schemas = await admin.query(`SELECT DISTINCT nspname FROM pg_namespace n
      WHERE n.oid IN (SELECT relnamespace FROM pg_class WHERE relname LIKE 'scout%')
      OR n.oid IN (SELECT pronamespace FROM pg_proc WHERE proname LIKE 'scout%')`)
      expect(schemas.map(({ nspname }) => nspname).sort()).toEqual(['Other-Co', 'acme'])
      await acme.scout.close()
      await admin.query('DROP SCHEMA acme CASCADE')
      await other.manager.insert(Note, { id: 2, text: 'planet' })
      expect(await other.find('planet')).toEqual(['planet'])
    },
  )
})
