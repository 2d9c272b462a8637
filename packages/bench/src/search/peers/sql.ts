import type { Contender } from '../contender.js'
import { KIND_NAMES, type Query, TOP } from '../queries.js'
import { filledTable, sqliteIn } from '../table.js'

const idsOf = (rows: readonly { id: number }[]): number[] => rows.map(({ id }) => id)

interface Statement {
  all(...values: unknown[]): { id: number }[]
  run(...values: unknown[]): unknown
}

/** Prepared statements on the bare driver. */
export const fts5: Contender = {
  lacks: ['typo'],
  async build(dataset, { folder }, timed) {
    const dataSource = await filledTable(sqliteIn(folder), dataset)
    const db: { prepare(sql: string): Statement } = Reflect.get(dataSource.driver, 'databaseConnection')
    await timed(async () => {
      await dataSource.query(
        `CREATE VIRTUAL TABLE fts USING fts5(${dataset.fields}, content='', contentless_delete=1, prefix='3')`,
      )
      await dataSource.query(`INSERT INTO fts (rowid, ${dataset.fields}) SELECT id, ${dataset.fields} FROM entry`)
      await dataSource.query(`INSERT INTO fts (fts) VALUES ('optimize')`)
    })
    const joined = 'FROM fts CROSS JOIN entry ON entry.id = fts.rowid WHERE fts MATCH ?'
    const ranked = db.prepare(`SELECT rowid AS id FROM fts WHERE fts MATCH ? ORDER BY rank LIMIT ${TOP}`)
    const filtered = db.prepare(`SELECT id ${joined} AND kind = ? ORDER BY rank LIMIT ${TOP}`)
    const sorted = db.prepare(`SELECT id ${joined} ORDER BY weight DESC LIMIT ${TOP}`)
    const counted = db.prepare(`SELECT kind, COUNT(*) ${joined} GROUP BY kind`)
    const replace = db.prepare(
      `REPLACE INTO fts (rowid, ${dataset.fields}) VALUES (?, ${dataset.fields.map(() => '?')})`,
    )
    return {
      search({ kind, words, text, row }) {
        const match =
          kind === 'phrase' ? `"${text}"` : `${words.map((word) => `"${word}"`).join(kind === 'any' ? ' OR ' : ' ')}*`
        if (kind === 'facets') counted.all(match)
        return idsOf(kind === 'filter' ? filtered.all(match, row.kind) : (kind === 'sort' ? sorted : ranked).all(match))
      },
      index: (row) => replace.run(BigInt(row.id), ...dataset.fields.map((field) => row[field])),
      close: () => dataSource.destroy(),
    }
  },
}

/** A stored column with a GIN index, ordered by `ts_rank`. */
export const tsvector: Contender = {
  lacks: ['typo'],
  async build(dataset, { postgres }, timed) {
    if (!postgres) throw new Error('There is no PostgreSQL.')
    const dataSource = await filledTable(postgres, dataset)
    // Its parser would keep an e-mail address whole.
    const text = `translate(${dataset.fields.join(" || ' ' || ")}, '@./', '   ')`
    await timed(async () => {
      await dataSource.query(
        `ALTER TABLE entry ADD words tsvector GENERATED ALWAYS AS (to_tsvector('simple', ${text})) STORED`,
      )
      await dataSource.query('CREATE INDEX ON entry USING gin (words)')
    })
    await dataSource.query('VACUUM ANALYZE entry')
    const from = `FROM entry WHERE words @@ to_tsquery('simple', $1)`
    return {
      async search({ kind, words, row }: Query) {
        const query = kind === 'phrase' ? words.join(' <-> ') : `${words.join(kind === 'any' ? ' | ' : ' & ')}:*`
        const order = kind === 'sort' ? 'weight' : `ts_rank(words, to_tsquery('simple', $1))`
        if (kind === 'facets') await dataSource.query(`SELECT kind, COUNT(*) ${from} GROUP BY kind`, [query])
        const sql = `SELECT id ${from} ${kind === 'filter' ? 'AND kind = $2' : ''} ORDER BY ${order} DESC LIMIT ${TOP}`
        return idsOf(await dataSource.query(sql, kind === 'filter' ? [query, row.kind] : [query]))
      },
      index: ({ id, title }) => dataSource.query('UPDATE entry SET title = $1 WHERE id = $2', [title, id]),
      close: () => dataSource.destroy(),
    }
  },
}

/** It has no rank, so it is sorted by a column. Every kind would cost about the same. */
export const likeScan: Contender = {
  lacks: KIND_NAMES.filter((kind) => kind !== 'word'),
  async build(dataset, { folder }) {
    const dataSource = await filledTable(sqliteIn(folder), dataset)
    const sql = `SELECT id FROM entry WHERE ${dataset.fields.map((field) => `${field} LIKE ?`).join(' OR ')} ORDER BY weight DESC LIMIT ${TOP}`
    const patterns = (text: string): string[] => dataset.fields.map(() => `%${text}%`)
    return {
      search: async ({ text }) => idsOf(await dataSource.query(sql, patterns(text))),
      close: () => dataSource.destroy(),
    }
  },
}
