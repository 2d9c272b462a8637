import { invalidArgument, UnsupportedError } from '@typeorm-scout/contract'
import type { SearchSource } from '../sources/search-source.js'
import type { Meaning, SearchState } from './state.js'

/** The search's own, or else what its engine does with any text. */
export function meaningOf({ vectors }: SearchSource, { meaning }: SearchState): Meaning | undefined {
  return meaning === false || !vectors ? undefined : (meaning ?? (vectors.isDefault ? {} : undefined))
}

/** Refuses what a search by meaning would have to drop. */
export function checkMeaning({ schema }: SearchSource, state: SearchState, meaning: Meaning, hasText: boolean): void {
  if (state.within !== undefined)
    throw new UnsupportedError('within() cannot be used in a search by meaning. Leave one of them out.')
  if (meaning.hybrid) return
  if (hasText && (meaning.vector || meaning.row !== undefined))
    throw invalidArgument(
      'This search has both a text and something to be near to. Call hybrid() to use both, or leave the text out.',
    )
  const { fields, match, typos, weighted, native } = state
  const isAll =
    fields.length === schema.index.textFields.length &&
    fields.every((field) =>
      schema.index.textFields.some(({ name, weight }) => name === field.name && weight === field.weight),
    )
  if (isAll && match === 'all' && !typos && !weighted && !native) return
  throw new UnsupportedError(
    'A search by meaning has no words, so it takes no choice of fields, match mode, typos or options(). Leave that out, or use hybrid().',
  )
}
