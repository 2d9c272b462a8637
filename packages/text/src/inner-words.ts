// What a text holds beside its words, and only its own spelling shows. It is indexed with them.

import { isAscii } from './fold.js'
import { HASH_SEED, hashText } from './hash.js'
import { LONG_NUMBER } from './respell.js'
import { type Token, tokenize } from './tokenize.js'

const HAS_HUMP = /[\p{Ll}\d]\p{Lu}\p{L}|\p{Lu}{2}\p{Ll}{2}/u
const HUMP = /(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u
const LONGEST_IDENTIFIER = 64

/** The parts of each word in camel case: `getInvoiceNumber` gives `get`, `invoice` and `number`. */
export function camelParts(text: string): Token[][] {
  if (!HAS_HUMP.test(text)) return []
  return tokenize(text).flatMap(({ start, end }) => {
    const parts = end - start > LONGEST_IDENTIFIER ? [] : text.slice(start, end).split(HUMP)
    // A hash or a key has capitals by chance.
    if (parts.length < 2 || end - start < 2.5 * parts.length) return []
    let at = start
    const tokens = parts.flatMap((part) => {
      const offset = at
      at += part.length
      return tokenize(part).map((token) => ({ word: token.word, start: offset + token.start, end: offset + token.end }))
    })
    return [tokens]
  })
}

const HAS_GROUPS = /\d[ \u00a0\u202f()/-]{1,2}\d/
const DIGIT_GROUPS = /(?<![\p{L}\p{N}]|\d[.,])\d{1,8}(?:[ \u00a0\u202f()/-]{1,2}\d{1,8}){1,6}(?![\p{L}\p{N}]|[.,]\d)/gu

/** Each telephone number or the like, without its spaces. */
export function longNumbers(text: string): Token[] {
  if (!HAS_GROUPS.test(text)) return []
  return Array.from(text.matchAll(DIGIT_GROUPS), ({ 0: run, index }) => ({
    word: run.replace(/\D/g, ''),
    start: index,
    end: index + run.length,
  })).filter(({ word }) => word.length >= LONG_NUMBER)
}

/** Accents tell names apart. Further into a text they are not worth their space. */
const ACCENTED_CHARACTERS = 120
const ACCENT = /[\u0300-\u036f]/
const MARKS = 0xe000

/**
 * For each word with an accent, a mark that stands for its very spelling. It is four private-use characters, so no
 * typo, completion or likeness leads to it.
 */
export function accentMarks(text: string): (Token & { readonly plain: string })[] {
  const head = text.slice(0, ACCENTED_CHARACTERS)
  if (isAscii(head)) return []
  return tokenize(head).flatMap(({ word: plain, start, end }) => {
    const spelling = head.slice(start, end).toLowerCase().normalize('NFD')
    if (!ACCENT.test(spelling) || spelling.normalize() === plain || end === ACCENTED_CHARACTERS) return []
    const hash = hashText(HASH_SEED, spelling)
    const word = String.fromCharCode(...[0, 8, 16, 24].map((shift) => MARKS + ((hash >>> shift) & 255)))
    return { word, plain, start, end }
  })
}
