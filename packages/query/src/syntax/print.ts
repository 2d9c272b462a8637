import { DOUBLE_QUOTES } from './scanner.js'
import type { FieldNode, QueryNode } from './tree.js'

const PLAIN_NAME = /^(?!mailto$)(?:\*|[\p{L}_][\p{L}\p{N}_.-]*)$/iu
const PLAIN_VALUE = /^(?!(?:null|this|last|past|next|.*\.)$)-?[\p{L}\p{N}][\p{L}\p{N}_.@+/-]*$/iu
const RESERVED =
  /^(?:and|or|not|in|is|between|has|has[_-]*(?:any|all)|seconds?|minutes?|hours?|days?|weeks?|months?|years?)$/i
const SPECIAL_IN_QUOTES = new RegExp(`[\\\\${DOUBLE_QUOTES}]`, 'g')

function inQuotes(text: string): string {
  return `"${text.replace(SPECIAL_IN_QUOTES, '\\$&')}"`
}

export function printValue(value: string | null): string {
  return value === null ? 'null' : PLAIN_VALUE.test(value) ? value : inQuotes(value)
}

function printName(name: string): string {
  return PLAIN_NAME.test(name) ? name : inQuotes(name)
}

function printWord(text: string): string {
  const escaped = text.replace(/[^\p{L}\p{N}\p{M}_.@/#+-]/gu, (sign) => `\\${sign}`)
  return RESERVED.test(text) || /^[+-]/.test(escaped) ? `\\${escaped}` : escaped
}

function printValues({ operator, values }: FieldNode): string {
  const list = (before = '', after = ''): string => values.map((value) => before + printValue(value) + after).join(',')
  switch (operator) {
    case '=':
      return values.length > 0 ? list() : 'any()'
    case 'all':
      return `all(${list()})`
    case 'between':
      return `[${values.map(printValue).join(' TO ')}]`
    case 'contains':
      return list('*', '*')
    case 'startsWith':
      return list('', '*')
    case 'endsWith':
      return list('*')
    default:
      return operator + list()
  }
}

/** A search string that parses back to the same tree, apart from positions. */
export function printQuery(node: QueryNode): string {
  const operand = (part: QueryNode, bracketed: readonly string[]): string =>
    bracketed.includes(part.type) || ('nodes' in part && part.nodes.length === 0)
      ? `(${printQuery(part)})`
      : printQuery(part)
  switch (node.type) {
    case 'and':
      return node.nodes.map((part) => operand(part, ['or'])).join(' ')
    case 'or':
      return node.nodes.length > 0 ? node.nodes.map((part) => operand(part, [])).join(' or ') : 'not ()'
    case 'not':
      return `not ${operand(node.node, ['and', 'or'])}`
    case 'term':
      return node.phrase || node.text === '' ? inQuotes(node.text) : printWord(node.text)
    case 'field':
      return `${printName(node.field)}:${printValues(node)}`
    case 'relation':
      return `${printName(node.relation)}:(${printQuery(node.node)})${node.count ? ` ${node.count.operator} ${node.count.value}` : ''}`
  }
}
