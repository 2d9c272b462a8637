import { databaseKinds } from '@typeorm-scout/test-servers'
import { HASH_SEED, hashText } from '@typeorm-scout/text'
import { describe, expect, it, vi } from 'vitest'
import { noteSchema } from '../../core/test/support/notes.js'
import { insertMany, QUIET, range, scoutObjects, setup } from '../../core/test/support/setup.js'
import { databaseOf } from '../../sql/src/index.js'
import { indexEngine } from '../src/index.js'
import { Cache } from '../src/storage/cache.js'

const manifestOf = async (manager) =>
  JSON.parse((await manager.query("SELECT body FROM scout_index_manifests WHERE name = 'notes'"))[0].body)
const rowsIn = async (manager, table) => Number((await manager.query(`SELECT COUNT(*) AS n FROM ${table}`))[0].n)

/** A word of letters for each number. */
const word = (n) => `w${n.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}w`

async function filled(kind, count, options = {}) {
  const Note = noteSchema({ fields: ['text'], filterable: ['stars'], sortable: ['stars'] })
  const context = await setup(kind, [Note], { ...QUIET, ...options })
  await insertMany(
    context.manager,
    Note,
    range(1, count).map((id) => ({ id, text: `common ${word(id)} ${word(id % 50)}`, stars: id % 5 })),
  )
  await context.scout.sync()
  return { ...context, Note }
}

describe.each(databaseKinds())('the index on %s', (kind) => {
  it('packs postings into pages, and searches with three statements cold and one warm', async () => {
    const { scout, Note, manager, start, connect } = await filled(kind, 12_000)
    await scout.import(Note, { fresh: true })
    const [{ bytes }] = (await manifestOf(manager)).segments
    expect(await rowsIn(manager, 'scout_index_pages')).toBe(Math.ceil(bytes / 16_384))
    expect(bytes).toBeLessThan(12_000 * 100)
    await manager.update(Note, 7, { stars: 4 })
    await scout.sync()

    const dataSource = await connect()
    const fresh = await start({ dataSource, queue: true })
    const query = vi.spyOn(databaseOf(dataSource), 'query')
    const statements = async (text) => {
      query.mockClear()
      expect(
        (await fresh.search(Note, text).where('stars', '>', 1).orderBy('stars').facets('stars').raw()).total,
      ).toBeGreaterThan(0)
      return query.mock.calls.filter(([sql]) => !String(sql).includes('SELECT state')).length
    }
    expect([await statements('common w'), await statements('common w')]).toEqual([3, 1])
  })

  it('merges small writes into few segments, and leaves no page behind', async () => {
    const { scout, Note, manager } = await filled(kind, 300)
    for (const id of range(1, 120)) {
      await (id % 3 === 0 ? manager.delete(Note, id) : manager.update(Note, id, { text: `edited ${word(id)}` }))
      await scout.sync()
    }
    expect([await scout.search(Note, 'edited').count(), await scout.search(Note, 'common').count()]).toEqual([80, 180])
    await scout.close()
    const { segments } = await manifestOf(manager)
    const pages = segments
      .flatMap((segment) => [segment, segment.tombstones ?? []].flat())
      .map(({ bytes }) => Math.ceil(bytes / 16_384))
    expect(segments.length).toBeLessThanOrEqual(12)
    expect(segments.reduce((sum, { docs }) => sum + docs, 0)).toBeLessThan(260 / 0.75)
    expect(await rowsIn(manager, 'scout_index_pages')).toBe(pages.reduce((a, b) => a + b))
  })

  it('caches no more after many writes, in the writer or in another process', async () => {
    const { scout, Note, manager, start, connect } = await filled(kind, 2000)
    const reader = await start({ dataSource: await connect(), queue: true })
    const keep = vi.spyOn(Cache.prototype, 'keep')
    for (const id of range(1, 40)) {
      await manager.update(Note, id, { stars: 9 })
      await scout.sync()
      for (const each of [scout, reader]) expect(await each.search(Note, 'common').where('stars', 9).count()).toBe(id)
    }
    const held = keep.mock.calls.filter(([key], i) => keep.mock.contexts[i].get(key))
    const kept = keep.mock.calls.length
    keep.mockRestore()
    expect(held.length).toBeGreaterThan(0)
    expect(held.length).toBeLessThan(kept / 3)
  })

  it("answers whole while another process's writes and merges delete its pages", async () => {
    const { scout, Note, manager, start, connect } = await filled(kind, 2000)
    const reader = await start({
      dataSource: await connect(),
      queue: true,
      drivers: { index: indexEngine({ cacheMegabytes: 0.001 }) },
    })
    let writing = true
    const writes = (async () => {
      for (const round of range(1, 60)) {
        await manager.query(`UPDATE notes SET stars = ${round} WHERE id % 60 = ${round % 60}`)
        await scout.sync()
        await new Promise(setImmediate)
      }
    })().finally(() => {
      writing = false
    })
    const totals = new Set()
    while (writing) totals.add(await new Promise(setImmediate).then(() => reader.search(Note, 'common').count()))
    await writes
    expect([...totals]).toEqual([2000])
    expect(await scout.verify(Note)).toMatchObject({ missing: [], stale: [], orphaned: [] })
  })

  it('writes and deletes a large segment in slices, and sweeps up after a merge that died', async () => {
    const Note = noteSchema({
      fields: ['text'],
      filterable: ['padding'],
      types: { padding: 'text' },
      toSearchableArray: ({ id, text }) => ({ text, padding: String(id).padEnd(20_000, 'x') }),
    })
    const { scout, manager, dataSource } = await setup(kind, [Note], QUIET)
    await insertMany(
      manager,
      Note,
      range(1, 300).map((id) => ({ id, text: `common ${word(id)}` })),
    )
    await scout.sync()
    const stored = async () => {
      const { segments, loose = [] } = await manifestOf(manager)
      const pages = [...segments, ...loose].reduce((sum, { bytes }) => sum + Math.ceil(bytes / 16_384), 0)
      expect(await rowsIn(manager, 'scout_index_pages')).toBe(pages)
      return [segments.length, loose.length, await scout.search(Note, 'common').count()]
    }
    const db = databaseOf(dataSource)
    const write = db.write.bind(db)
    let slices = 0
    const dying = vi.spyOn(db, 'write').mockImplementation((statements) => {
      const isSlice = statements.length > 1 && String(statements[0].sql?.((value) => value)).includes('"loose"')
      return isSlice && ++slices === 2 ? Promise.reject(new Error('power cut')) : write(statements)
    })
    await manager.query('DELETE FROM scout_outbox')
    await expect(scout.import(Note)).rejects.toThrow('power cut')
    dying.mockRestore()
    expect((await stored()).slice(1)).toEqual([1, 300])

    const later = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 3_600_000)
    await scout.import(Note).finally(() => later.mockRestore())
    expect(await stored()).toEqual([1, 0, 300])
    await scout.import(Note, { fresh: true })
    expect(await stored()).toEqual([1, 0, 300])
  })

  it('stores a document of several megabytes, and sets aside one past the limit', async () => {
    const Note = noteSchema({
      fields: ['text'],
      toSearchableArray: ({ stars }) => ({ text: `${'lorem ipsum '.repeat(stars)}finis` }),
    })
    const { scout, manager } = await setup(kind, [Note], QUIET)
    await manager.insert(Note, [
      { id: 1, text: '', stars: 500_000 },
      { id: 2, text: '', stars: 700_000 },
    ])
    await expect(scout.sync()).rejects.toThrow('Note 2: it has 8400007 characters, and the most is 8000000')
    expect(await scout.search(Note, 'ipsum finis').matchPhrase().keys()).toEqual([1])
  })

  it('moves an entity to a table of its own at the next fresh import', async () => {
    const { scout, Note, manager, start, dataSource } = await filled(kind, 10)
    await scout.close()
    const separate = await start({ drivers: { index: indexEngine({ tables: 'separate' }) } })
    expect(await scoutObjects(dataSource)).toContain('scout_index_pages_notes')
    expect(await separate.search(Note, 'common').count()).toBe(10)
    await separate.import(Note, { fresh: true })
    expect([
      await rowsIn(manager, 'scout_index_pages'),
      await rowsIn(manager, 'scout_index_pages_notes'),
      await separate.search(Note, 'common').count(),
    ]).toEqual([0, 1, 10])
  })

  it('says when pages were deleted by hand, and a fresh import mends it', async () => {
    const { scout, Note, manager, start, expectErrors } = await filled(kind, 10)
    expectErrors()
    await scout.close()
    await manager.query('DELETE FROM scout_index_pages')
    const again = await start(QUIET)
    await manager.update(Note, 1, { text: 'common edited' })
    await expect(again.search(Note, 'common').keys()).rejects.toMatchObject({
      code: 'INDEX_DAMAGED',
      message: expect.stringContaining('--fresh'),
    })
    await again.import(Note, { fresh: true })
    await again.sync()
    expect([await again.search(Note, 'common').count(), await again.search(Note, 'edited').count()]).toEqual([10, 1])
  })
})

describe('ranking', () => {
  async function ranked(texts, search, options = {}) {
    const Note = noteSchema({ fields: ['text'], ...options })
    const { scout, manager } = await setup('sqlite', [Note])
    await manager.insert(
      Note,
      texts.map((text, place) => ({ id: place + 1, text })),
    )
    return search((text) => scout.search(Note, text))
  }

  it('scores a word by the BM25 formula', async () => {
    const hits = await ranked(['y y y x', 'z x x', 'z z'], (search) => search('x').hits())
    const bm25 = (count, length) => count / (count + 1.2 * (0.25 + (0.75 * length) / 3))
    expect(hits.map(({ key, score }) => [key, score])).toEqual([
      [2, expect.closeTo(4 + bm25(2, 3), 10)],
      [1, expect.closeTo(4 + bm25(1, 4), 10)],
    ])
  })

  it('counts a rare word for more than a common one', async () => {
    expect(await ranked(['ox a', 'ox b', 'ox c', 'yak d'], (search) => search('ox yak').matchAny().keys())).toEqual([
      4, 1, 2, 3,
    ])
  })

  it('puts the typed form before another of its stem, and a short completion before a long one', async () => {
    expect(await ranked(['we walked', 'we walking'], (search) => search('walking').keys(), { language: 'en' })).toEqual(
      [2, 1],
    )
    expect(await ranked(['interstellar', 'inter'], (search) => search('int').keys())).toEqual([2, 1])
  })

  it('tells keys with the same hash apart', async () => {
    const seen = new Map()
    let twins: string[] | false = false
    for (let n = 0; !twins; n++) {
      const key = word(Math.imul(n, 0x9e3779b1) >>> 0)
      twins = seen.has(hashText(HASH_SEED, key)) && [seen.get(hashText(HASH_SEED, key)), key]
      seen.set(hashText(HASH_SEED, key), key)
    }
    const Note = noteSchema(undefined, { id: { type: String, primary: true } })
    const { scout, manager } = await setup('sqlite', [Note])
    await manager.insert(
      Note,
      twins.map((id) => ({ id, text: 'twin' })),
    )
    await scout.sync()
    await manager.delete(Note, twins[0])
    expect(await scout.search(Note, 'twin').keys()).toEqual([twins[1]])
  })
})

it('refuses wrong options', () => {
  expect(() => indexEngine({ tables: 'each' })).toThrow('Give "shared" or "separate"')
  expect(() => indexEngine({ cacheMegabytes: 0 })).toThrow('Give a number above 0')
  expect(() => indexEngine({ table: 'x' })).toThrow('Did you mean "tables"?')
})
