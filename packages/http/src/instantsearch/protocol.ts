import { choices, Pace, show, WORK, workOfSearch } from '@typeorm-scout/contract'
import type { Exposure } from '../exposure.js'
import { checkDepth, countOf, lastPageOf, textOf } from '../limits.js'
import { isPlain, type Plain } from '../record.js'
import { fromClient, invalid, Refusal, tooMuch } from '../refusal.js'
import type { Call } from '../routes.js'
import { facetHits, labelOf, statsOf } from './facets.js'
import { filtered } from './filters.js'
import { highlightsOf, snippetsOf, type Tags } from './highlights.js'

const READ =
  'query page hitsPerPage facets maxValuesPerFacet facetFilters numericFilters filters highlightPreTag highlightPostTag attributesToSnippet facetName facetQuery maxFacetHits'.split(
    ' ',
  )
/** These cannot change which rows match. Any other is refused, so that no condition is dropped. */
const IGNORED =
  'analytics analyticsTags attributesToHighlight attributesToRetrieve clickAnalytics getRankingInfo responseFields snippetEllipsisText userToken'.split(
    ' ',
  )
const [DEFAULT_PER_PAGE, DEFAULT_FACET_VALUES, DEFAULT_SNIPPET_WORDS, LONGEST_TAG] = [20, 100, 10, 64]

/** Answers the searches that InstantSearch sends together. */
export async function instantSearch(body: unknown, named: (name: unknown) => Exposure, call: Call): Promise<Plain> {
  const requests = isPlain(body) ? body.requests : undefined
  if (!Array.isArray(requests) || !requests.every(isPlain))
    throw invalid('The body needs "requests": a list of { indexName, params }.')
  if (requests.length > call.limits.searches)
    throw tooMuch(`This request has ${requests.length} searches, and the most is ${call.limits.searches}.`)
  const pace = Pace.of(call.signal)
  // Searches that start together on SQLite go in step, and would all load their rows in one turn of the event loop.
  const results = requests.map(async (request, place) => {
    if (place > 0) await pace.rest()
    return answer(request, named, call)
  })
  return { results: await Promise.all(results) }
}

function paramsOf(given: unknown = {}): Plain {
  if (!isPlain(given)) throw invalid(`"params" is ${show(given)}. Give an object.`)
  const entries = Object.entries(given).filter(([, value]) => value !== null && value !== '')
  const [stray] = entries.find(([name]) => !READ.includes(name) && !IGNORED.includes(name)) ?? []
  if (stray === undefined) return Object.fromEntries(entries)
  throw new Refusal(
    400,
    'UNSUPPORTED',
    `The parameter ${show(stray)} is not supported. ${choices(stray, 'Parameters', READ)}`,
  )
}

function tagsOf({ highlightPreTag: pre = '<em>', highlightPostTag: post = '</em>' }: Plain): Tags {
  if (typeof pre === 'string' && typeof post === 'string' && Math.max(pre.length, post.length) <= LONGEST_TAG)
    return { pre, post }
  throw invalid(`Give the highlight tags as texts of up to ${LONGEST_TAG} characters.`)
}

function textsIn(name: string, given: unknown): string[] {
  const texts: unknown[] = [given ?? []].flat()
  if (texts.every((text) => typeof text === 'string')) return texts
  throw invalid(`"${name}" must be a list of texts.`)
}

async function answer(
  request: Plain,
  named: (name: unknown) => Exposure,
  { context, signal, limits }: Call,
): Promise<Plain> {
  const started = performance.now()
  const { indexName } = request
  if (typeof indexName !== 'string') throw invalid('Each search needs an "indexName".')
  // "posts:views:desc" is how a sort widget names an order.
  const [name, sortField, direction = 'asc', ...rest] = indexName.split(':')
  const exposure = named(name)
  if ((direction !== 'asc' && direction !== 'desc') || rest.length > 0)
    throw invalid(`The index is ${show(indexName)}. For an order, give "${name}:field:asc" or "${name}:field:desc".`)
  const params = paramsOf(request.params)
  const [query, tags] = [textOf('query', params.query, limits), tagsOf(params)]
  const { matching, work: filtering } = filtered(
    await exposure.search(query, context, signal),
    exposure,
    params,
    limits,
  )
  const pace = Pace.of(signal)
  const work = workOfSearch(query) + filtering
  const timed = (result: Plain): Plain => ({ ...result, processingTimeMS: Math.ceil(performance.now() - started) })
  if (request.type === 'facet') {
    const field = exposure.field('filterable', request.facet ?? params.facetName)
    const count = countOf('maxFacetHits', params.maxFacetHits, 1, limits.facetValues) ?? 10
    fromClient(() => matching.facets(field.name))
    pace.budget?.(work + WORK.facet)
    return timed(
      await facetHits(
        matching,
        field,
        textOf('facetQuery', params.facetQuery, limits),
        count,
        limits.facetValues,
        tags,
      ),
    )
  }

  const hitsPerPage =
    countOf('hitsPerPage', params.hitsPerPage, 0, limits.perPage) ?? Math.min(DEFAULT_PER_PAGE, limits.perPage)
  const perPage = Math.max(1, hitsPerPage)
  const page = countOf('page', params.page, 0, Number.POSITIVE_INFINITY) ?? 0
  checkDepth(page + 1, perPage, limits)
  const limit =
    countOf('maxValuesPerFacet', params.maxValuesPerFacet, 1, limits.facetValues) ??
    Math.min(DEFAULT_FACET_VALUES, limits.facetValues)
  const every = [...exposure.filters.values()].filter(({ filterable, type }) => filterable && type !== 'geo')
  const facets = [
    ...new Set(
      textsIn('facets', params.facets).flatMap((each) => (each === '*' ? every : exposure.field('filterable', each))),
    ),
  ]
  const lengths = new Map(
    textsIn('attributesToSnippet', params.attributesToSnippet).map((entry) => {
      const [field = '', words] = entry.split(':')
      return [field, countOf('attributesToSnippet', words, 1, 1000) ?? DEFAULT_SNIPPET_WORDS]
    }),
  )
  pace.budget?.(work + facets.length * WORK.facet)
  const sorted =
    sortField === undefined ? matching : matching.orderBy(exposure.field('sortable', sortField).name, direction)
  const builder = exposure.ordered(sorted).highlight(exposure.shown)
  const result = await fromClient(() =>
    builder.facets(
      facets.map((field) => field.name),
      { limit },
    ),
  ).paginate({ page: page + 1, perPage })

  const shown = result.hits.slice(0, hitsPerPage)
  const records = await Promise.all(shown.map(({ entity }) => exposure.recordOf(entity)))
  const snippets = lengths.size > 0 ? snippetsOf(lengths) : undefined
  const hits = await pace.map(records.entries(), ([place, record]) => {
    const matches = shown[place]?.matches ?? []
    return {
      // A key that is not listed is not shown here either.
      objectID: String(record.id ?? page * perPage + place),
      ...record,
      _highlightResult: highlightsOf(record, matches, tags),
      ...(snippets && { _snippetResult: highlightsOf(record, matches, tags, snippets) }),
    }
  })
  const counted = facets.map((field) => ({ field, counts: result.facets[field.name] ?? [] }))
  const beforeSearch = (): Promise<void> => {
    pace.budget?.(work)
    return pace.rest()
  }
  const stats = counted.map(
    async ({ field, counts }) =>
      [field.name, await statsOf(matching, field, counts, counts.length < limit, beforeSearch)] as const,
  )
  const ranges = await Promise.all(stats)
  return timed({
    index: indexName,
    query,
    params: '',
    hits,
    nbHits: result.total,
    page,
    hitsPerPage,
    nbPages: hitsPerPage === 0 ? 0 : Math.min(Math.ceil(result.total / perPage), lastPageOf(perPage, limits)),
    exhaustiveNbHits: !result.estimated,
    facets: Object.fromEntries(
      counted.map(({ field, counts }) => [
        field.name,
        Object.fromEntries(counts.map(({ value, count }) => [labelOf(value), count])),
      ]),
    ),
    facets_stats: Object.fromEntries(ranges),
  })
}
