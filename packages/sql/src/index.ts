export { databaseOf, dialectOf } from './connection/connect.js'
export {
  type Bind,
  compile,
  type Database,
  type DialectName,
  deleteByIds,
  type Guard,
  insertIfNew,
  type LockedTable,
  literal,
  OWN_QUERY,
  quoteWith,
  type Sql,
  tableOptions,
} from './connection/database.js'
export { defaultSchema } from './connection/postgres.js'
export { isWriteRefused } from './connection/refusal.js'
export { closeReserve, withConnection } from './connection/runners.js'
export { dialectFor } from './dialects/choose.js'
export { ALWAYS, allOf, anyOf, NEVER, negated, numeral } from './dialects/conditions.js'
export { isSpaced } from './dialects/dialect.js'
export { type Functions, foldSql, wordsSql } from './dialects/postgres.js'
export { connectionOf, hasRowid } from './dialects/sqlite.js'
export { placeOf, SqlField } from './filters/field.js'
export { compileFilter, nearSql } from './filters/filter.js'
export { exists, follow, type Hop, type Joined, ofClass, relationHop, subquery, visible } from './filters/joins.js'
export { like } from './filters/like.js'
export { bracketConditions, type Embedded, embeddedIn, entityOf, narrow } from './filters/query-builder.js'
export { Statement } from './filters/statement.js'
export { asText, KeySql } from './rows/key-sql.js'
export { rankedQuery } from './rows/ranked-query.js'
export { type DocumentBatch, nextBatchSize, type RowFilter, RowReader } from './rows/row-reader.js'
