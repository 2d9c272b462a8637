import { hasCode, Pace, WORK, workOfSearch } from '@typeorm-scout/contract'
import type { Across, Builder, Scout } from '@typeorm-scout/core'
import type { Exposure } from './exposure.js'
import { checkDepth, countOf, type HttpLimits, lastPageOf, textOf } from './limits.js'
import type { Plain } from './record.js'
import { fromClient, Refusal } from './refusal.js'

/** One request, after the application's hook. */
export interface Call {
  readonly parameters: URLSearchParams
  readonly context: unknown
  readonly signal: AbortSignal
  readonly limits: HttpLimits
}

export const OWN_PARAMETERS = ['q', 'where', 'page', 'perPage', 'facets', 'facetLimit', 'limit']
export const [DEFAULT_PER_PAGE, DEFAULT_FACET_VALUES, DEFAULT_SUGGESTIONS, MOST_SUGGESTIONS] = [15, 10, 5, 20]

async function narrowed(exposure: Exposure, { parameters, context, signal, limits }: Call): Promise<Builder<Plain>> {
  const text = textOf('q', parameters.get('q'), limits)
  Pace.of(signal).budget?.(workOfSearch(text) + namesIn(parameters, 'facets').length * WORK.facet)
  const builder = await exposure.search(text, context, signal)
  const { queryOptions } = exposure
  return fromClient(() =>
    builder
      .usingSearchString(parameters.get('where'), queryOptions)
      .filtered(parameters, { ...queryOptions, ignore: OWN_PARAMETERS }),
  )
}

function pageOf({ parameters, limits }: Call): { page: number; perPage: number } {
  const perPage =
    countOf('perPage', parameters.get('perPage'), 1, limits.perPage) ?? Math.min(DEFAULT_PER_PAGE, limits.perPage)
  const page = countOf('page', parameters.get('page'), 1, Number.POSITIVE_INFINITY) ?? 1
  checkDepth(page, perPage, limits)
  return { page, perPage }
}

/** Pages end where the client may not go further. */
function paging(
  { total, page, perPage, lastPage: last }: Record<'total' | 'page' | 'perPage' | 'lastPage', number>,
  limits: HttpLimits,
): Plain {
  const lastPage = Math.min(last, lastPageOf(perPage, limits))
  return { total, page, perPage, lastPage, hasMore: page < lastPage }
}

function namesIn(parameters: URLSearchParams, name: string): string[] {
  const names = parameters.getAll(name).flatMap((list) => list.split(',').map((each) => each.trim()))
  return [...new Set(names)].filter(Boolean)
}

export async function search(exposure: Exposure, call: Call): Promise<Plain> {
  const { parameters, limits } = call
  const wanted = pageOf(call)
  const facets = namesIn(parameters, 'facets').map((name) => exposure.field('filterable', name).name)
  const limit =
    countOf('facetLimit', parameters.get('facetLimit'), 1, limits.facetValues) ??
    Math.min(DEFAULT_FACET_VALUES, limits.facetValues)
  const builder = exposure.ordered(await narrowed(exposure, call)).highlight(exposure.shown)
  const page = await fromClient(() => builder.facets(facets, { limit })).paginate(wanted)
  const hits = page.hits.map(async ({ entity, score, highlights }) => ({
    item: await exposure.recordOf(entity),
    score,
    highlights,
  }))
  return {
    hits: await Promise.all(hits),
    ...paging(page, limits),
    ...(page.estimated && { estimated: true }),
    ...(page.partialMatch && { partialMatch: page.partialMatch }),
    facets: Object.fromEntries(facets.map((name) => [name, page.facets[name]])),
  }
}

export async function suggest(exposure: Exposure, call: Call): Promise<Plain> {
  const limit = countOf('limit', call.parameters.get('limit'), 1, MOST_SUGGESTIONS) ?? DEFAULT_SUGGESTIONS
  const builder = (await narrowed(exposure, call)).searchIn(exposure.shown)
  // An engine without typos has no corrections.
  const corrections = builder
    .didYouMean(limit)
    .catch((error: unknown) => (hasCode(error, 'UNSUPPORTED') ? [] : Promise.reject(error)))
  const [completed, corrected] = await Promise.all([builder.suggest(limit), corrections])
  return { suggestions: completed, corrections: corrected }
}

export async function syntax(exposure: Exposure, { context, signal }: Call): Promise<Plain> {
  return { ...(await exposure.search('', context, signal)).syntaxHelp(exposure.queryOptions) }
}

function typeOf({ entity }: Exposure): string {
  return typeof entity === 'function' ? entity.name : (entity.options.target?.name ?? entity.options.name)
}

export async function siteWide(scout: Scout, exposures: readonly Exposure[], call: Call): Promise<Plain> {
  const { parameters, context, signal, limits } = call
  const stray = [...parameters.keys()].find(
    (name) => !['q', 'page', 'perPage', 'in'].includes(name) && !/^(_$|utm_)/.test(name),
  )
  if (stray !== undefined)
    throw new Refusal(
      400,
      'UNKNOWN_FIELD',
      'The site-wide search has no filters. Its parameters are q, page, perPage and in.',
    )
  const [text, wanted, names] = [textOf('q', parameters.get('q'), limits), pageOf(call), namesIn(parameters, 'in')]
  const listed = exposures.filter(({ isSiteWide }) => isSiteWide)
  if (listed.length === 0 || !names.every((name) => listed.some((each) => each.name === name)))
    throw new Refusal(
      400,
      'UNKNOWN_FIELD',
      `The site-wide search has only: ${listed.map(({ name }) => name).join(', ') || 'nothing'}.`,
    )
  const chosen = listed.filter(({ name }) => names.length === 0 || names.includes(name))
  let across: Across<Plain> = scout.searchAcross(
    chosen.map(({ entity }) => entity),
    text,
  )
  for (const exposure of chosen) {
    Pace.of(signal).budget?.(workOfSearch(text))
    const builder = exposure.ordered(await exposure.search(text, context, signal))
    across = across.for(exposure.entity, { search: () => builder, snippetFields: exposure.shown })
  }
  const page = await across.paginate(wanted)
  const hits = page.hits.map(async ({ type, entity, score, snippet, field, link }) => {
    const exposure = chosen.find((each) => typeOf(each) === type)
    return { type: exposure?.name, item: await exposure?.recordOf(entity), score, snippet, field, link }
  })
  const counts = Object.fromEntries(chosen.map((exposure) => [exposure.name, page.counts[typeOf(exposure)]]))
  return { hits: await Promise.all(hits), ...paging(page, limits), counts }
}
