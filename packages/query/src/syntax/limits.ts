import { QuerySyntaxError } from './errors.js'

export interface QueryLimits {
  /** The size in UTF-8. For JSON and URL filters, that of the names and values. The default is 8,192. */
  readonly bytes?: number | undefined
  /** Words and conditions. A list of plain values is one. The default is 256. */
  readonly clauses?: number | undefined
  /** Brackets and negations inside one another. The default is 32, and the most is 500. */
  readonly depth?: number | undefined
}

/** Deeper recursion could overflow the stack. */
const DEEPEST = 500

function limit(name: string, value: number, most = Number.POSITIVE_INFINITY): number {
  if (typeof value === 'number' && value >= 1 && value <= most) return value
  throw new RangeError(`The limit "${name}" is ${value}. Give a number from 1 to ${most}.`)
}

function byteLength(text: string): number {
  let bytes = text.length
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at)
    if (code > 0x7f) bytes += code > 0x7ff && (code < 0xd800 || code > 0xdfff) ? 2 : 1
  }
  return bytes
}

/** Counts what a parser has read, and stops it at the first thing past a limit. */
export class Budget {
  readonly #bytes: number
  readonly #clauses: number
  readonly #depth: number
  readonly #text: string | undefined
  #usedBytes = 0
  #usedClauses = 0

  constructor(limits: QueryLimits | undefined, text?: string) {
    this.#bytes = limit('bytes', limits?.bytes ?? 8192)
    this.#clauses = limit('clauses', limits?.clauses ?? 256)
    this.#depth = limit('depth', limits?.depth ?? 32, DEEPEST)
    this.#text = text
    if (text !== undefined && 3 * text.length > this.#bytes) this.text(text)
  }

  /** Even an empty text costs a byte, so that a long list of them is refused too. */
  text(text: string): string {
    this.#usedBytes += text.length > this.#bytes ? text.length : Math.max(1, byteLength(text))
    if (this.#usedBytes > this.#bytes) this.#refuse(`The query is longer than ${this.#bytes} bytes. Shorten it.`)
    return text
  }

  clause(position?: number, count = 1): void {
    this.#usedClauses += count
    if (this.#usedClauses > this.#clauses)
      this.#refuse(`The query has more than ${this.#clauses} words and conditions. Leave some out.`, position)
  }

  depth(depth: number, position?: number): void {
    if (depth > this.#depth) this.#refuse(`The query is nested more than ${this.#depth} deep. Flatten it.`, position)
  }

  #refuse(reason: string, position?: number): never {
    const text = this.#text
    const place = text === undefined || position === undefined ? undefined : { text, position }
    throw new QuerySyntaxError(reason, place, 'LIMIT_EXCEEDED')
  }
}
