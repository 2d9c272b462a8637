import { randomBytes } from 'node:crypto'
import { inspect } from 'node:util'
import { EntitySchema } from 'typeorm'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { deleteIndex, Registry } from '../../src/index.js'
import { noteSchema } from './notes.js'
import { ownerScenarios } from './owner-scenarios.js'
import { proxyTo } from './proxy.js'
import { insertMany, openDatabase, QUIET, range } from './setup.js'

export const CLEAN = { missing: [], stale: [], orphaned: [] }
export const DEFINITION = { fields: ['text'], filterable: ['stars', 'text'], sortable: ['stars'] }

export const rows = (count, text = 'row') => range(1, count).map((id) => ({ id, text, stars: id % 3 }))

/** A search server, as the scenarios need it. All but `driver` go past Scout. */
export interface TestedServer {
  url: string
  key: string
  driver(url: string, options: object)
  /** The names of all that it stores under a prefix. */
  indexes(prefix: string): Promise<string[]>
  drop(name: string): Promise<unknown>
  /** Makes another application's index, with a document in it. */
  addForeign(name: string): Promise<unknown>
  /** More matches than one request gives by default. */
  many: number
  /** False if its client cannot cancel a request. */
  cancels?: boolean
}

/** Opens a table of notes with a Scout on the server. */
export function notesOn(server: TestedServer) {
  return async (
    all,
    { engine = {}, definition = DEFINITION, columns = {}, url = server.url, others = [], ...options } = {},
  ) => {
    const Note = noteSchema(definition, columns)
    const context = await openDatabase('sqlite', [Note, ...others])
    await insertMany(context.manager, Note, all)
    const prefix = `t${randomBytes(4).toString('hex')}_`
    const settings = { ...QUIET, prefix, driver: 'tested', drivers: { tested: server.driver(url, engine) }, ...options }
    const indexes = () => server.indexes(prefix)
    const scout = await context.start(settings)
    onTestFinished(async () => {
      await scout.close()
      for (const name of await indexes()) await server.drop(name)
    })
    /** The same table under a new definition or engine, as after a deployment. */
    const redeploy = async (next, nextEngine = engine) => {
      await scout.close()
      const Next = noteSchema(next, columns)
      const drivers = { tested: server.driver(url, nextEngine) }
      return {
        Note: Next,
        scout: await context.start({ ...settings, drivers, dataSource: await context.connect([Next]) }),
      }
    }
    return { ...context, Note, scout, settings, indexes, redeploy, name: `${prefix}notes` }
  }
}

/** What users of similar tools have been bitten by, on a server that keeps its own indexes. */
export function serverScenarios(server: TestedServer) {
  const notes = notesOn(server)
  ownerScenarios(notes)

  it('asks for an import when a natural order is turned on', async () => {
    const definition = { ...DEFINITION, sortable: ['text'] }
    const old = await notes([...rows(2, 'row 10'), { id: 3, text: 'Row 9', stars: 0 }], { definition })
    await old.scout.import(old.Note)
    const { scout, Note } = await old.redeploy({ ...definition, textOrder: 'natural' })
    const sorted = scout.search(Note).orderByDesc('text')
    await expect(sorted.keys()).rejects.toThrow('without the natural order of "text". Run "scout import Note"')
    expect(await scout.search(Note).where('text', 'Row 9').keys()).toEqual([3])
    await scout.import(Note)
    expect(await sorted.keys()).toEqual([1, 2, 3])
  })

  it('gives a second page, its total and its facets with one request', async () => {
    const proxy = await proxyTo(server.url)
    const { scout, Note } = await notes(rows(30), { url: proxy.url })
    await scout.import(Note)
    await scout.search(Note).count()
    proxy.requests.length = 0
    const page = await scout.search(Note, 'row').where('id', '>', 1).facets('stars').paginate({ page: 2, perPage: 2 })
    expect(page).toMatchObject({ items: [{ id: 4 }, { id: 5 }], total: 29 })
    expect(page.facets.stars).toEqual([0, 2, 1].map((value) => ({ value, count: value === 1 ? 9 : 10 })))
    expect(proxy.requests).toHaveLength(1)
  })

  it(`reads all of ${server.many} matches, in any order`, async () => {
    const all = rows(server.many).map((row) => ({ ...row, stars: row.id % 5 === 0 ? null : row.stars }))
    const { scout, Note } = await notes(all, { columns: { stars: { type: Number, nullable: true } } })
    await scout.import(Note, { chunkSize: 5000 })
    const byStars = [2, 1, 0, null].flatMap((stars) => all.filter((row) => row.stars === stars).map(({ id }) => id))
    for (const search of [scout.search(Note, 'row'), scout.search(Note)]) {
      expect(await search.take(50_000).keys()).toEqual(range(1, server.many))
      expect(await search.orderByDesc('stars').take(50_000).keys()).toEqual(byStars)
      const { hits, total } = await search.orderByDesc('stars').paginate({ page: server.many / 2 - 1, perPage: 2 })
      expect([hits.map(({ key }) => key), total]).toEqual([byStars.slice(-4, -2), server.many])
    }
    const { facets } = await scout.search(Note).facets('id', { limit: 3 }).where('id', '<', 900).paginate()
    expect(facets.id.map(({ value }) => value)).toEqual([1, 2, 3])
    expect(await scout.verify(Note)).toEqual({ rows: server.many, ...CLEAN })
  })

  it('keeps numbers and bigints of any size in order, and long or empty keys apart', async () => {
    const sizes = [-(10n ** 30n), -10n, -9n, 0n, 2n ** 53n + 1n, 2n ** 53n + 2n, 2n ** 64n]
    const reals = [-1e300, -0.30000000000000004, -0.3, 5e-324, 0.3, 0.30000000000000004, 1e30]
    const keys = ['', '#', 'é'.repeat(400), `${'é'.repeat(400)}x`, 'a', 'A', '_a']
    const definition = {
      fields: [],
      filterable: ['size', 'real'],
      sortable: ['size', 'real'],
      toSearchableArray: ({ stars }) => ({ size: sizes[stars], real: reals[stars] }),
    }
    const all = keys.map((id, stars) => ({ id, stars, text: '' }))
    const { scout, Note, manager } = await notes(all, { definition, columns: { id: { type: String, primary: true } } })
    await scout.import(Note)
    const search = scout.search(Note)
    for (const [field, values] of Object.entries({ size: sizes, real: reals })) {
      expect(await search.orderBy(field).keys()).toEqual(keys)
      for (const [place, value] of values.entries()) {
        expect(await search.where(field, value).keys()).toEqual([keys[place]])
        expect(await search.where(field, '>', value).orderBy(field).keys()).toEqual(keys.slice(place + 1))
      }
      const { facets } = await search.whereBetween(field, [values[1], values[4]]).facets(field).paginate()
      expect(facets[field].map(({ value }) => value)).toEqual(values.slice(1, 5))
    }
    await manager.delete(Note, { id: 'A' })
    expect(await scout.verify(Note)).toEqual({ rows: 6, ...CLEAN })
  })

  it('searches and filters nested objects, and fields whose names the server has taken', async () => {
    const definition = {
      fields: ['shop', 'shop.city', '_geo', 'año nuevo'],
      filterable: ['shop.city', 'objectID', 'scout_key', 'año nuevo'],
      toSearchableArray: ({ id, text }) => ({
        shop: { city: text },
        _geo: `g${id}x`,
        objectID: -id,
        scout_key: 'k',
        'año nuevo': text,
      }),
    }
    const { scout, Note } = await notes([...rows(1, 'Oslo'), { id: 2, text: 'Rome', stars: 0 }], { definition })
    await scout.import(Note)
    expect(await scout.search(Note, 'rome g2x').searchIn(['shop.city', '_geo']).keys()).toEqual([2])
    const filtered = scout.search(Note).where('shop.city', 'Oslo').where('objectID', -1).where('scout_key', 'k')
    expect(await filtered.where('año nuevo', 'Oslo').keys()).toEqual([1])
  })

  it('takes a relation condition as a list of keys, and refuses one past its limit', async () => {
    const Like = new EntitySchema({
      name: 'Like',
      columns: { id: { type: Number, primary: true }, noteId: { type: Number } },
    })
    const { scout, Note, manager, dataSource } = await notes(rows(5), { others: [Like] })
    await scout.import(Note)
    await manager.insert(
      Like,
      [2, 4, 4].map((noteId, id) => ({ id, noteId })),
    )
    const liked = scout.search(Note, 'row').whereSearchable((qb) => qb.innerJoin(Like, 'l', 'l.noteId = note.id'))
    expect(await liked.paginate()).toMatchObject({ items: [{ id: 2 }, { id: 4 }], total: 2 })
    await scout.withoutSyncing(async () => {
      await dataSource.query(
        "INSERT INTO notes WITH RECURSIVE n(id) AS (SELECT 6 UNION ALL SELECT id + 1 FROM n WHERE id < 100001) SELECT id, '', 0 FROM n",
      )
      await expect(
        scout
          .search(Note)
          .whereSearchable((qb) => qb.where('1 = 1'))
          .keys(),
      ).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
      await dataSource.query('DELETE FROM scout_outbox')
    })
  })

  it('finishes a condition that the server lacks here, and refuses to read past scanLimit', async () => {
    const { scout, Note } = await notes([...rows(9, 'red apple'), { id: 10, text: 'red grape', stars: 1 }], {
      engine: { scanLimit: 5 },
    })
    await scout.import(Note)
    const search = scout.search(Note, 'red').where('text', '!', 'PPL')
    expect(await search.where('stars', 1).facets('stars').paginate()).toMatchObject({
      items: [{ id: 10 }],
      total: 1,
      facets: { stars: [{ value: 1, count: 1 }] },
    })
    await expect(search.keys()).rejects.toMatchObject({
      code: 'LIMIT_EXCEEDED',
      message: expect.stringMatching(/cannot apply the condition on "text".*more than 5.*"scanLimit"/),
    })
  })

  it('answers a pasted page', async () => {
    const page = range(1, 20_000)
      .map((n) => `x${n}`)
      .join(' ')
    const { scout, Note } = await notes(rows(2, page.slice(0, 400)))
    await scout.import(Note)
    expect(await scout.search(Note, page).count()).toBe(0)
    await expect(scout.search(Note, page).matchAny().count()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
  })

  it('makes an index again that another process dropped, whether an update or a delete comes first', async () => {
    const { scout, Note, manager, warnings, indexes } = await notes(rows(3), { queue: true })
    for (const write of [() => manager.update(Note, 1, { text: 'new' }), () => manager.delete(Note, 2)]) {
      await scout.import(Note)
      await scout.search(Note, 'row').keys()
      await server.drop((await indexes())[0])
      await expect(scout.search(Note, 'row new').matchAny().keys()).rejects.toMatchObject({ code: 'INDEX_MISSING' })
      await write()
      await scout.sync()
      expect([(await indexes()).length, (await scout.status())[0].state]).toEqual([1, 'import needed'])
    }
    expect(warnings.map(({ code }) => code)).toEqual(['IMPORT_NEEDED', 'IMPORT_NEEDED'])
    await scout.import(Note)
    expect(await scout.search(Note).where('stars', '<', 2).keys()).toEqual([1, 3])
  })

  it('answers throughout rebuilds, and leaves one index', async () => {
    const { scout, Note, indexes } = await notes(rows(50))
    await scout.import(Note)
    let rebuilding = true
    const rebuilds = (async () => {
      for (const _ of range(1, 4)) await scout.import(Note, { fresh: true, chunkSize: 20 })
    })().finally(() => {
      rebuilding = false
    })
    const totals = new Set()
    while (rebuilding) totals.add(await scout.search(Note, 'row').count())
    await rebuilds
    expect([[...totals], (await indexes()).length]).toEqual([[50], 1])
  })

  it("deletes its own indexes and no other application's, even without a prefix", async () => {
    const other = await notes(rows(2))
    await other.scout.import(other.Note)
    const searchableAs = other.name.slice(0, 9)
    const { scout, Note, dataSource, settings } = await notes(rows(3), {
      prefix: '',
      definition: { ...DEFINITION, searchableAs },
    })
    await scout.import(Note)
    const registry = await (
      await Registry.load({ ...settings, dataSource }, { drivers: {}, default: 'tested' })
    ).start()
    for (const index of registry.indexes) await deleteIndex(index)
    await registry.close(false)
    expect(await server.indexes(searchableAs)).toEqual(await other.indexes())
    expect(await other.scout.search(other.Note).count()).toBe(2)
  })

  it('leaves alone an index of the same name that it did not make', async () => {
    const searchableAs = `f${randomBytes(4).toString('hex')}`
    await server.addForeign(searchableAs)
    onTestFinished(() => server.drop(searchableAs))
    await expect(notes(rows(1), { prefix: '', definition: { ...DEFINITION, searchableAs } })).rejects.toThrow(
      `has an index "${searchableAs}" that Scout did not make`,
    )
    await (await server.driver(server.url, {})({ env: {} })).deleteIndex({ name: searchableAs, liveName: searchableAs })
    expect(await server.indexes(searchableAs)).toEqual([searchableAs])
  })

  it('refuses a field that the index was built without, or with another type, until an import', async () => {
    const first = await notes(rows(3), { definition: { fields: ['text'], filterable: ['id'], sortable: ['stars'] } })
    await first.scout.import(first.Note)
    const toSearchableArray = ({ text, stars }) => ({ text, stars: `${stars} stars` })
    const { scout, Note } = await first.redeploy({ ...DEFINITION, toSearchableArray, types: { stars: 'text' } })
    await first.manager.update(first.Note, 1, { text: 'new' })
    expect(await scout.search(Note, 'new').keys()).toEqual([1])
    const searches = [scout.search(Note).where('stars', '!=', '1 stars'), scout.search(Note).where('text', '!=', 'new')]
    for (const search of searches) await expect(search.keys()).rejects.toMatchObject({ code: 'INDEX_OUTDATED' })
    await scout.import(Note)
    for (const search of searches) expect(await search.keys()).toEqual([2, 3])
  })

  it('takes changed synonyms with an import that is not fresh', async () => {
    const first = await notes(rows(1, 'sofa'), { definition: { ...DEFINITION, synonyms: [['couch', 'sofa']] } })
    await first.scout.import(first.Note)
    const { scout, Note } = await first.redeploy({ ...DEFINITION, synonyms: [['divan', 'sofa']] })
    await scout.import(Note)
    expect([await scout.search(Note, 'couch').keys(), await scout.search(Note, 'divan').keys()]).toEqual([[], [1]])
  })

  describe('behind a proxy that fails', () => {
    async function troubled(engine = {}) {
      const proxy = await proxyTo(server.url)
      const opened = await notes(rows(3), { url: proxy.url, engine, queue: true })
      await opened.scout.import(opened.Note)
      await opened.scout.search(opened.Note).count()
      proxy.requests.length = 0
      return { ...opened, proxy }
    }
    const isWrite = ({ method, url }) => method === 'POST' && /documents|batch/.test(url)

    it('retries a 429, a 503 and a lost reply, and loses nothing', async () => {
      const { scout, Note, manager, proxy } = await troubled()
      const faults = [[429, { message: 'slow down' }], [503, { message: 'busy' }], 'lose']
      proxy.fault = (request) => (isWrite(request) ? faults.shift() : undefined)
      await manager.update(Note, 2, { text: 'new' })
      await scout.sync()
      expect([proxy.requests.filter(isWrite).length, await scout.search(Note, 'new').keys()]).toEqual([4, [2]])
    })

    it('gives up on a server that never answers', async () => {
      const { scout, Note, proxy } = await troubled({ timeout: 2000, retries: 1 })
      proxy.fault = () => 'hang'
      await expect(scout.search(Note).keys()).rejects.toMatchObject({
        code: 'ENGINE_FAILED',
        message: expect.stringMatching(/time/i),
      })
      expect(proxy.requests).toHaveLength(2)
    })

    it('stops a search that is aborted, and does not try it again', async () => {
      const { scout, Note, proxy } = await troubled()
      const controller = new AbortController()
      proxy.fault = () => {
        controller.abort()
        return 'hang'
      }
      await expect(scout.search(Note).signal(controller.signal).keys()).rejects.toMatchObject({ name: 'AbortError' })
      if (server.cancels !== false) await vi.waitFor(() => expect(proxy.abandoned).toBe(1), 30_000)
      expect(proxy.requests).toHaveLength(1)
    })

    it('does not retry a refused key, and keeps it out of the error even if the server repeats it', async () => {
      const { scout, Note, proxy } = await troubled()
      proxy.fault = () => [401, { message: `bad key ${server.key}` }]
      const error = await scout
        .search(Note)
        .keys()
        .catch((thrown) => thrown)
      expect([error.message, proxy.requests.length]).toEqual([
        expect.stringMatching(/answered 401: bad key \[hidden]\. Check \w+/),
        1,
      ])
      expect(inspect(error, { depth: null, showHidden: true })).not.toContain(server.key)
    })

    it('bounds a batch in bytes', async () => {
      const proxy = await proxyTo(server.url)
      const { scout, Note } = await notes(rows(1400, `row${' '.repeat(8000)}.`), {
        url: proxy.url,
        definition: { fields: ['text'] },
      })
      await scout.import(Note, { chunkSize: 2000 })
      const sizes = proxy.requests.filter(isWrite).map(({ body }) => body.length)
      expect([sizes.length > 1, Math.max(...sizes) < 11e6, await scout.search(Note, 'row').count()]).toEqual([
        true,
        true,
        1400,
      ])
    })
  })
}

/** A table with two tenants' notes, one of them soft-deleted, and a default scope for the tenant in `stars`. */
export async function tenantNotes(server: TestedServer, engine) {
  const opened = await notesOn(server)(rows(7), {
    engine,
    definition: { ...DEFINITION, defaultScopes: { tenant: (notes) => notes.where('stars', 1) } },
    columns: { deletedAt: { type: Date, nullable: true, deleteDate: true } },
  })
  await opened.manager.softDelete(opened.Note, 7)
  await opened.scout.import(opened.Note)
  return opened
}
