import { invalidArgument, processWide, searchText } from '@typeorm-scout/core'
import { Brackets, type DataSource, type EntityMetadata, type ObjectLiteral, type SelectQueryBuilder } from 'typeorm'
import { dialectFor } from './dialects/index.js'
import { type IndexView, indexesOf } from './fulltext/indexes.js'
import { Statement } from './statement.js'

const uses = processWide('query builder searches', () => ({ count: 0 }))

/** What is needed to add SQL to an application's query. */
export interface Host {
  readonly s: Statement
  readonly metadata: EntityMetadata
  /** The entity's alias, quoted. */
  readonly root: string
  readonly indexes: IndexView | undefined
}

/** Undefined for a text that matches every row. */
export function meaningful(text: unknown): string | undefined {
  const trimmed = searchText(text).trim()
  return trimmed === '' || trimmed === '*' ? undefined : trimmed
}

export function hostOf<T extends ObjectLiteral>(method: string, query: SelectQueryBuilder<T>): Host {
  const alias = query?.expressionMap?.mainAlias
  if (!alias?.hasMetadata)
    throw invalidArgument(
      `${method}() needs a query builder for an entity, such as repository.createQueryBuilder('post').`,
    )
  // TypeORM 1 renamed `connection` to `dataSource`.
  const dataSource: DataSource = Reflect.get(query, 'dataSource') ?? Reflect.get(query, 'connection')
  const runner: { isTransactionActive?: boolean } | undefined = Reflect.get(query, 'queryRunner')
  const indexes = indexesOf(dataSource)?.known(runner?.isTransactionActive === true)
  // Names that no other use has, so that one query can have several searches, or be a subquery of another.
  const s = new Statement(dataSource, dialectFor(dataSource, indexes?.functions), `scout_s${uses.count++}_`)
  return { s, metadata: alias.metadata, root: query.escape(alias.name), indexes }
}

/** The query's own conditions go in brackets first, so that an `orWhere` among them cannot get past the new one. */
export function narrow<T extends ObjectLiteral>(
  query: SelectQueryBuilder<T>,
  { s }: Host,
  condition: string,
): SelectQueryBuilder<T> {
  const own = query.expressionMap.wheres
  if (own.length > 0)
    query.where(new Brackets((group) => Object.assign((group as SelectQueryBuilder<T>).expressionMap, { wheres: own })))
  return query.andWhere(`(${condition})`, s.parameters)
}
