import { invalidArgument, processWide } from '@typeorm-scout/contract'
import { Brackets, type DataSource, type EntityMetadata, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm'
import { dialectFor } from '../dialects/choose.js'
import type { Dialect } from '../dialects/dialect.js'
import { Statement } from './statement.js'

const uses = processWide('query builder searches', () => ({ count: 0 }))

/** SQL that goes into a TypeORM query. */
export interface Embedded {
  readonly s: Statement
  /** The entity's alias, quoted. */
  readonly root: string
}

function dataSourceOf(query: object): DataSource {
  // TypeORM 1 renamed `connection` to `dataSource`.
  return Reflect.get(query, 'dataSource') ?? Reflect.get(query, 'connection')
}

export function entityOf<T extends ObjectLiteral>(
  method: string,
  query: SelectQueryBuilder<T>,
): { metadata: EntityMetadata; dataSource: DataSource } {
  const alias = query?.expressionMap?.mainAlias
  if (alias?.hasMetadata) return { metadata: alias.metadata, dataSource: dataSourceOf(query) }
  throw invalidArgument(
    `${method}() needs a query builder for an entity, such as repository.createQueryBuilder('post').`,
  )
}

/** Its names are ones that no other use has, so that one query can have several searches, or be a subquery of another. */
export function embeddedIn<T extends ObjectLiteral>(query: SelectQueryBuilder<T>, dialect?: Dialect): Embedded {
  const dataSource = dataSourceOf(query)
  const s = new Statement(dataSource, dialect ?? dialectFor(dataSource), `scout_s${uses.count++}_`)
  return { s, root: query.escape(query.alias) }
}

/** Puts a query's own conditions in brackets, so that an `orWhere` among them cannot get past one that is added. */
export function bracketConditions<T extends ObjectLiteral>(query: SelectQueryBuilder<T>): SelectQueryBuilder<T> {
  const own = query.expressionMap.wheres
  return own.length === 0
    ? query
    : query.where(
        new Brackets((group) => Object.assign((group as SelectQueryBuilder<T>).expressionMap, { wheres: own })),
      )
}

export function narrow<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  s: Statement,
  condition: string,
): SelectQueryBuilder<T> {
  return bracketConditions(query).andWhere(`(${condition})`, s.parameters)
}
