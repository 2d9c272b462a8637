import type { ScorePart, SearchDocument, TextFieldDefinition } from '@typeorm-scout/contract'
import {
  Closeness,
  FIELD_STRIDE,
  holdsIn,
  type LanguageCode,
  matchOf,
  OTHER_FORM,
  type Passage,
  type Places,
  passagesOf,
  phraseStarts,
  type QueryPlan,
  type QueryWord,
  scoreGroup,
  type Variant,
  VariantFinder,
  type WordMatch,
} from '@typeorm-scout/text'
import type { WordTally } from './word-tally.js'

const REMEMBERED_WORDS = 50_000
/** What a word earns that stands once in a text of average length. */
const ONCE_IN_BM25 = 0.45

interface FieldPassage extends Passage {
  readonly field: number
  readonly fieldName: string
  readonly language: LanguageCode | null | undefined
  /** No typo is forgiven in it. */
  readonly exact: boolean
  /** Higher for a heavier field and a shorter text. */
  readonly strength: number
}

function worthOf({ closeness, boost }: WordMatch, ofPassage: number, { words }: QueryPlan): number {
  const strength = boost * ofPassage
  return closeness + strength / (strength + 1) / words.length
}

/** Matches and scores documents one at a time, with no statistics of the others. */
export class DocumentScorer {
  readonly plan: QueryPlan
  readonly #fields: readonly TextFieldDefinition[]
  readonly #finder: VariantFinder
  readonly #known = new Map<QueryWord, Map<string, WordMatch | null>>()

  constructor(plan: QueryPlan, fields: readonly TextFieldDefinition[]) {
    this.plan = plan
    this.#fields = fields
    this.#finder = new VariantFinder(plan)
  }

  passagesOf(text: SearchDocument['text'], language?: LanguageCode | null): FieldPassage[] {
    return this.#fields.flatMap(({ name, weight }, field) =>
      passagesOf(text[name] ?? [], this.plan.analyzer).map((passage) => ({
        ...passage,
        field,
        fieldName: name,
        language,
        exact: this.plan.exactFields.has(name),
        strength: weight * (passage.isWhole ? 1 + 0.1 / (passage.words.length + 1) : 1),
      })),
    )
  }

  /**
   * Undefined if the document does not match. A field that equals the query counts most, then how
   * closely each word matches, then the weight and length of the field it is in.
   */
  score(passages: readonly FieldPassage[], parts?: ScorePart[]): number | undefined {
    const { tree } = this.plan
    if (!tree) return this.#score(this.plan, passages, parts)
    const value = scoreGroup(tree, (leaf) => this.#score(leaf, passages, undefined))
    if (value !== undefined) parts?.push({ kind: 'terms', value })
    return value
  }

  /** About what the BM25 part of a score would be, as a share of the most that the heaviest field can give. */
  strengthOf(score: number): number {
    const fraction = score % 1
    return (ONCE_IN_BM25 * fraction) / (1 - fraction) / Math.max(...this.#fields.map(({ weight }) => weight))
  }

  places(passages: readonly FieldPassage[], { words } = this.plan): Places {
    return words.map((word) =>
      passages.flatMap((passage) =>
        passage.words.flatMap((candidate, offset) =>
          this.#match(word, candidate, passage) ? passage.field * FIELD_STRIDE + passage.position + offset : [],
        ),
      ),
    )
  }

  count(passages: readonly FieldPassage[], key: string, tally: WordTally): void {
    this.plan.words.forEach((word, place) => {
      const found = passages.flatMap((passage) => passage.words.filter((each) => this.#match(word, each, passage)))
      for (const each of new Set(found)) tally.add(place, each, 1, key)
    })
  }

  #score(plan: QueryPlan, passages: readonly FieldPassage[], parts: ScorePart[] | undefined): number | undefined {
    const holds = (phrase: readonly string[]) => (passage: Passage) => phraseStarts(passage.words, phrase).length > 0
    const searched = plan.match === 'phrase' ? passages.filter(holds(plan.sequence)) : passages
    const variants = this.#variantsIn(searched, plan)
    let score = 0
    for (const word of plan.words) {
      const alike = (target: readonly QueryWord[]): number =>
        Math.min(...target.map((each) => this.#scoreWord(each, searched, plan, OTHER_FORM)))
      const value = Math.max(
        this.#scoreWord(word, searched, plan, 1),
        ...word.synonyms.map(alike),
        ...(variants.size > 0 ? (word.variants ?? []) : []).map((variant) => variants.get(variant) ?? 0),
      )
      if (value === 0 && plan.match !== 'any') return undefined
      if (value > 0) parts?.push({ kind: 'word', word: word.text, value })
      score += value
    }
    if (score === 0 || plan.runs?.some((spellings) => !spellings.some((run) => passages.some(holds(run)))))
      return undefined
    const isQuery = (passage: Passage): boolean =>
      passage.isWhole && passage.words.length === plan.sequence.length && holds(plan.sequence)(passage)
    if (!passages.some(isQuery)) return score
    const value = (Closeness.exact + 1) * plan.words.length
    parts?.push({ kind: 'wholeField', value })
    return score + value
  }

  #scoreWord(word: QueryWord, passages: readonly FieldPassage[], plan: QueryPlan, boost: number): number {
    let best = 0
    for (const passage of passages) {
      for (const candidate of passage.words) {
        const match = this.#match(word, candidate, passage)
        if (match) best = Math.max(best, worthOf(match, boost * passage.strength, plan))
      }
    }
    return best
  }

  /** The best value of each variant that some passages have. */
  #variantsIn(passages: readonly FieldPassage[], plan: QueryPlan): ReadonlyMap<Variant, number> {
    const values = new Map<Variant, number>()
    for (const passage of passages) {
      for (const { variant, match } of this.#finder.in(passage.words)) {
        if (holdsIn(variant, passage.fieldName, passage.language))
          values.set(variant, Math.max(values.get(variant) ?? 0, worthOf(match, passage.strength, plan)))
      }
    }
    return values
  }

  #match(word: QueryWord, candidate: string, { exact }: FieldPassage): WordMatch | undefined {
    const match =
      word.likeness || word.typos > 0 ? this.#remembered(word, candidate) : matchOf(word, candidate, this.plan.language)
    return match && (!exact || match.closeness >= Closeness.prefix) ? match : undefined
  }

  // A likeness or a typo costs far more than a look in a map.
  #remembered(word: QueryWord, candidate: string): WordMatch | null {
    const known = this.#known.get(word) ?? new Map<string, WordMatch | null>()
    let match = known.get(candidate)
    if (match === undefined) {
      if (known.size >= REMEMBERED_WORDS) known.clear()
      match = matchOf(word, candidate, this.plan.language) ?? null
      this.#known.set(word, known.set(candidate, match))
    }
    return match
  }
}
