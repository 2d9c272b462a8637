import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import type { Page, PageOptions } from './page.js'
import { pageNumberOf, perPageOf } from './pagination.js'

export type FinderPage<T> = Pick<Page<T>, 'items' | 'total' | 'page' | 'perPage' | 'lastPage' | 'hasMore'>

/** What a Builder and a TypeORM query can both do, so that a repository can return either. A Builder is one. */
export interface Finder<T> {
  get(): Promise<T[]>
  first(): Promise<T | null>
  /** The number of matches, whatever `skip` and `take` say. */
  count(): Promise<number>
  /** Pages run over the rows that `skip` and `take` leave. */
  paginate(options?: PageOptions): Promise<FinderPage<T>>
}

/**
 * A TypeORM query as a `Finder`. The query is left as it is. Give it an order, or its pages may overlap.
 *
 * ```ts
 * const posts: Finder<Post> = text ? scout.search(Post, text) : finderOf(repository.createQueryBuilder('post'))
 * ```
 */
export function finderOf<T extends ObjectLiteral>(query: SelectQueryBuilder<T>): Finder<T> {
  const original = query.clone()
  const { skip, offset, take, limit } = original.expressionMap
  const [start, most] = [skip ?? offset ?? 0, take ?? limit ?? Number.POSITIVE_INFINITY]
  const unbounded = (): SelectQueryBuilder<T> => original.clone().offset().limit().skip().take()
  const rows = async (before: number, count: number): Promise<T[]> => {
    const wanted = Math.min(count, most - before)
    return wanted > 0
      ? unbounded()
          .skip(start + before)
          .take(wanted)
          .getMany()
      : []
  }
  return {
    get: () => original.clone().getMany(),
    first: async () => (await rows(0, 1))[0] ?? null,
    count: () => unbounded().getCount(),
    async paginate(options = {}): Promise<FinderPage<T>> {
      const [perPage, page] = [perPageOf(options), pageNumberOf(options)]
      const items = await rows((page - 1) * perPage, perPage)
      const total = Math.max(0, Math.min((await unbounded().getCount()) - start, most))
      return {
        items,
        total,
        page,
        perPage,
        lastPage: Math.max(1, Math.ceil(total / perPage)),
        hasMore: page * perPage < total,
      }
    },
  }
}
