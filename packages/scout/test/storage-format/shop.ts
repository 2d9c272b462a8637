// The application behind the fixtures in 0.1.0. They hold its signatures and documents, so it must not change.
import { EntitySchema } from 'typeorm'
import { registerSearchable } from '../../src/index.js'

const VALUES = ['colour', 'price', 'serial', 'stocked', 'madeOn', 'soldAt']
const LISTS = { labels: 'text[]', sizes: 'number[]', batches: 'bigint[]', checks: 'boolean[]', fairs: 'date[]' }
const TOPICS = [/lantern|lamp/gi, /map/gi, /sofa/gi]

const optional = (type, more = {}) => ({ type, nullable: true, ...more })
const named = (name) =>
  new EntitySchema({ name, columns: { id: { type: Number, primary: true }, name: { type: String } } })

/** A product has a field of every type, relations and vectors. A review has a composite key. */
export function shopOn(kind, vectorDriver = undefined) {
  const Product = new EntitySchema({
    name: 'product',
    columns: {
      id: { type: Number, primary: true },
      name: { type: String },
      description: optional('text'),
      colour: optional(String),
      price: optional('decimal', { precision: 8, scale: 2 }),
      serial: optional('bigint'),
      stocked: optional(Boolean),
      madeOn: optional('date'),
      // PostgreSQL's plain timestamp is read in the time zone of the process.
      soldAt: optional(kind === 'postgres' ? 'timestamptz' : Date),
      place: optional('simple-json'),
      ...Object.fromEntries(Object.keys(LISTS).map((name) => [name, optional('simple-json')])),
    },
    relations: {
      brand: { type: 'many-to-one', target: 'brand', onDelete: 'CASCADE' },
      tags: { type: 'many-to-many', target: 'tag', joinTable: { name: 'product_tags' } },
    },
  })
  registerSearchable(Product, {
    fields: { name: 5, 'brand.name': 3, 'tags.name': 2, description: 1 },
    filterable: [...VALUES, ...Object.keys(LISTS), 'place'],
    sortable: ['price', 'colour'],
    types: { ...LISTS, place: 'geo' },
    language: 'en',
    synonyms: [['sofa', 'couch'], { from: 'atlas', to: ['map'] }],
    stopWords: ['please'],
    typos: { twoTypos: 9, exceptFields: ['tags.name'], exceptWords: ['crate'] },
    embedding: { fields: ['name', 'description'], driver: vectorDriver },
  })

  const Review = new EntitySchema({
    name: 'review',
    columns: {
      productId: { type: Number, primary: true },
      author: { type: String, primary: true },
      text: { type: String },
    },
  })
  registerSearchable(Review, { fields: ['text'] })

  return { Product, Review, entities: [named('brand'), named('tag'), Product, Review] }
}

/** A vector counts a text's lamps, maps and sofas. `embedded` gets the texts of documents. */
export function embeddingsOf(embedded = []) {
  const embed = async (texts, { purpose }) => {
    if (purpose === 'document') embedded.push(...texts)
    return texts.map((text) => [...TOPICS.map((topic) => text.match(topic)?.length ?? 0), 0.25])
  }
  return { topics: { model: 'counts', dimensions: 4, passageLength: 60, embed } }
}

export async function insertRows(manager) {
  await manager.insert('brand', [
    { id: 1, name: 'Acme' },
    { id: 2, name: 'Umbrella' },
  ])
  await manager.insert('tag', [
    { id: 1, name: 'outdoor' },
    { id: 2, name: 'gift' },
  ])
  await manager.save('product', [
    {
      id: 1,
      name: 'Brass lantern',
      description: 'A lamp for running a garden party',
      colour: 'Gold',
      price: 9.99,
      serial: '9007199254740991',
      stocked: true,
      madeOn: '2020-02-29',
      soldAt: new Date('2024-05-06T07:08:09Z'),
      place: { lat: -33.87, lng: 151.21 },
      labels: ['sale', 'Grün & "neu"'],
      sizes: [1.5, -2],
      batches: ['9007199254740993', '-7'],
      checks: [true, false],
      fairs: ['1969-07-20T20:17:40.123Z', '2001-01-01T00:00:00Z'],
      brand: { id: 1 },
      tags: [{ id: 1 }, { id: 2 }],
    },
    {
      id: 2,
      name: 'Lanterns',
      colour: 'gold',
      price: -100,
      serial: '-4',
      stocked: false,
      madeOn: '1965-12-31',
      soldAt: new Date('1999-12-31T23:59:59Z'),
      labels: ['sale'],
      sizes: [40],
      batches: ['9007199254740992'],
      checks: [true],
      fairs: ['2030-01-01T00:00:00Z'],
      brand: { id: 2 },
      tags: [{ id: 2 }],
    },
    {
      id: 3,
      name: 'Map of Zürich',
      description: 'It shows each street of the old town. Hang it on a wall, over a lamp and a sofa.',
      price: 25,
      place: { lat: 47.37, lng: 8.54 },
      labels: [],
    },
    { id: 4, name: 'Obsolete stool' },
    { id: 5, name: 'Discarded rug' },
    ...[6, 7, 8].map((id) => ({ id, name: 'Crate' })),
  ])
  await manager.insert('review', [
    { productId: 1, author: 'ada', text: 'Bright enough' },
    { productId: 1, author: 'zoë "z" / 1', text: 'Too bright' },
    { productId: 2, author: 'ada', text: 'Torn' },
    { productId: 3, author: 'bob', text: 'Bright colours' },
  ])
}

/** Indexed one by one, these leave new segments and tombstones. */
export const EDITS = [
  (manager) => manager.update('product', 4, { name: 'Velvet sofa' }),
  (manager) => manager.delete('product', 5),
  (manager) => manager.insert('product', { id: 9, name: 'Cuckoo clock' }),
]

/** Writes to the entity's table, a related one and a junction. */
export async function writeEverywhere(manager) {
  await manager.update('product', 6, { name: 'Copper kettle' })
  await manager.insert('product', { id: 10, name: 'Pocket map' })
  await manager.delete('product', 7)
  await manager.update('brand', 1, { name: 'Globex' })
  await manager.query('INSERT INTO product_tags VALUES (3, 1)')
}
