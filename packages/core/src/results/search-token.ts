import {
  checkOptionNames,
  invalidArgument,
  requireCapability,
  type SearchToken,
  wholeNumber,
} from '@typeorm-scout/contract'
import { prepare } from '../search/prepare.js'
import { initialState, type SearchState } from '../search/state.js'
import { type SearchSource, tableOf } from '../sources/search-source.js'

export interface SearchTokenOptions {
  /** Seconds until the token stops working. The default is 3,600. */
  readonly expiresIn?: number | undefined
}

const HOUR = 3600
const TEN_YEARS = 3650 * 24 * HOUR

/** The parts of a Builder that a token holds to, and those that hide no row, which a default scope may have set. */
const ALLOWED = ['alternatives', 'constraints', 'liftedScopes', 'trashed', 'signal', 'expanded', 'sort', 'relations']

export async function searchToken(
  source: SearchSource,
  state: SearchState,
  options: SearchTokenOptions,
): Promise<SearchToken> {
  requireCapability(source, 'searchTokens')
  checkOptionNames('searchToken', options, ['expiresIn'])
  const seconds = wholeNumber('expiresIn', options.expiresIn ?? HOUR, 1, TEN_YEARS)
  const untouched = new Map(Object.entries(initialState('', source.schema.index.textFields)))
  const isChanged = ([part, value]: [string, unknown]): boolean =>
    !ALLOWED.includes(part) && (part === 'criteria' || JSON.stringify(value) !== JSON.stringify(untouched.get(part)))
  if (Object.entries(state).some(isChanged)) {
    throw invalidArgument(
      'A search token holds only where() conditions and scopes of them. Leave out the text, whereSearchable(), ' +
        'query(), and the choice of fields, facets and page: the browser sends its own.',
    )
  }
  const { request } = await prepare(source, state)
  const expiresAt = new Date(Math.ceil(Date.now() / 1000 + seconds) * 1000)
  const { context, entity, schema } = tableOf(source, 'searchToken()')
  context.checkOpen()
  const token = await entity.index.engine.searchToken?.(schema.index, request.filter, expiresAt)
  if (token) return { ...token, expiresAt }
  throw invalidArgument(`The "${source.driver}" driver declares "searchTokens", but has no searchToken(). Add it.`)
}
