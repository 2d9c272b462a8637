import { and, type Filter, or, type Scalar } from '@typeorm-scout/query'
import type { IndexDefinition } from './document.js'
import type { Capabilities } from './engine.js'
import type { EngineHit, SearchRequest, SearchResult, Sort } from './request.js'

type FieldSort = Extract<Sort, { by: 'field' }>

/** The order as a list of fields, if a filter can say "after this row" in it. */
export function keysetOrder(
  index: IndexDefinition,
  capabilities: Capabilities,
  sort: readonly Sort[],
): FieldSort[] | undefined {
  const isText = (name: string): boolean => index.valueFields.some((f) => f.name === name && f.type === 'text')
  const fields = sort.filter((entry) => entry.by === 'field')
  const usable =
    fields.length === sort.length && (capabilities.textRanges || !fields.some(({ field }) => isText(field)))
  return usable ? fields : undefined
}

/** The request for the rows that follow the row with these sort values, or for the first rows. */
export function continuing(
  request: SearchRequest,
  order: readonly FieldSort[],
  last: readonly (Scalar | null)[] | undefined,
): SearchRequest {
  const select = order.map(({ field }) => field)
  if (!last) return { ...request, select }
  const after = following(order, last)
  return { ...request, select, offset: 0, filter: request.filter ? and([request.filter, after]) : after }
}

function following(
  [sort, ...laterSorts]: readonly FieldSort[],
  [value, ...laterValues]: readonly (Scalar | null)[],
): Filter {
  if (!sort) return or([])
  const { field, direction } = sort
  const isNull: Filter = { type: 'null', field }
  const tied = (same: Filter): Filter[] =>
    laterSorts.length > 0 ? [and([same, following(laterSorts, laterValues)])] : []
  if (value === null || value === undefined) return or(tied(isNull))
  const beyond: Filter[] =
    typeof value !== 'boolean'
      ? [{ type: 'compare', field, operator: direction === 'asc' ? '>' : '<', value }]
      : value === (direction === 'desc')
        ? [{ type: 'compare', field, operator: '=', value: !value }]
        : []
  return or([...beyond, isNull, ...tied({ type: 'compare', field, operator: '=', value })])
}

const STRIDE = 10_000

/**
 * Every hit of a request, in batches. Scores shift with each write, so an order that no filter can
 * resume is read in one go.
 */
export async function* hitBatches(
  search: (request: SearchRequest) => Promise<SearchResult>,
  request: SearchRequest,
  order: readonly FieldSort[] | undefined,
): AsyncGenerator<readonly EngineHit[]> {
  if (!order) {
    yield (await search(request)).hits
    return
  }
  let last: EngineHit | undefined
  for (let left = request.limit; left > 0; left -= STRIDE) {
    const { hits } = await search({ ...continuing(request, order, last?.values), limit: Math.min(left, STRIDE) })
    yield hits
    if (hits.length < STRIDE) return
    last = hits.at(-1)
  }
}
