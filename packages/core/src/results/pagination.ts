import { invalidArgument, show, wholeNumber } from '@typeorm-scout/contract'
import { findHits } from '../search/find-hits.js'
import { type Search, totalWithin } from '../search/search.js'
import { facetsOf, type Page, type PageOptions, pageContent, type SimplePage } from './page.js'

const DEFAULT_PER_PAGE = 15
const MAX_PER_PAGE = 10_000

function blank(value: unknown): boolean {
  return value === undefined || value === null || value === ''
}

export function perPageOf(options: Pick<PageOptions, 'perPage'>): number {
  if (typeof options !== 'object' || options === null) {
    throw invalidArgument(`The page's options are ${show(options)}. Give an object, such as { page, perPage }.`)
  }
  const { perPage } = options
  return blank(perPage) ? DEFAULT_PER_PAGE : wholeNumber('perPage', perPage, 1, MAX_PER_PAGE)
}

export function pageNumberOf({ page }: PageOptions): number {
  return blank(page) ? 1 : wholeNumber('page', page, 1, 1_000_000_000)
}

/** `skip` and `take` apply first, and pages divide the rows that they leave. */
export async function paginate<T>(search: Search, options: PageOptions, needsTotal = true): Promise<Page<T>> {
  const perPage = perPageOf(options)
  const page = pageNumberOf(options)
  const before = (page - 1) * perPage
  const { request, state } = search
  // Without a total, one more hit tells whether there is another page.
  const limit = Math.max(0, Math.min(needsTotal ? perPage : perPage + 1, request.limit - before))
  const { result, hits } = await findHits<T>(
    search,
    { offset: request.offset + before, limit, facets: state.facets, needsTotal },
    (all) => all.slice(0, perPage),
  )
  const total = totalWithin(search, result)
  return {
    ...(await pageContent(search, hits)),
    total,
    page,
    perPage,
    lastPage: Math.max(1, Math.ceil(total / perPage)),
    hasMore: needsTotal ? before + perPage < total : result.hits.length > perPage,
    facets: facetsOf(search, result),
    ...(result.estimated ? { estimated: true } : {}),
  }
}

export async function simplePaginate<T>(search: Search, options: PageOptions): Promise<SimplePage<T>> {
  const { total: _total, lastPage: _last, estimated: _estimated, ...page } = await paginate<T>(search, options, false)
  return page
}
