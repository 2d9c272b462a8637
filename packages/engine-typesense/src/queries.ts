import type { IndexDefinition } from '@typeorm-scout/contract'
import type { ServerRequest, Term } from '@typeorm-scout/server-kit'
import type { Connection } from './connection.js'
import type { TypesenseEntity } from './overrides.js'
import { type Answer, readWindows, type Window } from './pages.js'
import { baseParameters, type Reply } from './request.js'
import type { Layout } from './schema.js'
import { textParameters } from './text.js'

export const MOST_FACET_VALUES = 10_000

/** An index, opened for one search. */
export interface Collection {
  readonly connection: Connection
  readonly name: string
  readonly index: IndexDefinition
  readonly entity: TypesenseEntity
  readonly layout: Layout
  readonly signal: AbortSignal | undefined
}

export type Query = Omit<Window, 'parameters'> & { readonly terms: readonly Term[] }

/** Runs queries that have a request's filters and order, and each their own words. */
export function queryReader(
  { connection, name, index, entity, layout, signal }: Collection,
  request: ServerRequest,
): (queries: readonly Query[]) => Promise<Answer[]> {
  const base = baseParameters(index, name, layout.version, request)
  return (queries) =>
    readWindows(
      (searches) => connection.searchAll<Reply>(searches, signal),
      queries.map(({ terms, ...window }) => ({
        ...window,
        parameters: { ...base, ...textParameters(index, entity, layout, request, terms) },
      })),
    )
}
