import { editDistance, fold, wordsOf } from '@typeorm-scout/text'
import { word as madeUpWord, seeded } from '../random.js'
import { type Dataset, type Row, textOf } from './datasets.js'

export const KINDS = {
  word: 'One word',
  all: 'Three words, all',
  any: 'Three words, any',
  prefix: '3-letter prefix',
  typo: 'A typo',
  phrase: 'A phrase',
  filter: 'With a filter',
  facets: 'With facets and total',
  sort: 'With a sort',
  write: 'After a write',
}

export type Kind = keyof typeof KINDS

export const KIND_NAMES = Object.keys(KINDS) as Kind[]

/** The last word is also a prefix, except in a phrase. Only the kind `typo` forgives any. */
export interface Query {
  readonly kind: Kind
  readonly words: readonly string[]
  readonly text: string
  /** A row that matches. For `write`, it is to be stored first. */
  readonly row: Row
}

export const TOP = 10

/** The edits that Scout forgives in a word, which peers are given too. */
export function typosIn(word: string): number {
  return word.length < 8 ? 1 : 2
}

// Words that every engine splits alike: plain letters, with no apostrophe, hyphen or accent beside them.
const PLAIN = String.raw`(?<![\p{L}\p{N}\p{M}'’‘-])[a-z]{2,}(?![\p{L}\p{N}\p{M}'’‘-])`
const [WORD, PAIR] = [new RegExp(PLAIN, 'gu'), new RegExp(`${PLAIN} ${PLAIN}`, 'gu')]

/** Distinct queries. Each takes its words from a random row, so a word is drawn as often as it occurs. */
export function queriesOf(dataset: Dataset, kind: Kind, count: number, seed = 1): Query[] {
  const below = seeded(seed * 100 + KIND_NAMES.indexOf(kind))
  const anyRow = (): Row => dataset.row(1 + below(dataset.size))
  const pick = (list: readonly string[]): string[] => list.slice(below(list.length)).slice(0, 1)
  const found = (row: Row, pattern = WORD): string[] => textOf(row).toLowerCase().match(pattern) ?? []
  const draw = (row: Row): string[] => {
    const words = found(row)
    const long = words.filter(({ length }) => length >= 5)
    switch (kind) {
      case 'all': {
        const distinct = [...new Set(words)]
        while (distinct.length > 3) distinct.splice(below(distinct.length), 1)
        return distinct.length === 3 ? distinct : []
      }
      case 'any': {
        const three = new Set([words, found(anyRow()), found(anyRow())].flatMap(pick))
        return three.size === 3 ? [...three] : []
      }
      case 'prefix':
        return pick(long).map((word) => word.slice(0, 3))
      case 'typo':
        return pick(long).map((word) => {
          const at = 1 + below(word.length - 1)
          return (
            word.slice(0, at) + pick([...'aeioustrnl'].filter((letter) => letter !== word[at])) + word.slice(at + 1)
          )
        })
      case 'phrase':
        return pick(found(row, PAIR)).flatMap((pair) => pair.split(' '))
      case 'write':
        return [`qx${madeUpWord(0x10000 + below(0xf0000))}`]
      default:
        return pick(words)
    }
  }
  const queries = new Map<string, Query>()
  while (queries.size < count) {
    const row = anyRow()
    const words = draw(row)
    const text = words.join(' ')
    if (text && !queries.has(text))
      queries.set(text, { kind, words, text, row: kind === 'write' ? { ...row, title: `${row.title} ${text}` } : row })
  }
  return [...queries.values()]
}

/** Whether an answer's first row has what the query asks for: with `forgives`, a word that begins nearly so. */
export function isRight(
  dataset: Dataset,
  { kind, words, row }: Query,
  [first]: readonly number[],
  forgives: boolean,
): boolean {
  if (first === undefined) return false
  if (kind === 'write') return first === row.id
  const found = dataset.row(first)
  // Scout also reads "U.S.A." as one word.
  const text = fold(`${textOf(found)} ${textOf(found).replace(/['’._-]/g, '')}`)
  const isNear = (word: string, other: string): boolean =>
    [other, other.slice(0, word.length)].some((each) => editDistance(word, each, 2) <= typosIn(word))
  const has = (word: string): boolean =>
    text.includes(word) || ((forgives || kind === 'typo') && wordsOf(text).some((other) => isNear(word, other)))
  return (kind === 'any' ? words.some(has) : words.every(has)) && (kind !== 'filter' || found.kind === row.kind)
}
