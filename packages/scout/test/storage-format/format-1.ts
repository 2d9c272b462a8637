import { EntitySchema } from 'typeorm'
import { migrationsOf, Registry } from '../../../core/src/index.js'
import { BUILT_IN } from '../../src/drivers.js'
import { registerSearchable } from '../../src/index.js'

export const Maker = new EntitySchema({
  name: 'maker',
  columns: { id: { type: Number, primary: true }, name: { type: String } },
})

export const Item = new EntitySchema({
  name: 'item',
  columns: {
    id: { type: Number, primary: true },
    name: { type: String },
    labels: { type: 'simple-array', nullable: true },
    price: { type: 'decimal', precision: 8, scale: 2, nullable: true },
    serial: { type: 'bigint', nullable: true },
    stocked: { type: Boolean, nullable: true },
    madeAt: { type: 'date', nullable: true },
    place: { type: 'simple-json', nullable: true },
  },
  relations: { maker: { type: 'many-to-one', target: 'maker', onDelete: 'CASCADE' } },
})

registerSearchable(Item, {
  fields: { name: 5, labels: 1, 'maker.name': 2 },
  filterable: ['labels', 'price', 'serial', 'stocked', 'madeAt', 'place'],
  sortable: ['price'],
  types: { place: 'geo' },
  language: 'en',
  shouldBeSearchable(item) {
    if (item.name === 'thirteen') throw new Error('unlucky')
    return true
  },
})

export const ENTITIES = [Maker, Item]

/** Leaves two segments, a tombstone, a row that was set aside, and two changes that wait. */
export async function populate(manager, scout) {
  await manager.insert(Maker, [
    { id: 1, name: 'Acme' },
    { id: 2, name: 'Umbrella' },
  ])
  await manager.insert(Item, [
    {
      id: 1,
      name: 'Brass lantern and lamp',
      labels: ['sale', 'new'],
      price: 9.99,
      serial: 10,
      stocked: true,
      madeAt: '2020-02-29',
      maker: { id: 1 },
    },
    { id: 2, name: 'Lanterns', labels: ['sale'], price: 100, serial: 4, stocked: false, maker: { id: 2 } },
    { id: 3, name: 'Map of Zürich', place: { lat: 47.37, lng: 8.54 } },
    { id: 4, name: 'obsolete' },
    ...[5, 6, 7].map((id) => ({ id, name: 'filler' })),
  ])
  await scout.sync()
  await manager.update(Item, 4, { name: 'replaced' })
  await manager.insert(Item, { id: 9, name: 'thirteen' })
  await scout.sync().catch(() => {})
  await manager.update(Item, 6, { name: 'waiting' })
  await manager.update(Maker, 1, { name: 'Globex' })
  await scout.close()
}

const TABLES = [
  'maker',
  'item',
  'scout_meta',
  'scout_indexes',
  'scout_outbox',
  'scout_index_manifests',
  'scout_index_pages',
]

/** The statements that put this database's content back, given the application's empty tables. */
export async function dump(dataSource, tables = TABLES, options = {}) {
  const { type } = dataSource.options
  const quote = (name) => dataSource.driver.escape(name)
  const literal = (value) => {
    if (value === null || typeof value === 'number' || typeof value === 'boolean') return String(value)
    if (value instanceof Date) return `'${value.toLocaleDateString('sv')}'`
    if (typeof value === 'object' && !Buffer.isBuffer(value)) return literal(JSON.stringify(value))
    if (Buffer.isBuffer(value))
      return type === 'postgres' ? `'\\x${value.toString('hex')}'` : `X'${value.toString('hex')}'`
    return `'${(type === 'mariadb' ? value.replaceAll('\\', '\\\\') : value).replaceAll("'", "''")}'`
  }
  const rows = []
  for (const table of tables) {
    // The outbox numbers its own rows, in this order.
    for (const row of await dataSource.query(`SELECT * FROM ${table} ORDER BY 1`)) {
      const columns = Object.keys(row).filter((name) => table !== 'scout_outbox' || name !== 'id')
      rows.push(
        `INSERT INTO ${table} (${columns.map(quote).join(', ')}) VALUES (${columns.map((name) => literal(row[name])).join(', ')})`,
      )
    }
  }
  const registry = await Registry.load({ dataSource, env: {}, ...options }, BUILT_IN)
  const [{ up }] = await migrationsOf(registry)
  const needsRows = (statement) => /TRIGGER|FUNCTION|_fts|ANALYZE|scout_ddl|innodb_ft/.test(statement)
  return [
    ...up.filter((statement) => !needsRows(statement) && !statement.startsWith('INSERT')),
    ...rows,
    ...up.filter(needsRows),
  ]
}
