import { randomUUID } from 'node:crypto'
import KeyvRedis from '@keyv/redis'
import { databaseKinds, serverUrl } from '@typeorm-scout/test-servers'
import Keyv from 'keyv'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { noteSchema } from './support/notes.js'
import { QUIET, setup } from './support/setup.js'

function onRedis(namespace = randomUUID()) {
  const store = new Keyv(new KeyvRedis(serverUrl('redis')), { namespace })
  onTestFinished(() => store.disconnect())
  return store
}

async function cached(kind, options, entityOptions = {}) {
  const Note = noteSchema({ fields: ['text'], filterable: ['stars'], ...entityOptions })
  const context = await setup(kind, [Note], { ...QUIET, ...options })
  await context.manager.insert(Note, [
    { id: 1, text: 'red fox', stars: 1 },
    { id: 2, text: 'red van', stars: 2 },
  ])
  const ask = async (builder) => {
    const { hits, cached = false } = await builder.raw()
    return [hits.map(({ key }) => Number(key)), cached]
  }
  const red = context.scout.search(Note, 'red').cache()
  // The first search after a write to a table learns the new version.
  await red.count()
  return { ...context, Note, ask, red }
}

const STORES = {
  'its own memory': () => undefined,
  Keyv: () => new Keyv(),
  ...(serverUrl('redis') && { Redis: onRedis }),
}

describe.each(Object.keys(STORES))('the cache in %s', (name) => {
  it.each(['index', 'collection', 'database'])(
    'answers on %s until a write, for the very same request',
    async (driver) => {
      const { ask, red, manager } = await cached('sqlite', { driver, cache: { store: STORES[name]() } })
      expect([await ask(red), await ask(red)]).toEqual([
        [[1, 2], false],
        [[1, 2], true],
      ])
      for (const other of [red.where('stars', 2), red.take(1), red.facets('stars'), red.matchAny(), red.cache(false)])
        expect((await ask(other))[1]).toBe(false)
      await manager.query("UPDATE notes SET text = 'blue van' WHERE id = 2")
      expect(await ask(red)).toEqual([[1], false])
    },
  )
})

describe.each(databaseKinds())('on %s', (kind) => {
  it.each(['index', 'database'])('%s keeps nothing of a transaction that rolls back', async (driver) => {
    const { ask, red, dataSource, Note } = await cached(kind, { driver })
    await ask(red)
    expect(await ask(red)).toEqual([[1, 2], true])
    const undone = dataSource.transaction(async (manager) => {
      await manager.delete(Note, 1)
      await ask(red)
      throw new Error('undo')
    })
    await expect(undone).rejects.toThrow('undo')
    expect((await ask(red))[0]).toEqual([1, 2])
    await dataSource.transaction(async (manager) => {
      await manager.delete(Note, 1)
      await ask(red)
    })
    expect((await ask(red))[0]).toEqual([2])
  })
})

it.runIf(serverUrl('redis')).each(['index', 'collection'])(
  'shares answers and writes between processes on %s',
  async (driver) => {
    const namespace = randomUUID()
    const { ask, red, start, connect, Note } = await cached('sqlite', { driver, cache: { store: onRedis(namespace) } })
    const dataSource = await connect()
    const other = await start({ ...QUIET, dataSource, driver, cache: { store: onRedis(namespace) } })
    await other.search(Note, 'warm').cache().count()
    await ask(red)
    expect(await ask(other.search(Note, 'red').cache())).toEqual([[1, 2], true])
    await dataSource.manager.delete(Note, 1)
    await other.sync()
    await vi.waitFor(async () => expect((await ask(red))[0]).toEqual([2]))
  },
)

it('keeps tenants apart, and forgets after its seconds', async () => {
  let tenant = 1
  const defaultScopes = { tenant: (builder) => builder.where('stars', tenant) }
  const { ask, red } = await cached('sqlite', { cache: { always: true } }, { defaultScopes })
  await ask(red)
  tenant = 2
  expect(await ask(red.cache(0.05))).toEqual([[2], false])
  await new Promise((resolve) => setTimeout(resolve, 80))
  expect(await ask(red)).toEqual([[2], false])
})

it('searches on when the store fails, and reports it', async () => {
  const store = new Keyv()
  const { ask, red, expectErrors } = await cached('sqlite', { cache: { store } })
  const errors = expectErrors()
  vi.spyOn(store, 'get').mockRejectedValue(new Error('connection lost'))
  expect([await ask(red), await ask(red)]).toEqual([
    [[1, 2], false],
    [[1, 2], false],
  ])
  expect(errors.map(({ message }) => message)).toEqual([expect.stringContaining('connection lost')])
})
