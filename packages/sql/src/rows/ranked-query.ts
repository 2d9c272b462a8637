import type { KeyColumn } from '@typeorm-scout/mapping'
import { type DataSource, type EntityMetadata, type ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import { databaseOf, dialectOf } from '../connection/connect.js'
import { type Bind, quoteWith } from '../connection/database.js'
import { KeySql } from './key-sql.js'

const RANK = 'scout_rank'

let parameterCount = 0

/** Binds under names that no other query has, so that one can be a subquery of another. */
export function binder<T extends ObjectLiteral>(builder: SelectQueryBuilder<T>): Bind {
  return (value) => {
    const name = `scout_${parameterCount++}`
    builder.setParameter(name, value)
    return `:${name}`
  }
}

/** The key columns of a query builder's main table. */
export function keySqlOf<T extends ObjectLiteral>(
  dataSource: DataSource,
  builder: SelectQueryBuilder<T>,
  columns: readonly KeyColumn[],
): KeySql {
  const table = builder.escape(builder.alias)
  return new KeySql(dialectOf(dataSource), columns, (column) => `${table}.${builder.escape(column.databaseName)}`)
}

// TypeORM can page a joined query only by something selected, so select() must not lose the rank.
class RankedQueryBuilder<T extends ObjectLiteral> extends SelectQueryBuilder<T> {
  override select(...args: [selection?: unknown, alias?: string]): this {
    const rank = this.expressionMap.selects.find(({ aliasName }) => aliasName === RANK)
    Reflect.apply(super.select, this, args)
    const { selects, orderBys } = this.expressionMap
    if (rank && RANK in orderBys && !selects.includes(rank)) selects.push(rank)
    return this
  }
}

/**
 * Restricts a query to the rows with these keys, in their order. The restriction is a join, so a
 * later `where()` or `orWhere()` cannot lift it.
 */
export async function rankedQuery<T extends ObjectLiteral>(
  dataSource: DataSource,
  plain: SelectQueryBuilder<T>,
  columns: readonly KeyColumn[],
  keys: readonly (readonly string[])[],
): Promise<SelectQueryBuilder<T>> {
  const builder = new RankedQueryBuilder<T>(plain)
  const alias = `scout_hits_${builder.alias}`
  const hits = builder.escape(alias)
  const key = keySqlOf(dataSource, builder, columns)
  const list = await keyList(dataSource, key, keys, binder(builder))
  const on = key.names.map((name, i) => list.equals(name, `${hits}.k${i}`, i)).join(' AND ')
  return builder.innerJoin(`(${list.sql})`, alias, on).addSelect(`${hits}.place`, RANK).orderBy(RANK, 'ASC')
}

/** A table of keys, with the columns `place`, `k0`, `k1`, ... */
interface KeyList {
  readonly sql: string
  equals(column: string, listed: string, part: number): string
}

const POSTGRES_TYPES = { integer: 'bigint', bigint: 'numeric', uuid: 'uuid', date: 'date' }

async function keyList(
  dataSource: DataSource,
  key: KeySql,
  keys: readonly (readonly string[])[],
  bind: Bind,
): Promise<KeyList> {
  const parts = (each: (column: KeyColumn, i: number) => string): string => key.columns.map(each).join(', ')
  const equals = (column: string, listed: string): string => `${column} = ${listed}`
  switch (dialectOf(dataSource)) {
    case 'sqlite': {
      const read = ({ kind }: KeyColumn, i: number): string => {
        if (kind === 'integer' || kind === 'bigint') return `CAST(value ->> ${i} AS INTEGER) AS k${i}`
        return `${kind === 'binary' ? 'unhex' : ''}(value ->> ${i}) AS k${i}`
      }
      return { sql: `SELECT key + 1 AS place, ${parts(read)} FROM json_each(${bind(JSON.stringify(keys))})`, equals }
    }
    case 'postgres': {
      const read = ({ kind, column }: KeyColumn, i: number): string => {
        if (kind === 'text') return `hit ->> ${i} AS k${i}`
        if (kind === 'binary') return `decode(hit ->> ${i}, 'hex') AS k${i}`
        return `CAST(hit ->> ${i} AS ${POSTGRES_TYPES[kind === 'bigint' && !column.precision ? 'integer' : kind]}) AS k${i}`
      }
      const rows = `json_array_elements(CAST(${bind(JSON.stringify(keys))} AS json)) WITH ORDINALITY AS hits(hit, place)`
      return {
        sql: `SELECT place, ${parts(read)} FROM ${rows}`,
        equals: (column, listed, i) => equals(key.columns[i]?.column.enum ? `CAST(${column} AS text)` : column, listed),
      }
    }
    case 'mysql': {
      const collations = await mysqlCollations(dataSource, key.columns)
      const declare = ({ kind }: KeyColumn, i: number): string => {
        const type = kind === 'integer' || kind === 'bigint' ? 'DECIMAL(65)' : 'TEXT CHARACTER SET utf8mb4'
        return `k${i} ${type} PATH '$[${i}]'`
      }
      const rows = `JSON_TABLE(${bind(JSON.stringify(keys))}, '$[*]' COLUMNS (place FOR ORDINALITY, ${parts(declare)}))`
      return {
        sql: `SELECT * FROM ${rows} AS hits`,
        equals(column, listed, i) {
          if (key.columns[i]?.kind === 'binary') return equals(column, `UNHEX(${listed})`)
          const own = collations[i]
          return equals(column, own ? `CONVERT(${listed} USING ${own.charset}) COLLATE ${own.collation}` : listed)
        },
      }
    }
    case undefined: {
      const none = key.columns.map(() => '')
      const row = (tuple: readonly string[], place: number): string =>
        `SELECT ${place + 1} AS place, ${parts((_, i) => `${bind(tuple[i] ?? '')} AS k${i}`)}`
      return { sql: keys.map(row).join(' UNION ALL ') || `${row(none, 0)} WHERE 1 = 0`, equals }
    }
  }
}

interface Collation {
  readonly name: string
  readonly charset: string
  readonly collation: string
}

const knownCollations = new WeakMap<EntityMetadata, Collation[]>()

// MySQL refuses to compare two collations, and uses a key's index only under the key's own.
async function mysqlCollations(
  dataSource: DataSource,
  columns: readonly KeyColumn[],
): Promise<(Collation | undefined)[]> {
  const table = columns[0]?.column.entityMetadata
  if (!table || !columns.some(({ kind }) => kind === 'text' || kind === 'uuid')) return []
  const all =
    knownCollations.get(table) ??
    (await databaseOf(dataSource).query<Collation>(
      (bind) => `SELECT COLUMN_NAME AS name, CHARACTER_SET_NAME AS charset, COLLATION_NAME AS collation
        FROM information_schema.COLUMNS WHERE COLLATION_NAME IS NOT NULL
        AND TABLE_SCHEMA = COALESCE(${bind(table.database ?? null)}, DATABASE()) AND TABLE_NAME = ${bind(table.tableName)}`,
    ))
  knownCollations.set(table, all)
  return columns.map(({ column }) => {
    const found = all.find(({ name }) => name === column.databaseName)
    return found && { ...found, collation: quoteWith('`', found.collation) }
  })
}
