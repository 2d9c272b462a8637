import { databaseKinds, speaksMysql } from '@typeorm-scout/test-servers'
import { EntitySchema } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable } from '../../core/src/index.js'
import { external, insertMany, openDatabase, QUIET, range } from '../../core/test/support/setup.js'

const ROWS = 24
const MEGABYTE = 'x'.repeat(2 ** 20)
/** Of rows with a megabyte each. */
const MOST_IN_A_BATCH = 8
const id = { type: 'int', primary: true } as const

/** Reports with small rows first. The rest have a megabyte in the named place. */
async function reports(kind, place, options = external().options) {
  const long = { type: speaksMysql(kind) ? 'longtext' : 'text', nullable: true } as const
  const Page = new EntitySchema({
    name: 'Page',
    columns: { id, body: long },
    relations: { report: { type: 'many-to-one', target: 'Report', inverseSide: 'pages' } },
  })
  const Report = new EntitySchema({
    name: 'Report',
    orderBy: { title: 'ASC' },
    columns: {
      id,
      title: { type: 'varchar' },
      body: long,
      data: { type: { sqlite: 'simple-json', postgres: 'jsonb' }[kind] ?? 'json', nullable: true },
      scan: { type: { sqlite: 'blob', postgres: 'bytea' }[kind] ?? 'longblob', nullable: true },
    },
    relations: { pages: { type: 'one-to-many', target: 'Page', inverseSide: 'report' } },
  })
  const hook = { toSearchableArray: ({ id, title }) => ({ title, extra: id > 3 ? MEGABYTE : '' }) }
  registerSearchable(Report, {
    fields: ['title'],
    relations: ['pages'],
    ...(place === 'hook' && hook),
    ...(place === 'hook' && { fields: ['title', 'extra'] }),
  })
  const context = await openDatabase(kind, [Report, Page])
  const scout = await context.start({ ...QUIET, queue: true, ...options })
  const large = { body: MEGABYTE, data: { text: MEGABYTE }, scan: Buffer.from(MEGABYTE) }
  for (const n of range(1, ROWS)) {
    await context.manager.insert(Report, {
      id: n,
      title: 'report',
      ...(n > 3 && place in large && { [place]: large[place] }),
    })
    if (n > 3 && place === 'pages') await context.manager.insert(Page, { id: n, body: MEGABYTE, report: { id: n } })
  }
  // The most large rows that one statement gave, and that one write had.
  const most = { read: 0, written: 0 }
  context.dataSource.subscribers.push({
    afterQuery({ rawResults }) {
      const rows = kind === 'postgres' ? rawResults?.rows : rawResults
      const isLarge = (row) => Object.values(row).some((value) => (value?.text ?? value)?.length >= 2 ** 20)
      if (Array.isArray(rows)) most.read = Math.max(most.read, rows.filter(isLarge).length)
    },
  })
  scout.on('indexed', ({ keys }) => {
    most.written = Math.max(most.written, keys.filter((key) => key > 3).length)
  })
  return { ...context, Report, Page, scout, most }
}

describe.each(databaseKinds())('large rows on %s', (kind) => {
  it.each(['body', 'data', 'scan', 'pages', 'hook'])(
    'are drained, imported and verified a few at a time: %s',
    async (place) => {
      const { scout, Report, most } = await reports(kind, place)
      await scout.sync()
      expect(await scout.search(Report).count()).toBe(ROWS)
      expect(await scout.import(Report, { fresh: true })).toEqual({ rows: ROWS, resumed: false })
      expect(await scout.verify(Report)).toEqual({ rows: ROWS, missing: [], stale: [], orphaned: [] })
      await scout.flush(Report)
      expect((await scout.verify(Report)).missing).toEqual(range(1, ROWS))
      expect(Math.max(most.read, most.written)).toBeLessThanOrEqual(MOST_IN_A_BATCH)
      expect(most.written).toBeGreaterThan(1)
    },
  )

  it('are imported by workers a few at a time', async () => {
    const { scout, Report, most } = await reports(kind, 'body')
    await scout.flush(Report)
    await scout.queueImport(Report, { chunkSize: 20 })
    const stop = new AbortController()
    const working = scout.work({ signal: stop.signal })
    await expect
      .poll(async () => (await scout.status())[0], { timeout: 60_000 })
      .toMatchObject({ state: 'ready', documents: ROWS })
    stop.abort()
    await working
    expect(Math.max(most.read, most.written)).toBeLessThanOrEqual(MOST_IN_A_BATCH)
  })

  it('are read a few at a time by an engine that reads every row', async () => {
    const { scout, Report, most } = await reports(kind, 'body', { driver: 'collection' })
    expect(await scout.search(Report, 'report').count()).toBe(ROWS)
    expect(most.read).toBeLessThanOrEqual(MOST_IN_A_BATCH)
  })

  it('are not repeated for each of their related rows', async () => {
    const { scout, manager, Report, Page, most } = await reports(kind, 'body')
    await insertMany(
      manager,
      Page,
      range(1, 50).map((n) => ({ id: n, report: { id: 5 } })),
    )
    await scout.import(Report)
    expect(most.read).toBeLessThanOrEqual(MOST_IN_A_BATCH)
  })
})
