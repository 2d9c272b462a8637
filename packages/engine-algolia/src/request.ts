import type { IndexDefinition } from '@typeorm-scout/contract'
import type { Filter } from '@typeorm-scout/query'
import {
  Attribute,
  checkNative,
  firstBytes,
  hitAttributes,
  hitOf,
  type Json,
  limitExceeded,
  pointField,
  type ServerHit,
  type ServerRequest,
} from '@typeorm-scout/server-kit'
import { DEFAULT_TYPOS, type QueryPlan } from '@typeorm-scout/text'
import type { SearchParamsObject } from 'algoliasearch'
import { idOf } from './documents.js'
import { among, compileFilter, filterText, MOST_KEYS } from './filter.js'
import { type Layout, searchedAttribute } from './schema.js'

const QUERY_BYTES = 500
/** No word is this long. */
const NEVER = 1000

// These would change which page comes back.
const RESERVED = ['query', 'similarQuery', 'page', 'hitsPerPage', 'offset', 'length', 'responseFields', 'params']

export function wordsThatFit(words: QueryPlan['words']): number {
  let bytes = 0
  const first = words.findIndex(({ text }) => {
    bytes += Buffer.byteLength(text) + 1
    return bytes > QUERY_BYTES
  })
  return first < 0 ? words.length : Math.max(1, first)
}

/** A search has one circle, of whole metres. */
export function isCircle(index: IndexDefinition, filter: Filter): filter is Extract<Filter, { type: 'near' }> {
  return (
    filter.type === 'near' && filter.field === pointField(index) && Number.isInteger(filter.meters) && filter.meters > 0
  )
}

function textParameters(index: IndexDefinition, layout: Layout, { text, plan }: ServerRequest): SearchParamsObject {
  if (!text || !plan) return { query: '', analytics: false }
  const isPhrase = plan.match === 'phrase'
  const words = isPhrase ? plan.sequence : plan.words.map((word) => word.text)
  const joined = words.join(' ')
  if (words.length > 1 && Buffer.byteLength(joined) > QUERY_BYTES)
    throw limitExceeded(`With matchAny() or matchPhrase(), Algolia takes ${QUERY_BYTES} bytes of text. Shorten it.`)
  const query = firstBytes(joined, QUERY_BYTES)
  const { oneTypo, twoTypos } = index.rules.typos ?? DEFAULT_TYPOS
  const searched = text.fields.filter(({ name }) => layout.attributes.includes(Attribute.words(name)))
  return {
    query: isPhrase ? `"${query}"` : query,
    advancedSyntax: isPhrase,
    advancedSyntaxFeatures: ['exactPhrase'],
    queryType: !isPhrase && plan.words.at(-1)?.prefix ? 'prefixLast' : 'prefixNone',
    getRankingInfo: true,
    removeWordsIfNoResults: 'none',
    optionalWords: plan.match === 'any' ? [...words] : [],
    typoTolerance: !isPhrase && plan.words.some(({ typos }) => typos > 0),
    minWordSizefor1Typo: oneTypo,
    minWordSizefor2Typos: text.typos === 2 ? twoTypos : NEVER,
    ...(text.fields !== index.textFields && {
      restrictSearchableAttributes: searched.map(({ name }) => searchedAttribute(index, name)),
    }),
  }
}

/** The parameters of a search, without its page and the Builder's facets. */
export function baseParameters(index: IndexDefinition, layout: Layout, request: ServerRequest): SearchParamsObject {
  const { filters: own, attributesToRetrieve = [], ...native } = request.native ?? {}
  const { keys } = request
  const circle = request.filters.find((filter) => isCircle(index, filter))
  checkNative(
    native,
    circle ? [...RESERVED, 'aroundLatLng', 'aroundRadius', 'insideBoundingBox', 'insidePolygon'] : RESERVED,
    'filters',
  )
  if (keys && keys.length > MOST_KEYS)
    throw limitExceeded(
      `More than ${MOST_KEYS} rows have the first ${QUERY_BYTES} bytes of this text, which is all that Algolia takes. Shorten it.`,
    )
  const clauses = [
    ...request.filters.flatMap((filter) => compileFilter(index, filter) ?? []),
    ...(keys ? [among('objectID', keys.map(idOf))] : []),
    ...(request.among ? [among(request.among.attribute, request.among.codes)] : []),
  ]
  return {
    ...textParameters(index, layout, request),
    // A rule can promote a record past the filters.
    enableRules: false,
    attributesToHighlight: [],
    ...native,
    filters: filterText(clauses, own),
    ...(circle && {
      aroundLatLng: `${circle.point.lat.toFixed(7)},${circle.point.lng.toFixed(7)}`,
      aroundRadius: Math.min(circle.meters, 1e8),
    }),
    attributesToRetrieve: [...hitAttributes(request.select), ...[attributesToRetrieve].flat().map(String)],
  }
}

const RELEVANCE = ['words', 'nbTypos', 'filters', 'nbExactWords', 'firstMatchedWord', 'proximityDistance']

/** The service gives no score, so one is made of the first place among the records that rank alike. */
export function hitsOf(
  index: IndexDefinition,
  { select, plan, offset }: ServerRequest,
  records: readonly Json[],
): ServerHit[] {
  let run = { rank: '', start: 0 }
  return records.map((record, place) => {
    const rank = RELEVANCE.map((name) => (Object(record._rankingInfo) as Json)[name]).join()
    if (rank !== run.rank) run = { rank, start: offset + place }
    return hitOf(index, select, record, plan ? 1 / (1 + run.start) : 0)
  })
}
