import { QuerySyntaxError } from './errors.js'

export const DOUBLE_QUOTES = '"“”„«»'
const SINGLE_QUOTES = "'‘’"
const BACKSLASH = 92
const OTHER_SPACE = /[\s\u200b]/
const ALPHANUMERIC = /[\p{L}\p{N}]/u

export function isSpace(code: number): boolean {
  return code <= 32 || (code >= 0xa0 && OTHER_SPACE.test(String.fromCharCode(code)))
}

/** A text that is read from left to right. */
export class Scanner {
  readonly text: string
  at = 0
  /** Once a single quote was never closed, no later one will be. Knowing that keeps parsing linear. */
  #singleCloses = true

  constructor(text: string) {
    this.text = text
  }

  get done(): boolean {
    return this.at >= this.text.length
  }

  get next(): string {
    return this.text.charAt(this.at)
  }

  /** Whether a word ends before this place. */
  endsWord(at: number): boolean {
    const code = this.text.charCodeAt(at)
    return at >= this.text.length || code === 40 || code === 41 || isSpace(code)
  }

  skipSpace(): void {
    while (this.at < this.text.length && isSpace(this.text.charCodeAt(this.at))) this.at++
  }

  eat(wanted: string): boolean {
    if (!this.text.startsWith(wanted, this.at)) return false
    this.at += wanted.length
    return true
  }

  /** Reads what a sticky pattern matches here. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    const found = pattern.exec(this.text)
    if (found) this.at = pattern.lastIndex
    return found
  }

  fail(reason: string, position = this.at): never {
    throw new QuerySyntaxError(reason, { text: this.text, position })
  }

  /** The text in quotes here, if there is one. A single quote that is not closed is an apostrophe. */
  quoted(allowSingle = true): string | undefined {
    const { text, at, next } = this
    const code = text.charCodeAt(at)
    if (this.done || (code < 0xab && code !== 34 && code !== 39)) return undefined
    const isDouble = DOUBLE_QUOTES.includes(next)
    if (!isDouble && !(allowSingle && this.#singleCloses && SINGLE_QUOTES.includes(next))) return undefined
    const quotes = isDouble ? DOUBLE_QUOTES : SINGLE_QUOTES
    let [value, from] = ['', at + 1]
    for (let end = from; end < text.length; end++) {
      const each = text.charCodeAt(end)
      if (each === BACKSLASH && `\\${quotes}`.includes(text[end + 1] ?? ' ')) {
        value += text.slice(from, end)
        from = ++end
      } else if ((each === 34 || each === 39 || each >= 0xab) && quotes.includes(text.charAt(end))) {
        if (!isDouble && ALPHANUMERIC.test(text.charAt(end + 1))) continue
        this.at = end + 1
        return value + text.slice(from, end)
      }
    }
    if (isDouble) this.fail(`This quote is never closed. Add a " where it ends, or write \\" for the sign itself.`)
    this.#singleCloses = false
    return undefined
  }

  /** Up to a space, a bracket, or one of `stops`. A backslash at the start or before a sign makes that plain. */
  bare(stops = ''): string {
    const { text, at } = this
    let [value, from, end] = ['', at, at]
    for (; !this.endsWord(end); end++) {
      const code = text.charCodeAt(end)
      if (code === BACKSLASH && end + 1 < text.length && (end === at || !ALPHANUMERIC.test(text.charAt(end + 1)))) {
        value += text.slice(from, end)
        from = ++end
      } else if (stops !== '' && (code < 48 || code > 90) && stops.includes(text.charAt(end))) break
    }
    this.at = end
    return value + text.slice(from, end)
  }

  /** Up to a space, or a closing bracket that the URL did not open. */
  url(): string {
    const { text, at } = this
    for (let open = 0; !this.done && !isSpace(text.charCodeAt(this.at)); this.at++) {
      if (this.next === '(') open++
      if (this.next === ')' && open-- === 0) break
    }
    return text.slice(at, this.at)
  }
}
