import type { SearchDocument, TextRequest } from '@typeorm-scout/contract'
import { analyzerOf, loadLanguage } from '@typeorm-scout/text'
import { askByWords } from './ask.js'
import { searchedTexts } from './hydrate.js'
import { byRelevance } from './request.js'
import type { Search } from './search.js'

const BEST_ROWS = 3
const MOST_WORDS = 20
const SHORTEST_WORD = 3

/**
 * The text of a search with query expansion: the commonest words of its best rows are added, and any word
 * is enough. Those rows are found under the search's own filters, so no hidden row lends a word.
 */
export async function expandedText(search: Search, text: TextRequest): Promise<TextRequest> {
  const { index } = search.source.schema
  const { hits } = await askByWords(search, { sort: byRelevance(search.source), offset: 0, limit: BEST_ROWS })
  if (hits.length === 0) return text
  const keys = hits.map(({ key }) => key)
  const texts = await searchedTexts(search, keys)
  // Without a list of stop words, "the" would draw in every row.
  const stopWords = new Set([
    ...((await loadLanguage(index.language ?? 'en'))?.stopWords ?? []),
    ...index.rules.stopWords,
  ])
  const weights = new Map<string, number>()
  for (const document of keys.map((key): SearchDocument['text'] => texts.get(key) ?? {})) {
    for (const { name, weight } of text.fields) {
      for (const word of (document[name] ?? []).flatMap(analyzerOf(index.analysis).words)) {
        if (word.length >= SHORTEST_WORD && !stopWords.has(word)) weights.set(word, (weights.get(word) ?? 0) + weight)
      }
    }
  }
  const words = [...weights].sort((a, b) => b[1] - a[1]).slice(0, MOST_WORDS)
  // The rows have the right spelling of what was typed. The typed text comes last, so that its prefix stays one.
  return {
    ...text,
    typos: 0,
    leniency: undefined,
    algorithm: undefined,
    partial: undefined,
    text: [...words.map(([word]) => word), text.text].join(' '),
  }
}
