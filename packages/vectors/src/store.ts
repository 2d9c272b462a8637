import { createHash } from 'node:crypto'
import { chunksOf, type TableDefinition } from '@typeorm-scout/contract'
import { type Database, insertIfNew, tableOptions } from '@typeorm-scout/sql'
import type { Space } from './space.js'

const DAY = 86_400_000
const KEPT_UNUSED = 30 * DAY

export function contentHash({ name, model, dimensions }: Space, text: string): string {
  return createHash('sha256')
    .update(JSON.stringify([name, model, dimensions, text]))
    .digest('base64url')
}

/** Every passage's vector by its content hash, apart from any index, so that no rebuild pays for it again. */
export class EmbeddingStore {
  readonly #db: Database
  readonly #name: string
  readonly #table: string
  readonly #owner: string

  /** `owner` is the index whose imports clear away what this stores. */
  constructor(db: Database, prefix: string, owner: string) {
    this.#db = db
    this.#name = `${prefix}embeddings`
    this.#table = db.table(this.#name)
    this.#owner = owner
  }

  get definition(): TableDefinition {
    const bytes = this.#db.dialect === 'postgres' ? 'bytea' : 'BLOB'
    const columns = `hash VARCHAR(43) NOT NULL PRIMARY KEY, owner VARCHAR(191) NOT NULL, used_at BIGINT NOT NULL, floats ${bytes} NOT NULL`
    return {
      name: this.#name,
      statements: [`CREATE TABLE IF NOT EXISTS ${this.#table} (${columns})${tableOptions(this.#db)}`],
    }
  }

  /** With `touch`, it also notes that they are still in use. */
  async read(hashes: readonly string[], touch: boolean): Promise<Map<string, Float32Array>> {
    const found = new Map<string, Float32Array>()
    for (const chunk of chunksOf(hashes, 500)) {
      const rows = await this.#db.query<{ hash: string; used_at: unknown; floats: Buffer }>(
        (bind) =>
          `SELECT hash, used_at, floats FROM ${this.#table} WHERE hash IN (${chunk.map((hash) => bind(hash)).join(', ')})`,
      )
      for (const { hash, floats } of rows)
        found.set(
          hash,
          Float32Array.from({ length: floats.length / 4 }, (_, i) => floats.readFloatLE(4 * i)),
        )
      const aging = rows.filter((row) => touch && Number(row.used_at) < Date.now() - DAY)
      if (aging.length === 0) continue
      await this.#db.write([
        (bind) =>
          `UPDATE ${this.#table} SET used_at = ${bind(Date.now())} WHERE hash IN (${aging.map(({ hash }) => bind(hash)).join(', ')})`,
      ])
    }
    return found
  }

  async write(vectors: ReadonlyMap<string, Float32Array>): Promise<void> {
    const bytesOf = (vector: Float32Array): Buffer => {
      const bytes = Buffer.alloc(vector.byteLength)
      for (const [i, value] of vector.entries()) bytes.writeFloatLE(value, 4 * i)
      return bytes
    }
    // In one order, so that two processes cannot wait for each other's rows.
    for (const chunk of chunksOf(
      [...vectors].sort(([a], [b]) => (a < b ? -1 : 1)),
      100,
    )) {
      await this.#db.write([
        (bind) => {
          const rows = chunk.map(
            ([hash, vector]) => `(${bind(hash)}, ${bind(this.#owner)}, ${bind(Date.now())}, ${bind(bytesOf(vector))})`,
          )
          return insertIfNew(this.#db, `${this.#table} (hash, owner, used_at, floats) VALUES ${rows.join(', ')}`)
        },
      ])
    }
  }

  /** For the end of an import, which has touched all that is still in use. */
  async prune(): Promise<void> {
    await this.#db.write([
      (bind) =>
        `DELETE FROM ${this.#table} WHERE owner = ${bind(this.#owner)} AND used_at < ${bind(Date.now() - KEPT_UNUSED)}`,
    ])
  }
}
