import { QuerySyntaxError } from './errors.js'
import { Budget, type QueryLimits } from './limits.js'
import { every, type FieldNode, negation, type QueryNode, type RelationNode, some, type TermNode } from './tree.js'

/** Turns each kind of node into something else. It gets a node's parts when they have been turned. */
export interface QueryAdapter<Result> {
  and(parts: Result[]): Result
  or(parts: Result[]): Result
  not(part: Result): Result
  term(node: TermNode): Result
  field(node: FieldNode): Result
  relation(node: RelationNode, inner: Result): Result
}

export function adaptQuery<Result>(node: QueryNode, adapter: QueryAdapter<Result>): Result {
  switch (node.type) {
    case 'and':
    case 'or':
      return adapter[node.type](node.nodes.map((part) => adaptQuery(part, adapter)))
    case 'not':
      return adapter.not(adaptQuery(node.node, adapter))
    case 'term':
      return adapter.term(node)
    case 'field':
      return adapter.field(node)
    case 'relation':
      return adapter.relation(node, adaptQuery(node.node, adapter))
  }
}

/**
 * A tree with its words, conditions and relations visited, innermost first. The visitor returns another node to replace
 * one, null to remove it, and nothing to keep it. A group that loses all its parts goes too.
 */
export function mapQuery(
  tree: QueryNode,
  visitor: (node: TermNode | FieldNode | RelationNode) => QueryNode | null | undefined,
): QueryNode {
  const visit = (node: TermNode | FieldNode | RelationNode): QueryNode | null => {
    const result = visitor(node)
    return result === undefined ? node : result
  }
  const group =
    (join: typeof every) =>
    (parts: (QueryNode | null)[]): QueryNode | null => {
      const kept = parts.filter((part) => part !== null)
      return kept.length === 0 && parts.length > 0 ? null : join(kept)
    }
  const mapped = adaptQuery<QueryNode | null>(tree, {
    and: group(every),
    or: group(some),
    not: (part) => part && negation(part),
    term: visit,
    field: visit,
    relation: (node, inner) => visit({ ...node, node: inner ?? every([]) }),
  })
  return mapped ?? every([])
}

const OPERATOR = /^(?:=|[<>]=?|between|all|contains|startsWith|endsWith)$/

/** Checks that a value from outside is a tree, and within the limits. */
export function checkQuery(tree: unknown, limits?: QueryLimits): asserts tree is QueryNode {
  const budget = new Budget(limits)
  const isText = (value: unknown): boolean => typeof value === 'string' && budget.text(value) === value
  const isNode = (value: unknown, depth: number): boolean => {
    if (typeof value !== 'object' || value === null) return false
    const { type, nodes, node, text, field, operator, values, relation, count } = value as Record<string, unknown>
    budget.text('')
    // One bracket can hold an "or" of "and"s.
    if (type !== 'term' && type !== 'field') budget.depth(Math.floor(depth / 3))
    if (type === 'and' || type === 'or')
      return Array.isArray(nodes) && Array.from(nodes, (part) => isNode(part, depth + 1)).every(Boolean)
    if (type === 'not') return isNode(node, depth + 1)
    budget.clause()
    if (type === 'term') return isText(text)
    if (type === 'relation') {
      const given: Record<string, unknown> = Object(count ?? { operator: '=', value: 0 })
      const isCount =
        typeof given.operator === 'string' && /^(?:=|[<>]=?)$/.test(given.operator) && Number.isSafeInteger(given.value)
      return isText(relation) && isCount && isNode(node, depth + 1)
    }
    if (
      type !== 'field' ||
      !isText(field) ||
      typeof operator !== 'string' ||
      !OPERATOR.test(operator) ||
      !Array.isArray(values)
    )
      return false
    if (operator !== '=' && operator !== 'between') budget.clause(undefined, Math.max(0, values.length - 1))
    return (
      (operator !== 'between' || values.length === 2) &&
      Array.from(values, (each) => isText(each === null ? '' : each)).every(Boolean)
    )
  }
  if (!isNode(tree, 0))
    throw new QuerySyntaxError('This is no query tree. Make one with parseSearchString() or another parser.')
}
