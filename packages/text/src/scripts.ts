// Letters that stand for one another, because keyboards and regions differ.

/// <reference path="./opencc.d.ts" />

/** From a first text up to a second, in the order of UTF-16 code units. */
export type TextRange = readonly [from: string, to: string]

const HAN = /\p{sc=Han}/u
const HAS_TWINS = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Arabic}]/u
const MOST_SPELLINGS = 16

/** In each group, a letter's place tells its script. */
const twins = new Map<string, readonly string[]>()

function addTwins(group: readonly string[]): void {
  for (const letter of group) twins.set(letter, [...new Set([...group, ...(twins.get(letter) ?? [])])])
}

for (let hiragana = 0x3041; hiragana <= 0x3096; hiragana++)
  addTwins([...String.fromCharCode(hiragana, hiragana + 0x60)])
for (let digit = 0; digit < 10; digit++) {
  const group = [...String.fromCharCode(0x660 + digit, 0x6f0 + digit), String(digit)]
  for (const letter of group.slice(0, 2)) twins.set(letter, group)
}
// Kaf and yeh, in Arabic and in Persian.
addTwins(['\u0643', '\u06a9'])
addTwins(['\u064a', '\u06cc'])
/** At the end of a word, alef maksura is written for yeh, and heh for teh marbuta. */
const LAST_LETTERS = [
  ['\u064a', '\u06cc', '\u0649'],
  ['\u0629', '\u0647'],
]

let chinese: Promise<void> | undefined

/** Loads the table of traditional and simplified characters, if a text needs it. */
export function loadScripts(text: string): Promise<void> | undefined {
  if (!HAN.test(text)) return undefined
  chinese ??= import('opencc-js/dict/TSCharacters').then(({ default: table }) => {
    for (const pair of table.split('|')) addTwins(pair.split(' ').reverse())
  })
  return chinese
}

/** The other ways to write some letters: every mixture where those are few, and otherwise each script by itself. */
export function inOtherScripts(letters: readonly string[]): string[][] {
  const typed = letters.join('')
  if (!HAS_TWINS.test(typed)) return []
  const choices = letters.map((letter, place) => {
    const last = place === letters.length - 1 ? LAST_LETTERS.find((group) => group.includes(letter)) : undefined
    return last ?? twins.get(letter) ?? [letter]
  })
  const count = choices.reduce((product, { length }) => product * length, 1)
  const spellings =
    count <= MOST_SPELLINGS
      ? choices.reduce<string[][]>((starts, own) => starts.flatMap((start) => own.map((one) => [...start, one])), [[]])
      : [0, 1, 2].map((script) => choices.map((own) => own[script] ?? own.at(-1) ?? ''))
  return [...new Map(spellings.map((each) => [each.join(''), each]))].flatMap(([text, each]) =>
    text === typed ? [] : [each],
  )
}

const SYLLABLES = 0xac00
const FINALS = 28
const PER_INITIAL = 21 * FINALS
/** The vowels that a second key can turn into so many later ones. */
const GROWING_VOWELS: Readonly<Record<number, number>> = { 8: 3, 13: 3, 18: 1 }
/** For each final consonant, what is left of it and which initial it gives when a vowel follows. */
// biome-ignore format: a table
const MOVED: readonly (readonly [final: number, initial: number])[] = [
  [0, 0], [0, 1], [1, 9], [0, 2], [4, 12], [4, 18], [0, 3], [0, 5], [8, 0], [8, 6], [8, 7], [8, 9], [8, 16], [8, 17],
  [8, 18], [0, 6], [0, 7], [17, 9], [0, 9], [0, 10], [0, 11], [0, 12], [0, 14], [0, 15], [0, 16], [0, 17], [0, 18],
]

/** A Korean keyboard composes a syllable key by key. These are the words that the last one may be on its way to. */
export function hangulBeginnings(word: string): TextRange[] {
  const code = word.charCodeAt(word.length - 1)
  const head = word.slice(0, -1)
  const range = (before: string, first: number, count: number): TextRange => [
    before + String.fromCharCode(first),
    before + String.fromCharCode(first + count),
  ]
  if (code >= 0x1100 && code <= 0x1112) return [range(head, SYLLABLES + (code - 0x1100) * PER_INITIAL, PER_INITIAL)]
  const place = code - SYLLABLES
  if (!(place >= 0 && place < 19 * PER_INITIAL)) return []
  const final = place % FINALS
  const moved = MOVED[final - 1]
  if (!moved) return [range(head, code, FINALS * (1 + (GROWING_VOWELS[(place % PER_INITIAL) / FINALS] ?? 0)))]
  const [left, initial] = moved
  const doubles = MOVED.filter(([first]) => first === final).length
  // The double of ㄱ stands between it and ㄳ.
  const later = final === 1 ? 2 : doubles
  return [
    range(head + String.fromCharCode(code - final + left), SYLLABLES + initial * PER_INITIAL, PER_INITIAL),
    ...(later > 0 ? [range(head, code + 1, later)] : []),
  ]
}
