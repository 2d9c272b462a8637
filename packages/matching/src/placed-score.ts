import type { SearchDocument } from '@typeorm-scout/contract'
import { placementGain } from './boosts.js'
import type { DocumentScorer } from './score.js'

/** A document's score, with what the places of its words add. Undefined if it does not match. */
export function placedScore(scorer: DocumentScorer, text: SearchDocument['text']): number | undefined {
  const passages = scorer.passagesOf(text)
  const score = scorer.score(passages)
  return score === undefined ? undefined : score + placementGain(score, scorer.plan, scorer.places(passages))
}
