import { type Column, columnTypeName, FULLTEXT_INDEX } from '@typeorm-scout/mapping'
import { type Database, databaseOf, isSpaced, literal } from '@typeorm-scout/sql'
import type { DataSource } from 'typeorm'
import type { FullText, IndexQuery, TableIndex } from './fulltext.js'

// InnoDB's default stop words, but for those of under three letters. Scout turns them off, and a rebuild of the table may turn them on.
const STOP_WORDS = 'about are com for from how that the this und was what when where who will with www'.split(' ')

function againstText(query: IndexQuery): string {
  if ('parts' in query) return `(${query.parts.map((part) => `${query.all ? '+' : ''}${againstText(part)}`).join(' ')})`
  // The column's collation may not fold as Scout does, so the word is asked for as it was typed too.
  const spellings = [...new Set([query.text, query.typed])].map(
    (text) => `${text.replace(/[^\p{L}\p{N}\p{M}]/gu, '')}${query.prefix ? '*' : ''}`,
  )
  return spellings.length > 1 ? `(${spellings.join(' ')})` : spellings.join('')
}

export class MysqlFullText implements FullText {
  readonly caveat = ' Its columns need a collation that ignores case.'
  readonly #db: Database
  #lengths = { shortest: 3, longest: 84 }

  constructor(dataSource: DataSource) {
    this.#db = databaseOf(dataSource)
  }

  canIndex(column: Column): boolean {
    return (
      /^(string|simple-array|n?(var)?char|\w*text)$/.test(columnTypeName(column)) &&
      !/_(bin|cs)$/.test(column.collation ?? '')
    )
  }

  /** A word that the index leaves out is looked for in the rows that the other words find. */
  canFind: FullText['canFind'] = ({ text, typed, prefix }) => {
    const { shortest, longest } = this.#lengths
    const fits = (word: string): boolean => word.length >= Math.max(3, shortest) && word.length <= longest
    return (
      isSpaced(text) &&
      fits(text) &&
      fits(typed) &&
      !STOP_WORDS.some((word) => (prefix ? word.startsWith(text) : word === text))
    )
  }

  condition: FullText['condition'] = (s, alias, { columns }, query) =>
    `MATCH (${columns.map((column) => s.column(alias, column)).join(', ')}) AGAINST (${s.bind(`+${againstText(query)}`)} IN BOOLEAN MODE)`

  inspect: FullText['inspect'] = async (wanted) => {
    const [lengths] = await this.#db.query<{ shortest: unknown; longest: unknown }>(
      'SELECT @@innodb_ft_min_token_size AS shortest, @@innodb_ft_max_token_size AS longest',
    )
    this.#lengths = { shortest: Number(lengths?.shortest), longest: Number(lengths?.longest) }
    const sound: TableIndex[] = []
    for (const index of wanted) {
      const folding = `(SELECT COUNT(*) FROM information_schema.COLUMNS WHERE ${this.#ofTable(index)} AND COLUMN_NAME IN (${names(index)}) AND RIGHT(COLLATION_NAME, 3) = '_ci')`
      const [row] = await this.#db.query<{ sound: unknown }>(
        `SELECT ${this.#fits(index)} AND ${folding} = ${index.columns.length} AS sound`,
      )
      if (Number(row?.sound) === 1) sound.push(index)
    }
    return { sound, stale: [] }
  }

  async creating(index: TableIndex): Promise<string[]> {
    const columns = index.columns.map(({ databaseName }) => this.#db.quote(databaseName))
    return [
      ...this.#altering(
        index,
        `${this.#count(index)} > 0 AND NOT ${this.#fits(index)}`,
        `DROP INDEX ${FULLTEXT_INDEX}`,
      ),
      'SET SESSION innodb_ft_enable_stopword = OFF',
      ...this.#altering(
        index,
        `${this.#count(index)} = 0`,
        `ADD FULLTEXT INDEX ${FULLTEXT_INDEX} (${columns.join(', ')})`,
      ),
      'SET SESSION innodb_ft_enable_stopword = DEFAULT',
    ]
  }

  async dropping(index: TableIndex): Promise<string[]> {
    return this.#altering(index, `${this.#count(index)} > 0`, `DROP INDEX ${FULLTEXT_INDEX}`)
  }

  /** MySQL has no IF EXISTS for an index. */
  #altering({ metadata }: TableIndex, condition: string, change: string): string[] {
    const table = metadata.tablePath
      .split('.')
      .map((part) => this.#db.quote(part))
      .join('.')
    return [
      `SET @scout_ddl = IF(${condition}, ${literal('mysql', `ALTER TABLE ${table} ${change}`)}, 'DO 0')`,
      'PREPARE scout_ddl FROM @scout_ddl',
      'EXECUTE scout_ddl',
      'DEALLOCATE PREPARE scout_ddl',
    ]
  }

  #ofTable({ metadata: { database, tableName } }: TableIndex): string {
    return `TABLE_SCHEMA = ${database ? literal('mysql', database) : 'DATABASE()'} AND TABLE_NAME = ${literal('mysql', tableName)}`
  }

  #count(index: TableIndex, condition = '1 = 1'): string {
    return `(SELECT COUNT(*) FROM information_schema.STATISTICS WHERE ${this.#ofTable(index)} AND INDEX_NAME = '${FULLTEXT_INDEX}' AND ${condition})`
  }

  #fits(index: TableIndex): string {
    const { length } = index.columns
    return `(${this.#count(index)} = ${length} AND ${this.#count(index, `COLUMN_NAME IN (${names(index)})`)} = ${length})`
  }
}

function names({ columns }: TableIndex): string {
  return columns.map(({ databaseName }) => literal('mysql', databaseName)).join(', ')
}
