import { UnsupportedError } from '@typeorm-scout/contract'
import { columnShape, type Relation } from '@typeorm-scout/mapping'
import { conditionsOf, type Filter } from '@typeorm-scout/query'
import {
  ALWAYS,
  allOf,
  anyOf,
  compileFilter,
  exists,
  type Joined,
  like,
  negated,
  numeral,
  relationHop,
  SqlField,
  type Statement,
  subquery,
} from '@typeorm-scout/sql'
import type { Criterion, Leaf, TextTest } from './criteria.js'
import type { Vocabulary } from './vocabulary.js'

function computed(scope: Vocabulary, name: string, fix: string): UnsupportedError {
  return new UnsupportedError(`"${name}" of ${scope.entity} is no plain column, so SQL cannot test it here. ${fix}`)
}

export function sqlField(scope: Vocabulary, name: string): SqlField {
  const field = scope.schema.values.get(name)
  const place = scope.place(name)
  if (field && place) return new SqlField(field, place)
  throw computed(scope, name, 'Leave it out of the query.')
}

/** The columns of a searched field. Undefined unless they have the very text that a document has. */
function textColumns(scope: Vocabulary, name: string): SqlField[] | undefined {
  const place = scope.place(name)
  const isPlain = place?.columns.every(
    (column) => !column.transformer && (place.json ? !scope.texts.get(name) : columnShape(column)),
  )
  if (!place || !isPlain) return undefined
  return place.columns.map(
    (column) => new SqlField({ name, type: 'text', list: false, sortable: false }, { ...place, columns: [column] }),
  )
}

/** Whether SQL gives a leaf of the searched entity the meaning that it has in a search. Words are the engine's to match. */
export function isSameInSql(root: Vocabulary, leaf: Leaf): boolean {
  if (leaf.type === 'filter') return conditionsOf(leaf.filter).every(({ field }) => root.place(field))
  return (
    leaf.type === 'related' || (leaf.type === 'text' && Boolean(leaf.fields?.every((name) => textColumns(root, name))))
  )
}

function textSql(
  s: Statement,
  alias: string,
  scope: Vocabulary,
  { operator, value, fields }: Omit<TextTest, 'type'>,
): string {
  const tests = (fields ?? [...scope.texts.keys()]).flatMap((name) => {
    const columns = textColumns(scope, name)
    if (!columns) throw computed(scope, name, 'Leave it out of "wordFields" in its query options.')
    return columns.map((column) => {
      const values = column.values(s, alias)
      const folded = s.dialect.folded(s, s.dialect.text(values.raw))
      return exists(values, allOf([`${values.raw} IS NOT NULL`, like(s, folded, operator, s.dialect.needle(value))]))
    })
  })
  return anyOf(tests)
}

export function restrictionSql(s: Statement, alias: string, rows: Vocabulary): string {
  const filter = rows.restriction()
  return filter ? compileFilter(s, alias, (name) => sqlField(rows, name), filter) : ALWAYS
}

function rowsOf(s: Statement, parent: string, rows: Vocabulary, where: Criterion): Joined {
  const joined = relationHop(rows.relation as Relation).join(s, parent)
  return {
    ...joined,
    where: [...joined.where, restrictionSql(s, joined.alias, rows), criterionSql(s, joined.alias, rows, where)],
  }
}

export function countSql(s: Statement, parent: string, rows: Vocabulary, where: Criterion): string {
  return subquery(rowsOf(s, parent, rows, where), 'COUNT(*)')
}

function comparedSql(count: string, filter: Filter): string {
  const number = (value: unknown): string => numeral(Number(value))
  switch (filter.type) {
    case 'or':
      return anyOf(filter.filters.map((part) => comparedSql(count, part)))
    case 'compare':
      return `${count} ${filter.operator} ${number(filter.value)}`
    case 'between':
      return `${count} BETWEEN ${number(filter.min)} AND ${number(filter.max)}`
    case 'in':
      return filter.values.length > 0 ? `${count} IN (${filter.values.map(number).join(', ')})` : negated(ALWAYS)
    default:
      throw new UnsupportedError(`A number of rows cannot be tested with "${filter.type}". Compare it with a number.`)
  }
}

/** True or false for each row, and never null. In SQL a word may be anywhere in a field. */
export function criterionSql(s: Statement, alias: string, scope: Vocabulary, criterion: Criterion): string {
  switch (criterion.type) {
    case 'and':
    case 'or':
      return (criterion.type === 'and' ? allOf : anyOf)(
        criterion.parts.map((part) => criterionSql(s, alias, scope, part)),
      )
    case 'not':
      return negated(criterionSql(s, alias, scope, criterion.part))
    case 'filter':
      return compileFilter(s, alias, (name) => sqlField(scope, name), criterion.filter)
    case 'words':
      return textSql(s, alias, scope, { operator: 'contains', value: criterion.text, fields: criterion.fields })
    case 'text':
      return textSql(s, alias, scope, criterion)
    case 'related': {
      const { rows, where, count } = criterion
      return count ? comparedSql(countSql(s, alias, rows, where), count) : exists(rowsOf(s, alias, rows, where), ALWAYS)
    }
  }
}
