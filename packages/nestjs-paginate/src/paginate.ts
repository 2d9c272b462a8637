import { invalidArgument } from '@typeorm-scout/contract'
import type { Builder } from '@typeorm-scout/core'
import { type PaginateConfig, type Paginated, type PaginateQuery, paginate } from 'nestjs-paginate'
import { FindOptionsUtils, type ObjectLiteral } from 'typeorm'
import { keepOrderLast, narrow } from './query-builder.js'

/**
 * nestjs-paginate's `paginate`, for a search in place of a repository. A `sortBy` in the request decides the order, and
 * without one the best match comes first.
 *
 * ```ts
 * paginateSearch(query, scout.search(Post, query.search), { sortableColumns: ['views'] })
 * ```
 */
export async function paginateSearch<T extends ObjectLiteral>(
  query: PaginateQuery,
  search: Builder<T>,
  config: NoInfer<PaginateConfig<T>>,
): Promise<Paginated<T>> {
  if (typeof search?.toQueryBuilder !== 'function') {
    throw invalidArgument(
      'paginateSearch() takes a search as its second argument, such as scout.search(Post, query.search). Do not run it first.',
    )
  }
  // Left in, searchableColumns would add a LIKE for the whole text, which hides the matches with a typo or a stem.
  const { searchableColumns = [], where, ...rest } = config
  const asked = config.ignoreSearchByInQueryParam ? [] : (query.searchBy ?? [])
  const searchBy = searchableColumns.filter((column) => asked.includes(column))
  const withDeleted = config.withDeleted || (config.allowWithDeletedInQuery && query.withDeleted)
  const builder = await search
    .when(searchBy.length > 0, (own) => own.searchIn(searchBy as never))
    .when(withDeleted, (own) => own.withTrashed())
    .toQueryBuilder()

  // nestjs-paginate applies these two options to a repository only.
  if (where) narrow(builder, where)
  const metadata = builder.expressionMap.mainAlias?.metadata
  if (metadata && config.loadEagerRelations && !config.relations)
    FindOptionsUtils.joinEagerRelations(builder, builder.alias, metadata)

  // A default sort would also go into the links, and so into the request for the next page. A cursor is made of columns.
  if (String(config.paginationType) !== 'cursor') {
    rest.defaultSortBy = query.search?.trim() ? [] : (config.defaultSortBy ?? [])
    keepOrderLast(builder)
  }
  return withSearchBy(await paginate<T>(query, builder, rest), searchBy)
}

function withSearchBy<T>(page: Paginated<T>, searchBy: Paginated<T>['meta']['searchBy']): Paginated<T> {
  if (searchBy.length === 0) return page
  const parameters = searchBy.map((column) => `&searchBy=${column}`).join('')
  const links = Object.entries(page.links ?? {}).map(([name, link]) => [name, link && link + parameters])
  Object.assign(page.links ?? {}, Object.fromEntries(links))
  page.meta.searchBy = searchBy
  return page
}
