import { doubleMetaphone } from 'double-metaphone'
import { soundex } from 'soundex-code'
import { editDistance } from './edit-distance.js'

export type Phonetics = 'soundex' | 'metaphone'

/** A way for words to be alike, other than by a few edits. */
export interface Likeness {
  readonly name: Phonetics | 'trigram' | 'similar-text'
  /** For a phonetic one: alike words have one of these codes. */
  readonly codes?: readonly string[]
  /** Up to 1, and 0 for a word that is not alike. */
  of(candidate: string): number
}

const ENGLISH_LETTERS = /^[a-z]+$/

/** At most two. Both methods know only English letters. */
export function soundsOf(method: Phonetics, word: string): string[] {
  if (!ENGLISH_LETTERS.test(word)) return []
  return method === 'soundex' ? [soundex(word)] : doubleMetaphone(word).filter(Boolean)
}

export function phonetic(name: Phonetics, word: string): Likeness {
  const codes = soundsOf(name, word)
  return {
    name,
    codes,
    of(candidate) {
      if (!soundsOf(name, candidate).some((code) => codes.includes(code))) return 0
      const longer = Math.max(word.length, candidate.length)
      return 1 - editDistance(word, candidate, longer) / (longer + 1)
    },
  }
}

/** A word has two spaces before it and one after, as in pg_trgm. */
function trigramAt(word: string, end: number): number {
  const letter = (at: number): number => (at < 0 || at >= word.length ? 32 : word.charCodeAt(at))
  return (letter(end - 2) * 65_536 + letter(end - 1)) * 65_536 + letter(end)
}

function trigramsOf(word: string): Set<number> {
  return new Set(Array.from({ length: word.length + 1 }, (_, end) => trigramAt(word, end)))
}

/** The trigrams that both words have, as a share of those that either has. */
export function trigram(word: string, threshold: number): Likeness {
  const own = [...trigramsOf(word)]
  return {
    name: 'trigram',
    of(candidate) {
      // Nearly all words fail this upper bound, which needs no set.
      let hits = 0
      for (let end = 0; end <= candidate.length; end++) if (own.includes(trigramAt(candidate, end))) hits++
      if (hits / own.length < threshold) return 0
      const other = trigramsOf(candidate)
      const shared = own.filter((each) => other.has(each)).length
      const similarity = shared / (own.length + other.size - shared)
      return similarity >= threshold ? similarity : 0
    },
  }
}

/** The longest common run, and the same again to its left and to its right. */
function commonLetters(a: string, b: string): number {
  let [longest, inA, inB] = [0, 0, 0]
  for (let i = 0; i + longest < a.length; i++) {
    for (let j = 0; j + longest < b.length; j++) {
      let length = 0
      while (i + length < a.length && a[i + length] === b[j + length]) length++
      if (length > longest) [longest, inA, inB] = [length, i, j]
    }
  }
  if (longest === 0) return 0
  const left = commonLetters(a.slice(0, inA), b.slice(0, inB))
  return left + longest + commonLetters(a.slice(inA + longest), b.slice(inB + longest))
}

/** Oliver's similarity, which PHP has as `similar_text`. */
export function similarText(word: string, threshold: number): Likeness {
  const letters = new Uint8Array(256)
  for (let i = 0; i < word.length; i++) letters[word.charCodeAt(i) & 255] = 1
  return {
    name: 'similar-text',
    of(candidate) {
      const share = (common: number): number => (2 * common) / (word.length + candidate.length)
      let most = 0
      for (let i = 0; i < candidate.length; i++) most += letters[candidate.charCodeAt(i) & 255]!
      if (share(Math.min(most, word.length)) < threshold) return 0
      const similarity = share(commonLetters(word, candidate))
      return similarity >= threshold ? similarity : 0
    },
  }
}
