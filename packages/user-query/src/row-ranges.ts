import { dialectFor, hasRowid, Statement } from '@typeorm-scout/sql'
import type { EntityMetadata } from 'typeorm'

/** Rows times conditions in one statement: some 10 ms. */
const TESTS_PER_RANGE = 8000
const FEWEST_ROWS = 100

interface Range {
  /** 0 where that is not known. */
  readonly rows: number
  conditions(alias: string): string[]
}

/** Cuts a SQLite table into stretches to be tested one at a time. Other databases get the whole table at once. */
export async function* rowRanges(metadata: EntityMetadata | undefined, conditions: number): AsyncGenerator<Range> {
  // TypeORM 1 renamed `connection` to `dataSource`.
  const dataSource = metadata && (metadata.dataSource ?? Reflect.get(metadata, 'connection'))
  const dialect = dataSource && dialectFor(dataSource)
  if (!metadata || !dataSource || !dialect || !hasRowid(dialect, metadata)) {
    yield { rows: 0, conditions: () => [] }
    return
  }
  const size = Math.max(FEWEST_ROWS, Math.floor(TESTS_PER_RANGE / Math.max(1, conditions)))
  let next: bigint | undefined
  do {
    const first = next
    const from = (alias: string): string[] => (first === undefined ? [] : [`${alias}._rowid_ >= ${first}`])
    const s = new Statement(dataSource, dialect)
    // As text, since a number cannot hold every rowid.
    const [row] = await s.run(
      `SELECT CAST(t._rowid_ AS TEXT) AS id FROM ${s.table(metadata)} t WHERE ${from('t')[0] ?? 'TRUE'} ORDER BY t._rowid_ LIMIT 1 OFFSET ${size}`,
    )
    const end = row && BigInt(String(row.id))
    yield end === undefined
      ? { rows: 0, conditions: from }
      : { rows: size, conditions: (alias) => [...from(alias), `${alias}._rowid_ < ${end}`] }
    next = end
  } while (next !== undefined)
}
