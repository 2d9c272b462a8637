import { choices, InvalidQueryError, invalidArgument, show } from '@typeorm-scout/contract'
import { ALWAYS, embeddedIn } from '@typeorm-scout/sql'
import type { ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import { EVERY_ROW } from './criteria.js'
import { countSql, restrictionSql } from './criteria-sql.js'
import type { Named, Vocabulary } from './vocabulary.js'

/** A declared field that is a column of the entity itself, and that `find` would load. */
export function isSelectable(owner: Vocabulary, name: string): boolean {
  const column = owner.column(name)
  return Boolean(column?.isSelect && !column.isVirtual && column.propertyPath === name)
}

/** The columns, relations and counts that a user's `fields:` asks for. It can only narrow the application's columns. */
export class Selection {
  readonly #owner: Vocabulary
  readonly #hidden = new Set<string>()
  readonly #relations = new Map<Vocabulary, Selection>()
  readonly #counted = new Set<Vocabulary>()
  /** Unset for all of them. */
  #columns: Set<string> | undefined

  constructor(owner: Vocabulary) {
    this.#owner = owner
  }

  /** The properties that get a count, which are also the counts' aliases. */
  get counts(): string[] {
    return Array.from(this.#counted, ({ relation }) => `${relation?.propertyName}Count`)
  }

  add(typed: string, negated: boolean): void {
    const root = this.#owner
    const found = root.find(typed).map(throughRelations)
    const [counted] = found.length === 0 && /count$/i.test(typed) ? root.find(typed.replace(/[._-]?count$/i, '')) : []
    if (counted?.owner === root && root.relations.has(counted.name) && !negated) {
      this.#counted.add(root.child(counted.name))
      return
    }
    const canSelect = ({ owner, name }: Named): boolean => owner.relations.has(name) || isSelectable(owner, name)
    if (found.length === 0 || !found.every(canSelect)) {
      const known = root.names.filter((name) => canSelect({ steps: [], owner: root, name }))
      throw new InvalidQueryError(
        'UNKNOWN_FIELD',
        `Cannot select ${show(typed)} of ${root.entity}. ${choices(typed, 'Fields', known)}`,
      )
    }
    for (const named of found) {
      if (!negated) this.#include(named)
      else if (named.owner === root && !root.relations.has(named.name)) this.#hidden.add(named.name)
      else
        throw invalidArgument(
          `Only a column of ${root.entity} can be left out, and ${show(typed)} is none. Name the fields to keep.`,
        )
    }
  }

  applyTo<T extends ObjectLiteral>(query: SelectQueryBuilder<T>): void {
    const { alias, expressionMap } = query
    const { s, root } = embeddedIn(query)
    const before = new Set(expressionMap.selects.map(({ selection }) => selection))
    const isOwn = (selection: string): boolean => selection === alias || selection.startsWith(`${alias}.`)
    if (this.#columns || this.#hidden.size > 0) {
      const kept = (this.#owner.metadata?.columns ?? []).filter(
        ({ propertyPath, isSelect }) => before.has(`${alias}.${propertyPath}`) || (isSelect && before.has(alias)),
      )
      expressionMap.selects = expressionMap.selects.filter(({ selection, aliasName }) => aliasName || !isOwn(selection))
      // TypeORM can page a joined query only by something selected.
      const isWanted = ({ propertyPath: path, isPrimary, isDiscriminator }: (typeof kept)[number]): boolean =>
        isPrimary ||
        isDiscriminator ||
        `${alias}.${path}` in expressionMap.orderBys ||
        (!this.#hidden.has(path) && (this.#columns?.has(path) ?? true))
      query.addSelect(kept.filter(isWanted).map(({ propertyPath }) => `${alias}.${propertyPath}`))
    }
    const join = (parent: string, selection: Selection): void => {
      for (const [rows, inner] of selection.#relations) {
        const path = `${parent}.${rows.relation?.propertyPath}`
        // What the application loads itself stays as it is.
        if (expressionMap.joinAttributes.some((each) => each.entityOrProperty === path && each.isSelected)) continue
        const name = s.alias()
        const condition = restrictionSql(s, query.escape(name), rows)
        const keys = rows.metadata?.primaryColumns.map(({ propertyPath }) => propertyPath) ?? []
        query.leftJoin(path, name, condition === ALWAYS ? undefined : condition)
        query.addSelect([...new Set([...keys, ...(inner.#columns ?? [])])].map((column) => `${name}.${column}`))
        join(name, inner)
      }
    }
    join(alias, this)
    for (const [place, rows] of [...this.#counted].entries())
      query.addSelect(countSql(s, root, rows, EVERY_ROW), this.counts[place])
    query.setParameters(s.parameters)
  }

  #include({ steps: [next, ...steps], owner, name }: Named): void {
    this.#columns ??= new Set()
    const rows = next ?? (owner.relations.has(name) ? owner.child(name) : undefined)
    if (!rows) {
      this.#columns.add(name)
      return
    }
    const inner = this.#relations.get(rows) ?? new Selection(rows)
    this.#relations.set(rows, inner)
    const all = (): Named[] =>
      rows.names.filter((each) => isSelectable(rows, each)).map((each) => ({ steps: [], owner: rows, name: each }))
    for (const named of next ? [{ steps, owner, name }] : all()) inner.#include(named)
  }
}

/** A declared path such as `author.name`, as a field of the related entity. */
function throughRelations(named: Named): Named {
  const { steps, owner, name } = named
  const relation = [...owner.relations.keys()].find((each) => name.startsWith(`${each}.`))
  if (relation === undefined || !owner.place(name)) return named
  const rows = owner.child(relation)
  const inner = name.slice(relation.length + 1)
  return rows.names.includes(inner) ? throughRelations({ steps: [...steps, rows], owner: rows, name: inner }) : named
}
