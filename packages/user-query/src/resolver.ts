import { InvalidQueryError, invalidArgument, show } from '@typeorm-scout/contract'
import {
  adaptQuery,
  type FieldNode,
  parseJsonQuery,
  type QueryNode,
  type RelationNode,
  type TermNode,
} from '@typeorm-scout/query'
import { type Criterion, EVERY_ROW, either, opposite, together } from './criteria.js'
import { Keywords, keywordNamed } from './keywords.js'
import { Leaves, through } from './leaves.js'
import { comparable, type Named, type Vocabulary } from './vocabulary.js'

/** Where a node stands. */
interface Place {
  readonly scope: Vocabulary
  /** Goes before each name, in the brackets of an embedded object. */
  readonly prefix: string
  readonly negated: boolean
  /** It comes from a token or a filter of the application's. */
  readonly trusted: boolean
}

/** What to do with a leaf that is refused: it throws, or says whether the leaf's text is searched for instead. */
export type Recovery = (error: InvalidQueryError, position: number | undefined) => boolean

const UNLIMITED = { limits: { bytes: Number.POSITIVE_INFINITY, clauses: Number.POSITIVE_INFINITY } }

function textOf(node: QueryNode): string {
  return adaptQuery<string>(node, {
    and: (parts) => parts.join(' '),
    or: (parts) => parts.join(' '),
    not: (part) => part,
    term: ({ text }) => text,
    field: ({ field, values }) => [field, ...values].join(' '),
    relation: ({ relation }, inner) => `${relation} ${inner}`,
  })
}

/** Finds what each name in a tree stands for. A keyword, or a leaf that is left out, gives undefined. */
export class Resolver {
  readonly keywords: Keywords
  readonly #root: Vocabulary
  readonly #leaves: Leaves
  readonly #recover: Recovery

  constructor(root: Vocabulary, recover: Recovery) {
    this.keywords = new Keywords(root)
    this.#root = root
    this.#leaves = new Leaves(root)
    this.#recover = recover
  }

  resolve(tree: QueryNode, scope = this.#root, trusted = false): Criterion {
    return this.#node(tree, { scope, prefix: '', negated: false, trusted }) ?? EVERY_ROW
  }

  #node(node: QueryNode, place: Place): Criterion | undefined {
    if (node.type === 'not') {
      const inner = this.#node(node.node, { ...place, negated: !place.negated })
      return inner && opposite(inner)
    }
    if ('nodes' in node) {
      const kept = node.nodes.flatMap((part) => this.#node(part, place) ?? [])
      return kept.length === 0 && node.nodes.length > 0 ? undefined : (node.type === 'and' ? together : either)(kept)
    }
    try {
      if (node.type === 'term') return this.#term(node, place)
      return node.type === 'field' ? this.#field(node, place) : this.#relation(node, place)
    } catch (error) {
      if (!(error instanceof InvalidQueryError) || place.trusted) throw error
      return this.#recover(error, node.position) ? this.#leaves.words(place.scope, textOf(node), false) : undefined
    }
  }

  #custom(json: unknown, scope: Vocabulary): Criterion {
    return this.resolve(parseJsonQuery(json, UNLIMITED), scope, true)
  }

  #term({ text, phrase }: TermNode, { scope, prefix, trusted }: Place): Criterion {
    if (phrase) return this.#leaves.words(scope, text, true)
    for (const [pattern, meaning] of trusted ? [] : (scope.options.tokens ?? [])) {
      const match = new RegExp(pattern, pattern.flags.replace(/[gy]/g, '')).exec(text)
      const json = match ? meaning(match) : undefined
      if (json !== undefined) return this.#custom(json, scope)
    }
    return this.#leaves.term(scope, text, scope.find(prefix + text, trusted))
  }

  #found(name: string, { scope, trusted }: Place): Named[] {
    const found = scope.find(name, trusted)
    if (found.length > 0) return found
    throw scope.unknown('filter', name, () => true, 'Fields')
  }

  #field(node: FieldNode, place: Place): Criterion | undefined {
    const { scope, prefix, negated, trusted } = place
    const name = prefix + node.field
    if (name === '*') return this.#leaves.anyField(scope, node)
    // A field of the same name comes first.
    const keyword = scope.find(name, trusted).length === 0 ? keywordNamed(this.#root, name) : undefined
    if (keyword === 'has' || keyword === 'lacks') {
      if (node.operator !== '=') throw invalidArgument(`"${name}" takes the name of a field, as in ${name}:author.`)
      const present = either(
        node.values.flatMap((value) => this.#found(String(value), place)).map((each) => this.#leaves.present(each)),
      )
      return keyword === 'has' ? present : opposite(present)
    }
    if (keyword && scope !== this.#root)
      throw invalidArgument(`"${name}" holds for the whole query. Move it out of the relation's brackets.`)
    if (keyword) return void this.keywords.add(keyword, node, negated)
    const tests = this.#found(name, place).map((meaning) => {
      const { steps, owner, name: own } = meaning
      const { filters = {} } = owner.options
      const json =
        !trusted && Object.hasOwn(filters, own) ? filters[own]?.(this.#leaves.prepared(meaning, node)) : undefined
      return json === undefined ? this.#leaves.test(meaning, node) : through(steps, this.#custom(json, owner), [])
    })
    return either(tests)
  }

  #relation(node: RelationNode, place: Place): Criterion | undefined {
    const { scope, prefix, trusted } = place
    const name = prefix + node.relation
    const found = scope.find(name, trusted)
    const [only] = node.node.type === 'not' ? [node.node.node] : [node.node]
    const isCustom = (field: string): boolean =>
      !trusted && Object.keys(scope.options.filters ?? {}).some((each) => comparable(each) === comparable(field))
    const isObject =
      found.length === 0 && scope.names.some((each) => comparable(each).startsWith(`${comparable(name)}.`))
    if (!node.count && (isObject || (only.type === 'field' && isCustom(`${name}.${only.field}`))))
      return this.#node(node.node, { ...place, prefix: `${name}.` })
    if (!this.#found(name, place).every(({ owner, name }) => owner.relations.has(name))) {
      if (node.count) throw invalidArgument(`${show(name)} is no relation, so it has no rows to count.`)
      return this.#node(valuesOf(node), place)
    }
    return either(
      found.map(({ steps, owner, name }) => {
        const rows = owner.child(name)
        const where = this.#node(node.node, { ...place, scope: rows, prefix: '', negated: false }) ?? EVERY_ROW
        const count =
          node.count && this.#leaves.count(rows, { operator: node.count.operator, values: [String(node.count.value)] })
        return through(steps, { type: 'related', rows, where, count })
      }),
    )
  }
}

/** `status:(a or b)`, where the name is of a field. */
function valuesOf({ relation: field, node: inner, position }: RelationNode): QueryNode {
  const refuse = (): never => {
    throw invalidArgument(`${show(field)} is no relation, so its brackets take only values, as in ${field}:(a or b).`)
  }
  return adaptQuery<QueryNode>(inner, {
    and: (nodes) => ({ type: 'and', nodes }),
    or: (nodes) => ({ type: 'or', nodes }),
    not: (node) => ({ type: 'not', node }),
    term({ text, phrase }) {
      if (!phrase && text.includes(',')) throw invalidArgument(`Write a list as ${field}:a,b or as ${field} in (a, b).`)
      return { type: 'field', field, operator: '=', values: [text], position }
    },
    field: refuse,
    relation: refuse,
  })
}
