import { databaseKinds } from '@typeorm-scout/test-servers'
import { AfterLoad, Column, Entity, EntitySchema, PrimaryColumn } from 'typeorm'
import { describe, expect, it } from 'vitest'
import { registerSearchable, Searchable } from '../../core/src/index.js'
import { noteSchema } from '../../core/test/support/notes.js'
import { openDatabase, QUIET, setup } from '../../core/test/support/setup.js'

/** Nothing is drained until a test asks, so the backlog counts what the triggers wrote. */
const QUEUED = { ...QUIET, queue: true }
const CLEAN = { missing: [], stale: [], orphaned: [] }
const backlog = async (scout) => (await scout.status())[0].backlog

function shop(options) {
  const id = { type: Number, primary: true } as const
  const Maker = new EntitySchema({
    name: 'Maker',
    tableName: 'makers',
    columns: {
      id,
      name: { type: String },
      logins: { type: Number, default: 0 },
      gone: { type: Date, deleteDate: true, nullable: true },
    },
  })
  const Item = new EntitySchema({
    name: 'Item',
    tableName: 'items',
    columns: { id, title: { type: String }, price: { type: 'float', default: 0 }, views: { type: Number, default: 0 } },
    relations: { maker: { type: 'many-to-one', target: 'Maker', joinColumn: { name: 'maker_id' } } },
  })
  registerSearchable(Item, { fields: ['title', 'maker.name'], filterable: ['price'], ...options })
  return { Item, entities: [Maker, Item] }
}

async function stocked(kind, options = {}, scoutOptions = {}) {
  const { Item, entities } = shop(options)
  const opened = await setup(kind, entities, { ...QUEUED, ...scoutOptions })
  await opened.manager.save('Maker', [
    { id: 1, name: 'acme' },
    { id: 2, name: 'globex' },
  ])
  await opened.manager.save(Item, { id: 1, title: 'lamp', price: 1, maker: { id: 1 } })
  await opened.scout.sync()
  const entriesOf = async (sql) => {
    await opened.manager.query(sql)
    const entries = await backlog(opened.scout)
    await opened.scout.sync()
    return entries
  }
  return { ...opened, Item, entriesOf }
}

describe.each(databaseKinds())('an update on %s', (kind) => {
  it('writes an outbox entry only if a document reads one of its columns', async () => {
    const { entriesOf, scout, Item } = await stocked(kind)
    const entries = {}
    for (const change of [
      'items SET views = 7',
      'makers SET logins = 7',
      "items SET title = 'LAMP'",
      'items SET price = 1.0000002',
      'items SET maker_id = 2',
      "makers SET name = 'initech' WHERE id = 2",
      'makers SET gone = CURRENT_TIMESTAMP WHERE id = 2',
    ])
      entries[change] = await entriesOf(`UPDATE ${change}`)
    expect(Object.values(entries), JSON.stringify(entries)).toEqual([0, 0, 1, 1, 1, 1, 1])
    expect(await scout.verify(Item)).toMatchObject(CLEAN)
  })

  it('is always recorded where a hook may read it, unless the entity says what it depends on', async () => {
    const hook = { shouldBeSearchable: (item) => item.views < 100 }
    const unknown = await stocked(kind, hook)
    expect(await unknown.entriesOf('UPDATE makers SET logins = 1 WHERE id = 1')).toBe(1)
    const { entriesOf, scout, Item } = await stocked(kind, { ...hook, dependsOn: ['views'] })
    expect([await entriesOf('UPDATE makers SET logins = 1'), await entriesOf('UPDATE items SET views = 100')]).toEqual([
      0, 1,
    ])
    expect(await scout.search(Item).count()).toBe(0)
  })

  it('is always recorded for an entity that changes as it is loaded', async () => {
    @Entity('labels')
    @Searchable({ fields: ['text'] })
    class Label {
      @PrimaryColumn('int') id!: number
      @Column('varchar') text!: string
      @Column('int', { default: 0 }) secret!: number
      @AfterLoad() mask() {
        if (this.secret) this.text = 'hidden'
      }
    }
    const { manager, scout } = await setup(kind, [Label], QUIET)
    await manager.insert(Label, { id: 1, text: 'plain' })
    expect(await scout.search(Label, 'plain').keys()).toEqual([1])
    await manager.query('UPDATE labels SET secret = 1')
    expect(await scout.search(Label, 'hidden').keys()).toEqual([1])
  })

  it('by save() writes no entry for other columns without triggers either', async () => {
    const { manager, scout, Item } = await stocked(kind, {}, { capture: 'subscriber' })
    await manager.save(Item, { id: 1, views: 3 })
    await manager.save('Maker', { id: 1, logins: 3 })
    expect(await backlog(scout)).toBe(0)
    await manager.save(Item, { id: 1, maker: { id: 2 } })
    await manager.save('Maker', { id: 2, name: 'initech' })
    expect(await backlog(scout)).toBe(2)
  })

  it('reaches both definitions during a deployment, and is narrowed again after it', async () => {
    const [Old, New] = [
      noteSchema(),
      noteSchema({ fields: ['text'], filterable: ['stars'] }, { views: { type: Number, default: 0 } }),
    ]
    const { manager, start, connect } = await openDatabase(kind, [New])
    const old = await start({ ...QUEUED, dataSource: await connect([Old]) })
    await manager.insert(New, { id: 1, text: 'note' })
    await old.sync()
    const next = await start(QUEUED)
    await manager.query('UPDATE notes SET stars = 4')
    expect(await backlog(next)).toBe(1)
    await next.import(New)
    await next.sync()
    await manager.query('UPDATE notes SET views = 1')
    expect(await backlog(next)).toBe(0)
    await manager.query('UPDATE notes SET stars = 5')
    await next.sync()
    expect(await next.search(New).where('stars', 5).keys()).toEqual([1])
  })

  it.each(['DROP COLUMN price', 'RENAME COLUMN price TO cost'])('works after a migration runs %s', async (change) => {
    const { scout, manager } = await stocked(kind)
    await scout.close()
    await manager.query(`ALTER TABLE items ${change}`)
    await manager.query("UPDATE items SET title = 'desk'")
    expect(await manager.query('SELECT source, row_key FROM scout_outbox')).toEqual([{ source: '', row_key: '1' }])
  })

  it('is followed after another column has taken the name of a watched one', async () => {
    const { scout, manager, start, Item } = await stocked(kind)
    await scout.close()
    await manager.query('ALTER TABLE items RENAME COLUMN title TO old_title')
    await manager.query("ALTER TABLE items ADD title varchar(40) DEFAULT 'chair'")
    const again = await start(QUIET)
    await again.sync()
    expect(await again.search(Item, 'chair').keys()).toEqual([1])
    await manager.query("UPDATE items SET title = 'stool'")
    expect(await again.search(Item, 'stool').keys()).toEqual([1])
  })
})

it('refuses a name in dependsOn that is no column', async () => {
  const { start } = await openDatabase('sqlite', shop({ dependsOn: ['maker.login'] }).entities)
  await expect(start()).rejects.toThrow(/"maker.login" in "dependsOn" is no column. Did you mean "maker.logins"/)
})
