import type { OpenIndex, ServerRequest, Term } from '@typeorm-scout/server-kit'
import type { Connection } from '../connection.js'
import type { TypesenseEntity } from '../overrides/overrides.js'
import { baseParameters } from '../request.js'
import type { Layout } from '../schema.js'
import { textParameters } from '../text.js'
import { type Answer, readWindows, type Window } from './pages.js'

export const MOST_FACET_VALUES = 10_000

export interface Collection extends OpenIndex<Layout> {
  readonly connection: Connection
  readonly name: string
  readonly entity: TypesenseEntity
}

type Query = Omit<Window, 'parameters'> & { readonly terms: readonly Term[] }

/** Runs queries that have a request's filters and order, and each their own words. */
export function readQueries(
  collection: Collection,
  request: ServerRequest,
  queries: readonly Query[],
): Promise<Answer[]> {
  const { connection, name, index, layout, signal } = collection
  const base = baseParameters(index, name, layout.version, request)
  return readWindows(
    connection,
    queries.map((query) => windowOf(collection, request, query, base)),
    signal,
  )
}

export function windowOf(
  { name, index, entity, layout }: Collection,
  request: ServerRequest,
  { terms, ...window }: Query,
  base = baseParameters(index, name, layout.version, request),
): Window {
  return { ...window, parameters: { ...base, ...textParameters(index, entity, layout, request, terms) } }
}
