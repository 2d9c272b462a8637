import { Pace, type SearchDocument, type SearchRequest, type SearchResult } from '@typeorm-scout/contract'
import { type QueryPlan, wordsOf } from '@typeorm-scout/text'
import { searchedTexts } from './hydrate.js'
import { queryPlan, type Search } from './search.js'

const SHORTEST_SENTENCE = 5
/** So many words are a sentence even without a mark at the end. */
const LONG_TEXT = 10

/** So many of the best matches are loaded, and compared with the first few of them. */
const WINDOW = 30
const EXAMPLES = 5
/** What a score would gain if its row had just the words of those. */
const GAIN = 4
const CHARACTERS_READ = 3000

type Vector = ReadonlyMap<string, number>

/** A row that happens to have every word of a question answers it no better than one that has most. */
export function isQuestion(text: string): boolean {
  const { length } = wordsOf(text)
  return length >= LONG_TEXT || (length >= SHORTEST_SENTENCE && /[?.？。؟]$/.test(text))
}

/**
 * The rows that answer a question tend to share their words, beyond those that were asked. So for a question under
 * `matchMost()`, the best matches that resemble the very best move up.
 */
export async function withFeedback(
  search: Search,
  request: SearchRequest,
  ask: (request: SearchRequest) => Promise<SearchResult>,
): Promise<SearchResult> {
  const { source, state } = search
  const { text, sort, offset, limit } = request
  // Other engines' scores are on scales of their own, which the gain does not fit.
  const isRanked = source.capabilities.algorithms && sort[0]?.by === 'score' && limit > 0 && offset < WINDOW
  if (!state.most || text?.match !== 'any' || !isRanked || !isQuestion(text.text)) return ask(request)

  const result = await ask({ ...request, offset: 0, limit: Math.max(WINDOW, offset + limit) })
  const head = result.hits.slice(0, WINDOW)
  const [plan, texts] = [
    await queryPlan(search),
    await searchedTexts(
      search,
      head.map(({ key }) => key),
    ),
  ]
  if (!plan) return result
  const vectors = weighted(await Pace.of(state.signal).map(head, ({ key }) => counted(texts.get(key) ?? {}, plan)))
  const best = head.map((hit, place) => {
    let [sum, weights] = [0, 0]
    for (const [other, { score }] of head.slice(0, EXAMPLES).entries()) {
      if (other === place) continue
      sum += score ** 2 * cosine(vectors[place], vectors[other])
      weights += score ** 2
    }
    const value = (GAIN * hit.score * sum) / weights || 0
    const parts = hit.parts && [...hit.parts, { kind: 'resemblance', value } as const]
    return { ...hit, score: hit.score + value, ...(parts && { parts }) }
  })
  const hits = [...best.sort((a, b) => b.score - a.score), ...result.hits.slice(WINDOW)]
  return { ...result, hits: hits.slice(offset, offset + limit) }
}

function counted(texts: SearchDocument['text'], { analyzer, language }: QueryPlan): Vector {
  const counts = new Map<string, number>()
  for (const field of Object.values(texts)) {
    for (const word of analyzer.words(field.join(' ').slice(0, CHARACTERS_READ))) {
      const stem = language?.stopWords.has(word) ? undefined : (language?.stem(word) ?? word)
      if (stem !== undefined) counts.set(stem, (counts.get(stem) ?? 0) + 1)
    }
  }
  return counts
}

/** Unit vectors, in which a word counts less the more of these rows have it. */
function weighted(rows: readonly Vector[]): Vector[] {
  const holders = new Map<string, number>()
  for (const row of rows) for (const word of row.keys()) holders.set(word, (holders.get(word) ?? 0) + 1)
  return rows.map((row) => {
    const weights = Array.from(row, ([word, count]) => {
      const rarity = Math.log((rows.length + 1) / (holders.get(word) ?? 1))
      return [word, (1 + Math.log(count)) * rarity] as const
    })
    const length = Math.sqrt(weights.reduce((sum, [, weight]) => sum + weight ** 2, 0))
    return new Map(weights.map(([word, weight]) => [word, weight / length]))
  })
}

function cosine(a: Vector | undefined, b: Vector | undefined): number {
  let sum = 0
  for (const [word, weight] of a ?? []) sum += weight * (b?.get(word) ?? 0)
  return sum
}
