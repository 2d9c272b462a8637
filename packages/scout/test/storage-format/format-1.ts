import { EntitySchema } from 'typeorm'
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
