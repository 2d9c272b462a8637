// What follows a field's name in a search string.
import { quoted } from './errors.js'
import type { Budget } from './limits.js'
import type { Scanner } from './scanner.js'
import {
  type CountOperator,
  every,
  matching,
  negation,
  type Pattern,
  type QueryNode,
  type QueryOperator,
  wildcardOperator,
} from './tree.js'

export const NAME = /[\p{L}_][\p{L}\p{N}\p{M}_.-]*/uy
export const URL_START = /(?:[a-z][a-z\d+.-]{0,20}:\/\/|mailto:)(?=[^\s(])/iy
const NEXT_CONDITION = /[\p{L}_][\p{L}\p{N}\p{M}_.-]*(?::(?!\/\/)|[<>]|!?=)/uy
const UNIT = '(?:second|minute|hour|day|week|month|year)s?'
const PERIOD = String.raw`(?:this|last|past|next)\s+(?:\d{1,6}\s+)?${UNIT}|\d{1,6}\s+${UNIT}\s+ago`
const RELATIVE = new RegExp(String.raw`(?:${PERIOD})(?![^\s),\]}])`, 'iy')
const WORDED = new RegExp(
  String.raw`(not\s+)?(in|between|has[\s_-]*(?:any|all)(?:\s+of)?)\s*\(|(is\s+)?(not\s+)?in\s+the\s+(last|past|next)\s+(\d{1,6}\s+)?(${UNIT})\b|is\s+(not\s+)?(null|today|yesterday|tomorrow|${PERIOD})(?![^\s)])`,
  'iy',
)
const LISTED = /(any|all)\(/iy
const OPEN_START = /\*(?:\.\.|~)/y
const TO = /to(?=\s)/iy

/** Reads `>=` and the like. */
export function comparison(s: Scanner): CountOperator | '!=' | undefined {
  switch (s.next) {
    case '>':
      return s.eat('>=') ? '>=' : s.eat('>') ? '>' : undefined
    case '<':
      return s.eat('<=') ? '<=' : s.eat('<>') ? '!=' : s.eat('<') ? '<' : undefined
    case '=':
      return s.eat('==') || s.eat('=') ? '=' : undefined
    default:
      return s.eat('!=') ? '!=' : undefined
  }
}

/** Whether a sticky pattern matches here. */
export function sees(s: Scanner, pattern: RegExp): boolean {
  pattern.lastIndex = s.at
  return pattern.test(s.text)
}

export class Condition {
  readonly #s: Scanner
  readonly #budget: Budget
  readonly #field: string
  readonly #position: number

  constructor(s: Scanner, budget: Budget, field: string, position: number) {
    this.#s = s
    this.#budget = budget
    this.#field = field
    this.#position = position
  }

  /** After `:` or a comparison. */
  signed(sign: CountOperator | '!=' | ':'): QueryNode {
    const s = this.#s
    if (sign === ':') return this.signed(comparison(s) ?? (s.eat('!') ? '!=' : '='))
    if (sign === '!=') return negation(this.signed('='))
    s.skipSpace()
    if (sign !== '=') return this.#node(sign, this.#values(this.#list()))
    if (s.next === '[' || s.next === '{') return this.#range()
    if (s.next === '*' && s.endsWord(s.at + 1) && s.eat('*')) return negation(this.#node('=', [null]))
    const listed = s.text.charAt(s.at + 3) === '(' && s.match(LISTED)
    return listed ? this.#bracketed(listed[1] ?? '') : this.#matching(this.#list())
  }

  /** After a space: `in (a, b)`, `between (a, b)`, `has all (a, b)`, `in the last 7 days`, `is null`. */
  worded(): QueryNode | undefined {
    const found = this.#s.match(WORDED)
    if (!found) return undefined
    const [, notListed, listed, , notWithin, direction, amount = '1', unit, notIs, value] = found
    const node = listed
      ? this.#bracketed(listed)
      : this.#node('=', [value?.toLowerCase() === 'null' ? null : (value ?? `${direction} ${amount.trim()} ${unit}`)])
    return notListed || notWithin || notIs ? negation(node) : node
  }

  #node(operator: QueryOperator, values: (string | null)[]): QueryNode {
    if (operator !== '=' && operator !== 'between') this.#budget.clause(this.#position, Math.max(0, values.length - 1))
    return { type: 'field', field: this.#field, operator, values, position: this.#position }
  }

  #matching(patterns: readonly Pattern[]): QueryNode {
    const [only] = patterns
    if (only && patterns.length === 1) return this.#node(only.operator, [only.value])
    this.#budget.clause(this.#position, Math.max(0, patterns.filter(({ operator }) => operator !== '=').length - 1))
    return matching(this.#field, patterns, this.#position)
  }

  #values(patterns: readonly Pattern[]): (string | null)[] {
    if (patterns.some(({ operator }) => operator !== '='))
      this.#s.fail(
        'A * works only after ":" or "=". Put the value in quotes to look for the sign itself.',
        this.#position,
      )
    return patterns.map(({ value }) => value)
  }

  #pattern(stops = ','): Pattern {
    const s = this.#s
    const start = s.at
    // Beside the sign of a range, a star is an open end.
    const before = s.next === '*' && !sees(s, OPEN_START) && s.eat('*')
    const inQuotes = s.quoted()
    if (inQuotes !== undefined) return { operator: wildcardOperator(before, s.eat('*')), value: inQuotes }
    const from = s.at
    let value = s.bare(stops)
    if (
      value.includes(':') ||
      (value.length <= 6 && s.at < s.text.length && /^(?:this|last|past|next|\d+)$/i.test(value))
    ) {
      const end = s.at
      s.at = from
      const longer = sees(s, URL_START) ? s.url() : s.match(RELATIVE)?.[0]
      if (longer !== undefined) return { operator: wildcardOperator(before, false), value: longer }
      s.at = end
    }
    const after = value.endsWith('*') && !/(?:\\|\.\.|~)$/.test(s.text.slice(Math.max(from, s.at - 3), s.at - 1))
    if (after) value = value.slice(0, -1)
    if (value === '' && !before) this.#missing(start)
    const isNull = !before && s.at - start === 4 && value.toLowerCase() === 'null'
    return { operator: wildcardOperator(before, after), value: isNull ? null : value }
  }

  #missing(position: number): never {
    return this.#s.fail(
      `A value for ${quoted(this.#field)} is missing here. Add one, or write "" for an empty text.`,
      position,
    )
  }

  #list(): Pattern[] {
    const s = this.#s
    const isSpaced = (): boolean => s.endsWord(s.at - 1)
    if (isSpaced() && sees(s, NEXT_CONDITION)) this.#missing(s.at)
    const patterns = [this.#pattern()]
    while (s.eat(',')) {
      s.skipSpace()
      // People also put commas between conditions.
      if (s.endsWord(s.at) || (isSpaced() && sees(s, NEXT_CONDITION))) break
      patterns.push(this.#pattern())
    }
    return patterns
  }

  #bracketed(kind: string): QueryNode {
    const s = this.#s
    const opening = s.at - 1
    const patterns: Pattern[] = []
    for (s.skipSpace(); !s.eat(')'); s.skipSpace()) {
      if (s.done) s.fail('This bracket is never closed. Add a ")".', opening)
      patterns.push(this.#pattern())
      s.skipSpace()
      if (!s.eat(',') && s.next !== ')' && !s.done)
        s.fail('A comma or a ")" is missing here. Put a value with spaces in quotes.')
    }
    if (/all/i.test(kind)) return this.#node('all', this.#values(patterns))
    if (!/between/i.test(kind)) return this.#matching(patterns)
    if (patterns.length !== 2) s.fail('"between" takes two values, as in between(10, 50).', opening)
    return this.#node('between', this.#values(patterns))
  }

  /** `[10 TO 50]`. A brace leaves its bound out, and `*` is no bound. */
  #range(): QueryNode {
    const s = this.#s
    const start = s.at
    const isLowIn = s.text.charAt(s.at++) === '['
    const malformed = (): never => s.fail('A range is written as [10 TO 50]. Put other text in quotes.', start)
    const bound = (): string | null | undefined => {
      s.skipSpace()
      if (s.done || ']}'.includes(s.next)) malformed()
      const pattern = this.#pattern(']}')
      s.skipSpace()
      return pattern.operator === 'endsWith' && pattern.value === '' ? undefined : this.#values([pattern])[0]
    }
    const low = bound()
    if (!s.match(TO)) malformed()
    const high = bound()
    const isHighIn = s.eat(']')
    if (!isHighIn && !s.eat('}')) malformed()
    if (low === undefined && high === undefined) return negation(this.#node('=', [null]))
    if (isLowIn && isHighIn && low !== undefined && high !== undefined) return this.#node('between', [low, high])
    return every([
      ...(low === undefined ? [] : [this.#node(isLowIn ? '>=' : '>', [low])]),
      ...(high === undefined ? [] : [this.#node(isHighIn ? '<=' : '<', [high])]),
    ])
  }
}
