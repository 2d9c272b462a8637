import { chunksOf, hitBatches, invalidArgument, keysetOrder, show, wholeNumber } from '@typeorm-scout/contract'
import type { Page, PageOptions, SimplePage } from './results.js'
import type { SearchRun } from './search-run.js'

const DEFAULT_PER_PAGE = 15
const MAX_PER_PAGE = 10_000
const LOADED_AT_ONCE = 500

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

/** Pages run over the rows that `skip` and `take` leave. */
async function numberedPage<T>(run: SearchRun<T>, options: PageOptions, needsTotal: boolean): Promise<Page<T>> {
  const perPage = perPageOf(options)
  const page = pageNumberOf(options)
  const before = (page - 1) * perPage
  const { offset, limit } = run.request
  const { result, hits } = await run.loaded(async () => {
    // Without a total, one more hit tells whether there is another page.
    const wanted = Math.max(0, Math.min(needsTotal ? perPage : perPage + 1, limit - before))
    const result = await run.search({ offset: offset + before, limit: wanted, facets: run.state.facets, needsTotal })
    return { result, wanted: result.hits.slice(0, perPage) }
  })
  const total = Math.max(0, Math.min(result.total - offset, limit))
  return {
    ...run.contentOf(hits),
    total,
    page,
    perPage,
    lastPage: Math.max(1, Math.ceil(total / perPage)),
    hasMore: needsTotal ? before + perPage < total : result.hits.length > perPage,
    facets: run.facets(result),
    ...(result.estimated ? { estimated: true } : {}),
  }
}

export function paginate<T>(run: SearchRun<T>, options: PageOptions): Promise<Page<T>> {
  return numberedPage(run, options, true)
}

export async function simplePaginate<T>(run: SearchRun<T>, options: PageOptions): Promise<SimplePage<T>> {
  const { total: _total, lastPage: _last, estimated: _estimated, ...page } = await numberedPage(run, options, false)
  return page
}

export async function* iterate<T>(start: () => Promise<SearchRun<T>>): AsyncGenerator<T, void, undefined> {
  const run = await start()
  const order = keysetOrder(run.target.schema.index, run.target.capabilities, run.request.sort)
  for await (const batch of hitBatches((request) => run.search(request), run.request, order)) {
    for (const wanted of chunksOf(batch, LOADED_AT_ONCE)) {
      const hits = await run.load(wanted)
      await run.repair(wanted, hits)
      for (const hit of hits.values()) yield hit.entity
    }
  }
}
