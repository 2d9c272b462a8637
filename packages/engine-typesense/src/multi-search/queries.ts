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
  { connection, name, index, entity, layout, signal }: Collection,
  request: ServerRequest,
  queries: readonly Query[],
): Promise<Answer[]> {
  const base = baseParameters(index, name, layout.version, request)
  const windows = queries.map(({ terms, ...window }) => ({
    ...window,
    parameters: { ...base, ...textParameters(index, entity, layout, request, terms) },
  }))
  return readWindows(connection, windows, signal)
}
