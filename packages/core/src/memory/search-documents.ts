import type { IndexDefinition, SearchDocument } from '../engine/document.js'
import type { Capabilities } from '../engine/engine.js'
import { planOf, type SearchRequest, type SearchResult } from '../engine/request.js'
import { MatchCollector } from './match-collector.js'
import { scoreDocument } from './score.js'

/** What `searchDocuments` can do. */
export const MEMORY_CAPABILITIES: Capabilities = {
  typos: true,
  typoLimit: true,
  phrases: true,
  queryWeights: true,
  booleanMode: true,
  facets: true,
  geo: true,
  substrings: true,
  textRanges: true,
  keyFilter: 100_000,
}

/** Answers a request by looking at every document. */
export async function searchDocuments(
  index: IndexDefinition,
  chunks: AsyncIterable<Iterable<SearchDocument>> | Iterable<Iterable<SearchDocument>>,
  request: SearchRequest,
  signal?: AbortSignal,
): Promise<SearchResult> {
  const { text } = request
  const plan = text && (await planOf(index, text))
  const collector = new MatchCollector(request)
  for await (const chunk of chunks) {
    signal?.throwIfAborted()
    for (const document of chunk) {
      if (!collector.admits(document)) continue
      const score = text && plan ? scoreDocument(document, plan, text.fields) : 0
      if (score !== undefined) collector.add(document, score)
    }
  }
  return collector.result()
}
