import { searchText } from '@typeorm-scout/core'
import { dialectFor, type Embedded, embeddedIn, entityOf } from '@typeorm-scout/sql'
import type { EntityMetadata, ObjectLiteral, SelectQueryBuilder } from 'typeorm'
import { type IndexView, indexesOf } from './fulltext/indexes.js'

/** Undefined for a text that matches every row. */
export function meaningful(text: unknown): string | undefined {
  const trimmed = searchText(text).trim()
  return trimmed === '' || trimmed === '*' ? undefined : trimmed
}

/** What is needed to add SQL to an application's query. */
export function applicationQuery<T extends ObjectLiteral>(
  method: string,
  query: SelectQueryBuilder<T>,
): Embedded & { metadata: EntityMetadata; indexes: IndexView | undefined } {
  const { metadata, dataSource } = entityOf(method, query)
  const runner: { isTransactionActive?: boolean } | undefined = Reflect.get(query, 'queryRunner')
  const indexes = indexesOf(dataSource)?.known(runner?.isTransactionActive === true)
  return { ...embeddedIn(query, dialectFor(dataSource, indexes?.functions)), metadata, indexes }
}
