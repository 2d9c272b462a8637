import { columnShape } from '@typeorm-scout/mapping'
import { allOf, anyOf, isSpaced, like, NEVER, type Statement } from '@typeorm-scout/sql'
import type { Cue } from './cues.js'
import { hasGroups, hasPattern, type Inside } from './inside.js'
import type { TextColumn } from './sources.js'
import type { Atom, WordAtom } from './terms.js'

/** Stands between the items of a list, so that no phrase runs from one into the next. */
const ITEM_BREAK = ' x0x '

export function isFor({ strategy }: TextColumn, { kind }: Atom): boolean {
  return (strategy === 'fulltext') === (kind !== 'literal')
}

/** The tests on one searched column of one row. None is ever null. */
export class ColumnText {
  readonly source: TextColumn
  readonly text: string
  readonly folded: string
  readonly #s: Statement

  constructor(s: Statement, alias: string, source: TextColumn) {
    const { dialect } = s
    const value = s.column(alias, source.column)
    const text = dialect.text(source.json ? dialect.json(s, value, source.json) : value)
    this.#s = s
    this.source = source
    // PostgreSQL writes an array in braces.
    this.text = `COALESCE(${source.column.isArray ? `array_to_string(${value}, ',')` : text}, '')`
    this.folded = dialect.folded(s, this.text)
  }

  has(operator: Parameters<typeof like>[2], text: string): string {
    return like(this.#s, this.folded, operator, this.#s.dialect.needle(text))
  }

  matches(atom: Atom): string {
    if (!isFor(this.source, atom)) return NEVER
    if (atom.kind === 'word')
      return this.#isSplit(atom) ? allOf([this.mayHave(atom), this.hasWord(atom, atom.prefix)]) : this.mayHave(atom)
    if (atom.kind === 'phrase') return this.#hasPhrase(atom.words)
    if (atom.kind === 'inside') return this.#hasInside(atom)
    if (this.source.strategy === 'substring') return this.has('contains', atom.text)
    return anyOf([...new Set([atom.text, atom.whole])].map((start) => this.has('startsWith', start)))
  }

  /** A quick test, which spares most rows from being split into words. */
  mayHave(atom: WordAtom): string {
    return this.has('contains', this.#s.dialect.words ? (atom.family?.root ?? atom.text) : atom.typed)
  }

  /** For a row that `mayHave` it. */
  hasWord(atom: Pick<WordAtom, 'text' | 'family'>, asPrefix: boolean): string {
    const s = this.#s
    const words = s.dialect.words?.(s, this.text)
    if (words === undefined || !isSpaced(atom.text)) return this.has('contains', atom.text)
    const { root, forms } = atom.family ?? {}
    const starting = (start: string): string => like(s, words, 'contains', ` ${start}`)
    if (root !== undefined && !forms) return starting(root)
    return anyOf([
      starting(asPrefix ? atom.text : `${atom.text} `),
      (forms && s.dialect.hasAny?.(s, words, forms)) || NEVER,
    ])
  }

  /** Whether these are all of its words. */
  equals(words: readonly string[], text: string): string {
    const s = this.#s
    const own = words.length > 0 && words.every(isSpaced) ? s.dialect.words?.(s, this.text) : undefined
    if (own === undefined) return this.has('equals', text)
    const isShort = `${s.dialect.length(this.text)} <= ${2 * words.join(' ').length + 4}`
    return allOf([isShort, this.has('contains', words[0] ?? ''), like(s, own, 'equals', ` ${words.join(' ')} `)])
  }

  shows({ tests }: Cue): string {
    const s = this.#s
    // REPLACE minds case and accents in every database.
    const spelled = (part: string): string =>
      `${s.dialect.length(`REPLACE(${this.text}, ${s.text(part)}, '')`)} < ${s.dialect.length(this.text)}`
    return anyOf(tests.map(({ operator, text }) => (operator === 'spelled' ? spelled(text) : this.has(operator, text))))
  }

  #hasInside({ within, text, patterns }: Inside): string {
    const s = this.#s
    const words = s.dialect.words?.(s, this.text)
    if (words === undefined) return NEVER
    if (within !== 'groups')
      return allOf([this.has('contains', text), hasPattern(s, within === 'text' ? this.text : words, patterns)])
    const digits = [...new Set(text)].map((digit) => like(s, this.text, 'contains', digit))
    return allOf([...digits, hasGroups(s, words, text)])
  }

  #isSplit({ text }: WordAtom): boolean {
    return this.#s.dialect.words !== undefined && isSpaced(text)
  }

  #hasPhrase(atoms: readonly WordAtom[]): string {
    const s = this.#s
    const isList = columnShape(this.source.column)?.list
    const text = isList ? `REPLACE(${this.text}, ',', '${ITEM_BREAK}')` : this.text
    const words = atoms.every((atom) => this.#isSplit(atom)) ? s.dialect.words?.(s, text) : undefined
    const [longest] = atoms.toSorted((a, b) => b.text.length - a.text.length)
    const phrase = ` ${atoms.map((atom) => atom.text).join(' ')}${atoms.at(-1)?.prefix ? '' : ' '}`
    if (longest && words) return allOf([this.mayHave(longest), like(s, words, 'contains', phrase)])
    // Where SQL cannot tell the words, their letters must follow one another, spaces aside.
    return like(
      s,
      `REPLACE(${s.dialect.folded(s, text)}, ' ', '')`,
      'contains',
      s.dialect.needle(atoms.map(({ typed }) => typed).join('')),
    )
  }
}
