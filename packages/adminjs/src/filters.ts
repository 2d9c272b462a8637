import { hasCode, invalidArgument, putAt, show } from '@typeorm-scout/contract'
import type { Builder } from '@typeorm-scout/core'
import type { Row } from '@typeorm-scout/mapping'
import type { Filter, FilterElement } from 'adminjs'
import { LessThanOrEqual, Like, MoreThanOrEqual, type SelectQueryBuilder } from 'typeorm'

/** The most matches that `toQueryBuilder()` takes. */
const MOST_MATCHES = 10_000

type Condition = readonly [path: string, operator: '=' | '>=' | '<=' | 'contains', value: unknown]

/** What a field of the filter drawer asks for, as `@adminjs/typeorm` reads it. */
function conditionsOf({ path, property, value }: FilterElement): Condition[] {
  if (!property) throw invalidArgument(`The list has no filter ${show(path)}. Remove it from the URL.`)
  if (typeof value === 'object') {
    const bound = (operator: '>=' | '<=', date: string): Condition[] => (date ? [[path, operator, new Date(date)]] : [])
    return [...bound('>=', value.from), ...bound('<=', value.to)]
  }
  const type = property.type()
  if (type === 'boolean') return [[path, '=', String(value) === 'true']]
  if (type === 'number' || type === 'float') return [[path, '=', Number(value)]]
  const isUuid = Reflect.get(property, 'column')?.type === 'uuid'
  const isWhole = type === 'reference' || type === 'uuid' || isUuid || property.availableValues()
  return [[path, isWhole ? '=' : 'contains', value]]
}

/** The engine applies what it can, before the best matches are chosen. False for a condition that is left to SQL. */
function onEngine(search: Builder<Row>, [path, operator, value]: Condition): Builder<Row> | false {
  try {
    return operator !== 'contains' && search.where(path, operator, value as never)
  } catch (error) {
    if (hasCode(error, 'UNKNOWN_FIELD')) return false
    throw error
  }
}

const IN_SQL = {
  '=': (value: unknown) => value,
  '>=': MoreThanOrEqual<unknown>,
  '<=': LessThanOrEqual<unknown>,
  contains: (value: unknown) => Like(`%${value}%`),
}

/** A query for the best matches that pass the drawer's filters, in rank order. */
export async function filteredQuery(all: Builder<Row>, { filters }: Filter): Promise<SelectQueryBuilder<Row>> {
  let search = all
  const inSql: Row[] = []
  for (const condition of Object.values(filters).flatMap(conditionsOf)) {
    const narrowed = onEngine(search, condition)
    if (narrowed) search = narrowed
    else {
      const [path, operator, value] = condition
      const where: Row = {}
      putAt(where, path.split('.'), IN_SQL[operator](value))
      inSql.push(where)
    }
  }
  const builder = await search.take(MOST_MATCHES).toQueryBuilder()
  for (const where of inSql) builder.andWhere(where)
  return builder
}
