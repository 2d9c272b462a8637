// MySQL's boolean mode: +must -never "a phrase" pre* (a group) >more <less ~against
import { wordsOf } from './tokenize.js'

export interface BooleanClause<Leaf> {
  readonly occurs: 'must' | 'never' | 'may'
  /** What its score counts. It is negative for `~`. */
  readonly boost: number
  readonly part: Leaf | BooleanGroup<Leaf>
}

/** It matches if every `must` does and no `never`, and, where there is no `must`, one `may`. */
export interface BooleanGroup<Leaf> {
  readonly clauses: readonly BooleanClause<Leaf>[]
}

export interface BooleanTerm {
  /** As it was typed, without its operators. */
  readonly text: string
  /** A term of several words, such as "e-mail", is a phrase too. */
  readonly kind: 'word' | 'prefix' | 'phrase'
}

const TOKEN = /([-+<>~]{0,8})(?:(\()|["“”]([^"“”]*)["“”]?|([^\s()"“”]+))|(\))/g
const BOOSTS: Readonly<Record<string, number>> = { '>': 1.5, '<': 0.5, '~': -0.5 }

export function isGroup<Leaf extends object>(part: Leaf | BooleanGroup<Leaf>): part is BooleanGroup<Leaf> {
  return 'clauses' in part
}

/** How many terms and brackets a text has. */
export function booleanSize(text: string): number {
  return text.match(TOKEN)?.length ?? 0
}

/** Never fails: a bracket or a quote that is left open closes at the end, and what has no word is left out. */
export function parseBoolean<Leaf extends object>(
  text: string,
  leafOf: (term: BooleanTerm) => Leaf,
): BooleanGroup<Leaf> {
  const root: BooleanClause<Leaf>[] = []
  const open = [root]
  for (const [, operators = '', opening, quoted, bare, closing] of text.matchAll(TOKEN)) {
    const add = (part: BooleanClause<Leaf>['part']): void => {
      const occurs = operators.includes('-') ? 'never' : operators.includes('+') ? 'must' : 'may'
      open.at(-1)?.push({ occurs, part, boost: [...operators].reduce((boost, sign) => boost * (BOOSTS[sign] ?? 1), 1) })
    }
    const typed = quoted ?? bare?.replace(/\*$/, '') ?? ''
    const { length } = wordsOf(typed)
    if (closing && open.length > 1) open.pop()
    if (length > 0) {
      const kind = quoted !== undefined || length > 1 ? 'phrase' : bare?.endsWith('*') ? 'prefix' : 'word'
      add(leafOf({ text: typed, kind }))
    }
    if (opening) {
      const clauses: BooleanClause<Leaf>[] = []
      add({ clauses })
      open.push(clauses)
    }
  }
  return pruned({ clauses: root })
}

function pruned<Leaf extends object>({ clauses }: BooleanGroup<Leaf>): BooleanGroup<Leaf> {
  return {
    clauses: clauses
      .map((clause) => (isGroup(clause.part) ? { ...clause, part: pruned(clause.part) } : clause))
      .filter(({ part }) => !isGroup(part) || part.clauses.length > 0),
  }
}

/** Each term, with what it counts. One under a `never` counts 0. */
export function leavesOf<Leaf extends object>({ clauses }: BooleanGroup<Leaf>): { leaf: Leaf; boost: number }[] {
  return clauses.flatMap(({ occurs, boost, part }) =>
    (isGroup(part) ? leavesOf(part) : [{ leaf: part, boost: 1 }]).map((inner) => ({
      leaf: inner.leaf,
      boost: occurs === 'never' ? 0 : boost * inner.boost,
    })),
  )
}

/** A document's score, from that of each term. Undefined means no match. */
export function scoreGroup<Leaf extends object>(
  { clauses }: BooleanGroup<Leaf>,
  scoreOf: (leaf: Leaf) => number | undefined,
): number | undefined {
  let sum: number | undefined
  for (const { occurs, boost, part } of clauses) {
    const score = isGroup(part) ? scoreGroup(part, scoreOf) : scoreOf(part)
    if (occurs === (score === undefined ? 'must' : 'never')) return undefined
    if (score !== undefined) sum = (sum ?? 0) + boost * score
  }
  return sum
}
