import type { TextFieldDefinition } from '@typeorm-scout/core'
import { Closeness, type QueryPlan } from '@typeorm-scout/text'
import type { Manifest } from '../format/manifest.js'
import { LENGTHS } from '../format/postings.js'

// The usual BM25 constants: how soon repeats stop counting, and how much a long field dilutes them.
const K1 = 1.2
const B = 0.75

/** With `matchAny`, by closeness: what a word counts beside an exact match of it. */
const DISCOUNTS = [0, 0.15, 0.3, 0.5, 1]

/** What one occurrence counts in BM25F, at `field * 256 + length code`. It is 0 in a field that is not searched. */
export interface FieldWeights {
  readonly exact: Float64Array
  /** 0 also in the fields that forgive no typo. */
  readonly loose: Float64Array
  readonly fieldCount: number
  readonly searched: readonly number[]
}

const tables = new WeakMap<Manifest, Map<string, FieldWeights>>()

export function fieldWeights(
  manifest: Manifest,
  fields: readonly TextFieldDefinition[],
  exactFields: ReadonlySet<string>,
): FieldWeights {
  const { textFields } = manifest.layout
  const weights = textFields.map((name) => fields.find((field) => field.name === name)?.weight ?? 0)
  const name = `${weights};${[...exactFields]}`
  const known = tables.get(manifest) ?? new Map<string, FieldWeights>()
  const found = known.get(name)
  if (found) return found

  // Only the ratios of weights matter.
  const lightest = Math.min(...weights.filter(Boolean))
  const exact = new Float64Array(weights.length * LENGTHS.length)
  weights.forEach((weight, field) => {
    const total = (counts: 'words' | 'holders'): number =>
      manifest.segments.reduce((sum, segment) => sum + segment[counts][field]!, 0)
    const average = total('words') / total('holders') || 1
    for (let code = 0; code < LENGTHS.length; code++)
      exact[(field << 8) | code] = weight / lightest / (1 - B + (B * LENGTHS[code]!) / average)
  })
  const loose =
    exactFields.size === 0 ? exact : exact.map((weight, at) => (exactFields.has(textFields[at >> 8]!) ? 0 : weight))
  const searched = weights.flatMap((weight, field) => (weight > 0 ? field : []))
  const result = { exact, loose, fieldCount: weights.length, searched }
  if (known.size >= 16) known.clear()
  tables.set(manifest, known.set(name, result))
  return result
}

/**
 * Turns a word's occurrences into its part of a score. The BM25 parts of all words add up to less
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
  readonly #shares: readonly number[]
  readonly #stepped: boolean

  /** `counts` has, for each word, the number of documents at each closeness. */
  constructor(plan: QueryPlan, counts: readonly (readonly number[])[], docs: number) {
    // A word has one rarity for all its terms. Otherwise a rare misspelling would outrank the right word.
    const rarities = counts.map((byCloseness) => {
      const frequency = Math.min(docs, byCloseness.findLast(Boolean) ?? 0)
      return frequency === 0 ? 0 : Math.log(1 + (docs - frequency + 0.5) / (frequency + 0.5))
    })
    const sum = rarities.reduce((total, rarity) => total + rarity, 0)
    const sizes = counts.map((byCloseness) => byCloseness.reduce((total, count) => total + count, 0))
    this.#shares = rarities.map((rarity) => rarity / sum)
    this.#stepped = plan.match !== 'any' || counts.length === 1
    this.order = counts.map((_, word) => word).sort((a, b) => sizes[a]! - sizes[b]!)
    this.mostMatches = sizes[this.order[0]!] ?? 0
    this.wholeFieldBonus = Closeness.exact * counts.length + 1
  }

  score(word: number, closeness: number, occurrences: number): number {
    const part = (this.#shares[word]! * occurrences) / (occurrences + K1)
    return this.#stepped ? closeness + part : DISCOUNTS[closeness]! * part
  }
}
