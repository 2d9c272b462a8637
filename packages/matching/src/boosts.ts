import type { Boosts, ScorePart } from '@typeorm-scout/contract'
import { nearness, type Places, type QueryPlan, startsField } from '@typeorm-scout/text'

export function needsPlaces(boosts: Boosts | undefined): boolean {
  return boosts?.prefix !== undefined || boosts?.proximity !== undefined
}

/** A score with its boosts, each of which adds a part to `parts`. */
export function boosted(
  score: number,
  { prefix, proximity, recent }: Boosts,
  plan: QueryPlan,
  places: Places,
  isRecent: boolean,
  parts: ScorePart[] | undefined,
): number {
  let result = score
  const apply = (kind: ScorePart['kind'], factor: number): void => {
    if (factor !== 1) parts?.push({ kind, value: result * (factor - 1) })
    result *= factor
  }
  if (prefix !== undefined && startsField(plan, places)) apply('prefixBoost', prefix)
  if (proximity !== undefined) apply('proximityBoost', 1 + (proximity - 1) * nearness(plan, places))
  if (recent && isRecent) apply('boostRecent', recent.factor)
  return result
}
