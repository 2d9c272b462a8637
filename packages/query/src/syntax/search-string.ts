import { Condition, comparison, NAME, sees, URL_START } from './conditions.js'
import { LogicParser, type ParseOptions } from './logic.js'
import { isSpace } from './scanner.js'
import { negation, type QueryNode } from './tree.js'

const CONNECTIVE = /(and|or|not|&&|\|\|?)(?![^\s()"“])/iy
const WHOLE_NUMBER = /\d{1,15}(?![^\s)])/y

class SearchStringParser extends LogicParser {
  protected connective(): 'and' | 'or' | 'not' | undefined {
    const { s } = this
    const { next } = s
    if (next === '-' || next === '!') {
      const following = s.text.charAt(s.at + 1)
      const isSign = following === '(' || !(s.endsWord(s.at + 1) || following === next)
      return isSign && s.eat(next) ? 'not' : undefined
    }
    const word = 'aonAON&|'.includes(next) ? s.match(CONNECTIVE)?.[1]?.toLowerCase() : undefined
    return word === undefined || word === 'not' ? word : word === 'and' || word === '&&' ? 'and' : 'or'
  }

  protected word(text: string, position: number): QueryNode {
    return { type: 'term', text, phrase: false, position }
  }

  protected clause(depth: number): QueryNode {
    const { s } = this
    // Everything is required anyway.
    if (s.next === '+' && !s.endsWord(s.at + 1)) s.at++
    const position = s.at
    const phrase = s.quoted()
    if (phrase !== undefined)
      return s.next === ':'
        ? this.#signed(phrase, position, depth)
        : { type: 'term', text: phrase, phrase: true, position }
    const name = s.text.startsWith('*:', position) && s.eat('*') ? '*' : s.match(NAME)?.[0]
    const node = name === undefined ? undefined : this.#named(name, position, depth)
    if (node) return node
    s.at = position
    return this.word(s.bare(), position)
  }

  #named(name: string, position: number, depth: number): QueryNode | undefined {
    const { s } = this
    const end = s.at
    if (s.next === ':' && (s.text.charAt(end + 1) === '/' || name.length === 6)) {
      s.at = position
      if (sees(s, URL_START)) return this.word(s.url(), position)
      s.at = end
    }
    s.skipSpace()
    const { next } = s
    if (next === ':' || next === '=' || next === '<' || next === '>' || s.text.startsWith('!=', s.at))
      return this.#signed(name, position, depth)
    const mayBeWorded = !s.done && isSpace(s.text.charCodeAt(end)) && 'ibhnIBHN'.includes(next)
    return mayBeWorded ? new Condition(s, this.budget, name, position).worded() : undefined
  }

  #signed(name: string, position: number, depth: number): QueryNode {
    const { s } = this
    const sign = comparison(s) ?? (s.eat(':') && ':')
    s.skipSpace()
    if (s.next !== '(' || (sign !== ':' && sign !== '='))
      return new Condition(s, this.budget, name, position).signed(sign || ':')
    const node = this.bracket(depth)
    s.skipSpace()
    const operator = comparison(s)
    if (!operator) return { type: 'relation', relation: name, node, position }
    s.skipSpace()
    const value = Number(
      s.match(WHOLE_NUMBER)?.[0] ?? s.fail('A number of rows is missing here, as in comments:(spam) > 3.'),
    )
    const count = { operator: operator === '!=' ? ('=' as const) : operator, value }
    const counted: QueryNode = { type: 'relation', relation: name, node, count, position }
    return operator === '!=' ? negation(counted) : counted
  }
}

/**
 * Reads a search string, in time proportional to its length. It gives a tree, or throws a `QuerySyntaxError`.
 *
 * ```ts
 * parseSearchString('title:"My post" or not published sort:-createdAt')
 * ```
 */
export function parseSearchString(text: string, options: ParseOptions = {}): QueryNode {
  return new SearchStringParser(text, options).parse()
}
