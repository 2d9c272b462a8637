import { QuerySyntaxError, quoted } from './errors.js'
import { Budget } from './limits.js'
import type { ParseOptions } from './logic.js'
import { keywordOf, operatorNamed, tested, textOf } from './operators.js'
import { type CountOperator, every, negation, type QueryNode, type RelationNode, some } from './tree.js'

/** `{ title: 'Hello', views: ['>', 3], or: ['pinned', { not: { tags: ['a', 'b'] } }] }` */
export type JsonQuery =
  | string
  | number
  | bigint
  | boolean
  | Date
  | null
  | readonly JsonQuery[]
  | { readonly [name: string]: JsonQuery | undefined }

/** A name, or undefined for an item of a list, and what it holds. */
type Entry = readonly [name: string | undefined, value: unknown]

const EQUALS = { operator: '=', negated: false } as const

function isPlain(value: unknown): boolean {
  return value === null || typeof value !== 'object' || value instanceof Date
}

class JsonReader {
  readonly #budget: Budget

  constructor(budget: Budget) {
    this.#budget = budget
  }

  /** The parts of a list or an object. With `alternate`, the parts of each nested one are alternatives. */
  parts(json: unknown, depth: number, alternate = false): QueryNode[] {
    if (isPlain(json)) return [this.#term(json)]
    return this.#entries(json as object, depth).map((entry) => this.#part(entry, depth, alternate))
  }

  #part([name, value]: Entry, depth: number, alternate: boolean): QueryNode {
    if (name === undefined) return (alternate ? some : every)(this.parts(value, depth + 1))
    const parts = (nested = false): QueryNode[] => this.parts(value, depth + 1, nested)
    switch (keywordOf(name)) {
      case 'and':
        return every(parts())
      case 'or':
        return some(parts())
      case 'andor':
        return every(parts(true))
      case 'not':
        return negation(every(parts()))
      case 'notor':
        return negation(some(parts()))
      default:
        return this.#field(name, value, depth + 1)
    }
  }

  #entries(json: object, depth: number): Entry[] {
    this.#budget.depth(depth)
    const entries: Entry[] = []
    // A list that PHP has mixed with names arrives with numbers for keys.
    for (const [key, value] of Array.isArray(json) ? json.entries() : Object.entries(json)) {
      const name = typeof key === 'number' || /^\d+$/.test(key) ? undefined : key
      this.#budget.text(name ?? '')
      entries.push([name, value])
    }
    return entries
  }

  #term(value: unknown): QueryNode {
    const text = this.#value('a word', value)
    if (text === null) throw new QuerySyntaxError('A null stands alone. Give it a field, as in { "body": null }.')
    this.#budget.clause()
    return { type: 'term', text, phrase: text === '' || /\s/.test(text) }
  }

  #value(owner: string, value: unknown): string | null {
    if (value === null) {
      this.#budget.text('')
      return null
    }
    const text = textOf(value)
    if (text !== undefined) return this.#budget.text(text)
    const kind = value === undefined ? 'undefined' : Array.isArray(value) ? 'a list' : 'no plain value'
    throw new QuerySyntaxError(`The value for ${owner} is ${kind}. Give a text, a number, a boolean, a date or null.`)
  }

  #tested(field: string, operator: unknown, values: readonly unknown[]): QueryNode {
    const list: readonly unknown[] = values.length === 1 && Array.isArray(values[0]) ? values[0] : values
    const texts = Array.from(list, (value) => this.#value(quoted(field), value))
    return tested(this.#budget, field, operatorNamed(operator) ?? EQUALS, texts)
  }

  #field(name: string, json: unknown, depth: number): QueryNode {
    if (isPlain(json)) return this.#tested(name, '=', [json])
    if (Array.isArray(json) && json.length > 1 && operatorNamed(json[0]))
      return this.#tested(name, json[0], json.slice(1))
    if (Array.isArray(json) && json.every(isPlain)) return this.#tested(name, '=', json)
    const entries = this.#entries(json as object, depth)
    if (entries.length > 0 && entries.every(([key]) => operatorNamed(key)))
      return every(entries.map(([key, value]) => this.#tested(name, key, [value])))

    const isCount = ([key, value]: Entry): boolean =>
      key === undefined && Array.isArray(value) && value.length > 1 && operatorNamed(value[0]) !== undefined
    const conditions = entries.filter((entry) => !isCount(entry))
    const comparisons = entries.filter(isCount).map(([, value]) => value as unknown[])
    // `{ views: [['>', 1], ['<', 9]] }`
    if (conditions.length === 0 && comparisons.length > 0)
      return every(comparisons.map(([operator, ...values]) => this.#tested(name, operator, values)))
    const related = (): RelationNode => {
      this.#budget.clause()
      return {
        type: 'relation',
        relation: name,
        node: every(conditions.map((entry) => this.#part(entry, depth, false))),
      }
    }
    return comparisons.length === 0 ? related() : every(comparisons.map((each) => counted(related(), each)))
  }
}

function counted(node: RelationNode, [name, number, other]: readonly unknown[]): QueryNode {
  const { operator = '', negated } = operatorNamed(name) ?? {}
  if (!/^[<>=]+$/.test(operator) || !/^\d{1,15}$/.test(textOf(number) ?? '') || other !== undefined)
    throw new QuerySyntaxError(`The count of ${quoted(node.relation)} is malformed. Write it as [">=", 3].`)
  const result = { ...node, count: { operator: operator as CountOperator, value: Number(number) } }
  return negated ? negation(result) : result
}

/** Reads the list and object syntax, from a value that `JSON.parse` gave. Null and undefined admit every row. */
export function parseJsonQuery(json: unknown, options: Pick<ParseOptions, 'limits'> = {}): QueryNode {
  return every(json === null || json === undefined ? [] : new JsonReader(new Budget(options.limits)).parts(json, 0))
}
