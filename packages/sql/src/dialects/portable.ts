import { chunksOf, UnsupportedError } from '@typeorm-scout/contract'
import { anyOf } from './conditions.js'
import { type Dialect, STANDARD, sortedWithoutNullsLast } from './dialect.js'

/** For TypeORM's other SQL drivers: LOWER and LIKE, and the database's own comparisons. */
export function portableDialect(type: string): Dialect {
  const unsupported = (): never => {
    throw new UnsupportedError(
      `On "${type}" the database driver cannot look into lists or JSON. Use SCOUT_DRIVER=collection.`,
    )
  }
  const fetches = ['mssql', 'oracle'].includes(type)
  return {
    name: undefined,
    text: (value) => value,
    binary: (text) => text,
    folded: (_, text) => `LOWER(${text})`,
    needle: (text) => text.toLowerCase(),
    // Oracle takes 1,000 in a list.
    among: (s, value, texts) =>
      anyOf(chunksOf(texts, 1000).map((chunk) => `${value} IN (${chunk.map(s.bind).join(', ')})`)),
    length: (text) => `${type === 'mssql' ? 'LEN' : 'LENGTH'}(${text})`,
    greatest: (values) => `(${values.join(' + ')})`,
    json: unsupported,
    jsonElements: unsupported,
    elements: unsupported,
    sorted: sortedWithoutNullsLast,
    page: (offset, limit) =>
      fetches ? `OFFSET ${offset} ROWS FETCH NEXT ${limit} ROWS ONLY` : STANDARD.page(offset, limit),
  }
}
