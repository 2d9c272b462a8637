import type { DataSourceOptions } from 'typeorm'
import type { Dataset, Row } from './datasets.js'
import type { Kind, Query } from './queries.js'

/** Where a contender may keep what it builds. */
export interface Place {
  readonly folder: string
  readonly postgres: DataSourceOptions | undefined
}

export interface Searcher {
  /** It forgives typos in every kind of query. */
  readonly forgives?: boolean
  /** The ids of the best ten rows. */
  search(query: Query): readonly number[] | Promise<readonly number[]>
  /** The application's own write, which is not timed. */
  store?(row: Row): Promise<unknown>
  /** Brings the index up to date with a row. It is timed with the search that follows. */
  index?(row: Row): unknown
  close?(): unknown
}

/** Runs the part of a set-up that is measured. */
export type Timed = <T>(work: () => T | Promise<T>) => Promise<T>

export interface Contender {
  readonly lacks: readonly Kind[]
  build(dataset: Dataset, place: Place, timed: Timed): Promise<Searcher>
  /** Opens in a new process what `build` left. */
  open?(dataset: Dataset, place: Place, timed: Timed): Promise<Searcher>
}
