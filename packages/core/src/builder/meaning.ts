import { checkOptionNames, invalidArgument, show, UnsupportedError, wholeNumber } from '@typeorm-scout/contract'
import type { BuilderState } from './state.js'
import type { SearchTarget } from './target.js'

export interface SemanticOptions {
  /** Admits only rows that are at least so similar. With the usual distance, that is the cosine, up to 1. */
  readonly minSimilarity?: number | undefined
}

export interface HybridOptions extends SemanticOptions {
  /** What each ranking counts. Only their ratio matters, and both are 1 by default. */
  readonly textWeight?: number | undefined
  readonly semanticWeight?: number | undefined
  /** How many of each ranking's best rows are matches. The default is 200. */
  readonly candidates?: number | undefined
}

/** How a search goes by meaning. Without a `vector` or a `row`, it is the meaning of its text. */
export interface Meaning extends SemanticOptions {
  readonly vector?: Float32Array | undefined
  /** A key. */
  readonly row?: string | undefined
  readonly hybrid?: Readonly<Record<'textWeight' | 'semanticWeight' | 'candidates', number>> | undefined
}

export function semanticOptions(method: string, options: SemanticOptions, others: readonly string[] = []): Meaning {
  checkOptionNames(`${method}()`, options, ['minSimilarity', ...others])
  const { minSimilarity } = options
  if (minSimilarity === undefined) return {}
  if (Number.isFinite(minSimilarity)) return { minSimilarity }
  throw invalidArgument(`minSimilarity is ${show(minSimilarity)}. Give a number, such as 0.5.`)
}

export function hybridOptions(options: HybridOptions): Meaning {
  const shared = semanticOptions('hybrid', options, ['textWeight', 'semanticWeight', 'candidates'])
  const { textWeight = 1, semanticWeight = 1, candidates = 200 } = options
  if (
    ![textWeight, semanticWeight].every((weight) => Number.isFinite(weight) && weight >= 0) ||
    textWeight + semanticWeight === 0
  )
    throw invalidArgument(
      `The weights are ${show(textWeight)} and ${show(semanticWeight)}. Give numbers of 0 or more, one of them above 0.`,
    )
  return {
    ...shared,
    hybrid: { textWeight, semanticWeight, candidates: wholeNumber('candidates', candidates, 1, 10_000) },
  }
}

export function vectorOf(value: ArrayLike<number>): Float32Array {
  const vector =
    Array.isArray(value) || ArrayBuffer.isView(value) ? Float32Array.from(value as ArrayLike<number>) : undefined
  if (vector?.every(Number.isFinite) && vector.some(Boolean)) return vector
  throw invalidArgument('nearestTo() needs a vector: a list of numbers, not all of them 0.')
}

export function requireMeaning(target: SearchTarget, method: string): void {
  if (target.meaning || target.isBlank) return
  throw new UnsupportedError(
    `${method}() needs vectors, and ${target.schema.index.entity} has none. Give its @Searchable an "embedding".`,
  )
}

/** The search's own, or else what its engine does with any text. */
export function meaningOf({ meaning: access }: SearchTarget, { meaning }: BuilderState): Meaning | undefined {
  return meaning === false || !access ? undefined : (meaning ?? (access.isDefault ? {} : undefined))
}

/** Refuses what a search by meaning would have to drop. */
export function checkMeaning({ schema }: SearchTarget, state: BuilderState, meaning: Meaning, hasText: boolean): void {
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
