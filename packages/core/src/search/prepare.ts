import { InvalidQueryError, untilAborted } from '@typeorm-scout/contract'
import { type Criterion, commonKeys, lowered } from '@typeorm-scout/user-query'
import { type SearchSource, tableOf } from '../sources/search-source.js'
import { askByWords } from './ask.js'
import { expandedText } from './expansion.js'
import { meaningOf } from './meaning.js'
import { fullFilter } from './request.js'
import { type Search, searchOf } from './search.js'
import type { SearchState } from './state.js'

/** Turns a state into a search. What its engine cannot do is done first, and becomes keys, filters or more words. */
export async function prepare(source: SearchSource, state: SearchState): Promise<Search> {
  const { signal, prefilters, criteria } = state
  const keys = prefilters.length > 0 ? await untilAborted(signal, () => prefilteredKeys(source, state)) : undefined
  const search = criteria
    ? await untilAborted(signal, () => withCriteria(source, state, criteria, keys))
    : searchOf(source, state, keys)
  const { text } = search.request
  if (!text || !state.expanded) return search
  return searchOf(search.source, search.state, search.request.keys, await expandedText(search, text))
}

async function withCriteria(
  source: SearchSource,
  state: SearchState,
  criteria: readonly Criterion[],
  admitted: readonly string[] | undefined,
): Promise<Search> {
  const meaning = meaningOf(source, state)
  const isByText = !meaning?.vector && meaning?.row === undefined
  const { text, constraints, keys, sql } = await lowered(source, criteria, {
    text: state,
    filter: fullFilter(source, state),
    ranks: !meaning || meaning.hybrid ? 'all' : isByText ? 'plain' : 'none',
    takesSql: !meaning && source.kind === 'entity' && source.takesSql,
    async keysOf(words, limit) {
      const search = searchOf(source, { ...state, ...words, sort: [], weighted: undefined, meaning: false }, admitted)
      return (await askByWords(search, { offset: 0, limit })).hits.map(({ key }) => key)
    },
  })
  return searchOf(
    sql && source.kind === 'entity' ? source.restrictedTo(sql) : source,
    { ...state, ...text, constraints: [...state.constraints, ...constraints] },
    commonKeys(admitted, keys),
  )
}

async function prefilteredKeys(source: SearchSource, state: SearchState): Promise<string[]> {
  const most = source.capabilities.keyFilter ?? 0
  let keys: string[] | undefined
  for (const callback of state.prefilters) {
    const admitted = new Set(await tableOf(source, 'whereSearchable()').keysWhere(callback, most + 1))
    if (admitted.size > most) {
      throw new InvalidQueryError(
        'LIMIT_EXCEEDED',
        `whereSearchable() admits more than ${most} rows of ${source.schema.index.entity}, the most that the "${source.driver}" driver takes. ` +
          'Narrow it, or make the field filterable and use where().',
      )
    }
    keys = keys ? keys.filter((key) => admitted.has(key)) : [...admitted]
  }
  return keys ?? []
}
