import type { WordCount } from '@typeorm-scout/contract'
import type { QueryPlan } from '@typeorm-scout/text'

/** Adds up, for each word of a query, the documents that have each word that it matches. */
export class WordTally {
  readonly #plan: QueryPlan
  readonly #counts: readonly Map<string, { count: number; key: string }>[]

  constructor(plan: QueryPlan) {
    this.#plan = plan
    this.#counts = plan.words.map(() => new Map())
  }

  /** `place` is that of the query's word in the plan, and `key` is one of the documents. */
  add(place: number, word: string, count: number, key: string): void {
    const known = this.#counts[place]?.get(word)
    if (known) known.count += count
    else this.#counts[place]?.set(word, { count, key })
  }

  result(): WordCount[] {
    return this.#plan.words.flatMap(({ text: typed }, place) =>
      Array.from(this.#counts[place] ?? [], ([word, counted]) => ({ typed, word, ...counted })),
    )
  }
}
