// What tells one database from another. The engine plays no part, so the quickest server is used.
import { copyFileSync, renameSync, rmSync } from 'node:fs'
import { databaseKinds, TestDatabase } from '@typeorm-scout/test-servers'
import { algoliasearch } from 'algoliasearch'
import { DataSource } from 'typeorm'
import { afterAll, describe, expect, it, onTestFinished } from 'vitest'
import { Registry, unusedIndexes } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { FOREIGN, SYNC_REFUSED } from '../../core/test/support/owner-scenarios.js'
import { createScout, insertMany, QUIET, range } from '../../core/test/support/setup.js'
import { isOriginal } from '../../sync/src/ownership/claim.js'
import { algoliaEngine } from '../src/index.js'
import { startStandIn } from './stand-in.js'

const standIn = await startStandIn('key')
afterAll(() => standIn.stop())
const client = algoliasearch('STANDIN', 'key', {
  hosts: [{ url: new URL(standIn.url).host, accept: 'readWrite', protocol: 'http' }],
  timeouts: { connect: 60_000, read: 60_000, write: 60_000 },
})
const Note = noteSchema()
const rows = (first, last) => range(first, last).map((id) => ({ id, text: 'walnut', stars: 0 }))
const CLAIM = "name LIKE 'owner:%'"
let indexes = 0

async function emptyDatabase(kind) {
  const database = await TestDatabase.create(kind)
  onTestFinished(() => database.drop())
  return database.options
}

/** An application with five notes in its index. */
async function application(options) {
  const prefix = `p${indexes++}_`
  const start = async (where, all = []) => {
    const dataSource = await new DataSource({ ...where, entities: [Note], synchronize: true }).initialize()
    await insertMany(dataSource.manager, Note, all)
    const drivers = { algolia: algoliaEngine({ client }) }
    const scout = await createScout({ ...QUIET, dataSource, env: {}, prefix, driver: 'algolia', drivers })
    for (const event of ['error', 'warning']) scout.on(event, () => undefined)
    const stop = async () => {
      await scout.close()
      if (dataSource.isInitialized) await dataSource.destroy()
    }
    onTestFinished(stop)
    const write = (id) => dataSource.manager.insert(Note, { id, text: 'new' }).then(() => scout.sync())
    return { scout, dataSource, stop, write }
  }
  const first = await start(options, rows(1, 5))
  await first.scout.import(Note)
  const stored = () => standIn.indexes.get(`${prefix}notes`)
  return { ...first, start, prefix, userData: () => stored().settings.userData, size: () => stored().records.size }
}

async function editClaim(dataSource, edit) {
  const [{ value }] = await dataSource.query(`SELECT value FROM scout_meta WHERE ${CLAIM}`)
  const claim = JSON.parse(value)
  await dataSource.query(
    `UPDATE scout_meta SET value = '${JSON.stringify({ ...claim, ...edit(claim) })}' WHERE ${CLAIM}`,
  )
}

/** Leaves the mark and the claim as a restart or a failover would: made on a server that no longer runs. */
async function restart({ dataSource, userData }) {
  const seat = '0'.repeat(16)
  await editClaim(dataSource, () => ({ seat }))
  userData().scoutOwner = seat + userData().scoutOwner.slice(16)
}

async function unmark({ dataSource, userData }) {
  await dataSource.query(`DELETE FROM scout_meta WHERE ${CLAIM}`)
  delete userData().scoutOwner
}

/** Another database with every row of the first, Scout's too, as a restored dump has. */
async function copyOf(kind, { dataSource }) {
  const options = await emptyDatabase(kind)
  if (kind === 'sqlite') {
    await dataSource.query('PRAGMA wal_checkpoint(TRUNCATE)')
    copyFileSync(dataSource.options.database, options.database)
    return options
  }
  const copy = await new DataSource({ ...options, entities: [Note], synchronize: true }).initialize()
  const drivers = { algolia: algoliaEngine({ client }) }
  await (await createScout({ dataSource: copy, env: {}, prefix: `p${indexes++}_`, driver: 'algolia', drivers })).close()
  for (const table of ['notes', 'scout_meta', 'scout_indexes']) {
    await copy.query(`DELETE FROM ${table}`)
    for (const row of await dataSource.query(`SELECT * FROM ${table}`)) {
      const values = Object.values(row).map((value) => (value === null ? 'NULL' : `'${value}'`))
      await copy.query(`INSERT INTO ${table} VALUES (${values})`)
    }
  }
  await copy.destroy()
  return options
}

describe.each(databaseKinds())('the owner of an index on %s', (kind) => {
  it('is not a restored copy, even once an earlier release has lost the mark', async () => {
    const live = await application(await emptyDatabase(kind))
    const options = await copyOf(kind, live)
    for (const id of [6, 7]) {
      const copy = await live.start(options)
      await expect(copy.write(id)).rejects.toMatchObject(SYNC_REFUSED)
      await expect(copy.scout.search(Note).count()).rejects.toMatchObject(FOREIGN)
      await copy.stop()
      delete live.userData().scoutOwner
    }
    await live.write(8)
    expect([live.size(), live.userData().scoutOwner]).toEqual([6, expect.any(String)])
  })

  it('is the same database in other processes, under another address, and after a restart', async () => {
    const options = await emptyDatabase(kind)
    const live = await application(options)
    await restart(live)
    const elsewhere = options.url
      ? { url: options.url.replace('127.0.0.1', 'localhost') }
      : { database: options.database.replace(/test\.db$/, './test.db') }
    const others = [await live.start({ ...options, ...elsewhere }), await live.start(options)]
    await Promise.all([live, ...others].map(({ write }, place) => write(6 + place)))
    expect(await others[0].scout.search(Note).count()).toBe(8)
  })

  it('is the same database when its tables are dropped and made again, under an application or before one', async () => {
    const options = await emptyDatabase(kind)
    const live = await application(options)
    await live.dataSource.synchronize(true)
    await live.write(1)
    expect(live.size()).toBe(1)
    await live.scout.close()
    await live.dataSource.synchronize(true)
    expect(await (await live.start(options)).scout.search(Note).count()).toBe(0)
  })

  it('is not a snapshot from before the tokens that it has drawn since', async () => {
    const options = await emptyDatabase(kind)
    const live = await application(options)
    const [{ value }] = await live.dataSource.query(`SELECT value FROM scout_meta WHERE ${CLAIM}`)
    const writeLater = async (id) => {
      await editClaim(live.dataSource, ({ at }) => ({ at: at - 61_000 }))
      await (await live.start(options)).write(id)
    }
    const rewound = async () => {
      await editClaim(live.dataSource, () => JSON.parse(value))
      await restart(live)
      return (await live.start(options)).scout.search(Note).count()
    }
    // A failover may lose the newest token.
    await writeLater(6)
    expect(await rewound()).toBe(6)
    for (const id of [7, 8]) await writeLater(id)
    await expect(rewound()).rejects.toMatchObject(FOREIGN)
  })

  it("is, for an earlier release's index, the database that followed it and has its rows", async () => {
    const options = await emptyDatabase(kind)
    const live = await application(options)
    await live.scout.close()
    await unmark(live)
    const strangers = await emptyDatabase(kind)
    for (const all of [rows(1, 5), []]) {
      const stranger = await live.start(strangers, all)
      await expect(stranger.scout.flush(Note)).rejects.toMatchObject(FOREIGN)
      await stranger.stop()
    }
    // This one has shared the index under the earlier release.
    const sharer = await live.start(strangers)
    await unmark({ ...live, dataSource: sharer.dataSource })
    await sharer.dataSource.query('UPDATE notes SET id = id + 100')
    await sharer.dataSource.query('DELETE FROM scout_outbox')
    await sharer.stop()
    await expect((await live.start(strangers)).scout.flush(Note)).rejects.toMatchObject(FOREIGN)

    await live.dataSource.query('DELETE FROM notes WHERE id > 1')
    const upgraded = await live.start(options)
    await upgraded.write(6)
    expect([live.size(), live.userData().scoutOwner]).toEqual([2, expect.any(String)])
  })
})

it('follows a SQLite file that is moved, or deleted and made again', async () => {
  const options = await emptyDatabase('sqlite')
  const live = await application(options)
  await live.stop()
  const moved = { ...options, database: `${options.database}.moved` }
  renameSync(options.database, moved.database)
  const next = await live.start(moved)
  await next.write(6)
  await next.stop()
  rmSync(moved.database)
  expect(await (await live.start(moved)).scout.search(Note).count()).toBe(0)
})

it('tells databases in memory apart, and lets a test take the index with one call', async () => {
  const memory = { type: 'better-sqlite3', database: ':memory:' }
  const live = await application(memory)
  const { scout } = await live.start(memory, rows(1, 2))
  await expect(scout.import(Note)).rejects.toMatchObject(FOREIGN)
  await scout.takeOver()
  expect(await scout.search(Note).keys()).toEqual([1, 2])
})

it('deletes an unused index only for its owner, though a copy lists it too', async () => {
  const options = await emptyDatabase('sqlite')
  const live = await application(options)
  const left = []
  for (const where of [await copyOf('sqlite', live), options]) {
    const dataSource = await new DataSource({ ...where, entities: [Note] }).initialize()
    const drivers = { algolia: algoliaEngine({ client }) }
    const settings = { dataSource, env: {}, prefix: 'renamed_', driver: 'algolia', drivers }
    const registry = await Registry.load(settings, { drivers: {}, default: 'algolia' })
    for (const index of await unusedIndexes(registry)) await index.remove()
    left.push(standIn.indexes.has(`${live.prefix}notes`))
    await registry.close(false)
    await dataSource.destroy()
  }
  expect(left).toEqual([true, false])
})

it('tells a MySQL replica from a dump under the same name, by whether it got tokens after its tables', () => {
  const claim = { seat: 'primary', origin: 'shop', machine: 'a', tokens: ['t'], at: 5000 }
  const on = (machine, madeAt) =>
    isOriginal({ claim, place: { seat: 'new', origin: 'shop', arrival: { machine, madeAt } } })
  expect([on('b', 4000), on('b', 6000), on('a', 6000)]).toEqual([true, false, true])
})
