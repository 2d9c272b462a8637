import { type DatabaseKind, TestDatabase } from '@typeorm-scout/test-servers'
import { createScout } from 'typeorm-scout'
import { Customer, firstName, insertCustomers, surname } from '../customers.js'
import { median } from '../median.js'

const ALL = `name || ' ' || email || ' ' || address`
const VECTOR = `to_tsvector('simple', ${ALL})`
const MATCH = 'MATCH (name, email, address) AGAINST (? IN BOOLEAN MODE)'

interface ByHand {
  readonly setUp: readonly string[]
  /** The ten best rows that have a word with this start, by the database's own ranking. */
  fullText(start: string): [string, string[]]
  readonly like: string
}

const BY_HAND: Readonly<Record<DatabaseKind, ByHand>> = {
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

/** Median milliseconds. */
export type Pair = Record<'scout' | 'byHand', number>

export interface DatabaseCost {
  readonly indexSeconds: number
  readonly selective: Pair
  readonly common: Pair
  readonly broad: Pair
  readonly like: number
}

async function timed(run: () => Promise<readonly unknown[]>): Promise<number> {
  const started = performance.now()
  if ((await run()).length === 0) throw new Error('A search found nothing.')
  return performance.now() - started
}

export async function databaseCost(kind: DatabaseKind, rows: number): Promise<DatabaseCost> {
  const database = await TestDatabase.create(kind)
  try {
    const dataSource = await database.open({ entities: [Customer] })
    await insertCustomers(dataSource, rows)
    const scout = await createScout({ dataSource, env: {}, driver: 'database' })
    const begun = performance.now()
    await scout.import(Customer)
    const indexSeconds = (performance.now() - begun) / 1000
    const byHand = BY_HAND[kind]
    for (const statement of byHand.setUp) await dataSource.query(statement)

    /** The sides take turns, and no word is asked for twice. The first third only warms up. */
    const compare = async (queries: number, wordOf: (number: number) => string): Promise<Pair> => {
      const times = { scout: [] as number[], byHand: [] as number[] }
      for (let i = 0; i < queries; i++) {
        times.scout.push(
          await timed(() =>
            scout
              .search(Customer, wordOf(2 * i))
              .take(10)
              .keys(),
          ),
        )
        times.byHand.push(await timed(() => dataSource.query(...byHand.fullText(wordOf(2 * i + 1)))))
      }
      return { scout: median(times.scout.slice(queries / 3)), byHand: median(times.byHand.slice(queries / 3)) }
    }
    const selective = await compare(1500, (number) => surname(number, rows))
    const common = await compare(150, firstName)
    // Sixteen first names begin with the same four syllables.
    const broad = await compare(9, (number) => firstName(16 * number).slice(0, 8))
    const scans = []
    for (let i = 0; i < 5; i++) {
      const patterns = Array(3).fill(`%${surname(i, rows)}%`)
      // Any ranking needs all the matches, so the scan cannot stop at ten.
      scans.push(await timed(() => dataSource.query(`SELECT id FROM customer WHERE ${byHand.like}`, patterns)))
    }
    await scout.close()
    return { indexSeconds, selective, common, broad, like: median(scans) }
  } finally {
    await database.drop()
  }
}
