import { DataSource, type DataSourceOptions, type EntitySchema } from 'typeorm'
import { type Builder, createScout, registerSearchable, type Scout } from 'typeorm-scout'
import type { Contender, Place, Searcher, Timed } from '../contender.js'
import type { Dataset, Row } from '../datasets.js'
import { type Query, TOP } from '../queries.js'
import { entrySchema, filledTable, sqliteIn } from '../table.js'

export interface Imported {
  readonly dataSource: DataSource
  readonly schema: EntitySchema<Row>
  readonly scout: Scout
}

function searchableEntry({ fields }: Dataset): EntitySchema<Row> {
  const schema = entrySchema()
  registerSearchable(schema, { fields: [...fields], filterable: ['kind'], sortable: ['weight'] })
  return schema
}

export async function imported(dataset: Dataset, options: DataSourceOptions, timed?: Timed): Promise<Imported> {
  const schema = searchableEntry(dataset)
  const dataSource = await filledTable(options, dataset, schema)
  const scout = await createScout({ dataSource, env: {} })
  await (timed ? timed(() => scout.import(schema)) : scout.import(schema))
  return { dataSource, schema, scout }
}

export function builderOf({ scout, schema }: Imported, { kind, text, row }: Query, typos = false): Builder<Row> {
  const builder = scout
    .search(schema, text)
    .typoTolerance(typos || kind === 'typo')
    .take(TOP)
  switch (kind) {
    case 'any':
      return builder.matchAny()
    case 'phrase':
      return builder.matchPhrase()
    case 'filter':
      return builder.where('kind', row.kind)
    case 'facets':
      return builder.facets('kind')
    case 'sort':
      return builder.orderByDesc('weight')
    default:
      return builder
  }
}

export function searcherOf(opened: Imported, typos = false): Searcher {
  const { scout, dataSource, schema } = opened
  return {
    forgives: typos,
    search(query) {
      const builder = builderOf(opened, query, typos)
      return query.kind === 'facets'
        ? builder.raw().then(({ hits }) => hits.map(({ key }) => Number(key)))
        : builder.keys()
    },
    // The search that follows indexes the row.
    store: ({ id, title }) => dataSource.manager.update(schema, id, { title }),
    close: () => scout.close().then(() => dataSource.destroy()),
  }
}

/** With `typos`, every kind of query forgives them, as a search server's does. */
export function scoutOn(database: 'sqlite' | 'postgres', typos = false): Contender {
  const optionsOf = ({ folder, postgres }: Place): DataSourceOptions =>
    (database === 'postgres' && postgres) || sqliteIn(folder)
  return {
    lacks: [],
    build: async (dataset, place, timed) => searcherOf(await imported(dataset, optionsOf(place), timed), typos),
    async open(dataset, place, timed) {
      const schema = searchableEntry(dataset)
      const dataSource = await new DataSource({ ...optionsOf(place), entities: [schema] }).initialize()
      return searcherOf({ dataSource, schema, scout: await timed(() => createScout({ dataSource, env: {} })) }, typos)
    },
  }
}
