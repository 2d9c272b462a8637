// Ways to have a word that no full-text index knows of, since they lie inside a word or across several.

import { allOf, anyOf, like, NEVER, type Statement } from '@typeorm-scout/sql'
import { compoundRoot, type Language, type QueryWord } from '@typeorm-scout/text'

export interface Inside {
  /** `groups` is for a number whose digits stand in several. */
  readonly within: 'text' | 'words' | 'groups'
  /** What the folded text has in any case, or the number. */
  readonly text: string
  /** They have only letters, spaces and classes in brackets, which mean the same to GLOB and in a regular expression. */
  readonly patterns: readonly string[]
}

const LETTERS = /^[\p{L}\p{M}]{1,64}$/u
const SHORTEST_PART = 3
const LONG_NUMBER = /^\d{6,24}$/
const GROUP_LENGTHS = [1, 2, 3, 4, 5, 6, 7, 8]
/** Those of nouns, in the languages that have compounds. */
const ENDINGS = ['', 'e', 'n', 'en', 'er', 'ern', 'es', 's', 'a', 'an', 'ar', 'or', 'et', 'na', 'ne', 'ene', 't']

/** `typed` is the word with its accents, in lower case. */
export function insidesOf(word: QueryWord, typed: string, language: Language | undefined): Inside[] {
  const { text, stem, compoundPart, beginnings = [] } = word
  if (LONG_NUMBER.test(text)) return [{ within: 'groups', text, patterns: [] }]
  if (!LETTERS.test(text) || !LETTERS.test(typed)) return []
  const found: Inside[] = []
  const upper = typed.toUpperCase()
  if (text.length >= SHORTEST_PART && upper !== typed && upper.length === typed.length) {
    const patterns = [`[a-zA-Z0-9]${upper.slice(0, 1)}${typed.slice(1)}`, `[a-z]${upper}`]
    found.push({ within: 'text', text, patterns })
  }
  if (compoundPart) {
    const root = compoundRoot(word)
    const tails = ENDINGS.filter((ending) => language?.stem(root + ending) === stem)
    // MySQL's words keep their accents.
    const forms = [root, typed.slice(0, root.length)].flatMap((start) => tails.map((tail) => start + tail))
    const patterns = [...new Set([text, typed, ...forms])].map((form) => `[^ ][^ ][^ ]${form} `)
    found.push({ within: 'words', text: root, patterns })
  }
  const syllables = beginnings.map(([from, to]) => {
    const last = String.fromCharCode(to.charCodeAt(to.length - 1) - 1)
    return ` ${from.slice(0, -1)}[${from.slice(-1)}-${last}]`
  })
  if (syllables.length > 0) found.push({ within: 'words', text: text.slice(0, -1), patterns: syllables })
  return found
}

/** Whether a text has one of some patterns. Case counts. */
export function hasPattern(s: Statement, text: string, patterns: readonly string[]): string {
  switch (s.dialect.name) {
    case 'sqlite':
      return anyOf(patterns.map((pattern) => `${text} GLOB ${s.text(`*${pattern}*`)}`))
    case 'postgres':
      return `(${text} COLLATE "C") ~ ${s.text(patterns.join('|'))}`
    case 'mysql':
      return `${text} REGEXP ${s.text(`(?-i)${patterns.join('|')}`)}`
    case undefined:
      return NEVER
  }
}

/** Whether `words` has the digits in groups, of which the first and the last are whole words. */
export function hasGroups(s: Statement, words: string, digits: string): string {
  const has = (group: string): string => like(s, words, 'contains', ` ${group} `)
  const lengths = GROUP_LENGTHS.filter((length) => length < digits.length)
  return allOf([
    like(s, `REPLACE(${words}, ' ', '')`, 'contains', digits),
    anyOf(lengths.map((length) => has(digits.slice(0, length)))),
    anyOf(lengths.map((length) => has(digits.slice(-length)))),
  ])
}
