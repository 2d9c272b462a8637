// Splitting a text into words costs far more in SQL than here. So where an index leaves only a few short rows, their
// texts are fetched, and matched and scored in this process, exactly as `matching.ts` and `scoring.ts` would in SQL.

import type { EngineHit } from '@typeorm-scout/contract'
import { compareSortValues } from '@typeorm-scout/query'
import { isSpaced } from '@typeorm-scout/sql'
import { wordsOf } from '@typeorm-scout/text'
import { worthOfCues } from './cues.js'
import { EXACT, meritFactor, PREFIX, WHOLE_FIELD } from './scoring.js'
import type { TextColumn } from './sources.js'
import { type Atom, atomsOf, type Tree, type WordAtom } from './terms.js'
import type { TextQuery } from './text-search.js'

export const MOST_ROWS = 5000
export const LONGEST_TEXT = 1000

export interface Shortlist {
  readonly columns: readonly TextColumn[]
  /** Of a row with these texts in the columns. Undefined if it does not match. */
  score(texts: readonly string[]): number | undefined
}

function closeness(words: readonly string[], { text, prefix, family }: WordAtom): number {
  const { root, forms } = family ?? {}
  const isExact =
    root !== undefined && !forms
      ? words.some((word) => word.startsWith(root))
      : words.includes(text) || forms?.some((form) => words.includes(form))
  return isExact ? EXACT : prefix && words.some((word) => word.startsWith(text)) ? PREFIX : 0
}

function holds(tree: Tree, found: (atom: Atom) => boolean): boolean {
  if (tree.kind === 'not') return !holds(tree.part, found)
  if (!('parts' in tree)) return found(tree)
  return tree.parts[tree.kind === 'and' ? 'every' : 'some']((part) => holds(part, found))
}

/** Undefined unless the query is of plain words, in the entity's own table. */
export function shortlistOf({ sources, terms }: TextQuery, ranked: readonly Atom[]): Shortlist | undefined {
  const { weighted, totalWeight } = terms
  const [only, other] = sources.local
  const atoms = atomsOf(terms.tree)
  if (only?.hops.length !== 0 || other || sources.remote.length > 0 || weighted || terms.alternatives) return undefined
  if (!atoms.every((atom): atom is WordAtom => atom.kind === 'word' && isSpaced(atom.text))) return undefined
  const whole = wordsOf(terms.text)
  if (!whole.every(isSpaced)) return undefined
  const longestEqual = 2 * whole.join(' ').length + 4
  const { columns } = only
  const factors = columns.map(({ weight }) => meritFactor(weight, totalWeight))
  return {
    columns,
    score(texts) {
      const best = atoms.map(() => 0)
      let score = 0
      let shown = 0
      texts.forEach((text, column) => {
        const words = wordsOf(text)
        const length = /[\ud800-\udbff]/.test(text) ? [...text].length : text.length
        if (length <= longestEqual && words.length === whole.length && words.every((word, at) => word === whole[at]))
          score = WHOLE_FIELD
        shown += (factors[column] ?? 0) * worthOfCues(terms.cues, text)
        atoms.forEach((atom, place) => {
          const close = closeness(words, atom)
          if (close > 0)
            best[place] = Math.max(best[place] ?? 0, close + (factors[column] ?? 0) * (1 + 2 / (20 + length)))
        })
      })
      const bestOf = (atom: Atom): number => best[(atoms as readonly Atom[]).indexOf(atom)] ?? 0
      if (!holds(terms.tree, (atom) => bestOf(atom) > 0)) return undefined
      return ranked.reduce((sum, atom) => sum + atom.boost * bestOf(atom), score) + shown
    },
  }
}

/** Orders hits by score, and then by their values, which are those of `ties`. */
export function byRank(ties: readonly { direction: 'asc' | 'desc' }[]): (a: EngineHit, b: EngineHit) => number {
  return (a, b) => {
    let order = b.score - a.score
    for (let place = 0; order === 0 && place < ties.length; place++)
      order = compareSortValues(a.values[place] ?? null, b.values[place] ?? null, ties[place]?.direction ?? 'asc')
    return order
  }
}
