import { Closeness, closeness, phraseStarts, type QueryPlan } from './query-plan.js'
import { type Token, tokenize } from './tokenize.js'

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? character)
}

/** The text as HTML, with each word that the query matches inside the tag. */
export function highlight(text: string, plan: QueryPlan, tag: string): string {
  let html = ''
  let done = 0
  for (const { start, end } of matchedTokens(tokenize(text), plan)) {
    html += `${escapeHtml(text.slice(done, start))}<${tag}>${escapeHtml(text.slice(start, end))}</${tag}>`
    done = end
  }
  return (html + escapeHtml(text.slice(done))).replaceAll(`</${tag}><${tag}>`, '')
}

function matchedTokens(tokens: readonly Token[], plan: QueryPlan): Token[] {
  if (plan.match !== 'phrase') {
    const words = plan.words.flatMap((word) => [word, ...word.synonyms.flat()])
    return tokens.filter((token) => words.some((word) => closeness(word, token.word, plan.language) > Closeness.none))
  }
  const starts = phraseStarts(
    tokens.map((token) => token.word),
    plan.sequence,
  )
  return [...new Set(starts.flatMap((start) => tokens.slice(start, start + plan.sequence.length)))]
}
