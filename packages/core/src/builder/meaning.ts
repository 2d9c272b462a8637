import { checkOptionNames, invalidArgument, show, wholeNumber } from '@typeorm-scout/contract'
import type { Meaning } from '../search/state.js'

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
