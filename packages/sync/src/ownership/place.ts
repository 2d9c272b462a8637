import { randomUUID } from 'node:crypto'
import { stat } from 'node:fs/promises'
import { hostname } from 'node:os'
import { dirname } from 'node:path'
import { digest, processWide } from '@typeorm-scout/contract'
import type { Database } from '@typeorm-scout/sql'

/** What a database says of itself. None of it depends on the address, the account or the pooler that it is reached by. */
export interface Place {
  /** This database on this running server. No copy shares it, and it outlives a drop of the database, but not a restart. */
  readonly seat: string
  /** What a restart and a failover keep, and a copy loses as far as the database can tell. */
  readonly origin: string
  /** MySQL has no id that replicas share. There, `madeAt` is when this `machine` got Scout's tables. */
  readonly arrival?: { readonly machine: string; readonly madeAt: number }
  readonly hasTables: boolean
  /** The database's clock, in milliseconds. */
  readonly now: number
}

const hash = (...facts: unknown[]): string => digest(facts.map(String), 16)

/** `table` is the unquoted name of one of Scout's. */
export function placeOf(db: Database, table: string): Promise<Place> {
  return { postgres: onPostgres, mysql: onMysql, sqlite: onSqlite }[db.dialect](db, table)
}

async function onPostgres(db: Database, table: string): Promise<Place> {
  const [row = {}] = await db.query<Record<string, unknown>>(
    (bind) => `SELECT ${db.now} AS now, extract(epoch FROM pg_postmaster_start_time())::text AS started,
      datname::text AS name, oid::text AS id, to_regclass(${bind(db.table(table))})::oid::text AS relation,
      has_function_privilege(to_regprocedure('pg_control_system()')::oid, 'EXECUTE') AS allowed
      FROM pg_database WHERE datname = current_database()`,
  )
  // Standbys share the cluster's identifier and every oid. A dump keeps neither.
  const [cluster] = row.allowed
    ? await db.query<{ id: string }>('SELECT system_identifier::text AS id FROM pg_control_system()')
    : []
  return {
    seat: hash(row.started, row.name, db.table('')),
    origin: hash(cluster?.id, row.id, row.relation),
    hasTables: Boolean(row.relation),
    now: Number(row.now),
  }
}

async function onMysql(db: Database, table: string): Promise<Place> {
  // The high bits of UUID_SHORT() are the server's id and the second in which it started.
  const [row = {}] = await db.query<Record<string, unknown>>(
    (bind) => `SELECT ${db.now} AS now, DATABASE() AS name, CAST(UUID_SHORT() >> 24 AS CHAR) AS started,
      @@hostname AS host, @@port AS port, @@datadir AS folder,
      (SELECT COALESCE(UNIX_TIMESTAMP(CREATE_TIME), 0) FROM information_schema.TABLES
        WHERE TABLE_SCHEMA = DATABASE() AND TABLE_NAME = ${bind(table)}) AS made`,
  )
  const machine = hash(row.host, row.port, row.folder)
  return {
    seat: hash(machine, row.started, row.name),
    origin: hash(row.name),
    arrival: { machine, madeAt: Number(row.made) * 1000 },
    hasTables: row.made !== null,
    now: Number(row.now),
  }
}

const inMemory = processWide('databases in memory', () => new WeakMap<Database, string>())

async function onSqlite(db: Database, table: string): Promise<Place> {
  const [row] = await db.query<{ now: unknown; file: string; tables: unknown }>(
    (bind) => `SELECT ${db.now} AS now, (SELECT file FROM pragma_database_list WHERE name = 'main') AS file,
      (SELECT count(*) FROM sqlite_master WHERE name = ${bind(table)}) AS tables`,
  )
  const common = { hasTables: Number(row?.tables) > 0, now: Number(row?.now) }
  if (!row?.file) {
    const id = inMemory.get(db) ?? hash(randomUUID())
    inMemory.set(db, id)
    return { ...common, seat: id, origin: id }
  }
  // A file keeps its inode when it is moved. One that was moved while it is open has none under its old name.
  const inodeOf = async (path: string): Promise<unknown> =>
    (await stat(path, { bigint: true }).catch(() => undefined))?.ino
  return {
    ...common,
    seat: hash(hostname(), row.file, await inodeOf(dirname(row.file))),
    origin: hash(await inodeOf(row.file)),
  }
}
