import { join } from 'node:path'
import { DataSource, type DataSourceOptions, EntitySchema } from 'typeorm'
import { batchesOf, type Dataset, type Row } from './datasets.js'

export function sqliteIn(folder: string): DataSourceOptions {
  return { type: 'better-sqlite3', database: join(folder, 'search.db'), enableWAL: true }
}

export function entrySchema(): EntitySchema<Row> {
  const text = { type: 'text' } as const
  const columns = {
    id: { type: Number, primary: true },
    title: text,
    body: text,
    extra: text,
    kind: text,
    weight: { type: Number },
  }
  return new EntitySchema<Row>({ name: 'entry', columns })
}

/** Makes the table `entry` anew, with a dataset's rows. */
export async function filledTable(
  options: DataSourceOptions,
  dataset: Dataset,
  schema = entrySchema(),
): Promise<DataSource> {
  const dataSource = await new DataSource({ ...options, entities: [schema], synchronize: true }).initialize()
  const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`
  for (const rows of batchesOf(dataset, 5000)) {
    const values = rows.map(
      (row) => `(${row.id}, ${[row.title, row.body, row.extra, row.kind].map(quoted)}, ${row.weight})`,
    )
    await dataSource.query(`INSERT INTO entry (id, title, body, extra, kind, weight) VALUES ${values}`)
  }
  return dataSource
}
