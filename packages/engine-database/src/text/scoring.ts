import { anyOf, numeral, type Statement } from '@typeorm-scout/sql'
import { wordsOf } from '@typeorm-scout/text'
import { type ColumnText, isFor } from './matching.js'
import type { Atom, Terms } from './terms.js'

/** Each step is worth more than the one below it in several related tables. A field's merit is under 1. */
export const WHOLE_FIELD = 100_000
export const [EXACT, PREFIX, INSIDE] = [100, 10, 1]

/** The weighted relevance's factors. */
const [EQUAL, STARTS, CONTAINS, PHRASE] = [15, 5, 1, 30]

function when(condition: string, value: string | number, otherwise: string | number = 0): string {
  return `CASE WHEN ${condition} THEN ${value} ELSE ${otherwise} END`
}

export function sum(values: readonly string[]): string {
  return values.length > 0 ? `(${values.join(' + ')})` : '0'
}

export function meritFactor(weight: number, totalWeight: number): number {
  return (0.9 * weight) / totalWeight
}

/** One row's score. A field that equals the text counts most, then how closely each word matches, then its field's weight and shortness. */
export function rankingScore(
  s: Statement,
  columns: readonly ColumnText[],
  { text, totalWeight, cues }: Terms,
  worth: ReadonlyMap<Atom, number>,
): string {
  const closeness = (column: ColumnText, atom: Atom): string => {
    const merit = `${meritFactor(column.source.weight, totalWeight)} * (1 + 2e0 / (20 + ${s.dialect.length(column.text)}))`
    if (atom.kind === 'phrase') return when(column.matches(atom), `${EXACT * atom.words.length} + ${merit}`)
    if (atom.kind === 'inside') return when(column.matches(atom), `${EXACT} + ${merit}`)
    const word = atom.kind === 'word' ? atom : { text: wordsOf(atom.text)[0] ?? '', family: undefined }
    const isPrefix = atom.kind === 'literal' || atom.prefix
    const inside = atom.kind === 'literal' ? `${INSIDE} + ${merit}` : 0
    const partly = isPrefix
      ? when(column.hasWord({ ...word, family: undefined }, true), `${PREFIX} + ${merit}`, inside)
      : 0
    return when(
      atom.kind === 'word' ? column.mayHave(atom) : column.matches(atom),
      when(column.hasWord(word, false), `${EXACT} + ${merit}`, partly),
    )
  }
  const parts = [...worth].flatMap(([atom, factor]) => {
    const found = columns.filter(({ source }) => isFor(source, atom)).map((column) => closeness(column, atom))
    const best = found.length > 1 ? s.dialect.greatest(found) : found[0]
    return best === undefined ? [] : factor === 1 ? best : `(${numeral(factor)}) * ${best}`
  })
  const words = wordsOf(text)
  const shown = columns.flatMap((column) =>
    cues.map((cue) => when(column.shows(cue), numeral(cue.worth * meritFactor(column.source.weight, totalWeight)))),
  )
  return sum([when(anyOf(columns.map((column) => column.equals(words, text))), WHOLE_FIELD), ...parts, ...shown])
}

export function weightedScore(columns: readonly ColumnText[], { text, pieces, weighted }: Terms): string {
  return sum(
    columns.flatMap((column) => {
      const times = (factor: number): string => numeral(factor * column.source.weight)
      // A field that equals a word also starts with it and contains it.
      const ofPiece = (piece: string): string =>
        when(
          column.has('contains', piece),
          when(
            column.has('startsWith', piece),
            when(column.has('equals', piece), times(EQUAL + STARTS + CONTAINS), times(STARTS + CONTAINS)),
            times(CONTAINS),
          ),
        )
      return [
        ...pieces.map(ofPiece),
        ...(weighted?.phraseBonus ? [when(column.has('startsWith', text), times(PHRASE))] : []),
      ]
    }),
  )
}
