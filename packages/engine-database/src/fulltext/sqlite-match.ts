import type { IndexQuery } from './fulltext.js'

/** The word that the index has for a row whose letters FTS5 folds otherwise than Scout. */
export const MARK = '0irregular0'
const REGULAR_WORD = /^[a-z\dа-яєіґ]+$/

// FTS5 merges the rows of every word that has a prefix, in one step that holds the event loop.
const BREADTH_BY_LETTERS: Readonly<Record<number, number>> = { 1: 10, 2: 2 }
const MOST_BREADTH = 14

interface Match {
  readonly text: string
  readonly breadth: number
}

/** FTS5's query for the rows that may match. Undefined if it would read so much of the index that testing all rows is kinder. */
export function matchText(query: IndexQuery): string | undefined {
  const match = matchOf(query)
  return match && `${match.text} OR ${MARK}`
}

function matchOf(query: IndexQuery): Match | undefined {
  if (!('parts' in query)) {
    const { text, prefix } = query
    // Only a marked row can have a word with another letter.
    if (!REGULAR_WORD.test(text)) return { text: MARK, breadth: 0 }
    return prefix
      ? { text: `"${text}"*`, breadth: BREADTH_BY_LETTERS[text.length] ?? 0 }
      : { text: `"${text}"`, breadth: 0 }
  }
  const parts = query.parts.flatMap((part) => matchOf(part) ?? []).sort((a, b) => a.breadth - b.breadth)
  const kept: string[] = []
  let breadth = 0
  for (const part of parts) {
    if (breadth + part.breadth > MOST_BREADTH) break
    kept.push(part.text)
    breadth += part.breadth
  }
  // Without one of its parts an AND gives further rows, but an OR would lose some.
  if (kept.length < (query.all ? 1 : query.parts.length)) return undefined
  return { text: `(${kept.join(query.all ? ' AND ' : ' OR ')})`, breadth }
}
