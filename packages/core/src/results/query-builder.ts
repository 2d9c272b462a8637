import { InvalidQueryError } from '@typeorm-scout/contract'
import type { Row } from '@typeorm-scout/mapping'
import type { SelectQueryBuilder } from 'typeorm'
import { askEngine } from '../search/ask.js'
import { run } from '../search/run.js'
import { loadingOf, type SearchState } from '../search/state.js'
import type { EntitySource } from '../sources/entity-source.js'

const MOST_KEYS = 10_000

/** A TypeORM query for all the matches, in rank order. */
export async function queryBuilderOf(
  source: EntitySource,
  state: SearchState,
  alias: string | undefined,
): Promise<SelectQueryBuilder<Row>> {
  const { hits } = await run(source, state, (search) =>
    askEngine(search, { limit: Math.min(search.request.limit, MOST_KEYS + 1) }),
  )
  if (hits.length > MOST_KEYS) {
    throw new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `This search has more than ${MOST_KEYS} matches, the most that toQueryBuilder() can pass to SQL. ` +
        `Narrow it, or call take(${MOST_KEYS}) first to keep the best.`,
    )
  }
  const keys = hits.map(({ key }) => key)
  return source.queryBuilder(keys, loadingOf(state), alias)
}
