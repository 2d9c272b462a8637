import type { DatabaseKind } from '@typeorm-scout/test-servers'
import { databaseKinds } from '@typeorm-scout/test-servers'
import type { DataSource } from 'typeorm'
import type { Scout } from 'typeorm-scout'
import { Customer, firstName, insertCustomers, surname } from '../customers.js'
import { median, timeOf } from '../measure.js'
import { judged, printHead, printRow } from '../print.js'
import { withImported } from '../setup.js'

const ROWS = 2_000_000
const ALL = `name || ' ' || email || ' ' || address`
const VECTOR = `to_tsvector('simple', ${ALL})`
const MATCH = 'MATCH (name, email, address) AGAINST (? IN BOOLEAN MODE)'

interface ByHand {
  readonly setUp: readonly string[]
  /** The ten best rows that have a word with this start, by the database's own ranking. */
  fullText(start: string): [string, string[]]
  readonly like: string
}

const BY_HAND: Readonly<Record<Exclude<DatabaseKind, 'mysql'>, ByHand>> = {
  sqlite: {
    setUp: [
      `CREATE VIRTUAL TABLE by_hand USING fts5(name, email, address, content='customer', content_rowid='id')`,
      `INSERT INTO by_hand (by_hand) VALUES ('rebuild')`,
    ],
    fullText: (start) => [
      'SELECT rowid AS id FROM by_hand WHERE by_hand MATCH ? ORDER BY rank LIMIT 10',
      [`${start}*`],
    ],
    like: 'name LIKE ? OR email LIKE ? OR address LIKE ?',
  },
  postgres: {
    setUp: [`CREATE INDEX by_hand ON customer USING gin (${VECTOR})`, 'VACUUM ANALYZE customer'],
    fullText: (start) => [
      `SELECT id FROM customer, to_tsquery('simple', $1) q WHERE ${VECTOR} @@ q ORDER BY ts_rank(${VECTOR}, q) DESC, id LIMIT 10`,
      [`${start}:*`],
    ],
    like: 'name ILIKE $1 OR email ILIKE $2 OR address ILIKE $3',
  },
  // It shares Scout's index, which is what anyone would make.
  mariadb: {
    setUp: [],
    fullText: (start) => [
      `SELECT id FROM customer WHERE ${MATCH} ORDER BY ${MATCH} DESC, id LIMIT 10`,
      [`+${start}*`, `+${start}*`],
    ],
    like: 'name LIKE ? OR email LIKE ? OR address LIKE ?',
  },
}

function timed(run: () => Promise<readonly unknown[]>): Promise<number> {
  return timeOf(async () => {
    if ((await run()).length === 0) throw new Error('A search found nothing.')
  })
}

/** The cells of a database's row. Each time is a median. */
async function measure(scout: Scout, dataSource: DataSource, byHand: ByHand): Promise<string[]> {
  for (const statement of byHand.setUp) await dataSource.query(statement)
  const search = (text: string): Promise<unknown[]> => scout.search(Customer, text).take(10).keys()

  /** The sides take turns, and no word is asked for twice. The first third only warms up. */
  const compare = async (queries: number, wordOf: (number: number) => string): Promise<[number, number]> => {
    const times = { scout: [] as number[], byHand: [] as number[] }
    for (let i = 0; i < queries; i++) {
      times.scout.push(await timed(() => search(wordOf(2 * i))))
      times.byHand.push(await timed(() => dataSource.query(...byHand.fullText(wordOf(2 * i + 1)))))
    }
    return [median(times.scout.slice(queries / 3)), median(times.byHand.slice(queries / 3))]
  }
  const selective = await compare(1500, (number) => surname(number, ROWS))
  const common = await compare(150, firstName)
  // Sixteen first names begin with the same four syllables.
  const broad = await compare(9, (number) => firstName(16 * number).slice(0, 8))
  const scans = []
  for (let i = 0; i < 5; i++) {
    const patterns = Array(3).fill(`%${surname(i, ROWS)}%`)
    // Any ranking needs all the matches, so the scan cannot stop at ten.
    scans.push(await timed(() => dataSource.query(`SELECT id FROM customer WHERE ${byHand.like}`, patterns)))
  }
  const gain = median(scans) / selective[0]
  const pair = ([own, other]: [number, number]): string =>
    `${own.toFixed(2)} ms, by hand ${other.toFixed(2)} ms: ${judged(own / other, 1.2)}`
  const scan = `${median(scans).toFixed(0)} ms: ${gain.toFixed(0)}x${gain < 100 ? ' (misses 100x)' : ''}`
  return [...[selective, common, broad].map(pair), scan]
}

export async function databaseBenchmark(): Promise<void> {
  const rows = (dataSource: DataSource): Promise<void> => insertCustomers(dataSource, ROWS)
  printHead('Database', 'Selective word', 'Common word', 'Broad prefix', '`LIKE` scan', 'Making the index')
  for (const kind of databaseKinds()) {
    await withImported({ kind, entity: Customer, rows, driver: 'database' }, async (scout, seconds, dataSource) =>
      printRow(
        kind,
        ...(await measure(scout, dataSource, BY_HAND[kind === 'mysql' ? 'mariadb' : kind])),
        `${seconds.toFixed(0)} s`,
      ),
    )
  }
}
