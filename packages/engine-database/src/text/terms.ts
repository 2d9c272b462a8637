// A search text as a tree of tests. Words and phrases are for full-text fields, and literals for the others.

import { InvalidQueryError, type WeightedRelevance } from '@typeorm-scout/contract'
import {
  type BooleanGroup,
  isGroup,
  type LanguageCode,
  type QueryPlan,
  type QueryWord,
  type TermPlan,
  tokenize,
  type Variant,
  wordsOf,
} from '@typeorm-scout/text'
import { type Cue, cuesOf } from './cues.js'
import { type Family, familyOf } from './forms.js'
import { type Inside, insidesOf } from './inside.js'
import type { SearchedField } from './sources.js'

interface Scored {
  /** What it counts in the score. */
  readonly boost: number
}

export interface WordAtom extends Scored {
  readonly kind: 'word'
  readonly text: string
  /** With its accents, for a database that does not fold it as Scout does. */
  readonly typed: string
  readonly prefix: boolean
  readonly family: Family | undefined
}

export interface PhraseAtom extends Scored {
  readonly kind: 'phrase'
  readonly words: readonly WordAtom[]
}

export interface LiteralAtom extends Scored {
  readonly kind: 'literal'
  readonly text: string
  /** A field with the prefix strategy may start with this instead: the whole text that it is a piece of. */
  readonly whole: string
}

export interface InsideAtom extends Scored, Inside {
  readonly kind: 'inside'
}

export type Atom = WordAtom | PhraseAtom | LiteralAtom | InsideAtom
export type Tree =
  | Atom
  | { readonly kind: 'and' | 'or'; readonly parts: readonly Tree[] }
  | { readonly kind: 'not'; readonly part: Tree }

export interface Terms {
  readonly tree: Tree
  readonly weighted: WeightedRelevance | undefined
  /** The sum of the weights of all the searched fields. */
  readonly totalWeight: number
  /** The text, with single spaces, and the pieces between them. */
  readonly text: string
  readonly pieces: readonly string[]
  /** Whether words are alternatives, of which rare ones should count more. */
  readonly alternatives: boolean
  readonly cues: readonly Cue[]
}

export interface Reading {
  readonly text: string
  readonly plan: QueryPlan
  readonly language: LanguageCode | undefined
  readonly weighted: WeightedRelevance | undefined
  readonly fields: readonly SearchedField[]
  /** Set for a lenient plan. `indexed` leaves out the ways to have a word for which every row must be read. */
  readonly reach?: 'indexed' | 'all' | undefined
}

const MOST_WORDS = 100
/** Words are cut here, so one of this length may be longer in a row. */
const LONGEST_WORD = 128
const SYNONYM = 0.8
/** A guess counts a little less than a completion does. */
const GUESS = 0.08
/** These bound the size of the statement. The words of a longer text get no guesses. */
const MOST_VARIANTS = 40
const MOST_GUESSED_WORDS = 6
/** MySQL's index has no shorter word. */
const SHORTEST_INDEXED = 3

export function combined(kind: 'and' | 'or', parts: readonly Tree[]): Tree {
  const flat = parts.flatMap((part) => (part.kind === kind ? part.parts : part))
  return flat.length === 1 && flat[0] ? flat[0] : { kind, parts: flat }
}

export function atomsOf(tree: Tree): Atom[] {
  if (tree.kind === 'not') return atomsOf(tree.part)
  return 'parts' in tree ? tree.parts.flatMap(atomsOf) : [tree]
}

export function termsOf(reading: Reading): Terms {
  const { plan, weighted, fields } = reading
  const text = reading.text.toWellFormed().trim().replace(/\s+/g, ' ')
  const pieces = weighted?.phraseOnly ? [text] : [...new Set(text.split(' '))]
  if (Math.max(plan.words.length, pieces.length) > MOST_WORDS)
    throw new InvalidQueryError(
      'LIMIT_EXCEEDED',
      `The database driver takes ${MOST_WORDS} different words. Shorten the text.`,
    )
  const reader = new Reader(reading, text)
  const alternatives = plan.match === 'any' && !plan.tree
  const terms = {
    text,
    pieces,
    alternatives,
    cues: [],
    weighted,
    totalWeight: fields.reduce((sum, { weight }) => sum + weight, 0),
  }
  if (plan.tree) return { ...terms, tree: reader.group(plan.tree, 1) }
  if (plan.match === 'phrase' || weighted?.phraseOnly)
    return { ...terms, alternatives: false, tree: reader.phrase(text, 1) }

  const planned = new Map(plan.words.map((word) => [word.text, word]))
  const join = alternatives ? 'or' : 'and'
  const parts = pieces.flatMap((piece) => {
    const own = wordsOf(piece)
    const words = [...new Set(own)].flatMap((word) => planned.get(word) ?? [])
    // A piece of stop words is left out. One without any word is something to find only in a literal field.
    if (words.length === 0 && (own.length > 0 || !reader.hasLiterals)) return []
    const found = words.map((word) => reader.word(word, 1))
    return reader.either(found.length > 0 ? [combined(join, found)] : [], piece, 1, text)
  })
  return { ...terms, cues: cuesOf(plan, text), tree: combined(parts.length > 0 ? join : 'or', parts) }
}

class Reader {
  readonly hasLiterals: boolean
  readonly #reading: Reading
  readonly #typed: ReadonlyMap<string, string>
  #variants = 0

  constructor(reading: Reading, text: string) {
    this.hasLiterals = reading.fields.some(({ strategy }) => strategy !== 'fulltext')
    this.#reading = reading
    this.#typed = new Map(tokenize(text).map(({ word, start, end }) => [word, text.slice(start, end).toLowerCase()]))
  }

  either(asWords: readonly Tree[], text: string, boost: number, whole = text): Tree {
    const hasWords = this.#reading.fields.some(({ strategy }) => strategy === 'fulltext')
    return combined('or', [
      ...(hasWords ? asWords : []),
      ...(this.hasLiterals ? [{ kind: 'literal', text, whole, boost } as const] : []),
    ])
  }

  word(word: QueryWord, boost: number): Tree {
    const synonyms = word.synonyms.map((target) =>
      combined(
        'and',
        target.map((each) => this.word(each, (SYNONYM * boost) / target.length)),
      ),
    )
    return combined('or', [this.#atom(word, boost), ...synonyms, ...this.#otherWays(word, boost)])
  }

  #otherWays(word: QueryWord, boost: number): Atom[] {
    const { plan, reach } = this.#reading
    if (!reach) return []
    const guesses = plan.sequence.length <= MOST_GUESSED_WORDS
    const isIndexed = ({ before, word: last }: Variant): boolean =>
      [...before, last.text].some((each) => each.length >= Math.min(SHORTEST_INDEXED, word.text.length))
    const variants = (word.variants ?? [])
      .filter((variant) => (guesses || variant.kind === 'spelling') && (reach === 'all' || isIndexed(variant)))
      .slice(0, MOST_VARIANTS - this.#variants)
    this.#variants += variants.length
    const spelled = variants.map(({ kind, before, word: last }): Atom => {
      const share = (boost * (kind === 'guess' ? GUESS : SYNONYM)) / (before.length + 1)
      if (before.length === 0) return this.#atom(last, share)
      const words = [...before.map((text) => ({ text, prefix: false })), last]
      return {
        kind: 'phrase',
        boost: share,
        words: words.map((each) => this.#atom({ ...each, stem: undefined }, share)),
      }
    })
    const insides =
      reach === 'all' && guesses ? insidesOf(word, this.#typed.get(word.text) ?? word.text, plan.language) : []
    return [...spelled, ...insides.map((inside): Atom => ({ ...inside, kind: 'inside', boost: GUESS * boost }))]
  }

  phrase(text: string, boost: number): Tree {
    const words = wordsOf(text).map((word) => this.#atom({ text: word, prefix: false, stem: undefined }, boost))
    return this.either(words.length > 1 ? [{ kind: 'phrase', words, boost }] : words, text, boost)
  }

  group({ clauses }: BooleanGroup<TermPlan>, outer: number): Tree {
    const those = (wanted: string): Tree[] =>
      clauses
        .filter(({ occurs }) => occurs === wanted)
        .map(({ part, boost: own }) => {
          const boost = wanted === 'never' ? 0 : outer * own
          if (isGroup(part)) return this.group(part, boost)
          if (part.term.kind === 'phrase') return this.phrase(part.term.text, boost)
          return this.either(
            part.words.map((word) => this.word(word, boost)),
            part.term.text,
            boost,
          )
        })
    const [must, may] = [those('must'), those('may')]
    // Beside a "must", a "may" decides nothing. It stays in the tree to be scored.
    const optional = combined('or', must.length > 0 ? [...may, { kind: 'and', parts: [] }] : may)
    return combined('and', [...must, optional, ...those('never').map((part): Tree => ({ kind: 'not', part }))])
  }

  #atom({ text, prefix, stem }: Pick<QueryWord, 'text' | 'prefix' | 'stem'>, boost: number): WordAtom {
    const { language: code, plan } = this.#reading
    const family = stem !== undefined && code && plan.language ? familyOf(text, code, plan.language) : undefined
    const isCut = text.length >= LONGEST_WORD
    return {
      kind: 'word',
      text,
      typed: isCut ? text : (this.#typed.get(text) ?? text),
      prefix: prefix || isCut,
      family,
      boost,
    }
  }
}
