import { randomInt } from 'node:crypto'
import {
  type Capabilities,
  chunksOf,
  type IndexDefinition,
  missingIndex,
  type NearestRequest,
  type Neighbour,
  nearestDocuments,
  numbersOf,
  requestForAll,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  type StoringEngine,
  type TableDefinition,
  UnsupportedError,
  type VectorSpace,
} from '@typeorm-scout/contract'
import { Layouts, valueField } from '@typeorm-scout/server-kit'
import type { Database, Sql } from '@typeorm-scout/sql'
import { fieldsOf, scalarOf } from './documents.js'
import { fewSql, MOST_APPROXIMATE, mayBeFew, nearestSql, type Source, searchSql } from './request.js'
import { fieldsIn, type Layout, type Tuning, tableName, vectorTable } from './schema.js'

interface Reply {
  readonly hits: readonly (readonly [key: string, ...values: (string | null)[]])[]
  readonly total: string | null
  readonly facets: readonly (readonly [value: string, count: number])[][]
}

const ROWS_PER_INSERT = 200

function ownSpace({ vectors }: IndexDefinition): VectorSpace {
  if (vectors) return vectors
  throw new UnsupportedError('The pgvector driver keeps only indexes of vectors. Give the entity an "embedding".')
}

export class PgvectorEngine implements StoringEngine {
  readonly storage = 'database'
  readonly wordless = true
  readonly capabilities: Capabilities = {
    facets: true,
    geo: true,
    substrings: true,
    textRanges: true,
    keyFilter: 100_000,
    vectors: 100_000,
  }
  readonly #db: Database
  readonly #prefix: string
  readonly #indexes: string
  readonly #tuning: Tuning
  readonly #toSql: (vector: number[]) => string
  readonly #layouts = new Layouts((index) => this.#read(index), fieldsIn)

  constructor(db: Database, prefix: string, tuning: Tuning, toSql: (vector: number[]) => string) {
    this.#db = db
    this.#prefix = prefix
    this.#indexes = db.table(`${prefix}vector_indexes`)
    this.#tuning = tuning
    this.#toSql = toSql
  }

  search(index: IndexDefinition, request: SearchRequest): Promise<SearchResult> {
    return this.#current(index, request, async (source) => {
      const [reply] = await this.#db.query<Reply>(searchSql(source, request))
      const fields = request.select.map((name) => valueField(index, name))
      const hits = (reply?.hits ?? []).map(([key, ...texts]) => ({
        key,
        score: 0,
        values: fields.map((field, place) => (typeof texts[place] === 'string' ? scalarOf(field, texts[place]) : null)),
      }))
      const facets = request.facets.map(({ field }, place) => [
        field,
        (reply?.facets[place] ?? []).map(([text, count]) => ({
          value: scalarOf(valueField(index, field), text),
          count,
        })),
      ])
      const total = Number(reply?.total ?? request.offset + hits.length)
      const found = hits.length > 0 || Number(reply?.total) > 0
      return { found, result: { hits, total, facets: Object.fromEntries(facets) } }
    })
  }

  nearest(index: IndexDefinition, request: NearestRequest): Promise<Neighbour[]> {
    const vector = this.#toSql(numbersOf(request.vector))
    return this.#current(index, { ...requestForAll(index), filter: request.filter }, async (source) => {
      if (source.layout.space.id !== index.vectors?.id) return { found: false, result: [] }
      const passages = async (limit: number): Promise<Neighbour[]> => {
        const read = (efSearch?: number): Promise<Neighbour[]> =>
          this.#db.query(nearestSql(source, { ...request, limit }, vector, efSearch))
        const few = mayBeFew(request)
          ? await this.#db.query<Neighbour>(fewSql(source, { ...request, limit }, vector))
          : []
        if (few.length > 0) return few
        const approximate = limit <= MOST_APPROXIMATE ? await read(this.#tuning.efSearch) : []
        // HNSW gives up after hnsw.max_scan_tuples. Then few rows pass the filter, and an exact scan of them is quick.
        return approximate.length === limit ? approximate : read()
      }
      const result = await nearestDocuments(request.limit, Number.MAX_SAFE_INTEGER, passages)
      return { found: result.length > 0, result }
    })
  }

  async spaceOf(index: IndexDefinition): Promise<string> {
    return (await this.#layouts.fresh(index)).space.id
  }

  async upsert(index: IndexDefinition, documents: readonly SearchDocument[]): Promise<void> {
    const layout = await this.#layouts.fresh(index)
    const [table, generation] = [this.#db.table(layout.table), layout.generation]
    // Until its import, a field whose type has changed is left out, so that the earlier definition can still read the rest.
    const fields = index.valueFields.filter(
      ({ name, type, list }) =>
        !layout.valueFields.some((old) => old.name === name && (old.type !== type || old.list !== list)),
    )
    const distinct = [...new Map(documents.map((document) => [document.key, document])).values()]
    const rows = distinct.flatMap((document) => {
      const start = `{"key":${JSON.stringify(document.key)},"fields":${fieldsOf(fields, document)}`
      const vectors = (document.vectors ?? []).map((vector) => JSON.stringify(this.#toSql(numbersOf(vector))))
      return (vectors.length > 0 ? vectors : ['null']).map(
        (vector, passage) => `${start},"passage":${passage},"embedding":${vector}}`,
      )
    })
    const counts = JSON.stringify(distinct.map(({ key, vectors }) => ({ key, passages: vectors?.length || 1 })))
    await this.#db.write([
      (
        bind,
      ) => `DELETE FROM ${table} t USING jsonb_to_recordset(CAST(${bind(counts)} AS jsonb)) n(key text, passages int)
        WHERE t.generation = ${generation} AND t.key = n.key COLLATE "C" AND t.passage >= n.passages`,
      ...chunksOf(rows, ROWS_PER_INSERT).map(
        (chunk): Sql =>
          (bind) =>
            `INSERT INTO ${table} AS t (generation, key, passage, fields, embedding)
            SELECT ${generation}, key, passage, fields, CAST(embedding AS vector)
            FROM jsonb_to_recordset(CAST(${bind(`[${chunk.join()}]`)} AS jsonb)) n(key text, passage int, fields jsonb, embedding text)
            ON CONFLICT (generation, key, passage) DO UPDATE SET fields = EXCLUDED.fields, embedding = EXCLUDED.embedding
            WHERE t.fields <> EXCLUDED.fields OR t.embedding IS DISTINCT FROM EXCLUDED.embedding`,
      ),
    ])
  }

  async remove(index: IndexDefinition, keys: readonly string[]): Promise<void> {
    const { table, generation } = await this.#layouts.fresh(index)
    await this.#db.write([
      (
        bind,
      ) => `DELETE FROM ${this.#db.table(table)} t USING jsonb_array_elements_text(CAST(${bind(JSON.stringify(keys))} AS jsonb)) n(key)
        WHERE t.generation = ${generation} AND t.key = n.key COLLATE "C"`,
    ])
  }

  async createIndex(index: IndexDefinition): Promise<void> {
    const space = ownSpace(index)
    const { id, dimensions, distance, table } = space
    const layout = {
      table: tableName(this.#prefix, space),
      space: { id, dimensions, distance, table },
      valueFields: index.valueFields,
    }
    await this.#db.write([
      (bind) => `INSERT INTO ${this.#indexes} (name, generation, layout)
        VALUES (${bind(index.name)}, ${randomInt(2 ** 47)}, ${bind(JSON.stringify(layout))}) ON CONFLICT DO NOTHING`,
    ])
  }

  async deleteIndex(index: IndexDefinition): Promise<void> {
    const deleting = await this.#deleting(index)
    if (deleting.length > 0) await this.#db.write(deleting)
    this.#layouts.forget(index)
  }

  async replaceIndex(index: IndexDefinition, replacement: IndexDefinition): Promise<void> {
    const rename: Sql = (bind) =>
      `UPDATE ${this.#indexes} SET name = ${bind(index.name)} WHERE name = ${bind(replacement.name)}`
    if (!(await this.#db.write([...(await this.#deleting(index)), { sql: rename, changes: 1 }])))
      throw missingIndex(replacement.name)
    for (const each of [index, replacement]) this.#layouts.forget(each)
  }

  /** The planner chooses between HNSW and an exact scan by its statistics. */
  async optimize(index: IndexDefinition): Promise<void> {
    await this.#db.write([`ANALYZE ${this.#db.table((await this.#layouts.fresh(index)).table)}`])
  }

  tables(index: IndexDefinition): TableDefinition[] {
    const space = ownSpace(index)
    const columns = 'name text NOT NULL PRIMARY KEY, generation bigint NOT NULL, layout text NOT NULL'
    return [
      {
        name: `${this.#prefix}vector_indexes`,
        statements: [`CREATE TABLE IF NOT EXISTS ${this.#indexes} (${columns})`],
      },
      vectorTable(this.#db, tableName(this.#prefix, space), space, this.#tuning),
    ]
  }

  async #read({ name }: IndexDefinition): Promise<Layout | undefined> {
    const [row] = await this.#db.query<{ generation: string; layout: string }>(
      (bind) => `SELECT generation, layout FROM ${this.#indexes} WHERE name = ${bind(name)}`,
    )
    return row && { ...(JSON.parse(row.layout) as Layout), generation: Number(row.generation) }
  }

  async #deleting(index: IndexDefinition): Promise<Sql[]> {
    const layout = await this.#read(index)
    if (!layout) return []
    const tables = [this.#indexes, this.#db.table(layout.table)]
    return tables.map((table) => `DELETE FROM ${table} WHERE generation = ${layout.generation}`)
  }

  /** Runs a search on the generation that was last seen, and again if it found nothing because that has been replaced. */
  async #current<T>(
    index: IndexDefinition,
    request: SearchRequest,
    run: (source: Source) => Promise<{ found: boolean; result: T }>,
  ): Promise<T> {
    for (;;) {
      const layout = await this.#layouts.fitting(index, request)
      const { found, result } = await run({
        index,
        layout,
        table: this.#db.table(layout.table),
        indexes: this.#indexes,
      })
      if (found || (await this.#layouts.fresh(index)).generation === layout.generation) return result
    }
  }
}
