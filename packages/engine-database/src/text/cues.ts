// Signs that a field has the words as they were typed. They only rank, and need no text to be split into words, which is slow in SQL.

import { fold, type QueryPlan, tokenize } from '@typeorm-scout/text'

interface CueTest {
  /** `spelled` looks in the text as it is, and the others in the folded text. */
  readonly operator: 'contains' | 'startsWith' | 'endsWith' | 'spelled'
  readonly text: string
}

export interface Cue {
  /** One must hold. */
  readonly tests: readonly CueTest[]
  /** As a share of the field's merit. */
  readonly worth: number
}

const MOST_WORDS = 5
const LONGEST_PAIR = 100
const [START, TOGETHER, AS_TYPED] = [0.08, 0.4, 0.8]

export function cuesOf({ words, match }: QueryPlan, text: string): Cue[] {
  const tokens = tokenize(text).slice(0, MOST_WORDS)
  const [first] = tokens
  if (!first || (match === 'any' && words.length > 1)) return []
  const isDropped = (word: string): boolean => !words.some((each) => each.text === word)
  const test = (operator: CueTest['operator'], part: string): CueTest => ({ operator, text: part })
  const cues: Cue[] = [{ tests: [test('startsWith', first.word)], worth: START }]
  tokens.forEach(({ word, start, end }, place) => {
    const typed = text.slice(start, end).toLowerCase().normalize()
    if (/[\u0300-\u036f]/.test(typed.normalize('NFD')) && typed !== word) {
      const spellings = new Set([typed, typed.slice(0, 1).toUpperCase() + typed.slice(1), typed.toUpperCase()])
      cues.push({ tests: [...spellings].map((each) => test('spelled', each)), worth: AS_TYPED })
    }
    const before = tokens[place - 1]
    if (!before || end - before.start > LONGEST_PAIR) return
    const pair = `${before.word} ${word}`
    const pairs = new Set([pair, fold(text.slice(before.start, end))])
    cues.push({ tests: [...pairs].map((each) => test('contains', each)), worth: TOGETHER / (tokens.length - 1) })
    // "credit manager" has no "it", and "vitamin ade" no "a".
    if (isDropped(before.word))
      cues.push({ tests: [test('startsWith', pair), test('contains', ` ${pair}`)], worth: TOGETHER })
    else if (isDropped(word))
      cues.push({ tests: [test('endsWith', pair), test('contains', `${pair} `)], worth: TOGETHER })
  })
  return cues
}

/** What a text earns by the cues, as `ColumnText.shows` finds in SQL. */
export function worthOfCues(cues: readonly Cue[], text: string): number {
  const folded = fold(text)
  const holds = ({ operator, text: part }: CueTest): boolean =>
    operator === 'spelled' ? text.includes(part) : folded[operator === 'contains' ? 'includes' : operator](part)
  return cues.reduce((sum, { tests, worth }) => sum + (tests.some(holds) ? worth : 0), 0)
}
