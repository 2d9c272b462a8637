const SHOWN_EACH_SIDE = 40

/** A query is malformed, or past a limit. For a text, the message ends with it and a caret. */
export class QuerySyntaxError extends Error {
  override name = 'QuerySyntaxError'
  readonly code: 'INVALID_SYNTAX' | 'LIMIT_EXCEEDED'
  /** The message without the text and the caret. */
  readonly reason: string
  /** An index into the text. Unset for JSON and URL filters. */
  readonly position: number | undefined

  constructor(
    reason: string,
    place?: { readonly text: string; readonly position: number },
    code: QuerySyntaxError['code'] = 'INVALID_SYNTAX',
  ) {
    super(place ? `${reason}\n${caret(place.text, place.position)}` : reason)
    this.code = code
    this.reason = reason
    this.position = place?.position
  }
}

function caret(text: string, position: number): string {
  const [start, end] = [Math.max(0, position - SHOWN_EACH_SIDE), position + SHOWN_EACH_SIDE]
  const plain = (part: string): string => part.replace(/[\s\p{Cc}]/gu, ' ')
  const before = `${start > 0 ? '…' : ''}${plain(text.slice(start, position))}`
  const after = `${plain(text.slice(position, end))}${end < text.length ? '…' : ''}`
  return `  ${before}${after}\n  ${' '.repeat([...before].length)}^`
}

/** A name or a value, short enough for a message. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)
}
