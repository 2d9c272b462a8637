import type { Scalar } from '@typeorm-scout/query'
import { loadLanguage, planQuery } from '@typeorm-scout/text'
import { type IndexDefinition, type SearchDocument, scalarsOf } from '../engine/document.js'
import type { Capabilities } from '../engine/engine.js'
import {
  bestHits,
  FacetTally,
  pageOfHits,
  type RankedHit,
  type SearchRequest,
  type SearchResult,
} from '../engine/request.js'
import { admits } from './admits.js'
import { scoreDocument } from './score.js'

/** What `searchDocuments` can do. */
export const MEMORY_CAPABILITIES: Capabilities = {
  typos: true,
  phrases: true,
  facets: true,
  geo: true,
  substrings: true,
  textRanges: true,
  keyFilter: 100_000,
}

/** Answers a request by looking at every document. It keeps only the best hits between chunks. */
export async function searchDocuments(
  index: IndexDefinition,
  chunks: AsyncIterable<Iterable<SearchDocument>> | Iterable<Iterable<SearchDocument>>,
  request: SearchRequest,
): Promise<SearchResult> {
  const { text } = request
  const plan = text && planQuery(text, await loadLanguage(index.language))
  const admitted = request.filter && admits(request.filter)
  const keys = request.keys && new Set(request.keys)
  const facets = new FacetTally(request.facets)
  let hits: RankedHit[] = []
  let total = 0

  for await (const chunk of chunks) {
    for (const document of chunk) {
      if (keys?.has(document.key) === false || admitted?.(document.values) === false) continue
      const score = text && plan ? scoreDocument(document, plan, text.fields) : 0
      if (score === undefined) continue
      total++
      request.facets.forEach(({ field }, facet) => {
        for (const value of new Set(scalarsOf(document.values[field]))) facets.add(facet, value, 1)
      })
      const stored = (field: string): Scalar | null => scalarsOf(document.values[field])[0] ?? null
      const sortValues = request.sort.map((sort) => (sort.by === 'score' ? score : stored(sort.field)))
      hits.push({ key: document.key, score, sortValues, values: request.select.map(stored) })
    }
    if (hits.length > 2 * (request.offset + request.limit)) hits = bestHits(hits, request)
  }
  return { hits: pageOfHits(hits, request), total, facets: facets.result() }
}
