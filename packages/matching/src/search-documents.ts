import {
  type Capabilities,
  COMMON_CAPABILITIES,
  type IndexDefinition,
  languageField,
  noMatches,
  Pace,
  refinedPlanOf,
  rowLanguage,
  type ScorePart,
  type SearchDocument,
  type SearchRequest,
  type SearchResult,
  scalarsOf,
  type TextRequest,
  workOfRows,
} from '@typeorm-scout/contract'
import { bounded, matchOf, type QueryPlan, withoutTypos } from '@typeorm-scout/text'
import { admits } from './admits.js'
import { boosted, isPlaced, needsPlaces, placedPlan, placementGain } from './boosts.js'
import { MatchCollector } from './match-collector.js'
import { DocumentScorer } from './score.js'
import { areSure } from './sureness.js'
import { WordTally } from './word-tally.js'

/** What `searchDocuments` can do. */
export const MEMORY_CAPABILITIES: Capabilities = {
  ...COMMON_CAPABILITIES,
  querySynonyms: true,
  variants: true,
  algorithms: true,
  boosts: true,
  boostsAll: true,
  analysis: true,
  wordCounts: true,
}

const ROWS_PER_STEP = 8

/** Gives the documents anew at each call. */
type Chunks = () => AsyncIterable<Iterable<SearchDocument>> | Iterable<Iterable<SearchDocument>>

/** Answers a request by looking at every document. */
export async function searchDocuments(
  index: IndexDefinition,
  chunks: Chunks,
  request: SearchRequest,
  signal?: AbortSignal,
): Promise<SearchResult> {
  const { text } = request
  const pace = Pace.of(signal)
  const scorer = text && new DocumentScorer(await planAmong(index, chunks, text, pace), text.fields)
  const tally = scorer && text.countWords ? new WordTally(scorer.plan) : undefined
  const boosts = text?.boosts
  const isRecent = boosts?.recent && admits(boosts.recent.filter)
  const placed = scorer && isPlaced(scorer.plan, request) ? placedPlan(scorer.plan) : undefined
  const told = languageField(index)
  const collector = new MatchCollector(request)
  const strict = scorer && text.onlyIfSure ? new DocumentScorer(withoutTypos(scorer.plan), text.fields) : undefined
  const sure: number[] = []
  const isSure = (): boolean => !strict || areSure(sure, strict.plan, text?.onlyIfSure ?? 0)
  for await (const chunk of chunks()) {
    signal?.throwIfAborted()
    let rows = 0
    for (const document of chunk) {
      if (rows++ % ROWS_PER_STEP === 0 && pace.due) await pace.rest()
      if (!collector.admits(document)) continue
      if (!scorer) {
        collector.add(document, 0)
        continue
      }
      const parts: ScorePart[] | undefined = text.explain ? [] : undefined
      const passages = scorer.passagesOf(document.text, told === undefined ? null : rowLanguage(document.values[told]))
      let score = scorer.score(passages, parts)
      if (score === undefined) continue
      if (strict && !isSure()) sure.push(...[strict.score(passages) ?? []].flat())
      const plain = score
      if (boosts) {
        const popularity = boosts.by === undefined ? null : scalarsOf(document.values[boosts.by])[0]
        const row = { isRecent: isRecent?.(document.values) ?? false, popularity, strength: scorer.strengthOf(score) }
        score = boosted(score, boosts, scorer.plan, needsPlaces(boosts) ? scorer.places(passages) : [], row, parts)
      }
      const gain = placed ? placementGain(plain, placed, scorer.places(passages, placed), score) : 0
      if (gain > 0) parts?.push({ kind: 'placement', value: gain })
      score += gain
      if (tally) scorer.count(passages, document.key, tally)
      collector.add(document, score, parts)
    }
    pace.budget?.(workOfRows(rows))
    await pace.run(collector.trim())
  }
  if (!isSure()) return noMatches(request)
  return { ...(await pace.run(collector.result())), ...(tally && { words: tally.result() }) }
}

/** To keep only the closest words, the documents are read once more. */
async function planAmong(index: IndexDefinition, chunks: Chunks, text: TextRequest, pace: Pace): Promise<QueryPlan> {
  const plan = await refinedPlanOf(index, text)
  const most = text.maxExpansions
  if (most === undefined) return plan
  const scorer = new DocumentScorer(plan, index.textFields)
  const found = new Set<string>()
  for await (const chunk of chunks()) {
    for (const document of chunk) {
      if (pace.due) await pace.rest()
      for (const each of scorer.passagesOf(document.text).flatMap(({ words }) => words))
        if (!found.has(each) && plan.words.some((word) => matchOf(word, each, plan.language))) found.add(each)
    }
  }
  return { ...plan, words: plan.words.map((word) => bounded(word, found, most, plan.language)) }
}
