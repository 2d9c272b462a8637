import type { KeyOf } from '../entity/field-types.js'
import {
  type HybridOptions,
  hybridOptions,
  type Meaning,
  requireMeaning,
  type SemanticOptions,
  semanticOptions,
  vectorOf,
} from './meaning.js'
import { ShapeBuilder } from './shape-builder.js'
import type { BuilderState } from './state.js'
import type { SearchTarget } from './target.js'

/** The Builder's methods for searching by meaning. They need an `embedding` in the entity's `@Searchable`. */
export abstract class MeaningBuilder<T extends object> extends ShapeBuilder<T> {
  readonly #target: SearchTarget
  readonly #state: BuilderState

  constructor(target: SearchTarget, state: BuilderState) {
    super(target, state)
    this.#target = target
    this.#state = state
  }

  /**
   * Ranks rows by how near their best passage is to the text. Without `minSimilarity`, every row that has a text matches.
   *
   * ```ts
   * scout.search(Post, 'how do I get my money back').semantic({ minSimilarity: 0.4 })
   * ```
   */
  semantic(options: SemanticOptions = {}): this {
    return this.#meaning('semantic', { ...semanticOptions('semantic', options), hybrid: undefined })
  }

  /** Fuses the best rows by words with the best by meaning, by their ranks. */
  hybrid(options: HybridOptions = {}): this {
    return this.#meaning('hybrid', hybridOptions(options))
  }

  /** Ranks by nearness to a vector of the entity's model. */
  nearestTo(vector: ArrayLike<number>, options: SemanticOptions = {}): this {
    return this.#meaning('nearestTo', {
      ...semanticOptions('nearestTo', options),
      vector: vectorOf(vector),
      row: undefined,
    })
  }

  /** Ranks the other rows by nearness to one row, given as an entity or its key. */
  similarTo(row: Partial<T> | KeyOf<T>, options: SemanticOptions = {}): this {
    return this.#meaning('similarTo', {
      ...semanticOptions('similarTo', options),
      vector: undefined,
      row: this.#target.meaning?.keyOf(row),
    })
  }

  #meaning(method: string, changes: Meaning): this {
    requireMeaning(this.#target, method)
    return this.changed({ meaning: { ...(this.#state.meaning || {}), ...changes } })
  }
}
