/**
 * How a field is tested. It holds if it holds for one of the values, except that `all` needs each of them, and
 * `between` takes its two bounds.
 */
export type QueryOperator = '=' | '>' | '>=' | '<' | '<=' | 'between' | 'all' | 'contains' | 'startsWith' | 'endsWith'

export type CountOperator = '=' | '>' | '>=' | '<' | '<='

interface Placed {
  /** Where it starts in the text that it was parsed from. */
  readonly position?: number | undefined
}

/** A word or a phrase. A word may also name a boolean, a date or a relation. */
export interface TermNode extends Placed {
  readonly type: 'term'
  readonly text: string
  readonly phrase: boolean
}

/** A test on a field, or a keyword such as `sort`. The field `*` is any searched one. */
export interface FieldNode extends Placed {
  readonly type: 'field'
  readonly field: string
  readonly operator: QueryOperator
  /** As they were written. The field's type decides what they mean. */
  readonly values: readonly (string | null)[]
}

/** Conditions on one related row. Without a `count`, one such row is enough. */
export interface RelationNode extends Placed {
  readonly type: 'relation'
  readonly relation: string
  readonly node: QueryNode
  readonly count?: { readonly operator: CountOperator; readonly value: number } | undefined
}

/** What a user asked for, in any of the syntaxes, before it is checked against an entity. It is plain JSON. */
export type QueryNode =
  | { readonly type: 'and'; readonly nodes: readonly QueryNode[] }
  | { readonly type: 'or'; readonly nodes: readonly QueryNode[] }
  | { readonly type: 'not'; readonly node: QueryNode }
  | TermNode
  | FieldNode
  | RelationNode

function joined(type: 'and' | 'or', nodes: readonly QueryNode[]): QueryNode {
  if (nodes.length === 1 && nodes[0]) return nodes[0]
  const flat = nodes.some((node) => node.type === type)
    ? nodes.flatMap((node) => (node.type === type ? node.nodes : node))
    : nodes
  return flat.length === 1 && flat[0] ? flat[0] : { type, nodes: flat }
}

export function every(nodes: readonly QueryNode[]): QueryNode {
  return joined('and', nodes)
}

export function some(nodes: readonly QueryNode[]): QueryNode {
  return nodes.length === 0 ? negation(every([])) : joined('or', nodes)
}

export function negation(node: QueryNode): QueryNode {
  return node.type === 'not' ? node.node : { type: 'not', node }
}

/** A value, with the operator that its wildcards stand for. */
export interface Pattern {
  readonly operator: '=' | 'contains' | 'startsWith' | 'endsWith'
  readonly value: string | null
}

export function wildcardOperator(before: boolean, after: boolean): Pattern['operator'] {
  return before ? (after ? 'contains' : 'endsWith') : after ? 'startsWith' : '='
}

/** A field that matches one of some patterns. */
export function matching(field: string, patterns: readonly Pattern[], position?: number): QueryNode {
  const nodes: (FieldNode & { values: (string | null)[] })[] = []
  for (const { operator, value } of patterns) {
    const same = nodes.find((node) => node.operator === operator)
    if (same) same.values.push(value)
    else nodes.push({ type: 'field', field, operator, values: [value], position })
  }
  return nodes.length > 0 ? some(nodes) : { type: 'field', field, operator: '=', values: [], position }
}
