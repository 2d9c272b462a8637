import { QuerySyntaxError, quoted } from './errors.js'
import { Budget, type QueryLimits } from './limits.js'
import { keywordOf, likePattern, operatorNamed, tested, textOf } from './operators.js'
import {
  every,
  type FieldNode,
  matching,
  negation,
  type Pattern,
  type QueryNode,
  some,
  wildcardOperator,
} from './tree.js'

/** `URLSearchParams`, a `URL`, a query string, or the object that a framework made of one. */
export type UrlParameters = string | Iterable<readonly [string, unknown]> | object | null | undefined

export interface UrlOptions {
  readonly limits?: QueryLimits | undefined
  /** The parameter that can say `or`. The default is `mode`. */
  readonly modeParameter?: string | undefined
  /** What stands between the values of a list, or `false` for no lists. The default is a comma. */
  readonly separator?: string | false | undefined
  /** Parameters that are no filters, beside `page` and the like. A function is also told whether the name is such a one. */
  readonly ignore?: readonly string[] | ((name: string, isUsual: boolean) => boolean) | undefined
}

const NO_FILTER = /^(?:page|per_?page|page_?size|cursor|q|query|search|_|utm_\w+|fbclid|gclid)$/i
const OPERATOR = /^\(([^()]{1,12})\)/

/** The values under one name, and what is in brackets after it. */
interface Branch {
  readonly values: (string | null)[]
  readonly children: Map<string, Branch>
}

function entriesOf(parameters: UrlParameters): Iterable<readonly [string, unknown]> {
  if (typeof parameters === 'string') return new URLSearchParams(parameters)
  if (parameters instanceof URL) return parameters.searchParams
  if (parameters === null || parameters === undefined) return []
  const isPairs = Symbol.iterator in Object(parameters) && !Array.isArray(parameters)
  return isPairs ? (parameters as Iterable<[string, unknown]>) : Object.entries(parameters)
}

class UrlReader {
  readonly #budget: Budget
  readonly #mode: string
  readonly #separator: string | false

  constructor({ limits, modeParameter = 'mode', separator = ',' }: UrlOptions) {
    this.#budget = new Budget(limits)
    this.#mode = modeParameter
    this.#separator = separator
  }

  /** Gathers `a[b][]=1` and `{ a: { b: [1] } }` alike. */
  add(parent: Branch, key: string, value: unknown, depth: number): void {
    const steps = this.#budget.text(key).split(/\]?\[|\]$/)
    let branch = parent
    for (const step of steps.filter((each) => each !== '')) {
      this.#budget.depth(++depth - 1)
      const child = branch.children.get(step) ?? { values: [], children: new Map() }
      branch.children.set(step, child)
      branch = child
    }
    const text = value === null ? null : textOf(value)
    // A form sends its empty inputs too.
    if (text === null || text?.trim()) branch.values.push(text && this.#budget.text(text))
    if (text !== undefined || typeof value !== 'object') return
    for (const [name, inner] of Array.isArray(value) ? value.entries() : Object.entries(value as object))
      this.add(branch, String(name), inner, depth)
  }

  /** Undefined if it has no condition. */
  group({ children }: Branch, prefix: string, mode = 'and'): QueryNode | undefined {
    const nodes: QueryNode[] = []
    for (const [key, branch] of children) {
      if (key === this.#mode) {
        mode = branch.values.at(-1)?.trim().toLowerCase() ?? mode
        if (mode === 'and' || mode === 'or') continue
        throw new QuerySyntaxError(`"${key}" is ${quoted(mode)}. Give "and" or "or".`)
      }
      const keyword = keywordOf(key)
      const isGroup = /^(?:\d+|and|or|not)$/.test(keyword) && branch.values.length === 0
      const node = isGroup
        ? this.group(branch, prefix, keyword === 'or' ? 'or' : 'and')
        : this.#field(key, branch, prefix)
      if (node) nodes.push(isGroup && keyword === 'not' ? negation(node) : node)
    }
    return nodes.length === 0 ? undefined : mode === 'or' ? some(nodes) : every(nodes)
  }

  #field(key: string, { values, children }: Branch, prefix: string): QueryNode | undefined {
    const [, before = '', operator, after = '', name = ''] = key.match(/^(!?)(?:\(([^()]*)\))?(!?)(.*)$/s) ?? []
    if (operator !== undefined && !operatorNamed(operator))
      throw new QuerySyntaxError(`There is no operator ${quoted(operator)}. Some are: eq, ne, gt, ge, lt, le, between.`)
    const field = prefix + name.trim().replaceAll(':', '.')
    const own = (branch: Branch): Branch['values'] => [
      ...branch.values,
      ...[...branch.children].flatMap(([step, child]) => (/^\d+$/.test(step) ? child.values : [])),
    ]
    const conditions = this.#conditions(field, operator, own({ values, children }))
    const nested = new Map<string, Branch>()
    for (const [step, child] of children) {
      if (operatorNamed(step)) conditions.push(...this.#conditions(field, step, own(child)))
      else if (child.children.size > 0 || !/^\d+$/.test(step)) nested.set(step, child)
    }
    const nodes = merged(conditions)
    const inner = this.group({ values: [], children: nested }, `${field}.`)
    if (inner) nodes.push(inner)
    if (nodes.length === 0) return undefined
    const node = related(field, nodes)
    return before === after ? node : negation(node)
  }

  /** `named` is the operator in the parameter's name. */
  #conditions(field: string, named: string | undefined, values: Branch['values']): QueryNode[] {
    const operator = operatorNamed(named)
    if (!operator)
      return values.map((value) =>
        value?.startsWith('!') ? negation(this.#plain(field, value.slice(1))) : this.#plain(field, value ?? '(null)'),
      )
    const isList = /between|all|any|in$/.test(keywordOf(named ?? ''))
    const lists =
      isList && values.length > 0
        ? [values.flatMap((value) => this.#split(value ?? '(null)', false).map((each) => each.value))]
        : values.map((value) => [value])
    return lists.map((list) => tested(this.#budget, field, operator, list))
  }

  #plain(field: string, text: string): QueryNode {
    const [prefix = '', name] = text.match(OPERATOR) ?? []
    if (operatorNamed(name)) return every(this.#conditions(field, name, [text.slice(prefix.length)]))
    const patterns = this.#split(text, true)
    this.#budget.clause(undefined, Math.max(1, patterns.filter(({ operator }) => operator !== '=').length))
    return matching(field, patterns)
  }

  /** Quotes around a value, or a backslash before a sign, keep separators and `%` plain. */
  #split(text: string, wildcards: boolean): Pattern[] {
    const separator = this.#separator ? this.#separator.replace(/[^\w]/g, '\\$&') : '(?!)'
    const item = new RegExp(
      String.raw`(?:\s*(%?)"((?:[^"\\]|\\.)*)"(%?)\s*(?=${separator}|$)|((?:\\.|(?!${separator}).)*))(?:${separator}|$)`,
      'gs',
    )
    const plain = (part: string): string => part.replace(/\\([^\p{L}\p{N}])/gu, '$1')
    return [...text.matchAll(item)].flatMap(([, before, inQuotes, after, bare = '']): Pattern | [] => {
      if (inQuotes !== undefined)
        return {
          operator: wildcardOperator(wildcards && before === '%', wildcards && after === '%'),
          value: plain(inQuotes),
        }
      const trimmed = bare.trim()
      if (trimmed === '') return []
      if (trimmed.toLowerCase() === '(null)') return { operator: '=', value: null }
      if (!wildcards) return { operator: '=', value: plain(trimmed) }
      // The space hides a last % that is escaped.
      const isEscaped = trimmed.endsWith('\\%')
      const { operator, value } = likePattern(isEscaped ? `${trimmed} ` : trimmed)
      return { operator, value: plain((isEscaped ? value?.slice(0, -1) : value) ?? '') }
    })
  }
}

/** `status=a&status=b`, as checkboxes send it, means either. */
function merged(nodes: readonly QueryNode[]): QueryNode[] {
  const isPlain = (node: QueryNode): node is FieldNode => node.type === 'field' && node.operator === '='
  const plain = nodes.filter(isPlain)
  const [first] = plain
  return [
    ...(first ? [{ ...first, values: plain.flatMap(({ values }) => values) }] : []),
    ...nodes.filter((node) => !isPlain(node)),
  ]
}

/** `comments:approved=!1` is a comment that is not approved. `!comments:approved=1` is no comment that is. */
function related(field: string, nodes: readonly QueryNode[]): QueryNode {
  const dot = field.lastIndexOf('.')
  if (dot < 0 || !nodes.some((node) => node.type === 'not')) return every(nodes)
  const renamed = (node: QueryNode): QueryNode => {
    if (node.type === 'not') return negation(renamed(node.node))
    if ('nodes' in node) return { ...node, nodes: node.nodes.map(renamed) }
    if (node.type === 'relation') return { ...node, relation: node.relation.slice(dot + 1) }
    return node.type === 'field' ? { ...node, field: node.field.slice(dot + 1) } : node
  }
  return { type: 'relation', relation: field.slice(0, dot), node: renamed(every(nodes)) }
}

/**
 * Reads filters such as `?status=a,b&views=(ge)100&title=How%25&author:name=!Bob`. Only a string is decoded: anything
 * else has been already.
 */
export function parseUrlFilters(parameters: UrlParameters, options: UrlOptions = {}): QueryNode {
  const { ignore = [] } = options
  const reader = new UrlReader(options)
  const root: Branch = { values: [], children: new Map() }
  for (const [key, value] of entriesOf(parameters)) {
    const name = String(key).split('[', 1)[0] ?? ''
    const isUsual = NO_FILTER.test(name)
    const isIgnored = typeof ignore === 'function' ? ignore(name, isUsual) : isUsual || ignore.includes(name)
    if (!isIgnored) reader.add(root, String(key), value, 0)
  }
  return reader.group(root, '') ?? every([])
}
