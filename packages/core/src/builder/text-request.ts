import { type Boosts, invalidArgument, type TextRequest } from '@typeorm-scout/contract'
import { requestedAlgorithm } from '../relevance/algorithm.js'
import type { BuilderState } from './state.js'
import type { SearchTarget } from './target.js'

const MINUTE = 60_000

/** Undefined where every row matches. */
export function textRequest({ capabilities, schema }: SearchTarget, state: BuilderState): TextRequest | undefined {
  const typed = state.text.trim()
  if (typed === '' || typed === '*') return undefined
  const { match, fields, weighted, partial, maxExpansions, rules } = state
  const algorithm = requestedAlgorithm(state.algorithm, state.typos)
  if ((algorithm ?? partial) !== undefined && (match === 'phrase' || match === 'boolean') && !state.criteria) {
    throw invalidArgument(
      `A phrase and boolean mode match words as they are typed. Leave out using() and partialMatch(), or that mode.`,
    )
  }
  // The rules of `fuzzy` never allow a third typo.
  const typos = Math.min(state.typos ?? (capabilities.typos ? 2 : 0), 2) as TextRequest['typos']
  return {
    // A text that a filter empties has no word, and is not the text that matches every row.
    text: schema.queryFilter ? schema.queryFilter(typed).trim() || '?' : typed,
    match,
    typos,
    fields,
    weighted,
    ...(algorithm && { algorithm }),
    ...(partial !== undefined && { partial }),
    ...(maxExpansions !== undefined && { maxExpansions }),
    ...(rules && { rules }),
    ...(state.boosts && { boosts: boostsOf(state.boosts) }),
  }
}

function boostsOf({ recent, ...others }: NonNullable<BuilderState['boosts']>): Boosts {
  if (!recent) return others
  // In whole minutes, so that the request stays the same for the cache.
  const value = Math.floor((Date.now() - recent.days * 24 * 60 * MINUTE) / MINUTE) * MINUTE
  return {
    ...others,
    recent: { factor: recent.factor, filter: { type: 'compare', field: recent.field, operator: '>=', value } },
  }
}
