import { registerSearchable } from '@typeorm-scout/core'
import { EntitySchema, type EntitySchemaColumnOptions } from 'typeorm'

export interface Item {
  id: number
  title: string | null
  body: string | null
  status: string | null
  views: number | null
  price: string | number | null
  serial: string | number | null
  active: boolean | null
  publishedAt: Date | null
  tags: string[] | null
  place: { lat: number; lng: number } | null
  deletedAt: Date | null
}

const optional = (column: EntitySchemaColumnOptions): EntitySchemaColumnOptions => ({ ...column, nullable: true })

export const Item = new EntitySchema<Item>({
  name: 'ConformanceItem',
  tableName: 'conformance_item',
  columns: {
    id: { type: Number, primary: true },
    title: optional({ type: String }),
    body: optional({ type: 'text' }),
    status: optional({ type: String }),
    views: optional({ type: Number }),
    price: optional({ type: 'decimal', precision: 10, scale: 2 }),
    serial: optional({ type: 'bigint' }),
    active: optional({ type: Boolean }),
    publishedAt: optional({ type: Date }),
    tags: optional({ type: 'simple-array' }),
    place: optional({ type: 'simple-json' }),
    deletedAt: optional({ type: Date, deleteDate: true }),
  },
})

export interface Article {
  id: number
  text: string
}

export const Article = new EntitySchema<Article>({
  name: 'ConformanceArticle',
  tableName: 'conformance_article',
  columns: { id: { type: Number, primary: true }, text: { type: 'text' } },
})

export const GermanArticle = new EntitySchema<Article>({
  name: 'ConformanceGermanArticle',
  tableName: 'conformance_german_article',
  columns: { id: { type: Number, primary: true }, text: { type: 'text' } },
})

export interface Product {
  id: number
  name: string
  sku: string
}

export const Product = new EntitySchema<Product>({
  name: 'ConformanceProduct',
  tableName: 'conformance_product',
  columns: { id: { type: Number, primary: true }, name: { type: String }, sku: { type: String } },
})

export interface Keyed {
  id: string | number
  part?: string
  text: string
}

function keyed(name: string, columns: Record<string, EntitySchemaColumnOptions>): EntitySchema<Keyed> {
  return new EntitySchema<Keyed>({
    name: `Conformance${name}`,
    tableName: `conformance_${name.toLowerCase()}`,
    columns: { ...columns, text: { type: String } },
  })
}

export const KEYED = {
  bigint: keyed('Bigint', { id: { type: 'bigint', primary: true } }),
  uuid: keyed('Uuid', { id: { type: 'uuid', primary: true, generated: 'uuid' } }),
  text: keyed('Text', { id: { type: String, primary: true } }),
  composite: keyed('Composite', { id: { type: Number, primary: true }, part: { type: String, primary: true } }),
}

export function conformanceEntities(): EntitySchema[] {
  registerSearchable(Item, {
    fields: { title: 10, body: 1, tags: 2 },
    filterable: ['title', 'status', 'views', 'price', 'serial', 'active', 'publishedAt', 'tags', 'place'],
    sortable: ['status', 'views', 'price', 'serial', 'active', 'publishedAt'],
    types: { place: 'geo' },
  })
  registerSearchable(Article, { fields: ['text'], language: 'en' })
  registerSearchable(GermanArticle, { fields: ['text'], language: 'de' })
  registerSearchable(Product, {
    fields: ['name', 'sku'],
    synonyms: [['Sofa', 'couch'], ['NYC', 'New York'], { from: 'phone', to: ['iphone'] }],
    stopWords: ['Acme'],
    typos: { oneTypo: 5, twoTypos: 10, exceptFields: ['sku'], exceptWords: ['Shrek'] },
  })
  for (const schema of Object.values(KEYED)) registerSearchable(schema, { fields: ['text'] })
  return [Item, Article, GermanArticle, Product, ...Object.values(KEYED)] as EntitySchema[]
}
