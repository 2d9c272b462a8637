import { kindOf } from '@typeorm-scout/mapping'
import {
  ALWAYS,
  allOf,
  anyOf,
  asText,
  exists,
  follow,
  NEVER,
  negated,
  numeral,
  type Statement,
  subquery,
} from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'
import type { IndexView } from '../fulltext/indexes.js'
import { ColumnText, isFor } from './matching.js'
import { indexQueryOf, neededAtoms } from './narrowing.js'
import { rankingScore, sum, weightedScore } from './scoring.js'
import type { LocalSource, RemoteSource, Sources } from './sources.js'
import { type Atom, atomsOf, combined, type Terms, type Tree } from './terms.js'

/** Further words must match as well, but are not ranked, which bounds the size of the statement. */
const RANKED_ATOMS = 32

/** The keys of another DataSource's rows, as text: those that have each atom, and those that have each score. */
export interface RemoteMatches {
  readonly byAtom: ReadonlyMap<Atom, readonly string[]>
  readonly byScore: ReadonlyMap<number, readonly string[]>
}

export interface TextQuery {
  readonly metadata: EntityMetadata
  readonly sources: Sources
  readonly terms: Terms
  readonly indexes: IndexView | undefined
  readonly remote?: ReadonlyMap<RemoteSource, RemoteMatches>
}

/** A search text as SQL on one alias of an entity's table. */
export class TextSearch {
  readonly #s: Statement
  readonly #root: string
  readonly #query: TextQuery

  constructor(s: Statement, root: string, query: TextQuery) {
    this.#s = s
    this.#root = root
    this.#query = query
  }

  /** The atoms that count in the score. */
  get ranked(): Atom[] {
    const atoms = atomsOf(this.#query.terms.tree).filter(({ boost }) => boost !== 0)
    return atoms.length > RANKED_ATOMS
      ? atoms.sort((a, b) => Math.abs(b.boost) - Math.abs(a.boost)).slice(0, RANKED_ATOMS)
      : atoms
  }

  /** How many tests of a word on a column one row may need. */
  get cost(): number {
    const { terms, sources } = this.#query
    return atomsOf(terms.tree).length * Math.max(1, sources.local.flatMap(({ columns }) => columns).length)
  }

  condition(narrowing = this.narrowing()): string {
    const { tree, weighted, totalWeight } = this.#query.terms
    const { threshold = false } = weighted ?? {}
    const enough =
      threshold === false ? [] : [`${this.score()} > ${numeral(threshold === true ? totalWeight / 4 : threshold)}`]
    return allOf([narrowing, this.holds(tree), ...enough])
  }

  holds(tree: Tree): string {
    if (tree.kind === 'not') return negated(this.holds(tree.part))
    if ('parts' in tree) return (tree.kind === 'and' ? allOf : anyOf)(tree.parts.map((part) => this.holds(part)))
    const { local, remote } = this.#query.sources
    const ofLocal = local.map((source) => {
      if (!source.columns.some((column) => isFor(column, tree))) return NEVER
      const joined = follow(this.#s, source.hops, this.#root)
      return exists(joined, this.#has(source, joined.alias, [tree]))
    })
    return anyOf([
      ...ofLocal,
      ...remote.map((source) => this.#refersTo(source, this.#root, this.#keys(source, [tree]))),
    ])
  }

  /** `rarities` scale the atoms. Of related rows, the best counts. */
  score(rarities?: ReadonlyMap<Atom, number>): string {
    const s = this.#s
    const { sources, terms, remote } = this.#query
    const worth = new Map(this.ranked.map((atom) => [atom, atom.boost * (rarities?.get(atom) ?? 1)]))
    const ofLocal = sources.local.map((source) => {
      const joined = follow(s, source.hops, this.#root)
      const columns = source.columns.map((column) => new ColumnText(s, joined.alias, column))
      const score = terms.weighted ? weightedScore(columns, terms) : rankingScore(s, columns, terms, worth)
      return source.hops.length === 0 ? score : `COALESCE(${subquery(joined, `MAX(${score})`)}, 0)`
    })
    const ofRemote = sources.remote.flatMap((source) => {
      const cases = [...(remote?.get(source)?.byScore ?? [])]
        .sort(([a], [b]) => b - a)
        .map(([score, keys]) => `WHEN ${this.#refersTo(source, this.#root, keys)} THEN ${numeral(score)}`)
      return cases.length > 0 ? `CASE ${cases.join(' ')} ELSE 0 END` : []
    })
    return sum([...ofLocal, ...ofRemote])
  }

  #has(source: LocalSource, alias: string, atoms: readonly Atom[]): string {
    const columns = source.columns.map((column) => new ColumnText(this.#s, alias, column))
    return anyOf(columns.flatMap((column) => atoms.map((atom) => column.matches(atom))))
  }

  #keys(source: RemoteSource, atoms: readonly Atom[]): string[] {
    return [...new Set(atoms.flatMap((atom) => this.#query.remote?.get(source)?.byAtom.get(atom) ?? []))]
  }

  #refersTo({ hops, id, typed }: RemoteSource, root: string, keys: readonly string[]): string {
    const s = this.#s
    const kind = kindOf(id) ?? 'text'
    const isInteger = kind === 'integer' || kind === 'bigint'
    const usable = isInteger ? keys.filter((key) => /^-?\d+$/.test(key)) : keys
    if (usable.length === 0) return NEVER
    const joined = follow(s, hops, root)
    const value = s.column(joined.alias, id)
    const among = isInteger
      ? `${value} IN (${usable.join(', ')})`
      : s.dialect.among(s, asText(s.dialect.name, { column: id, kind }, value), usable)
    const conditions = typed(s, joined.alias).map((condition) => `COALESCE(${condition}, ${NEVER})`)
    return exists(joined, allOf([`${value} IS NOT NULL`, ...conditions, among]))
  }

  /** The index's condition for the rows of a source that a tree admits, if it has an index that can tell. */
  #indexed(source: LocalSource, alias: string, tree: Tree): string | undefined {
    const own = source.columns.filter(({ strategy }) => strategy === 'fulltext')
    const columns = own.map(({ column }) => column)
    const index = own.some(({ json }) => json) ? undefined : this.#query.indexes?.covering(source.metadata, columns)
    const query = index && indexQueryOf(tree, index.canFind)
    return query && index?.condition(this.#s, alias, query)
  }

  /** A condition that an index serves, and that every match meets. */
  narrowing(): string {
    const s = this.#s
    const { metadata, sources, terms, indexes } = this.#query
    const [only, other] = sources.local
    if (only?.hops.length === 0 && !other && sources.remote.length === 0)
      return this.#indexed(only, this.#root, terms.tree) ?? ALWAYS
    const atoms = indexes && neededAtoms(terms.tree)
    if (!atoms) return ALWAYS

    // No index serves an OR over several tables. So each table gives its candidates, and they are joined in a UNION.
    const root = s.alias()
    const keysOf = (alias: string): string[] => metadata.primaryColumns.map((column) => s.column(alias, column))
    const select = (from: readonly string[], condition: string): string =>
      `SELECT ${keysOf(root)
        .map((key, place) => `${key} AS k${place}`)
        .join(', ')} FROM ${[`${s.table(metadata)} ${root}`, ...from].join(', ')} WHERE ${condition}`
    const branches = sources.remote.map((source) => select([], this.#refersTo(source, root, this.#keys(source, atoms))))
    for (const source of sources.local) {
      const own = atoms.filter((atom) => source.columns.some((column) => isFor(column, atom)))
      if (own.length === 0) continue
      const { from, where, alias } = follow(s, source.hops, root)
      const indexed = this.#indexed(source, alias, combined('or', own))
      // If the entity's own table must be read anyway, nothing is gained.
      if (!indexed && from.length === 0) return ALWAYS
      branches.push(select(from, allOf([...where, indexed ?? this.#has(source, alias, own)])))
    }
    if (branches.length === 0) return NEVER
    return `(${keysOf(this.#root).join(', ')}) IN (SELECT * FROM (${branches.join(' UNION ')}) ${s.alias()})`
  }
}
