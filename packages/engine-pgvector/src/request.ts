import { conjunctsOf, type IndexDefinition, type NearestRequest, type SearchRequest } from '@typeorm-scout/contract'
import { valueField } from '@typeorm-scout/server-kit'
import type { Bind, Sql } from '@typeorm-scout/sql'
import { storable } from './documents.js'
import { compileFilter, elements, member, typed } from './filter.js'
import { indexedType, indexedValue, type Layout, OPERATORS } from './schema.js'

/** pgvector's bound on hnsw.ef_search. Past it, an exact scan is no slower. */
export const MOST_APPROXIMATE = 1000

const FEW = 2000

/** One generation of an index, as SQL sees it. */
export interface Source {
  readonly index: IndexDefinition
  readonly layout: Layout
  /** The quoted names of its table, and of the table of indexes. */
  readonly table: string
  readonly indexes: string
}

/** It admits nothing once the generation has been replaced, which tells the caller to read the layout again. */
function where(
  { index, layout, indexes }: Source,
  { filter, keys }: Pick<SearchRequest, 'filter' | 'keys'>,
  bind: Bind,
): string {
  const generation = Number(layout.generation)
  return [
    `generation = ${generation}`,
    `EXISTS (SELECT 1 FROM ${indexes} i WHERE i.name = ${bind(index.name)} AND i.generation = ${generation})`,
    ...(filter ? [compileFilter(index, filter, bind)] : []),
    ...(keys
      ? [
          `key = ANY(CAST(${bind(`{${keys.map((key) => `"${storable(key).replace(/["\\]/g, '\\$&')}"`).join()}}`)} AS text[]))`,
        ]
      : []),
  ].join(' AND ')
}

/** One statement, so that the hits, the total and the facets are of one moment. */
export function searchSql(source: Source, request: SearchRequest): Sql {
  const { index, table } = source
  const { sort, select, facets, offset, limit, needsTotal } = request
  const order = sort.flatMap((entry) =>
    entry.by === 'field'
      ? `${typed(valueField(index, entry.field), member(entry.field, '->>'))} ${entry.direction} NULLS LAST`
      : [],
  )
  const counts = facets.map(({ field: name, limit: most }) => {
    const field = valueField(index, name)
    const values = field.list
      ? `SELECT v FROM matches, ${elements(name)}`
      : `SELECT ${member(name, '->>')} AS v FROM matches`
    return `ARRAY(SELECT json_build_array(v, count(*)) FROM (${values}) vs WHERE v IS NOT NULL GROUP BY v ORDER BY count(*) DESC, ${typed(field, 'v')} LIMIT ${most})`
  })
  const hit = `to_json(ARRAY[${['key', ...select.map((name) => member(name, '->>'))].join(', ')}])`
  return (
    bind,
  ) => `WITH matches AS (SELECT key, fields FROM ${table} WHERE passage = 0 AND ${where(source, request, bind)})
    SELECT to_json(ARRAY(SELECT ${hit} FROM matches ORDER BY ${order.join(', ')} LIMIT ${limit} OFFSET ${offset})) AS hits,
      ${needsTotal ? '(SELECT count(*) FROM matches)' : 'NULL'} AS total, json_build_array(${counts.join(', ')}) AS facets`
}

/** With `efSearch`, the planner may use HNSW, which goes on until enough passages pass the filter. Without it, the scan is exact. */
export function nearestSql(
  source: Source,
  request: Omit<NearestRequest, 'vector'>,
  vector: string,
  efSearch: number | undefined,
): Sql {
  const { space } = source.layout
  const { sign } = OPERATORS[space.distance]
  const isApproximate = efSearch !== undefined && indexedType(space) !== undefined
  // Settings that last for this statement alone. PostgreSQL tests such a condition once, before it scans.
  const settings = `(SELECT set_config('hnsw.ef_search', '${Math.max(efSearch ?? 0, request.limit)}', true) ||
    CASE WHEN current_setting('hnsw.iterative_scan', true) IS NULL THEN '' ELSE set_config('hnsw.iterative_scan', 'relaxed_order', true) END) IS NOT NULL`
  return (bind) => {
    const query = `CAST(${bind(vector)} AS vector)`
    const order = isApproximate
      ? `${indexedValue(space, 'embedding')} ${sign} ${indexedValue(space, query)}`
      : `(embedding ${sign} ${query}) + 0`
    const distance = isApproximate ? `embedding ${sign} ${query}` : order
    return `SELECT key, ${distance} AS distance FROM ${source.table}
      WHERE embedding IS NOT NULL AND ${where(source, request, bind)}${isApproximate ? ` AND ${settings}` : ''} ORDER BY ${order} LIMIT ${request.limit}`
  }
}

/** Whether an index finds the rows that a request admits, so that it is cheap to see if they are few. */
export function mayBeFew({ filter, keys }: Pick<NearestRequest, 'filter' | 'keys'>): boolean {
  return keys
    ? keys.length <= FEW
    : conjunctsOf(filter).some((part) => part.type === 'in' || (part.type === 'compare' && part.operator === '='))
}

/** An exact scan, which gives nothing unless the filter admits only a few passages. The planner's guess at that is often wrong. */
export function fewSql(source: Source, request: Omit<NearestRequest, 'vector'>, vector: string): Sql {
  const { sign } = OPERATORS[source.layout.space.distance]
  return (bind) => `WITH few AS MATERIALIZED (
      SELECT key, embedding FROM ${source.table} WHERE embedding IS NOT NULL AND ${where(source, request, bind)} LIMIT ${FEW + 1})
    SELECT key, embedding ${sign} CAST(${bind(vector)} AS vector) AS distance FROM few
    WHERE (SELECT count(*) FROM few) <= ${FEW} ORDER BY distance LIMIT ${request.limit}`
}
