import type { EngineHit, IndexDefinition, SearchRequest, SearchResult, ValueType } from '@typeorm-scout/contract'
import { checkNative, type Json, limitExceeded } from '@typeorm-scout/server-kit'
import type { QueryPlan } from '@typeorm-scout/text'
import { idOf } from './documents.js'
import { amongTerms, compileFilter } from './filter.js'
import { Field } from './schema.js'
import { compileText } from './text.js'
import { decodeValue } from './values.js'

interface ReplyHit {
  readonly _score: number | null
  readonly fields: Readonly<Record<string, readonly unknown[] | undefined>>
  readonly sort: readonly unknown[]
}

export interface Reply {
  readonly pit_id?: string
  readonly hits: { readonly total?: { readonly value: number }; readonly hits: readonly ReplyHit[] }
  readonly aggregations?: Readonly<
    Record<
      string,
      { readonly sum_other_doc_count: number; readonly buckets: readonly { key: unknown; doc_count: number }[] }
    >
  >
}

// These would change which rows come back, their order, or how they are read.
const RESERVED = [
  'from',
  'size',
  'sort',
  'search_after',
  'pit',
  'slice',
  'collapse',
  'knn',
  'retriever',
  'sub_searches',
  'rank',
  'terminate_after',
  'post_filter',
  'docvalue_fields',
  'track_total_hits',
]

/** Under the server's default for search.max_buckets. Each shard sends this many at least, so that counts are exact. */
const MOST_FACET_VALUES = 65_000
const SHARD_FACET_VALUES = 10_000

// By default the server leaves out a shard that fails, and with it rows.
export const WHOLE = { allow_partial_search_results: false }

export function filtersOf({ filter, keys }: Pick<SearchRequest, 'filter' | 'keys'>): Json[] {
  return [...(filter ? [compileFilter(filter)] : []), ...(keys ? [amongTerms('_id', keys.map(idOf))] : [])]
}

/** The body of a search, without its page. */
export function searchBody(request: SearchRequest, plan: QueryPlan | undefined): Json {
  const { query: own, aggs, aggregations, ...native } = request.native ?? {}
  checkNative(native, RESERVED, 'query')
  const { text, sort, limit } = request
  const typed = limit > 0 && sort.some(({ by }) => by === 'score') ? text?.text : undefined
  const must = [...(plan && text ? [compileText(plan, text.fields, typed)] : []), ...(own ? [own] : [])]
  const facets = request.facets.map(({ field, limit }, place) => {
    const size = Math.min(limit, MOST_FACET_VALUES)
    const terms = {
      field: Field.value(field),
      size,
      shard_size: Math.max(size, SHARD_FACET_VALUES),
      order: [{ _count: 'desc' }, { _key: 'asc' }],
    }
    return [`scout_facet_${place}`, { terms }]
  })
  return {
    _source: false,
    ...native,
    query: { bool: { must, filter: filtersOf(request) } },
    sort: sort.map((entry) =>
      entry.by === 'score' ? '_score' : { [Field.value(entry.field)]: { order: entry.direction, missing: '_last' } },
    ),
    track_scores: plan !== undefined,
    track_total_hits: request.needsTotal,
    docvalue_fields: [Field.key, ...request.select.map(Field.value)],
    aggs: { ...Object(aggs ?? aggregations), ...Object.fromEntries(facets) },
  }
}

function typeOf(index: IndexDefinition, name: string): ValueType | undefined {
  return index.valueFields.find((field) => field.name === name)?.type
}

export function hitsOf(index: IndexDefinition, { select }: SearchRequest, hits: readonly ReplyHit[]): EngineHit[] {
  const types = select.map((name) => typeOf(index, name))
  return hits.map(({ _score, fields }) => ({
    key: String(fields[Field.key]?.[0]),
    score: _score ?? 0,
    values: select.map((name, place) => {
      const stored = fields[Field.value(name)]?.[0]
      return stored === undefined ? null : decodeValue(types[place], stored)
    }),
  }))
}

/** `reply` is the first of a search, which has its total and its facets. */
export function resultOf(
  index: IndexDefinition,
  request: SearchRequest,
  reply: Reply,
  hits: readonly EngineHit[],
): SearchResult {
  const facets = request.facets.map(({ field, limit }, place) => {
    const counted = reply.aggregations?.[`scout_facet_${place}`]
    if (limit > MOST_FACET_VALUES && counted?.sum_other_doc_count) {
      throw limitExceeded(
        `"${field}" has more than ${MOST_FACET_VALUES} values, the most that Elasticsearch counts. Lower the facet's limit.`,
      )
    }
    return [
      field,
      (counted?.buckets ?? []).map(({ key, doc_count }) => ({
        value: decodeValue(typeOf(index, field), key),
        count: doc_count,
      })),
    ]
  })
  return {
    hits,
    total: reply.hits.total?.value ?? request.offset + hits.length,
    facets: Object.fromEntries(facets),
    raw: reply,
  }
}
