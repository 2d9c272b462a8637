import { fold } from './fold.js'
import { accentMarks, camelParts, longNumbers } from './inner-words.js'
import { type Language, type LanguageCode, loadLanguage, remembering } from './language.js'
import { shorten, type Token, tokenize, wordsOf } from './tokenize.js'

/** An entity's own ways with words. */
export interface Analysis {
  readonly tokenizer?: ((text: string) => Iterable<string>) | undefined
  readonly stemmer?: ((word: string) => string) | false | undefined
}

export interface Analyzer {
  tokenize(text: string): Token[]
  words(text: string): string[]
  /** Words that a hyphen, an apostrophe or the like ties together, each as one: `O'Brien` gives `obrien`. */
  compounds(text: string): Token[]
  /** Further runs of words that a text is found by: the parts of camel case, long numbers without their spaces, and accent marks. */
  innerWords(text: string): Token[][]
}

const PART = String.raw`[\p{L}\p{N}][\p{L}\p{N}\p{M}]{0,127}`
// A dot ties only a short ending, as in U.S.A. and node.js, and so leaves addresses and sentences apart.
const TIE = String.raw`(?:['’_\u2010\u2011-]${PART}|\.\p{L}{1,2}(?![\p{L}\p{N}\p{M}]))`
const COMPOUND = new RegExp(String.raw`(?<![\p{L}\p{N}\p{M}])${PART}${TIE}{1,15}`, 'gu')
const MAY_TIE = /['’_\u2010\u2011-]\S|\.[^\s.]{1,2}(?![a-z\d])/
/** "3-5" is not 35, but a telephone number is one. */
const SHORT_NUMBER = /^\d{1,5}$/

function compounds(text: string): Token[] {
  if (!MAY_TIE.test(text)) return []
  return Array.from(text.matchAll(COMPOUND), ({ 0: run, index }) => ({
    word: shorten(wordsOf(run).join('')),
    start: index,
    end: index + run.length,
  })).filter(({ word }) => word !== '' && !SHORT_NUMBER.test(word))
}

function innerWords(text: string): Token[][] {
  const numbers = longNumbers(text)
  const tied = new Set(numbers.length > 0 ? compounds(text).map(({ word }) => word) : [])
  const singles = [...numbers.filter(({ word }) => !tied.has(word)), ...accentMarks(text)]
  return [...camelParts(text), ...singles.map((token) => [token])]
}

export const STANDARD_ANALYZER: Analyzer = { tokenize, words: wordsOf, compounds, innerWords }

export function analyzerOf(analysis: Analysis | undefined): Analyzer {
  const tokenizer = analysis?.tokenizer
  if (!tokenizer) return STANDARD_ANALYZER
  const tokens = (text: string): Token[] => {
    const lowered = text.toLowerCase()
    const haystack = lowered.length === text.length ? lowered : text
    let from = 0
    return Array.from(tokenizer(text), (piece) => {
      // Pieces may overlap. One that the text does not hold as it is gets no place.
      const start = haystack.indexOf(haystack === lowered ? piece.toLowerCase() : piece, from)
      if (start >= 0) from = start + 1
      return { word: shorten(fold(piece.toWellFormed())), start, end: start < 0 ? start : start + piece.length }
    }).filter(({ word }) => word !== '')
  }
  return {
    tokenize: tokens,
    words: (text) => tokens(text).map(({ word }) => word),
    compounds: () => [],
    innerWords: () => [],
  }
}

const stemmers = new WeakMap<Analysis, Language['stem']>()

/** A language, with an entity's own stemmer in the place of Snowball's. */
export async function languageOf(
  code: LanguageCode | undefined,
  analysis: Analysis | undefined,
): Promise<Language | undefined> {
  const language = await loadLanguage(code)
  if (analysis?.stemmer === undefined) return language
  const stem = stemmers.get(analysis) ?? remembering(analysis.stemmer || ((word) => word))
  stemmers.set(analysis, stem)
  return { stem, stopWords: language?.stopWords ?? new Set() }
}

/** One value of a field, or a compound or inner words of it, and the position of its first word. */
export interface Passage {
  readonly words: readonly string[]
  readonly position: number
  readonly isCompound: boolean
  /** Whether it is all of a value. */
  readonly isWhole: boolean
}

/** A field's values as they are indexed. The gaps between them keep a phrase from running from one into the next. */
export function passagesOf(texts: readonly string[], analyzer: Analyzer): Passage[] {
  const passages: Passage[] = []
  let position = 0
  for (const text of texts) {
    const words = analyzer.words(text)
    if (words.length === 0) continue
    passages.push({ words, position, isCompound: false, isWhole: true })
    position += words.length + 1
    for (const { word } of analyzer.compounds(text)) {
      const isWhole = words.length <= 16 && word === words.join('')
      passages.push({ words: [word], position, isCompound: true, isWhole })
      position += 2
    }
    for (const run of analyzer.innerWords(text)) {
      passages.push({ words: run.map(({ word }) => word), position, isCompound: true, isWhole: false })
      position += run.length + 1
    }
  }
  return passages
}
