import type { SearchDocument, TextFieldDefinition } from '@typeorm-scout/contract'
import { DocumentScorer } from '@typeorm-scout/matching'
import {
  Closeness,
  type Markup,
  marked,
  matchedRanges,
  planIn,
  type QueryPlan,
  withNoWordRequired,
} from '@typeorm-scout/text'

/** Scores and excerpts one entity's rows by their own texts, on a scale that is the same for every entity and engine. */
export class Merit {
  readonly #plan: QueryPlan | undefined
  readonly #fields: readonly TextFieldDefinition[]
  readonly #scorer: DocumentScorer | undefined

  constructor(plan: QueryPlan | undefined, fields: readonly TextFieldDefinition[]) {
    // Only the ratios of an entity's weights matter.
    const heaviest = Math.max(...fields.map(({ weight }) => weight))
    this.#plan = plan
    this.#fields = fields
      .map(({ name, weight }) => ({ name, weight: weight / heaviest }))
      .sort((a, b) => b.weight - a.weight)
    this.#scorer = plan && new DocumentScorer(withNoWordRequired(plan), this.#fields)
  }

  /** For each word of the query, since entities have different stop words. `similarity` is that of a hit by meaning. */
  of(texts: SearchDocument['text'], similarity = 0): number {
    const byWords = this.#scorer?.score(this.#scorer.passagesOf(texts)) ?? 0
    return Math.max(byWords / Math.max(1, this.#plan?.words.length ?? 1), Closeness.exact * similarity)
  }

  /** From the text with the most different matches, and of equals the one in the heaviest field. */
  snippet(
    texts: SearchDocument['text'],
    markup: Markup,
    shown: readonly string[] | undefined,
  ): { field: string | undefined; snippet: string } {
    const plan = this.#plan
    const [best] = this.#fields
      .filter(({ name }) => shown?.includes(name) ?? true)
      .flatMap(({ name }) =>
        (texts[name] ?? []).filter(Boolean).map((text) => {
          const ranges = plan ? matchedRanges(text, planIn(name, plan)) : []
          return { name, text, ranges, count: new Set(ranges.map((range) => text.slice(...range).toLowerCase())).size }
        }),
      )
      .sort((a, b) => b.count - a.count)
    return { field: best?.name, snippet: best ? marked(best.text, best.ranges, markup) : '' }
  }
}
