import type { QueryPlan, Variant } from './query-plan.js'
import { matchOf, variantMatch, type WordMatch } from './word-match.js'

/** A variant among a text's words. Its last word is at `end`. */
export interface FoundVariant {
  readonly variant: Variant
  readonly end: number
  readonly match: WordMatch
}

const REMEMBERED_WORDS = 50_000

/** Finds all the variants of a plan in one pass over a text's words, however many they are. */
export class VariantFinder {
  readonly #plan: QueryPlan
  readonly #byFirstWord = new Map<string, Variant[]>()
  readonly #singles: Variant[] = []
  readonly #known = new Map<string, Omit<FoundVariant, 'end'>[]>()

  constructor(plan: QueryPlan) {
    this.#plan = plan
    for (const variant of new Set(plan.words.flatMap((word) => word.variants ?? []))) {
      const [first] = variant.before
      if (first === undefined) this.#singles.push(variant)
      else this.#byFirstWord.set(first, [...(this.#byFirstWord.get(first) ?? []), variant])
    }
  }

  in(words: readonly string[]): FoundVariant[] {
    const found: FoundVariant[] = []
    if (this.#singles.length + this.#byFirstWord.size === 0) return found
    words.forEach((word, start) => {
      if (this.#singles.length > 0) for (const single of this.#singlesAt(word)) found.push({ ...single, end: start })
      for (const variant of this.#byFirstWord.get(word) ?? []) {
        const end = start + variant.before.length
        const isThere = end < words.length && variant.before.every((each, offset) => words[start + offset] === each)
        const match = isThere ? this.#match(variant, words[end]!) : undefined
        if (match) found.push({ variant, end, match })
      }
    })
    return found
  }

  #match(variant: Variant, candidate: string): WordMatch | undefined {
    const match = matchOf(variant.word, candidate, this.#plan.language)
    return match && variantMatch(variant, match)
  }

  #singlesAt(candidate: string): Omit<FoundVariant, 'end'>[] {
    let found = this.#known.get(candidate)
    if (!found) {
      if (this.#known.size >= REMEMBERED_WORDS) this.#known.clear()
      found = this.#singles.flatMap((variant) => {
        const match = this.#match(variant, candidate)
        return match ? { variant, match } : []
      })
      this.#known.set(candidate, found)
    }
    return found
  }
}
