import { LogicParser, type ParseOptions } from './logic.js'
import { type QueryNode, type QueryOperator, wildcardOperator } from './tree.js'

class ExtendedParser extends LogicParser {
  protected connective(): 'or' | 'not' | undefined {
    const { s } = this
    if (s.eat('||') || s.eat('|')) return 'or'
    const isSign = s.next === '!' && (s.text.charAt(s.at + 1) === '(' || !s.endsWord(s.at + 1))
    return isSign && s.eat('!') ? 'not' : undefined
  }

  protected word(text: string, position: number, operator: QueryOperator = 'contains'): QueryNode {
    return { type: 'field', field: '*', operator, values: [text], position }
  }

  protected clause(): QueryNode {
    const { s } = this
    const position = s.at
    const isSigned = "=^'‘’".includes(s.next) && !s.endsWord(position + 1) && s.text.charAt(position + 1) !== '|'
    const sign = isSigned ? s.text.charAt(s.at++) : ''
    const inQuotes = s.quoted(false)
    const text = inQuotes ?? s.bare('|')
    if (sign === '=') return this.word(text, position, '=')
    if (sign !== '' && sign !== '^') return this.word(text, position)
    const isLast =
      inQuotes === undefined ? text.length > 1 && text.endsWith('$') && s.text[s.at - 2] !== '\\' : s.eat('$')
    return this.word(
      isLast && inQuotes === undefined ? text.slice(0, -1) : text,
      position,
      wildcardOperator(sign === '', !isLast),
    )
  }
}

/** Reads `=exact ^prefix suffix$ !not 'include | ( ) "phrase"`. A plain word may be anywhere in a field. */
export function parseExtended(text: string, options: ParseOptions = {}): QueryNode {
  return new ExtendedParser(text, options).parse()
}
