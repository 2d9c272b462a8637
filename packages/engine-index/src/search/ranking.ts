import { BM25, type TextFieldDefinition } from '@typeorm-scout/contract'
import { Closeness, type QueryPlan } from '@typeorm-scout/text'
import type { Manifest } from '../format/manifest.js'
import { LENGTHS } from '../format/postings.js'

/** With `matchAny`, by closeness: what a word counts beside an exact match of it. */
const DISCOUNTS = Float64Array.of(0, 0.15, 0.3, 0.5, 1)
const NO_DISCOUNTS = DISCOUNTS.map(() => 1)
const STEPS = DISCOUNTS.map((_, closeness) => closeness)
const NO_STEPS = DISCOUNTS.map(() => 0)

/** Each field is scored by BM25 on its own, and the scores are added by weight. */
export interface FieldWeights {
  /** Each field's share of the weights: 0 if it is not searched. */
  readonly exact: Float64Array
  /** 0 also in the fields that forgive no typo. */
  readonly loose: Float64Array
  readonly exactFields: ReadonlySet<string>
  /** At `field * 256 + length code`, the occurrences that earn half of a field's share. */
  readonly halfway: Float64Array
  readonly bm25: typeof BM25
  readonly names: readonly string[]
  readonly fieldCount: number
  readonly searched: readonly number[]
}

const tables = new WeakMap<Manifest, WeakMap<object, FieldWeights>>()

export function fieldWeights(
  manifest: Manifest,
  fields: readonly TextFieldDefinition[],
  exactFields: ReadonlySet<string>,
  bm25 = BM25,
): FieldWeights {
  const { textFields } = manifest.layout
  const known = tables.get(manifest) ?? new WeakMap<object, FieldWeights>()
  const found = known.get(fields)
  if (found?.exactFields === exactFields && found.bm25 === bm25) return found

  const weights = textFields.map((name) => fields.find((field) => field.name === name)?.weight ?? 0)
  const all = weights.reduce((sum, weight) => sum + weight, 0)
  const exact = Float64Array.from(weights, (weight) => weight / all)
  const loose = exact.map((share, field) => (exactFields.has(textFields[field]!) ? 0 : share))
  const halfway = new Float64Array(weights.length * LENGTHS.length)
  for (let field = 0; field < weights.length; field++) {
    const total = (counts: 'words' | 'holders'): number =>
      manifest.segments.reduce((sum, segment) => sum + segment[counts][field]!, 0)
    const average = total('words') / total('holders') || 1
    for (let code = 0; code < LENGTHS.length; code++)
      halfway[(field << 8) | code] = bm25.k1 * (1 - bm25.b + (bm25.b * LENGTHS[code]!) / average)
  }
  const searched = weights.flatMap((weight, field) => (weight > 0 ? field : []))
  const result = { exact, loose, exactFields, halfway, bm25, names: textFields, fieldCount: weights.length, searched }
  tables.set(manifest, known.set(fields, result))
  return result
}

/**
 * Turns a word's strength in a document, which is below 1, into its part of a score. The BM25 parts of all words add up to less
 * than 1, and each step of closeness is worth 1, so exact beats prefix beats typo whatever the
 * weights. Where any of several words may match, that would only count words, so closeness scales
 * the BM25 part instead.
 */
export class Ranking {
  /** The places of the query's words, rarest first. */
  readonly order: readonly number[]
  /** More than any score without it. */
  readonly wholeFieldBonus: number
  /** Where every word must match, the most documents that can. */
  readonly mostMatches: number
  /** A word's part is `steps[closeness] + shares[word] * discounts[closeness] * strength`. */
  readonly shares: readonly number[]
  readonly steps: Float64Array
  readonly discounts: Float64Array

  /** `counts` has, for each word, the number of documents at each closeness. */
  constructor(plan: QueryPlan, counts: readonly (readonly number[])[], docs: number) {
    const typed = new Map<string, number>()
    for (const text of plan.sequence) typed.set(text, (typed.get(text) ?? 0) + 1)
    // A word has one rarity for all its terms. Otherwise a rare misspelling would outrank the right word.
    const rarities = counts.map((byCloseness, word) => {
      const frequency = Math.min(docs, byCloseness.findLast(Boolean) ?? 0)
      const repeats = typed.get(plan.words[word]!.text) ?? 1
      return frequency === 0 ? 0 : repeats * Math.log(1 + (docs - frequency + 0.5) / (frequency + 0.5))
    })
    const sum = rarities.reduce((total, rarity) => total + rarity, 0)
    const sizes = counts.map((byCloseness) => byCloseness.reduce((total, count) => total + count, 0))
    this.shares = rarities.map((rarity) => rarity / sum)
    const isStepped = plan.match !== 'any' || counts.length === 1
    this.steps = isStepped ? STEPS : NO_STEPS
    this.discounts = isStepped ? NO_DISCOUNTS : DISCOUNTS
    // Typos are left out where they can be, so that every round adds the words up in one order, to the same last bit.
    const close = counts.map((own, word) => own[Closeness.exact]! + own[Closeness.prefix]! || sizes[word]!)
    this.order = counts.map((_, word) => word).sort((a, b) => close[a]! - close[b]!)
    this.mostMatches = sizes.reduce((least, size) => Math.min(least, size), sizes[0] ?? 0)
    this.wholeFieldBonus = Closeness.exact * counts.length + 1
  }

  /** With any of several words, more than a document can score by those from this turn on. */
  mostFrom(turn: number): number {
    return this.order.slice(turn).reduce((sum, word) => sum + this.shares[word]!, 0)
  }
}
