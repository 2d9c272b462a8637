import { digest } from '@typeorm-scout/contract'
import type { Column } from '@typeorm-scout/mapping'
import type { Functions, Statement } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'

export interface IndexTerm {
  readonly text: string
  readonly typed: string
  readonly prefix: boolean
}

export type IndexQuery = IndexTerm | { readonly all: boolean; readonly parts: readonly IndexQuery[] }

/** The one full-text index of a table. */
export interface TableIndex {
  readonly metadata: EntityMetadata
  readonly columns: readonly Column[]
}

export interface Inspection {
  /** The indexes that can be used. */
  readonly sound: readonly TableIndex[]
  /** Those that are there, and have missed writes. */
  readonly stale: readonly TableIndex[]
  readonly functions?: Functions | undefined
}

/** One database's full-text indexes. */
export interface FullText {
  /** What else may keep an index from being used, for the advice to make one. */
  readonly caveat?: string
  canIndex(column: Column): boolean
  /** Whether the index gives every row that has the term. */
  canFind(term: IndexTerm): boolean
  condition(s: Statement, alias: string, index: TableIndex, query: IndexQuery): string
  inspect(wanted: readonly TableIndex[]): Promise<Inspection>
  /** A number that is quick to read, and changes with the schema. Unset where a lost index cannot go unnoticed. */
  stamp?(): number
  /** Statements that make the index, in place of any that the table had for other columns. They are safe to run twice. */
  creating(index: TableIndex): Promise<string[]>
  dropping(index: TableIndex): Promise<string[]>
}

/** The start of the names of all of a table's indexes, past and present. */
export function familyName(prefix: string, { metadata }: TableIndex): string {
  return `${prefix}fts_${digest(metadata.tablePath, 8)}_`
}

// Every search needs the name. An index belongs to one Scout, and so to one prefix.
const names = new WeakMap<TableIndex, string>()

export function indexName(prefix: string, index: TableIndex): string {
  const known = names.get(index)
  if (known) return known
  const columns = [index.metadata.primaryColumns, index.columns].map((some) =>
    some.map(({ databaseName }) => databaseName),
  )
  const name = `${familyName(prefix, index)}${digest(columns, 8)}`
  names.set(index, name)
  return name
}
