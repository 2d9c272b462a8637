import { databaseKinds } from '@typeorm-scout/test-servers'
import { describe, expect, it } from 'vitest'
import { noteSchema } from './support/notes.js'
import { openDatabase, QUIET } from './support/setup.js'

describe.each(databaseKinds().flatMap((kind) => ['index', 'database'].map((driver) => [kind, driver])))(
  'wiping %s between tests, on the %s driver',
  (kind, driver) => {
    const Note = noteSchema({ fields: ['text'], language: 'en' })
    async function expectOnly(scout, { manager }, id) {
      await manager.insert(Note, { id, text: 'walking' })
      await scout.import(Note)
      await manager.insert(Note, { id: id + 1, text: 'walked' })
      const search = scout.search(Note, 'walk').orderBy('id')
      expect([await search.keys(), await search.count()]).toEqual([[id, id + 1], 2])
    }

    it('works with dropSchema', async () => {
      const { database, dataSource: first, start } = await openDatabase(kind, [Note], { dropSchema: true })
      const earlier = await start({ ...QUIET, driver })
      await expectOnly(earlier, first, 10)
      await earlier.close()
      await first.destroy()
      const dataSource = await database.open({ entities: [Note], dropSchema: true })
      await expectOnly(await start({ ...QUIET, driver, dataSource }), dataSource, 20)
    })

    it('works with synchronize(true) under a Scout that is running', async () => {
      const { dataSource, start } = await openDatabase(kind, [Note])
      const scout = await start({ ...QUIET, driver })
      await expectOnly(scout, dataSource, 10)
      await dataSource.synchronize(true)
      await expectOnly(scout, dataSource, 20)
    })
  },
)
