import { describe, expect, it, onTestFinished } from 'vitest'
import { Author, BLOG, Post } from '../../core/test/support/blog.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { openDatabase } from '../../core/test/support/setup.js'
import { fakeScout } from '../src/index.js'

async function faked(entities, options = {}) {
  const { dataSource, manager } = await openDatabase('sqlite', entities)
  const scout = await fakeScout({ dataSource, ...options })
  onTestFinished(() => scout.close())
  return { scout, manager, dataSource }
}

describe('the fake', () => {
  it('asserts what is indexed and removed', async () => {
    const { scout, manager } = await faked(BLOG)
    await scout.assertNotIndexed(Post)
    await expect(scout.assertIndexed(Post)).rejects.toThrow('Expected any Post to be indexed. Indexed: none.')
    const [post] = await manager.save(Post, [{ title: 'Hello' }, { title: 'Other' }])
    await scout.assertIndexed(Post, post, ({ text }) => text.title[0] === 'Hello')
    await expect(scout.assertIndexed(Post, 1, () => false)).rejects.toThrow(/failed the check.*Hello/s)
    await expect(scout.assertNotIndexed(Post, 1)).rejects.toThrow('Did not expect Post 1 to be indexed')
    await expect(scout.assertRemoved(Post, 1)).rejects.toThrow('Expected Post 1 to be removed. Removed: none.')
    await manager.update(Post, 1, { status: 'draft' })
    await scout.assertRemoved(Post, 1)
    await expect(scout.assertIndexed(Post, 1)).rejects.toThrow('Indexed: 2.')
  })

  it('asserts what is queued, through a relation too', async () => {
    const { scout, manager } = await faked(BLOG, { queue: true })
    await manager.save(Post, [{ title: 'a', author: await manager.save(Author, { name: 'Ada' }) }, { title: 'b' }])
    await scout.assertQueued(Post, 2)
    await scout.assertNotIndexed(Post)
    await scout.sync()
    await scout.assertNotQueued(Post)
    await manager.update(Author, 1, { name: 'Augusta' })
    await expect(scout.assertQueued(Post, 2)).rejects.toThrow('Expected Post 2 to be queued. Queued: 1.')
    await expect(scout.assertNotQueued(Post, 1)).rejects.toThrow('Did not expect Post 1 to be queued')
  })

  it('answers searches and asserts them, whatever driver the entity names', async () => {
    const Note = noteSchema({ fields: ['text'], driver: 'meilisearch' })
    const { scout, manager } = await faked([Note])
    await manager.insert(Note, { id: 1, text: 'hello' })
    await scout.assertNotSearched(Note)
    expect(await scout.search(Note, 'helo').take(3).options({ any: 1 }).keys()).toEqual([1])
    await scout.assertSearched(Note, 'helo')
    await scout.assertSearched(Note, ({ limit }) => limit === 3)
    await expect(scout.assertSearched(Note, 'bye')).rejects.toThrow(
      'Expected a search of Note for "bye". Searched for: "helo".',
    )
    await expect(scout.assertNotSearched(Note)).rejects.toThrow('Did not expect a search of Note')
  })

  it('starts empty on a database that an earlier fake used', async () => {
    const Note = noteSchema()
    const { scout, manager, dataSource } = await faked([Note])
    await scout.close()
    await manager.insert(Note, { id: 1, text: 'old' })
    const second = await fakeScout({ dataSource })
    await manager.insert(Note, { id: 2, text: 'new' })
    expect(await second.search(Note).keys()).toEqual([2])
    await second.assertNotIndexed(Note, 1)
    await second.close()
  })
})
