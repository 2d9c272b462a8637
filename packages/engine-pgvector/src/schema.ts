import {
  type Distance,
  digest,
  type TableDefinition,
  type ValueFieldDefinition,
  type VectorSpace,
} from '@typeorm-scout/contract'
import type { StoredFields } from '@typeorm-scout/server-kit'
import type { Database } from '@typeorm-scout/sql'

export interface Tuning {
  /** How many candidates a search keeps. More finds more of the true neighbours, and is slower. The default is 200. */
  readonly efSearch: number
  /** HNSW's connections for each vector, 16 by default. It applies to a table that is yet to be made. */
  readonly m: number
  /** HNSW's candidates while it builds, 128 by default. It applies to a table that is yet to be made. */
  readonly efConstruction: number
}

/** Where an index's rows are, and what they hold. A rebuild is a new generation, so a swap needs no DDL. */
export interface Layout {
  readonly generation: number
  readonly table: string
  readonly space: VectorSpace
  readonly valueFields: readonly ValueFieldDefinition[]
}

export const OPERATORS: Readonly<Record<Distance, { readonly sign: string; readonly name: string }>> = {
  cosine: { sign: '<=>', name: 'cosine' },
  'inner-product': { sign: '<#>', name: 'ip' },
  l2: { sign: '<->', name: 'l2' },
}

/** HNSW takes 2,000 dimensions, and 4,000 at half the precision. Undefined past that. */
export function indexedType({ dimensions }: VectorSpace): string | undefined {
  return dimensions <= 2000 ? 'vector' : dimensions <= 4000 ? 'halfvec' : undefined
}

export function indexedValue(space: VectorSpace, vector: string): string {
  return indexedType(space) === 'halfvec' ? `CAST(${vector} AS halfvec(${space.dimensions}))` : vector
}

export function tableName(prefix: string, { table, dimensions, distance }: VectorSpace): string {
  return `${prefix}${table.toLowerCase().replaceAll('-', '_')}_${dimensions}_${OPERATORS[distance].name}`
}

const EXTENSION = `DO $scout$ BEGIN CREATE EXTENSION IF NOT EXISTS vector; EXCEPTION WHEN OTHERS THEN
  RAISE EXCEPTION '%. Install pgvector, and run CREATE EXTENSION vector as an administrator', SQLERRM; END $scout$`

/** A document has a row for each passage, or one without a vector. Each has all its values, so that no filter needs a join. */
export function vectorTable(
  db: Database,
  name: string,
  space: VectorSpace,
  { m, efConstruction }: Tuning,
): TableDefinition {
  const table = db.table(name)
  const index = (part: string): string =>
    `CREATE INDEX IF NOT EXISTS ${db.quote(`${name.slice(0, 45)}_${digest(name, 6)}_${part}`)} ON ${table}`
  const type = indexedType(space)
  const operators = `${type}_${OPERATORS[space.distance].name}_ops`
  return {
    name,
    statements: [
      EXTENSION,
      `CREATE TABLE IF NOT EXISTS ${table} (generation bigint NOT NULL, key text COLLATE "C" NOT NULL, passage smallint NOT NULL,
        fields jsonb NOT NULL, embedding vector(${space.dimensions}), PRIMARY KEY (generation, key, passage))`,
      `${index('fields')} USING gin (fields jsonb_path_ops)`,
      ...(type
        ? [
            `${index('hnsw')} USING hnsw ((${indexedValue(space, 'embedding')}) ${operators}) WITH (m = ${m}, ef_construction = ${efConstruction})`,
          ]
        : []),
    ],
  }
}

export function fieldsIn({ valueFields }: Layout): StoredFields {
  return {
    value: ({ name, type, list }) =>
      valueFields.some((field) => field.name === name && field.type === type && field.list === list),
    text: () => false,
  }
}
