import { fold, isAscii } from './fold.js'
import type { LanguageCode } from './language.js'
import type { QueryPlan, QueryWord, Variant } from './query-plan.js'
import { type Context, type Respelling, respellingsAt, withoutUmlauts } from './respell.js'
import { hangulBeginnings } from './scripts.js'

/**
 * How far a row may be from a text, typos apart. `usual` allows other spaces, numerals and scripts. `loose` is for a text
 * that finds nothing so: any word may be unfinished, and a word or a number may be split anywhere.
 */
export type Leniency = 'usual' | 'loose'

interface Forgiving {
  readonly text: string
  readonly leniency?: Leniency | undefined
  readonly misspelledStart?: boolean | undefined
}

/** Later words must be written as the row has them, which bounds the cost of any text. */
const WORDS_WITH_VARIANTS = 12
/** People cut short the words of a name, not those of a sentence. */
const MOST_SHORTENED_WORDS = 6
const SHORTEST_MISSPELLED_START = 5
const SHORTEST_COMPOUND_PART = 4
const COMPOUNDING: ReadonlySet<LanguageCode | undefined> = new Set(['de', 'nl', 'sv', 'da', 'no', 'fi'] as const)

/** The plan, with the other ways in which a row may have its words. */
export function forgive(
  plan: QueryPlan,
  { text, leniency, misspelledStart }: Forgiving,
  code: LanguageCode | undefined,
): QueryPlan {
  if (!leniency || plan.match === 'phrase' || plan.tree) return plan
  const isLoose = leniency === 'loose'
  const { sequence, language } = plan
  const growing = plan.words.find(({ prefix }) => prefix)?.text
  const context = { text, isLoose, isGerman: code === 'de' }
  const variants = new Map<string, Variant[]>()
  for (const { start, count, words, isGuess } of respellingsOf(plan, context)) {
    const last = words.at(-1) ?? ''
    const isAtEnd = start + count === sequence.length && sequence.at(-1) === growing
    // A guess at a word's beginning would match far too much, and an unfinished number is another number.
    const prefix =
      isAtEnd &&
      (isGuess ? (isLoose || Boolean(misspelledStart)) && last.length >= 2 && !isNumeral(last) : !/^\d+$/.test(last))
    const word = { text: last, stem: language?.stem(last), prefix, typos: 0, synonyms: [] }
    const variant: Variant = { kind: isGuess ? 'guess' : 'spelling', before: words.slice(0, -1), word }
    for (const typed of sequence.slice(start, start + count))
      if (!variants.get(typed)?.push(variant)) variants.set(typed, [variant])
  }
  const mayBeShort = isLoose && sequence.length <= MOST_SHORTENED_WORDS
  // "AB-12" and "AB 1234" are part numbers, and not on their way to ABC-12. "iph 15" is a name.
  const tied = mayBeShort ? plan.analyzer.compounds(text).filter(({ word }) => /\d/.test(word)) : []
  const isInCode = (word: string): boolean =>
    /^\d{3}/.test(sequence[sequence.indexOf(word) + 1] ?? '') || tied.some((code) => code.word.includes(word))
  const words = plan.words.map((word, place): QueryWord => {
    if (place >= WORDS_WITH_VARIANTS) return word
    const hasDigit = /\p{N}/u.test(word.text)
    const beginnings = word.prefix ? hangulBeginnings(word.text) : []
    // Spreading the word would cost more than all the rest of this.
    return {
      text: word.text,
      stem: word.stem,
      typos: word.typos,
      synonyms: word.synonyms,
      variants: variants.get(word.text),
      prefix: word.prefix || (mayBeShort && !hasDigit && !isInCode(word.text)),
      misspelledStart: Boolean(misspelledStart) && word.prefix && word.typos > 0 && mayBeMisspelledStart(word.text),
      compoundPart: isCompounding(code) && word.text.length >= SHORTEST_COMPOUND_PART && !hasDigit,
      beginnings: beginnings.length > 0 ? beginnings : undefined,
    }
  })
  return { ...plan, words }
}

/** Whether a language writes its compounds as one word. */
export function isCompounding(code: LanguageCode | undefined): boolean {
  return COMPOUNDING.has(code)
}

/** A shorter beginning with a typo could be that of too many words. */
export function mayBeMisspelledStart(word: string): boolean {
  return word.length >= SHORTEST_MISSPELLED_START && !/\p{N}/u.test(word)
}

function isNumeral(word: string): boolean {
  return /^(\d+|[ivx]+)$/.test(word)
}

function respellingsOf({ sequence, analyzer }: QueryPlan, context: Context): Respelling[] {
  const { text } = context
  const found = sequence.slice(0, WORDS_WITH_VARIANTS).flatMap((_, start) => respellingsAt(sequence, start, context))
  const tokens = isAscii(text) ? [] : analyzer.tokenize(text).slice(0, WORDS_WITH_VARIANTS)
  tokens.forEach(({ word, start, end }, place) => {
    const spelledOut = start < 0 ? word : fold(withoutUmlauts(text.slice(start, end).normalize().toLowerCase()))
    if (spelledOut !== word) found.push({ start: place, count: 1, words: [spelledOut], isGuess: false })
  })
  return found
}
