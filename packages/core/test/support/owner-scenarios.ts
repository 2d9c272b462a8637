import { expect, it } from 'vitest'
import { deleteIndex, Registry, uninstall } from '../../src/index.js'
import { insertMany, openDatabase, range } from './setup.js'

export const FOREIGN = { code: 'FOREIGN_INDEX', message: expect.stringMatching(/SCOUT_PREFIX.*take-over.*takeOver/) }
export const SYNC_REFUSED = { code: 'SYNC_FAILED', cause: FOREIGN }

const rows = (count, text) => range(1, count).map((id) => ({ id, text, stars: 0 }))

/** Two databases with one prefix. `notes` opens a table of notes with a Scout on the server. */
export function ownerScenarios(notes) {
  async function twoDatabases(secondRows) {
    const first = await notes(rows(3, 'walnut'))
    await first.scout.import(first.Note)
    const second = await openDatabase('sqlite', [first.Note])
    second.expectErrors()
    await insertMany(second.manager, first.Note, secondRows)
    return { ...first, second, other: await second.start(first.settings) }
  }

  it('keeps a second database from reading, writing or deleting an index, through swaps and new settings', async () => {
    const { scout, Note, settings, second, other } = await twoDatabases([])
    await second.manager.insert(Note, { id: 1, text: 'rehearsal' })
    await expect(other.sync()).rejects.toMatchObject(SYNC_REFUSED)
    expect(second.warnings.map(({ code }) => code)).toEqual(['FOREIGN_INDEX'])
    const driver = Object.keys(settings.drivers)[0]
    const registry = await Registry.load(
      { ...settings, driver, dataSource: second.dataSource },
      { drivers: {}, default: driver },
    )
    const marked = () => registry.indexes[0].engine.owners.markOf(registry.indexes[0].model.schema.index)
    for (const rebuild of [{ fresh: true }, { fresh: false }]) {
      await scout.import(Note, rebuild)
      expect(await marked()).toMatch(/^[\da-f]{32}$/)
    }
    for (const attempt of [
      () => other.search(Note).count(),
      () => other.import(Note),
      () => other.import(Note, { fresh: true }),
      () => other.flush(Note),
      () => other.import(Note),
      () => other.unsearchable(Note, 1),
      () => deleteIndex(registry.indexes[0]),
    ])
      await expect(attempt()).rejects.toMatchObject(FOREIGN)
    await other.close()
    await uninstall(registry)
    await registry.close(false)
    expect(await scout.search(Note, 'walnut').keys()).toEqual([1, 2, 3])
  })

  it('answers a second database from its own rows when it has a fallback, and says why', async () => {
    const { Note, second, other } = await twoDatabases(rows(1, 'walnut'))
    expect(await other.search(Note, 'walnut').fallback({ driver: 'collection' }).keys()).toEqual([1])
    expect(second.expectErrors()).toContainEqual(expect.objectContaining(FOREIGN))
  })

  it('gives an index to a second database that takes it over, and refuses the first from then on', async () => {
    const { scout, Note, manager, other, expectErrors } = await twoDatabases(rows(2, 'hazel'))
    expectErrors()
    await other.takeOver()
    await manager.update(Note, 1, { text: 'pecan' })
    await expect(scout.sync()).rejects.toMatchObject(SYNC_REFUSED)
    await expect(scout.search(Note).count()).rejects.toMatchObject(FOREIGN)
    expect([await other.search(Note, 'hazel').keys(), await other.search(Note).count()]).toEqual([[1, 2], 2])
  })
}
