import { QuerySyntaxError } from './errors.js'
import { Budget, type QueryLimits } from './limits.js'
import { Scanner } from './scanner.js'
import { every, negation, type QueryNode, some } from './tree.js'

export interface ParseOptions {
  readonly limits?: QueryLimits | undefined
  /** From the first clause that is malformed, takes the rest as plain words. A limit still throws. */
  readonly lenient?: boolean | undefined
}

/** And, or, not and brackets, which the two syntaxes of text share. "Not" binds tightest, and "or" loosest. */
export abstract class LogicParser {
  protected readonly s: Scanner
  protected readonly budget: Budget
  readonly #lenient: boolean

  constructor(text: string, { limits, lenient }: ParseOptions) {
    if (typeof text !== 'string') throw new QuerySyntaxError('The query is not a text. Give one string.')
    this.s = new Scanner(text)
    this.budget = new Budget(limits, text)
    this.#lenient = lenient === true
  }

  /** Reads an operator, if one is here. */
  protected abstract connective(): 'and' | 'or' | 'not' | undefined
  protected abstract clause(depth: number): QueryNode
  protected abstract word(text: string, position: number): QueryNode

  parse(): QueryNode {
    return this.#alternatives(0)
  }

  /** At an opening bracket. */
  protected bracket(depth: number): QueryNode {
    const { s } = this
    const opening = s.at++
    this.budget.depth(depth + 1, opening)
    const node = this.#alternatives(depth + 1)
    if (!s.eat(')')) s.fail('This bracket is never closed. Add a ")".', opening)
    return node
  }

  #alternatives(depth: number): QueryNode {
    const { s } = this
    const alternatives: QueryNode[] = []
    let nodes: QueryNode[] = []
    for (s.skipSpace(); !s.done && (depth === 0 || s.next !== ')'); s.skipSpace()) {
      const start = s.at
      try {
        const connective = this.connective()
        const joins = connective === 'and' || connective === 'or'
        if (joins && nodes.length === 0) this.#dangling(start, 'before')
        const node = joins ? this.#operand(depth, start) : this.#unary(depth, start, connective)
        if (connective === 'or') {
          alternatives.push(every(nodes))
          nodes = []
        }
        nodes.push(node)
      } catch (error) {
        const isMalformed = error instanceof QuerySyntaxError && error.code === 'INVALID_SYNTAX'
        if (!this.#lenient || depth > 0 || !isMalformed) throw error
        for (const { 0: word, index } of s.text.slice(start).matchAll(/[^\s()"“”„«»|]+/g)) {
          this.budget.clause(start + index)
          if (!/^(?:and|or|not)$/i.test(word)) nodes.push(this.word(word, start + index))
        }
        s.at = s.text.length
      }
    }
    return alternatives.length > 0 ? some([...alternatives, every(nodes)]) : every(nodes)
  }

  /** What follows the operator at `owner`. */
  #operand(depth: number, owner: number): QueryNode {
    const { s } = this
    s.skipSpace()
    const start = s.at
    const connective = this.connective()
    if (start === s.text.length || s.text[start] === ')' || (connective && connective !== 'not'))
      this.#dangling(owner, 'after')
    return this.#unary(depth, start, connective)
  }

  #unary(depth: number, start: number, connective: string | undefined): QueryNode {
    const { s } = this
    if (connective) {
      this.budget.depth(depth + 1, start)
      return negation(this.#operand(depth + 1, start))
    }
    if (s.next === '(') return this.bracket(depth)
    if (s.next === ')') s.fail('This bracket was never opened. Remove it, or put it in quotes.')
    this.budget.clause(start)
    return this.clause(depth)
  }

  #dangling(position: number, side: string): never {
    return this.s.fail(`This needs something ${side} it. Add that, or put it in quotes to search for it.`, position)
  }
}
