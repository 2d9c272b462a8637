import { fold, isAscii } from './fold.js'

/** Longer words are cut here, in documents and queries alike. */
const MAX_WORD_LENGTH = 128

const LANGUAGE_NAME = String.raw`[cC]\+\+|[cCfF]#`
const IDEOGRAPH = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]`
const WORD = new RegExp(
  [
    LANGUAGE_NAME,
    String.raw`${IDEOGRAPH}[\p{M}\uff9e\uff9f]*`,
    String.raw`[\p{L}\p{N}](?:(?!${IDEOGRAPH})[\p{L}\p{N}\p{M}\u00ad\u200c\u200d]){0,4096}`,
    String.raw`\p{Emoji_Presentation}`,
  ].join('|'),
  'gu',
)
const ASCII_WORD = new RegExp(`${LANGUAGE_NAME}|[a-z0-9]{1,4097}`, 'g')
const UNSPACED_SCRIPT = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u

let segmenter: Intl.Segmenter | undefined

export interface Token {
  /** The word without case or accents. */
  readonly word: string
  readonly start: number
  readonly end: number
}

/** Splits a text into words, with their places in it. Each Chinese or Japanese character is a word. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = []
  const add = (source: string, start: number): void => {
    const word = shorten(fold(source))
    if (word) tokens.push({ word, start, end: start + source.length })
  }
  for (const { 0: run, index } of text.matchAll(WORD)) {
    if (!UNSPACED_SCRIPT.test(run)) {
      add(run, index)
      continue
    }
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
    for (const part of segmenter.segment(run)) add(part.segment, index + part.index)
  }
  return tokens
}

/** The words of `tokenize`, found faster. */
export function wordsOf(text: string): string[] {
  if (!isAscii(text)) return tokenize(text).map((token) => token.word)
  const words = text.toLowerCase().match(ASCII_WORD) ?? []
  return text.length > MAX_WORD_LENGTH ? words.map(shorten) : words
}

const IDEOGRAPHS = new RegExp(`${IDEOGRAPH}{2,}`, 'gu')
const MOST_RUNS = 32

/** The words of several characters in Chinese and Japanese text, by ICU's dictionary, each as its characters. */
export function ideographRuns(text: string): string[][] {
  if (isAscii(text)) return []
  const runs: string[][] = []
  for (const [stretch] of text.normalize('NFKC').matchAll(IDEOGRAPHS)) {
    segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
    for (const { segment } of segmenter.segment(stretch.slice(0, MAX_WORD_LENGTH))) {
      const run = wordsOf(segment)
      if (run.length > 1 && runs.push(run) === MOST_RUNS) return runs
    }
  }
  return runs
}

export function shorten(word: string): string {
  return word.length > MAX_WORD_LENGTH ? word.slice(0, MAX_WORD_LENGTH).toWellFormed() : word
}
