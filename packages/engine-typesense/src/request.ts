import type { IndexDefinition, SearchRequest } from '@typeorm-scout/contract'
import {
  Attribute,
  checkNative,
  hitAttributes,
  hitOf,
  itemsOf,
  type Json,
  type ServerHit,
  type ServerRequest,
  textAttributes,
  valueField,
  withoutTieBreak,
  withTexts,
} from '@typeorm-scout/server-kit'
import { idOf } from './documents.js'
import { among, bracketed, compileFilter } from './filter.js'
import { PASSAGE } from './passages/passages.js'
import { matchParameters, PER_FIELD } from './text.js'
import { attributeOf, facetCode } from './values.js'

export interface ReplyHit {
  readonly document: Json
  readonly vector_distance?: number
  readonly text_match_info?: { readonly score: string }
}

export interface Reply {
  readonly found: number
  readonly search_cutoff?: boolean
  readonly hits: readonly ReplyHit[]
  readonly facet_counts?: readonly {
    readonly field_name: string
    readonly counts: readonly { readonly value: string; readonly count: number }[]
  }[]
}

// These would change which page comes back, or how it is read.
const RESERVED = [
  'q',
  'collection',
  'page',
  'per_page',
  'offset',
  'limit',
  'sort_by',
  'group_by',
  'exclude_fields',
  'vector_query',
]

const MOST_SORTS = 3
const FILTERS_PINS_SINCE = 27

/** A curated hit would otherwise pass the filter. */
export function curationParameters(version: number): Json {
  return { filter_curated_hits: version >= FILTERS_PINS_SINCE ? true : 1 }
}

function sortOf(index: IndexDefinition, sort: SearchRequest['sort']): string[] {
  const asked = index.keyFields.length > 1 ? withoutTieBreak(index, sort) : sort
  const entries = asked.map((entry) => {
    if (entry.by === 'score') return '_text_match:desc'
    const nulls = index.keyFields.includes(entry.field) ? '' : '(missing_values: last)'
    return `${attributeOf(valueField(index, entry.field))}${nulls}:${entry.direction}`
  })
  return asked.length < sort.length ? [...entries, `${Attribute.order}:asc`] : entries
}

export function canSort(index: IndexDefinition, sort: SearchRequest['sort']): boolean {
  return sortOf(index, sort).length <= MOST_SORTS
}

export function filterOf(index: IndexDefinition, request: ServerRequest): string {
  return [
    ...(index.vectors ? [`${PASSAGE}:=0`] : []),
    ...request.filters.map((filter) => compileFilter(index, filter)),
    ...(request.keys ? [`id:[${request.keys.map(idOf).join(',')}]`] : []),
    ...(request.among ? [among(request.among.attribute, request.among.codes)] : []),
    ...bracketed(request.native?.filter_by),
  ].join(' && ')
}

export function includedFields(request: ServerRequest): string {
  const { select, native } = request
  const own = itemsOf([native?.include_fields ?? []].flat().map(String))
  return [...hitAttributes(select), ...textAttributes(request), ...own].join(',')
}

/** The parameters of a search, without its text, its page and its facets. */
export function baseParameters(
  index: IndexDefinition,
  collection: string,
  version: number,
  request: ServerRequest,
): Json {
  const native = request.native ?? {}
  checkNative(native, version >= FILTERS_PINS_SINCE ? RESERVED : [...RESERVED, 'pinned_hits'], 'filter_by')
  const passed = Object.entries(native)
    .filter(([name]) => !PER_FIELD.includes(name) && name !== 'facet_by')
    .map(([name, value]) => [name, Array.isArray(value) ? value.join(',') : value])
  return {
    ...(request.plan && matchParameters(index, request.plan)),
    // A word's place would count more than its field's weight.
    ...(request.plan &&
      new Set(request.text?.fields.map(({ weight }) => weight)).size === 1 &&
      !request.native && { prioritize_token_position: true }),
    highlight_fields: 'none',
    ...Object.fromEntries(passed),
    collection,
    filter_by: filterOf(index, request),
    ...curationParameters(version),
    sort_by: sortOf(index, request.sort).join(','),
    include_fields: includedFields(request),
  }
}

export function facetParameters(index: IndexDefinition, { facets, native }: ServerRequest, most: number): Json {
  const fields = [
    ...facets.map(({ field }) => attributeOf(valueField(index, field))),
    ...[native?.facet_by ?? []].flat().map(String),
  ]
  if (fields.length === 0) return {}
  return {
    facet_by: fields.join(','),
    ...(facets.length > 0 && { max_facet_values: most, facet_strategy: 'exhaustive' }),
  }
}

export function facetCounts(index: IndexDefinition, name: string, reply: Reply): [code: string, count: number][] {
  const field = valueField(index, name)
  const counted = reply.facet_counts?.find(({ field_name }) => field_name === attributeOf(field))
  return (counted?.counts ?? []).map(({ value, count }) => [facetCode(field, value), count])
}

export function matchOf({ text_match_info }: ReplyHit): bigint {
  return BigInt(text_match_info?.score ?? 0)
}

export function scoredHit(index: IndexDefinition, request: ServerRequest, hit: ReplyHit): ServerHit {
  // The server's score has 63 bits, and weights are among the last. Three counts of words take up the first 20, and need 4 each.
  const match = matchOf(hit)
  const counts = [59n, 51n, 43n].reduce((sum, shift) => 16 * sum + Number((match >> shift) & 15n), 0)
  const score = (counts + Number(BigInt.asUintN(43, match)) / 2 ** 43) / 256
  return withTexts(hitOf(index, request.select, hit.document, score), request, hit.document)
}
