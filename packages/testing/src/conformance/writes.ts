import assert from 'node:assert/strict'
import { Item } from './entities.js'
import { type Checks, idsOf } from './harness.js'

export const writeChecks: Checks = {
  async 'every kind of write is searchable at once'(h) {
    await h.given('alpha', 'alpha', { title: 'alpha', views: 1 }, 'alpha', 'alpha')
    await h.items.update(1, { title: 'bravo' })
    await h.finds('bravo', [1])
    await h.items.createQueryBuilder().update().set({ title: 'bravo' }).where('id = 2').execute()
    await h.finds('bravo', [1, 2])
    await h.items.increment({ id: 3 }, 'views', 5)
    await h.finds(h.search().where('views', 6), [3])
    await h.items.upsert(
      [
        { id: 3, title: 'bravo' },
        { id: 6, title: 'bravo' },
      ],
      ['id'],
    )
    await h.finds('bravo', [1, 2, 3, 6])
    await h.items.delete(4)
    assert.equal(await h.search('alpha').count(), 1)
    await h.dataSource.query(`UPDATE ${h.items.metadata.tableName} SET id = 50, title = 'charlie' WHERE id = 5`)
    await h.finds(h.search().where('id', '>', 3), [6, 50])
    await h.finds('charlie', [50])
    await h.items.remove(await h.items.findBy({ title: 'bravo' }))
    await h.finds('', [50])
    await h.items.clear()
    assert.equal(await h.search().count(), 0)
  },

  async 'saving some columns keeps the others'(h) {
    await h.given({ title: 'old', body: 'kept words', status: 'slug' })
    await h.items.save({ id: 1, title: 'new' })
    await h.finds(h.search('kept new').where('status', 'slug'), [1])
    await h.finds('old', [])
  },

  async 'a rolled-back write never shows, even after its savepoint was released'(h) {
    await h.given('before')
    const failing = h.dataSource.transaction(async (outer) => {
      await outer.transaction((inner) =>
        inner.save(Item, [
          { id: 1, title: 'during' },
          { id: 2, title: 'during' },
        ]),
      )
      await h.search('during').keys()
      throw new Error('undo')
    })
    await assert.rejects(failing, /undo/)
    await h.finds('during', [])
    await h.finds('before', [1])
  },

  async 'soft-deleted rows are hidden until they are asked for or restored'(h) {
    await h.given('row', 'row')
    const [first] = await h.items.findBy({ id: 1 })
    assert.ok(first)
    await h.items.softRemove(first)
    await h.finds('row', [2])
    await h.finds(h.search('row').where('id', 2).orWhere('id', 1), [2])
    assert.deepEqual(idsOf(await h.search('row').withTrashed().get()), [1, 2])
    assert.deepEqual(idsOf(await (await h.search('row').onlyTrashed().toQueryBuilder()).getMany()), [1])
    await h.items.recover(first)
    await h.finds('row', [1, 2])
    await h.items.softDelete(2)
    await h.finds('row', [1])
    await h.items.restore(2)
    await h.finds('row', [1, 2])
  },

  async 'flush and unsearchable remove documents, and import and searchable bring them back'(h) {
    // An engine that reads the table has no documents to remove.
    const copy = h.engine.storage !== 'none'
    await h.given('row', 'row')
    await h.scout.unsearchable(Item, 1)
    await h.finds('row', copy ? [2] : [1, 2])
    await h.scout.searchable(Item, [{ id: 1 }])
    await h.finds('row', [1, 2])
    await h.scout.flush(Item)
    await h.finds('row', copy ? [] : [1, 2])
    await h.scout.import(Item)
    await h.scout.import(Item)
    await h.finds('row', [1, 2])
    assert.deepEqual(await h.scout.verify(Item), { rows: copy ? 2 : 0, missing: [], stale: [], orphaned: [] })
  },
}
