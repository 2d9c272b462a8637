import type { Boosts, ScorePart, SearchRequest } from '@typeorm-scout/contract'
import type { Scalar } from '@typeorm-scout/query'
import { Closeness, nearness, type Places, type QueryPlan, startsField } from '@typeorm-scout/text'
import { leastWithoutTypo } from './sureness.js'

export function needsPlaces(boosts: Boosts | undefined): boolean {
  return boosts?.prefix !== undefined || boosts?.proximity !== undefined
}

/** The places of later words count for nothing. */
const PLACED_WORDS = 16

/** The plan with only the words whose places count in its order. */
export function placedPlan(plan: QueryPlan): QueryPlan {
  return plan.words.length > PLACED_WORDS ? { ...plan, words: plan.words.slice(0, PLACED_WORDS) } : plan
}

/** Whether the places of the words count in a search's order. */
export function isPlaced({ tree, match }: QueryPlan, { sort, limit }: SearchRequest): boolean {
  return !tree && match !== 'phrase' && limit > 0 && sort[0]?.by === 'score'
}

// A score's whole part tells how closely the words match, and its fraction how strongly.

/** What `boostBy` adds for each factor of e in the number: seven times the number is worth one step of closeness. */
const POPULARITY_RATE = 0.5
/** The most that it adds so. A field that equals the text gets this on top, and stays ahead. */
const POPULARITY_REACH = 9
/** A match with a typo has its fraction's odds multiplied by this power of the number: among guesses, the popular one is likelier. */
const TYPO_ODDS = 0.35
/** The same where any word is enough. There the fraction counts the words, and must keep the upper hand. */
const PARTIAL_ODDS = 0.08
/** More would round a fraction up to 1. */
const MOST_LOG_ODDS = 8
/** The strength of a word in a longish text of the heaviest field, and in a field a third as heavy. */
const STRENGTH = { full: 0.28, passing: 0.15 }
/** The share of the number that still counts for a mention in passing, and orders those among themselves. */
const IN_PASSING = 0.02
const NEARNESS = 1
const FIELD_START = 0.2

/** What the boosts need to know of a match. */
export interface BoostedRow {
  readonly isRecent?: boolean
  readonly popularity: Scalar | null | undefined
  /** The BM25 part of its score, as a share of the most that the heaviest field can give. */
  readonly strength: number
}

/** A fraction, with its odds multiplied. */
function lifted(fraction: number, odds: number): number {
  return (fraction * odds) / (fraction * odds + 1 - fraction)
}

/**
 * What `boostBy` adds: it grows with the number's logarithm and with the match's strength, so a mention in passing gains
 * little. It can lift a completion over a whole word, but never a typo over what was typed.
 */
export function popularityGain(score: number, plan: QueryPlan, { popularity, strength }: BoostedRow): number {
  const size = Math.log1p(Math.min(Math.max(0, Number(popularity) || 0), Number.MAX_VALUE))
  if (score >= leastWithoutTypo(plan)) {
    const share = Math.max(0, Math.min(1, (strength - STRENGTH.passing) / (STRENGTH.full - STRENGTH.passing))) ** 2
    const gain = Math.min(POPULARITY_REACH, POPULARITY_RATE * size * (IN_PASSING + (1 - IN_PASSING) * share))
    return isWholeField(score, plan) ? POPULARITY_REACH + gain : gain
  }
  const rate = plan.match === 'any' && plan.words.length > 1 ? PARTIAL_ODDS : TYPO_ODDS
  const logOdds = rate * size * Math.min(1, strength / STRENGTH.full) ** 2
  return lifted(score % 1, Math.exp(Math.min(MOST_LOG_ODDS, logOdds))) - (score % 1)
}

/** Whether a plain score is that of a field that equals the text. */
export function isWholeField(score: number, { words }: QueryPlan): boolean {
  return score >= 2 * Closeness.exact * words.length
}

/**
 * What a score gains for words that stand as typed, and at the start of a field. It stays within its whole part, unless
 * boosts have taken it out of that. Then it gains in proportion.
 */
export function placementGain(plain: number, plan: QueryPlan, places: Places, score = plain): number {
  // Where some words may be missing, the first is enough.
  const start = plan.match === 'any' ? { ...plan, words: plan.words.slice(0, 1) } : plan
  const odds = 1 + NEARNESS * nearness(plan, places) + (startsField(start, places) ? FIELD_START : 0)
  const base = Math.floor(score) === Math.floor(plain) ? score : plain
  return ((lifted(base % 1, odds) - (base % 1)) * score) / base
}

/** A score with its boosts, each of which adds a part to `parts`. */
export function boosted(
  score: number,
  { prefix, proximity, recent }: Boosts,
  plan: QueryPlan,
  places: Places,
  row: BoostedRow,
  parts: ScorePart[] | undefined,
): number {
  const gain = popularityGain(score, plan, row)
  if (gain > 0) parts?.push({ kind: 'boostBy', value: gain })
  let result = score + gain
  const apply = (kind: ScorePart['kind'], factor: number): void => {
    if (factor !== 1) parts?.push({ kind, value: result * (factor - 1) })
    result *= factor
  }
  if (prefix !== undefined && startsField(plan, places)) apply('prefixBoost', prefix)
  if (proximity !== undefined) apply('proximityBoost', 1 + (proximity - 1) * nearness(plan, places))
  if (recent && row.isRecent) apply('boostRecent', recent.factor)
  return result
}
