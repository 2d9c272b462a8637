import { type EngineHit, joinKey } from '@typeorm-scout/contract'
import { keyColumn, type Row } from '@typeorm-scout/mapping'
import type { Statement } from '@typeorm-scout/sql'
import { asText } from '@typeorm-scout/sql'
import type { SearchedEntity } from './searched-entity.js'

/** What to select for a hit with these fields' values, and how to read it from a row's columns at `first` and after. */
export function hitColumns(
  s: Statement,
  root: string,
  { metadata, valueField }: SearchedEntity,
  fields: readonly string[],
  first: number,
): { values: string[]; read(row: Row, score: number): EngineHit } {
  const keys = metadata.primaryColumns.map((column) =>
    asText(s.dialect.name, keyColumn(column), s.column(root, column)),
  )
  const operands = fields.map((name) => valueField(name).value(s, root))
  const keyNames = keys.map((_, place) => `c${first + place}`)
  const named = operands.map(({ decode }, place) => ({ decode, name: `c${first + keys.length + place}` }))
  return {
    values: [...keys, ...operands.map(({ selected }) => selected)],
    read: (row, score) => ({
      key: joinKey(keyNames.map((name) => String(row[name]))),
      score,
      values: named.map(({ decode, name }) => (row[name] === null ? null : decode(row[name]))),
    }),
  }
}
