// Other ways in which a row may have what was typed. Each function looks at the words of a text, and at nothing else.

import { inOtherScripts } from './scripts.js'

/** Words that may stand in a row, one after another, for `count` words of a text from `start` on. */
export interface Respelling {
  readonly start: number
  readonly count: number
  readonly words: readonly string[]
  /** The same thing written otherwise is no guess. */
  readonly isGuess: boolean
}

type Rule = (sequence: readonly string[], start: number, context: Context) => Respelling[]

export interface Context {
  readonly text: string
  readonly isGerman: boolean
  /** Whether to make the guesses that seldom hold, too. */
  readonly isLoose: boolean
}

const DIGITS = /^\d+$/
const LETTERS = /^[\p{L}\p{M}]+$/u
/** Scripts that put no spaces between words begin here. Korean has spaces, but people differ on where. */
const IDEOGRAPH = /^[\u2e80-\u9fff\u{20000}-\u{3ffff}]/u
const LONGEST_SPLIT = 32
const MOST_JOINED = 3
const MOST_DIGIT_GROUPS = 7
/** "3 5" is not 35, but a telephone number is one. */
export const LONG_NUMBER = 6

const ROMAN = 'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(' ')
const UMLAUTS: Readonly<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ø: 'oe', å: 'aa' }

const same = (start: number, words: readonly string[], count = 1): Respelling => ({
  start,
  count,
  words,
  isGuess: false,
})
const guess = (start: number, words: readonly string[], count = 1): Respelling => ({
  start,
  count,
  words,
  isGuess: true,
})

/** "tooth brush" for toothbrush, and "32 gb" for 32GB. */
const joined: Rule = (sequence, start) => {
  const found: Respelling[] = []
  let word = sequence[start] ?? ''
  for (let count = 2; count <= MOST_JOINED; count++) {
    const next = sequence[start + count - 1]
    if (next === undefined || IDEOGRAPH.test(word) || IDEOGRAPH.test(next)) break
    const [endsInDigit, startsWithDigit] = [/\d$/.test(word), /^\d/.test(next)]
    if (endsInDigit && startsWithDigit) break
    word += next
    if (count === 2 && endsInDigit !== startsWithDigit) found.push(same(start, [word], count))
    else if (word.length >= 3) found.push(guess(start, [word], count))
  }
  return found
}

/** "gardenhose" for garden hose, and "32gb" for 32 GB. */
const split: Rule = (sequence, start, { isLoose }) => {
  const word = sequence[start] ?? ''
  if (word.length > LONGEST_SPLIT || IDEOGRAPH.test(word)) return []
  if (!LETTERS.test(word)) {
    const parts = /^[\p{L}\p{M}\d]+$/u.test(word) ? (word.match(/\d+|\D+/g) ?? []) : []
    if (parts.length < 2) return []
    const halves = parts.slice(1).map((_, at) => [parts.slice(0, at + 1).join(''), parts.slice(at + 1).join('')])
    return [parts, ...(parts.length > 2 && parts.length <= 4 ? halves : [])].map((words) => same(start, words))
  }
  const shortest = isLoose && word.length >= 4 ? 1 : 2
  const found: Respelling[] = []
  for (let at = shortest; at <= word.length - shortest; at++)
    found.push(guess(start, [word.slice(0, at), word.slice(at)]))
  return found
}

/** Thousands separators, and the spaces in a telephone number. */
const numbers: Rule = (sequence, start, { text, isLoose }) => {
  const digits = sequence[start] ?? ''
  if (!DIGITS.test(digits)) return []
  const found: Respelling[] = []
  if (/^[1-9]\d{3,14}$/.test(digits)) found.push(same(start, digits.split(/(?=(?:\d{3})+$)/)))
  for (let first = 3; isLoose && digits.length <= 13 && first <= digits.length - 3; first++) {
    found.push(guess(start, [digits.slice(0, first), digits.slice(first)]))
    for (let second = first + 3; second <= digits.length - 3; second++)
      found.push(guess(start, [digits.slice(0, first), digits.slice(first, second), digits.slice(second)]))
  }
  if (DIGITS.test(sequence[start - 1] ?? '')) return found
  const groups = [digits]
  while (groups.length < MOST_DIGIT_GROUPS && DIGITS.test(sequence[start + groups.length] ?? ''))
    groups.push(sequence[start + groups.length] ?? '')
  const whole = groups.join('')
  const isThousands = /^[1-9]\d{0,2}( \d{3})+$/.test(groups.join(' '))
  // Dots part a version or an address, whose groups are numbers of their own.
  const isLong = whole.length >= LONG_NUMBER && !text.includes(groups.slice(0, 2).join('.'))
  return groups.length > 1 && (isThousands || isLong) ? [...found, same(start, [whole], groups.length)] : found
}

/** Only after the word before it, since "i", "v" and "x" are much else besides. */
const romanNumerals: Rule = (sequence, start) => {
  const [before, word = ''] = [sequence[start - 1], sequence[start]]
  const other = /^[1-9]\d?$/.test(word) ? ROMAN[Number(word) - 1] : ROMAN.indexOf(word) + 1
  return before !== undefined && other && LETTERS.test(before) ? [guess(start, [before, String(other)])] : []
}

/** A row's "&" is no word, so its neighbours stand together. */
const ampersand: Rule = (sequence, start) => {
  const [before, word, after] = [sequence[start - 1], sequence[start], sequence[start + 1]]
  return word === 'and' && before !== undefined && after !== undefined ? [same(start, [before, after])] : []
}

/** "baer" for Bär, which a row has as "bar". */
const umlauts: Rule = (sequence, start, { isGerman }) => {
  const word = sequence[start] ?? ''
  const plain = isGerman && word.length >= 4 ? word.replace(/(a|o|(?<![qae])u)e/g, '$1') : word
  return plain === word ? [] : [guess(start, [plain])]
}

const scripts: Rule = (sequence, start) =>
  inOtherScripts([...(sequence[start] ?? '')]).map((letters) => same(start, [letters.join('')]))

const RULES = [joined, split, numbers, romanNumerals, ampersand, umlauts, scripts]

export function respellingsAt(sequence: readonly string[], start: number, context: Context): Respelling[] {
  const found: Respelling[] = []
  for (const rule of RULES) found.push(...rule(sequence, start, context))
  return found
}

/** The texts that are a space more or less. */
export function respacingsOf(sequence: readonly string[]): Respelling[] {
  const context = { text: '', isGerman: false, isLoose: false }
  return [joined, split].flatMap((rule) => sequence.flatMap((_, start) => rule(sequence, start, context)))
}

/** "schröder" for Schroeder. It takes a word as it was typed, in lower case and composed. */
export function withoutUmlauts(spelling: string): string {
  return spelling.replace(/[äöüøå]/g, (letter) => UMLAUTS[letter] ?? letter)
}
