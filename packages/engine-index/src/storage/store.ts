import { randomInt, randomUUID } from 'node:crypto'
import { chunksOf, type TableDefinition } from '@typeorm-scout/contract'
import { type Database, deleteByIds, type Guard, insertIfNew, type Sql, tableOptions } from '@typeorm-scout/sql'
import { type Blob, blobsOf, type LooseBlob, type Manifest } from '../format/manifest.js'

export const PAGE_BYTES = 16_384
/** A page's id is its blob's id times this, plus its place in the blob. It fits 53 bits. */
export const PAGES_PER_BLOB = 8192

/** The most of a large blob that is read, written or deleted at once. */
export const SLICE_BYTES = 128 * PAGE_BYTES

// One megabyte, which MySQL sends as two: well under the smallest default packet limit.
const PAGES_PER_INSERT = 64

/** A manifest as it was read. Each write gives it a new random version, which a rollback cannot bring about twice. */
export interface Snapshot extends Manifest {
  readonly name: string
  readonly version: string
}

export interface NewBlob {
  readonly id: number
  readonly content: Uint8Array
}

type Page = [id: number, bytes: Uint8Array]

export function newBlob(content: Uint8Array): NewBlob {
  return { id: randomInt(1, 2 ** 40), content }
}

export function pagesOf({ id, content }: NewBlob): Page[] {
  return pageIds({ id, bytes: content.length }).map((page, i) => [
    page,
    content.subarray(i * PAGE_BYTES, (i + 1) * PAGE_BYTES),
  ])
}

function pageIds({ id, bytes }: Blob): number[] {
  return Array.from({ length: Math.ceil(bytes / PAGE_BYTES) }, (_, i) => id * PAGES_PER_BLOB + i)
}

/** Those of some blobs that are too large to delete at once, marked for a sweep. */
export function unwanted(blobs: readonly Blob[]): LooseBlob[] {
  return blobs.flatMap(({ id, bytes }) => (bytes > SLICE_BYTES / 4 ? { id, bytes, until: 0 } : []))
}

const BYTES = { sqlite: 'BLOB', postgres: 'bytea', mysql: 'BLOB' }

/** The engine's tables: one row for each index's manifest, and the pages of its blobs. */
export class Store {
  readonly #db: Database
  readonly #manifestTable: string
  readonly #manifests: string
  readonly #known = new Map<string, Snapshot>()

  constructor(db: Database, manifestTable: string) {
    this.#db = db
    this.#manifestTable = manifestTable
    this.#manifests = db.table(manifestTable)
  }

  tables(pageTable: string): TableDefinition[] {
    const db = this.#db
    const pages = db.table(pageTable)
    const create = (table: string, columns: string): string =>
      `CREATE TABLE IF NOT EXISTS ${table} (${columns})${tableOptions(db)}`
    const body = db.dialect === 'mysql' ? 'MEDIUMTEXT' : 'TEXT'
    return [
      {
        name: this.#manifestTable,
        statements: [
          create(
            this.#manifests,
            `name VARCHAR(191) NOT NULL PRIMARY KEY, version VARCHAR(36) NOT NULL, body ${body} NOT NULL`,
          ),
        ],
      },
      {
        name: pageTable,
        statements: [
          create(
            pages,
            `id ${db.dialect === 'sqlite' ? 'INTEGER' : 'BIGINT'} NOT NULL PRIMARY KEY, bytes ${BYTES[db.dialect]} NOT NULL`,
          ),
          // Pages are dense already, and trying to compress them only slows writes.
          ...(db.dialect === 'postgres' ? [`ALTER TABLE ${pages} ALTER COLUMN bytes SET STORAGE EXTERNAL`] : []),
        ],
      },
    ]
  }

  /** The current manifest. Its body crosses the wire only if it has changed. */
  async snapshot(name: string): Promise<Snapshot | undefined> {
    const known = this.#known.get(name)
    const [row] = await this.#db.query<{ version: string; body: string | null }>(
      (bind) =>
        `SELECT version, CASE WHEN version <> ${bind(known?.version ?? '')} THEN body END AS body FROM ${this.#manifests} WHERE name = ${bind(name)}`,
    )
    if (!row) return undefined
    return row.body === null
      ? known
      : this.#remember({ ...(JSON.parse(row.body) as Manifest), name, version: row.version })
  }

  /** The pages with these ids that still exist, in one statement. */
  async pages(table: string, ids: readonly number[]): Promise<Page[]> {
    const rows = await this.#db.query<{ id: unknown; bytes: Uint8Array }>(
      // For SQLite the text stays the same, so that it is prepared once.
      this.#db.dialect === 'sqlite'
        ? (bind) =>
            `SELECT page.id, bytes FROM json_each(${bind(`[${ids}]`)}) CROSS JOIN ${this.#db.table(table)} page ON page.id = value`
        : `SELECT id, bytes FROM ${this.#db.table(table)} WHERE id IN (${ids.join(',')})`,
    )
    return rows.map(({ id, bytes }) => [Number(id), bytes])
  }

  async create(name: string, manifest: Manifest): Promise<void> {
    const values = [name, randomUUID(), bodyOf(manifest)]
    await this.#db.write([
      (bind) =>
        insertIfNew(
          this.#db,
          `${this.#manifests} (name, version, body) VALUES (${values.map((value) => bind(value)).join(', ')})`,
        ),
    ])
  }

  /** Stores new pages and drops unused ones with the manifest, or does nothing if `before` is out of date. */
  async commit(
    before: Snapshot,
    changes: Partial<Pick<Manifest, 'segments' | 'loose'>>,
    added: readonly Page[],
  ): Promise<Snapshot | undefined> {
    const after = { ...before, ...changes, version: randomUUID() }
    const table = this.#db.table(before.table)
    const inserts = chunksOf(added, PAGES_PER_INSERT).map(
      (pages): Sql =>
        (bind) => {
          const rows = pages.map(
            ([id, bytes]) => `(${bind(id)}, ${bind(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))})`,
          )
          return `INSERT INTO ${table} (id, bytes) VALUES ${rows.join(', ')}`
        },
    )
    const done = await this.#db.write([this.#update(before, after), ...this.#deletePages(before, after), ...inserts])
    return done ? this.#remember(after) : undefined
  }

  /** Deletes an index, and gives its name to another if there is one. False if either has changed. */
  replace(name: string, old: Snapshot | undefined, replacement: Snapshot | undefined): Promise<boolean> {
    const remove = ({ name, version }: Snapshot): Guard => ({
      sql: (bind) => `DELETE FROM ${this.#manifests} WHERE name = ${bind(name)} AND version = ${bind(version)}`,
      changes: 1,
    })
    // The old index's large blobs are left for a sweep.
    const inherited = old && old.table === replacement?.table ? unwanted(blobsOf(old)) : []
    const after = replacement && {
      ...replacement,
      name,
      version: randomUUID(),
      loose: [...(replacement.loose ?? []), ...inherited],
    }
    return this.#db.write([
      ...(old ? [remove(old), ...this.#deletePages(old, after)] : []),
      ...(replacement && after ? [this.#update(replacement, after)] : []),
    ])
  }

  #update(before: Snapshot, after: Snapshot): Guard {
    return {
      sql: (
        bind,
      ) => `UPDATE ${this.#manifests} SET name = ${bind(after.name)}, version = ${bind(after.version)}, body = ${bind(bodyOf(after))}
        WHERE name = ${bind(before.name)} AND version = ${bind(before.version)}`,
      changes: 1,
    }
  }

  #deletePages(before: Manifest, after: Manifest | undefined): Sql[] {
    const kept = new Map((after ? blobsOf(after) : []).map(({ id, bytes }) => [id, bytes]))
    const dropped = blobsOf(before).flatMap((blob) => {
      const bytes = kept.get(blob.id) ?? 0
      return bytes < blob.bytes ? pageIds(blob).slice(bytes / PAGE_BYTES) : []
    })
    return deleteByIds(this.#db, this.#db.table(before.table), dropped)
  }

  #remember(snapshot: Snapshot): Snapshot {
    this.#known.set(snapshot.name, snapshot)
    return snapshot
  }
}

function bodyOf({ layout, table, segments, loose }: Manifest): string {
  return JSON.stringify({ layout, table, segments, loose: loose?.length ? loose : undefined })
}
